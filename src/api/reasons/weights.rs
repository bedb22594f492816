//! The reason for a choice of the contextual weights: the two or three things that did most for the winner.

use super::Explainer;
use super::phrases::sentence;
use crate::base::bits::ones;
use crate::base::text;
use crate::lookup::entry::Reading;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::features;
use crate::pack::template::{Attribute, Place};
use crate::pipeline::cohort::Reason;
use crate::pipeline::priorities::evidence::{Influence, Source};

/// For the strongest influence, the second and the third: the share of the strongest that it must have to be said.
const SHARES: [f32; 3] = [0.0, 0.15, 0.4];
/// A lead under this, in log-odds, is called close: the odds are less than two to one.
const CLOSE: f32 = 0.69;

/// Those of the influences, which are in order of strength, that a reason names.
pub(super) fn strongest(influences: &[Influence]) -> &[Influence] {
    let is_said = |(influence, share): &(&Influence, f32)| influence.lead > share * influences[0].lead.abs();
    &influences[..influences.iter().zip(SHARES).take_while(is_said).count()]
}

impl Explainer<'_> {
    /// `kept` are the winner's readings.
    pub(super) fn of_weights(&self, kept: u64, influences: &[Influence]) -> Reason {
        let (said, verdict) = (strongest(influences), self.verdict("verdict.here", kept));
        let own = self.own_cause(kept);
        // The word's own cause goes first, where its "that" can mean only the verdict.
        let (itself, others): (Vec<_>, Vec<_>) = said.iter().partition(|influence| influence.source == Source::Itself);
        let causes: Vec<_> = itself.into_iter().chain(others).map(|influence| self.cause(influence, own)).collect();
        let clause = match said {
            [] => self.phrases.say("weights.tie", &[("verdict", &verdict)]),
            [Influence { source: Source::Itself, .. }] => {
                self.phrases.say("weights.usual", &[("verdict", &verdict), ("cause", &causes[0])])
            }
            _ => self.phrases.say("weights", &[("verdict", &verdict), ("causes", &self.phrases.list("and", &causes))]),
        };
        let mut why = sentence(&clause);
        if !said.is_empty() && influences.iter().map(|influence| influence.lead).sum::<f32>() < CLOSE {
            why = format!("{why} {}", self.phrases.say("weights.close", &[]));
        }
        let word = |influence: &Influence| match influence.source {
            Source::Word { index, .. } => Some(index),
            _ => None,
        };
        let mut context: Vec<_> = said.iter().filter_map(word).collect();
        context.sort_unstable();
        Reason { why, context }
    }

    /// The phrase for a lead that comes from the word alone.
    fn own_cause(&self, kept: u64) -> &'static str {
        let (entry, tagset) = (&self.sentence.entries[self.step.entry], &self.sentence.pack.tagset);
        let (winner, loser) = (entry.best(kept), entry.best(self.step.readings));
        let is_category = winner.category != loser.category;
        let likelihood = |reading: &Reading| if is_category { reading.share } else { reading.weight };
        let rivals = entry.readings.iter().filter(|other| is_category || other.category == winner.category);
        match () {
            _ if is_category && tagset.is_name(winner.tag) && winner.has(Marks::CAPITAL) && !entry.setting.initial => {
                "cause.capital"
            }
            _ if winner.has(Marks::GUESSED) => "cause.guess",
            _ if likelihood(winner) <= likelihood(loser) => "cause.form",
            _ if rivals.map(likelihood).all(|other| other <= likelihood(winner)) => "cause.usual",
            _ => "cause.commoner",
        }
    }

    fn cause(&self, influence: &Influence, own: &str) -> String {
        let (at, count) = (self.step.word, self.sentence.analysis.cohorts.len());
        let key = match influence.source {
            Source::Word { index, readings } => {
                let keys = match index.abs_diff(at) {
                    1 => ["cause.previous", "cause.next"],
                    2 => ["cause.second-previous", "cause.second-next"],
                    _ => ["cause.earlier", "cause.later"],
                };
                let witness = self.witness(index, readings, &influence.attributes);
                return self.phrases.say(keys[usize::from(index > at)], &[("word", &witness)]);
            }
            Source::Itself => own,
            Source::Start if at == 0 => "cause.start",
            Source::Start => "cause.near-start",
            Source::End if at + 1 == count => "cause.end",
            Source::End => "cause.near-end",
            Source::Verbs(true) => "cause.has-verb",
            Source::Verbs(false) => "cause.verbless",
            Source::Missing(Place::PreviousVerb) => "cause.no-verb-before",
            Source::Missing(Place::NextVerb) => "cause.no-verb-after",
            Source::Missing(Place::PreviousFinite) => "cause.no-finite-before",
            Source::Missing(Place::NextFinite) => "cause.no-finite-after",
            Source::Missing(_) => "cause.no-noun-before",
        };
        self.phrases.say(key, &[])
    }

    /// Another word, by what the weights read of it while it had these readings: `a finite verb (“passou”)`.
    fn witness(&self, index: usize, readings: u64, attributes: &[Attribute]) -> String {
        use Attribute::*;
        let (word, quoted) = (self.sentence.word(index), self.quote(index..index + 1));
        let reads = |some: &[Attribute]| attributes.iter().any(|attribute| some.contains(attribute));
        // A word that was joined to others afterwards has other readings now.
        let readings = Some(readings & word.record().all()).filter(|&some| some != 0).unwrap_or(word.left());
        let (seen, tagset) = (word.entry().best(readings), &self.sentence.pack.tagset);
        let category = self.phrases.category(seen.category);
        let values = [("category", &*category), ("word", &*quoted)];
        if reads(&[Word, Lemma]) {
            return quoted;
        } else if reads(&[Shape]) && text::is_capitalised(word.form()) && !word.entry().setting.initial {
            return self.phrases.say("witness.capital", &values);
        } else if seen.category != word.chosen().category {
            return if seen.has(Marks::LIKELIEST) { self.phrases.say("witness.usually", &values) } else { quoted };
        }
        // The weights see a feature only if all the readings of the category have it.
        let alike = ones(readings).map(|at| &word.entry().readings[at]).filter(|own| own.category == seen.category);
        let is_seen = |pair: &(&str, &str)| {
            (reads(&[Features]) || ["Gender", "Number", "Person"].contains(&pair.0))
                && alike.clone().all(|own| features(&tagset.tag(own.tag).feats).any(|other| other == *pair))
        };
        let shared = features(&tagset.tag(seen.tag).feats).filter(is_seen);
        let names = self.phrases.features(&shared.map(|pair| [pair.0, pair.1].join("=")).collect::<Vec<_>>().join("|"));
        match reads(&[Agrees, Gender, Number, Person, Features, Inflection]) && !names.is_empty() {
            true => self.phrases.say("witness.features", &[values[0], values[1], ("features", &names)]),
            false => self.phrases.say("witness", &values),
        }
    }
}
