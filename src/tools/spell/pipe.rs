//! Jspell's pipe protocol, a line at a time.

use std::fmt::Write;

use super::tex::Tex;
use super::{Analysis, Speller, Template};
use crate::base::error::{Error, Result};

/// Clients look for Jspell's name and version.
pub const BANNER: &str = concat!(" International Jspell Version 1.9 (linga ", env!("CARGO_PKG_VERSION"), ")\n");

pub struct Pipe {
    pub speller: Speller,
    pub template: Template,
    /// Words of up to this many letters are always accepted.
    pub short: usize,
    /// Whether an unknown word gets its guesses and no near misses.
    pub only_guesses: bool,
    pub tex: Option<Tex>,
    /// Whether known words go unanswered.
    pub terse: bool,
}

impl Pipe {
    /// The answer to a line without its ending. A command has none.
    pub fn answer(&mut self, line: &str) -> Result<String> {
        match line.split_at_checked(1) {
            Some((mark @ ("*" | "@"), entry)) => self.speller.add(entry, mark == "*").map_err(Error::Invalid)?,
            Some(("#", _)) => self.speller.save()?,
            Some((mark @ ("!" | "%"), _)) => self.terse = mark == "!",
            Some(("$", mode @ ("y" | "Y"))) => self.only_guesses = mode == "y",
            // Jspell's other modes change nothing that is offered here.
            Some(("$", _)) => {}
            // The caret counts in offsets, as it does in Ispell.
            Some(("^", text)) => return Ok(self.check(text, 1)),
            _ => return Ok(self.check(line, 0)),
        }
        Ok(String::new())
    }

    fn check(&mut self, text: &str, mut offset: usize) -> String {
        let (mut out, mut counted) = (String::new(), 0);
        for found in self.speller.locate(text, self.tex.as_mut()) {
            offset += text[counted..found.span.start].chars().count();
            counted = found.span.start;
            let (word, analyses) = (&found.word, self.speller.analyses(&found.word));
            if analyses.is_empty() && !self.speller.accepts(word, self.short) {
                let near = if self.only_guesses { Vec::new() } else { self.speller.near_misses(word) };
                let offer = |analysis: &Analysis| format!("{}= {}", analysis.form, self.template.fill(analysis));
                let lists = [near, self.speller.guesses(word)].into_iter().filter(|list| !list.is_empty());
                let lists: Vec<_> = lists.map(|list| list.iter().map(offer).collect::<Vec<_>>().join(", ")).collect();
                let _ = writeln!(out, "& {word} {offset} :{}", lists.join("; "));
            } else if !self.terse {
                let all: Vec<_> = analyses.iter().map(|analysis| self.template.fill(analysis)).collect();
                let _ = writeln!(out, "* {word} {offset} :{}", all.join(", "));
            }
        }
        out + "\n"
    }
}
