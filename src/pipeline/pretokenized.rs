//! A sentence whose tokens, words or readings come with the input.

use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::{Entry, Reading, Role, Setting};
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::{Category, TagId, features};
use crate::pipeline::analysis::SentenceAnalysis;
use crate::pipeline::cohort::Cohort;
use crate::pipeline::look_up::{LookupItem, look_up};
use crate::pipeline::store::Entries;

#[derive(Clone, Debug, PartialEq)]
pub struct InputReading {
    pub lemma: String,
    pub category: Category,
    pub feats: String,
}

#[derive(Clone, Debug, Default)]
pub struct InputWord {
    pub form: String,
    /// If there are none, lookup gives them.
    pub readings: Vec<InputReading>,
}

impl InputWord {
    pub fn new(form: &str) -> Self {
        Self { form: form.to_owned(), readings: Vec::new() }
    }
}

#[derive(Clone, Debug)]
struct InputToken {
    start: usize,
    end: usize,
    /// If there are none, the tagger may split the token.
    words: Vec<InputWord>,
}

#[derive(Clone, Debug, Default)]
pub struct PretokenizedSentence {
    /// The tokens, with the spaces between them.
    pub text: String,
    tokens: Vec<InputToken>,
    space_due: bool,
    /// Whether its source leaves contractions whole. A token given as one word is then tagged as the words that it may
    /// stand for, and [`Self::rejoin`] makes it one again.
    pub has_whole_tokens: bool,
}

impl PretokenizedSentence {
    /// Adds a token of at most 255 words.
    pub fn push(&mut self, token: &str, words: Vec<InputWord>, space_after: bool) {
        if std::mem::replace(&mut self.space_due, space_after) {
            self.text.push(' ');
        }
        self.tokens.push(InputToken { start: self.text.len(), end: self.text.len() + token.len(), words });
        self.text.push_str(token);
    }

    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    /// Notes whether its source has split a contraction by now: such a source means one word where it gives one.
    pub fn follow_source(&mut self, source_splits: &mut bool) {
        let is_split = |token: &InputToken| token.words.len() > 1 && is_contraction(&self.text[token.start..token.end]);
        *source_splits = *source_splits || self.tokens.iter().any(is_split);
        self.has_whole_tokens = !*source_splits;
    }

    /// Each token, with its words if those were given.
    #[cfg(feature = "cli")]
    pub fn tokens(&self) -> impl Iterator<Item = (&str, &[InputWord])> {
        self.tokens.iter().map(|token| (&self.text[token.start..token.end], &token.words[..]))
    }

    /// Adds the tokens of `other`, after a space.
    #[cfg(feature = "cli")]
    pub fn append(&mut self, other: &Self) {
        self.text.push(' ');
        let shift = self.text.len();
        self.text.push_str(&other.text);
        self.tokens.extend(other.tokens.iter().map(|token| InputToken {
            start: token.start + shift,
            end: token.end + shift,
            ..token.clone()
        }));
    }

    #[cfg(feature = "cli")]
    pub fn without_last(&self) -> Self {
        let mut shorter = self.clone();
        shorter.tokens.pop();
        shorter.text.truncate(shorter.tokens.last().map_or(0, |token| token.end));
        shorter
    }

    /// The sentence with `edit` applied to each form.
    #[cfg(feature = "cli")]
    pub fn map_forms(&self, edit: impl Fn(&str) -> String) -> Self {
        let mut edited = Self::default();
        for token in &self.tokens {
            let words = token.words.iter().map(|word| InputWord::new(&edit(&word.form))).collect();
            edited.push(&edit(&self.text[token.start..token.end]), words, true);
        }
        edited
    }

    pub fn look_up(&self, lookup: &Lookup, entries: &mut Entries, digit_accents: bool, cohorts: &mut Vec<Cohort>) {
        let mut items = Vec::with_capacity(self.tokens.len());
        for InputToken { start, end, words } in &self.tokens {
            let token = LookupItem::token(&self.text, *start, *end);
            match &words[..] {
                [] => items.push(token),
                [word] if word.readings.iter().any(|reading| reading.category == Category::FUSED) => items.push(token),
                [word] if self.is_whole(word) && may_split(lookup, entries, token.form) => items.push(token),
                [_] => items.push(LookupItem { role: Role::Word, ..token }),
                _ => {
                    let roles = lookup.roles(token.form, words.iter().map(|word| &*word.form));
                    let parts = (0..=u8::MAX).zip(words).zip(roles);
                    items.extend(parts.map(|((part, word), role)| LookupItem {
                        form: &word.form,
                        role,
                        part,
                        parts: words.len() as u8,
                        ..token
                    }));
                }
            }
        }
        look_up(lookup, entries, items.iter().copied(), digit_accents, cohorts);
        let mut tokens = self.tokens.iter().peekable();
        for cohort in cohorts {
            while tokens.next_if(|token| token.start < cohort.start).is_some() {}
            let token = tokens.peek().filter(|token| token.words.len() == usize::from(cohort.parts));
            if let Some(word) =
                token.map(|token| &token.words[usize::from(cohort.part)]).filter(|word| !word.readings.is_empty())
            {
                restrict(lookup, entries, cohort, &word.readings);
            }
        }
    }

    fn is_whole(&self, word: &InputWord) -> bool {
        self.has_whole_tokens && word.readings.is_empty()
    }

    /// After tagging, makes one word again of each token that was given as one.
    pub fn rejoin(&self, lookup: &Lookup, entries: &mut Entries, sentence: &mut SentenceAnalysis) {
        let mut tokens = self.tokens.iter().rev().peekable();
        for at in (0..sentence.cohorts.len()).rev() {
            let first @ Cohort { start, end, part: 0, parts: parts @ 2.., .. } = sentence.cohorts[at] else { continue };
            while tokens.next_if(|token| token.start > start).is_some() {}
            if tokens.peek().is_some_and(|token| matches!(&token.words[..], [word] if self.is_whole(word))) {
                sentence.join(at..at + usize::from(parts), fused(lookup, entries, first, &self.text[start..end]));
            }
        }
    }
}

/// Whether a token of several words is a contraction, and not a verb with its clitics.
pub fn is_contraction(token: &str) -> bool {
    !token.contains(['-', '\u{2010}', '\u{2011}'])
}

fn may_split(lookup: &Lookup, entries: &mut Entries, token: &str) -> bool {
    let entry = entries.get(lookup, &text::normalize(token), Setting::default());
    entries.record(entry).may_split()
}

/// A contraction as one word with its fused reading, from its `first` word. A verb with clitics has none.
fn fused(lookup: &Lookup, entries: &mut Entries, first: Cohort, token: &str) -> Option<Cohort> {
    let setting = Setting { role: Role::Token, ..entries.record(first.entry).setting() };
    let entry = entries.get(lookup, &text::normalize(token), setting);
    let alive = entries.record(entry).of_category(Category::FUSED);
    (alive != 0 && is_contraction(token)).then_some(Cohort { entry, alive, ..first })
}

/// Leaves a word just the given readings, whether or not lookup would find them.
fn restrict(lookup: &Lookup, entries: &mut Entries, cohort: &mut Cohort, given: &[InputReading]) {
    let entry = &entries[cohort.entry];
    let find = |given: &InputReading| {
        let same = |r: &&Reading| {
            r.category == given.category && r.lemma == given.lemma && lookup.tagset.tag(r.tag).feats == given.feats
        };
        entry.readings.iter().find(same).cloned()
    };
    let invent = |given: &InputReading| {
        // Rules see the tag of that category that has the most features in common with it.
        let likeness = |feats: &str| {
            features(feats)
                .map(|pair| if features(&given.feats).any(|other| other == pair) { 1 } else { -2 })
                .sum::<i32>()
        };
        let tags = (0..=u16::MAX).map(TagId).zip(&lookup.tagset.tags).filter(|(_, tag)| tag.category == given.category);
        let tag = tags.max_by_key(|(_, tag)| likeness(&tag.feats)).filter(|_| given.category != Category::FUSED)?.0;
        let word = WordForm { form: entry.form.clone(), lemma: given.lemma.clone(), tag };
        Some(Reading { given_feats: Some(given.feats.clone()), ..Reading::new(word, Marks::empty()) })
    };
    let known: Option<Vec<_>> = given.iter().map(find).collect();
    if let Some(known) = known {
        cohort.alive =
            entry.mask(|reading| known.iter().any(|kept| kept.tag == reading.tag && kept.lemma == reading.lemma));
        return;
    }
    let readings: Vec<_> = given.iter().filter_map(|given| find(given).or_else(|| invent(given))).collect();
    if !readings.is_empty() {
        let mut entry = Entry { readings, ..entry.clone() };
        lookup.finish(&mut entry);
        cohort.alive = entry.all();
        cohort.entry = entries.add(lookup, entry);
    }
}
