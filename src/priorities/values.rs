//! The values of attributes, as hashes. What depends on a word alone, or on a tag alone, is worked out once.

use hashbrown::HashMap;

use crate::bits::ones;
use crate::lookup::cache::EntryId;
use crate::lookup::entry::{Entry, Reading, Role};
use crate::lookup::shape::{self, Shape};
use crate::pack::grammar::test::mark;
use crate::pack::tagset::{TagId, Tagset, feature};
use crate::pack::template::{Attribute, value_hash};
use crate::text;

/// What a reading does in a sentence, as far as the places of templates care.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Noun,
    Pronoun,
    Clitic,
    Modifier,
    Finite,
    NonFinite,
    Participle,
    Adverb,
    Preposition,
    Coordinator,
    Subordinator,
    Other,
}

impl Function {
    pub fn of(tagset: &Tagset, id: TagId) -> Self {
        let tag = tagset.tag(id);
        let has = |name, values: &[&str]| feature(&tag.feats, name).is_some_and(|value| values.contains(&value));
        match tagset.upos(tag.category) {
            "NOUN" | "PROPN" => Self::Noun,
            "PRON" if has("Case", &["Acc", "Dat"]) => Self::Clitic,
            "PRON" if has("PronType", &["Rel"]) => Self::Subordinator,
            "PRON" => Self::Pronoun,
            "ADJ" | "DET" | "NUM" => Self::Modifier,
            "VERB" | "AUX" if has("VerbForm", &["Part"]) => Self::Participle,
            "VERB" | "AUX" if has("VerbForm", &["Inf", "Ger", "Conv"]) => Self::NonFinite,
            "VERB" | "AUX" => Self::Finite,
            "ADV" => Self::Adverb,
            "ADP" => Self::Preposition,
            "CCONJ" => Self::Coordinator,
            "SCONJ" => Self::Subordinator,
            _ => Self::Other,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct TagValues {
    pub category: u64,
    pub feats: u64,
    /// Gender, number and person; 0 where the tag lacks one.
    pub agreement: [u64; 3],
    pub function: Function,
}

#[derive(Default)]
pub struct Values {
    /// If present, it collects the text of each value.
    pub names: Option<HashMap<u64, String>>,
    words: Vec<Option<[u64; Attribute::FIXED]>>,
    tags: Vec<Option<TagValues>>,
    sets: HashMap<u64, u64>,
}

impl Values {
    /// Values whose text can be had back.
    pub fn named() -> Self {
        Self { names: Some(HashMap::new()), ..Self::default() }
    }

    pub fn name(&self, value: u64) -> &str {
        self.names.as_ref().and_then(|names| names.get(&value)).map_or("", String::as_str)
    }

    pub fn of(&mut self, text: &str) -> u64 {
        // The weights file cannot hold a space or an empty value.
        if text.is_empty() || text.contains(char::is_whitespace) {
            return self.of(&format!("{}_", text.replace(char::is_whitespace, "_")));
        }
        let value = value_hash(text);
        if let Some(names) = &mut self.names {
            names.entry(value).or_insert_with(|| text.to_owned());
        }
        value
    }

    pub fn of_set(&mut self, tagset: &Tagset, categories: u64) -> u64 {
        if let Some(&value) = self.sets.get(&categories) {
            return value;
        }
        let value = self.of(&tagset.names(categories, "+"));
        *self.sets.entry(categories).or_insert(value)
    }

    pub fn of_tag(&mut self, tagset: &Tagset, id: TagId) -> TagValues {
        self.tags.resize(tagset.tags.len(), None);
        if let Some(values) = self.tags[id.index()] {
            return values;
        }
        let tag = tagset.tag(id);
        let function = Function::of(tagset, id);
        let agreement =
            ["Gender", "Number", "Person"].map(|name| feature(&tag.feats, name).map_or(0, |value| self.of(value)));
        let values =
            TagValues { category: self.of(tagset.name(tag.category)), feats: self.of(&tag.feats), agreement, function };
        *self.tags[id.index()].insert(values)
    }

    pub fn of_word(&mut self, tagset: &Tagset, id: EntryId, entry: &Entry) -> [u64; Attribute::FIXED] {
        if self.words.len() <= id.index() {
            self.words.resize(id.index() + 1, None);
        }
        if let Some(values) = self.words[id.index()] {
            return values;
        }
        let word = word(entry);
        let likeliest = &entry.readings[0];
        let values = std::array::from_fn(|at| match Attribute::ALL[at] {
            Attribute::Word => self.of(&word),
            Attribute::Class => self.of_set(tagset, entry.categories(entry.mask(|r| !r.has(mark::STRAY)) | 1)),
            Attribute::Likely => self.of(&format!(
                "{}{}",
                tagset.name(likeliest.category),
                if likeliest.has(mark::USUAL) { "" } else { "?" }
            )),
            Attribute::Seen => self.of(["0", "1", "2-3", "4-15", "4-15", "16-63", "16-63", "many"]
                [(entry.seen * 2).max(1).ilog2().min(7) as usize]),
            Attribute::Shape => self.of(&shape(entry)),
            Attribute::Role => self.of(match entry.setting.role {
                Role::Token | Role::Word => "free",
                Role::Contracted => "contracted",
                Role::Host(_) => "host",
                Role::Enclitic => "enclitic",
            }),
            Attribute::Common => self.of(&common(tagset, entry)),
            Attribute::Suffix1 => self.of(text::suffix(&word, 1)),
            Attribute::Suffix2 => self.of(text::suffix(&word, 2)),
            Attribute::Suffix3 => self.of(text::suffix(&word, 3)),
            Attribute::Suffix4 => self.of(text::suffix(&word, 4)),
            Attribute::Prefix => self.of(text::prefix(&word, 3)),
            _ => self.of(&inflection(tagset, entry)),
        });
        *self.words[id.index()].insert(values)
    }

    /// Where a reading comes from.
    pub fn of_origin(&mut self, reading: &Reading) -> u64 {
        self.of(match () {
            () if reading.has(mark::GUESSED) => "guessed",
            () if reading.has(mark::DERIVED) => "derived",
            () if reading.has(mark::RESTORED) => "restored",
            () => "listed",
        })
    }

    /// The band that a probability is in.
    pub fn of_share(&mut self, share: f32) -> u64 {
        const BANDS: [(f32, &str); 10] = [
            (0.002, "<0.2%"),
            (0.01, "<1%"),
            (0.03, "<3%"),
            (0.08, "<8%"),
            (0.2, "<20%"),
            (0.4, "<40%"),
            (0.6, "<60%"),
            (0.8, "<80%"),
            (0.92, "<92%"),
            (0.98, "<98%"),
        ];
        self.of(BANDS.iter().find(|band| share < band.0).map_or("sure", |band| band.1))
    }
}

/// The word as it would be spelled with its accents; the likely spellings joined by `|` if there are several.
fn word(entry: &Entry) -> String {
    if !entry.readings.iter().any(|reading| reading.has(mark::RESTORED)) || matches!(entry.setting.role, Role::Host(_))
    {
        return entry.key.clone();
    }
    let likely = entry
        .leaders(entry.all())
        .map(|at| &entry.readings[at])
        .filter(|r| r.has(mark::LIKELIEST) || !r.has(mark::RARE));
    let mut spellings: Vec<&str> = likely.map(|reading| &*reading.spelling).collect();
    spellings.sort_unstable();
    spellings.dedup();
    spellings.join("|")
}

fn shape(entry: &Entry) -> String {
    let form = text::prefix(&entry.form, 24);
    let shape = match entry.shape {
        Shape::Number if form.len() == 4 && form.bytes().all(|b| b.is_ascii_digit()) => return "9999".into(),
        Shape::Number => return shape::digit_pattern(form),
        Shape::Code | Shape::Hashtag => {
            let mut classes: Vec<_> = form
                .chars()
                .map(|c| {
                    if c.is_numeric() {
                        '9'
                    } else if c.is_uppercase() {
                        'A'
                    } else if c.is_alphabetic() {
                        'a'
                    } else {
                        c
                    }
                })
                .collect();
            classes.dedup();
            return classes.into_iter().take(5).collect();
        }
        Shape::Word if entry.setting.upper => "shouted",
        Shape::Word if text::is_upper(form) && form.chars().count() > 1 => "AA",
        Shape::Word if text::is_capitalised(form) => "Aa",
        Shape::Word => "aa",
        other => return other.entry().into(),
    };
    let mark = ['-', '.'].into_iter().find(|&mark| form.contains(mark));
    (if entry.setting.initial { "^" } else { "" }).chars().chain(shape.chars()).chain(mark).collect()
}

/// What the word is when it is no name: its likeliest other category, and how often it is seen in lower case.
fn common(tagset: &Tagset, entry: &Entry) -> String {
    let found = entry.readings.iter().find(|r| tagset.upos(r.category) != "PROPN" && !r.has(mark::GUESSED));
    let is_listed_name = entry.readings.iter().any(|r| tagset.upos(r.category) == "PROPN" && !r.has(mark::GUESSED));
    let often = ["never", "seldom", "sometimes", "often"][(entry.seen_lower * 7 + 1).ilog(8).min(3) as usize];
    format!(
        "{}/{often}{}",
        found.map_or("", |reading| tagset.name(reading.category)),
        if is_listed_name { "/name" } else { "" }
    )
}

/// The genders and numbers that the word has as a common word, whatever it is here.
fn inflection(tagset: &Tagset, entry: &Entry) -> String {
    let common =
        entry.mask(|r| tagset.upos(r.category) != "PROPN" && feature(&tagset.tag(r.tag).feats, "Gender").is_some());
    let listed = entry.mask(|r| tagset.upos(r.category) == "PROPN" && !r.has(mark::GUESSED));
    let mut values = Vec::new();
    for at in ones(if listed == 0 { common } else { listed }) {
        values.extend(
            ["Gender", "Number"].iter().filter_map(|name| feature(&tagset.tag(entry.readings[at].tag).feats, name)),
        );
    }
    values.sort_unstable();
    values.dedup();
    values.join("+")
}
