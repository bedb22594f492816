//! Reads the prose of a TeX document: no commands, comments or formulas, and accents as letters.

use std::ops::Range;

use super::Speller;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::compose;

/// Each accent command, and the mark that it puts on a letter.
const ACCENTS: [(char, char); 6] =
    [('\'', '\u{301}'), ('`', '\u{300}'), ('^', '\u{302}'), ('~', '\u{303}'), ('"', '\u{308}'), ('c', '\u{327}')];
/// Commands whose first argument is not prose.
const KEYED: &str = "begin end label ref eqref pageref autoref cref cite citep citet nocite bibitem input include \
    includegraphics usepackage documentclass documentstyle bibliography bibliographystyle url href hspace vspace \
    pagestyle thispagestyle newcommand renewcommand newenvironment setlength setcounter color textcolor";
/// Environments that hold no prose.
const OPAQUE: &str = "math displaymath equation eqnarray align gather multline verbatim lstlisting minted tikzpicture";

#[derive(Default)]
pub struct Tex {
    /// What ends the formula or the environment that is being skipped.
    until: Option<String>,
}

/// A line's prose.
#[derive(Default)]
pub struct Plain {
    pub text: String,
    /// For each byte of `text`, what it was read from.
    sources: Vec<Range<usize>>,
}

impl Plain {
    /// Where the bytes of `text` in the non-empty `span` came from.
    pub fn source(&self, span: Range<usize>) -> Range<usize> {
        self.sources[span.start].start..self.sources[span.end - 1].end
    }
}

impl Tex {
    pub fn read(&mut self, line: &str) -> Plain {
        // A formula cannot span paragraphs, so a stray dollar hides no more than its own.
        if line.trim().is_empty() {
            self.until.take_if(|until| until.starts_with('$'));
        }
        let (mut plain, mut at) = (Plain::default(), 0);
        while let Some(first) = line[at..].chars().next() {
            let (length, letter) = self.step(&line[at..], first);
            plain.text.extend(letter);
            plain.sources.resize(plain.text.len(), at..at + length);
            at += length;
        }
        plain
    }

    /// The length of what `rest` starts with, and what that is in the prose.
    fn step(&mut self, rest: &str, first: char) -> (usize, Option<char>) {
        let escaped = if first == '\\' { rest.chars().take(2).map(char::len_utf8).sum() } else { first.len_utf8() };
        if let Some(until) = &self.until {
            let length = if rest.starts_with(until) { self.until.take().map_or(0, |end| end.len()) } else { escaped };
            return (length, Some(' '));
        }
        if let Some((length, letter)) = accented(rest).or_else(|| braced(rest, accented)) {
            return (length, Some(letter));
        }
        let formulas = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];
        if let Some((open, close)) = formulas.iter().find(|pair| rest.starts_with(pair.0)) {
            self.until = Some((*close).to_owned());
            return (open.len(), Some(' '));
        }
        match first {
            '%' => (rest.len(), None),
            '\\' if rest.starts_with("\\-") => (2, None),
            '\\' => (self.command(rest).max(escaped), Some(' ')),
            _ => (escaped, Some(first)),
        }
    }

    /// The length of the command that `text` starts with, and of its argument if that is not prose.
    fn command(&mut self, text: &str) -> usize {
        let after = text[1..].trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let name = &text[1..text.len() - after.len()];
        let mut rest = after.strip_prefix('*').unwrap_or(after);
        let is_in = |list: &str, name: &str| list.split_whitespace().any(|known| known == name);
        if name == "verb" {
            let mut chars = rest.chars();
            rest = chars.next().and_then(|fence| chars.as_str().split_once(fence)).map_or("", |found| found.1);
        } else if is_in(KEYED, name) {
            while let Some((_, after)) = group(rest, '[', ']') {
                rest = after;
            }
            if let Some((key, after)) = group(rest, '{', '}') {
                rest = after;
                if name == "begin" && is_in(OPAQUE, key.trim_end_matches('*')) {
                    self.until = Some(format!("\\end{{{key}}}"));
                } else if name == "begin" {
                    // PerfectHash, and a table's columns.
                    rest = group(rest, '[', ']').map_or(rest, |found| found.1);
                    rest = group(rest, '{', '}').filter(|_| key.starts_with("tabular")).map_or(rest, |found| found.1);
                }
            }
        }
        text.len() - rest.len()
    }
}

/// The inside of the brackets that `text` starts with, and what follows them. Those left open end with the line.
fn group(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let inside = text.strip_prefix(open)?;
    Some(inside.split_once(close).unwrap_or((inside, "")))
}

/// Reads a letter that stands between braces.
fn braced(text: &str, read: fn(&str) -> Option<(usize, char)>) -> Option<(usize, char)> {
    let (length, letter) = read(text.strip_prefix('{')?)?;
    text[1 + length..].starts_with('}').then_some((length + 2, letter))
}

/// Reads `\'a`, `\'{a}`, `\'\i` or `\c c`.
fn accented(text: &str) -> Option<(usize, char)> {
    let command = text.strip_prefix('\\')?;
    let (name, mark) = ACCENTS.iter().find(|accent| command.starts_with(accent.0))?;
    let rest = command[1..].trim_start_matches(' ');
    if name.is_alphabetic() && command[1..].starts_with(char::is_alphabetic) {
        return None;
    }
    let (length, base) = braced(rest, letter).or_else(|| letter(rest))?;
    Some((text.len() - rest.len() + length, compose(base, *mark)?))
}

fn letter(text: &str) -> Option<(usize, char)> {
    // The dotless i is a command, which takes the space or the empty group after it.
    let dotless = ["\\i{}", "\\i ", "\\i"].into_iter().find(|spelling| text.starts_with(spelling));
    dotless
        .map(|found| (found.len(), 'i'))
        .or_else(|| text.chars().next().filter(char::is_ascii_alphabetic).map(|c| (1, c)))
}

/// `word` with its accents written as commands.
pub fn escape(word: &str) -> String {
    let spell = |c: char| match c.nfd().collect::<Vec<_>>()[..] {
        [base, mark] => match (ACCENTS.iter().find(|accent| accent.1 == mark), base) {
            (Some(('c', _)), _) => format!("\\c{{{base}}}"),
            (Some((name, _)), 'i') => format!("\\{name}{{\\i}}"),
            (Some((name, _)), _) => format!("\\{name}{base}"),
            (None, _) => c.to_string(),
        },
        _ => c.to_string(),
    };
    word.nfc().map(spell).collect()
}

/// A word, and the bytes that it was read from.
pub struct Located {
    pub word: String,
    pub span: Range<usize>,
}

impl Speller {
    /// The words of one line. `tex` carries a TeX document's state from line to line.
    pub(crate) fn locate(&self, line: &str, tex: Option<&mut Tex>) -> Vec<Located> {
        let Some(tex) = tex else {
            return self.words(line).map(|span| Located { word: line[span.clone()].to_owned(), span }).collect();
        };
        let plain = tex.read(line);
        let locate =
            |span: Range<usize>| Located { word: plain.text[span.clone()].to_owned(), span: plain.source(span) };
        self.words(&plain.text).map(locate).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn prose(document: &str) -> String {
        let mut tex = Tex::default();
        let lines: Vec<_> = document.lines().map(|line| tex.read(line).text.replace(['{', '}'], " ")).collect();
        lines.join(" ").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn reads_each_way_of_writing_an_accent() {
        assert_eq!(
            prose(r"a\c{c}\~ao a\c c\~{a}o {\'e} pa\'\i s pa\'{\i}s pa\-la\-vra"),
            "ação ação é país país palavra"
        );
        assert_eq!(prose(&escape("Çá aí lingüiça")), "Çá aí lingüiça");
    }

    #[test]
    fn skips_what_is_not_prose() {
        let document =
            "\\emph{um} $x \\$ y$ \\cite[p.~2]{key} dois % no\n\\begin{align*}\nabc\n\\end{align*} \\verb|z| \\% três";
        assert_eq!(prose(document), "um dois três");
        assert_eq!(prose("US$ cinco\n\nseis\\"), "US seis");
    }
}
