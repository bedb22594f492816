//! A word as a pattern sees it: with the one reading that was chosen, or that the input gave.

use std::borrow::Cow;
use std::ops::Range;

use crate::api::sentence::Sentence;
use crate::base::text;
use crate::io::formats::conllu::{self, Block};
use crate::io::formats::one_line;
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::tagset::{Category, TagId};

#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub sentence: &'a Sentence<'a>,
    /// The sentence's rows, if it came as CoNLL-U. What they say of a word outranks the tagger.
    pub rows: Option<&'a Block<'a>>,
}

impl<'a> Words<'a> {
    pub fn count(self) -> usize {
        self.sentence.analysis.cohorts.len()
    }

    fn row(self, at: usize) -> Option<&'a [&'a str; 10]> {
        Some(&self.rows?.words.get(at)?.1)
    }

    /// The word's tag, unless the input gave it features that no tag has.
    #[inline]
    pub fn tag(self, at: usize) -> Option<TagId> {
        let reading = self.sentence.word(at).reading();
        (self.rows.is_none() && reading.given_feats.is_none()).then_some(reading.tag)
    }

    /// The word as tests see it. Its form is the one that its reading would have: "não" for "nao".
    pub fn subject(self, at: usize) -> Subject<'a> {
        let (word, tagset) = (self.sentence.word(at), &self.sentence.pack.tagset);
        let (reading, packed) = (word.reading(), word.record().best(word.left()));
        let form = word.record().text(packed.spelling).as_str();
        let (lemma, feats, marks) = (reading.lemma(), reading.feats(), packed.marks);
        let mut subject = Subject { category: packed.category, feats, form, lemma, marks };
        if let Some(row @ [_, _, lemma, upos, _, feats, ..]) = self.row(at) {
            if *lemma != "_" {
                subject.lemma = lemma;
            }
            if let Some(category) =
                (*upos != "_").then(|| conllu::given_category(row, form, subject.lemma, tagset)).flatten()
            {
                (subject.category, subject.feats) = (category, if *feats == "_" { "" } else { feats });
            }
        }
        subject
    }

    /// The edge of the sentence, as tests see it.
    pub fn edge(category: Category) -> Subject<'a> {
        Subject { category, feats: "", form: "", lemma: "", marks: Marks::empty() }
    }

    /// The token that the word `at` opens, in lower case, and its number of words, if tests do not see it as a form:
    /// "do" for "de" and "o", and "nao" for "não".
    pub fn written(self, at: usize) -> Option<(String, usize)> {
        let word = self.sentence.word(at);
        let (cohort, is_respelt) =
            (word.cohort(), word.record().best(word.left()).has(Marks::RESTORED | Marks::RESPELT));
        let token = || text::lower(&text::normalize(&self.token(at))).into_owned();
        (cohort.part == 0 && (cohort.parts > 1 || is_respelt)).then(|| (token(), cohort.parts.max(1).into()))
    }

    pub fn form(self, at: usize) -> Cow<'a, str> {
        one_line(self.sentence.word(at).form(), self.sentence.pack)
    }

    /// The bytes of the tokens that have these words.
    pub fn span(self, words: Range<usize>) -> Range<usize> {
        self.sentence.word(words.start).span().start..self.sentence.word(words.end - 1).span().end
    }

    /// The token that the word `at` is in.
    pub fn token(self, at: usize) -> Cow<'a, str> {
        one_line(&self.sentence.source[self.span(at..at + 1)], self.sentence.pack)
    }
}
