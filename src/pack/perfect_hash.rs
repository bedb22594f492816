//! A perfect hash (hash and displace): gives each of a fixed set of keys a slot of its own, with no probing.

use serde::{Deserialize, Serialize};

use super::table::Bytes;

/// Keys to a bucket, on average.
const BUCKET: usize = 3;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct PerfectHash {
    /// Two bytes for each bucket, which steer its keys to free slots.
    pilots: Bytes,
    pub slots: usize,
}

impl PerfectHash {
    /// The keys must be distinct, and well mixed.
    pub fn new(keys: &[u64]) -> Self {
        // A little room makes the search quick; more is tried in the unlikely case that it fails.
        (1..).find_map(|room| Self::try_with(keys, keys.len() + room * (keys.len() / 8 + 1))).unwrap_or_default()
    }

    fn try_with(keys: &[u64], slots: usize) -> Option<Self> {
        let count = slots / BUCKET + 1;
        let mut keys: Vec<_> = keys.iter().map(|&key| (scale(key, count), key)).collect();
        keys.sort_unstable();
        let mut buckets: Vec<_> = keys.chunk_by(|a, b| a.0 == b.0).collect();
        buckets.sort_by_key(|bucket| std::cmp::Reverse(bucket.len()));
        let (mut pilots, mut taken) = (vec![[0; 2]; count], vec![false; slots]);
        for bucket in buckets {
            let fits = |&pilot: &u16| {
                let places = || bucket.iter().map(|&(_, key)| place(key, pilot, slots));
                places().enumerate().all(|(at, slot)| !taken[slot] && places().take(at).all(|other| other != slot))
            };
            let pilot = (0..=u16::MAX).find(fits)?;
            bucket.iter().for_each(|&(_, key)| taken[place(key, pilot, slots)] = true);
            pilots[bucket[0].0] = pilot.to_le_bytes();
        }
        Some(Self { pilots: Bytes(pilots.into_flattened().into()), slots })
    }

    /// The slot of `key`. A key that is not in the set gets some other's.
    #[inline]
    pub fn slot(&self, key: u64) -> usize {
        self.slots()(key)
    }

    /// [`Self::slot`], for many keys.
    #[inline(always)]
    pub fn slots(&self) -> impl Fn(u64) -> usize + '_ {
        let (pilots, slots) = (self.pilots.0.as_chunks().0, self.slots);
        move |key| place(key, pilots.get(scale(key, pilots.len())).map_or(0, |&pilot| u16::from_le_bytes(pilot)), slots)
    }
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
