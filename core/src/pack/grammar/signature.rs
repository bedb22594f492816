//! Runs all the grammar's tests on a reading at once.
//!
//! Each test is rewritten as alternatives, each of which asks one thing of the tag, the marks, the form and the lemma.
//! Then each tag, mark, form and lemma has the set of alternatives that it allows, and a reading passes their intersection.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::condition::{Marks, Subject, Test};
use crate::base::bits::BitSet;
use crate::pack::deferred::Deferred;
use crate::pack::table::{Table, hash};
use crate::pack::tagset::{TagId, Tagset};

const MAX_CLAUSES: usize = 512;

/// The words in a list, or all the others.
#[derive(Clone, Debug, Default, PartialEq)]
struct Words {
    listed: BTreeSet<String>,
    only: bool,
}

impl Words {
    fn both(&self, other: &Self) -> Self {
        let listed = match (self.only, other.only) {
            (true, true) => &self.listed & &other.listed,
            (true, false) => &self.listed - &other.listed,
            (false, true) => &other.listed - &self.listed,
            (false, false) => &self.listed | &other.listed,
        };
        Self { listed, only: self.only || other.only }
    }

    fn is_empty(&self) -> bool {
        self.only && self.listed.is_empty()
    }
}

/// What an alternative asks beyond the tag.
#[derive(Clone, Debug, Default, PartialEq)]
struct Lexical {
    marks_on: Marks,
    marks_off: Marks,
    forms: Words,
    lemmas: Words,
}

#[derive(Clone, Debug)]
struct Clause {
    tags: BitSet,
    lexical: Lexical,
}

impl Clause {
    fn both(&self, other: &Self) -> Option<Self> {
        let (a, b) = (&self.lexical, &other.lexical);
        let lexical = Lexical {
            marks_on: a.marks_on | b.marks_on,
            marks_off: a.marks_off | b.marks_off,
            forms: a.forms.both(&b.forms),
            lemmas: a.lemmas.both(&b.lemmas),
        };
        let mut tags = self.tags.clone();
        tags.intersect(&other.tags);
        let impossible =
            lexical.marks_on.intersects(lexical.marks_off) || lexical.forms.is_empty() || lexical.lemmas.is_empty();
        (!impossible && !tags.is_empty()).then_some(Self { tags, lexical })
    }
}

/// Numbers the distinct tests of a grammar.
pub struct Builder<'a> {
    tagset: &'a Tagset,
    ids: HashMap<Test, u32>,
    tests: Vec<Vec<Clause>>,
    tags_of_leaf: HashMap<(Test, bool), BitSet>,
}

impl<'a> Builder<'a> {
    pub fn new(tagset: &'a Tagset) -> Self {
        Self { tagset, ids: HashMap::new(), tests: Vec::new(), tags_of_leaf: HashMap::new() }
    }

    pub fn intern(&mut self, test: Test) -> Result<u32, String> {
        if let Some(&id) = self.ids.get(&test) {
            return Ok(id);
        }
        let (id, clauses) = (self.tests.len() as u32, self.clauses(&test, true)?);
        self.tests.push(clauses);
        self.ids.insert(test, id);
        Ok(id)
    }

    pub fn count(&self) -> usize {
        self.tests.len()
    }

    /// The alternatives under which `test` gives `wanted`.
    fn clauses(&mut self, test: &Test, wanted: bool) -> Result<Vec<Clause>, String> {
        let words = |list: &[String]| Words { listed: list.iter().cloned().collect(), only: wanted };
        let mut lexical = Lexical::default();
        match test {
            Test::Not(inner) => return self.clauses(inner, !wanted),
            Test::All(parts) | Test::Any(parts) => {
                return self.combine(parts, wanted, matches!(test, Test::All(_)) == wanted);
            }
            Test::Forms(forms) => lexical.forms = words(forms),
            Test::Lemmas(lemmas) => lexical.lemmas = words(lemmas),
            Test::Mark(bit) if wanted => lexical.marks_on = *bit,
            Test::Mark(bit) => lexical.marks_off = *bit,
            _ => return Ok(vec![Clause { tags: self.tags(test, wanted), lexical }]),
        }
        Ok(vec![Clause { tags: self.tags(&Test::All(Vec::new()), true), lexical }])
    }

    fn tags(&mut self, leaf: &Test, wanted: bool) -> BitSet {
        let tags = &self.tagset.tags;
        let passes = |at: usize| leaf.holds(&Subject::new(&tags[at], "", "", Marks::empty())) == wanted;
        self.tags_of_leaf.entry((leaf.clone(), wanted)).or_insert_with(|| BitSet::from_fn(tags.len(), passes)).clone()
    }

    fn combine(&mut self, parts: &[Test], wanted: bool, all: bool) -> Result<Vec<Clause>, String> {
        let mut result: Option<Vec<Clause>> = None;
        for part in parts {
            let clauses = self.clauses(part, wanted)?;
            let joined = match result {
                Some(so_far) if all => so_far.iter().flat_map(|a| clauses.iter().filter_map(|b| a.both(b))).collect(),
                Some(so_far) => [so_far, clauses].concat(),
                None => clauses,
            };
            let mut merged: Vec<Clause> = Vec::new();
            for clause in joined {
                match merged.iter_mut().find(|known| known.lexical == clause.lexical) {
                    Some(known) => known.tags.unite(&clause.tags),
                    None => merged.push(clause),
                }
                if merged.len() > MAX_CLAUSES {
                    return Err("a test has too many alternatives; split the rule".into());
                }
            }
            result = Some(merged);
        }
        Ok(result.unwrap_or_default())
    }

    pub fn finish(self) -> Signatures {
        // A test's first alternative has the test's own number, and the others follow all those.
        let count = self.tests.len();
        let mut numbered: Vec<_> =
            self.tests.iter().enumerate().filter_map(|(id, clauses)| Some((id, clauses.first()?))).collect();
        let mut further = Vec::new();
        for (id, clauses) in self.tests.iter().enumerate() {
            for clause in clauses.iter().skip(1) {
                numbered.push((count + further.len(), clause));
                further.push(id as u32);
            }
        }
        let allowed = |allows: &dyn Fn(&Clause) -> bool| {
            let mut set = BitSet::empty(count + further.len());
            numbered.iter().filter(|(_, clause)| allows(clause)).for_each(|&(at, _)| set.insert(at));
            set
        };
        let index = |words: fn(&Clause) -> &Words| {
            let mut exceptions: BTreeMap<&str, Vec<u32>> = BTreeMap::new();
            for &(at, clause) in &numbered {
                words(clause).listed.iter().for_each(|word| exceptions.entry(word).or_default().push(at as u32));
            }
            let row =
                |(word, own): (&str, Vec<u32>)| (hash(word), own.into_iter().flat_map(u32::to_le_bytes).collect());
            WordIndex {
                unlisted: allowed(&|clause| !words(clause).only),
                exceptions: Table::new(exceptions.into_iter().map(row)),
            }
        };
        let by_marks = |group: usize| {
            let asked = Marks::from_bits_truncate(15 << (4 * group));
            std::array::from_fn(|bits| {
                let has = Marks::from_bits_truncate((bits as u32) << (4 * group));
                allowed(&|c| has.contains(c.lexical.marks_on & asked) && !has.intersects(c.lexical.marks_off))
            })
        };
        let mut tests: Vec<_> = self.ids.iter().collect();
        tests.sort_by_key(|found| found.1);
        let (forms, lemmas) = (index(|clause| &clause.lexical.forms), index(|clause| &clause.lexical.lemmas));
        let named = numbered.iter().flat_map(|(_, c)| c.lexical.forms.listed.iter().chain(&c.lexical.lemmas.listed));
        let groups = |word: &String| [&forms, &lemmas].map(|index| index.group(word).0.to_le_bytes()).concat();
        Signatures {
            groups: Table::new(named.collect::<BTreeSet<_>>().into_iter().map(|word| (hash(word), groups(word)))),
            count,
            tests: tests.into_iter().map(|found| found.0.clone()).collect::<Vec<_>>().into(),
            marks: numbered.iter().map(|(_, c)| c.lexical.marks_on | c.lexical.marks_off).collect(),
            by_tag: (0..self.tagset.tags.len()).map(|tag| allowed(&|clause| clause.tags.contains(tag))).collect(),
            by_marks: (0..Marks::all().iter().count().div_ceil(4)).map(by_marks).collect(),
            forms,
            lemmas,
            further,
        }
    }
}

/// The alternatives that each form, or each lemma, allows.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
struct WordIndex {
    /// Those that a word allows if no test names it.
    unlisted: BitSet,
    /// By word: the alternatives in which it differs from that, in four bytes each.
    exceptions: Table,
}

/// Stands for the words that the same tests name. The default is for those that none does.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, bytemuck::Pod, bytemuck::Zeroable)]
pub struct WordGroup(u32);

impl WordIndex {
    #[inline]
    fn group(&self, word: &str) -> WordGroup {
        WordGroup(self.exceptions.locate(hash(word)).unwrap_or(0) as u32)
    }

    /// Sets `allowed` to the alternatives that the words of a group allow.
    fn fill(&self, group: WordGroup, allowed: &mut BitSet) {
        allowed.0.clone_from(&self.unlisted.0);
        for &at in self.exceptions.at(group.0 as usize).unwrap_or_default().as_chunks().0 {
            allowed.toggle(u32::from_le_bytes(at) as usize);
        }
    }
}

/// All that the rules can tell about a reading. Readings with one signature pass the same tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    tag: TagId,
    marks: Marks,
    form: WordGroup,
    lemma: WordGroup,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Signatures {
    /// The number of tests.
    pub count: usize,
    tests: Deferred<Vec<Test>>,
    /// The marks that some test asks about.
    marks: Marks,
    by_tag: Vec<BitSet>,
    /// For each four marks: by which of them a reading has.
    by_marks: Vec<[BitSet; 16]>,
    forms: WordIndex,
    lemmas: WordIndex,
    /// By word: its group in each of those.
    groups: Table,
    /// The test of each alternative past the first ones.
    further: Vec<u32>,
}

impl Signatures {
    /// The groups of a word: as a form, and as a lemma.
    #[inline]
    pub fn groups(&self, word: &str) -> [WordGroup; 2] {
        match self.groups.get(hash(word)).map(<[u8]>::as_chunks) {
            Some((&[form, lemma], _)) => [form, lemma].map(|group| WordGroup(u32::from_le_bytes(group))),
            _ => Default::default(),
        }
    }

    /// A reading has none if a user's dictionary added its tag after the rules were compiled.
    #[inline]
    pub fn of(&self, tag: TagId, marks: Marks, [form, lemma]: [WordGroup; 2]) -> Option<Signature> {
        (tag.index() < self.by_tag.len()).then_some(Signature { tag, marks: marks & self.marks, form, lemma })
    }

    /// The tests that a reading passes, each run on its own.
    pub fn passed_plainly(&self, subject: &Subject) -> BitSet {
        BitSet::from_fn(self.count, |at| self.tests[at].holds(subject))
    }

    pub fn test(&self, number: usize) -> &Test {
        &self.tests[number]
    }

    /// Whether the test asks for nothing contradictory.
    pub fn is_passable(&self, test: usize) -> bool {
        self.by_tag.iter().any(|allowed| allowed.contains(test))
    }

    /// Sets `passed` to the tests that readings with this signature pass. `spare` is a buffer.
    pub fn fill_passed(&self, signature: Signature, passed: &mut BitSet, spare: &mut BitSet) {
        self.forms.fill(signature.form, passed);
        self.lemmas.fill(signature.lemma, spare);
        passed.intersect(spare);
        passed.intersect(&self.by_tag[signature.tag.index()]);
        for (group, allowed) in self.by_marks.iter().enumerate() {
            passed.intersect(&allowed[signature.marks.bits() as usize >> (4 * group) & 15]);
        }
        for block in self.count / 64..passed.0.len() {
            for at in
                crate::base::bits::ones(passed.0[block]).map(|bit| block * 64 + bit).filter(|&at| at >= self.count)
            {
                passed.toggle(at);
                passed.insert(self.further[at - self.count] as usize);
            }
        }
        passed.0.truncate(self.count.div_ceil(64));
    }
}
