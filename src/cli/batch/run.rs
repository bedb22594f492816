//! Takes a corpus through the threads and into the output.

use std::io::{IsTerminal, Write};
use std::path::Path;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use xxhash_rust::xxh3::Xxh3Default;

use super::Corpus;
use super::output::Output;
use super::partial::{Checkpoint, Settings, cannot_resume};
use crate::api::tagger::read_pack;
use crate::api::worker::Worker;
use crate::base::error::{Error, Result};
use crate::cli::args::{Common, STDIN};
use crate::cli::{Outcome, report};
use crate::files::compiled::is_compiled;
use crate::files::compression::Compression;
use crate::files::dictionaries;
use crate::io::formats::json;
use crate::io::parallel;
use crate::pack::table::hash;
use crate::tools::batch::{BatchJob, Framing, Groups, Lines, Record};
use crate::tools::index::descriptors::Collection;

pub struct Run<'a> {
    corpus: &'a Corpus,
    job: BatchJob,
    sums_up: bool,
    compression: Compression,
}

struct Group<'a> {
    file: &'a Path,
    records: Vec<Record>,
    /// Whether an earlier run wrote its output.
    is_written: bool,
}

#[derive(Default)]
struct Done {
    lines: Lines,
    /// Error lines that may not be among the others.
    aside: Vec<u8>,
    rejected: u64,
    /// Where the first bad record is, and why it is bad.
    first_fault: Option<String>,
}

/// What a thread hands to the one that writes.
enum Part<'a> {
    /// Output that was too long to hold until its group was done.
    Early(Vec<u8>),
    Done(Group<'a>, Box<Done>),
}

impl<'a> Run<'a> {
    pub fn new(corpus: &'a Corpus, job: BatchJob, sums_up: bool) -> Self {
        Self { corpus, job, sums_up, compression: corpus.output.as_deref().map(Compression::of).unwrap_or_default() }
    }

    pub fn all(&self, common: &Common) -> Result<Outcome> {
        let Corpus { files, output, resume, max_record_bytes, records, .. } = self.corpus;
        let (tagger, bar) = (common.tagger()?, self.progress_bar()?);
        let (mut output, from) = Output::open(output.as_deref(), *resume, || self.settings(common))?;
        let is_prompt = matches!(output, Output::Stream(..));
        let framing = Framing { is_by_line: from.is_by_line(), ..self.job.framing(*max_record_bytes, records.clone()) };
        let groups = files.iter().flat_map(|file| {
            let (groups, error) = match common.open_through(file, |reader| bar.wrap_read(reader)) {
                Ok(decoder) => (Some(Groups::new(decoder, framing.clone(), is_prompt)), None),
                Err(error) => (None, Some(Err(error))),
            };
            let groups = groups.into_iter().flatten().filter(|records| !records.as_ref().is_ok_and(Vec::is_empty));
            groups.chain(error).map(move |records| (file, records))
        });
        // Records are numbered through all the files.
        let groups = groups.scan(0, |count, (file, mut records): (_, Result<Vec<Record>>)| {
            for record in records.iter_mut().flatten() {
                *count += 1;
                record.number = *count;
            }
            Some((file, records))
        });
        let mut reached = Checkpoint { input: 0, groups: 0, records: 0, ..from };
        let (mut collection, mut first_fault, mut has_ids, mut first_numbered) =
            (Collection::default(), None, false, None);
        parallel::ordered_in_parts(
            common.threads(),
            groups.zip(0..),
            || tagger.worker(),
            |worker, ((file, records), number): (_, u64), pass_on| -> Result<_> {
                let group = Group { file, records: records?, is_written: number < from.groups };
                let header = if number == 0 { self.job.header() } else { Vec::new() };
                let done =
                    self.transform(worker, &group, header, |bytes| pass_on(self.frame(bytes).map(Part::Early)))?;
                Ok(Part::Done(group, Box::new(done)))
            },
            |part| {
                let mut write = |bytes: &[u8]| {
                    reached.bytes += bytes.len() as u64;
                    output.write(bytes)
                };
                let (group, done) = match part? {
                    Part::Early(bytes) => return write(&bytes),
                    Part::Done(group, done) => (group, *done),
                };
                if !group.is_written {
                    write(&done.lines.bytes)?;
                    if !done.aside.is_empty() {
                        bar.suspend(|| std::io::stderr().write_all(&done.aside))
                            .map_err(Error::io("standard error"))?;
                    }
                    reached.rejected += done.rejected;
                }
                first_fault = first_fault.take().or(done.first_fault);
                let name = if group.file == Path::new("-") { STDIN.into() } else { group.file.to_string_lossy() };
                let has_news = done.lines.survey.all().next().is_some();
                let warn = || common.warn(&name, done.lines.survey);
                if has_news {
                    bar.suspend(warn)
                } else {
                    warn()
                }
                has_ids |= done.lines.has_ids;
                first_numbered = first_numbered.take().or(done.lines.first_numbered.map(|line| (name, line)));
                collection.merge(done.lines.collection);
                advance(&mut reached, &group);
                bar.set_message(format!("{} records, {} rejected", reached.records, reached.rejected));
                if reached.groups == from.groups && reached.input != from.input {
                    return Err(cannot_resume("input"));
                }
                if group.is_written { Ok(()) } else { output.save(&reached) }
            },
        )?;
        if reached.groups < from.groups {
            return Err(cannot_resume("input"));
        }
        let mut last = if reached.groups == 0 { self.job.header() } else { Vec::new() };
        if self.sums_up {
            collection.write(&mut last);
        }
        // Even of nothing, a compressed file has a frame.
        if self.sums_up || reached.bytes == 0 {
            output.write(&self.frame(last)?)?;
        }
        bar.finish_and_clear();
        if let Some((name, line)) = first_numbered.filter(|_| has_ids) {
            report(&format!(
                "warning: {name}: line {line}: a record has no id, though others do, and its number stands for it. \
                 Give --id-field id to leave such ids empty"
            ));
        }
        let Checkpoint { records, rejected, .. } = reached;
        let fault = first_fault.filter(|_| rejected == records).map_or_else(String::new, |fault| format!(" ({fault})"));
        match output {
            // The options are wrong, most likely, and error lines are no match for the earlier results.
            Output::File(file) if rejected > 0 && rejected == records && file.replaces() => {
                file.discard()?;
                report(&format!(
                    "{rejected} of {records} records were rejected{fault}; the earlier output is left as it was"
                ));
            }
            output => {
                output.finish()?;
                if rejected > 0 {
                    report(&format!("{rejected} of {records} records were rejected{fault}; see their error lines"));
                }
            }
        }
        Ok(Outcome::with_findings(reached.rejected > 0))
    }

    /// Transforms a group, after `header`. `early` takes the output whenever there is much of it, until it returns false.
    fn transform(
        &self,
        worker: &mut Worker,
        group: &Group,
        header: Vec<u8>,
        mut early: impl FnMut(Vec<u8>) -> bool,
    ) -> Result<Done> {
        let mut done = Done::default();
        // A resumed run must count the descriptors of the earlier records again.
        if group.is_written && !self.sums_up {
            return Ok(done);
        }
        let size: usize = group.records.iter().map(|record| record.text.len()).sum();
        done.lines.bytes = header;
        done.lines.bytes.reserve(parallel::PART.min(size * json::GROWTH));
        let file = (self.corpus.files.len() > 1).then(|| group.file.to_string_lossy());
        for record in &group.records {
            let outcome = self.job.transform(worker, record, &mut done.lines, |bytes| {
                bytes.len() <= parallel::PART || group.is_written || early(std::mem::take(bytes))
            });
            let Err(rejection) = outcome else { continue };
            let out = if self.job.has_room_for_errors() { &mut done.lines.bytes } else { &mut done.aside };
            self.job.put_error(&rejection, record, file.as_deref(), out);
            done.rejected += 1;
            done.first_fault.get_or_insert_with(|| format!("line {}: {}", record.line, rejection.message));
        }
        if !self.sums_up {
            done.lines.collection = Collection::default();
        }
        done.lines.bytes = self.frame(done.lines.bytes)?;
        Ok(done)
    }

    fn frame(&self, bytes: Vec<u8>) -> Result<Vec<u8>> {
        self.compression.frame(bytes).map_err(Error::io("compressing the output"))
    }

    fn settings(&self, common: &Common) -> Result<Settings> {
        let mut hasher = Xxh3Default::new();
        let (job, Self { sums_up, corpus, .. }) = (self.job.signature(), self);
        absorb(&mut hasher, format!("{job} {sums_up} {} {}", corpus.max_record_bytes, common.lang).as_bytes());
        corpus.records.iter().for_each(|path| absorb(&mut hasher, path.as_bytes()));
        for path in common.pack.iter().chain(&common.dictionary).chain(&common.rules) {
            let texts = match path {
                _ if path.is_dir() => read_pack(path, &common.lang)?.files,
                _ if dictionaries::is_affixed(path) && !is_compiled(path) => dictionaries::read(path)?.files,
                _ => Default::default(),
            };
            texts.values().for_each(|text| absorb(&mut hasher, text.as_bytes()));
            absorb(&mut hasher, &std::fs::read(path).unwrap_or_default());
        }
        let size = std::env::current_exe().and_then(std::fs::metadata).map_or(0, |binary| binary.len());
        Ok(Settings { options: hasher.digest(), build: hash(linga_core::compiled::FINGERPRINT) ^ size })
    }

    /// Also finds a missing file before any work is done.
    fn progress_bar(&self) -> Result<ProgressBar> {
        let mut length = Some(0);
        for path in &self.corpus.files {
            let file = (path != Path::new("-")).then(|| path.metadata().map_err(Error::io(path))).transpose()?;
            length = length.zip(file.filter(|file| file.is_file())).map(|(sum, file)| sum + file.len());
        }
        if self.corpus.quiet || (self.corpus.output.is_none() && std::io::stdout().is_terminal()) {
            return Ok(ProgressBar::hidden());
        }
        let (bar, template) = match length {
            Some(length) => (ProgressBar::new(length), "{wide_bar} {percent}% {bytes_per_sec}, {eta} left, {msg}"),
            None => (ProgressBar::no_length(), "{spinner} {bytes} {bytes_per_sec}, {msg}"),
        };
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        Ok(bar.with_style(style).with_finish(ProgressFinish::AndClear))
    }
}

/// Adds to a hash that is stored, and so may not depend on the machine or the compiler as `Hash` does.
fn absorb(hasher: &mut Xxh3Default, bytes: &[u8]) {
    hasher.update(&(bytes.len() as u64).to_le_bytes());
    hasher.update(bytes);
}

fn advance(reached: &mut Checkpoint, group: &Group) {
    let mut hasher = Xxh3Default::new();
    hasher.update(&reached.input.to_le_bytes());
    for record in &group.records {
        hasher.update(&(record.line as u64).to_le_bytes());
        absorb(&mut hasher, record.text.as_bytes());
    }
    reached.input = hasher.digest();
    reached.groups += 1;
    reached.records += group.records.len() as u64;
}
