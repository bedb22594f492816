//! `linga check`.

use std::io::{BufWriter, IsTerminal, Write};
use std::path::PathBuf;

use super::args::{Common, named};
use super::{Outcome, STDOUT};
use crate::base::error::{Error, Result};
use crate::base::text::printable;
use crate::io::chunks::Chunk;
use crate::io::formats::{Prose, Unit};
use crate::io::parallel;
use crate::tools::check::output::{self, Match};
use crate::tools::check::{Finding, Request};
use crate::tools::spell::Speller;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

#[derive(clap::Args)]
#[command(after_help = "--lang pt-PT or --lang pt-BR picks a norm; by default both pass.")]
pub struct Args {
    /// The files to check; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The input's format
    #[arg(long, value_name = "FORMAT", value_parser = named::<Prose>(), default_value = "text")]
    input: Prose,
    /// The output's format
    #[arg(long, default_value = "text")]
    format: Format,
    /// The unit of start and end: characters, UTF-8 bytes, or UTF-16 units as in JavaScript
    #[arg(long, value_name = "UNIT", value_parser = named::<Unit>(), default_value = "chars")]
    offsets: Unit,
    /// Also report misspelt words, with corrections
    #[arg(long)]
    spelling: bool,
    /// Leave out the rule with this id (repeatable)
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    disable: Vec<String>,
}

#[derive(serde::Serialize)]
struct Located<'a> {
    /// Given only when there are several files.
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    #[serde(flatten)]
    found: Match,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    args.disable.iter().try_for_each(|id| tagger.pack.checks.require(id))?;
    let speller = args.spelling.then(|| Speller::new(&tagger)).transpose()?;
    let layout = args.input.layout();
    let stdout = std::io::stdout();
    let styled = stdout.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let mut printer = Printer { out: BufWriter::new(stdout.lock()), args, styled, count: 0, place: Place::START };
    for path in &args.files {
        printer.place = Place::START;
        parallel::ordered(
            common.threads(),
            common.chunks(std::slice::from_ref(path), args.input.format(), args.offsets, &tagger),
            || tagger.worker(),
            |worker, chunk: Result<Chunk>| {
                let enabled = &|id: &str| args.disable.iter().all(|off| off != id);
                let request = Request { layout, lang: &common.lang, speller: speller.as_ref(), enabled };
                chunk.map(|chunk| (worker.check_with(&chunk.text, request), chunk))
            },
            |checked| checked.and_then(|(findings, chunk)| printer.write(findings, &chunk).map_err(Error::io(STDOUT))),
        )?;
    }
    printer.finish().map(|count| Outcome::with_findings(count > 0)).map_err(Error::io(STDOUT))
}

/// A line and a column of a file, from 1.
#[derive(Clone, Copy)]
struct Place {
    line: usize,
    column: usize,
}

impl Place {
    const START: Self = Self { line: 1, column: 1 };

    fn advance(&mut self, text: &str) {
        let mut last = None;
        for c in text.chars() {
            match (last.replace(c), c) {
                (Some('\r'), '\n') => {}
                (_, '\r' | '\n') => *self = Self { line: self.line + 1, column: 1 },
                _ => self.column += 1,
            }
        }
    }
}

struct Printer<'a, W> {
    out: W,
    args: &'a Args,
    styled: bool,
    count: usize,
    place: Place,
}

impl<W: Write> Printer<'_, W> {
    fn write(&mut self, findings: Vec<Finding>, chunk: &Chunk) -> std::io::Result<()> {
        let (mut offsets, mut passed) = (chunk.offsets(self.args.offsets), 0);
        for finding in findings {
            self.count += 1;
            if self.args.format == Format::Json {
                self.out.write_all(if self.count == 1 { b"{\"matches\":[" } else { b",\n" })?;
                let file = (self.args.files.len() > 1).then_some(&*chunk.name);
                let found = Match::new(finding, &chunk.text, &mut offsets);
                self.out.write_all(&serde_json::to_vec(&Located { file, found })?)?;
                continue;
            }
            let start = chunk.locate(finding.span.start);
            self.place.advance(&chunk.input()[std::mem::replace(&mut passed, start)..start]);
            let Place { line, column } = self.place;
            let head = format!("{}:{line}:{column}: {} [{}]", chunk.name, finding.message, finding.rule);
            writeln!(self.out, "{}\n{}", printable(&head), output::underline(&finding, &chunk.text, self.styled))?;
        }
        self.place.advance(&chunk.input()[passed..]);
        self.out.flush()
    }

    /// Returns how many findings there were.
    fn finish(mut self) -> std::io::Result<usize> {
        if self.args.format == Format::Json {
            self.out.write_all(if self.count == 0 { b"{\"matches\":[]}\n" } else { b"]}\n" })?;
        }
        self.out.flush().map(|()| self.count)
    }
}
