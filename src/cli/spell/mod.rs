//! `linga spell`.

mod interactive;

use std::collections::BTreeSet;
use std::io::{BufRead, IsTerminal, Write};
use std::path::PathBuf;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use hashbrown::HashSet;

use super::args::Common;
use super::{Outcome, STDOUT, print, report};
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::files::charset::Charset;
use crate::tools::spell::pipe::{BANNER, Pipe};
use crate::tools::spell::tex::Tex;
use crate::tools::spell::{Speller, Template};

const STDIN: &str = "standard input";

#[derive(clap::Args)]
pub struct Args {
    /// The files. On a terminal you correct them word by word; otherwise their unknown words are listed [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Answer each line of standard input in Jspell's format, for editors and scripts
    #[arg(short = 'a', long, conflicts_with_all = ["list", "files"])]
    pipe: bool,
    /// List the unknown words, sorted
    #[arg(short, long)]
    list: bool,
    /// Use this Jspell or Hunspell dictionary alone: a .dic and .aff pair without the ending, or a compiled file
    #[arg(short = 'd', value_name = "DICT")]
    dict: Option<PathBuf>,
    /// The personal dictionary, which is created when a word is first added
    #[arg(short, long, value_name = "FILE", env = "LINGA_PERSONAL")]
    personal: Option<PathBuf>,
    /// Skip TeX markup, and read TeX accents
    #[arg(short, long)]
    tex: bool,
    /// Accept every word of up to N letters
    #[arg(short = 'W', value_name = "N", default_value_t = 1)]
    short: usize,
    /// With -a, suggest no corrections, and only guess an unknown word's analysis
    #[arg(short = 'y')]
    only_guesses: bool,
    /// With -a, the format of an analysis: up to five %s, for the root and the classes of the root, prefix and two suffixes [default: "lex(%s, [%s], [%s], [%s], [%s])"]
    #[arg(short = 'o', value_name = "FORMAT", allow_hyphen_values = true)]
    template: Option<Template>,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let speller = match &args.dict {
        Some(path) => Speller::open(path)?,
        None => Speller::new(&common.tagger()?)?,
    };
    let mut speller = args.personal.iter().try_fold(speller, Speller::with_personal)?;
    let on_terminal = std::io::stdin().is_terminal() && std::io::stdout().is_terminal();
    if args.pipe {
        let (template, tex) = (args.template.clone().unwrap_or_default(), args.tex.then(Tex::default));
        let mut pipe =
            Pipe { speller, template, short: args.short, only_guesses: args.only_guesses, tex, terse: false };
        let served = serve(&mut pipe, common.encoding.map(Charset::writable).transpose()?);
        pipe.speller.save().and(served)
    } else if on_terminal && !args.list && !args.files.is_empty() {
        interactive::run(&mut speller, args, common.encoding.map(Charset::writable).transpose()?)
    } else {
        list(&speller, args, common)
    }
}

/// Each line is decoded on its own, so that no answer waits for more input and no stray byte ends the dialogue.
fn serve(pipe: &mut Pipe, given: Option<&'static Encoding>) -> Result<Outcome> {
    let mut out = std::io::stdout().lock();
    let mut send = |bytes: &[u8]| out.write_all(bytes).and_then(|()| out.flush()).map_err(Error::io(STDOUT));
    send(BANNER.as_bytes())?;
    let (mut encoding, mut rejected) = (given.unwrap_or(UTF_8), false);
    for (index, bytes) in std::io::stdin().lock().split(b'\n').enumerate() {
        let bytes = bytes.map_err(Error::io(STDIN))?;
        let at_line = |cause: String| Error::Syntax { file: STDIN.into(), line: index + 1, cause };
        if !encoding.is_ascii_compatible() || (index == 0 && bytes.contains(&0)) {
            return Err(at_line("the pipe takes UTF-8 or Latin-1, not UTF-16 or binary data".into()));
        }
        if given.is_none() && !bytes.is_ascii() {
            encoding = if std::str::from_utf8(&bytes).is_ok() { UTF_8 } else { WINDOWS_1252 };
        }
        match pipe.answer(encoding.decode_with_bom_removal(&bytes).0.trim_end_matches('\r')) {
            Ok(answer) => send(&encoding.encode(&answer).0)?,
            Err(error) => {
                report(&at_line(error.to_string()));
                rejected = true;
            }
        }
    }
    Ok(Outcome::with_findings(rejected))
}

fn list(speller: &Speller, args: &Args, common: &Common) -> Result<Outcome> {
    let (mut seen, mut unknown) = (HashSet::new(), BTreeSet::new());
    for path in args.files.iter().chain(args.files.is_empty().then_some(&PathBuf::from("-"))) {
        let (mut decoder, mut tex) = (common.open(path)?, args.tex.then(Tex::default));
        let (mut text, mut more) = (String::new(), true);
        while more {
            let old = text.len();
            more = decoder.read_run(&mut text)?;
            // TeX is read by lines; plain text may be cut between any two words.
            let is_break = |c: char| matches!(c, '\n' | '\r') || (c.is_ascii_whitespace() && !args.tex);
            let whole = if more { text[old..].rfind(is_break).map_or(0, |at| old + at + 1) } else { text.len() };
            for found in text::lines(&text[..whole]).flat_map(|line| speller.locate(line, tex.as_mut())) {
                let word = text::normalize(&found.word).into_owned();
                if seen.insert(word.clone()) && !speller.accepts(&word, args.short) {
                    unknown.insert((text::fold(&word), word));
                }
            }
            text.drain(..whole);
        }
    }
    print(|out| unknown.iter().try_for_each(|(_, word)| writeln!(out, "{word}")))?;
    Ok(Outcome::with_findings(!unknown.is_empty()))
}
