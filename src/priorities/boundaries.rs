//! Sentence ends that no full stop marks: after a headline, and after a colon. Learned weights find them.

use super::scene::Scene;
use super::values::Function;
use crate::cohort::Cohort;
use crate::lookup::cache::Entries;
use crate::pack::Pack;
use crate::pack::tagset::Tagset;
use crate::text;

/// The label of the weights for ending a sentence before a word.
pub const END_LABEL: &str = "end";
/// A headline has at most this many words.
const LONGEST_HEADLINE: usize = 24;

/// The words before which a sentence might end, in order.
pub fn candidates<'a>(
    tagset: &'a Tagset,
    entries: &'a Entries,
    cohorts: &'a [Cohort],
) -> impl Iterator<Item = usize> + 'a {
    let may_end = move |&at: &usize| {
        let (before, after) = (&entries[cohorts[at - 1].entry], &entries[cohorts[at].entry]);
        let opens = text::is_capitalised(&after.form) || after.form.starts_with(['«', '“']);
        let can_close = || {
            let function = Function::of(tagset, before.readings[0].tag);
            !matches!(function, Function::Preposition | Function::Coordinator | Function::Subordinator)
                && tagset.upos(before.readings[0].category) != "DET"
                && !matches!(&*before.form, "," | "(" | "«" | "“")
        };
        let spaced = cohorts[at].start > cohorts[at - 1].end;
        spaced && opens && (before.form == ":" || (at <= LONGEST_HEADLINE && can_close()))
    };
    (1..cohorts.len().saturating_sub(1)).filter(may_end)
}

/// The first word that opens another sentence, among words that have only been looked up.
pub fn find(
    scene: &mut Scene,
    pack: &Pack,
    entries: &Entries,
    cohorts: &[Cohort],
    opens_paragraph: bool,
) -> Option<usize> {
    let model = &pack.weights.boundaries;
    let mut candidates = candidates(&pack.tagset, entries, cohorts).peekable();
    candidates.peek().filter(|_| !model.templates.is_empty())?;
    scene.set(&pack.tagset, entries, cohorts);
    scene.set_opening(opens_paragraph);
    candidates.find(|&at| {
        scene.focus(at);
        let word = (&entries[cohorts[at].entry].readings[0], entries[cohorts[at].entry].readings[0].share);
        let weights = model.templates.iter().flat_map(|template| model.row(scene.key(&pack.tagset, template, word)));
        weights.map(|pair| pair.1).sum::<i32>() > 0
    })
}
