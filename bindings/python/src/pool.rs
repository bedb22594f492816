//! Workers that keep their caches from one call to the next, whichever thread makes it.

use std::sync::{Mutex, MutexGuard, PoisonError};

use linga::bindings::ordered;
use linga::{Error, Tagger, Worker};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;

use crate::errors::raise;

/// A thread takes texts in groups of about this many bytes.
const GROUP: usize = 32 << 10;

pub struct Pool {
    pub tagger: Tagger,
    threads: usize,
    idle: Mutex<Vec<Worker>>,
}

/// A worker that goes back to its pool.
struct Lease<'a>(&'a Pool, Option<Worker>);

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        self.0.idle().extend(self.1.take().filter(|_| !std::thread::panicking()));
    }
}

impl Pool {
    pub fn new(tagger: Tagger, threads: usize) -> Self {
        Self { tagger, threads, idle: Mutex::default() }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Worker>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The result of `work` for each text, in order. Ctrl-C stops it between two groups.
    pub fn map<T: Send>(
        &self,
        py: Python,
        texts: &[PyBackedStr],
        work: impl Fn(&mut Worker, &str) -> Result<T, Error> + Sync + Send,
    ) -> PyResult<Vec<T>> {
        py.detach(|| {
            let mut size = 0;
            let is_last = |text: &PyBackedStr| {
                size += text.len() + 1;
                size >= GROUP && std::mem::take(&mut size) > 0
            };
            let groups: Vec<_> = texts.split_inclusive(is_last).collect();
            let mut results = Vec::with_capacity(texts.len());
            ordered(
                self.threads.min(groups.len()),
                groups.iter(),
                || Lease(self, self.idle().pop()),
                |lease, group| {
                    let worker = lease.1.get_or_insert_with(|| self.tagger.worker());
                    group.iter().map(|text| work(worker, text)).collect::<Result<Vec<_>, _>>()
                },
                |done| {
                    results.extend(done.map_err(raise)?);
                    if results.len() < texts.len() { Python::attach(|py| py.check_signals()) } else { Ok(()) }
                },
            )?;
            Ok(results)
        })
    }
}
