//! The terms of one word: its lemma, its stem, and those of its variants.

use super::cache::{Draft, Place};
use super::stems::{Stemmer, Stems};
use super::{KeptWords, LONGEST_TERM, TermOptions, variants};
use crate::base::chars::address_length;
use crate::base::text;
use crate::pack::Pack;

/// The most pieces of one token that give terms.
const MAX_PIECES: usize = 16;
/// What divides a compound into parts that take a position each.
const SEPARATORS: [char; 2] = ['-', '/'];
/// The most letters of an acronym that is typed as a common word is.
const LONGEST_ACRONYM: usize = 5;

pub struct WordTerms<'a, 'b> {
    pub pack: &'a Pack,
    pub options: TermOptions,
    pub keep: &'a KeptWords,
    pub draft: &'a mut Draft<'b>,
}

impl WordTerms<'_, '_> {
    /// Adds the terms of a content word, and returns how many positions it takes.
    pub fn add(&mut self, form: &str, lemma: &str) -> u8 {
        let form = text::prefix(form, LONGEST_TERM);
        let (rules, folded) = (&self.pack.indexing.variants, text::fold(form));
        self.add_lemma(lemma, Place::WHOLE);
        let is_address = form.contains('.') && address_length(form).is_some();
        // People write "pós-graduação" and "pós graduação" alike, so the parts count as words.
        let is_compound = form.contains(SEPARATORS);
        let mut width = 0;
        for (part, letters) in form.split(SEPARATORS).zip(folded.split(SEPARATORS)).filter(|part| !part.1.is_empty()) {
            let place = Place { offset: width, is_part: is_compound, piece: 0 };
            width += 1;
            match is_address {
                _ if is_compound && Stemmer(self.pack).is_function_word(letters) => {}
                true => self.add_stem(letters, place),
                false => self.add_part(part, letters, place),
            }
            self.add_kept(letters, place);
        }
        if is_compound && !is_address {
            variants::joined(&folded, rules).iter().for_each(|word| self.add_variant(word, Place::WHOLE));
        } else if form.chars().all(char::is_alphanumeric) {
            self.add_plainer(form, &folded);
        }
        width
    }

    /// Adds `word` if it is one to keep, and returns whether it is.
    pub fn add_kept(&mut self, word: &str, place: Place) -> bool {
        self.keep.get(word).map(|listed| self.add_lemma(listed, place)).is_some()
    }

    /// Adds the singular of an acronym, and the standard spelling of a word that the lexicon lacks.
    fn add_plainer(&mut self, form: &str, letters: &str) {
        let stemmer = Stemmer(self.pack);
        let is_unlisted = !stemmer.is_listed(letters);
        let endings = &self.pack.indexing.variants.acronym_plurals;
        let is_acronym = |singular: &&str| {
            let (length, is_upper) = (singular.chars().count(), text::is_upper(singular));
            let is_inflected = || {
                let letters = text::fold(singular);
                stemmer.lemma(&letters).is_some_and(|lemma| text::fold(&lemma) != letters)
            };
            length > 1
                && singular.starts_with(char::is_alphabetic)
                && (is_upper || (is_unlisted && length <= LONGEST_ACRONYM && !is_inflected()))
        };
        let singular = endings.iter().filter_map(|ending| form.strip_suffix(ending)).find(is_acronym).map(text::fold);
        let standard = is_unlisted.then(|| stemmer.standard(form)).flatten();
        for word in singular.iter().chain(&standard) {
            // One term is enough to meet it, and more would outweigh the other words in a ranking.
            match self.options.lemmas_only {
                true => self.add_variant(word, Place::WHOLE),
                false => self.add_stem(word, Place::WHOLE),
            }
        }
    }

    fn add_part(&mut self, part: &str, letters: &str, place: Place) {
        let rules = &self.pack.indexing.variants;
        let bare = variants::bare(letters, rules);
        let is_variant = bare != letters || rules.spellings.apply(letters).is_some();
        // Stored indexes have the prefix stem of the word as it was written.
        if !is_variant || self.options.stems == Stems::Prefix {
            self.add_stem(letters, place);
        }
        if is_variant {
            self.add_variant(&bare, place);
        }
        let mut number = 1u8;
        for piece in variants::pieces(part, rules).iter().take(MAX_PIECES) {
            let place = Place { piece: number, ..place };
            let contraction = self.pack.lexicon.joins.contractions.get(piece);
            number = number.saturating_add(contraction.map_or(1, |found| found.words.len() as u8));
            if contraction.is_none() && !Stemmer(self.pack).is_function_word(piece) {
                self.add_variant(piece, place);
            }
            self.add_kept(piece, place);
        }
    }

    /// Adds what makes the word meet another spelling, which is folded.
    pub fn add_variant(&mut self, letters: &str, place: Place) {
        let respelled = self.pack.indexing.variants.spellings.apply(letters);
        let letters = respelled.as_deref().unwrap_or(letters);
        // Each term adds to the word's weight in a ranking, so the lemma comes only where the stem says too little.
        let is_cut = self.options.stems == Stems::Prefix && letters.chars().all(char::is_alphabetic);
        if self.options.lemmas_only || is_cut {
            self.add_lemma(Stemmer(self.pack).lemma(letters).as_deref().unwrap_or(letters), place);
        }
        self.add_stem(letters, place);
    }

    fn add_lemma(&mut self, lemma: &str, place: Place) {
        let lemma = if self.options.keep_accents { text::lower(lemma) } else { text::fold(lemma).into() };
        self.draft.add(text::prefix(&lemma, LONGEST_TERM), "", place);
    }

    fn add_stem(&mut self, letters: &str, place: Place) {
        let mut add = |stem: &str| self.draft.add(text::prefix(stem, LONGEST_TERM - 1), "*", place);
        match self.options.stems {
            _ if self.options.lemmas_only => {}
            Stems::Prefix => Stemmer(self.pack).prefix(letters, add),
            Stems::Family => {
                add(&Stemmer(self.pack).root(letters));
                let (pack, is_query) = (self.pack, self.options.query);
                pack.indexing.families.former(letters).filter(|_| is_query).for_each(|old| self.add_lemma(old, place));
            }
        }
    }
}
