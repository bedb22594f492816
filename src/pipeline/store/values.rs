//! The values of attributes, as hashes. Those of a tag are worked out once, and those of a word go in its record.

use hashbrown::HashMap;

use crate::base::bits::ones;

use crate::base::text;
use crate::lookup::entry::{Case, Entry, Reading, Role};
use crate::lookup::shape::{self, Shape};
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::{Category, TagId, Tagset, feature};
use crate::pack::template::{Attribute, Value, value_hash};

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
            seen: ["0", "1", "2-3", "4-15", "4-15", "16-63", "16-63", "many"].map(|name| self.of(name)),
            roles: ["free", "contracted", "host", "enclitic"].map(|name| self.of(name)),
        };
        for (id, tag) in (0..=u16::MAX).map(TagId).zip(&tagset.tags).skip(self.tags.len()) {
            let values = TagValues {
                category: self.of(tagset.name(tag.category)),
                feats: self.of(&tag.feats),
                agreement: ["Gender", "Number", "Person"].map(|name| self.of(feature(&tag.feats, name).unwrap_or("?"))),
                function: function(tagset, id),
                is_name: tagset.upos(tag.category) == "PROPN",
            };
            self.tags.push(values);
        }
    }

    #[inline]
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

    /// The values of the attributes that depend on the word alone.
    pub fn fixed(&mut self, tagset: &Tagset, entry: &Entry) -> [Value; Attribute::FIXED] {
        let (word, likeliest) = (word(entry), &entry.readings[0]);
        std::array::from_fn(|at| match Attribute::ALL[at] {
            Attribute::Word => self.of(&word),
            Attribute::Class => self.of_set(tagset, entry.categories(entry.mask(|r| !r.has(Marks::STRAY)) | 1)),
            Attribute::Likely => {
                let doubt = if likeliest.has(Marks::USUAL) { "" } else { "?" };
                let parts = u64::from(likeliest.category.0) << 1 | doubt.len() as u64;
                self.composed(Attribute::Likely, parts, || format!("{}{doubt}", tagset.name(likeliest.category)))
            }
            Attribute::Seen => self.constants.seen[(entry.seen * 2).max(1).ilog2().min(7) as usize],
            Attribute::Shape => self.of(&shape(entry)),
            Attribute::Role => match entry.setting.role {
                Role::Token | Role::Word => self.constants.roles[0],
                Role::Contracted => self.constants.roles[1],
                Role::Host(_) => self.constants.roles[2],
                Role::Enclitic => self.constants.roles[3],
            },
            Attribute::Suffix1 => self.of(text::suffix(&word, 1)),
            Attribute::Suffix2 => self.of(text::suffix(&word, 2)),
            Attribute::Suffix3 => self.of(text::suffix(&word, 3)),
            Attribute::Suffix4 => self.of(text::suffix(&word, 4)),
            Attribute::Prefix => self.of(text::prefix(&word, 3)),
            Attribute::Common => self.common(tagset, entry),
            _ => self.inflection(tagset, entry),
        })
    }

    pub fn form_function(&self, tagset: &Tagset, entry: &Entry) -> u16 {
        use function::*;
        let (form, likeliest) = (&*entry.form, &entry.readings[0]);
        let leads_on = self.tags[likeliest.tag.index()].function & (PREPOSITION | COORDINATOR | SUBORDINATOR) != 0
            || tagset.upos(likeliest.category) == "DET"
            || likeliest.category == Category::FUSED
            || matches!(form, "," | "(" | "«" | "“");
        let functions = [
            (QUOTE, form.len() <= 3 && form.starts_with(['«', '»', '"', '“', '”', '\''])),
            (COMMA, form == ","),
            (COLON, form == ":"),
            (OPENER, text::is_capitalised(form) || form.starts_with(['«', '“'])),
            (CLOSER, !leads_on),
        ];
        functions.into_iter().fold(0, |all, (function, has)| if has { all | function } else { all })
    }

    fn listed_names(&self, entry: &Entry) -> u64 {
        entry.mask(|reading| self.tags[reading.tag.index()].is_name && !reading.has(Marks::GUESSED))
    }

    /// What the word is when it is no name: its likeliest other category, and how often it is seen in lower case.
    fn common(&mut self, tagset: &Tagset, entry: &Entry) -> Value {
        let found = entry
            .readings
            .iter()
            .find(|r| !self.tags[r.tag.index()].is_name && !r.has(Marks::GUESSED))
            .map(|r| r.category);
        let name = if self.listed_names(entry) == 0 { "" } else { "/name" };
        let often = (entry.seen_lower * 7 + 1).ilog(8).min(3);
        let parts = u64::from(found.map_or(0, |category| category.0)) << 16 | u64::from(often) << 8 | name.len() as u64;
        self.composed(Attribute::Common, parts, || {
            let often = ["never", "seldom", "sometimes", "often"][often as usize];
            format!("{}/{often}{name}", found.map_or("", |category| tagset.name(category)))
        })
    }

    /// The genders and numbers that the word has as a listed name, or else as a common word, whatever it is here.
    fn inflection(&mut self, tagset: &Tagset, entry: &Entry) -> Value {
        let tag = |reading: &Reading| &self.tags[reading.tag.index()];
        let readings = match self.listed_names(entry) {
            0 => entry.mask(|reading| !tag(reading).is_name && tag(reading).agreement[0] != self.constants.unsure),
            listed => listed,
        };
        let parts = ones(readings).fold(0u64, |parts, at| {
            (parts.rotate_left(17) ^ u64::from(tag(&entry.readings[at]).feats)).wrapping_mul(3)
        });
        self.composed(Attribute::Inflection, parts, || {
            let feats = ones(readings).map(|at| &tagset.tag(entry.readings[at].tag).feats);
            let mut values: Vec<_> =
                feats.flat_map(|feats| ["Gender", "Number"].map(|name| feature(feats, name))).flatten().collect();
            values.sort_unstable();
            values.dedup();
            values.join("+")
        })
    }
}

/// The word as it would be spelled with its accents; the likely spellings joined by `|` if there are several.
fn word(entry: &Entry) -> std::borrow::Cow<'_, str> {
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

fn shape(entry: &Entry) -> String {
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
    let mark = [b'-', b'.'].into_iter().find(|&mark| form.bytes().any(|byte| byte == mark)).map(char::from);
    (if entry.setting.initial { "^" } else { "" }).chars().chain(shape.chars()).chain(mark).collect()
}
