//! What this repository's language bindings share with the command line. It is no part of the library's API.

use std::borrow::Cow;

pub use crate::api::document::rounded_confidence;
use crate::base::error::{Error, Result};
use crate::files::markup::Markup;
use crate::io::chunks::Chunk;
pub use crate::io::formats::{FieldFormat, Format, InputFormat, Offsets, Unit};
pub use crate::io::named::Named;
use crate::io::parallel::ordered;
pub use crate::io::parallel::threads;
use crate::io::stream::Output;
pub use crate::io::stream::TagJob;
pub use crate::io::warning::Warning;
use crate::tools::check::{Finding, Request};
use crate::{Layout, Speller, Tagger, Worker};

/// The most chains that may be asked for.
pub const MAX_CHAINS: usize = crate::pipeline::options::MAX_CHAINS;

/// A thread takes texts in groups of about this many bytes.
const GROUP: usize = 32 << 10;

/// Cuts `texts` into groups, runs `work` on each with one of the tagger's workers, and gives `sink` the results in order.
pub fn each_group<S: AsRef<str> + Sync, T: Send, E>(
    tagger: &Tagger,
    threads: usize,
    texts: &[S],
    work: impl Fn(&mut Worker, &[S]) -> T + Sync,
    sink: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let mut size = 0;
    let is_last = |text: &S| {
        size += text.as_ref().len() + 1;
        size >= GROUP && std::mem::take(&mut size) > 0
    };
    let groups: Vec<_> = texts.split_inclusive(is_last).collect();
    ordered(threads.min(groups.len()), groups.into_iter(), || tagger.lease(), |worker, group| work(worker, group), sink)
}

/// The text to tag in `input`, and what turns its spans into offsets in the characters of `input`.
pub fn read(input: &str, format: InputFormat) -> (Cow<'_, str>, Offsets) {
    if format.markup().is_none() {
        return (input.into(), Offsets::new(Unit::Chars, 0));
    }
    let chunk = Chunk::whole(input.to_owned(), "text", format.markup());
    let offsets = chunk.offsets(Unit::Chars);
    (chunk.text.into(), offsets)
}

/// What the command would warn of in `input`.
pub fn warning(input: &str, format: InputFormat) -> Option<Warning> {
    match format.markup() {
        // The reader of HTML finds no flaws, so it need not run twice.
        None | Some(Markup::Html) => Warning::of(input, format),
        markup => Warning::of_chunk(&Chunk::whole(input.to_owned(), "", markup), format),
    }
}

/// What `linga tag` writes for `text`.
pub fn render(worker: &mut Worker, job: &TagJob, text: &str) -> Result<String> {
    let chunk = Chunk::whole(text.to_owned(), "text", job.input.markup());
    let (tagged, mut output) = (job.tag(worker, &chunk)?, Output::new(Vec::new(), job.format));
    let bytes = output.write(&tagged).and_then(|()| output.finish()).map_err(Error::io("the output"))?;
    String::from_utf8(bytes).map_err(|error| Error::Invalid(error.to_string()))
}

/// The findings of `linga check`.
pub fn check(
    worker: &mut Worker,
    text: &str,
    layout: Layout,
    lang: &str,
    speller: Option<&Speller>,
    disabled: &[String],
) -> Result<Vec<Finding>> {
    disabled.iter().try_for_each(|id| worker.tagger().pack.checks.require(id))?;
    let enabled = &|id: &str| disabled.iter().all(|off| off != id);
    Ok(worker.check_with(text, Request { layout, lang, speller, enabled }))
}
