//! The command line. It is public only so that the binary can call it.

mod args;
mod batch;
mod check;
mod compile;
mod eval;
mod find;
mod index;
mod learn;
mod manual;
mod mark;
mod parse;
mod relations;
mod rules;
mod serve;
mod spell;
pub mod stages;
mod tag;
mod words;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::base::error::{Error, Result};

/// A Portuguese part-of-speech tagger and lemmatiser that says why
#[derive(Parser)]
#[command(
    name = "linga",
    version,
    after_help = "Exit status: 0 done; 1 done, with findings or rejected records; 2 could not run."
)]
struct Cli {
    #[command(flatten)]
    common: args::Common,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Give each word of a text its part of speech, features and lemma
    Tag(tag::Args),
    /// Find words by their grammar, as grep finds text
    Find(find::Args),
    /// Tag the text in each record of a JSON or CSV file
    Batch(batch::Args),
    /// Turn the text in each record into terms for a search engine
    Index(index::Args),
    /// List every way to read a word, whatever its sentence
    Analyze(words::AnalyzeArgs),
    /// List the inflected forms of a word
    Generate(words::GenerateArgs),
    /// Find and correct misspelt words
    Spell(spell::Args),
    /// Compile a pack of language data, or a spelling dictionary, into one file that loads quickly
    Compile(compile::Args),
    /// Find dates, names or other spans with rules that you write (ParseEst XML)
    Mark(mark::Args),
    /// Parse each line with a context-free grammar of your own (PEN format)
    Parse(parse::Args),
    /// Extract relations such as "part of" from a dictionary's definitions
    Relations(relations::RelationsArgs),
    /// List the phrases that a dictionary's definitions use most
    Ngrams(relations::NgramsArgs),
    /// Find grammar errors, and offer corrections
    Check(check::Args),
    /// Run the HTTP service
    Serve(serve::Args),
    /// Learn a pack of language data from labelled text (treebanks)
    Learn(learn::Args),
    /// Measure accuracy on a treebank, by stage and by rule
    Eval(eval::Args),
    /// Test the tagger's rules, and find those that never act
    #[command(subcommand)]
    Rules(rules::Command),
    /// Print a shell's completion script
    Completions(manual::CompletionsArgs),
    /// Print the man page
    Man(manual::ManArgs),
}

/// How a command that could run ended.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Done,
    Findings,
    /// A search found nothing.
    NoMatch,
    /// It went on past errors, which it has reported.
    Incomplete,
}

impl Outcome {
    fn with_findings(any: bool) -> Self {
        if any { Self::Findings } else { Self::Done }
    }
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let Cli { common, command } = Cli::parse();
    let outcome = match command {
        Command::Tag(args) => tag::run(&args, &common),
        Command::Find(args) => find::run(&args, &common),
        Command::Batch(args) => batch::run(&args, &common),
        Command::Index(args) => index::run(&args, &common),
        Command::Analyze(args) => words::analyze(&args, &common),
        Command::Generate(args) => words::generate(&args, &common),
        Command::Spell(args) => spell::run(&args, &common),
        Command::Compile(args) => compile::run(&args, &common),
        Command::Mark(args) => mark::run(&args, &common),
        Command::Parse(args) => parse::run(&args, &common),
        Command::Relations(args) => relations::relations(&args, &common),
        Command::Ngrams(args) => relations::ngrams(&args, &common),
        Command::Check(args) => check::run(&args, &common),
        Command::Serve(args) => serve::run(&args, &common),
        Command::Learn(args) => learn::run(&args, &common),
        Command::Eval(args) => eval::run(&args, &common),
        Command::Rules(command) => rules::run(&command, &common),
        Command::Completions(args) => manual::completions(&args),
        Command::Man(args) => manual::man(&args),
    };
    common.finish_warnings();
    match outcome {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Findings | Outcome::NoMatch) => ExitCode::from(1),
        Ok(Outcome::Incomplete) => ExitCode::from(2),
        // The reader has all that it wanted.
        Err(Error::Io { source, .. }) if source.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            report(&error);
            ExitCode::from(2)
        }
    }
}

/// Writes a message to standard error.
fn report(message: &(impl ToString + ?Sized)) {
    let _ = writeln!(std::io::stderr(), "linga: {}", crate::base::text::printable(&message.to_string()));
}

/// Runs `write` on buffered standard output.
fn print<T>(write: impl FnOnce(&mut std::io::BufWriter<std::io::StdoutLock>) -> std::io::Result<T>) -> Result<T> {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    write(&mut out).and_then(|value| out.flush().map(|()| value)).map_err(Error::io(STDOUT))
}

const STDOUT: &str = "standard output";
