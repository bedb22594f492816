//! Lists of numbers, each stored once.

use std::hash::{BuildHasher, Hasher};
use std::marker::PhantomData;

use bytemuck::Pod;
use hashbrown::HashMap;

use super::growth::Growing;
use crate::base::cpu::prefetch;

/// A key that stands for a list. With 64 bits, no two of a worker's lists share one.
#[inline]
pub fn digest<T: Pod>(list: &[T]) -> u64 {
    let mut hasher = foldhash::fast::FixedState::default().build_hasher();
    hasher.write(bytemuck::cast_slice(list));
    hasher.finish()
}

/// Where a list of `T` starts in an [`Interner`]. Its owner knows its length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ListId<T>(u32, PhantomData<T>);

impl<T> ListId<T> {
    /// Itself as a number, to be an item of another list.
    pub fn into_bits(self) -> u32 {
        self.0
    }

    pub const fn from_bits(bits: u32) -> Self {
        Self(bits, PhantomData)
    }
}

pub struct Interner<T> {
    items: Vec<T>,
    /// By digest, in halves so that an entry needs no padding.
    ids: HashMap<[u32; 2], ListId<T>>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { items: Vec::new(), ids: HashMap::new() }
    }
}

impl<T: Pod> Interner<T> {
    pub fn intern(&mut self, list: &[T]) -> ListId<T> {
        self.intern_as(digest(list), |items| items.extend_from_slice(list))
    }

    /// The list that `key` stands for. If it is new, `append` adds its items.
    #[inline]
    pub fn intern_as(&mut self, key: u64, append: impl FnOnce(&mut Vec<T>)) -> ListId<T> {
        *self.ids.entry(bytemuck::cast(key)).or_insert_with(|| {
            let id = ListId::from_bits(self.items.len() as u32);
            append(self.items.make_room(64));
            id
        })
    }

    /// A list's items, and those of all the lists after it.
    #[inline(always)]
    pub fn starting(&self, id: ListId<T>) -> &[T] {
        &self.items[id.0 as usize..]
    }

    #[inline(always)]
    pub fn prefetch(&self, id: ListId<T>, index: usize) {
        prefetch(&self.items, id.0 as usize + index);
    }

    /// One item of a list.
    #[inline(always)]
    pub fn item(&self, id: ListId<T>, index: usize) -> &T {
        &self.items[id.0 as usize + index]
    }

    /// A list of this length.
    #[inline(always)]
    pub fn list(&self, id: ListId<T>, length: usize) -> &[T] {
        &self.items[id.0 as usize..id.0 as usize + length]
    }

    pub fn clear(&mut self) {
        self.items.clear();
        self.ids.clear();
    }

    /// Roughly how many bytes it takes.
    pub fn size(&self) -> usize {
        size_of_val(&self.items[..]) + 2 * self.ids.len() * size_of::<([u32; 2], ListId<T>)>()
    }
}
