//! The word classes that a store has met, laid out for the later stages.

use std::ops::Index;

use hashbrown::HashMap;

use super::values::{ClassValues, Values};
use crate::base::bits::lowest;
use crate::base::cpu::prefetch;
use crate::lookup::class::{TextIndex, Traits, WordClass};
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pipeline::growth::Growing;
use crate::pipeline::interner::digest;

#[derive(Clone, Copy)]
pub struct ClassId(u32);

impl ClassId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Where the readings of a class are.
#[repr(C, packed)]
#[derive(Clone, Copy)]
pub struct ReadingRun {
    start: u32,
    pub count: u8,
}

pub struct Class {
    pub values: ClassValues,
    pub readings: ReadingRun,
    /// How many texts a word of the class has.
    pub texts: u8,
    pub traits: Traits,
    /// Whether its likeliest reading needs a word after it.
    pub leads_on: bool,
}

/// A reading of a class.
#[derive(Clone, Copy)]
pub struct PackedReading {
    pub marks: Marks,
    pub tag: TagId,
    pub category: Category,
    /// The first reading of its category, and how many there are.
    same_category: [u8; 2],
    /// The bands of its category's probability, and of its own within that.
    pub bands: [u8; 2],
    pub lemma: TextIndex,
    pub spelling: TextIndex,
}

impl PackedReading {
    pub fn has(&self, mark: Marks) -> bool {
        self.marks.intersects(mark)
    }

    /// The readings of its category, as a mask.
    #[inline]
    pub fn same_category(&self) -> u64 {
        lowest(self.same_category[1].into()) << self.same_category[0]
    }

    /// Guessed, derived, restored or listed, from 0.
    #[inline]
    pub fn origin(&self) -> usize {
        const GUESSED: u32 = Marks::GUESSED.bits();
        const { assert!(Marks::DERIVED.bits() == 2 * GUESSED && Marks::RESTORED.bits() == 4 * GUESSED) };
        ((self.marks.bits() / GUESSED) | 8).trailing_zeros() as usize
    }
}

#[derive(Default)]
pub struct Classes {
    /// By the hash of a class's bytes.
    ids: HashMap<u64, ClassId>,
    classes: Vec<Class>,
    readings: Vec<PackedReading>,
}

impl Classes {
    /// The id of `class`, whose bytes these are.
    #[inline]
    pub fn intern(&mut self, bytes: &[u8], class: &WordClass, tagset: &Tagset, values: &mut Values) -> ClassId {
        *self.ids.entry(digest(bytes)).or_insert_with(|| {
            let (start, category) = (self.readings.len(), |tag| tagset.tag(tag).category);
            for run in class.readings().chunk_by(|a, b| category(a.tag()) == category(b.tag())) {
                let same_category = [(self.readings.len() - start) as u8, run.len() as u8];
                self.readings.make_room(run.len()).extend(run.iter().map(|reading| PackedReading {
                    marks: reading.marks(),
                    tag: reading.tag(),
                    category: category(reading.tag()),
                    same_category,
                    bands: reading.bands,
                    lemma: reading.lemma,
                    spelling: reading.spelling,
                }));
            }
            let readings = &self.readings[start..];
            self.classes.make_room(1).push(Class {
                values: values.of_class(tagset, class, readings),
                readings: ReadingRun { start: start as u32, count: readings.len() as u8 },
                texts: class.text_count(),
                traits: class.traits,
                leads_on: values.tags[readings[0].tag.index()].leads_on,
            });
            ClassId(self.classes.len() as u32 - 1)
        })
    }

    #[inline(always)]
    pub fn readings(&self, run: ReadingRun) -> &[PackedReading] {
        &self.readings[run.start as usize..][..run.count.into()]
    }

    /// The reading of a run with this index.
    #[inline(always)]
    pub fn reading(&self, run: ReadingRun, index: usize) -> &PackedReading {
        &self.readings[run.start as usize + index]
    }

    #[inline(always)]
    pub fn prefetch(&self, id: ClassId, run: ReadingRun) {
        prefetch(&self.classes, id.index());
        prefetch(&self.readings, run.start as usize);
    }

    pub fn size(&self) -> usize {
        self.classes.len() * (size_of::<Class>() + 2 * size_of::<(u64, ClassId)>()) + size_of_val(&self.readings[..])
    }

    pub fn clear(&mut self) {
        self.ids.clear();
        self.classes.clear();
        self.readings.clear();
    }
}

impl Index<ClassId> for Classes {
    type Output = Class;

    #[inline]
    fn index(&self, id: ClassId) -> &Class {
        &self.classes[id.index()]
    }
}
