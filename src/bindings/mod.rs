//! What this repository's language bindings share with the command line. It is no part of the library's API.

use crate::base::error::{Error, Result};
use crate::io::chunks::Chunk;
pub use crate::io::formats::{Format, InputFormat, Offsets, Unit};
pub use crate::io::named::Named;
pub use crate::io::parallel::{ordered, threads};
use crate::io::stream::Output;
pub use crate::io::stream::TagJob;
use crate::pack::grammar::condition::mark;
use crate::pipeline::lookup::Lookup;
use crate::pipeline::lookup::entry::Entry;
use crate::tools::check::{Finding, Request};
use crate::{Layout, Reading, Speller, Tagger, Worker};

/// The most chains that may be asked for.
pub const MAX_CHAINS: usize = crate::pipeline::options::MAX_CHAINS;

/// What `linga tag` writes for `text`.
pub fn render(worker: &mut Worker, job: &TagJob, text: &str) -> Result<String> {
    let chunk = Chunk { text: text.to_owned(), name: "text".into(), line: 1, ..Chunk::default() };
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

/// Gives `take` each reading of `word`, and then those of its parts: the form, the reading, whether it is guessed, and
/// whether it is a part's.
pub fn analyze(tagger: &Tagger, word: &str, digit_accents: bool, mut take: impl FnMut(&str, Reading, bool, bool)) {
    let lookup = Lookup::new(&tagger.pack);
    let mut give = |form: &str, entry: &Entry, is_part| {
        for reading in entry.unsplit() {
            take(form, Reading::new(&tagger.pack, reading), reading.has(mark::GUESSED), is_part);
        }
    };
    let entry = lookup.alone(word, digit_accents);
    give(word, &entry, false);
    lookup.words_of(&entry).for_each(|(form, part)| give(form, &part, true));
}
