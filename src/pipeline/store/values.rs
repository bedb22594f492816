//! The values of attributes, as hashes. Those of a tag, of a class and of a word are each worked out once.

use hashbrown::HashMap;

use super::{PackedReading, Text};
use crate::base::text;
use crate::lookup::class::WordClass;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::{Category, TagId, Tagset, feature};
use crate::pack::template::{Attribute, Value, member_hash, suffix_hashes, value_hash};

/// The values of a word's attributes that depend on more than its class, in the order of [`Attribute`].
pub type FormValues = [Value; Attribute::OF_FORM];
/// Those of the attributes that follow, which depend on its class alone.
pub type ClassValues = [Value; Attribute::FIXED - Attribute::OF_FORM];

/// What a reading does in a sentence, as far as the places of templates care; and what else they ask of a word.
/// These are plain integers, since a sentence's are searched as the lanes of a vector.
pub mod function {
    pub const NOUN: u16 = 1;
    pub const PRONOUN: u16 = 1 << 1;
    pub const CLITIC: u16 = 1 << 2;
    pub const MODIFIER: u16 = 1 << 3;
    pub const FINITE: u16 = 1 << 4;
    pub const NON_FINITE: u16 = 1 << 5;
    pub const PARTICIPLE: u16 = 1 << 6;
    pub const ADVERB: u16 = 1 << 7;
    pub const PREPOSITION: u16 = 1 << 8;
    pub const COORDINATOR: u16 = 1 << 9;
    pub const SUBORDINATOR: u16 = 1 << 10;
    /// A quote says nothing of its neighbours.
    pub const QUOTE: u16 = 1 << 11;
    pub const COMMA: u16 = 1 << 12;
    pub const COLON: u16 = 1 << 13;
    /// It could be the first word of a sentence, or the last of a headline.
    pub const OPENER: u16 = 1 << 14;
    pub const CLOSER: u16 = 1 << 15;

    /// What a form adds to the function of any of its readings. If `leads_on`, its likeliest needs a word after it.
    pub fn of_form(form: &str, leads_on: bool) -> u16 {
        let functions = [
            (QUOTE, form.len() <= 3 && form.starts_with(['«', '»', '"', '“', '”', '\''])),
            (COMMA, form == ","),
            (COLON, form == ":"),
            (OPENER, crate::base::text::is_capitalised(form) || form.starts_with(['«', '“'])),
            (CLOSER, !leads_on && !matches!(form, "," | "(" | "«" | "“")),
        ];
        functions.into_iter().fold(0, |all, (function, has)| if has { all | function } else { all })
    }
}

fn function(tagset: &Tagset, id: TagId) -> u16 {
    let has = |name, values: &[&str]| feature(&tagset.tag(id).feats, name).is_some_and(|value| values.contains(&value));
    match tagset.upos_of(id) {
        "NOUN" | "PROPN" => function::NOUN,
        "PRON" if has("Case", &["Acc", "Dat"]) => function::CLITIC,
        "PRON" if has("PronType", &["Rel"]) => function::SUBORDINATOR,
        "PRON" => function::PRONOUN,
        "ADJ" | "DET" | "NUM" => function::MODIFIER,
        "VERB" | "AUX" if has("VerbForm", &["Part"]) => function::PARTICIPLE,
        "VERB" | "AUX" if has("VerbForm", &["Inf", "Ger", "Conv"]) => function::NON_FINITE,
        "VERB" | "AUX" => function::FINITE,
        "ADV" => function::ADVERB,
        "ADP" => function::PREPOSITION,
        "CCONJ" => function::COORDINATOR,
        "SCONJ" => function::SUBORDINATOR,
        _ => 0,
    }
}

/// The values of the attributes that have only a few.
#[derive(Default)]
pub struct Constants {
    pub none: Value,
    pub unsure: Value,
    pub shares: [Value; 11],
    pub origins: [Value; 4],
    pub agreements: [Value; 9],
    pub distances: [Value; 14],
    pub accents: [Value; 4],
    pub openings: [Value; 2],
    pub verbs: [Value; 3],
    seen: [Value; 8],
    roles: [Value; 4],
}

#[derive(Clone, Copy, Debug)]
pub struct TagValues {
    pub category: Value,
    pub feats: Value,
    /// Gender, number and person; `unsure` where the tag lacks one.
    pub agreement: [Value; 3],
    pub function: u16,
    /// Whether a word with this tag needs another after it.
    pub leads_on: bool,
    is_name: bool,
}

#[derive(Default)]
pub struct Values {
    /// If present, it collects the text of each value.
    pub names: Option<HashMap<Value, String>>,
    pub constants: Constants,
    pub tags: Vec<TagValues>,
    /// Values whose text is slow to put together, by attribute and by what the text is made from.
    composed: HashMap<(u8, u64), Value>,
}

impl Values {
    /// Values whose text can be had back.
    pub fn named() -> Self {
        Self { names: Some(HashMap::new()), ..Self::default() }
    }

    pub fn name(&self, value: Value) -> &str {
        self.names.as_ref().and_then(|names| names.get(&value)).map_or("", String::as_str)
    }

    /// Works out the constants and the values of tags, if that is still to do.
    #[inline]
    pub fn prepare(&mut self, tagset: &Tagset) {
        if self.tags.len() < tagset.tags.len() {
            self.add_tags(tagset);
        }
    }

    fn add_tags(&mut self, tagset: &Tagset) {
        self.constants = Constants {
            none: self.of("none"),
            unsure: self.of("?"),
            shares: ["<0.2%", "<1%", "<3%", "<8%", "<20%", "<40%", "<60%", "<80%", "<92%", "<98%", "sure"]
                .map(|name| self.of(name)),
            origins: ["guessed", "derived", "restored", "listed"].map(|name| self.of(name)),
            agreements: ["??", "?x", "?=", "x?", "xx", "x=", "=?", "=x", "=="].map(|name| self.of(name)),
            distances: std::array::from_fn(|words| match words {
                0..4 => self.of(&words.to_string()),
                4..7 => self.of("4-6"),
                7..13 => self.of("7-12"),
                _ => self.of("far"),
            }),
            accents: ["present", "absent", "stripped", "mixed"].map(|name| self.of(name)),
            openings: ["sentence", "paragraph"].map(|name| self.of(name)),
            verbs: ["none", "one", "more"].map(|name| self.of(name)),
            seen: ["0", "1", "2-3", "4-15", "4-15", "16-63", "16-63", "many"].map(|name| self.of(name)),
            roles: ["free", "contracted", "host", "enclitic"].map(|name| self.of(name)),
        };
        for (id, tag) in (0..=u16::MAX).map(TagId).zip(&tagset.tags).skip(self.tags.len()) {
            let function = function(tagset, id);
            let values = TagValues {
                category: self.of(tagset.name(tag.category)),
                feats: self.of(&tag.feats),
                agreement: ["Gender", "Number", "Person"].map(|name| self.of(feature(&tag.feats, name).unwrap_or("?"))),
                function,
                leads_on: function & (function::PREPOSITION | function::COORDINATOR | function::SUBORDINATOR) != 0
                    || tagset.upos(tag.category) == "DET"
                    || tag.category == Category::FUSED,
                is_name: tagset.is_name(id),
            };
            self.tags.push(values);
        }
    }

    /// The value of a text, which [`Text::is_simple`] may say has no space.
    #[inline]
    pub fn of_text(&mut self, text: Text) -> Value {
        if self.is_plain(text) { member_hash(text.as_str().as_bytes()) } else { self.of(text.as_str()) }
    }

    /// Whether a text and its parts need only be hashed.
    #[inline]
    fn is_plain(&self, text: Text) -> bool {
        text.is_simple && self.names.is_none()
    }

    pub fn of(&mut self, text: &str) -> Value {
        // The weights file cannot hold a space or an empty value.
        let may_be_spaced = text.bytes().any(|byte| matches!(byte, 0..=b' ' | 0xc2 | 0xe1..=0xe3));
        if text.is_empty() || (may_be_spaced && text.contains(char::is_whitespace)) {
            return self.of(&format!("{}_", text.replace(char::is_whitespace, "_")));
        }
        let value = value_hash(text);
        if let Some(names) = &mut self.names {
            names.entry(value).or_insert_with(|| text.to_owned());
        }
        value
    }

    #[inline]
    fn composed(&mut self, attribute: Attribute, parts: u64, text: impl FnOnce() -> String) -> Value {
        if let Some(&value) = self.composed.get(&(attribute as u8, parts)) {
            return value;
        }
        let value = self.of(&text());
        *self.composed.entry((attribute as u8, parts)).or_insert(value)
    }

    #[inline]
    pub fn of_set(&mut self, tagset: &Tagset, categories: u64) -> Value {
        self.composed(Attribute::Class, categories, || tagset.names(categories, "+"))
    }

    /// The values of a word that the weights know as `word`.
    #[inline]
    pub fn of_form(&mut self, word: Text) -> FormValues {
        let (text, prefix) = (word.as_str(), text::prefix(word.as_str(), 3));
        let ([one, two, three, four], prefix) = match self.is_plain(word) {
            true => (suffix_hashes(text), member_hash(prefix.as_bytes())),
            false => ([1, 2, 3, 4].map(|letters| self.of(text::suffix(text, letters))), self.of(prefix)),
        };
        [self.of_text(word), one, two, three, four, prefix]
    }

    /// The values of a class, whose readings these are.
    pub fn of_class(&mut self, tagset: &Tagset, class: &WordClass, readings: &[PackedReading]) -> ClassValues {
        let likeliest = readings[0].category;
        let real = readings.iter().filter(|reading| !reading.has(Marks::STRAY));
        let categories = real.fold(likeliest.bit(), |set, reading| set | reading.category.bit());
        let doubt = if readings[0].has(Marks::USUAL) { "" } else { "?" };
        let role = [Marks::CONTRACTED, Marks::HOST, Marks::ENCLITIC].iter().position(|&mark| readings[0].has(mark));
        let likely = u64::from(likeliest.0) << 1 | doubt.len() as u64;
        [
            self.of_set(tagset, categories),
            self.constants.roles[role.map_or(0, |role| 1 + role)],
            self.composed(Attribute::Likely, likely, || format!("{}{doubt}", tagset.name(likeliest))),
            self.constants.seen[usize::from(class.seen[0]) % 8],
            self.of(class.shape()),
            self.common(tagset, readings, class.seen[1]),
            self.inflection(tagset, readings),
        ]
    }

    fn is_listed_name(&self, reading: &PackedReading) -> bool {
        self.tags[reading.tag.index()].is_name && !reading.has(Marks::GUESSED)
    }

    /// What the word is when it is no name: its likeliest other category, and how often it is seen in lower case.
    fn common(&mut self, tagset: &Tagset, readings: &[PackedReading], often: u8) -> Value {
        let is_common =
            |reading: &&PackedReading| !self.tags[reading.tag.index()].is_name && !reading.has(Marks::GUESSED);
        let found = readings.iter().find(is_common).map(|reading| reading.category);
        let name = if readings.iter().any(|reading| self.is_listed_name(reading)) { "/name" } else { "" };
        let parts = u64::from(found.map_or(0, |category| category.0)) << 16 | u64::from(often) << 8 | name.len() as u64;
        self.composed(Attribute::Common, parts, || {
            let often = ["never", "seldom", "sometimes", "often"][usize::from(often) % 4];
            format!("{}/{often}{name}", found.map_or("", |category| tagset.name(category)))
        })
    }

    /// The genders and numbers that the word has as a listed name, or else as a common word, whatever it is here.
    fn inflection(&mut self, tagset: &Tagset, readings: &[PackedReading]) -> Value {
        let is_name = readings.iter().any(|reading| self.is_listed_name(reading));
        let counts = |reading: &PackedReading| match &self.tags[reading.tag.index()] {
            _ if is_name => self.is_listed_name(reading),
            tag => !tag.is_name && tag.agreement[0] != self.constants.unsure,
        };
        let counted = (0..).zip(readings).fold(0u64, |mask, (at, reading)| mask | u64::from(counts(reading)) << at);
        let tags = || crate::base::bits::ones(counted).map(|at| readings[at].tag);
        let mix =
            |parts: u64, tag: TagId| (parts.rotate_left(17) ^ u64::from(self.tags[tag.index()].feats)).wrapping_mul(3);
        self.composed(Attribute::Inflection, tags().fold(0, mix), || {
            let values = tags().flat_map(|tag| ["Gender", "Number"].map(|name| feature(&tagset.tag(tag).feats, name)));
            let mut values: Vec<_> = values.flatten().collect();
            values.sort_unstable();
            values.dedup();
            values.join("+")
        })
    }
}
