//! Derivation, run backward to read a word and forward to list a lemma's forms.

use super::Lookup;
use super::entry::Reading;
use crate::pack::grammar::test::mark;
use crate::pack::lexicon::affixes::{Derivation, Step};
use crate::pack::lexicon::words::Word;
use crate::pack::tagset::feature;
use crate::text;

/// The most derivations in one word.
const DEEPEST: usize = 3;

/// The fewest bytes of stem that a step needs. An accented ending says enough about its base to need less: "pãozinho".
fn shortest_stem(step: &Step) -> usize {
    if step.base.is_ascii() { 2 } else { 1 }
}

impl Lookup<'_> {
    /// The listed and the derived readings of every word that folds to `key`.
    pub(super) fn known(&self, key: &str) -> Vec<Reading> {
        self.known_through(key, None, DEEPEST)
    }

    /// As [`Self::known`], but only by the derivations named in `allowed`, if that is given.
    fn known_through(&self, key: &str, allowed: Option<&[String]>, depth: usize) -> Vec<Reading> {
        let mut readings: Vec<_> = self.listed(key).collect();
        let derivations = self.lexicon.affixes.derivations.iter().enumerate();
        for (index, derivation) in
            derivations.filter(|(_, d)| depth > 0 && allowed.is_none_or(|names| names.contains(&d.name)))
        {
            for step in &derivation.steps {
                let Some(stem) = key.strip_suffix(&step.form_key).filter(|stem| stem.len() >= shortest_stem(step))
                else {
                    continue;
                };
                let base_key = [stem, &step.base_key].concat();
                let mut bases = self.known_through(&base_key, Some(&derivation.after), depth - 1);
                if bases.is_empty() && derivation.guessed_base {
                    bases = self.guess(&base_key, true);
                }
                for derived in bases.iter().filter_map(|base| self.derive(index, derivation, step, base)) {
                    if !readings.iter().any(|known| self.covers(known, &derived, derivation)) {
                        readings.push(derived);
                    }
                }
            }
        }
        readings
    }

    /// Whether `known` leaves no need for `derived`.
    fn covers(&self, known: &Reading, derived: &Reading, derivation: &Derivation) -> bool {
        let same_class = self.tagset.tag(known.tag).category == self.tagset.tag(derived.tag).category;
        let listed = derivation.conversion && !known.has(mark::DERIVED) && same_class;
        known.spelling == derived.spelling && (listed || (known.tag == derived.tag && known.lemma == derived.lemma))
    }

    fn derive(&self, index: usize, derivation: &Derivation, step: &Step, base: &Reading) -> Option<Reading> {
        if !derivation.accepts(base.tag, self.tagset) {
            return None;
        }
        let mut stem = base
            .spelling
            .strip_suffix(&step.base)
            .filter(|stem| text::fold(stem).len() >= shortest_stem(step))?
            .to_owned();
        if !derivation.conversion {
            for (stressed, plain) in &self.lexicon.affixes.unstress {
                stem = stem.replace(stressed, plain);
            }
        }
        let mut chain = base.derivation.as_ref().map(|(_, chain)| chain.clone()).unwrap_or_default();
        chain.push(base.lemma.clone());
        let word = Word { form: [&*stem, &step.form].concat(), lemma: stem + &step.lemma, tag: step.tag };
        // A plural's ending does not tell its singular: "papéis" gives "papelzinho", but "heróis" no "herolzinho".
        let from_plural = feature(&self.tagset.tag(base.tag).feats, "Number") == Some("Plur");
        if from_plural && !text::fold(&word.lemma).starts_with(&text::fold(&base.lemma)) {
            return None;
        }
        Some(Reading {
            derivation: Some((index, chain)),
            ..Reading::new(word, base.marks & mark::GUESSED | mark::DERIVED)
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
                add(&mut forms, Reading { spelling: word.form.clone(), ..Reading::new(word, 0) });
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
