//! A worker's store of entries, so that each word is looked up once.

use std::hash::BuildHasher;
use std::ops::Index;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::Lookup;
use super::entry::{Entry, Role, Setting};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId(pub u32);

impl EntryId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Default)]
pub struct Entries {
    entries: Vec<Entry>,
    /// By entry: the entries of the words of its split.
    parts: Vec<Vec<EntryId>>,
    index: HashTable<(u64, EntryId)>,
    hasher: DefaultHashBuilder,
    /// The length of all the forms.
    bytes: usize,
}

impl Entries {
    /// The entry of a normalised form.
    pub fn get(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> EntryId {
        let hash = self.hasher.hash_one((form, setting));
        let same =
            |&(known, id): &(u64, EntryId)| known == hash && self[id].form == form && self[id].setting == setting;
        if let Some(&(_, id)) = self.index.find(hash, same) {
            return id;
        }
        let id = self.add(lookup, lookup.entry(form, setting));
        self.index.insert_unique(hash, (hash, id), |known| known.0);
        id
    }

    /// Stores an entry that [`Self::get`] will not find.
    pub fn add(&mut self, lookup: &Lookup, entry: Entry) -> EntryId {
        let words = entry.split.iter().flat_map(|split| &split.words).enumerate();
        let part = |(at, (form, role)): (usize, &(String, Role))| {
            self.get(lookup, form, Setting { role: *role, initial: entry.setting.initial && at == 0, ..entry.setting })
        };
        let parts = words.map(part).collect();
        self.parts.push(parts);
        self.bytes += entry.form.len();
        self.entries.push(entry);
        EntryId(self.entries.len() as u32 - 1)
    }

    pub fn clear(&mut self) {
        self.entries.clear();
        self.parts.clear();
        self.index.clear();
        self.bytes = 0;
    }

    pub fn parts(&self, id: EntryId) -> &[EntryId] {
        &self.parts[id.index()]
    }

    /// The number of entries, with a very long form counted as several.
    pub fn load(&self) -> usize {
        self.entries.len() + self.bytes / 64
    }

    /// Makes [`Self::get`] look each word up anew, while the ids that it gave stay good.
    #[cfg(feature = "learn")]
    pub fn forget(&mut self) {
        self.index.clear();
    }
}

impl Index<EntryId> for Entries {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }
}
