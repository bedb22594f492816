//! A perfect hash (hash and displace): gives each of a fixed set of keys a slot of its own, with no probing.
//! It turns nine in ten other keys away before their slot is read, which would be a wait for memory.

use serde::{Deserialize, Serialize};

use super::table::Bytes;

/// Keys to a bucket, on average.
const BUCKET: usize = 3;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct PerfectHash {
    /// Four bytes for each: a pilot, which steers its keys to free slots, and a Bloom filter of those keys.
    buckets: Bytes,
    /// How many slots there are.
    pub size: usize,
}

impl PerfectHash {
    /// The keys must be distinct, and well mixed.
    pub fn new(keys: &[u64]) -> Self {
        // A little room makes the search quick; more is tried in the unlikely case that it fails.
        (1..).find_map(|room| Self::try_with(keys, keys.len() + room * (keys.len() / 32 + 1))).unwrap_or_default()
    }

    fn try_with(keys: &[u64], slots: usize) -> Option<Self> {
        let count = slots / BUCKET + 1;
        let mut keys: Vec<_> = keys.iter().map(|&key| (scale(key, count), key)).collect();
        keys.sort_unstable();
        let mut buckets: Vec<_> = keys.chunk_by(|a, b| a.0 == b.0).collect();
        buckets.sort_by_key(|bucket| std::cmp::Reverse(bucket.len()));
        let (mut packed, mut taken) = (vec![[0; 4]; count], vec![false; slots]);
        for bucket in buckets {
            let fits = |&pilot: &u16| {
                let places = || bucket.iter().map(|&(_, key)| place(key, pilot, slots));
                places().enumerate().all(|(at, slot)| !taken[slot] && places().take(at).all(|other| other != slot))
            };
            let pilot = (0..=u16::MAX).find(fits)?;
            bucket.iter().for_each(|&(_, key)| taken[place(key, pilot, slots)] = true);
            packed[bucket[0].0] = bucket.iter().fold(u32::from(pilot), |bits, own| bits | filter(own.1)).to_le_bytes();
        }
        Some(Self { buckets: Bytes(packed.into_flattened().into()), size: slots })
    }

    /// The slot of `key`. A key that is not in the set gets none, or some other's.
    #[inline]
    pub fn slot(&self, key: u64) -> Option<usize> {
        let (slot, is_possible) = self.slots()(key);
        is_possible.then_some(slot)
    }

    /// The same with no branch, for many keys: a slot, and whether the key may be in the set.
    #[inline(always)]
    pub fn slots(&self) -> impl Fn(u64) -> (usize, bool) + '_ {
        let (buckets, slots) = (self.buckets.0.as_chunks().0, self.size);
        move |key| {
            let bucket = buckets.get(scale(key, buckets.len())).map_or(0, |&bucket| u32::from_le_bytes(bucket));
            (place(key, bucket as u16, slots), filter(key) & !bucket == 0)
        }
    }
}

/// The two bits that a key sets in the upper half of its bucket.
#[inline(always)]
fn filter(key: u64) -> u32 {
    0x1_0000 << (key >> 32 & 15) | 0x1_0000 << (key >> 36 & 15)
}

/// Maps the high bits of `hash` into `0..range`.
#[inline]
pub fn scale(hash: u64, range: usize) -> usize {
    ((u128::from(hash) * range as u128) >> 64) as usize
}

#[inline]
fn place(key: u64, pilot: u16, slots: usize) -> usize {
    scale((key ^ (u64::from(pilot) * 0x1_0001)).wrapping_mul(0x9e37_79b9_7f4a_7c15), slots)
}
