//! linga as a C library. The headers in `include/` are its manual, and state what each pointer must be.
//!
//! `unsafe` is here only to follow the pointers that C passes.

#![deny(missing_docs, clippy::undocumented_unsafe_blocks)]

mod jspell;
mod tagging;

use std::cell::RefCell;
use std::ffi::{CStr, CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

thread_local! {
    static LAST_ERROR: RefCell<CString> = RefCell::default();
}

/// Runs the body of a call. An error or a panic becomes `failure`, and leaves its message for [`linga_error`].
fn guard<T>(failure: T, body: impl FnOnce() -> Result<T>) -> T {
    let outcome = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| Err("internal error in linga".into()));
    let message = outcome.as_ref().err().map(|error| c_string(&error.to_string())).unwrap_or_default();
    // A thread that is ending has no storage left for the message.
    let _ = LAST_ERROR.try_with(|last| last.replace(message));
    outcome.unwrap_or(failure)
}

fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "")).unwrap_or_default()
}

/// # Safety
/// `text` is null or a C string that outlives `'a`.
unsafe fn optional<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller's promise.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) })
}

/// Why this thread's last call failed.
#[unsafe(no_mangle)]
pub extern "C" fn linga_error() -> *const c_char {
    LAST_ERROR.try_with(|last| last.borrow().as_ptr()).unwrap_or(c"".as_ptr())
}
