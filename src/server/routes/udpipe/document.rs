//! UDPipe's formats. Each sentence becomes CoNLL-U first, and the output is made from that.

use std::fmt::Write;
use std::io;

use super::spaces;
use crate::api::sentence::Sentence;
use crate::api::worker::Worker;
use crate::base::text;
use crate::io::chunks::Chunk;
use crate::io::formats::{InputFormat, Offsets, Unit, conllu, or_blank};
use crate::pipeline::options::Options;
use crate::pipeline::pretokenized::{InputWord, PretokenizedSentence};
use crate::pipeline::segment::Layout;
use crate::server::failure::Failure;
use crate::server::routes::tag::{check, check_length};
use crate::server::work::Work;

/// In the horizontal format, a space inside a word is this one.
const NO_BREAK_SPACE: &str = "\u{a0}";

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Raw(Layout),
    Tokenized(Tokenized),
}

#[derive(Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Tokenized {
    Conllu,
    Horizontal,
    Vertical,
}

#[derive(Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Output {
    Conllu,
    Horizontal,
    Vertical,
    Plaintext,
}

/// What the tokenizer notes in MISC.
#[derive(Clone, Copy)]
pub struct Notes {
    pub ranges: bool,
    pub spaces: bool,
}

pub struct Document {
    input: Input,
    output: Output,
    tagged: bool,
    notes: Notes,
    /// The bytes of the data that come before the current piece, and those whose spaces have been noted.
    piece_start: usize,
    spaced: usize,
    sentences: usize,
    out: String,
}

impl Document {
    pub fn new(input: Input, output: Output, tagged: bool, notes: Notes) -> Self {
        Self { input, output, tagged, notes, piece_start: 0, spaced: 0, sentences: 0, out: String::new() }
    }

    /// Gives the result for `data` to `sink`, in pieces.
    pub fn process(
        &mut self,
        work: &Work,
        data: &str,
        mut sink: impl FnMut(&str) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let cut_as = match self.input {
            Input::Raw(layout) => InputFormat::Plain(layout),
            Input::Tokenized(Tokenized::Horizontal) => InputFormat::Plain(Layout::Lines),
            Input::Tokenized(Tokenized::Conllu | Tokenized::Vertical) => InputFormat::Conllu,
        };
        if self.input == Input::Tokenized(Tokenized::Conllu) {
            check(work, data, cut_as)?;
        }
        for piece in work.pieces(data, cut_as, Unit::Chars) {
            let piece = piece?;
            work.with_worker(|worker| self.add_piece(worker, &piece, data))?;
            self.piece_start += piece.text.len();
            sink(&std::mem::take(&mut self.out))?;
        }
        Ok(())
    }

    fn add_piece(&mut self, worker: &mut Worker, piece: &Chunk, data: &str) -> Result<(), Failure> {
        match self.input {
            Input::Raw(layout) => self.add_raw(worker, piece, layout, data),
            Input::Tokenized(Tokenized::Conllu) => {
                for block in conllu::read(piece) {
                    let (block, mut filled) = (block?, Vec::new());
                    if self.tagged {
                        conllu::fill(&block, &worker.tag_given(&block.given, &Options::default()), &mut filled);
                        self.add(String::from_utf8_lossy(&filled).trim_end_matches('\n').split('\n'));
                    } else {
                        self.add(block.lines.iter().copied());
                    }
                }
            }
            Input::Tokenized(Tokenized::Horizontal) => {
                for line in text::lines(&piece.text) {
                    self.add_words(worker, line.split([' ', '\t']).map(|word| word.replace(NO_BREAK_SPACE, " ")))?;
                }
            }
            Input::Tokenized(Tokenized::Vertical) => {
                let mut lines = text::lines(&piece.text).peekable();
                while lines.peek().is_some() {
                    let own = lines.by_ref().take_while(|line| !line.trim().is_empty());
                    self.add_words(worker, own.map(|line| line.split('\t').next().unwrap_or(line).to_owned()))?;
                }
            }
        }
        Ok(())
    }

    fn add_raw(&mut self, worker: &mut Worker, piece: &Chunk, layout: Layout, data: &str) {
        let mut offsets = Offsets::new(Unit::Chars, piece.offset);
        let mut sentences = worker.tag_with(&piece.text, &Options { layout, ..Options::default() });
        sentences.at_paragraph = piece.opens_paragraph(layout);
        let is_slice = data.get(self.piece_start..).is_some_and(|rest| rest.starts_with(&piece.text));
        while let Some(sentence) = sentences.next_sentence() {
            let opens_paragraph = self.sentences == 0 || sentence.analysis.opens_paragraph;
            let whole = Some(data).filter(|_| self.notes.spaces && is_slice);
            self.add_sentence(&sentence, opens_paragraph, &mut offsets, whole);
        }
    }

    /// Given words are never split: clients match the result to them one by one.
    fn add_words(&mut self, worker: &mut Worker, words: impl Iterator<Item = String>) -> Result<(), Failure> {
        let mut given = PretokenizedSentence::default();
        given.has_whole_tokens = true;
        for word in words.filter(|word| !word.trim().is_empty()) {
            given.push(word.trim(), vec![InputWord::new(word.trim())], true);
            check_length(given.text.len())?;
        }
        if !given.is_empty() {
            let sentence = worker.tag_given(&given, &Options::default());
            self.add_sentence(&sentence, self.sentences == 0, &mut Offsets::new(Unit::Chars, 0), None);
        }
        Ok(())
    }

    /// With `data`, of which the sentence's source is the current piece, the spaces are noted.
    fn add_sentence(&mut self, sentence: &Sentence, opens_paragraph: bool, offsets: &mut Offsets, data: Option<&str>) {
        self.sentences += 1;
        let mut lines = Vec::new();
        lines.extend((self.sentences == 1).then(|| "# newdoc".to_owned()));
        lines.extend(opens_paragraph.then(|| "# newpar".to_owned()));
        lines.push(format!("# sent_id = {}", self.sentences));
        let mut written = Vec::new();
        conllu::write(sentence, &mut written);
        let (mut tokens, mut inside) = (sentence.words().filter(|word| word.cohort().part == 0).peekable(), 0);
        for line in String::from_utf8_lossy(&written).trim_end_matches('\n').split('\n') {
            let Some(mut row) = columns(line) else {
                lines.push(line.to_owned());
                continue;
            };
            if !self.tagged {
                row[2..6].fill("_");
            }
            let mut misc: Vec<_> = row[9].split('|').filter(|&note| note != "_").map(str::to_owned).collect();
            if is_token(row[0], &mut inside)
                && let Some(span) = tokens.next().map(|token| token.span())
            {
                if let Some(data) = data {
                    let (shift, next) =
                        (self.piece_start, tokens.peek().map(|next| self.piece_start + next.span().start));
                    misc.retain(|note| !note.starts_with("Space"));
                    misc.extend(spaces::notes(
                        data,
                        shift + span.start..shift + span.end,
                        next,
                        row[1],
                        &mut self.spaced,
                    ));
                }
                if self.notes.ranges {
                    let [start, end] = [span.start, span.end].map(|byte| offsets.at(sentence.source, byte));
                    misc.push(format!("TokenRange={start}:{end}"));
                }
            }
            lines.push(format!("{}\t{}", row[..9].join("\t"), or_blank(&misc.join("|"))));
        }
        self.add(lines.iter().map(String::as_str));
    }

    /// Writes the sentence that has these lines of CoNLL-U.
    fn add<'a>(&mut self, lines: impl Iterator<Item = &'a str>) {
        let (mut inside, out) = (0, &mut self.out);
        for line in lines {
            let row = columns(line).filter(|row| !row[0].contains('.'));
            let is_word = row.is_some_and(|row| !row[0].contains('-'));
            let _ = match (self.output, row) {
                (Output::Conllu, _) => writeln!(out, "{line}"),
                (Output::Horizontal, Some(row)) if is_word => write!(out, "{} ", row[1].replace(' ', NO_BREAK_SPACE)),
                (Output::Vertical, Some(row)) if is_word => writeln!(out, "{}", row[1]),
                (Output::Plaintext, Some(row)) if is_token(row[0], &mut inside) => {
                    write!(out, "{}{}", row[1], if row[9].contains("SpaceAfter=No") { "" } else { " " })
                }
                _ => Ok(()),
            };
        }
        out.truncate(out.trim_end_matches(' ').len());
        out.push('\n');
    }
}

fn columns(line: &str) -> Option<[&str; 10]> {
    line.split('\t').collect::<Vec<_>>().try_into().ok().filter(|_| !line.starts_with('#'))
}

/// Whether the row with this id is a token of the text. `inside` keeps the last id of the latest multiword token.
fn is_token(id: &str, inside: &mut usize) -> bool {
    if let Some((_, last)) = id.split_once('-') {
        *inside = last.parse().unwrap_or(0);
        return true;
    }
    id.parse().is_ok_and(|id: usize| id > *inside)
}
