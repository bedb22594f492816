//! A tagged text, kept compact until Python asks for its words.

use linga::bindings::{Offsets, Unit};
use linga::{Options, Reading, Sentence, Until, Word, Worker};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};

/// Lemma, category, UPOS and features.
pub type ReadingRow = (String, String, String, String);
/// The readings left, those removed with rule, stage and pass, and the heaviest weights.
type Details = (Vec<ReadingRow>, Vec<(ReadingRow, String, &'static str, u32)>, Vec<(String, f32)>);

pub fn reading_row(reading: Reading) -> ReadingRow {
    (reading.lemma().into(), reading.category().into(), reading.upos().into(), reading.feats().into())
}

struct WordRow {
    /// Where in the text's strings its form, lemma, category, UPOS, features and token end.
    ends: [usize; 6],
    span: [usize; 2],
    decided_by: &'static str,
    confidence: f32,
    details: Option<Box<Details>>,
}

struct SentenceRow {
    span: [usize; 2],
    words: usize,
    chains: Vec<(f64, Vec<String>)>,
}

#[pyclass(frozen, module = "linga._native")]
#[derive(Default)]
pub struct Tagged {
    strings: String,
    words: Vec<WordRow>,
    sentences: Vec<SentenceRow>,
}

impl Tagged {
    pub fn new(worker: &mut Worker, text: &str, options: &Options) -> Self {
        let (strings, words) = (String::with_capacity(text.len() * 8), Vec::with_capacity(text.len() / 4));
        let mut tagged = Self { strings, words, ..Self::default() };
        let (mut sentences, mut offsets) = (worker.tag_with(text, options), Offsets::new(Unit::Chars, 0));
        while let Some(sentence) = sentences.next_sentence() {
            tagged.add(&sentence, options, |byte| offsets.at(text, byte));
        }
        tagged
    }

    fn add(&mut self, sentence: &Sentence, options: &Options, mut offset: impl FnMut(usize) -> usize) {
        let start = offset(sentence.span().start);
        for word in sentence.words() {
            let (reading, token) = (word.reading(), word.token().unwrap_or_default());
            let ends = [word.form(), reading.lemma(), reading.category(), reading.upos(), reading.feats(), token].map(
                |string| {
                    self.strings.push_str(string);
                    self.strings.len()
                },
            );
            self.words.push(WordRow {
                ends,
                span: [word.span().start, word.span().end].map(&mut offset),
                decided_by: word.decided_by().name(),
                confidence: word.confidence(),
                details: (options.explain || options.until != Until::Priorities).then(|| details(&word).into()),
            });
        }
        let chains = sentence.chains().map(|(share, chain)| (share, chain.into_iter().map(String::from).collect()));
        let span = [start, offset(sentence.span().end)];
        self.sentences.push(SentenceRow { span, words: sentence.words().len(), chains: chains.collect() });
    }
}

fn details(word: &Word) -> Details {
    let removed =
        word.removed().map(|gone| (reading_row(gone.reading), gone.rule.into(), gone.stage.name(), gone.pass));
    let weights = word.weights().iter().map(|weight| (weight.feature.clone(), weight.weight));
    (word.readings().map(reading_row).collect(), removed.collect(), weights.collect())
}

#[pymethods]
impl Tagged {
    /// For each sentence: its start, end, words and chains. A word has the fields of `linga.Word`.
    fn rows<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        let (mut words, mut from) = (self.words.iter(), 0);
        let mut row = |word: &WordRow| {
            let [form, lemma, category, upos, morph, token] =
                word.ends.map(|end| &self.strings[std::mem::replace(&mut from, end)..end]);
            let (token, [start, end]) = ((!token.is_empty()).then_some(token), word.span);
            // Rounded down, as JSON output is.
            let confidence = f64::from((word.confidence * 1e4).floor()) / 1e4;
            let details = word.details.as_deref().cloned();
            (form, lemma, category, upos, morph, start, end, token, word.decided_by, confidence, details)
                .into_pyobject(py)
        };
        let sentence = |sentence: &SentenceRow| {
            let own: PyResult<Vec<_>> = words.by_ref().take(sentence.words).map(&mut row).collect();
            (sentence.span[0], sentence.span[1], PyList::new(py, own?)?, sentence.chains.clone()).into_pyobject(py)
        };
        self.sentences.iter().map(sentence).collect()
    }
}
