//! The library's errors as Python's.

use linga::Error;
use pyo3::PyErr;
use pyo3::exceptions::{PyOSError, PyValueError};

pyo3::import_exception!(linga._errors, LineError);

pub fn raise(error: Error) -> PyErr {
    match &error {
        Error::Syntax { file, line, cause } => LineError::new_err((file.clone(), *line, cause.clone())),
        // Python picks the subclass, such as FileNotFoundError, by the number.
        Error::Io { path, source } if source.raw_os_error().is_some() => {
            let number = source.raw_os_error().unwrap_or_default();
            let reason = source.to_string().replace(&format!(" (os error {number})"), "");
            PyOSError::new_err((number, reason, path.clone().into_os_string()))
        }
        _ => PyValueError::new_err(error.to_string()),
    }
}
