//! Corrects the labels of silver text by the pack's `corrections.rules`, which the loop itself never runs.

use super::corpus::TrainingSet;
use crate::base::error::Result;
use crate::pack::Pack;
use crate::pack::grammar::rule::Tier;
use crate::pack::grammar::{self, Grammar};
use crate::pack::source::Sources;
use crate::pipeline::disamb::{Disamb, LoopJob, Scope};

/// Where the corrections remove a word's labelled reading, what they leave becomes its label.
pub fn apply(pack: &mut Pack, sources: &Sources, set: &mut TrainingSet) -> Result<()> {
    let files = sources.select("priorities", "corrections.rules");
    let mut drafts = grammar::read(sources, &files, &pack.tagset)?;
    drafts.retain(|draft| draft.rule.tier == Tier::User);
    let own = std::mem::replace(&mut pack.grammar, Grammar::compile(drafts, &pack.tagset)?);
    let (mut disamb, mut cohorts, entries) = (Disamb::default(), Vec::new(), &set.entries);
    for example in set.examples.iter_mut().filter(|example| !files.is_empty() && example.origin.is_silver()) {
        cohorts.clone_from(&example.cohorts);
        disamb.run_written(&mut LoopJob { pack, entries, cohorts: &mut cohorts, trace: None, scope: Scope::ALL });
        for ((after, before), answer) in cohorts.iter().zip(&example.cohorts).zip(&mut example.answers) {
            if before.alive & answer.reading != 0 && after.alive & answer.reading == 0 {
                let left = Some(after.alive & answer.class).filter(|&left| left != 0).unwrap_or(after.alive);
                let best = entries.record(after.entry).best(left);
                (answer.category, answer.class) = (Some(best.category), best.same_category());
                (answer.reading, answer.runner_up, answer.doubt) = (left & answer.class, 0, 0.0);
            }
        }
    }
    pack.grammar = own;
    Ok(())
}
