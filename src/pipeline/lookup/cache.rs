//! A store of entries, so that each word is looked up once.
//!
//! Tagging reads only an entry's record. A worker's store therefore drops the entry, and looks it up again if asked.

use std::ops::Index;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use hashbrown::HashMap;

use super::Lookup;
use super::entry::{Entry, Role, Setting};
use super::record::{self, Record};
use super::stock::Stock;
use super::values::Values;
use crate::pack::Pack;
use crate::pack::table::prefetch;

/// Records of the store's own start at multiples of this, so that 31 bits reach those of any treebank.
const STEP: usize = 8;
/// The size past which its owner should clear it, so that memory does not grow with the input.
const MAX_BYTES: usize = 20 << 20;

/// Once a cache's vector has shown that it is in use, gives it room for `bytes`. Doubling all the way would leave as
/// much again behind in the allocator, while room that is never written takes no memory.
#[inline]
pub fn leap<T>(items: &mut Vec<T>, bytes: usize) {
    if size_of_val(&items[..]) > 256 << 10 {
        items.reserve_exact((bytes / size_of::<T>()).saturating_sub(items.len()));
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId {
    index: u32,
    /// Where its record is: above the lowest bit, which is set if it is in the stock.
    place: u32,
}

impl EntryId {
    pub fn index(self) -> usize {
        self.index as usize
    }
}

/// What lookup needs to know of an entry.
#[derive(Clone, Copy, Debug)]
pub struct Brief {
    pub id: EntryId,
    pub readings: u8,
    /// How many words it may be split into, or 0.
    pub parts: u8,
    pub lacks_accents: bool,
}

impl Brief {
    /// A mask with a bit for each reading.
    pub fn all(self) -> u64 {
        crate::base::bits::lowest(self.readings.into())
    }
}

/// By default it keeps every entry, and so may hold those of several lexicons.
#[derive(Default)]
pub struct Entries {
    /// The pack in which entries can be looked up again.
    pack: Option<Arc<Pack>>,
    stock: Stock,
    records: Vec<u8>,
    values: Values,
    entries: Vec<OnceLock<Box<Entry>>>,
    /// Roughly how many bytes those hold.
    held: AtomicUsize,
    parts: HashMap<u32, Box<[Brief]>>,
    /// Most forms fit in a key with their setting, so that finding one follows no pointer.
    short: HashMap<[u64; 2], Brief>,
    long: HashMap<(String, Setting), Brief>,
}

/// Up to 14 bytes of form, the form's length, and the setting.
#[inline]
fn short_key(form: &str, setting: Setting) -> Option<[u64; 2]> {
    let bytes = form.as_bytes();
    let word = |at: usize| bytes[at..].first_chunk().map_or(0, |&word| u64::from(u32::from_le_bytes(word)));
    // Reads that overlap cover any length without a loop.
    let (low, high) = match bytes.len() {
        _ if setting.code() >> 12 != 0 => return None,
        length @ 1..4 => (u64::from(u32::from_le_bytes([bytes[0], bytes[length / 2], bytes[length - 1], 0])), 0),
        length @ 4..=8 => (word(0) | word(length - 4) << 32, 0),
        length @ 9..=14 => (word(0) | word(4) << 32, word(length - 6) | word(length - 4) << 16),
        _ => return None,
    };
    Some([low, high | (bytes.len() as u64) << 48 | u64::from(setting.code()) << 52])
}

impl Entries {
    /// A store for the words of one pack. `stock` must be empty, or made from that pack.
    pub fn of_pack(pack: Arc<Pack>, stock: Stock) -> Self {
        Self { pack: Some(pack), stock, ..Self::default() }
    }

    /// The entry of a form, if that is quickly found.
    #[inline]
    pub fn known(&self, form: &str, setting: Setting) -> Option<Brief> {
        self.short.get(&short_key(form, setting)?).copied()
    }

    /// The entry of a normalised form.
    pub fn get(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> Brief {
        self.known(form, setting).unwrap_or_else(|| self.look_up(lookup, form, setting))
    }

    fn look_up(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> Brief {
        let key = short_key(form, setting);
        if let Some(key) = key {
            let brief = self.fetch(lookup, form, setting);
            return *self.short.entry(key).or_insert(brief);
        }
        let key = (form.to_owned(), setting);
        let brief = self.long.get(&key).copied().unwrap_or_else(|| self.fetch(lookup, form, setting));
        *self.long.entry(key).or_insert(brief)
    }

    fn fetch(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> Brief {
        match self.stock.find(form, setting) {
            Some(at) => self.enter(at << 1 | 1),
            None if self.pack.is_some() => self.record_entry(lookup, &lookup.entry(form, setting)),
            None => self.add(lookup, lookup.entry(form, setting)),
        }
    }

    /// Stores an entry that [`Self::get`] will not find.
    pub fn add(&mut self, lookup: &Lookup, entry: Entry) -> Brief {
        let brief = self.record_entry(lookup, &entry);
        self.entries[brief.id.index()] = self.hold(entry).into();
        brief
    }

    fn record_entry(&mut self, lookup: &Lookup, entry: &Entry) -> Brief {
        let words = entry.split.iter().flat_map(|split| &split.words).enumerate();
        let part = |(at, (form, role)): (usize, &(String, Role))| {
            self.get(lookup, form, Setting { role: *role, initial: entry.setting.initial && at == 0, ..entry.setting })
        };
        let parts: Box<[_]> = words.map(part).collect();
        let at = self.records.len().next_multiple_of(STEP);
        leap(&mut self.records, MAX_BYTES);
        self.records.resize(at, 0);
        record::write(entry, lookup.tagset, &mut self.values, &mut self.records);
        let brief = self.enter((at / STEP) << 1);
        if !parts.is_empty() {
            self.parts.insert(brief.id.index, parts);
        }
        brief
    }

    fn enter(&mut self, place: usize) -> Brief {
        let id = EntryId { index: self.entries.len() as u32, place: place as u32 };
        self.entries.push(OnceLock::new());
        let head = self.record(id).head();
        Brief { id, readings: head.readings, parts: head.parts, lacks_accents: head.lacks_accents() }
    }

    fn hold(&self, mut entry: Entry) -> Box<Entry> {
        entry.readings.shrink_to_fit();
        let size = 300 + entry.readings.len() * (150 + 2 * entry.form.len());
        self.held.fetch_add(size, Ordering::Relaxed);
        Box::new(entry)
    }

    #[inline]
    pub fn record(&self, id: EntryId) -> Record<'_> {
        let at = (id.place >> 1) as usize;
        let (stock, own) = ((self.stock.bytes(), at), (&self.records[..], at * STEP));
        let (bytes, at) = std::hint::select_unpredictable(id.place & 1 == 1, stock, own);
        Record(&bytes[at..])
    }

    /// Starts to fetch a record, for the stages to come.
    #[inline]
    pub fn prefetch(&self, id: EntryId) {
        let Record(bytes) = self.record(id);
        [0, 64, 128, 192].into_iter().for_each(|at| prefetch(bytes, at));
    }

    /// The words of an entry's split.
    #[inline]
    pub fn parts(&self, id: EntryId) -> &[Brief] {
        self.parts.get(&id.index).map_or(&[], |parts| parts)
    }

    /// Whether it takes so much memory that it is time to clear it.
    pub fn is_full(&self) -> bool {
        self.records.len() + 120 * self.entries.len() + self.held.load(Ordering::Relaxed) > MAX_BYTES
    }

    pub fn clear(&mut self) {
        self.forget();
        self.records.clear();
        self.entries.clear();
        self.parts.clear();
        *self.held.get_mut() = 0;
    }

    /// Makes [`Self::get`] look each word up anew, while the ids that it gave stay good.
    pub fn forget(&mut self) {
        self.short.clear();
        self.long.clear();
    }
}

impl Index<EntryId> for Entries {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        self.entries[id.index()].get_or_init(|| {
            let pack = self.pack.as_deref().expect("a store without a pack keeps every entry");
            self.hold(Lookup::new(pack).entry(self.record(id).form().as_str(), self.record(id).setting()))
        })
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
                assert!(keys.insert(short_key(&form, Setting::default()).unwrap()), "{form}");
            }
        }
    }
}
