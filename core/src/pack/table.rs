//! A read-only hash table in one run of bytes, so that the embedded pack is used in place.

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::perfect_hash::PerfectHash;

/// The hash under which a [`Table`] files `text`. It is the same on every machine.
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

/// Maps hashes to bytes. Keys are not stored: a slot holds 32 bits of the hash, so an
/// absent key is mistaken for a present one about once in a billion lookups. Equal values are stored once.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Table {
    perfect_hash: PerfectHash,
    /// Eight bytes each: the check bits, then the value's offset, which is 0 in a free slot.
    slots: Bytes,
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
        let mut slots = vec![[0; 8]; perfect_hash.size];
        let mut values = vec![0];
        let mut offsets = HashMap::new();
        for (key, value) in &entries {
            let offset = *offsets.entry(value).or_insert_with(|| {
                let offset = values.len() as u64;
                values.extend((value.len() as u32).to_le_bytes());
                values.extend(value);
                offset
            });
            slots[perfect_hash.slot(*key).unwrap_or_default()] = (offset << 32 | key & 0xffff_ffff).to_le_bytes();
        }
        Self { perfect_hash, slots: Bytes(slots.into_flattened().into()), values: Bytes(values.into()) }
    }

    /// A table of serialised values, for [`Self::decode`].
    pub fn encode<K: AsRef<str>, V: Serialize>(entries: impl IntoIterator<Item = (K, V)>) -> Self {
        let bytes = |value: V| postcard::to_stdvec(&value).unwrap_or_default();
        Self::new(entries.into_iter().map(|(key, value)| (hash(key.as_ref()), bytes(value))))
    }

    pub fn is_empty(&self) -> bool {
        self.values.0.len() <= 1
    }

    /// Where the value under `key` starts, which is never 0. Equal values start at the same place.
    #[inline]
    pub fn locate(&self, key: u64) -> Option<usize> {
        let slot = u64::from_le_bytes(*self.slots.0.as_chunks().0.get(self.perfect_hash.slot(key)?)?);
        (slot != 0 && slot as u32 == key as u32).then_some((slot >> 32) as usize + size_of::<u32>())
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
