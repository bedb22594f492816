//! A Bloom filter, small enough to stay in the processor's cache, that turns away most keys which a large table lacks.

use serde::{Deserialize, Serialize};

use super::perfect_hash::scale;
use super::table::Bytes;

/// Keys to each 64 bits. About one absent key in forty then gets through.
const CROWD: usize = 6;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Filter(Bytes);

#[inline]
fn bits(key: u64) -> u64 {
    1 << (key % 64) | 1 << (key >> 6 & 63) | 1 << (key >> 12 & 63)
}

impl Filter {
    /// The keys must be well mixed.
    pub fn new(keys: &[u64]) -> Self {
        let count = keys.len().div_ceil(CROWD);
        let mut words = vec![0; count];
        keys.iter().for_each(|&key| words[scale(key, count)] |= bits(key));
        Self(Bytes(words.into_iter().flat_map(u64::to_le_bytes).collect()))
    }

    #[inline]
    pub fn may_have(&self, key: u64) -> bool {
        let words = self.0.0.as_chunks().0;
        words.get(scale(key, words.len())).is_some_and(|&word| !u64::from_le_bytes(word) & bits(key) == 0)
    }
}
