//! A read-only hash table in one run of bytes, so that the embedded pack is used in place.

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::perfect_hash::PerfectHash;
use crate::base::bits::lowest;

/// The hash under which a [`Table`] files `text`. It is the same on every machine.
#[inline]
pub fn hash(text: &str) -> u64 {
    xxhash_rust::xxh3::xxh3_64(text.as_bytes())
}

/// A map whose order is the same in every run, so that a pack always compiles to the same bytes.
pub type StableMap<K, V> = HashMap<K, V, foldhash::fast::FixedState>;

/// Bytes that are borrowed from the binary when the pack is the embedded one.
#[derive(Clone, Debug, Default)]
pub struct Bytes(pub Cow<'static, [u8]>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

impl<'de: 'static> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <&'de [u8]>::deserialize(deserializer).map(|bytes| Self(Cow::Borrowed(bytes)))
    }
}

/// The fewest bits of a key's hash that a slot keeps.
const MIN_CHECK_BITS: u32 = 26;

/// Maps hashes to bytes. Keys are not stored: a slot holds some bits of the hash, so an absent key is mistaken for a
/// present one about once in a billion lookups, or less. Equal values are stored once.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Table {
    perfect_hash: PerfectHash,
    /// A little-endian number each: the value's offset, which is 0 in a free slot, and above that the bits of the hash.
    slots: Bytes,
    /// How many bytes a slot has, and how many of its bits are the offset's.
    slot_bytes: usize,
    offset_bits: u32,
    /// Each value follows its length.
    values: Bytes,
}

impl Table {
    pub fn new(entries: impl IntoIterator<Item = (u64, Vec<u8>)>) -> Self {
        let mut entries: Vec<_> = entries.into_iter().collect();
        entries.sort_unstable();
        Self::in_order(entries)
    }

    /// Lays the values out in the order given. Of those with one key, the first stays.
    pub fn in_order(mut entries: Vec<(u64, Vec<u8>)>) -> Self {
        let mut keys = HashSet::new();
        entries.retain(|entry| keys.insert(entry.0));
        let perfect_hash = PerfectHash::new(&entries.iter().map(|entry| entry.0).collect::<Vec<_>>());
        let (mut values, mut offsets) = (vec![0], HashMap::new());
        for (_, value) in &entries {
            offsets.entry(value).or_insert_with(|| {
                values.extend((value.len() as u32).to_le_bytes());
                values.extend(value);
                (values.len() - value.len()) as u64
            });
        }
        let offset_bits = values.len().ilog2() + 1;
        let slot_bytes = (offset_bits + MIN_CHECK_BITS).div_ceil(8).min(8) as usize;
        // A slot is read as eight bytes, so the last has padding after it.
        let mut slots = vec![0; perfect_hash.size * slot_bytes + 8];
        for (key, value) in &entries {
            let slot = &mut slots[perfect_hash.slot(*key).unwrap_or_default() * slot_bytes..][..slot_bytes];
            slot.copy_from_slice(&(key << offset_bits | offsets[value]).to_le_bytes()[..slot_bytes]);
        }
        Self { perfect_hash, slots: Bytes(slots.into()), slot_bytes, offset_bits, values: Bytes(values.into()) }
    }

    /// A table of serialised values, for [`Self::decode`].
    pub fn encode<K: AsRef<str>, V: Serialize>(entries: impl IntoIterator<Item = (K, V)>) -> Self {
        let bytes = |value: V| postcard::to_stdvec(&value).unwrap_or_default();
        Self::new(entries.into_iter().map(|(key, value)| (hash(key.as_ref()), bytes(value))))
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.values.0.len() <= 1
    }

    /// Where the value under `key` starts, which is never 0. Equal values start at the same place.
    #[inline]
    pub fn locate(&self, key: u64) -> Option<usize> {
        let slot = self.slots.0.get(self.perfect_hash.slot(key)? * self.slot_bytes..)?.first_chunk()?;
        let offset = (u64::from_le_bytes(*slot) ^ key << self.offset_bits) & lowest(8 * self.slot_bytes);
        (offset != 0 && offset >> self.offset_bits == 0).then_some(offset as usize)
    }

    /// The value that starts where [`Self::locate`] said.
    #[inline]
    pub fn at(&self, start: usize) -> Option<&[u8]> {
        let (before, rest) = self.values.0.split_at_checked(start)?;
        rest.get(..u32::from_le_bytes(*before.last_chunk()?) as usize)
    }

    #[inline]
    pub fn get(&self, key: u64) -> Option<&[u8]> {
        self.at(self.locate(key)?)
    }

    /// The items of the list that [`Self::encode`] stored under `key`.
    pub fn decode<'a, T: Deserialize<'a>>(&'a self, key: &str) -> impl Iterator<Item = T> + use<'a, T> {
        let list = self.get(hash(key)).and_then(|bytes| postcard::take_from_bytes::<usize>(bytes).ok());
        let (count, mut bytes) = list.unwrap_or_default();
        (0..count).map_while(move |_| {
            let (item, rest) = postcard::take_from_bytes(bytes).ok()?;
            bytes = rest;
            Some(item)
        })
    }
}
