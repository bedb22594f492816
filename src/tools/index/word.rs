//! The terms of one word: its lemma, its stem, and those of its variants.

use super::cache::Draft;
use super::stems::{Stemmer, Stems};
use super::{LONGEST_TERM, TermOptions, variants};
use crate::base::chars::address_length;
use crate::base::text;
use crate::pack::Pack;

/// The most pieces of one token that give terms.
const MAX_PIECES: usize = 16;
/// What divides a compound into parts that take a position each.
const SEPARATORS: [char; 2] = ['-', '/'];

/// The position of a term from its word's, and the piece that it stands for.
#[derive(Clone, Copy)]
pub struct Place(u8, u8);

pub const WHOLE: Place = Place(0, 0);

pub struct WordTerms<'a, 'b> {
    pub pack: &'a Pack,
    pub options: TermOptions,
    pub draft: &'a mut Draft<'b>,
}

impl WordTerms<'_, '_> {
    /// Adds the terms of a content word, and returns how many positions it takes.
    pub fn add(&mut self, form: &str, lemma: &str) -> u8 {
        let form = text::prefix(form, LONGEST_TERM);
        let (rules, folded) = (&self.pack.indexing.variants, text::fold(form));
        self.add_lemma(lemma, WHOLE);
        let is_address = form.contains('.') && address_length(form).is_some();
        // People write "pós-graduação" and "pós graduação" alike, so the parts count as words.
        let is_compound = form.contains(SEPARATORS);
        let mut width = 0;
        for (part, letters) in form.split(SEPARATORS).zip(folded.split(SEPARATORS)).filter(|part| !part.1.is_empty()) {
            let place = Place(width, if is_compound { width + 1 } else { 0 });
            width += 1;
            match is_address {
                _ if is_compound && Stemmer(self.pack).is_function_word(letters) => {}
                true => self.add_stem(letters, place),
                false => self.add_part(part, letters, place),
            }
        }
        if is_compound && !is_address {
            variants::joined(&folded, rules).iter().for_each(|word| self.add_variant(word, WHOLE));
        }
        width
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
        for (piece, number) in variants::pieces(part, rules).iter().take(MAX_PIECES).zip(1..) {
            let is_contraction = self.pack.lexicon.joins.contractions.contains_key(piece);
            if !is_contraction && !Stemmer(self.pack).is_function_word(piece) {
                self.add_variant(piece, Place(place.0, if place.1 == 0 { number } else { place.1 }));
            }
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

    fn add_lemma(&mut self, lemma: &str, Place(offset, piece): Place) {
        let lemma = if self.options.keep_accents { text::lower(lemma) } else { text::fold(lemma).into() };
        self.draft.add(text::prefix(&lemma, LONGEST_TERM), "", offset, piece);
    }

    fn add_stem(&mut self, letters: &str, Place(offset, piece): Place) {
        let mut add = |stem: &str| self.draft.add(text::prefix(stem, LONGEST_TERM - 1), "*", offset, piece);
        match self.options.stems {
            _ if self.options.lemmas_only => {}
            Stems::Prefix => Stemmer(self.pack).prefix(letters, add),
            Stems::Family => add(&Stemmer(self.pack).root(letters)),
        }
    }
}
