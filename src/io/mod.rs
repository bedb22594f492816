//! Streams of sentences: chunks of input, readers and writers, and threads that keep order.

pub mod chunks;
#[cfg(feature = "cli")]
pub mod cutter;
#[allow(missing_docs, reason = "public only through `bindings`")]
pub mod formats;
#[allow(missing_docs, reason = "public only through `bindings`")]
pub mod named;
pub mod parallel;
#[allow(missing_docs, reason = "public only through `bindings`")]
pub mod stream;
#[cfg(feature = "cli")]
pub mod survey;
#[allow(missing_docs, reason = "public only through `bindings`")]
pub mod warning;
