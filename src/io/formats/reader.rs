//! The one place that knows how each input format becomes tagged sentences.

use super::conllu::{self, Block};
use super::{InputFormat, Offsets, Unit, cg};
use crate::api::sentence::Sentence;
use crate::api::worker::Worker;
use crate::base::error::Result;
use crate::io::chunks::Chunk;
#[cfg(feature = "cli")]
use crate::pack::tagset::Tagset;
use crate::pipeline::options::Options;

impl InputFormat {
    /// Tags `chunk`, and gives `take` each sentence, with its rows if it came as CoNLL-U. Rows may be comments alone,
    /// and then the sentence has no words.
    pub(crate) fn each_sentence(
        self,
        worker: &mut Worker,
        chunk: &Chunk,
        unit: Unit,
        options: &Options,
        mut take: impl FnMut(&Sentence, Option<&Block>, &mut Offsets) -> Result<()>,
    ) -> Result<()> {
        match self {
            Self::Plain(_) | Self::Marked(_) => {
                let (layout, mut offsets) = (self.layout().unwrap_or_default(), chunk.offsets(unit));
                let mut sentences = worker.tag_with(&chunk.text, &Options { layout, ..*options });
                sentences.at_paragraph = chunk.opens_paragraph(layout);
                while let Some(sentence) = sentences.next_sentence() {
                    take(&sentence, None, &mut offsets)?;
                }
                Ok(())
            }
            Self::Conllu => conllu::read(chunk).try_for_each(|block| {
                let block = block?;
                take(&worker.tag_given(&block.given, options), Some(&block), &mut Offsets::new(unit, 0))
            }),
            Self::Cg => cg::read(chunk, &worker.tagger().pack.tagset)?
                .iter()
                .try_for_each(|given| take(&worker.tag_given(given, options), None, &mut Offsets::new(unit, 0))),
        }
    }

    /// Finds any fault of `chunk` without tagging it. Gives the bytes of the longest sentence whose tokens are given.
    #[cfg(feature = "cli")]
    pub(crate) fn validate(self, chunk: &Chunk, tagset: &Tagset) -> Result<usize> {
        match self {
            Self::Conllu => conllu::read(chunk).try_fold(0, |longest, block| Ok(block?.given.text.len().max(longest))),
            Self::Cg => Ok(cg::read(chunk, tagset)?.iter().map(|given| given.text.len()).max().unwrap_or(0)),
            _ => Ok(0),
        }
    }
}
