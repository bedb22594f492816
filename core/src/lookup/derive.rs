//! Derivation, run backward to read a word and forward to list a lemma's forms.

use super::Lookup;
use super::entry::Reading;
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::affixes::{Derivation, Step};
use crate::pack::lexicon::words::WordForm;

/// The most derivations in one word.
const DEEPEST: usize = 3;

/// The fewest letters of stem that a step needs. An accented ending says enough about its base to need less: "pãozinho".
fn shortest_stem(step: &Step) -> usize {
    if step.base.is_ascii() { 2 } else { 1 }
}

impl Lookup<'_> {
    /// The listed and the derived readings of every word that folds to `key`.
    pub(super) fn known(&self, key: &str) -> Vec<Reading> {
        let mut readings = Vec::with_capacity(8);
        readings.extend(self.listed(key));
        self.add_derived(key, None, DEEPEST, &mut readings);
        readings
    }

    /// Adds to the listed `readings` of `key` those derived: only by the derivations named in `allowed`, if that is given.
    fn add_derived(&self, key: &str, allowed: Option<&[String]>, depth: usize, readings: &mut Vec<Reading>) {
        if depth == 0 || allowed.is_some_and(<[_]>::is_empty) {
            return;
        }
        let listed = readings.len();
        for (index, derivation, step) in self.lexicon.affixes.steps_for(key) {
            let stem = &key[..key.len() - step.form_key.len()];
            if stem.len() < shortest_stem(step) || allowed.is_some_and(|names| !names.contains(&derivation.name)) {
                continue;
            }
            let is_own_base = step.base_key == step.form_key && derivation.after.is_empty() && !derivation.guessed_base;
            let others =
                if is_own_base { Vec::new() } else { self.bases(&[stem, &step.base_key].concat(), derivation, depth) };
            for at in 0..if is_own_base { listed } else { others.len() } {
                let derived =
                    self.derive(index, derivation, step, if is_own_base { &readings[at] } else { &others[at] });
                readings.extend(
                    derived.filter(|derived| !readings.iter().any(|known| self.covers(known, derived, derivation))),
                );
            }
        }
    }

    fn bases(&self, key: &str, derivation: &Derivation, depth: usize) -> Vec<Reading> {
        if derivation.after.is_empty() && !derivation.guessed_base {
            return self.listed_if(key, |tag| derivation.accepts(tag, self.tagset)).collect();
        }
        let mut bases: Vec<_> = self.listed(key).collect();
        self.add_derived(key, Some(&derivation.after), depth - 1, &mut bases);
        if bases.is_empty() && derivation.guessed_base { self.guess(key, true) } else { bases }
    }

    /// Whether `known` leaves no need for `derived`.
    fn covers(&self, known: &Reading, derived: &Reading, derivation: &Derivation) -> bool {
        let same_class = self.tagset.tag(known.tag).category == self.tagset.tag(derived.tag).category;
        let listed = derivation.conversion && !known.has(Marks::DERIVED) && same_class;
        known.spelling == derived.spelling && (listed || (known.tag == derived.tag && known.lemma == derived.lemma))
    }

    fn derive(&self, index: usize, derivation: &Derivation, step: &Step, base: &Reading) -> Option<Reading> {
        if !derivation.accepts(base.tag, self.tagset) {
            return None;
        }
        let mut stem = base
            .spelling
            .strip_suffix(&step.base)
            .filter(|stem| stem.chars().count() >= shortest_stem(step))?
            .to_owned();
        if !derivation.conversion {
            for (stressed, plain) in &self.lexicon.affixes.unstress {
                stem = stem.replace(stressed, plain);
            }
        }
        let mut chain = base.derivation.as_ref().map(|(_, chain)| chain.clone()).unwrap_or_default();
        chain.push(base.lemma.clone());
        let word = WordForm { form: [&*stem, &step.form].concat(), lemma: stem + &step.lemma, tag: step.tag };
        let keeps_lemma = self.lexicon.affixes.keep_lemma.is_in(&self.tagset.tag(base.tag).feats);
        if keeps_lemma && !text::fold(&word.lemma).starts_with(&text::fold(&base.lemma)) {
            return None;
        }
        Some(Reading {
            derivation: Some((index, chain)),
            ..Reading::new(word, base.marks & Marks::GUESSED | Marks::DERIVED)
        })
    }

    /// Every form of `lemma`, and then those of the words that suffixes derive from it.
    pub fn generate(&self, lemma: &str) -> Vec<Reading> {
        let layers = [&self.lexicon.user, &self.lexicon.written, &self.lexicon.learned];
        let mut forms: Vec<Reading> = Vec::new();
        let add = |forms: &mut Vec<Reading>, new: Reading| {
            if !forms.iter().any(|known| known.tag == new.tag && known.spelling == new.spelling) {
                forms.push(Reading { category: self.tagset.tag(new.tag).category, ..new });
            }
        };
        let mut own = 0;
        for layer in layers {
            // A form that begins with a hyphen is how the lexicon files an enclitic.
            for word in layer.forms(lemma).filter(|word| word.form == lemma || !word.form.starts_with('-')) {
                add(&mut forms, Reading { spelling: word.form.clone(), ..Reading::new(word, Marks::empty()) });
            }
            if own == 0 {
                own = forms.len();
            }
        }
        let derivations = &self.lexicon.affixes.derivations;
        let mut next = 0;
        while let Some(base) = forms.get(next).cloned() {
            next += 1;
            let follows = |derivation: &Derivation| match &base.derivation {
                Some((made_by, chain)) => {
                    chain.len() < DEEPEST && derivation.after.contains(&derivations[*made_by].name)
                }
                // What a later layer adds is irregular, and no base: a treebank files "ótimo" under "bom".
                None => next <= own && Self::is_word(&base.spelling),
            };
            for (index, derivation) in derivations.iter().enumerate().filter(|(_, d)| !d.conversion && follows(d)) {
                // Reading is lenient, but writing takes the most particular ending: "fraquinho", not "fracinho".
                let fits = |step: &&Step| base.spelling.ends_with(&step.base);
                let lines =
                    derivations.iter().filter(|d| d.name == derivation.name && d.accepts(base.tag, self.tagset));
                let longest = lines.flat_map(|line| &line.steps).filter(fits).map(|step| step.base.len()).max();
                for step in derivation.steps.iter().filter(fits).filter(|step| Some(step.base.len()) == longest) {
                    self.derive(index, derivation, step, &base)
                        .into_iter()
                        .for_each(|derived| add(&mut forms, derived));
                }
            }
        }
        forms
    }

    fn is_word(spelling: &str) -> bool {
        spelling.chars().all(|c| c.is_lowercase() || c == '-')
    }
}
