//! `linga._native`, which the package's Python code wraps. It returns words and plain tuples, and works without the GIL.

#![deny(unsafe_code)]

mod columns;
mod errors;
mod options;
mod word;

use std::ffi::CString;
use std::path::PathBuf;
use std::sync::OnceLock;

use linga::bindings::{self, FieldFormat, InputFormat, TagJob};
use linga::{Error, Options, Speller, Tagger, Worker};
use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;

use self::columns::Column;
use self::errors::raise;
use self::options::{Indexing, Tagging, named, prose};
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

    /// The result of `work` for each text. It warns once if any does not look like its `input` format.
    fn map<T: Send>(
        &self,
        py: Python,
        texts: &[PyBackedStr],
        input: InputFormat,
        work: impl Fn(&mut Worker, &str) -> Result<T, Error> + Sync + Send,
    ) -> PyResult<Vec<T>> {
        let warning = OnceLock::new();
        let work = |worker: &mut Worker, text: &str| {
            let _ = bindings::warning(text, input).map(|found| warning.set(found));
            work(worker, text)
        };
        let groups: Vec<Vec<T>> =
            self.map_groups(py, texts, |worker, group| group.iter().map(|text| work(worker, text)).collect())?;
        if let Some(warning) = warning.get() {
            PyErr::warn(py, &py.get_type::<PyUserWarning>(), &CString::new(warning.to_string())?, 2)?;
        }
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
        let (mut options, (input, layout)) = (options.read()?, prose(input)?);
        options.layout = layout;
        self.map(py, &texts, input, |worker, text| {
            let (text, mut offsets) = bindings::read(text, input);
            let (mut sentences, mut rows) = (worker.tag_with(&text, &options), Vec::new());
            while let Some(sentence) = sentences.next_sentence() {
                let [start, end] = offsets.span(&text, sentence.span());
                let words =
                    sentence.words().map(|word| Word::of(&word, offsets.span(&text, word.span()), &options)).collect();
                let chains =
                    sentence.chains().map(|(share, chain)| (share, chain.into_iter().map(Into::into).collect()));
                rows.push((start, end, words, chains.collect()));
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
        self.map(py, &texts, input, |worker, text| bindings::render(worker, &job, text))
    }

    fn terms(
        &self,
        py: Python,
        texts: Vec<PyBackedStr>,
        input: &str,
        options: Indexing,
    ) -> PyResult<Vec<Vec<TermRow>>> {
        let (options, keep) = options.read()?;
        let input = named::<FieldFormat>("input", input)?.format();
        self.map(py, &texts, input, |worker, text| {
            let (text, mut offsets) = bindings::read(text, input);
            let row = |term: linga::Term| {
                let [start, end] = offsets.span(&text, term.span);
                (term.term, start, end, term.position, term.upos)
            };
            Ok(worker.terms_keeping(&text, &options, &keep).into_iter().map(row).collect())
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
        let ((input, layout), speller) = (prose(input)?, self.speller.get().filter(|_| spelling));
        self.map(py, &texts, input, |worker, text| {
            let (text, mut offsets) = bindings::read(text, input);
            let row = |found: linga::Finding| {
                let [start, end] = offsets.span(&text, found.span);
                (start, end, found.rule, found.message, found.suggestions)
            };
            Ok(bindings::check(worker, &text, layout, &self.lang, speller, &disable)?.into_iter().map(row).collect())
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

    fn word_columns(&self, py: Python, texts: Vec<PyBackedStr>) -> PyResult<Vec<Column>> {
        self.map_groups(py, &texts, columns::words)
    }

    fn term_columns(&self, py: Python, texts: Vec<PyBackedStr>, options: Indexing) -> PyResult<Vec<Column>> {
        let (options, keep) = options.read()?;
        self.map_groups(py, &texts, |worker, texts| columns::terms(worker, texts, &options, &keep))
    }
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<Engine>()?;
    module.add_class::<Tagged>()?;
    module.add_class::<Word>()
}
