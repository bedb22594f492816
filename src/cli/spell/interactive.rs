//! Corrects files on a terminal. A file is written once, after its last word.

use std::fs;
use std::io;
use std::ops::Range;
use std::path::Path;

use console::{Key, Term, style};
use encoding_rs::Encoding;

use super::Args;
use crate::base::error::{Error, Result};
use crate::base::text::{self, printable};
use crate::cli::Outcome;
use crate::files::atomic;
use crate::tools::spell::Speller;
use crate::tools::spell::coded::Coding;
use crate::tools::spell::tex::{self, Tex};

/// How many characters are shown on each side of a word.
const CONTEXT: usize = 120;

enum Choice {
    Replace(String),
    Skip,
    /// For this run, or for good.
    Accept {
        lasting: bool,
    },
    /// With the changes so far, or without.
    Quit {
        save: bool,
    },
}

struct Session<'a> {
    speller: &'a mut Speller,
    args: &'a Args,
    term: Term,
    has_quit: bool,
}

/// What is shown about one unknown word.
struct Question<'a> {
    place: String,
    line: &'a str,
    span: Range<usize>,
    suggestions: Vec<String>,
    has_changes: bool,
}

pub fn run(speller: &mut Speller, args: &Args, encoding: Option<&'static Encoding>) -> Result<Outcome> {
    let mut session = Session { speller, args, term: Term::stdout(), has_quit: false };
    for path in &args.files {
        if !session.has_quit {
            session.file(path, encoding)?;
        }
    }
    Ok(Outcome::Done)
}

impl Session<'_> {
    fn file(&mut self, path: &Path, encoding: Option<&'static Encoding>) -> Result<()> {
        let bytes = fs::read(path).map_err(Error::io(path))?;
        let metadata = fs::metadata(path).map_err(Error::io(path))?;
        if !metadata.is_file() || metadata.permissions().readonly() {
            return Err(Error::Invalid(format!("{}: not a writable file; -l lists its unknown words", path.display())));
        }
        let (text, coding) = Coding::decode(&bytes, path, encoding)?;
        let corrected = self.correct(path, &text, coding).map_err(Error::io("the terminal"))?;
        let name = printable(&path.display().to_string()).into_owned();
        let mut summary = format!("{name}: unchanged");
        if corrected != text {
            // What is on disk now, in case an editor has saved since it was read.
            let old = fs::read(path).unwrap_or(bytes);
            let mut backup = path.as_os_str().to_owned();
            backup.push(".bak");
            atomic::replace(backup.as_ref(), &old, Some(metadata.permissions())).map_err(Error::io(&backup))?;
            atomic::write(path, &coding.encode(&corrected).map_err(Error::Invalid)?).map_err(Error::io(path))?;
            summary = format!("{name}: corrected; the old text is in {name}.bak");
        }
        self.speller.save()?;
        self.term.write_line(&summary).map_err(Error::io("the terminal"))
    }

    fn correct(&mut self, path: &Path, text: &str, coding: Coding) -> io::Result<String> {
        let (mut corrected, mut copied, mut start) = (String::new(), 0, 0);
        let mut tex = self.args.tex.then(Tex::default);
        let is_escaped = self.args.tex && text.is_ascii();
        'lines: for (index, line) in text.split_inclusive('\n').enumerate() {
            for found in self.speller.locate(line, tex.as_mut()) {
                if self.speller.accepts(&found.word, self.args.short) {
                    continue;
                }
                let escapes = is_escaped || line[found.span.clone()].contains('\\');
                let spell = |word: &str| if escapes { tex::escape(word) } else { word.to_owned() };
                let question = Question {
                    place: format!("{}:{}: {}", path.display(), index + 1, found.word),
                    line: line.trim_end(),
                    span: found.span.clone(),
                    suggestions: self.speller.suggestions(&found.word),
                    has_changes: copied > 0,
                };
                let mut notice = String::new();
                loop {
                    let done = match self.ask(&question, &notice)? {
                        Choice::Replace(word) => coding.encode(&spell(&word)).map(|_| {
                            corrected.extend([&text[copied..start + found.span.start], &spell(&word)]);
                            copied = start + found.span.end;
                        }),
                        Choice::Skip => Ok(()),
                        Choice::Accept { lasting: true } if self.args.personal.is_none() => {
                            Err("there is no personal dictionary: name one with -p FILE".to_owned())
                        }
                        Choice::Accept { lasting } => self
                            .speller
                            .add(&found.word, lasting)
                            .and_then(|()| self.speller.save().map_err(|error| error.to_string())),
                        Choice::Quit { save } => {
                            self.has_quit = true;
                            if !save {
                                (corrected, copied) = (String::new(), 0);
                            }
                            break 'lines;
                        }
                    };
                    let Err(cause) = done else { break };
                    notice = cause;
                }
            }
            start += line.len();
        }
        Ok(corrected + &text[copied..])
    }

    fn ask(&self, question: &Question, notice: &str) -> io::Result<Choice> {
        loop {
            self.show(question, notice)?;
            let Key::Char(key) = self.term.read_key()? else { continue };
            return Ok(match key.to_ascii_lowercase() {
                ' ' => Choice::Skip,
                key @ ('a' | 'i') => Choice::Accept { lasting: key == 'i' },
                'x' => Choice::Quit { save: true },
                'q' if question.has_changes => {
                    self.term.write_line("Throw away the changes to this file? (y/n)")?;
                    let Key::Char('y' | 'Y') = self.term.read_key()? else { continue };
                    Choice::Quit { save: false }
                }
                'q' => Choice::Quit { save: false },
                'r' => {
                    self.term.write_str("Replace with: ")?;
                    match self.term.read_line()?.trim() {
                        "" => continue,
                        word => Choice::Replace(word.to_owned()),
                    }
                }
                key => match key.to_digit(10).and_then(|at| question.suggestions.get(at as usize)) {
                    Some(word) => Choice::Replace(word.clone()),
                    None => continue,
                },
            });
        }
    }

    fn show(&self, Question { place, line, span, suggestions, .. }: &Question, notice: &str) -> io::Result<()> {
        let shown = |text: &str| printable(&text.replace('\t', " ")).into_owned();
        let (before, after) = (text::suffix(&line[..span.start], CONTEXT), line.get(span.end..).unwrap_or(""));
        let word = style(shown(line.get(span.clone()).unwrap_or(&line[span.start..]))).reverse();
        let mut screen =
            format!("{}\n\n{}{word}{}\n\n", shown(place), shown(before), shown(text::prefix(after, CONTEXT)));
        screen.extend(suggestions.iter().enumerate().map(|(at, word)| format!("  {at}  {}\n", shown(word))));
        screen.push_str("\n0-9 take   r replace   space skip   a accept   i add to the personal dictionary\n");
        screen.push_str("x save and quit   q quit without saving\n");
        self.term.clear_screen()?;
        self.term.write_line(&(screen + &shown(notice)))
    }
}
