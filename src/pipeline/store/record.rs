//! A record: what tagging reads of a word.

use std::ops::Range;

use super::classes::{Class, ClassId, PackedReading, ReadingRun};
use super::form_table::FormKey;
use super::texts::{FirstText, Text};
use super::values::{ClassValues, FormValues, function};
use super::{Entries, EntryId};
use crate::base::bits::lowest;
use crate::lookup::Lookup;
use crate::lookup::class::{TextIndex, Traits};
use crate::lookup::entry::Setting;
use crate::pack::tagset::Category;
use crate::pack::template::Value;

/// The part of a record that is the word's own, in one line of the processor's cache. It repeats what the stages ask of
/// the class most often.
#[repr(align(64))]
pub struct Head {
    pub key: FormKey,
    values: FormValues,
    class: ClassId,
    readings: ReadingRun,
    texts: FirstText,
    /// Where the words of its split start in the store's list of those, and how many they are.
    first_part: u32,
    parts: u8,
    /// [`Setting::code`].
    setting: u16,
    function: u16,
    traits: Traits,
    is_emphasis_mark: bool,
}

const _: () = assert!(size_of::<Head>() == 64);

impl Head {
    pub fn new(
        lookup: &Lookup,
        (form, setting): (&str, Setting),
        (id, class): (ClassId, &Class),
        texts: FirstText,
        parts: Range<usize>,
        values: FormValues,
    ) -> Self {
        let is_mark = |c| lookup.lexicon.typing.emphasis_marks.contains(c);
        Self {
            key: FormKey::new(form, setting),
            values,
            class: id,
            readings: class.readings,
            texts,
            first_part: parts.start as u32,
            parts: parts.len() as u8,
            setting: setting.code(),
            function: function::of_form(form, class.leads_on),
            traits: class.traits,
            is_emphasis_mark: !form.starts_with(char::is_alphanumeric) && form.chars().all(is_mark),
        }
    }
}

/// A view of one word of a store.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    store: &'a Entries,
    head: &'a Head,
}

impl<'a> Record<'a> {
    #[inline]
    pub(super) fn new(store: &'a Entries, head: &'a Head) -> Self {
        Self { store, head }
    }

    /// From 1 to 64, the likeliest first, with those of one category together.
    #[inline]
    pub fn readings(self) -> &'a [PackedReading] {
        self.store.classes.readings(self.head.readings)
    }

    /// A mask with a bit for each reading.
    #[inline]
    pub fn all(self) -> u64 {
        lowest(self.head.readings.count.into())
    }

    #[inline(always)]
    pub fn reading(self, index: usize) -> &'a PackedReading {
        self.store.classes.reading(self.head.readings, index)
    }

    /// The first of the readings in `mask`, which must not be empty.
    #[inline(always)]
    pub fn best(self, mask: u64) -> &'a PackedReading {
        self.reading(mask.trailing_zeros() as usize)
    }

    pub fn of_category(self, category: Category) -> u64 {
        self.readings().iter().find(|reading| reading.category == category).map_or(0, PackedReading::same_category)
    }

    #[inline(always)]
    pub fn text(self, index: TextIndex) -> Text<'a> {
        self.store.texts.get(self.head.texts, index)
    }

    /// Its form, and then its other spellings, its lemmas and the words of its split.
    #[inline]
    pub fn texts(self) -> impl Iterator<Item = Text<'a>> {
        (0..self.store.classes[self.head.class].texts).map(move |index| self.text(TextIndex(index)))
    }

    #[inline]
    pub fn class(self) -> ClassId {
        self.head.class
    }

    #[inline]
    pub fn form(self) -> Text<'a> {
        self.text(TextIndex(0))
    }

    #[inline(always)]
    pub fn lemma(self, reading: &PackedReading) -> Text<'a> {
        self.text(reading.lemma)
    }

    #[inline(always)]
    pub fn lemma_value(self, reading: &PackedReading) -> Value {
        self.store.texts.value(self.head.texts, reading.lemma)
    }

    /// The values of the attributes that depend on the word alone.
    #[inline(always)]
    pub fn values(self) -> (&'a FormValues, &'a ClassValues) {
        (&self.head.values, &self.store.classes[self.head.class].values)
    }

    /// What its form adds to the function of any of its readings.
    #[inline]
    pub fn function(self) -> u16 {
        self.head.function
    }

    #[inline]
    pub fn has(self, traits: Traits) -> bool {
        self.head.traits.intersects(traits)
    }

    /// Starts to fetch what the later stages will read of it.
    #[inline(always)]
    pub fn prefetch(self) {
        self.store.classes.prefetch(self.head.class, self.head.readings);
        self.store.texts.prefetch(self.head.texts);
    }

    /// Starts to fetch its letters.
    #[inline(always)]
    pub fn prefetch_text(self, index: TextIndex) {
        self.store.texts.prefetch_letters(self.head.texts, index);
    }

    /// Whether it is made of the marks that writers put around a word to stress it.
    #[inline]
    pub fn is_emphasis_mark(self) -> bool {
        self.head.is_emphasis_mark
    }

    #[inline]
    pub fn may_split(self) -> bool {
        self.head.parts > 0
    }

    /// The words of its split.
    #[inline]
    pub fn parts(self) -> &'a [EntryId] {
        &self.store.parts[self.head.first_part as usize..][..self.head.parts.into()]
    }

    pub fn setting(self) -> Setting {
        Setting::from_code(self.head.setting)
    }
}
