//! Says which readings a word lost, and which it kept, by what tells them apart.

use super::Explainer;
use crate::base::bits::ones;
use crate::lookup::entry::Reading;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::{Category, feature};

impl Explainer<'_> {
    /// `“canto” is a noun, not a finite verb`, by the phrase `key`, where the word has the readings in `kept`. If those
    /// have no one name, it is `“canto” is not a finite verb`.
    pub(super) fn verdict(&self, key: &str, kept: u64) -> String {
        let readings = &self.sentence.entries[self.step.entry].readings;
        let kept: Vec<_> = ones(kept).map(|at| &readings[at]).collect();
        let (mut lost, mut instead) = (Vec::new(), Vec::new());
        for (own, other) in ones(self.step.readings).map(|at| self.contrast(&readings[at], &kept)) {
            lost.extend((!lost.contains(&own)).then_some(own));
            instead.extend((!instead.contains(&other)).then_some(other));
        }
        let (word, lost) = (self.quote(self.target()), self.phrases.list("nor", &lost));
        match &instead[..] {
            [Some(kept)] => self.phrases.say(key, &[("word", &word), ("kept", kept), ("lost", &lost)]),
            _ if key == "verdict.seldom" => self.phrases.say(key, &[("word", &word), ("lost", &lost)]),
            _ => self.phrases.say("verdict.not", &[("word", &word), ("lost", &lost)]),
        }
    }

    /// What `lost` is and none of `kept` are; and what all of those are instead, if one phrase says it.
    fn contrast(&self, lost: &Reading, kept: &[&Reading]) -> (String, Option<String>) {
        let by = |name: &dyn Fn(&Reading) -> Option<String>, rivals: &[&Reading]| {
            let (own, others): (_, Vec<_>) = (name(lost)?, rivals.iter().map(|other| name(other)).collect());
            let shared = others.first().filter(|first| others.iter().all(|other| other == *first)).cloned().flatten();
            (!others.contains(&Some(own.clone()))).then_some((own, shared.filter(|_| rivals.len() == kept.len())))
        };
        let alike: Vec<_> = kept.iter().copied().filter(|other| other.category == lost.category).collect();
        let by_lemma = |reading: &Reading| Some(self.phrases.say("is.lemma", &[("lemma", &reading.lemma)]));
        let telling = || self.phrases.get("telling").unwrap_or_default().split_whitespace();
        let by_features = |reading: &Reading| {
            let names = self.phrases.features(self.feats(reading));
            Some(self.phrases.noted(&self.class(reading, kept), &names)).filter(|_| !names.is_empty())
        };
        by(&|reading| Some(self.class(reading, kept)), kept)
            .or_else(|| by(&by_lemma, &alike))
            .or_else(|| telling().find_map(|name| by(&|reading| self.predicate(reading, name, &alike, lost), &alike)))
            .or_else(|| by(&by_features, &alike))
            .unwrap_or_else(|| (self.phrases.say("is.other", &[]), None))
    }

    fn feats<'r>(&'r self, reading: &'r Reading) -> &'r str {
        reading.given_feats.as_deref().unwrap_or(&self.sentence.pack.tagset.tag(reading.tag).feats)
    }

    /// `a noun`; or `a contraction (por + o)`; or `a finite verb (dê)`, for a word that was typed *de*.
    fn class(&self, reading: &Reading, kept: &[&Reading]) -> String {
        let (entry, tagset) = (&self.sentence.entries[self.step.entry], &self.sentence.pack.tagset);
        let named = |suffix: String| self.phrases.get(&format!("category {} {suffix}", tagset.name(reading.category)));
        let [mood, tense] = ["Mood", "Tense"].map(|name| feature(self.feats(reading), name).unwrap_or_default());
        let mut others = ones(self.step.readings).map(|at| &entry.readings[at]).chain(kept.iter().copied());
        let narrow = named(format!("in {mood} {tense}"))
            .or_else(|| others.find_map(|other| named(format!("beside {}", tagset.name(other.category)))));
        let name = narrow.map_or_else(|| self.phrases.category(reading.category), String::from);
        let mut alike = entry.readings.iter().filter(|other| other.category == reading.category);
        let is_respelt = alike.all(|own| own.has(Marks::RESTORED | Marks::RESPELT) && own.spelling == reading.spelling);
        match reading.category {
            Category::FUSED => self.phrases.noted(&name, &reading.lemma.replace('+', " + ")),
            _ if is_respelt => self.phrases.noted(&name, &reading.spelling),
            _ => name,
        }
    }

    /// What a reading is as to one feature, such as `in the subjunctive`, if it or one of the others has that.
    fn predicate(&self, reading: &Reading, name: &str, kept: &[&Reading], lost: &Reading) -> Option<String> {
        let value = |reading| feature(self.feats(reading), name);
        kept.iter().copied().chain([lost]).find_map(value)?;
        match value(reading) {
            Some(value) => self.phrases.get(&format!("is {name}={value}")),
            None => self.phrases.get(&format!("is {name}=_")).or(self.phrases.get("is.plain")),
        }
        .map(String::from)
    }
}
