//! `linga._native`, which the package's Python code wraps. It returns words and plain tuples, and works without the GIL.

#![deny(unsafe_code)]

mod columns;
mod errors;
mod options;
mod word;

use std::path::PathBuf;
use std::sync::OnceLock;

use linga::bindings::{self, Offsets, TagJob, Unit};
use linga::{Error, Options, Speller, Tagger, TermOptions, Worker};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;

use self::columns::Column;
use self::errors::raise;
use self::options::{Tagging, layout, named};
use self::word::{ReadingRow, Word};

/// Start, end, words and chains.
type SentenceRow = (usize, usize, Vec<Word>, Vec<(f64, Vec<String>)>);
type TermRow = (String, usize, usize, usize, &'static str);
type FindingRow = (usize, usize, String, String, Vec<String>);

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A tagged text. Python objects need the GIL, so they are made only when they are asked for.
#[pyclass(frozen, module = "linga._native")]
struct Tagged(Vec<SentenceRow>);

#[pymethods]
impl Tagged {
    fn rows(&self) -> Vec<SentenceRow> {
        self.0.clone()
    }
}

#[pyclass(frozen, module = "linga._native")]
struct Engine {
    tagger: Tagger,
    threads: usize,
    lang: String,
    speller: OnceLock<Speller>,
}

impl Engine {
    /// The result of `work` for each group of texts, in order and without the GIL. Ctrl-C stops it between two groups.
    fn map_groups<T: Send>(
        &self,
        py: Python,
        texts: &[PyBackedStr],
        work: impl Fn(&mut Worker, &[PyBackedStr]) -> Result<T, Error> + Sync + Send,
    ) -> PyResult<Vec<T>> {
        py.detach(|| {
            let (mut results, mut left) = (Vec::new(), texts.len());
            let work = |worker: &mut Worker, group: &[PyBackedStr]| (group.len(), work(worker, group));
            bindings::each_group(&self.tagger, self.threads, texts, work, |(count, result)| {
                results.push(result.map_err(raise)?);
                left -= count;
                if left > 0 { Python::attach(|py| py.check_signals()) } else { Ok(()) }
            })?;
            Ok(results)
        })
    }

    /// The result of `work` for each text.
    fn map<T: Send>(
        &self,
        py: Python,
        texts: &[PyBackedStr],
        work: impl Fn(&mut Worker, &str) -> Result<T, Error> + Sync + Send,
    ) -> PyResult<Vec<T>> {
        let groups: Vec<Vec<T>> =
            self.map_groups(py, texts, |worker, group| group.iter().map(|text| work(worker, text)).collect())?;
        Ok(groups.into_iter().flatten().collect())
    }
}

#[pymethods]
impl Engine {
    #[new]
    fn new(
        py: Python,
        pack: Option<PathBuf>,
        lang: String,
        dictionaries: Vec<PathBuf>,
        rules: Vec<PathBuf>,
        threads: Option<usize>,
    ) -> PyResult<Self> {
        let builder = pack.iter().fold(Tagger::builder().lang(&lang), |builder, path| builder.pack(path));
        let builder = dictionaries.iter().fold(builder, |builder, path| builder.dictionary(path));
        let builder = rules.iter().fold(builder, |builder, path| builder.rules(path));
        let tagger = py.detach(|| builder.build()).map_err(raise)?;
        Ok(Self { tagger, threads: bindings::threads(threads), lang, speller: OnceLock::new() })
    }

    fn tag(&self, py: Python, texts: Vec<PyBackedStr>, input: &str, options: Tagging) -> PyResult<Vec<Tagged>> {
        let mut options = options.read()?;
        options.layout = layout(input)?;
        self.map(py, &texts, |worker, text| {
            let (mut sentences, mut offsets) = (worker.tag_with(text, &options), Offsets::new(Unit::Chars, 0));
            let (mut rows, mut at) = (Vec::new(), |byte| offsets.at(text, byte));
            while let Some(sentence) = sentences.next_sentence() {
                let start = at(sentence.span().start);
                let word =
                    |word: linga::Word| Word::of(&word, [word.span().start, word.span().end].map(&mut at), &options);
                let words = sentence.words().map(word).collect();
                let chains =
                    sentence.chains().map(|(share, chain)| (share, chain.into_iter().map(Into::into).collect()));
                rows.push((start, at(sentence.span().end), words, chains.collect()));
            }
            Ok(Tagged(rows))
        })
    }

    fn render(
        &self,
        py: Python,
        texts: Vec<PyBackedStr>,
        input: &str,
        format: &str,
        offsets: &str,
        options: Tagging,
    ) -> PyResult<Vec<String>> {
        let (input, format) = (named("input", input)?, named("format", format)?);
        let job = TagJob { input, format, unit: named("offsets", offsets)?, options: options.read()? };
        self.map(py, &texts, |worker, text| bindings::render(worker, &job, text))
    }

    fn terms(
        &self,
        py: Python,
        texts: Vec<PyBackedStr>,
        lemmas_only: bool,
        keep_accents: bool,
        query: bool,
    ) -> PyResult<Vec<Vec<TermRow>>> {
        let mut options = TermOptions::default();
        (options.lemmas_only, options.keep_accents, options.query) = (lemmas_only, keep_accents, query);
        self.map(py, &texts, |worker, text| {
            let mut offsets = Offsets::new(Unit::Chars, 0);
            let row = |term: linga::Term| {
                (
                    term.term,
                    offsets.at(text, term.span.start),
                    offsets.at(text, term.span.end),
                    term.position,
                    term.upos,
                )
            };
            Ok(worker.terms(text, &options).into_iter().map(row).collect())
        })
    }

    fn check(
        &self,
        py: Python,
        texts: Vec<PyBackedStr>,
        input: &str,
        spelling: bool,
        disable: Vec<String>,
    ) -> PyResult<Vec<Vec<FindingRow>>> {
        if spelling && self.speller.get().is_none() {
            let _ = self.speller.set(Speller::new(&self.tagger).map_err(raise)?);
        }
        let (layout, speller) = (layout(input)?, self.speller.get().filter(|_| spelling));
        self.map(py, &texts, |worker, text| {
            let mut offsets = Offsets::new(Unit::Chars, 0);
            let row = |found: linga::Finding| {
                let (start, end) = (offsets.at(text, found.span.start), offsets.at(text, found.span.end));
                (start, end, found.rule, found.message, found.suggestions)
            };
            Ok(bindings::check(worker, text, layout, &self.lang, speller, &disable)?.into_iter().map(row).collect())
        })
    }

    fn analyze(&self, word: &str, digit_accents: bool) -> Vec<(String, ReadingRow, bool, bool)> {
        let mut options = Options::default();
        options.digit_accents = digit_accents;
        let row = |linga::WordForm { form, reading, guessed, is_part, .. }| {
            (form, (reading.lemma, reading.category, reading.upos, reading.feats.to_string()), guessed, is_part)
        };
        self.tagger.analyze_with(word, &options).into_iter().map(row).collect()
    }

    fn sentence_columns(&self, py: Python, texts: Vec<PyBackedStr>) -> PyResult<Vec<Column>> {
        self.map_groups(py, &texts, columns::sentences)
    }

    fn term_columns(&self, py: Python, texts: Vec<PyBackedStr>) -> PyResult<Vec<Column>> {
        self.map_groups(py, &texts, columns::terms)
    }
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Engine>()?;
    module.add_class::<Tagged>()?;
    module.add_class::<Word>()
}
