//! Categories, and the tags (a category with its features) that readings carry.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::grammar::condition::{Marks, Subject, Test};
use super::grammar::syntax::Parser;
use super::source::{Sources, first_word};
use crate::base::error::{ErrorKind, Result};

/// The universal parts of speech.
pub const UPOS: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ",
    "SYM", "VERB", "X",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Category(pub u8);

impl Category {
    pub const START: Self = Self(0);
    pub const END: Self = Self(1);
    /// A token read as two words, while it may still be one.
    pub const FUSED: Self = Self(2);
    /// Sets of categories are single machine words.
    pub const LIMIT: usize = 64;

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }

    #[inline]
    pub fn bit(self) -> u64 {
        1 << self.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TagId(pub u16);

impl TagId {
    /// The tag of `category` with no features.
    pub fn bare(category: Category) -> Self {
        Self(category.0.into())
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CategoryInfo {
    pub name: String,
    pub upos: String,
    pub meaning: String,
    /// What a word of this UPOS must pass to have this category.
    test: Option<Test>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Tag {
    pub category: Category,
    /// As CoNLL-U writes them, but empty when there are none.
    pub feats: String,
}

/// The `(name, value)` pairs of a CoNLL-U feature list.
pub fn features(feats: &str) -> impl Iterator<Item = (&str, &str)> {
    feats.split('|').filter_map(|pair| pair.split_once('='))
}

/// The value of the feature `name` in a CoNLL-U feature list.
pub fn feature<'a>(feats: &'a str, name: &str) -> Option<&'a str> {
    let mut start = 0;
    for pair in feats.as_bytes().split(|&byte| byte == b'|') {
        if pair.get(name.len()) == Some(&b'=') && pair.starts_with(name.as_bytes()) {
            return feats.get(start + name.len() + 1..start + pair.len());
        }
        start += pair.len() + 1;
    }
    None
}

/// Every feature list that `spec` stands for, each in CoNLL-U's order. In `Gender=Masc/_|Number=Sing`, `/` separates
/// alternatives and `_` leaves the feature out.
pub fn expand_features(spec: &str) -> Result<Vec<String>, String> {
    let mut pairs = Vec::new();
    for pair in spec.split('|').filter(|pair| !matches!(*pair, "" | "_")) {
        match pair.split_once('=') {
            Some((name, values)) if !name.is_empty() && !values.is_empty() && !pair.contains(char::is_whitespace) => {
                pairs.push((name, values));
            }
            _ => return Err(format!("expected Feature=Value, found {pair:?}")),
        }
    }
    pairs.sort_by_key(|(name, _)| name.to_lowercase());
    let mut lists = vec![String::new()];
    for (name, values) in pairs {
        let extend = |list: &String, value| match (list.as_str(), value) {
            (_, "_") => list.clone(),
            ("", _) => format!("{name}={value}"),
            _ => format!("{list}|{name}={value}"),
        };
        lists = lists.iter().flat_map(|list| values.split('/').map(move |value| extend(list, value))).collect();
        if lists.len() > 64 {
            return Err("the alternatives make more than 64 readings".into());
        }
    }
    Ok(lists)
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Tagset {
    pub categories: Vec<CategoryInfo>,
    pub tags: Vec<Tag>,
    /// By tag: its UPOS, category and features, each after a tab, as CoNLL-U has them. Spaces pad it to at least
    /// [`Self::PADDED_COLUMNS`] bytes, and the number is its true length.
    columns: Vec<(String, usize)>,
    /// By tag: its [`Self::json_fields`].
    json: Vec<String>,
    /// Speeds up interning, and is rebuilt when that is next needed.
    #[serde(skip)]
    ids: HashMap<Tag, TagId>,
}

impl Tagset {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let info = |name: &str, upos: &str, meaning: &str| CategoryInfo {
            name: name.to_owned(),
            upos: upos.to_owned(),
            meaning: meaning.trim().to_owned(),
            test: None,
        };
        let mut tagset =
            Self { categories: ["START", "END", "FUSED"].map(|name| info(name, "", "")).into(), ..Self::default() };
        for line in sources.lines("tagsets", "categories.txt")? {
            let (definition, meaning) = line.text.split_once(" : ").unwrap_or((&line.text, ""));
            let (name, rest) = first_word(definition);
            if name == "fused" {
                tagset.categories[Category::FUSED.index()] = info(rest, "", meaning);
                continue;
            }
            let (upos, test) = first_word(rest);
            if !UPOS.contains(&upos) {
                return Err(line.error(format!("{upos:?} is not a universal part of speech")));
            }
            if tagset.category(name).is_ok() {
                return Err(line.error(format!("the category {name} is defined twice")));
            }
            if tagset.categories.len() == Category::LIMIT {
                return Err(line.error("too many categories: 61 is the limit"));
            }
            let test = (!test.is_empty()).then(|| Parser::lexical(&tagset).test(test)).transpose();
            let test = test.map_err(|cause| line.error(cause))?;
            tagset.categories.push(CategoryInfo { test, ..info(name, upos, meaning) });
        }
        if tagset.words().next().is_none() {
            let lang = &sources.lang;
            return Err(ErrorKind::UnknownLanguage.error(format!(
                "the pack has no language {lang:?}: tagsets/{lang}/categories.txt is missing or empty"
            )));
        }
        tagset.all().for_each(|category| tagset.push(Tag { category, feats: String::new() }));
        Ok(tagset)
    }

    /// Every category, the edges included.
    pub fn all(&self) -> impl Iterator<Item = Category> + use<> {
        (0..self.categories.len() as u8).map(Category)
    }

    /// The categories that a word can have.
    pub fn words(&self) -> impl Iterator<Item = Category> + use<> {
        self.all().skip(Category::FUSED.index() + 1)
    }

    pub fn category(&self, name: &str) -> Result<Category, String> {
        self.all().find(|&category| self.name(category) == name).ok_or_else(|| format!("unknown category {name:?}"))
    }

    #[inline]
    pub fn name(&self, category: Category) -> &str {
        &self.categories[category.index()].name
    }

    #[inline]
    pub fn upos(&self, category: Category) -> &str {
        &self.categories[category.index()].upos
    }

    /// The UPOS that output has. A token read as two words has none of its own.
    pub fn shown_upos(&self, category: Category) -> &str {
        if category == Category::FUSED { "ADP" } else { self.upos(category) }
    }

    #[inline]
    pub fn tag(&self, id: TagId) -> &Tag {
        &self.tags[id.index()]
    }

    fn push(&mut self, tag: Tag) {
        let feats = if tag.feats.is_empty() { "_" } else { &tag.feats };
        let columns = format!("\t{}\t{}\t{feats}", self.shown_upos(tag.category), self.name(tag.category));
        self.columns.push((format!("{columns:<0$}", Self::PADDED_COLUMNS), columns.len()));
        self.json.push(self.json_fields(tag.category, &tag.feats));
        self.tags.push(tag);
    }

    /// A writer can copy this many bytes of a tag's columns at once.
    pub const PADDED_COLUMNS: usize = 96;

    /// A tag's columns with their padding, and their length without it.
    #[inline]
    pub fn columns(&self, id: TagId) -> (&str, usize) {
        let (padded, length) = &self.columns[id.index()];
        (padded, *length)
    }

    #[inline]
    pub fn json(&self, id: TagId) -> &str {
        &self.json[id.index()]
    }

    /// The category, the UPOS and the features as fields of a JSON object, each after a comma.
    pub fn json_fields(&self, category: Category, feats: &str) -> String {
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let feats: Vec<_> = features(feats).map(|(name, value)| [quoted(name), quoted(value)].join(":")).collect();
        let (name, upos) = (quoted(self.name(category)), self.shown_upos(category));
        format!(",\"category\":{name},\"upos\":\"{upos}\",\"feats\":{{{}}}", feats.join(","))
    }

    /// The UPOS of a tag.
    #[inline]
    pub fn upos_of(&self, id: TagId) -> &str {
        self.upos(self.tag(id).category)
    }

    /// Whether a tag is that of a proper noun.
    #[inline]
    pub fn is_name(&self, id: TagId) -> bool {
        self.upos_of(id) == "PROPN"
    }

    /// The names of a set of categories.
    pub fn names(&self, categories: u64, separator: &str) -> String {
        let names: Vec<_> = crate::base::bits::ones(categories).map(|at| self.name(Category(at as u8))).collect();
        names.join(separator)
    }

    /// The category of a word whose class is `class`: a UPOS, or else a category's name.
    pub fn classify(&self, class: &str, feats: &str, form: &str, lemma: &str) -> Result<Category, String> {
        if !UPOS.contains(&class) {
            let named = self.words().find(|&category| self.name(category) == class);
            return named.ok_or_else(|| format!("{class:?} is neither a UPOS nor a category"));
        }
        let fits = |&category: &Category| {
            let info = &self.categories[category.index()];
            let subject = Subject { category, feats, form, lemma, marks: Marks::empty() };
            info.upos == class && info.test.as_ref().is_none_or(|test| test.holds(&subject))
        };
        self.words().find(fits).ok_or_else(|| format!("no category fits {class} {feats}"))
    }

    /// The id of a word's tag, which is added if it is new.
    pub fn intern(&mut self, class: &str, feats: &str, form: &str, lemma: &str) -> Result<TagId, String> {
        let tag = Tag { category: self.classify(class, feats, form, lemma)?, feats: feats.to_owned() };
        if self.ids.is_empty() {
            self.ids = self.tags.iter().cloned().zip((0..=u16::MAX).map(TagId)).collect();
        }
        if let Some(&id) = self.ids.get(&tag) {
            return Ok(id);
        }
        let id = TagId(u16::try_from(self.tags.len()).map_err(|_| "too many different feature lists")?);
        self.push(tag.clone());
        self.ids.insert(tag, id);
        Ok(id)
    }

    /// The values that the feature `name` takes, in order.
    pub fn values(&self, name: &str) -> Vec<&str> {
        let mut values: Vec<_> = self.tags.iter().filter_map(|tag| feature(&tag.feats, name)).collect();
        values.sort_unstable();
        values.dedup();
        values
    }
}
