//! A record: what tagging needs of an entry, in one run of bytes, since memory is what tagging waits for.
//!
//! It is a [`Head`], a [`PackedReading`] for each reading, and then texts, each after a number: twice its length, and one more if
//! it is simple. The first text is the form.

use bytemuck::{Pod, Zeroable};

use super::values::Values;
use crate::base::bits::lowest;
use crate::base::text;
use crate::lookup::entry::{Entry, Reading, Setting};
use crate::pack::grammar::condition::Marks;
use crate::pack::table::hash;
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pack::template::{Attribute, Value};

/// The upper ends of the bands of probability.
const BANDS: [f32; 10] = [0.002, 0.01, 0.03, 0.08, 0.2, 0.4, 0.6, 0.8, 0.92, 0.98];

#[repr(C, packed)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Head {
    /// The values of the attributes that depend on the word alone.
    pub attributes: [Value; Attribute::FIXED],
    /// The hash of its folded form, by which a user's dictionary is asked about it.
    pub folded: u64,
    /// Where the words of its split start, in the store's list of those.
    pub first_part: u32,
    /// [`Setting::code`].
    pub setting: u16,
    /// What its form adds to the function of any of its readings.
    pub function: u16,
    pub readings: u8,
    /// How many words it may be split into, or 0.
    pub parts: u8,
    flags: u8,
}

impl Head {
    const COMMON: u8 = 2;
    const GIVEN_FEATS: u8 = 4;
    const RARE_SPLIT: u8 = 8;
    const LISTED: u8 = 1;

    /// Whether the token stays one word when no rule decides.
    pub fn has_rare_split(&self) -> bool {
        self.flags & Self::RARE_SPLIT != 0
    }

    /// Whether the lexicon has it as a plain word, so that no supplementary dictionary is asked.
    pub fn is_listed(&self) -> bool {
        self.flags & Self::LISTED != 0
    }

    /// Whether the training text had the word more than twice.
    pub fn is_common(&self) -> bool {
        self.flags & Self::COMMON != 0
    }

    /// Whether a reading has features that its tag lacks.
    pub fn has_given_feats(&self) -> bool {
        self.flags & Self::GIVEN_FEATS != 0
    }
}

/// A reading.
#[repr(C, packed)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct PackedReading {
    /// The value of its lemma.
    pub lemma: Value,
    /// Where its lemma and its spelling are in the record.
    pub texts: [u32; 2],
    tag: u16,
    pub marks: Marks,
    category: u8,
    /// The first reading of its category, and how many there are.
    fellows: [u8; 2],
    /// The bands of its category's probability, and of its own within that.
    pub bands: [u8; 2],
}

impl PackedReading {
    pub fn tag(&self) -> TagId {
        TagId(self.tag)
    }

    pub fn category(&self) -> Category {
        Category(self.category)
    }

    pub fn has(&self, mark: Marks) -> bool {
        { self.marks }.intersects(mark)
    }

    /// The readings of its category.
    #[inline]
    pub fn fellows(&self) -> u64 {
        lowest(self.fellows[1].into()) << self.fellows[0]
    }

    /// Guessed, derived, restored or listed, from 0.
    #[inline]
    pub fn origin(&self) -> usize {
        const GUESSED: u32 = Marks::GUESSED.bits();
        const { assert!(Marks::DERIVED.bits() == 2 * GUESSED && Marks::RESTORED.bits() == 4 * GUESSED) };
        (({ self.marks }.bits() / GUESSED) | 8).trailing_zeros() as usize
    }
}

/// Bytes that begin with a record.
#[derive(Clone, Copy)]
pub struct Record<'a>(pub &'a [u8]);

impl<'a> Record<'a> {
    #[inline]
    pub fn head(self) -> &'a Head {
        bytemuck::from_bytes(&self.0[..size_of::<Head>()])
    }

    #[inline]
    pub fn readings(self) -> &'a [PackedReading] {
        bytemuck::cast_slice(&self.0[size_of::<Head>()..self.texts()])
    }

    /// The first of the readings in `mask`.
    #[inline]
    pub fn best(self, mask: u64) -> &'a PackedReading {
        let start = size_of::<Head>() + mask.trailing_zeros() as usize * size_of::<PackedReading>();
        bytemuck::from_bytes(&self.0[start..start + size_of::<PackedReading>()])
    }

    pub fn of_category(self, category: Category) -> u64 {
        self.readings().iter().find(|packed| packed.category() == category).map_or(0, PackedReading::fellows)
    }

    #[inline]
    pub fn form(self) -> Text<'a> {
        self.text(self.texts())
    }

    #[inline]
    pub fn lemma(self, packed: &PackedReading) -> Text<'a> {
        self.text(packed.texts[0] as usize)
    }

    #[inline]
    pub fn spelling(self, packed: &PackedReading) -> Text<'a> {
        self.text(packed.texts[1] as usize)
    }

    pub fn setting(self) -> Setting {
        Setting::from_code(self.head().setting)
    }

    #[inline]
    fn texts(self) -> usize {
        size_of::<Head>() + usize::from(self.head().readings) * size_of::<PackedReading>()
    }

    #[inline]
    fn text(self, at: usize) -> Text<'a> {
        let (length, rest) = self.0[at..].split_first_chunk().unwrap_or((&[0; 4], &[]));
        let length = u32::from_le_bytes(*length);
        Text::within(rest, length as usize / 2, length & 1 == 1)
    }
}

/// UTF-8, which the writers need not check again.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub bytes: &'a [u8],
    /// Whether it is known to be one word that any format can take as it is.
    pub is_simple: bool,
    /// The bytes from its start, if it is no longer than this and there are as many.
    padded: Option<&'a [u8; 16]>,
}

impl<'a> Text<'a> {
    /// The first `length` of `bytes`.
    #[inline(always)]
    pub fn within(bytes: &'a [u8], length: usize, is_simple: bool) -> Self {
        Self { bytes: &bytes[..length], is_simple, padded: bytes.first_chunk().filter(|padded| length <= padded.len()) }
    }

    /// Appends it. A copy of a fixed size needs no call and no branch on the length.
    #[inline(always)]
    pub fn put(self, out: &mut Vec<u8>) {
        let Some(padded) = self.padded else { return out.extend_from_slice(self.bytes) };
        let end = out.len() + self.bytes.len();
        out.extend_from_slice(padded);
        out.truncate(end);
    }

    #[inline]
    pub fn new(text: &'a str) -> Self {
        let is_odd = |byte: u8| !matches!(byte, b'!' | b'#'..=b'[' | b']'..=b'~' | 0x80..=0xbf | 0xc3);
        Self::within(text.as_bytes(), text.len(), !text.is_empty() && !text.bytes().any(is_odd))
    }

    pub fn as_str(self) -> &'a str {
        str::from_utf8(self.bytes).unwrap_or_default()
    }
}

/// Appends the record of `entry`.
pub fn write(entry: &Entry, first_part: u32, tagset: &Tagset, values: &mut Values, out: &mut Vec<u8>) {
    values.prepare(tagset);
    let flag = |flag: u8, holds: bool| if holds { flag } else { 0 };
    let is_listed =
        |reading: &Reading| !reading.has(Marks::GUESSED | Marks::DERIVED) && tagset.upos(reading.category) != "PROPN";
    let head = Head {
        attributes: values.fixed(tagset, entry),
        folded: hash(&text::fold(&entry.form)),
        first_part,
        setting: entry.setting.code(),
        function: values.form_function(tagset, entry),
        readings: entry.readings.len() as u8,
        parts: entry.split.as_ref().map_or(0, |split| split.words.len() as u8),
        flags: flag(Head::RARE_SPLIT, entry.split.as_ref().is_some_and(|split| split.rare))
            | flag(Head::LISTED, !entry.form.contains('-') && entry.readings.iter().any(is_listed))
            | flag(Head::COMMON, entry.seen > 2)
            | flag(Head::GIVEN_FEATS, entry.readings.iter().any(|reading| reading.given_feats.is_some())),
    };
    let start = out.len();
    out.extend_from_slice(bytemuck::bytes_of(&head));
    let mut next = out.len();
    out.resize(next + entry.readings.len() * size_of::<PackedReading>(), 0);
    let mut written: Vec<(&str, u32)> = Vec::with_capacity(8);
    let mut place = |text, out: &mut Vec<u8>| {
        written.iter().find(|known| known.0 == text).map(|known| known.1).unwrap_or_else(|| {
            written.push((text, (out.len() - start) as u32));
            out.extend_from_slice(&(2 * text.len() as u32 + u32::from(Text::new(text).is_simple)).to_le_bytes());
            out.extend_from_slice(text.as_bytes());
            written[written.len() - 1].1
        })
    };
    place(&*entry.form, out);
    let (mut first, mut lemma) = (0, ("", 0));
    for fellows in entry.readings.chunk_by(|a, b| a.category == b.category) {
        for reading in fellows {
            if lemma.0.is_empty() || lemma.0 != reading.lemma {
                lemma = (&reading.lemma, values.of(&reading.lemma));
            }
            let packed = PackedReading {
                lemma: lemma.1,
                texts: [place(&reading.lemma, out), place(&reading.spelling, out)],
                tag: reading.tag.0,
                marks: reading.marks,
                category: reading.category.0,
                fellows: [first, fellows.len() as u8],
                bands: [reading.share, reading.weight].map(|p| BANDS.iter().filter(|&&end| end <= p).count() as u8),
            };
            out[next..next + size_of::<PackedReading>()].copy_from_slice(bytemuck::bytes_of(&packed));
            next += size_of::<PackedReading>();
        }
        first += fellows.len() as u8;
    }
}
