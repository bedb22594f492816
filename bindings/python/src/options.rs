//! Options by the names that the command line gives them.

use linga::bindings::{InputFormat, MAX_CHAINS, Named};
use linga::{KeptWords, Layout, Options, TermOptions};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

#[derive(FromPyObject)]
pub struct Tagging {
    until: String,
    ties: String,
    explain: bool,
    explain_in: Option<String>,
    nbest: i64,
    digit_accents: bool,
}

impl Tagging {
    pub fn read(&self) -> PyResult<Options> {
        let nbest = usize::try_from(self.nbest).ok().filter(|&nbest| nbest <= MAX_CHAINS);
        let mut options = Options::default();
        options.nbest = nbest.ok_or_else(|| PyValueError::new_err(format!("nbest: must be 0 to {MAX_CHAINS}")))?;
        (options.until, options.ties) = (named("until", &self.until)?, named("ties", &self.ties)?);
        (options.explain, options.digit_accents) = (self.explain, self.digit_accents);
        if let Some(language) = &self.explain_in {
            (options.explain, options.explain_in) = (true, named("explain_in", language)?);
        }
        Ok(options)
    }
}

#[derive(FromPyObject)]
pub struct Indexing {
    lemmas_only: bool,
    keep_accents: bool,
    query: bool,
    stems: String,
    keep: Vec<String>,
}

impl Indexing {
    pub fn read(&self) -> PyResult<(TermOptions, KeptWords)> {
        let mut options = TermOptions::default();
        (options.lemmas_only, options.keep_accents, options.query) = (self.lemmas_only, self.keep_accents, self.query);
        options.stems = named("stems", &self.stems)?;
        Ok((options, KeptWords::new(&self.keep).map_err(|error| PyValueError::new_err(format!("keep: {error}")))?))
    }
}

pub fn named<T: Named>(option: &str, value: &str) -> PyResult<T> {
    T::named(value).map_err(|error| PyValueError::new_err(format!("{option}: {error}")))
}

/// An input format whose tokens are not given, and its layout.
pub fn prose(input: &str) -> PyResult<(InputFormat, Layout)> {
    let format: InputFormat = named("input", input)?;
    let layout =
        format.layout().ok_or_else(|| PyValueError::new_err(format!("input: only render() reads {input:?}")))?;
    Ok((format, layout))
}
