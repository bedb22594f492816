//! The `index` job: the terms and the descriptors of a text.

pub mod descriptors;
mod terms;
#[cfg(feature = "tantivy")]
pub mod tokenizer;

pub(crate) use self::terms::each_sentence;
pub use self::terms::{Term, TermOptions};
use crate::pack::Pack;
use crate::pack::grammar::condition::Subject;
use crate::pack::indexing::Part;
use crate::pipeline::lookup::entry::Reading;

/// Whether the pack gives a reading this part.
fn plays(pack: &Pack, reading: &Reading, part: Part) -> bool {
    let Reading { category, lemma, spelling, marks, tag, .. } = reading;
    let subject =
        Subject { category: *category, feats: &pack.tagset.tag(*tag).feats, form: spelling, lemma, marks: *marks };
    pack.indexing.plays(part, &subject, &pack.tagset)
}
