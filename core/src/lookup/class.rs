//! Word classes: all that tagging needs of an entry, less its letters.
//!
//! A class has its lemmas and its other texts as edits of the form, so *gatos* and *livros* can share one: a masculine
//! plural noun whose lemma lacks the last letter. A class is a run of bytes, and equal classes have equal bytes.

use std::borrow::Cow;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::entry::{Case, Entry, Role};
use super::shape::{self, Shape};
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::layer::Edit;
use crate::pack::tagset::{TagId, Tagset};

/// The upper ends of the bands of probability.
const BANDS: [f32; 10] = [0.002, 0.01, 0.03, 0.08, 0.2, 0.4, 0.6, 0.8, 0.92, 0.98];

/// One of a word's texts, by its place among them. The first is the form.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable, Serialize, Deserialize)]
pub struct TextIndex(pub u8);

/// A reading of a class. Its numbers are little-endian, so that a compiled pack is the same on every machine.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ClassReading {
    tag: [u8; 2],
    marks: [u8; 3],
    /// The bands of its category's probability, and of its own probability within the category.
    pub bands: [u8; 2],
    pub lemma: TextIndex,
    pub spelling: TextIndex,
}

impl ClassReading {
    #[inline]
    pub fn tag(&self) -> TagId {
        TagId(u16::from_le_bytes(self.tag))
    }

    #[inline]
    pub fn marks(&self) -> Marks {
        const { assert!(Marks::all().bits() >> 24 == 0) };
        let [low, middle, high] = self.marks;
        Marks::from_bits_retain(u32::from_le_bytes([low, middle, high, 0]))
    }
}

#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Traits(u8);

bitflags::bitflags! {
    impl Traits: u8 {
        /// The lexicon has it as a plain word, so no supplementary dictionary is asked about it.
        const LISTED = 1;
        /// The training text had it more than twice.
        const COMMON = 1 << 1;
        /// A reading has features that its tag lacks.
        const GIVEN_FEATS = 1 << 2;
        /// The token stays one word when no rule decides.
        const RARE_SPLIT = 1 << 3;
        /// See [`Entry::is_nonstandard`].
        const NONSTANDARD = 1 << 4;
    }
}

/// What an edit starts from.
#[derive(Clone, Copy, Serialize, Deserialize)]
enum Base {
    Nothing,
    Form,
    Lower,
    Capitalised,
}

/// A class, read in place from its bytes.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct WordClass<'a> {
    pub traits: Traits,
    /// The band, from 0 to 7, of how often the training text had the word; and from 0 to 3, of how often in lower case.
    pub seen: [u8; 2],
    /// The word that the contextual weights know it as.
    pub word: TextIndex,
    shape: &'a [u8],
    readings: &'a [u8],
    /// A `(TextIndex, Role)` for each word of its split.
    parts: &'a [u8],
    /// A `(Base, Edit)` for each text after the form.
    edits: &'a [u8],
}

impl<'a> WordClass<'a> {
    /// Reads what [`Encoder::encode`] wrote.
    #[inline]
    pub fn decode(bytes: &'a [u8]) -> Self {
        postcard::from_bytes(bytes).unwrap_or_default()
    }

    /// Its capitals and digits, as the contextual weights name them: `Aa`, `9,9`.
    pub fn shape(&self) -> &'a str {
        str::from_utf8(self.shape).unwrap_or_default()
    }

    #[inline]
    pub fn readings(&self) -> &'a [ClassReading] {
        bytemuck::try_cast_slice(self.readings).unwrap_or_default()
    }

    /// The words that the token may be split into.
    #[inline]
    pub fn parts(&self) -> impl Iterator<Item = (TextIndex, Role)> + use<'a> {
        items(self.parts)
    }

    /// How many texts [`Self::spell`] gives.
    pub fn text_count(&self) -> u8 {
        1 + items::<(Base, Edit)>(self.edits).count() as u8
    }

    /// Gives `each` the texts of `form` in order, each in two pieces.
    #[inline]
    pub fn spell(&self, form: &str, mut each: impl FnMut([&str; 2])) {
        each([form, ""]);
        for (base, edit) in items::<(Base, Edit)>(self.edits) {
            let base: Cow<str> = match base {
                Base::Nothing => "".into(),
                Base::Form => form.into(),
                Base::Lower => text::lower(form),
                Base::Capitalised => text::capitalise(&text::lower(form)).into(),
            };
            each(edit.pieces(&base).unwrap_or_default());
        }
    }
}

/// The values that postcard wrote one after another.
fn items<'a, T: Deserialize<'a>>(mut bytes: &'a [u8]) -> impl Iterator<Item = T> {
    std::iter::from_fn(move || {
        let (item, rest) = postcard::take_from_bytes(bytes).ok()?;
        bytes = rest;
        Some(item)
    })
}

fn append(bytes: &mut Vec<u8>, item: &impl Serialize) {
    *bytes = postcard::to_extend(item, std::mem::take(bytes)).unwrap_or_default();
}

/// Turns entries into classes. It keeps its buffers.
#[derive(Default)]
pub struct Encoder {
    readings: Vec<u8>,
    parts: Vec<u8>,
    edits: Vec<u8>,
    class: Vec<u8>,
}

impl Encoder {
    /// The bytes of the class of `entry`.
    pub fn encode(&mut self, entry: &Entry, tagset: &Tagset) -> &[u8] {
        let Self { readings, parts, edits, class } = self;
        [&mut *readings, parts, edits, class].into_iter().for_each(Vec::clear);
        let (word, lower) = (word(entry), text::lower(&entry.form));
        let mut texts = Vec::with_capacity(8);
        texts.push(&*entry.form);
        let mut index = |text| {
            let at = texts.iter().position(|&known| known == text).unwrap_or(texts.len());
            if at == texts.len() {
                texts.push(text);
                append(edits, &shortest_edit(&entry.form, &lower, text));
            }
            TextIndex(at as u8)
        };
        for reading in &entry.readings {
            let [low, middle, high, _] = reading.marks.bits().to_le_bytes();
            readings.extend_from_slice(bytemuck::bytes_of(&ClassReading {
                tag: reading.tag.0.to_le_bytes(),
                marks: [low, middle, high],
                bands: [reading.share, reading.weight].map(|p| BANDS.iter().filter(|&&end| end <= p).count() as u8),
                lemma: index(&reading.lemma),
                spelling: index(&reading.spelling),
            }));
        }
        for (form, role) in entry.split.iter().flat_map(|split| &split.words) {
            append(parts, &(index(form), role));
        }
        let seen = [(entry.seen * 2).max(1).ilog2().min(7), (entry.seen_lower * 7 + 1).ilog(8).min(3)];
        // The weights do not tell 4 sightings from 15, or 16 from 63.
        let seen = [[0, 1, 2, 3, 3, 5, 5, 7][seen[0] as usize], seen[1] as u8];
        let (traits, word, shape) = (traits(entry, tagset), index(&word), shape_name(entry));
        append(class, &WordClass { traits, seen, word, shape: shape.as_bytes(), readings, parts, edits });
        class
    }
}

/// The edit that makes `text` and adds the fewest letters.
fn shortest_edit<'a>(form: &str, lower: &str, text: &'a str) -> (Base, Edit<'a>) {
    let mut best = (Base::Nothing, Edit { strip: 0, add: text.as_bytes() });
    let mut consider = |base, from: &str| {
        let edit = Edit::between(from, text);
        if edit.add.len() < best.1.add.len() {
            best = (base, edit);
        }
    };
    consider(Base::Form, form);
    if lower != form {
        consider(Base::Lower, lower);
    }
    if text::is_capitalised(text) {
        consider(Base::Capitalised, &text::capitalise(lower));
    }
    best
}

fn traits(entry: &Entry, tagset: &Tagset) -> Traits {
    let mut readings = entry.readings.iter();
    let is_listed =
        readings.any(|r| !r.has(Marks::GUESSED | Marks::DERIVED | Marks::RESPELT) && !tagset.is_name(r.tag));
    let traits = [
        (Traits::LISTED, is_listed && !entry.form.contains('-')),
        (Traits::COMMON, entry.seen > 2),
        (Traits::GIVEN_FEATS, entry.readings.iter().any(|reading| reading.given_feats.is_some())),
        (Traits::RARE_SPLIT, entry.split.as_ref().is_some_and(|split| split.rare)),
        (Traits::NONSTANDARD, entry.is_nonstandard()),
    ];
    traits.into_iter().filter(|found| found.1).map(|found| found.0).collect()
}

/// The word as it would be spelled with its accents; the likely spellings joined by `|` if there are several.
fn word(entry: &Entry) -> Cow<'_, str> {
    if !entry.readings.iter().any(|reading| reading.has(Marks::RESTORED | Marks::RESPELT))
        || matches!(entry.setting.role, Role::Host(_))
    {
        return (*entry.key).into();
    }
    let likely = entry
        .leaders(entry.all())
        .map(|at| &entry.readings[at])
        .filter(|r| r.has(Marks::LIKELIEST) || !r.has(Marks::RARE))
        .filter(|r| r.has(Marks::LIKELIEST) || !r.has(Marks::GUESSED) || !entry.readings[0].has(Marks::RESPELT));
    let mut spellings: Vec<&str> = likely.map(|reading| &*reading.spelling).collect();
    spellings.sort_unstable();
    spellings.dedup();
    spellings.join("|").into()
}

fn shape_name(entry: &Entry) -> String {
    let form = text::prefix(&entry.form, 24);
    let shape = match entry.shape {
        Shape::Number if form.len() == 4 && form.bytes().all(|b| b.is_ascii_digit()) => return "9999".into(),
        Shape::Number => return shape::digit_pattern(form),
        Shape::Code | Shape::Hashtag => {
            let class = |c: char| match c {
                _ if c.is_numeric() => '9',
                _ if c.is_uppercase() => 'A',
                _ if c.is_alphabetic() => 'a',
                _ => c,
            };
            let mut classes: Vec<_> = form.chars().map(class).collect();
            classes.dedup();
            return classes.into_iter().take(5).collect();
        }
        Shape::Word if entry.setting.case == Case::Upper => "shouted",
        Shape::Word if entry.setting.case == Case::Lower && entry.readings.iter().any(|r| r.has(Marks::LOWERED)) => {
            "lowered"
        }
        Shape::Word if text::is_upper(form) && form.chars().count() > 1 => "AA",
        Shape::Word if text::is_capitalised(form) => "Aa",
        Shape::Word => "aa",
        other => return other.entry().into(),
    };
    let mark = ["-", "."].into_iter().find(|mark| form.as_bytes().contains(&mark.as_bytes()[0]));
    [if entry.setting.initial { "^" } else { "" }, shape, mark.unwrap_or("")].concat()
}
