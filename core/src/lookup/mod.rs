//! Lookup: gives a word all its readings.

mod derive;
pub mod entry;
mod guess;
mod hints;
mod normalize;
pub mod prior;
pub mod shape;
mod spelling;
mod split;

use self::entry::{Accents, Entry, Reading, Role, Setting, Split};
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
                Role::Host(group) => entry.readings = self.host(&entry.key, group, setting.is_bare()),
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
        let Setting { upper, initial, role, .. } = entry.setting;
        let marks = match role {
            Role::Token | Role::Word => Marks::empty(),
            Role::Contracted => Marks::CONTRACTED,
            Role::Host(_) => Marks::HOST,
            Role::Enclitic => Marks::ENCLITIC,
        } | Marks::INITIAL.when(initial)
            | Marks::CAPITAL.when(text::is_capitalised(&entry.form) && !upper);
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
        self.tagset.upos_of(reading.tag) == "PROPN"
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
        let inside = !entry.setting.initial && !entry.setting.upper;
        if inside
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

    fn read_word(&self, entry: &mut Entry) {
        let (form, lower, setting) = (&entry.form, &entry.key, entry.setting);
        let capitalised = text::is_capitalised(form);
        let mut readings = self.known(&text::fold(form));
        let mut names: Vec<_> = readings.extract_if(.., |reading| self.is_name(reading)).collect();
        let exact = readings.iter().any(|reading| reading.spelling == *lower);
        let mut split = None;
        if setting.role == Role::Token {
            split = self.contraction(form, lower, !exact, setting);
            if !exact && split.is_none() && form.contains('-') {
                split = self.cliticised(form, setting.is_bare()).map(|split| (split, lower.clone()));
            }
        }
        let is_open = setting.is_bare() && setting.role != Role::Contracted;
        // Beside accented words, a missing accent is assumed only where the word would be nothing without it.
        let is_something =
            exact || split.is_some() || (capitalised && names.iter().any(|name| name.spelling == *lower));
        let dropped = &self.lexicon.affixes.dropped;
        readings.retain(|r| {
            r.spelling == *lower || is_open || (!is_something && may_stand_for(lower, &r.spelling, dropped))
        });
        if readings.is_empty() && split.is_none() {
            readings = self.unlisted(entry, &names);
        }
        if let Some((Split { words, .. }, spelling)) = &split {
            let lemma = words.iter().map(|word| text::lower(&word.0)).collect::<Vec<_>>().join("+");
            readings.push(Reading::new(
                WordForm { form: spelling.clone(), lemma, tag: TagId::bare(Category::FUSED) },
                Marks::empty(),
            ));
        }
        readings
            .iter_mut()
            .filter(|reading| reading.spelling != *lower)
            .for_each(|reading| reading.marks |= Marks::RESTORED);
        if shape::is_roman(form) {
            readings.extend(self.like(shape::ROMAN, form, Marks::empty()));
        }
        let may_be_name = form.chars().any(char::is_uppercase) && split.is_none() && setting.role != Role::Contracted;
        if may_be_name || readings.iter().all(|reading| reading.has(Marks::GUESSED)) {
            readings.extend(self.names(entry, names, may_be_name));
        } else {
            // A word that the treebank writes in lower case inside names.
            names.retain(|name| name.lemma == *form && split.is_none());
            readings.extend(names);
        }
        entry.readings = readings;
        entry.split = split.map(|found| found.0);
    }

    /// The readings of a word as a name: those listed, and the rest if `any` may be.
    fn names(&self, entry: &Entry, mut listed: Vec<Reading>, any: bool) -> Vec<Reading> {
        if listed.iter().any(|name| name.spelling == entry.key) && !entry.setting.is_bare() {
            listed.retain(|name| name.spelling == entry.key);
        }
        let shouted = text::is_upper(&entry.form) && listed.iter().all(|name| name.lemma != entry.form);
        let written = || listed.first().filter(|_| shouted).map_or(&entry.form, |name| &name.lemma).clone();
        let lemma = self.expansion(entry).unwrap_or_else(written);
        listed.iter_mut().for_each(|name| name.lemma.clone_from(&lemma));
        if any {
            let mut rest = self.like(shape::NAME, &lemma, Marks::GUESSED);
            let spelling = listed.first().map_or(&entry.key, |name| &name.spelling);
            rest.iter_mut().for_each(|name| name.spelling.clone_from(spelling));
            rest.splice(..0, listed);
            return rest;
        }
        listed
    }

    /// The word that an abbreviation stands for. A single letter may be anyone's initial.
    fn expansion(&self, Entry { form, key, .. }: &Entry) -> Option<String> {
        key.strip_suffix('.')?.chars().nth(1)?;
        let folded = text::fold(key);
        let words = self.lexicon.written.readings(&folded).filter(|word| text::lower(&word.form) == **key);
        let word = words.min_by_key(|word| word.form != *form)?;
        Some(word.lemma).filter(|lemma| !lemma.ends_with('.'))
    }

    /// The readings of a word that is neither listed nor derived, other than as a name.
    fn unlisted(&self, entry: &Entry, names: &[Reading]) -> Vec<Reading> {
        let (word, setting) = (&entry.key, entry.setting);
        let bare = setting.is_bare();
        let mut readings = self.compound(word, bare);
        readings.extend(self.respelled(word, bare));
        if setting.role == Role::Word && readings.is_empty() {
            // A treebank may give a contraction whole, or a clitic without its token.
            let first = self
                .lexicon
                .joins
                .contractions
                .get(word)
                .map(|found| self.listed(&text::fold(&found.words[0])).collect());
            let found: Vec<_> = first.unwrap_or_else(|| self.listed(&format!("-{word}")).collect());
            readings.extend(found.into_iter().map(|reading| Reading { spelling: word.clone(), ..reading }));
        }
        let inside = !setting.initial && !setting.upper;
        if !readings.is_empty()
            || (text::is_capitalised(&entry.form) && (!names.is_empty() || (inside && !text::is_upper(&entry.form))))
        {
            return readings;
        }
        readings = self.supplied(word, bare);
        readings.extend(self.prefixed(word, bare));
        if readings.is_empty() {
            readings = self.rehyphenated(word);
        }
        // A dictionary has gaps and a prefix may be chance, so the ending still has its say, but a smaller one.
        let doubt = if readings.is_empty() { 1.0 } else { 0.1 };
        let unknown = self
            .like(shape::UNKNOWN, word, Marks::GUESSED)
            .into_iter()
            .map(|reading| Reading { weight: 0.01, ..reading });
        for guess in self.guess(word, bare).into_iter().chain(unknown) {
            if readings.iter().all(|reading| reading.tag != guess.tag) {
                readings.push(Reading { weight: guess.weight * doubt, ..guess });
            }
        }
        readings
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

/// Whether a writer who uses accents may have meant `spelling` by `written`: accents may be missing, or differ as they do
/// between spelling norms, but a word with its only accent on another letter is another word.
fn may_stand_for(written: &str, spelling: &str, dropped: &str) -> bool {
    let mut accented = written.chars().zip(spelling.chars()).filter(|(letter, _)| !letter.is_ascii()).peekable();
    accented.peek().is_none()
        || accented.any(|(_, other)| !other.is_ascii())
        || written.contains(|c| dropped.contains(c))
}
