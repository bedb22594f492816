//! Finds the roots and rules that make a word.
//!
//! Rules are undone on the folded word, and then applied to each root that turns up. So one search gives every
//! accented spelling of the word.

use super::affixes::{Affixes, Combines, Marks, Rule};
use super::dic::Root;
use crate::base::text;

/// One way of making a word.
#[derive(Clone, Debug)]
pub struct Found<'a> {
    /// The word, in lower case.
    pub form: String,
    pub root: Root<'a>,
    pub prefix: Option<&'a Rule>,
    pub suffixes: [Option<&'a Rule>; 2],
}

impl<'a> Found<'a> {
    /// The lemma, and the classes of the lemma, the prefix and both suffixes. An irregular form counts as a suffix.
    pub fn parts(&self) -> [&'a str; 5] {
        let class = |rule: Option<&'a Rule>| rule.map_or("", |rule| rule.class.as_str());
        let ([lemma, of_lemma, irregular], [first, second]) = (self.root.parts(), self.suffixes.map(class));
        let (first, second) = if irregular.is_empty() { (first, second) } else { (irregular, first) };
        [lemma, of_lemma, class(self.prefix), first, second]
    }

    pub fn is_unsuggested(&self, marks: &Marks) -> bool {
        self.root.has(marks.unsuggested) || self.rules().any(|rule| rule.is_unsuggested)
    }

    fn rules(&self) -> impl Iterator<Item = &'a Rule> {
        self.suffixes.into_iter().chain([self.prefix]).flatten()
    }

    fn is_licensed(&self) -> bool {
        self.rules().all(|rule| self.root.flags.contains(rule.flag))
    }
}

impl Affixes {
    /// The analyses of every word that folds to `key`. `roots` gives the entries that fold to a key.
    pub fn analyse<'a>(&'a self, key: &str, roots: impl Fn(&str) -> Vec<Root<'a>>) -> Vec<Found<'a>> {
        let mut all = self.search(key, roots);
        all.retain(|found| {
            found.is_licensed() && (found.rules().next().is_some() || !found.root.has(self.marks.needs_affix))
        });
        // A forbidden "Km" leaves "km" alone, so one with a capital is for `Dictionary::forbids` to find.
        let forbidden = all.extract_if(.., |found| found.root.has(self.marks.forbidden));
        let forbidden: Vec<_> = forbidden.filter(|found| !found.root.word.contains(char::is_uppercase)).collect();
        all.retain(|found| forbidden.iter().all(|other| other.form != found.form));
        // As in Jspell, two suffixes are a last resort.
        let simple: Vec<_> = all.iter().filter(|found| found.suffixes[1].is_none()).map(|f| f.form.clone()).collect();
        all.retain(|found| found.suffixes[1].is_none() || !simple.contains(&found.form));
        all
    }

    /// The analyses that would hold if a root had a flag that it lacks.
    pub fn guess<'a>(&'a self, key: &str, roots: impl Fn(&str) -> Vec<Root<'a>>) -> Vec<Found<'a>> {
        let mut all = self.search(key, roots);
        all.retain(|found| {
            !found.is_licensed() && found.suffixes[1].is_none() && !found.root.has(self.marks.forbidden)
        });
        all
    }

    fn search<'a>(&'a self, key: &str, roots: impl Fn(&str) -> Vec<Root<'a>>) -> Vec<Found<'a>> {
        let mut all = Vec::new();
        let mut attempt = |base: &str, prefix: Option<&'a Rule>, suffixes: [Option<&'a Rule>; 2]| {
            let rules = || suffixes.iter().chain([&prefix]).flatten();
            if rules().count() > 1 && rules().any(|rule| rule.combines == Combines::Alone) {
                return;
            }
            for root in roots(base) {
                let word = text::lower(root.word).into_owned();
                let form = suffixes.iter().flatten().try_fold(word, |word, rule| rule.suffix(&word));
                let form = prefix.iter().fold(form, |form, rule| rule.prefix(&form?));
                all.extend(form.map(|form| Found { form, root, prefix, suffixes }));
            }
        };
        let prefixed = self.prefixes.undo(key, true).into_iter().map(|(rule, rest)| (Some(rule), rest));
        for (prefix, rest) in [(None, key.to_owned())].into_iter().chain(prefixed) {
            attempt(&rest, prefix, [None, None]);
            for (last, base) in self.suffixes.undo(&rest, false) {
                attempt(&base, prefix, [Some(last), None]);
                if last.combines == Combines::Second {
                    let inner = self.suffixes.undo(&base, false);
                    for (first, base) in inner.iter().filter(|(first, _)| first.combines != Combines::Second) {
                        attempt(base, prefix, [Some(first), Some(last)]);
                    }
                }
            }
        }
        all
    }
}
