//! Caches in two parts: what the build script precomputed, used in place by every thread, and what one worker adds.

use bytemuck::{Pod, Zeroable};
use hashbrown::HashMap;

use crate::pack::perfect_hash::scale;
use crate::pack::table::prefetch;

/// Each table of an image starts at a multiple of this, which is also what the image must be aligned to.
pub const ALIGNMENT: usize = 64;

/// A table that is part of an image.
pub trait Section {
    /// Appends what the worker has added.
    fn save(&self, image: &mut Vec<u8>);

    /// Takes its precomputed part from the start of `image`.
    fn load(&mut self, image: &mut &'static [u8]);

    /// Forgets what the worker has added.
    fn clear(&mut self);
}

fn save<T: Pod>(items: &[T], image: &mut Vec<u8>) {
    for bytes in [&(size_of_val(items) as u64).to_ne_bytes()[..], bytemuck::cast_slice(items)] {
        image.extend_from_slice(bytes);
        image.resize(image.len().next_multiple_of(ALIGNMENT), 0);
    }
}

fn load<T: Pod>(image: &mut &'static [u8]) -> &'static [T] {
    let Some(length) = image.first_chunk().map(|&length| u64::from_ne_bytes(length) as usize) else { return &[] };
    let (own, rest) = image[ALIGNMENT..].split_at(length.next_multiple_of(ALIGNMENT));
    *image = rest;
    bytemuck::cast_slice(&own[..length])
}

/// A vector whose first items are precomputed.
pub struct Overlay<T: 'static> {
    precomputed: &'static [T],
    pub own: Vec<T>,
}

impl<T> Default for Overlay<T> {
    fn default() -> Self {
        Self { precomputed: &[], own: Vec::new() }
    }
}

impl<T: Pod> Overlay<T> {
    #[inline]
    pub fn len(&self) -> usize {
        self.precomputed.len() + self.own.len()
    }

    #[inline]
    pub fn is_precomputed(&self, at: usize) -> bool {
        at < self.precomputed.len()
    }

    /// The items from `at` to the end of its part.
    #[inline]
    pub fn starting(&self, at: usize) -> &[T] {
        if self.is_precomputed(at) { &self.precomputed[at..] } else { &self.own[at - self.precomputed.len()..] }
    }

    #[inline]
    pub fn get(&self, at: usize) -> Option<&T> {
        self.precomputed.get(at).or_else(|| self.own.get(at - self.precomputed.len()))
    }

    /// An item that is not precomputed. The vector grows to hold it, with `blank` in any gap.
    pub fn slot(&mut self, at: usize, blank: T) -> &mut T {
        let at = at - self.precomputed.len();
        self.own.resize(self.own.len().max(at + 1), blank);
        &mut self.own[at]
    }

    /// Appends `items`, and returns where they start.
    pub fn append(&mut self, items: &[T]) -> u32 {
        let start = self.len() as u32;
        self.own.extend_from_slice(items);
        start
    }

    #[inline]
    pub fn prefetch(&self, at: usize) {
        prefetch(self.precomputed, at);
    }

    /// How many bytes the worker has added.
    pub fn size(&self) -> usize {
        size_of_val(&self.own[..])
    }
}

impl<T: Pod> std::ops::Index<usize> for Overlay<T> {
    type Output = T;

    #[inline]
    fn index(&self, at: usize) -> &T {
        self.precomputed.get(at).unwrap_or_else(|| &self.own[at - self.precomputed.len()])
    }
}

impl<T: Pod> Section for Overlay<T> {
    fn save(&self, image: &mut Vec<u8>) {
        save(&self.own, image);
    }

    fn load(&mut self, image: &mut &'static [u8]) {
        self.precomputed = load(image);
    }

    fn clear(&mut self) {
        self.own.clear();
    }
}

/// A key is never all zeros, which is what a free slot has.
pub trait Key: Pod + Eq + std::hash::Hash {
    /// Its bits, well mixed.
    fn mixed(self) -> u64;
}

/// One that is well mixed already.
impl Key for u64 {
    #[inline]
    fn mixed(self) -> u64 {
        self
    }
}

impl Key for [u64; 2] {
    #[inline]
    fn mixed(self) -> u64 {
        let product = u128::from(self[0] ^ 0x2d35_8dcc_aa6c_78a5) * u128::from(self[1] ^ 0x8bb8_4b93_962e_acc9);
        (product as u64 ^ (product >> 64) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    }
}

#[repr(C, packed)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Slot<K, V>(K, V);

/// A map, some of whose entries are precomputed. A value lies beside its key, so one wait for memory gets both.
pub struct OverlayMap<K: 'static, V: 'static> {
    /// By linear probing.
    precomputed: &'static [Slot<K, V>],
    /// How many of its slots a probe may start at.
    homes: usize,
    /// In the order in which they came, and where each key is among those.
    own: Vec<Slot<K, V>>,
    places: HashMap<K, u32>,
}

impl<K, V> Default for OverlayMap<K, V> {
    fn default() -> Self {
        Self { precomputed: &[], homes: 0, own: Vec::new(), places: HashMap::new() }
    }
}

impl<K: Key, V: Pod> OverlayMap<K, V> {
    #[inline(always)]
    pub fn get(&self, key: K) -> Option<V> {
        self.precomputed(key).or_else(|| self.added(key))
    }

    #[inline(never)]
    pub fn added(&self, key: K) -> Option<V> {
        self.places.get(&key).map(|&at| self.own[at as usize].1)
    }

    #[inline(always)]
    pub fn precomputed(&self, key: K) -> Option<V> {
        let mut at = scale(key.mixed(), self.homes);
        loop {
            let slot = self.precomputed.get(at)?;
            let found = slot.0;
            match () {
                () if found == key => return Some(slot.1),
                () if found == K::zeroed() => return None,
                _ => at += 1,
            }
        }
    }

    pub fn insert(&mut self, key: K, value: V) -> V {
        self.places.insert(key, self.own.len() as u32);
        self.own.push(Slot(key, value));
        value
    }

    #[inline(always)]
    pub fn prefetch(&self, key: K) {
        prefetch(self.precomputed, scale(key.mixed(), self.homes));
    }

    /// Roughly how many bytes the worker has added.
    pub fn size(&self) -> usize {
        (size_of::<Slot<K, V>>() + 3 * size_of::<K>()) * self.own.len()
    }
}

/// Slots past the last home, so that a probe need not wrap around.
const SPARE: usize = 64;

impl<K: Key, V: Pod> Section for OverlayMap<K, V> {
    fn save(&self, image: &mut Vec<u8>) {
        let homes = self.own.len() * 4 / 3;
        let mut slots = vec![Slot::<K, V>::zeroed(); homes + SPARE];
        // The commonest keys came first, and so are found at once.
        for &own in &self.own {
            // A key that finds no room is only worked out again.
            if let Some(slot) =
                slots[scale({ own.0 }.mixed(), homes)..].iter_mut().find(|slot| { slot.0 } == K::zeroed())
            {
                *slot = own;
            }
        }
        save(&slots, image);
    }

    fn load(&mut self, image: &mut &'static [u8]) {
        self.precomputed = load(image);
        self.homes = self.precomputed.len().saturating_sub(SPARE);
    }

    fn clear(&mut self) {
        self.own.clear();
        self.places.clear();
    }
}

/// A key that stands for a row of numbers. With 64 bits, no two of a worker's rows share one.
#[inline]
pub fn digest<T: Pod>(row: &[T]) -> u64 {
    xxhash_rust::xxh3::xxh3_64(bytemuck::cast_slice(row))
}

/// Rows of numbers, each stored once.
#[derive(Default)]
pub struct Interner<T: 'static> {
    pub items: Overlay<T>,
    starts: OverlayMap<u64, u32>,
}

impl<T: Pod> Interner<T> {
    /// Where `row` starts among the items.
    pub fn intern(&mut self, row: &[T]) -> u32 {
        let key = digest(row);
        self.starts.get(key).unwrap_or_else(|| self.starts.insert(key, self.items.append(row)))
    }

    pub fn size(&self) -> usize {
        self.items.size() + self.starts.size()
    }
}

impl<T: Pod> Section for Interner<T> {
    fn save(&self, image: &mut Vec<u8>) {
        self.items.save(image);
        self.starts.save(image);
    }

    fn load(&mut self, image: &mut &'static [u8]) {
        self.items.load(image);
        self.starts.load(image);
    }

    fn clear(&mut self) {
        self.items.clear();
        self.starts.clear();
    }
}
