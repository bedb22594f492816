//! `linga.Word`. It is native so that Python's collector need not track the millions that a corpus has.

use linga::bindings::rounded_confidence;
use linga::{Options, Reading, Until};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyTuple, PyType};

/// Lemma, category, UPOS and features.
pub type ReadingRow = (String, String, String, String);
/// The readings left, those removed with rule, stage and pass, and the heaviest weights.
type Details = (Vec<ReadingRow>, Vec<(ReadingRow, String, String, u32)>, Vec<(String, f32)>);
/// A category and features in words.
type Names = (String, String);

/// The names of the chosen reading; and for each removed one its own, its reason and the words that mattered.
type Explanation = (Names, Vec<(Names, String, Vec<usize>)>);

/// Form, lemma, category, UPOS, features, token, and the stage that decided.
type Texts<T> = [T; 7];
type Arguments<'a> = (Texts<&'a str>, [usize; 2], f64, Option<Details>, Option<Explanation>);

fn reading_row(reading: Reading) -> ReadingRow {
    (reading.lemma().into(), reading.category().into(), reading.upos().into(), reading.feats().into())
}

/// A word and its chosen reading. The words of a contraction share its `token`, and its span.
#[pyclass(frozen, eq, module = "linga")]
#[derive(Clone, PartialEq)]
pub struct Word {
    /// Its [`Texts`], one after another, and where each ends.
    joined: String,
    ends: Texts<usize>,
    #[pyo3(get)]
    start: usize,
    #[pyo3(get)]
    end: usize,
    #[pyo3(get)]
    confidence: f64,
    details: Option<Box<Details>>,
    explanation: Option<Box<Explanation>>,
}

impl Word {
    pub fn of(word: &linga::Word, span: [usize; 2], options: &Options) -> Self {
        let (reading, token, stage) = (word.reading(), word.token().unwrap_or_default(), word.decided_by().name());
        let texts = [word.form(), reading.lemma(), reading.category(), reading.upos(), reading.feats(), token, stage];
        let details = (options.explain || options.until != Until::Priorities).then(|| {
            let removed =
                word.removed().map(|it| (reading_row(it.reading), it.rule.into(), it.stage.name().into(), it.pass));
            let weights = word.weights().iter().map(|weight| (weight.feature.clone(), weight.weight));
            (word.readings().map(reading_row).collect(), removed.collect(), weights.collect())
        });
        let names =
            |reading: Reading| (reading.category_name(options.explain_in), reading.feats_name(options.explain_in));
        let reasons = || word.removed().map(|it| (names(it.reading), it.why.into(), it.context().collect())).collect();
        let explanation = options.explain.then(|| (names(reading), reasons()));
        Self::join((texts, span, rounded_confidence(word), details, explanation))
    }

    fn join((texts, [start, end], confidence, details, explanation): Arguments) -> Self {
        let mut length = 0;
        let ends = texts.map(|text| {
            length += text.len();
            length
        });
        let (details, explanation) = (details.map(Box::new), explanation.map(Box::new));
        Self { joined: texts.concat(), ends, start, end, confidence, details, explanation }
    }

    fn text(&self, at: usize) -> &str {
        &self.joined[at.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[at]]
    }
}

/// One of the package's named tuples.
fn class<'py>(py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
    py.import("linga")?.getattr(name)
}

#[pymethods]
impl Word {
    /// What 0.1 pickled has no `explanation`.
    #[new]
    #[pyo3(signature = (texts, span, confidence, details, explanation = None))]
    fn unpickle(
        texts: Texts<String>,
        span: [usize; 2],
        confidence: f64,
        details: Option<Details>,
        explanation: Option<Explanation>,
    ) -> Self {
        Self::join((texts.each_ref().map(String::as_str), span, confidence, details, explanation))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, Arguments<'_>) {
        let (texts, details) = (std::array::from_fn(|at| self.text(at)), self.details.as_deref().cloned());
        (
            py.get_type::<Self>(),
            (texts, [self.start, self.end], self.confidence, details, self.explanation.as_deref().cloned()),
        )
    }

    fn __hash__(&self) -> usize {
        self.joined.bytes().fold(self.start, |hash, byte| hash.wrapping_mul(31) ^ usize::from(byte))
    }

    fn __repr__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let pattern = "Word({!r}, lemma={!r}, upos={!r}, morph={!r})".into_pyobject(py)?;
        pattern.call_method1("format", (self.form(), self.lemma(), self.upos(), self.morph()))
    }

    #[getter]
    fn form(&self) -> &str {
        self.text(0)
    }

    #[getter]
    fn lemma(&self) -> &str {
        self.text(1)
    }

    #[getter]
    fn category(&self) -> &str {
        self.text(2)
    }

    #[getter]
    fn upos(&self) -> &str {
        self.text(3)
    }

    #[getter]
    fn morph(&self) -> &str {
        self.text(4)
    }

    #[getter]
    fn token(&self) -> Option<&str> {
        Some(self.text(5)).filter(|token| !token.is_empty())
    }

    #[getter]
    fn decided_by(&self) -> &str {
        self.text(6)
    }

    #[getter]
    fn feats<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        self.morph().split('|').filter_map(|pair| pair.split_once('=')).into_py_dict(py)
    }

    #[getter]
    fn readings<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let reading = class(py, "Reading")?;
        match &self.details {
            Some(details) => details.0.iter().map(|row| reading.call1(row)).collect(),
            None => Ok(vec![reading.call1((self.lemma(), self.category(), self.upos(), self.morph()))?]),
        }
    }

    #[getter]
    fn removed<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let (reading, removed) = (class(py, "Reading")?, class(py, "Removed")?);
        let rows = self.details.iter().flat_map(|details| &details.1);
        let mut reasons = self.explanation.iter().flat_map(|explanation| &explanation.1);
        let one = |(row, rule, stage, pass): &(ReadingRow, String, String, u32)| {
            let gone = removed.call1((reading.call1(row)?, rule, stage, pass))?;
            if let Some(((category_name, feats_name), why, context)) = reasons.next() {
                gone.setattr("category_name", category_name)?;
                gone.setattr("feats_name", feats_name)?;
                gone.setattr("why", why)?;
                gone.setattr("context", PyTuple::new(py, context)?)?;
            }
            Ok(gone)
        };
        rows.map(one).collect()
    }

    #[getter]
    fn category_name(&self) -> Option<&str> {
        self.explanation.as_ref().map(|explanation| &*explanation.0.0)
    }

    #[getter]
    fn feats_name(&self) -> Option<&str> {
        self.explanation.as_ref().map(|explanation| &*explanation.0.1)
    }

    #[getter]
    fn weights<'py>(&self, py: Python<'py>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let weight = class(py, "Weight")?;
        self.details.iter().flat_map(|details| &details.2).map(|row| weight.call1(row)).collect()
    }
}
