//! A word with all its readings.

use super::shape::Shape;
use crate::base::bits::ones;
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::{Category, TagId, Tagset};

/// What a sentence shows about its writer's use of accents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Accents {
    #[default]
    Present,
    /// There are none, but no word is known to lack one.
    Absent,
    /// There are none, and some word lacks one.
    Stripped,
    /// There are some, but a word lacks one or is not in the standard spelling.
    Mixed,
}

/// What a sentence shows about its writer's use of capitals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Case {
    #[default]
    Mixed,
    /// It has only capitals.
    Upper,
    /// It has none.
    Lower,
}

/// A word's place in its token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub enum Role {
    /// A whole token, which may be several words.
    #[default]
    Token,
    /// A whole token that is known to be one word.
    Word,
    Contracted,
    /// A verb before a clitic of this group.
    Host(u8),
    Enclitic,
}

/// All that a word's readings depend on, besides its form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Setting {
    pub accents: Accents,
    pub case: Case,
    pub initial: bool,
    pub role: Role,
}

impl Setting {
    /// Whether words may well lack their accents.
    #[inline]
    pub fn is_bare(self) -> bool {
        matches!(self.accents, Accents::Absent | Accents::Stripped)
    }

    /// Whether a capital here is the word's own, and not the sentence's.
    pub fn is_inside(self) -> bool {
        !self.initial && self.case != Case::Upper
    }

    /// The setting in 14 bits.
    #[inline]
    pub fn code(self) -> u16 {
        let role = match self.role {
            Role::Token => 0,
            Role::Word => 1,
            Role::Contracted => 2,
            Role::Enclitic => 3,
            Role::Host(group) => 4 + u16::from(group),
        };
        role << 5 | (self.accents as u16) << 3 | (self.case as u16) << 1 | u16::from(self.initial)
    }

    #[inline]
    pub fn from_code(code: u16) -> Self {
        let role = match code >> 5 {
            0 => Role::Token,
            1 => Role::Word,
            2 => Role::Contracted,
            3 => Role::Enclitic,
            host => Role::Host((host - 4) as u8),
        };
        let accents =
            [Accents::Present, Accents::Absent, Accents::Stripped, Accents::Mixed][usize::from(code >> 3 & 3)];
        let case = [Case::Mixed, Case::Upper, Case::Lower][usize::from(code >> 1 & 3) % 3];
        Self { accents, case, initial: code & 1 != 0, role }
    }
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub lemma: String,
    /// The form in lower case, as this reading would spell it on its own.
    pub spelling: String,
    pub tag: TagId,
    pub category: Category,
    pub marks: Marks,
    /// The probability of its category, from the word alone.
    pub share: f32,
    /// Its probability among the readings of its category.
    pub weight: f32,
    /// The derivation that made it, and the words that it comes from.
    pub derivation: Option<(usize, Vec<String>)>,
    /// Features given in the input that no tag has.
    pub given_feats: Option<String>,
}

impl Reading {
    /// The category and the probabilities are set when the entry is finished.
    pub fn new(word: WordForm, marks: Marks) -> Self {
        let spelling = if crate::base::text::has_capital(&word.form) { word.form.to_lowercase() } else { word.form };
        let (lemma, tag) = (word.lemma, word.tag);
        Self {
            lemma,
            spelling,
            tag,
            category: Category::FUSED,
            marks,
            share: 1.0,
            weight: 1.0,
            derivation: None,
            given_feats: None,
        }
    }

    /// Itself as the tests of rules see it.
    pub fn subject<'a>(&'a self, tagset: &'a Tagset) -> Subject<'a> {
        Subject::new(tagset.tag(self.tag), &self.spelling, &self.lemma, self.marks)
    }

    pub fn has(&self, mark: Marks) -> bool {
        self.marks.intersects(mark)
    }
}

/// The words that a token may be split into.
#[derive(Clone, Debug)]
pub struct Split {
    pub words: Vec<(String, Role)>,
    /// Whether the token stays one word when no rule decides.
    pub rare: bool,
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// The form, normalised.
    pub form: String,
    /// The form in lower case, or the entry of its shape where each token is too rare to count.
    pub key: String,
    pub setting: Setting,
    pub shape: Shape,
    /// From 1 to 64, the likeliest first, with those of one category together. A split is the one that is `FUSED`.
    pub readings: Vec<Reading>,
    pub split: Option<Split>,
    /// How many times the training text had the word.
    pub seen: u32,
    /// How many times it had it in lower case.
    pub seen_lower: u32,
}

impl Entry {
    /// A mask with a bit for each reading.
    pub fn all(&self) -> u64 {
        crate::base::bits::lowest(self.readings.len())
    }

    /// The readings that pass `test`, as a mask.
    pub fn mask(&self, test: impl Fn(&Reading) -> bool) -> u64 {
        self.readings.iter().enumerate().fold(0, |mask, (at, reading)| mask | u64::from(test(reading)) << at)
    }

    /// Its readings as one word, without that of its split.
    pub fn unsplit(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().filter(|reading| reading.category != Category::FUSED)
    }

    pub fn of_category(&self, category: Category) -> u64 {
        self.mask(|reading| reading.category == category)
    }

    /// The set of categories of the readings in `mask`.
    pub fn categories(&self, mask: u64) -> u64 {
        ones(mask).fold(0, |set, at| set | self.readings[at].category.bit())
    }

    /// The likeliest reading in `mask`, which must not be empty.
    pub fn best(&self, mask: u64) -> &Reading {
        &self.readings[mask.trailing_zeros() as usize]
    }

    /// The index of the likeliest reading in `mask` of each category, in order.
    pub fn leaders(&self, mask: u64) -> impl Iterator<Item = usize> + '_ {
        let mut last = None;
        ones(mask).filter(move |&at| last.replace(self.readings[at].category) != Some(self.readings[at].category))
    }

    /// Whether the word exists only with accents that it lacks, or in another spelling: its writer is not careful.
    pub fn is_nonstandard(&self) -> bool {
        let mut known = self.readings.iter().filter(|reading| !reading.has(Marks::GUESSED | Marks::LOWERED)).peekable();
        known.peek().is_some() && known.all(|reading| reading.has(Marks::RESTORED | Marks::RESPELT))
    }
}
