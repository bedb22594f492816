//! The `mark` job: ParseEst rules mark spans of tagged text. `docs/marking.md` is its manual.

mod cascade;
mod grammar;
mod lexicon;
mod patterns;
mod word;
mod write;
mod xml;

pub use self::cascade::Budget;
pub use self::grammar::Grammar;
use self::word::WordView;
use crate::api::worker::Worker;
use crate::base::error::Result;
use crate::io::chunks::Chunk;
use crate::io::formats::{Format, InputFormat, Unit};
use crate::io::stream::Tagged;
use crate::pipeline::options::Options;

/// How marks are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Style {
    Json,
    Brackets,
}

impl Style {
    /// The format whose sentences are joined in the same way.
    pub fn frame(self) -> Format {
        if self == Self::Json { Format::Json } else { Format::Table(Default::default()) }
    }
}

pub struct MarkJob<'g> {
    pub grammar: &'g Grammar,
    pub input: InputFormat,
    pub style: Style,
    pub unit: Unit,
}

impl MarkJob<'_> {
    pub fn mark(&self, worker: &mut Worker, chunk: &Chunk, budget: &Budget) -> Result<Tagged> {
        let mut marked = Tagged::default();
        self.input.each_sentence(worker, chunk, self.unit, &Options::default(), |sentence, rows, offsets| {
            let mut words: Vec<_> = sentence.words().map(|word| WordView::tagged(&word)).collect();
            if words.is_empty() {
                return Ok(());
            }
            let rows = rows.iter().flat_map(|rows| &rows.words);
            words.iter_mut().zip(rows).for_each(|(word, (_, row))| word.correct(row, &sentence.pack.tagset));
            let marks = cascade::run(self.grammar, &words, sentence.source, budget)?;
            match self.style {
                Style::Json => write::json(sentence, &words, &marks, offsets, marked.next_sentence()),
                Style::Brackets => write::brackets(sentence.source, &words, &marks, marked.next_sentence()),
            }
            Ok(())
        })?;
        Ok(marked)
    }
}
