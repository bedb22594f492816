//! What the rules of one tier can tell about readings.
//!
//! A reading's *profile* is the set of tests that it passes. A word's *rule class* is the list of its readings' profiles:
//! words that have the same one are the same to the rules.

use hashbrown::HashMap;

use crate::base::bits::{BitSet, ones};
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::grammar::signature::{Signature, Signatures, WordGroup};
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pipeline::growth::Growing;
use crate::pipeline::interner::{Interner, ListId, digest};
use crate::pipeline::store::{PackedReading, Record};

/// A bit for each test.
pub type Profile = ListId<u64>;
/// A profile for each reading.
pub type RuleClass = ListId<u32>;

#[derive(Default)]
pub struct Profiles {
    profiles: Interner<u64>,
    by_signature: HashMap<Signature, Profile>,
    classes: Interner<u32>,
    /// By the class of a word whose texts no rule names, as is usual.
    of_unnamed: Vec<Option<RuleClass>>,
    /// For the other words, by the digest of the class and of the groups of the texts.
    of_named: HashMap<[u32; 2], RuleClass>,
    groups: Vec<[WordGroup; 2]>,
    members: Vec<u32>,
    passed: [BitSet; 2],
}

impl Profiles {
    pub fn size(&self) -> usize {
        let maps = self.by_signature.len() * size_of::<(Signature, Profile)>() + self.of_named.len() * 12;
        self.profiles.size() + self.classes.size() + size_of_val(&self.of_unnamed[..]) + 2 * maps
    }

    /// The rule class of a word.
    pub fn of_word(&mut self, tests: &Signatures, tagset: &Tagset, record: Record) -> RuleClass {
        self.groups.clear();
        self.groups.extend(record.texts().map(|text| tests.groups(text.as_str())));
        let word_class = record.class().index();
        let is_named = self.groups.iter().any(|&groups| groups != [WordGroup::default(); 2]);
        let key = is_named.then(|| bytemuck::cast(digest(&[word_class as u64, digest(&self.groups)])));
        let known = match key {
            Some(key) => self.of_named.get(&key).copied(),
            None => *self.of_unnamed.slot(word_class, None),
        };
        if let Some(class) = known {
            return class;
        }
        self.members.clear();
        let mut is_shared = true;
        for reading in record.readings() {
            let [form, lemma] = [reading.spelling, reading.lemma].map(|text| self.groups[usize::from(text.0)]);
            let profile = match tests.of(reading.tag, reading.marks, [form[0], lemma[1]]) {
                Some(signature) => self.of_signature(tests, signature),
                None => {
                    is_shared = false;
                    self.profiles.intern(&tests.passed_plainly(&subject(tagset, record, reading)).0)
                }
            };
            self.members.push(profile.into_bits());
        }
        let class = self.classes.intern(&self.members);
        match key {
            _ if !is_shared => {}
            Some(key) => _ = self.of_named.insert(key, class),
            None => self.of_unnamed[word_class] = Some(class),
        }
        class
    }

    /// Makes it fit for a store of entries that has been cleared.
    pub fn forget_entries(&mut self) {
        self.of_unnamed.clear();
        self.of_named.clear();
    }

    /// The rule class of an edge of the sentence, which has one reading.
    pub fn of_edge(&mut self, tests: &Signatures, edge: Category) -> RuleClass {
        let profile = match tests.of(TagId::bare(edge), Marks::empty(), Default::default()) {
            Some(signature) => self.of_signature(tests, signature),
            // A tier that has no rules has no tests.
            None => self.profiles.intern(&[]),
        };
        self.classes.intern(&[profile.into_bits()])
    }

    fn of_signature(&mut self, tests: &Signatures, signature: Signature) -> Profile {
        *self.by_signature.entry(signature).or_insert_with(|| {
            let [passed, spare] = &mut self.passed;
            tests.fill_passed(signature, passed, spare);
            self.profiles.intern(&passed.0)
        })
    }

    /// The profile of each reading in `alive`. It runs on into other profiles, past its last test.
    #[inline]
    pub fn of_readings(&self, class: RuleClass, alive: u64) -> impl Iterator<Item = &[u64]> {
        let members = self.classes.starting(class);
        ones(alive).map(move |at| self.profiles.starting(Profile::from_bits(members[at])))
    }

    /// The readings in `alive` that fail `test`.
    pub fn failing(&self, class: RuleClass, alive: u64, test: u32) -> u64 {
        let passes = self.of_readings(class, alive).map(|profile| profile[test as usize / 64] >> (test % 64) & 1);
        ones(alive).zip(passes).fold(alive, |alive, (at, passes)| alive ^ passes << at)
    }
}

fn subject<'a>(tagset: &'a Tagset, record: Record<'a>, reading: &PackedReading) -> Subject<'a> {
    let (form, lemma) = (record.text(reading.spelling).as_str(), record.lemma(reading).as_str());
    Subject::new(tagset.tag(reading.tag), form, lemma, reading.marks)
}
