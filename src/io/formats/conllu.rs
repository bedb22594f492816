//! CoNLL-U, in and out.

use std::fmt::Write;

use super::{Opening, Put, has_space_after, one_line, or_blank};
use crate::api::sentence::{Reading, Sentence, Word};
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::io::chunks::Chunk;
use crate::pack::tagset::Tagset;
use crate::pipeline::options::Until;
use crate::pipeline::pretokenized::{InputWord, PretokenizedSentence};
use crate::pipeline::store::Text;

/// A sentence as the input has it.
#[derive(Debug, Default)]
pub struct Block<'a> {
    pub lines: Vec<&'a str>,
    /// For each word: the index of its line, and its columns.
    pub words: Vec<(usize, [&'a str; 10])>,
    pub given: PretokenizedSentence,
    /// The number of its first line.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command needs it"))]
    pub line: usize,
}

/// The sentences of `chunk`.
pub fn read(chunk: &Chunk) -> impl Iterator<Item = Result<Block<'_>>> {
    let mut lines = (chunk.line..).zip(text::lines(&chunk.text)).peekable();
    let mut source_splits = chunk.source_splits;
    std::iter::from_fn(move || {
        while lines.next_if(|(_, line)| line.trim().is_empty()).is_some() {}
        let line = lines.peek()?.0;
        let own = lines.by_ref().map(|found| found.1).take_while(|line| !line.trim().is_empty());
        let mut block = Block { lines: own.collect(), line, ..Block::default() };
        let fault = |(at, cause): (usize, String)| Error::Syntax { file: chunk.name.clone(), line: line + at, cause };
        let parsed = block.parse().map_err(fault);
        block.given.follow_source(&mut source_splits);
        Some(parsed.map(|()| block))
    })
}

/// The category of a word whose row has a UPOS: its XPOS, if that is a category with this UPOS.
#[cfg(feature = "cli")]
pub fn given_category(
    row: &[&str; 10],
    form: &str,
    lemma: &str,
    tagset: &Tagset,
) -> Option<crate::pack::tagset::Category> {
    let [_, _, _, upos, xpos, feats, ..] = *row;
    let own = tagset.category(xpos).ok().filter(|&category| tagset.shown_upos(category) == upos);
    own.or_else(|| tagset.classify(upos, feats, form, lemma).ok())
}

/// Whether `text` has a contraction with rows for its words.
#[cfg(feature = "cli")]
pub fn splits_a_contraction(text: &str) -> bool {
    let mut rows = text::lines(text).filter(|line| !line.starts_with('#')).map(|line| line.split('\t'));
    rows.any(|mut row| {
        row.next().is_some_and(|id| id.contains('-'))
            && row.next().is_some_and(crate::pipeline::pretokenized::is_contraction)
    })
}

impl Block<'_> {
    /// What its comments say that it opens.
    pub fn openings(&self) -> impl Iterator<Item = Opening> {
        self.lines.iter().filter_map(|line| {
            let comment = line.strip_prefix('#')?;
            match comment.split_whitespace().next()? {
                "newdoc" => Some(Opening::Document(comment.split_once('=').map(|(_, id)| id.trim().to_owned()))),
                "newpar" => Some(Opening::Paragraph),
                _ => None,
            }
        })
    }

    /// On error, gives the index of the line and the cause.
    fn parse(&mut self) -> Result<(), (usize, String)> {
        // A multiword token's line, columns and last id, and its words so far.
        let mut open: Option<(usize, [&str; 10], usize, Vec<InputWord>)> = None;
        let spaced = |columns: &[&str; 10]| !columns[9].split('|').any(|item| item == "SpaceAfter=No");
        for (at, line) in self.lines.iter().enumerate().filter(|(_, line)| !line.starts_with('#')) {
            let columns: Vec<_> = line.split('\t').collect();
            let columns: [&str; 10] = columns
                .try_into()
                .map_err(|c: Vec<_>| (at, format!("expected 10 columns separated by tabs, found {}", c.len())))?;
            let ([id, form, ..], expected) = (columns, self.words.len() + 1);
            let (first, last) =
                id.split_once('-').map_or((id, None), |(first, last)| (first, Some(last.parse::<usize>())));
            match last {
                _ if id.contains('.') => {}
                _ if first.parse() != Ok(expected) => {
                    return Err((at, format!("expected the id {expected}, found {id:?}")));
                }
                _ if form.trim().is_empty() => return Err((at, "the form is empty".into())),
                Some(Ok(last)) if open.is_none() && (expected + 1..expected + 255).contains(&last) => {
                    open = Some((at, columns, last, Vec::new()));
                }
                Some(_) => return Err((at, format!("{id:?} is not a range of 2 to 255 words outside any other"))),
                None => {
                    self.words.push((at, columns));
                    match &mut open {
                        Some((.., words)) => words.push(InputWord::new(form)),
                        None => self.given.push(form, vec![InputWord::new(form)], spaced(&columns)),
                    }
                    if let Some((_, token, _, words)) = open.take_if(|open| open.2 == expected) {
                        self.given.push(token[1], words, spaced(&token));
                    }
                }
            }
        }
        open.map_or(Ok(()), |open| Err((open.0, "the sentence ends inside this multiword token".into())))
    }
}

/// Writes `block` back with columns 3 to 6 filled from `sentence`.
pub fn fill(block: &Block, sentence: &Sentence, out: &mut Vec<u8>) {
    let mut words = block.words.iter().zip(sentence.words()).peekable();
    let first_row = block.lines.iter().position(|line| !line.starts_with('#'));
    for (at, line) in block.lines.iter().enumerate() {
        if first_row == Some(at) {
            write_notes(sentence, out);
        }
        match words.next_if(|((line, _), _)| *line == at) {
            Some(((_, columns), word)) => {
                out.put(columns[0]).put("\t").put(columns[1]);
                write_reading(&word.reading(), out);
                for column in &columns[6..] {
                    out.put("\t").put(column);
                }
            }
            None => out.extend_from_slice(line.as_bytes()),
        }
        out.push(b'\n');
    }
    out.push(b'\n');
}

/// The comment that opens the document `id`.
pub fn newdoc(id: &str) -> String {
    format!("# newdoc id = {}\n", escaped(&text::nfc(id), |c| c != ' ' && c.is_whitespace()))
}

/// `text` with `%XX`, as in a URL, for control characters and for those that `is_banned`.
pub fn escaped(text: &str, is_banned: impl Fn(char) -> bool) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if c.is_control() || is_banned(c) {
            c.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| _ = write!(escaped, "%{byte:02X}"));
        } else {
            escaped.push(c);
        }
    }
    escaped
}

/// Writes a sentence, less its `sent_id`.
pub fn write(sentence: &Sentence, out: &mut Vec<u8>) {
    out.put("# text =");
    let is_simple = is_cell(sentence.text());
    if is_simple {
        out.put(" ").put(sentence.text());
    } else {
        let mut spaced = true;
        for word in sentence.words().filter(|word| word.cohort().part == 0) {
            out.extend(spaced.then_some(b' '));
            put_token(Text::new(&sentence.source[word.span()]), sentence, out);
            spaced = has_space_after(&word, sentence.source);
        }
    }
    out.push(b'\n');
    write_notes(sentence, out);
    for (id, word) in (1..).zip(sentence.words()) {
        let (cohort, is_spaced) = (word.cohort(), has_space_after(&word, sentence.source));
        if cohort.parts > 1 && cohort.part == 0 {
            out.put_number(id).put("-").put_number(id + usize::from(cohort.parts) - 1);
            put_token(Text::new(&sentence.source[word.span()]), sentence, out.put("\t"));
            out.put("\t_\t_\t_\t_").put(ENDINGS[usize::from(is_spaced)]);
        }
        let (form, reading, is_spaced) = (word.form_text(is_simple), word.reading(), is_spaced || cohort.parts > 1);
        if put_short_row(id, form, &reading, is_spaced, out).is_none() {
            put_token(form, sentence, out.put_number(id).put("\t"));
            write_reading(&reading, out);
            out.put(ENDINGS[usize::from(is_spaced)]);
        }
    }
    out.push(b'\n');
}

/// Columns 7 to 10 of a word with no space after it, and of one with a space.
const ENDINGS: [&str; 2] = ["\t_\t_\t_\tSpaceAfter=No\n", "\t_\t_\t_\t_\n"];

/// Writes the row of a word, if all its parts are short and simple, as nearly all are. Each part is then a copy of a
/// fixed size, which needs no call and no branch on its length, and the next part overwrites its excess.
#[inline(always)]
fn put_short_row(id: usize, form: Text, reading: &Reading, is_spaced: bool, out: &mut Vec<u8>) -> Option<()> {
    const COLUMNS: usize = Tagset::PADDED_COLUMNS;
    const PADDED_ENDINGS: [&[u8; 21]; 2] = [b"\t_\t_\t_\tSpaceAfter=No\n", b"\t_\t_\t_\t_\n            "];
    let (columns, length) = reading.pack.tagset.columns(reading.tag);
    let (columns, texts) = (columns.as_bytes().first_chunk::<COLUMNS>()?, [form.padded()?, reading.lemma.padded()?]);
    if id >= 100 || length > COLUMNS || reading.given_feats.is_some() {
        return None;
    }
    let start = out.len();
    out.extend_from_slice(&[b'\t'; 160]);
    let row = out.last_chunk_mut::<160>()?;
    let mut at = usize::from(id >= 10);
    row[0] = b'0' + (id / 10) as u8;
    row[at] = b'0' + (id % 10) as u8;
    at += 1;
    for (padded, length) in texts {
        row[at] = b'\t';
        row[at + 1..][..16].copy_from_slice(padded);
        at += 1 + length;
    }
    row[at..][..COLUMNS].copy_from_slice(columns);
    row[at + length..][..21].copy_from_slice(PADDED_ENDINGS[usize::from(is_spaced)]);
    out.truncate(start + at + length + ENDINGS[usize::from(is_spaced)].len());
    Some(())
}

/// Whether `text` has only Latin-1, dashes, quotes and single spaces, so that [`cell`] leaves any part of it as it is.
fn is_cell(text: &str) -> bool {
    let bytes = text.as_bytes();
    let is_odd = |a: u8, b: u8, c: u8| {
        let is_sign = (a == 0xe2) & (b == 0x80) & (0x90..=0xa7).contains(&c);
        let is_blank =
            (a < b' ') | (a == 0x7f) | ((a == b' ') & (b == b' ')) | ((a == 0xc2) & ((b <= 0xa0) | (b == 0xad)));
        is_blank | ((a > 0xc3) & !is_sign)
    };
    let from = |at: usize| bytes.get(at..).unwrap_or_default();
    let byte = |at: usize| bytes.get(at).copied().unwrap_or(b' ');
    // Folding without a branch lets the compiler test many bytes at once.
    !bytes.iter().zip(from(1)).zip(from(2)).fold(false, |odd, ((&a, &b), &c)| odd | is_odd(a, b, c))
        && !(bytes.len().saturating_sub(2)..bytes.len()).any(|at| is_odd(byte(at), byte(at + 1), b' '))
        && byte(0) != b' '
}

/// Text as a column may hold it: in NFC, with single plain spaces.
pub(super) fn cell(text: &str) -> std::borrow::Cow<'_, str> {
    let breaks = |c: char| c.is_whitespace() || c.is_control();
    if !text.contains(breaks) {
        return text::nfc(text);
    }
    text::nfc(text).split(breaks).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ").into()
}

/// Writes columns 3 to 6.
fn write_reading(reading: &Reading, out: &mut Vec<u8>) {
    let (columns, length) = reading.pack.tagset.columns(reading.tag);
    out.push(b'\t');
    put_cell(reading.lemma, out);
    match reading.given_feats {
        None => out.put(&columns[..length]),
        Some(feats) => {
            out.put("\t").put(reading.upos()).put("\t").put(reading.category()).put("\t").put(or_blank(feats))
        }
    };
}

/// A form may have no space in it, so a word that is broken over lines is written whole.
#[inline(always)]
fn put_token(text: Text, sentence: &Sentence, out: &mut Vec<u8>) {
    if text.is_simple {
        out.put(text.as_str());
    } else {
        put_odd_cell(&one_line(text.as_str(), sentence.pack), out);
    }
}

#[inline(always)]
fn put_cell(text: Text, out: &mut Vec<u8>) {
    if text.is_simple { _ = out.put(text.as_str()) } else { put_odd_cell(text.as_str(), out) }
}

#[cold]
fn put_odd_cell(text: &str, out: &mut Vec<u8>) {
    out.put(&cell(or_blank(text)));
}

/// What the columns have no room for goes in comments: chains, further readings and explanations.
fn write_notes(sentence: &Sentence, out: &mut Vec<u8>) {
    for (rank, (probability, categories)) in (1..).zip(sentence.chains()) {
        out.put(&format!("# chain {rank} = {probability:.4} {}\n", categories.join(" ")));
    }
    if sentence.options().explain || sentence.options().until != Until::Priorities {
        (1..).zip(sentence.words()).for_each(|(id, word)| write_word_notes(id, &word, out));
    }
}

fn write_word_notes(id: usize, word: &Word, out: &mut Vec<u8>) {
    let shown =
        |reading: &Reading| format!("{} {} {}", cell(reading.lemma()), reading.category(), or_blank(reading.feats()));
    for reading in word.readings().skip(1) {
        out.put(&format!("# also {id} = {}\n", shown(&reading)));
    }
    let mut removed = word.removed().peekable();
    while let Some(gone) = removed.next() {
        out.put(&format!(
            "# removed {id} = {} by {} ({}, pass {})\n",
            shown(&gone.reading),
            gone.rule,
            gone.stage.name(),
            gone.pass
        ));
        if removed.peek().is_none_or(|next| next.why != gone.why) {
            out.put(&format!("# why {id} = {}\n", cell(gone.why)));
        }
    }
    for weight in word.weights() {
        out.put(&format!("# weight {id} = {:+.2} {}\n", weight.weight, cell(&weight.feature)));
    }
}
