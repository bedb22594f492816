//! The readings that show a word to exist, and those that supplementary dictionaries give.

use super::Lookup;
use super::entry::{Reading, Role, Setting};
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::TagId;

/// The readings of a token's words: one, or those of a contraction or of a verb and its clitics.
pub type Parts = Vec<Reading>;

impl Lookup<'_> {
    /// What the Jspell and Hunspell dictionaries have for the lower-case `word`. If `bare`, it may lack its accents.
    pub(super) fn supplied(&self, word: &str, bare: bool) -> Vec<Reading> {
        let (supplements, mut readings) = (&self.lexicon.supplements, Vec::new());
        for dictionary in &supplements.dictionaries {
            for found in dictionary.analyse(&text::fold(word)).iter().filter(|found| bare || found.form == word) {
                for mapped in supplements.mapping.read(found, &dictionary.affixes) {
                    let (lemma, feats) = (mapped.lemma, mapped.feats);
                    let Ok(category) = self.tagset.classify(mapped.upos, &feats, &found.form, &lemma) else { continue };
                    let at = self.tagset.tags.iter().position(|tag| tag.category == category && tag.feats == feats);
                    let tag = at.map_or(TagId::bare(category), |at| TagId(at as u16));
                    let reading = Reading::new(WordForm { form: found.form.clone(), lemma, tag }, Marks::empty());
                    readings.push(Reading { given_feats: at.is_none().then_some(feats), ..reading });
                }
            }
        }
        readings
    }

    /// Every listed or derived word and every contraction that folds to `key`, with its spelling.
    pub fn spellings(&self, key: &str) -> Vec<(String, Parts)> {
        let own = self.lexicon.user.readings(key).map(|word| Reading::new(word, Marks::empty()));
        let words = own.chain(self.known(key)).filter(is_sure);
        let mut all: Vec<_> = words.map(|reading| (reading.spelling.clone(), vec![reading])).collect();
        let lengths = key.len()..=key.len() + 2;
        for (token, found) in self.lexicon.joins.contractions.iter().filter(|found| lengths.contains(&found.0.len())) {
            if *token == key || (!token.is_ascii() && text::fold(token) == key) {
                let words = found.words.clone().map(|word| (word, Role::Contracted));
                // The word that leads a contraction is its own lemma: "a" in "à" is no form of "o".
                let parts = self.parts(&words).into_iter().min_by_key(|parts| parts[0].lemma != found.words[0]);
                all.extend(parts.map(|parts| (token.clone(), parts)));
            }
        }
        all
    }

    /// The readings of a lower-case `word` that is put together from known words, or is one in another spelling.
    pub fn composed(&self, word: &str) -> Vec<Parts> {
        let cliticised = self.cliticised(word, false).map_or_else(Vec::new, |split| self.parts(&split.words));
        if !cliticised.is_empty() {
            return cliticised;
        }
        let mut readings = [self.respelled(word, false), self.prefixed(word, false)].concat();
        let is_piece = |piece: &str| {
            let key = text::fold(piece);
            self.lexicon.affixes.prefixes.contains(&key)
                || self.spellings(&key).iter().any(|found| found.0 == piece)
                || !self.supplied(piece, false).is_empty()
        };
        if word.contains('-') && word.split('-').all(is_piece) {
            readings.extend(self.compound(word, false));
        }
        readings.into_iter().filter(is_sure).map(|reading| vec![reading]).collect()
    }

    /// What the ending of the lower-case `word` suggests.
    pub fn guessed(&self, word: &str) -> Vec<Parts> {
        self.guess(word, false).into_iter().map(|reading| vec![reading]).collect()
    }

    /// Each sure reading of the first word, followed by the likeliest of each other word.
    fn parts(&self, words: &[(String, Role)]) -> Vec<Parts> {
        let mut all = words.iter().map(|(word, role)| self.entry(word, Setting { role: *role, ..Setting::default() }));
        let first = all.next().map_or_else(Vec::new, |entry| entry.readings);
        let rest: Vec<_> = all.filter_map(|entry| entry.readings.into_iter().next()).collect();
        first.into_iter().filter(is_sure).map(|head| [&[head], &rest[..]].concat()).collect()
    }
}

/// Whether a reading shows that its word exists as it is spelled.
pub(super) fn is_sure(reading: &Reading) -> bool {
    !reading.has(Marks::GUESSED | Marks::RESTORED | Marks::RESPELT | Marks::LOWERED)
}
