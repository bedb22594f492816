//! A store of entries, so that each word is looked up once.
//!
//! Tagging reads only an entry's record. A worker's store therefore drops the entry, and looks it up again if asked.

pub mod record;
pub mod values;

use std::ops::Index;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use bytemuck::{Pod, Zeroable};

use self::record::Record;
use self::values::Values;
use crate::lookup::Lookup;
use crate::lookup::entry::{Entry, Setting};
use crate::pack::Pack;
use crate::pack::table::hash;
use crate::pipeline::overlay::{Overlay, OverlayMap, Section};

/// The size past which its owner should clear it, so that memory does not grow with the input.
const MAX_BYTES: usize = 12 << 20;
/// Room for whole entries is made for this many at a time.
const PAGE: usize = 256;
/// Records start at multiples of this, so that 32 bits reach those of any training text.
const STEP: usize = 4;

#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Pod, Zeroable)]
pub struct EntryId {
    /// Where its record is.
    place: u32,
    /// Its index; and in the lowest bits, what lookup needs to know of it without waiting for the record.
    rest: u32,
}

impl EntryId {
    const READINGS: u32 = 0x7f;
    const MAY_SPLIT: u32 = 0x80;
    const LACKS_ACCENTS: u32 = 0x100;
    const INDEX: u32 = 0x200;

    fn new(place: usize, index: usize, entry: &Entry) -> Self {
        let flags = u32::from(entry.split.is_some()) * Self::MAY_SPLIT
            + u32::from(entry.is_nonstandard()) * Self::LACKS_ACCENTS;
        Self { place: place as u32, rest: index as u32 * Self::INDEX + flags + entry.readings.len() as u32 }
    }

    /// Entries are numbered from 0, the commonest first, and the later stages keep their own tables by this number.
    #[inline]
    pub fn index(self) -> usize {
        (self.rest / Self::INDEX) as usize
    }

    /// A mask with a bit for each reading.
    #[inline]
    pub fn all(self) -> u64 {
        u64::MAX.wrapping_shr(64 - (self.rest & Self::READINGS))
    }

    #[inline]
    pub fn may_split(self) -> bool {
        self.rest & Self::MAY_SPLIT != 0
    }

    /// Whether the word exists only with accents that it lacks.
    #[inline]
    pub fn is_nonstandard(self) -> bool {
        self.rest & Self::LACKS_ACCENTS != 0
    }
}

/// A form of up to 14 bytes with its length, or else a longer one's hash. It leaves 12 bits for a setting.
#[derive(Clone, Copy, Default)]
pub struct FormKey([u64; 2]);

impl FormKey {
    /// In place of the length, on a hash.
    const HASHED: u64 = 15 << 48;

    #[inline]
    pub fn new(form: &str) -> Self {
        let bytes = form.as_bytes();
        let word = |at: usize| bytes[at..].first_chunk().map_or(0, |&word| u64::from(u32::from_le_bytes(word)));
        // Reads that overlap cover any length without a loop.
        let (low, high) = match bytes.len() {
            length @ 1..4 => (u64::from(u32::from_le_bytes([bytes[0], bytes[length / 2], bytes[length - 1], 0])), 0),
            length @ 4..=8 => (word(0) | word(length - 4) << 32, 0),
            length @ 9..=14 => (word(0) | word(4) << 32, word(length - 6) | word(length - 4) << 16),
            _ => return Self([hash(form), Self::HASHED]),
        };
        Self([low, high | (bytes.len() as u64) << 48])
    }

    #[inline]
    fn under(self, setting: u16) -> [u64; 2] {
        [self.0[0], self.0[1] | u64::from(setting) << 52]
    }

    /// Whether nothing else has the same key under this setting.
    #[inline]
    fn is_exact(self, setting: u16) -> bool {
        self.0[1] != Self::HASHED && setting >> 12 == 0
    }
}

type Page = Box<[OnceLock<Box<Entry>>]>;

/// By default it keeps every entry, and so may hold those of several lexicons.
#[derive(Default)]
pub struct Entries {
    /// The pack in which entries can be looked up again.
    pack: Option<Arc<Pack>>,
    /// Whether a user's dictionary may overrule precomputed records.
    is_customised: bool,
    by_form: OverlayMap<[u64; 2], EntryId>,
    records: Overlay<u8>,
    /// By index.
    ids: Overlay<EntryId>,
    parts: Overlay<EntryId>,
    values: Values,
    entries: Vec<OnceLock<Page>>,
    /// Roughly how many bytes those hold.
    held: AtomicUsize,
}

impl Entries {
    /// A store for the words of one pack.
    pub fn of_pack(pack: Arc<Pack>) -> Self {
        let is_customised = !pack.lexicon.user.is_empty() || !pack.lexicon.supplements.dictionaries.is_empty();
        Self { pack: Some(pack), is_customised, ..Self::default() }
    }

    pub fn sections(&mut self) -> [&mut dyn Section; 4] {
        [&mut self.by_form, &mut self.records, &mut self.ids, &mut self.parts]
    }

    pub fn len(&self) -> usize {
        self.ids.len()
    }

    /// The entries that the worker has looked up, in order.
    pub fn ids(&self) -> &[EntryId] {
        &self.ids.own
    }

    /// Starts to fetch what [`Self::known`] will read.
    #[inline]
    pub fn prefetch_slot(&self, key: FormKey, setting: u16) {
        self.by_form.prefetch(key.under(setting));
    }

    /// Starts to fetch a record, for the stages to come.
    #[inline]
    pub fn prefetch_record(&self, id: EntryId) {
        [0, 64, 128].into_iter().for_each(|ahead| self.records.prefetch(id.place as usize * STEP + ahead));
    }

    /// The entry of a form that has been looked up before, under the setting with this code.
    #[inline(always)]
    pub fn known(&self, form: &str, key: FormKey, setting: u16) -> Option<EntryId> {
        match self.by_form.precomputed(key.under(setting)) {
            Some(id) if key.is_exact(setting) && !self.is_customised => Some(id),
            found => self.verified(found, form, key, setting),
        }
    }

    /// The precomputed entry if it holds, or else the worker's own.
    #[inline(never)]
    fn verified(&self, precomputed: Option<EntryId>, form: &str, key: FormKey, setting: u16) -> Option<EntryId> {
        let is_same = |&id: &EntryId| {
            key.is_exact(setting)
                || (self.record(id).form().bytes == form.as_bytes() && self.record(id).head().setting == setting)
        };
        let precomputed = precomputed.filter(is_same);
        let own = || self.by_form.added(key.under(setting)).filter(is_same);
        precomputed.filter(|&id| !self.is_customised || !self.is_overruled(id)).or_else(own)
    }

    /// Whether a user's dictionary may have a say on a precomputed record.
    fn is_overruled(&self, id: EntryId) -> bool {
        let Some(Pack { lexicon, .. }) = self.pack.as_deref() else { return false };
        let head = self.record(id).head();
        let may_be_supplied = !lexicon.supplements.dictionaries.is_empty() && !head.is_listed();
        may_be_supplied
            || lexicon.user.has(head.folded)
            || (id.may_split() && self.parts(id).iter().any(|&part| self.is_overruled(part)))
    }

    /// The entry of a normalised form.
    pub fn get(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> EntryId {
        let key = FormKey::new(form);
        self.known(form, key, setting.code()).unwrap_or_else(|| {
            let entry = lookup.entry(form, setting);
            let id = if self.pack.is_some() { self.record_entry(lookup, &entry) } else { self.add(lookup, entry) };
            self.by_form.insert(key.under(setting.code()), id);
            id
        })
    }

    /// Stores an entry that [`Self::get`] will not find.
    pub fn add(&mut self, lookup: &Lookup, entry: Entry) -> EntryId {
        let id = self.record_entry(lookup, &entry);
        self.cell(id).get_or_init(|| self.hold(entry));
        id
    }

    fn record_entry(&mut self, lookup: &Lookup, entry: &Entry) -> EntryId {
        let words = entry.split.iter().flat_map(|split| &split.words).enumerate();
        let parts = words.map(|(at, (form, role))| {
            self.get(lookup, form, Setting { role: *role, initial: entry.setting.initial && at == 0, ..entry.setting })
        });
        let parts: Vec<_> = parts.collect();
        let id = EntryId::new(self.records.len() / STEP, self.len(), entry);
        let own = &mut self.records.own;
        record::write(entry, self.parts.append(&parts), lookup.tagset, &mut self.values, own);
        own.resize(own.len().next_multiple_of(STEP), 0);
        self.ids.own.push(id);
        self.make_pages();
        id
    }

    /// Makes room for each entry to be held whole.
    pub fn make_pages(&mut self) {
        self.entries.resize_with(self.len().div_ceil(PAGE), OnceLock::new);
    }

    fn cell(&self, id: EntryId) -> &OnceLock<Box<Entry>> {
        let page = self.entries[id.index() / PAGE].get_or_init(|| (0..PAGE).map(|_| OnceLock::new()).collect());
        &page[id.index() % PAGE]
    }

    fn hold(&self, mut entry: Entry) -> Box<Entry> {
        entry.readings.shrink_to_fit();
        let size = 300 + entry.readings.len() * (150 + 2 * entry.form.len());
        self.held.fetch_add(size, Ordering::Relaxed);
        Box::new(entry)
    }

    #[inline]
    pub fn record(&self, id: EntryId) -> Record<'_> {
        Record(self.records.starting(id.place as usize * STEP))
    }

    /// The words of an entry's split.
    #[inline]
    pub fn parts(&self, id: EntryId) -> &[EntryId] {
        let head = self.record(id).head();
        &self.parts.starting(head.first_part as usize)[..head.parts.into()]
    }

    /// Whether it takes so much memory that it is time to clear it.
    pub fn is_full(&self) -> bool {
        // The later stages keep about as much for each entry.
        2 * self.records.size() + self.held.load(Ordering::Relaxed) > MAX_BYTES
    }

    /// Forgets all but the precomputed entries.
    pub fn clear(&mut self) {
        self.sections().into_iter().for_each(Section::clear);
        self.entries.clear();
        self.make_pages();
        *self.held.get_mut() = 0;
    }

    /// Makes [`Self::get`] look each word up anew, while the ids that it gave stay good.
    pub fn forget(&mut self) {
        self.by_form.clear();
    }
}

impl Index<EntryId> for Entries {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        self.cell(id).get_or_init(|| {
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
                assert!(keys.insert(FormKey::new(&form).0), "{form}");
            }
        }
    }
}
