//! A worker's store of entries, so that each word is looked up once.
//!
//! What every use of a word needs is kept apart from its entry, and small, since memory is what tagging waits for.

use std::ops::Index;

use hashbrown::HashMap;

use super::Lookup;
use super::entry::{Entry, Role, Setting};
use crate::pack::tagset::TagId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId(pub u32);

impl EntryId {
    pub fn index(self) -> usize {
        self.0 as usize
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
        crate::bits::lowest(self.readings.into())
    }
}

/// Where an entry's items start in the lists of parts and of glosses.
#[derive(Clone, Copy, Default)]
struct Starts {
    parts: u32,
    glosses: u32,
}

/// What a writer needs to know of a reading.
#[derive(Clone, Copy)]
struct Gloss {
    lemma: (u32, u32),
    /// None if it has features that no tag has.
    tag: Option<TagId>,
}

pub struct Entries {
    entries: Vec<Entry>,
    /// By entry, and then where the next would start.
    starts: Vec<Starts>,
    parts: Vec<Brief>,
    glosses: Vec<Gloss>,
    lemmas: String,
    /// Most forms fit in a key with their setting, so that finding one follows no pointer.
    short: HashMap<[u64; 2], Brief>,
    long: HashMap<(String, Setting), Brief>,
}

impl Default for Entries {
    fn default() -> Self {
        let (entries, parts, glosses, lemmas, short, long) = Default::default();
        Self { entries, starts: vec![Starts::default()], parts, glosses, lemmas, short, long }
    }
}

/// Up to 14 bytes of form, the form's length, and the setting.
#[inline]
fn short_key(form: &str, setting: Setting) -> Option<[u64; 2]> {
    let role = match setting.role {
        Role::Token => 0,
        Role::Word => 1,
        Role::Contracted => 2,
        Role::Enclitic => 3,
        Role::Host(group) => 4 + u64::from(group),
    };
    let bytes = form.as_bytes();
    let word = |at: usize| bytes[at..].first_chunk().map_or(0, |&word| u64::from(u32::from_le_bytes(word)));
    // Reads that overlap cover any length without a loop.
    let (low, high) = match bytes.len() {
        _ if role > u64::from(u8::MAX) => return None,
        length @ 1..4 => (u64::from(u32::from_le_bytes([bytes[0], bytes[length / 2], bytes[length - 1], 0])), 0),
        length @ 4..=8 => (word(0) | word(length - 4) << 32, 0),
        length @ 9..=14 => (word(0) | word(4) << 32, word(length - 6) | word(length - 4) << 16),
        _ => return None,
    };
    let flags = (setting.accents as u64) << 2 | u64::from(setting.upper) << 1 | u64::from(setting.initial);
    Some([low, high | (bytes.len() as u64) << 48 | flags << 52 | role << 56])
}

impl Entries {
    /// The entry of a normalised form.
    #[inline]
    pub fn get(&mut self, lookup: &Lookup, form: &str, setting: Setting) -> Brief {
        let key = short_key(form, setting);
        match key.and_then(|key| self.short.get(&key)) {
            Some(&brief) => brief,
            None => self.look_up(lookup, form, setting, key),
        }
    }

    fn look_up(&mut self, lookup: &Lookup, form: &str, setting: Setting, key: Option<[u64; 2]>) -> Brief {
        if let Some(key) = key {
            let brief = self.add(lookup, lookup.entry(form, setting));
            return *self.short.entry(key).or_insert(brief);
        }
        let key = (form.to_owned(), setting);
        let brief = self.long.get(&key).copied().unwrap_or_else(|| self.add(lookup, lookup.entry(form, setting)));
        *self.long.entry(key).or_insert(brief)
    }

    /// Stores an entry that [`Self::get`] will not find.
    pub fn add(&mut self, lookup: &Lookup, entry: Entry) -> Brief {
        let words = entry.split.iter().flat_map(|split| &split.words).enumerate();
        let part = |(at, (form, role)): (usize, &(String, Role))| {
            self.get(lookup, form, Setting { role: *role, initial: entry.setting.initial && at == 0, ..entry.setting })
        };
        let parts: Vec<_> = words.map(part).collect();
        let (mut last, mut lemma) = (None, (0, 0));
        for reading in &entry.readings {
            if last.replace(&reading.lemma) != Some(&reading.lemma) {
                lemma = (self.lemmas.len() as u32, (self.lemmas.len() + reading.lemma.len()) as u32);
                self.lemmas.push_str(&reading.lemma);
            }
            self.glosses.push(Gloss { lemma, tag: reading.given_feats.is_none().then_some(reading.tag) });
        }
        let id = EntryId(self.entries.len() as u32);
        let brief = Brief {
            id,
            readings: entry.readings.len() as u8,
            parts: parts.len() as u8,
            lacks_accents: entry.lacks_accents(),
        };
        self.parts.extend(parts);
        self.starts.push(Starts { parts: self.parts.len() as u32, glosses: self.glosses.len() as u32 });
        self.entries.push(entry);
        brief
    }

    /// The words of an entry's split.
    #[inline]
    pub fn parts(&self, id: EntryId) -> &[Brief] {
        &self.parts[self.starts[id.index()].parts as usize..self.starts[id.index() + 1].parts as usize]
    }

    /// The lemma of the first reading in `mask`, and its tag if that has all its features.
    #[inline]
    pub fn gloss(&self, id: EntryId, mask: u64) -> (&str, Option<TagId>) {
        let gloss = self.glosses[(self.starts[id.index()].glosses + mask.trailing_zeros()) as usize];
        (&self.lemmas[gloss.lemma.0 as usize..gloss.lemma.1 as usize], gloss.tag)
    }

    /// Roughly how many bytes it holds.
    pub fn size(&self) -> usize {
        400 * self.entries.len() + 200 * self.glosses.len() + 8 * self.lemmas.len()
    }

    pub fn clear(&mut self) {
        self.forget();
        self.entries.clear();
        self.starts.truncate(1);
        self.parts.clear();
        self.glosses.clear();
        self.lemmas.clear();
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
        &self.entries[id.index()]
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
