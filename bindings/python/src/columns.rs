//! Results as the buffers of Arrow arrays, which `linga/arrow.py` wraps. Its types list the children in this order.
//!
//! The layouts are few and simple, so they are filled here and spare the build Arrow's own crates.

use linga::bindings::{Offsets, Unit, rounded_confidence};
use linga::{Error, KeptWords, TermOptions, Worker};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;

/// An array's length, its buffers with validity first, and its children.
#[derive(IntoPyObject)]
pub struct Column(usize, Vec<Option<Vec<u8>>>, Vec<Column>);

impl Column {
    fn structs<const N: usize>(fields: [Self; N]) -> Self {
        Self(fields[0].0, vec![None], fields.into())
    }
}

/// Arrow's 32-bit integers, which also say where each string or list ends.
#[derive(Default)]
struct Integers(Vec<usize>);

impl Integers {
    fn bytes(first: &[usize], rest: &[usize]) -> Result<Option<Vec<u8>>, Error> {
        let mut bytes = Vec::with_capacity(4 * (rest.len() + 1));
        for &value in first.iter().chain(rest) {
            let value = i32::try_from(value).map_err(|_| Error::Invalid("a text is too long for Arrow".into()))?;
            bytes.extend_from_slice(&value.to_ne_bytes());
        }
        Ok(Some(bytes))
    }

    fn finish(self) -> Result<Column, Error> {
        Ok(Column(self.0.len(), vec![None, Self::bytes(&[], &self.0)?], Vec::new()))
    }

    /// Lists, or maps, that end at these places in `items`.
    fn lists_of(self, items: Column) -> Result<Column, Error> {
        Ok(Column(self.0.len(), vec![None, Self::bytes(&[0], &self.0)?], vec![items]))
    }
}

#[derive(Default)]
struct Strings {
    ends: Vec<usize>,
    bytes: Vec<u8>,
}

impl Strings {
    fn push(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
        self.ends.push(self.bytes.len());
    }

    fn finish(self) -> Result<Column, Error> {
        Ok(Column(self.ends.len(), vec![None, Integers::bytes(&[0], &self.ends)?, Some(self.bytes)], Vec::new()))
    }

    /// With null for each empty string.
    fn finish_optional(self) -> Result<Column, Error> {
        let (mut validity, mut start) = (vec![0; self.ends.len().div_ceil(8)], 0);
        for (at, &end) in self.ends.iter().enumerate() {
            validity[at / 8] |= u8::from(end > std::mem::replace(&mut start, end)) << (at % 8);
        }
        let mut column = self.finish()?;
        column.1[0] = Some(validity);
        Ok(column)
    }
}

#[derive(Default)]
struct Words {
    form: Strings,
    token: Strings,
    start: Integers,
    end: Integers,
    lemma: Strings,
    category: Strings,
    upos: Strings,
    feats: Integers,
    feature_names: Strings,
    feature_values: Strings,
    decided_by: Strings,
    confidence: Vec<u8>,
}

impl Words {
    fn push(&mut self, word: &linga::Word, mut offset: impl FnMut(usize) -> usize) {
        let reading = word.reading();
        self.form.push(word.form());
        self.token.push(word.token().unwrap_or_default());
        self.start.0.push(offset(word.span().start));
        self.end.0.push(offset(word.span().end));
        self.lemma.push(reading.lemma());
        self.category.push(reading.category());
        self.upos.push(reading.upos());
        for (name, value) in reading.features() {
            self.feature_names.push(name);
            self.feature_values.push(value);
        }
        self.feats.0.push(self.feature_names.ends.len());
        self.decided_by.push(word.decided_by().name());
        self.confidence.extend_from_slice(&rounded_confidence(word).to_ne_bytes());
    }

    fn len(&self) -> usize {
        self.start.0.len()
    }

    fn finish(self) -> Result<Column, Error> {
        let confidence = Column(self.len(), vec![None, Some(self.confidence)], Vec::new());
        Ok(Column::structs([
            self.form.finish()?,
            self.token.finish_optional()?,
            self.start.finish()?,
            self.end.finish()?,
            self.lemma.finish()?,
            self.category.finish()?,
            self.upos.finish()?,
            self.feats.lists_of(Column::structs([self.feature_names.finish()?, self.feature_values.finish()?]))?,
            self.decided_by.finish()?,
            confidence,
        ]))
    }
}

/// A list of sentences for each text.
pub fn sentences(worker: &mut Worker, texts: &[PyBackedStr]) -> Result<Column, Error> {
    let [mut rows, mut starts, mut ends, mut word_lists] = <[Integers; 4]>::default();
    let (mut sentence_texts, mut words) = (Strings::default(), Words::default());
    for text in texts {
        let (mut sentences, mut offsets) = (worker.tag(text), Offsets::new(Unit::Chars, 0));
        let mut offset = |byte| offsets.at(text, byte);
        while let Some(sentence) = sentences.next_sentence() {
            sentence_texts.push(sentence.text());
            starts.0.push(offset(sentence.span().start));
            sentence.words().for_each(|word| words.push(&word, &mut offset));
            ends.0.push(offset(sentence.span().end));
            word_lists.0.push(words.len());
        }
        rows.0.push(starts.0.len());
    }
    let words = word_lists.lists_of(words.finish()?)?;
    rows.lists_of(Column::structs([sentence_texts.finish()?, starts.finish()?, ends.finish()?, words]))
}

/// For each text, a list of its words as `linga batch --format csv` has them.
pub fn words(worker: &mut Worker, texts: &[PyBackedStr]) -> Result<Column, Error> {
    let [mut rows, mut sentence_numbers, mut numbers, mut starts, mut ends] = <[Integers; 5]>::default();
    let (mut strings, mut confidences) = (<[Strings; 7]>::default(), Vec::new());
    for text in texts {
        let (mut sentences, mut offsets, mut count) = (worker.tag(text), Offsets::new(Unit::Chars, 0), 0);
        while let Some(sentence) = sentences.next_sentence() {
            count += 1;
            for (number, word) in (1..).zip(sentence.words()) {
                let (reading, token) = (word.reading(), word.token().unwrap_or_default());
                let (lemma, stage) = (reading.lemma(), word.decided_by().name());
                let cells = [word.form(), lemma, reading.upos(), reading.category(), reading.feats(), token, stage];
                strings.iter_mut().zip(cells).for_each(|(column, cell)| column.push(cell));
                sentence_numbers.0.push(count);
                numbers.0.push(number);
                starts.0.push(offsets.at(text, word.span().start));
                ends.0.push(offsets.at(text, word.span().end));
                confidences.extend_from_slice(&rounded_confidence(&word).to_ne_bytes());
            }
        }
        rows.0.push(numbers.0.len());
    }
    let [form, lemma, upos, category, feats, token, decided_by] = strings;
    let confidence = Column(numbers.0.len(), vec![None, Some(confidences)], Vec::new());
    rows.lists_of(Column::structs([
        sentence_numbers.finish()?,
        numbers.finish()?,
        form.finish()?,
        lemma.finish()?,
        upos.finish()?,
        category.finish()?,
        feats.finish_optional()?,
        starts.finish()?,
        ends.finish()?,
        confidence,
        token.finish_optional()?,
        decided_by.finish()?,
    ]))
}

/// A list of terms for each text.
pub fn terms(
    worker: &mut Worker,
    texts: &[PyBackedStr],
    options: &TermOptions,
    keep: &KeptWords,
) -> Result<Column, Error> {
    let [mut rows, mut starts, mut ends, mut positions] = <[Integers; 4]>::default();
    let [mut terms, mut upos] = <[Strings; 2]>::default();
    for text in texts {
        let mut offsets = Offsets::new(Unit::Chars, 0);
        for term in worker.terms_keeping(text, options, keep) {
            terms.push(&term.term);
            starts.0.push(offsets.at(text, term.span.start));
            ends.0.push(offsets.at(text, term.span.end));
            positions.0.push(term.position);
            upos.push(term.upos);
        }
        rows.0.push(starts.0.len());
    }
    let fields = [terms.finish()?, starts.finish()?, ends.finish()?, positions.finish()?, upos.finish()?];
    rows.lists_of(Column::structs(fields))
}
