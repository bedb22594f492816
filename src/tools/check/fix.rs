//! Applies a rule's `fix` lines to the words of a finding, and writes them out as text again.

use std::ops::Range;

use super::forms;
use super::view::View;
use crate::base::bits::ones;
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::Case;
use crate::lookup::entry::{Reading, Role};
use crate::pack::grammar::checks::{Edit, Fix, Sequence};
use crate::pipeline::disamb::proof::Witness;
use crate::tools::spell::Speller;

/// A fix with several inflections stops at this many combinations.
const MAX_VARIANTS: usize = 12;

/// A word of a correction.
#[derive(Clone)]
struct Piece {
    /// Its index in the sentence.
    word: usize,
    /// In lower case, as it is on its own.
    form: String,
    /// The word that opens the token which it is written in.
    token: usize,
    is_enclitic: bool,
}

#[derive(Clone)]
struct Variant {
    pieces: Vec<Piece>,
    /// The tokens that must be written anew.
    touched: Vec<usize>,
}

/// The whole tokens that a finding covers.
pub struct Site<'a> {
    lookup: Lookup<'a>,
    source: &'a str,
    view: &'a View,
    sequence: &'a Sequence,
    witnesses: &'a [Witness],
    pub words: Range<usize>,
}

impl<'a> Site<'a> {
    pub fn new(lookup: Lookup<'a>, source: &'a str, view: &'a View, proof: &'a (&Sequence, Vec<Witness>)) -> Self {
        let (sequence, witnesses) = (proof.0, &proof.1[..]);
        let (first, last) = (witnesses[0].word, witnesses[witnesses.len() - 1].word);
        let (head, tail) = (&view.cohorts[first], &view.cohorts[last]);
        let words = first - usize::from(head.part)..last + usize::from(tail.parts - tail.part);
        Self { lookup, source, view, sequence, witnesses, words }
    }

    pub fn span(&self) -> Range<usize> {
        self.view.cohorts[self.words.start].start..self.view.cohorts[self.words.end - 1].end
    }

    /// The texts that `fix` may put in place of the span.
    pub fn corrections(&self, fix: &Fix, speller: Option<&Speller>) -> Vec<String> {
        let piece = |word: usize| {
            let cohort = &self.view.cohorts[word];
            let entry = &self.view.entries[cohort.entry];
            let form = match entry.setting.role {
                Role::Enclitic => forms::free_clitic(&self.lookup, &entry.readings[0]),
                Role::Host(_) => entry.readings[0].spelling.to_string(),
                _ => text::lower(&entry.form).into_owned(),
            };
            Piece {
                word,
                form,
                token: word - usize::from(cohort.part),
                is_enclitic: entry.setting.role == Role::Enclitic,
            }
        };
        let mut variants = vec![Variant { pieces: self.words.clone().map(piece).collect(), touched: Vec::new() }];
        for (element, edit) in fix {
            let edited =
                variants.iter().flat_map(|variant| self.edit(variant, *element, edit, speller).unwrap_or_default());
            variants = edited.take(MAX_VARIANTS).collect();
        }
        variants.iter().map(|variant| self.write(variant)).collect()
    }

    fn witness(&self, element: i8) -> Option<Witness> {
        let at = self.sequence.members.iter().position(|member| member.numbers.contains(&element.into()))?;
        Some(self.witnesses[at])
    }

    fn readings(&self, word: usize, mask: u64) -> Vec<&'a Reading> {
        let entry = &self.view.entries[self.view.cohorts[word].entry];
        ones(mask).map(|at| &entry.readings[at]).collect()
    }

    fn edit(&self, variant: &Variant, element: i8, edit: &Edit, speller: Option<&Speller>) -> Option<Vec<Variant>> {
        let mut variant = variant.clone();
        let Variant { pieces, touched } = &mut variant;
        let Witness { word, readings } = self.witness(element)?;
        let at = pieces.iter().position(|piece| piece.word == word)?;
        touched.push(pieces[at].token);
        let each = |variant: &Variant, forms: Vec<String>| {
            let with = |form| {
                let mut variant = variant.clone();
                variant.pieces[at].form = form;
                variant
            };
            Some(forms.into_iter().map(with).collect())
        };
        match edit {
            Edit::Inflect(change) => {
                return each(&variant, forms::inflect(&self.lookup, &self.readings(word, readings), change));
            }
            Edit::Respell => {
                // A word that only lacks an accent is known, and so has no near misses.
                let is_known = speller?.accepts(&variant.pieces[at].form, 1);
                let meant = || self.readings(word, readings).iter().map(|reading| reading.spelling.clone()).collect();
                return each(&variant, if is_known { meant() } else { speller?.suggestions(&variant.pieces[at].form) });
            }
            Edit::Replace(words) => pieces[at].form.clone_from(words),
            Edit::Prefix(word) => pieces.insert(at, Piece { form: word.clone(), ..pieces[at].clone() }),
            Edit::Keep => drop(touched.pop()),
            Edit::Delete => drop(pieces.remove(at)),
            Edit::Join(next) => {
                let (token, next) = (pieces[at].token, self.witness(*next)?.word);
                pieces.iter_mut().find(|piece| piece.word == next)?.token = token;
            }
            Edit::Before(verb) | Edit::After(verb) => {
                let (clitic, verb) = (pieces.remove(at), self.witness(*verb)?.word);
                let host = pieces.iter().position(|piece| piece.word == verb)?;
                let (token, is_enclitic) = (pieces[host].token, matches!(edit, Edit::After(_)));
                pieces.insert(host + usize::from(is_enclitic), Piece { token, is_enclitic, ..clitic });
                touched.push(token);
            }
        }
        Some(vec![variant])
    }

    fn write(&self, variant: &Variant) -> String {
        let mut written = String::new();
        for pieces in variant.pieces.chunk_by(|a, b| a.token == b.token) {
            let token = pieces[0].token;
            let cohort = &self.view.cohorts[token];
            let original = &self.source[cohort.start..cohort.end];
            if !written.is_empty() {
                let previous = token.checked_sub(1).map(|at| &self.view.cohorts[at]);
                written += previous.map_or(" ", |previous| &self.source[previous.end..cohort.start]);
            }
            let form = if variant.touched.contains(&token) { self.token(pieces) } else { original.to_owned() };
            let is_shouted = self.view.entries[cohort.entry].setting.case == Case::Upper || self.is_emphasised(token);
            let opens = written.is_empty() && text::is_capitalised(&self.source[self.span()]);
            written += &match form {
                form if text::is_upper(original) && (is_shouted || original.chars().count() > 1) => form.to_uppercase(),
                form if opens || text::is_capitalised(original) => text::capitalise(&form),
                form => form,
            };
        }
        written
    }

    /// Whether a word has more capitals in the text than the tagger was shown.
    fn is_emphasised(&self, word: usize) -> bool {
        let cohort = &self.view.cohorts[word];
        !text::is_capitalised(&self.view.entries[cohort.entry].form) && cohort.parts < 2
    }

    /// Words as one token, if the language has a way to join them.
    fn token(&self, pieces: &[Piece]) -> String {
        let words: Vec<_> = pieces.iter().map(|piece| piece.form.clone()).collect();
        match pieces {
            [verb, clitic] if clitic.is_enclitic => {
                let readings = self.readings(verb.word, self.view.cohorts[verb.word].alive);
                let is_future = readings.iter().all(|reading| self.lookup.is_mesoclitic(reading));
                forms::attach(&self.lookup, &verb.form, is_future, &clitic.form)
            }
            [_, .., last] if last.is_enclitic => words.join("-"),
            _ => forms::contraction(&self.lookup, &words).map_or_else(|| words.join(" "), str::to_owned),
        }
    }
}
