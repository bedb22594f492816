//! Finds the words of a store by their forms. Unlike a library's map, it can fetch the slots of a whole sentence at once.

use std::hash::BuildHasher;

use hashbrown::DefaultHashBuilder;

use super::EntryId;
use crate::base::cpu::prefetch;
use crate::lookup::entry::Setting;
use crate::pack::table::hash;

/// A form of up to 14 bytes, 4 bits for its length, and 12 for its setting; or else a hash of those. Most forms fit, so
/// finding one compares no text.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FormKey(u64, u64);

impl FormKey {
    /// The second half of a key that is a hash. No form that fits has this length.
    const HASHED: u64 = 15 << 48;

    #[inline(always)]
    pub fn new(form: &str, setting: Setting) -> Self {
        let (bytes, setting) = (form.as_bytes(), u64::from(setting.code()));
        let four = |at: usize| bytes[at..].first_chunk().map_or(0, |&four| u64::from(u32::from_le_bytes(four)));
        // Reads that overlap cover any length without a loop.
        let (low, high) = match bytes.len() {
            _ if setting >> 12 != 0 => return Self(hash(form) ^ setting, Self::HASHED),
            length @ 1..4 => (u64::from(u32::from_le_bytes([bytes[0], bytes[length / 2], bytes[length - 1], 0])), 0),
            length @ 4..=14 => {
                let (second, third) = ((length - 4).min(4), length.saturating_sub(6));
                (four(0) | four(second) << 32, four(third) & 0xffff | four(length - 4) << 16)
            }
            _ => return Self(hash(form) ^ setting, Self::HASHED),
        };
        Self(low, high | (bytes.len() as u64) << 48 | setting << 52)
    }

    /// Whether nothing else has the same key.
    #[inline]
    pub fn is_exact(self) -> bool {
        self.1 != Self::HASHED
    }
}

/// A key with its hash.
#[derive(Clone, Copy, Default)]
pub struct Probe {
    pub key: FormKey,
    hash: u32,
}

/// The hash of a key, which is never 0, and its entry. The key itself is in the entry's record.
#[derive(Clone, Copy)]
struct Slot(u32, EntryId);

const FREE: Slot = Slot(0, EntryId(0));

/// A hash table with linear probing, at most half full.
pub struct FormTable {
    slots: Vec<Slot>,
    count: usize,
    hasher: DefaultHashBuilder,
}

impl Default for FormTable {
    fn default() -> Self {
        Self { slots: vec![FREE; 64], count: 0, hasher: DefaultHashBuilder::default() }
    }
}

impl FormTable {
    /// Starts to fetch the slot of a word.
    #[inline(always)]
    pub fn probe(&self, form: &str, setting: Setting) -> Probe {
        let key = FormKey::new(form, setting);
        let hash = self.hasher.hash_one(key) as u32 | 1 << 31;
        prefetch(&self.slots, self.home(hash));
        Probe { key, hash }
    }

    #[inline(always)]
    fn home(&self, hash: u32) -> usize {
        hash as usize & (self.slots.len() - 1)
    }

    /// The entry that a word most likely has, if it has any.
    #[inline(always)]
    pub fn guess(&self, probe: Probe) -> EntryId {
        self.slots[self.home(probe.hash)].1
    }

    #[inline(always)]
    pub fn find(&self, probe: Probe, is_same: impl Fn(EntryId) -> bool) -> Option<EntryId> {
        let mut at = self.home(probe.hash);
        loop {
            match self.slots[at] {
                Slot(hash, entry) if hash == probe.hash && is_same(entry) => return Some(entry),
                Slot(0, _) => return None,
                _ => at = self.home(at as u32 + 1),
            }
        }
    }

    pub fn insert(&mut self, probe: Probe, entry: EntryId) {
        self.count += 1;
        if 2 * self.count > self.slots.len() {
            let larger = vec![FREE; if self.slots.len() < 1 << 16 { 4 } else { 2 } * self.slots.len()];
            let mut old = std::mem::replace(&mut self.slots, larger);
            old.retain(|slot| slot.0 != 0);
            old.into_iter().for_each(|slot| self.place(slot));
        }
        self.place(Slot(probe.hash, entry));
    }

    fn place(&mut self, slot: Slot) {
        let mut at = self.home(slot.0);
        while self.slots[at].0 != 0 {
            at = self.home(at as u32 + 1);
        }
        self.slots[at] = slot;
    }

    pub fn size(&self) -> usize {
        size_of_val(&self.slots[..])
    }

    pub fn clear(&mut self) {
        self.slots.fill(FREE);
        self.count = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_of_a_short_form_is_in_its_key() {
        let mut keys = hashbrown::HashSet::new();
        for length in 1..=14 {
            for changed in 0..=length {
                let form: String = (0..length).map(|at| if at == changed { 'b' } else { 'a' }).collect();
                let key = FormKey::new(&form, Setting::default());
                assert!(key.is_exact() && keys.insert(key), "{form}");
            }
        }
    }
}
