//! Lookup: gives a word all its readings.

pub mod class;
mod class_table;
mod derive;
pub mod entry;
mod guess;
mod hints;
mod normalize;
mod prior;
mod respell;
pub mod shape;
mod spelling;
mod split;
mod word;

use self::entry::{Accents, Case, Entry, Reading, Role, Setting};
use self::shape::Shape;
use crate::base::text;
use crate::pack::Pack;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::Lexicon;
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::{Category, TagId, Tagset};

/// A longer token is no word, and is read by its shape alone.
const LONGEST_WORD: usize = 96;

#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub lexicon: &'a Lexicon,
    pub tagset: &'a Tagset,
}

impl<'a> Lookup<'a> {
    #[inline]
    pub fn new(pack: &'a Pack) -> Self {
        Self { lexicon: &pack.lexicon, tagset: &pack.tagset }
    }

    /// The entry of a normalised form.
    pub fn entry(&self, form: &str, setting: Setting) -> Entry {
        let (key, shape) = (text::lower(form).into_owned(), Shape::of(form));
        let mut entry = Entry {
            form: form.to_owned(),
            key,
            setting,
            shape,
            readings: Vec::new(),
            split: None,
            seen: 0,
            seen_lower: 0,
        };
        if !self.read_as_user(&mut entry) {
            match setting.role {
                _ if form.len() > LONGEST_WORD => {}
                Role::Host(group) => {
                    entry.readings = self.host(&entry.key, group, self.may_lack_accents(&entry.key, setting))
                }
                Role::Enclitic => self.read_enclitic(&mut entry),
                _ => {}
            }
        }
        match shape {
            _ if !entry.readings.is_empty() => {}
            Shape::Word if form.len() <= LONGEST_WORD => self.read_word(&mut entry),
            _ => self.read_shape(&mut entry),
        }
        if entry.readings.is_empty() {
            let category =
                self.tagset.words().find(|&category| self.tagset.upos(category) == "X").or(self.tagset.words().next());
            entry.readings.extend(category.map(|category| whole(&entry.form, TagId::bare(category), Marks::GUESSED)));
        }
        self.finish(&mut entry);
        entry
    }

    /// The entry of a token with no sentence around it. If it has no accents, it is every word that it could be.
    pub fn alone(&self, token: &str, digit_accents: bool) -> Entry {
        let form = self.normalize(token);
        let form = if digit_accents { self.decode_digits(&form) } else { form.into_owned() };
        let accents = if digit_accents || text::has_accent(&form) { Accents::Present } else { Accents::Absent };
        self.entry(&form, Setting { accents, initial: true, ..Setting::default() })
    }

    /// The words that `entry` may be split into, each with its own entry.
    pub fn words_of<'e>(&'e self, entry: &'e Entry) -> impl Iterator<Item = (&'e str, Entry)> {
        let words = entry.split.iter().flat_map(|split| &split.words);
        words.map(|(form, role)| (&**form, self.entry(form, Setting { role: *role, ..Setting::default() })))
    }

    /// Drops repeated readings, and gives the rest their marks and their order.
    pub fn finish(&self, entry: &mut Entry) {
        let Setting { case, initial, role, .. } = entry.setting;
        let marks = match role {
            Role::Token | Role::Word => Marks::empty(),
            Role::Contracted => Marks::CONTRACTED,
            Role::Host(_) => Marks::HOST,
            Role::Enclitic => Marks::ENCLITIC,
        } | Marks::INITIAL.when(initial)
            | Marks::CAPITAL.when(text::is_capitalised(&entry.form) && case != Case::Upper);
        let mut kept = 0;
        for at in 0..entry.readings.len() {
            let new = &entry.readings[at];
            if !entry.readings[..kept]
                .iter()
                .any(|k| k.tag == new.tag && k.lemma == new.lemma && k.given_feats == new.given_feats)
            {
                entry.readings[at].marks |= marks;
                entry.readings.swap(kept, at);
                kept += 1;
            }
        }
        entry.readings.truncate(kept);
        self.weigh(entry);
        // Capitals that only stress a word say nothing of its class.
        if self.may_be_emphasised(entry) && !self.is_name(&entry.readings[0]) {
            entry.readings.iter_mut().for_each(|reading| reading.marks.remove(Marks::CAPITAL));
        }
    }

    /// The listed readings of every word that folds to `key`.
    fn listed(&self, key: &str) -> impl Iterator<Item = Reading> {
        self.listed_if(key, |_| true)
    }

    fn listed_if(&self, key: &str, wanted: impl Fn(TagId) -> bool + Copy) -> impl Iterator<Item = Reading> {
        let words = self.lexicon.written.readings_if(key, wanted).chain(self.lexicon.learned.readings_if(key, wanted));
        words.map(|word| Reading::new(word, Marks::empty()))
    }

    /// The readings of one of the lexicon's entries for a shape, given to `form`.
    fn like(&self, entry: &str, form: &str, marks: Marks) -> Vec<Reading> {
        let model = whole(form, TagId::bare(Category::FUSED), marks);
        let tags = self.lexicon.written.tags(entry).chain(self.lexicon.learned.tags(entry));
        let mut readings = Vec::with_capacity(8);
        readings.extend(tags.map(|tag| Reading { tag, ..model.clone() }));
        readings
    }

    fn is_name(&self, reading: &Reading) -> bool {
        self.tagset.is_name(reading.tag)
    }

    /// A user's entries are all the readings of their form, except that one in lower case may still be part of a name.
    fn read_as_user(&self, entry: &mut Entry) -> bool {
        if self.lexicon.user.is_empty() {
            return false;
        }
        let key = text::fold(&entry.form);
        let fits = |word: &WordForm| {
            let spelled = text::lower(&word.form) == entry.key
                || (entry.setting.is_bare() && self.listed(&key).all(|r| r.spelling != key));
            spelled && (text::is_capitalised(&entry.form) || !text::is_capitalised(&word.form))
        };
        let mut words: Vec<_> = self.lexicon.user.readings(&key).filter(fits).collect();
        if words.iter().any(|word| word.form == entry.form) {
            words.retain(|word| word.form == entry.form);
        }
        if entry.setting.is_inside()
            && text::is_capitalised(&entry.form)
            && words.first().is_some_and(|word| !text::is_capitalised(&word.form))
        {
            entry.readings = self.like(shape::NAME, &entry.form, Marks::GUESSED);
        }
        entry.readings.extend(words.into_iter().map(|word| Reading::new(word, Marks::empty())));
        !entry.readings.is_empty()
    }

    fn read_enclitic(&self, entry: &mut Entry) {
        let key = format!("-{}", entry.key);
        entry.readings = self.listed(&key).map(|reading| Reading { spelling: entry.key.clone(), ..reading }).collect();
        if !entry.readings.is_empty() {
            entry.key = key;
        }
    }

    fn read_shape(&self, entry: &mut Entry) {
        let key = text::fold(&entry.form);
        entry.readings =
            self.listed(&key).filter(|reading| reading.spelling == entry.key && !key.starts_with('9')).collect();
        if !entry.readings.is_empty() && self.lexicon.written.readings(&key).next().is_some() {
            return;
        }
        let pattern = shape::digit_pattern(&entry.key);
        let by_pattern =
            if pattern.starts_with('9') { self.like(&pattern, &entry.form, Marks::empty()) } else { Vec::new() };
        if by_pattern.is_empty() {
            entry.readings.extend(self.like(entry.shape.entry(), &entry.form, Marks::empty()));
            if !matches!(entry.shape, Shape::Punctuation | Shape::Symbol) {
                entry.key = entry.shape.entry().to_owned();
            }
        } else {
            entry.readings.extend(by_pattern);
            entry.key = pattern;
        }
    }

    /// `form` with the LINGA paper's digit codes turned into accents.
    pub fn decode_digits(&self, form: &str) -> String {
        let codes = self.lexicon.affixes.digit_accents.iter();
        codes.fold(form.to_owned(), |form, (code, letter)| {
            form.replace(code, letter).replace(&code.to_uppercase(), &letter.to_uppercase())
        })
    }
}

/// A reading whose lemma is the form itself.
fn whole(form: &str, tag: TagId, marks: Marks) -> Reading {
    Reading::new(WordForm { form: form.to_owned(), lemma: form.to_owned(), tag }, marks)
}
