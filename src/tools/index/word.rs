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
    pub fn add(&mut self, form: &str, lemma: &str, is_name: bool) -> u8 {
        let (rules, stemmer) = (&self.pack.indexing.variants, Stemmer(self.pack));
        let (form, lemma) = (text::prefix(form, LONGEST_TERM), text::prefix(lemma, LONGEST_TERM));
        let (folded, folded_lemma) = (text::fold(form), text::fold(lemma));
        self.add_lemma(lemma, WHOLE);
        let has_variants = !form.contains('.') || address_length(form).is_none();
        // People write "pós-graduação" and "pós graduação" alike, so the parts count as words.
        let is_compound = form.contains(SEPARATORS);
        let mut width = 0;
        for (part, letters) in form.split(SEPARATORS).zip(folded.split(SEPARATORS)).filter(|part| !part.1.is_empty()) {
            let place = Place(width, if is_compound { width + 1 } else { 0 });
            width += 1;
            if is_compound && stemmer.is_function_word(letters) {
                continue;
            }
            self.add_stem(letters, place);
            if has_variants {
                self.add_variants(part, letters, place);
            }
        }
        // Letters alone do not tell "pais" from "país", nor the lemma of an unlisted word.
        if self.options.stems == Stems::Family && !is_compound && !is_name && folded_lemma != folded {
            self.add_stem(&folded_lemma, WHOLE);
        }
        if has_variants && is_compound {
            variants::joined(&folded, rules).iter().for_each(|word| self.add_word(word, WHOLE));
        }
        if has_variants && folded_lemma != folded {
            let joined = if is_compound { variants::joined(&folded_lemma, rules) } else { Vec::new() };
            for other in joined.into_iter().chain(rules.spellings.apply(&folded_lemma)) {
                let is_same = |listed: &String| text::fold(listed) == other;
                self.add_lemma(&stemmer.lemma(&other).filter(is_same).unwrap_or_else(|| other.clone()), WHOLE);
            }
        }
        width
    }

    fn add_variants(&mut self, part: &str, letters: &str, place: Place) {
        let rules = &self.pack.indexing.variants;
        let bare = variants::bare(letters, rules);
        if bare != letters {
            self.add_word(&bare, place);
        } else if let Some(respelled) = rules.spellings.apply(letters) {
            self.add_word(&respelled, place);
        }
        for (piece, number) in variants::pieces(part, rules).iter().take(MAX_PIECES).zip(1..) {
            let is_contraction = self.pack.lexicon.joins.contractions.contains_key(piece);
            if !is_contraction && !Stemmer(self.pack).is_function_word(piece) {
                self.add_word(piece, Place(place.0, if place.1 == 0 { number } else { place.1 }));
            }
        }
    }

    /// Adds the terms that folded `letters` would have as a word of their own.
    pub fn add_word(&mut self, letters: &str, place: Place) {
        let respelled = self.pack.indexing.variants.spellings.apply(letters);
        let letters = respelled.as_deref().unwrap_or(letters);
        self.add_lemma(Stemmer(self.pack).lemma(letters).as_deref().unwrap_or(letters), place);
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
