//! The reason for a rule's removal: where the word stands, and then the rule's own `why` or its record.

use std::ops::Range;

use super::Explainer;
use super::phrases::sentence;
use crate::base::bits::ones;
use crate::base::text;
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::automaton::{Automaton, Check};
use crate::pack::grammar::condition::{Marks, Test};
use crate::pack::grammar::rule::{Explanation, Tier};
use crate::pipeline::cohort::Reason;

/// Of a longer match, only this many words on each side are quoted.
const MAX_QUOTED: usize = 4;

/// The words that a rule matched on one side of its target.
struct Side<'a> {
    words: Range<usize>,
    is_left: bool,
    /// Whether the match went on to the edge of the sentence.
    has_edge: bool,
    pattern: &'a Automaton,
}

impl Explainer<'_> {
    /// `edges` says whether the constraint matched the start of the sentence, and its end.
    pub(super) fn of_rule(&self, tier: Tier, constraint: usize, edges: [bool; 2]) -> Reason {
        let (rules, phrases) = (self.sentence.pack.grammar.tier(tier), &self.phrases);
        let (constraint, target, [first, last]) = (&rules.constraints[constraint], self.target(), self.step.matched);
        let rule = &rules.rules[constraint.rule as usize];
        let sides = [
            Side { words: first..target.start, is_left: true, has_edge: edges[0], pattern: &constraint.left },
            Side { words: target.end..last + 1, is_left: false, has_edge: edges[1], pattern: &constraint.right },
        ];
        // Where the rule has no words of its own, the reason must say what mattered about each neighbour.
        let described = (!matches!(rule.explanation, Explanation::Stated(_))).then_some(rules);
        let verdict = self.verdict("verdict.is", self.left);
        let place = self.place(&sides, described);
        let record = if place.is_some() { "rule.record" } else { "rule.general-record" };
        let mut clause = match place {
            _ if rule.explanation == Explanation::Locution => {
                phrases.say("rule.locution", &[("words", &self.quote(first..last + 1)), ("verdict", &verdict)])
            }
            Some(place) => phrases.say("rule", &[("place", &place), ("verdict", &verdict)]),
            None if rule.record.is_some() => self.verdict("verdict.seldom", self.left),
            None => verdict,
        };
        if let Some([right, wrong]) = rule.record.map(|counts| counts.map(u64::from)) {
            let [right, all] = [right, right + wrong].map(|count| phrases.number(count));
            clause = phrases.say(record, &[("reason", &clause), ("right", &right), ("all", &all)]);
        }
        let why = match rule.why_in(phrases.language as usize) {
            Some(own) => format!("{} {own}", sentence(&clause)),
            None => sentence(&clause),
        };
        Reason { why, context: (first..=last).filter(|&word| word != self.step.word).collect() }
    }

    /// `after “o” and before “é”`, if the rule looked at anything but its target.
    fn place(&self, sides: &[Side; 2], described: Option<&RuleSet>) -> Option<String> {
        if sides.iter().all(|side| side.has_edge && side.words.is_empty()) {
            return Some(self.phrases.say("place.alone", &[]));
        }
        let is_long = described.is_some() && sides.iter().any(|side| side.words.len() > 1);
        match sides.each_ref().map(|side| self.side(side, described)) {
            [Some(left), Some(right)] => {
                let key = if is_long { "place.both-long" } else { "place.both" };
                Some(self.phrases.say(key, &[("left", &left), ("right", &right)]))
            }
            [left, right] => left.or(right),
        }
    }

    fn side(&self, side: &Side, described: Option<&RuleSet>) -> Option<String> {
        let Side { ref words, is_left, has_edge, .. } = *side;
        let say = |keys: [&str; 2], words: &str| self.phrases.say(keys[usize::from(!is_left)], &[("words", words)]);
        if words.is_empty() {
            return has_edge.then(|| say(["place.start", "place.end"], ""));
        }
        // A rule's own words say whether the edge mattered.
        let has_edge = has_edge && described.is_some();
        let plain = ["place.after", "place.before"];
        if words.len() > MAX_QUOTED {
            let text = match is_left {
                true => format!("…{}", self.text(words.end - MAX_QUOTED..words.end)),
                false => format!("{}…", self.text(words.start..words.start + MAX_QUOTED)),
            };
            return Some(say(plain, &self.phrases.say("quoted", &[("text", &text)])));
        }
        let notes = described.map(|rules| self.notes(side, rules)).unwrap_or_default();
        let noted = |(word, note): (usize, &Option<String>)| match note {
            Some(note) => self.phrases.noted(&self.quote(word..word + 1), note),
            None => self.quote(word..word + 1),
        };
        let quoted = match notes.iter().any(Option::is_some) {
            true => self.phrases.list("and", &words.clone().zip(&notes).map(noted).collect::<Vec<_>>()),
            false if described.is_none() => self.quote(self.trimmed(words.clone(), is_left)),
            false => self.quote(words.clone()),
        };
        Some(say(if has_edge { ["place.after-start", "place.before-end"] } else { plain }, &quoted))
    }

    /// A side's words without the punctuation at their far end, unless that is all that they are.
    fn trimmed(&self, mut words: Range<usize>, is_left: bool) -> Range<usize> {
        let is_mark = |word: usize| self.sentence.word(word).reading().upos() == "PUNCT";
        while words.len() > 1 && is_mark(if is_left { words.start } else { words.end - 1 }) {
            words = if is_left { words.start + 1..words.end } else { words.start..words.end - 1 };
        }
        words
    }

    /// For each word of a side, from left to right: what the pattern asked of it, unless that was only its form.
    fn notes(&self, side: &Side, rules: &RuleSet) -> Vec<Option<String>> {
        let mut outward: Vec<_> = side.words.clone().collect();
        if side.is_left {
            outward.reverse();
        }
        let (positions, mut expected) = (&side.pattern.positions, side.pattern.first);
        let mut note = |word: usize| {
            // The rules did not see the marks of emphasis.
            if self.sentence.word(word).record().is_emphasis_mark() && outward.len() > 1 {
                return None;
            }
            let fits = |&at: &usize| positions[at].checks.iter().all(|&check| self.passing(word, check, rules) != 0);
            let matched: Vec<_> = ones(expected).filter(fits).collect();
            expected = matched.iter().fold(0, |follow, &at| follow | positions[at].follow);
            positions[*matched.first()?].checks.iter().find_map(|&check| self.note(word, check, rules))
        };
        let mut notes: Vec<_> = outward.iter().map(|&word| note(word)).collect();
        if side.is_left {
            notes.reverse();
        }
        notes
    }

    /// The readings of a word that pass a check's test.
    fn passing(&self, word: usize, check: Check, rules: &RuleSet) -> u64 {
        let (test, tagset) = (rules.signatures.test(check.test()), &self.sentence.pack.tagset);
        self.sentence.word(word).entry().mask(|reading| test.holds(&reading.subject(tagset)))
    }

    fn note(&self, index: usize, check: Check, rules: &RuleSet) -> Option<String> {
        let (word, passing) = (self.sentence.word(index), self.passing(index, check, rules));
        let (mut marks, mut asks_class, mut asks_lemma) = (Marks::empty(), false, false);
        rules.signatures.test(check.test()).leaves(&mut |leaf| match leaf {
            Test::Mark(mark) => marks |= *mark,
            Test::Lemmas(_) => asks_lemma = true,
            Test::Category(_) | Test::Feature(..) => asks_class = true,
            _ => {}
        });
        // Where it can be, the word is described by the reading that it ends with.
        let kept = passing & 1 << word.left().trailing_zeros();
        let reading = word.entry().best(if kept != 0 { kept } else { passing });
        let category = self.phrases.category(reading.category);
        match (asks_class, reading.has(Marks::CAPITAL)) {
            _ if word.reading().upos() == "PUNCT" => None,
            (true, _) if kept != 0 || reading.category == word.chosen().category => Some(category),
            (true, _) if reading.has(Marks::LIKELIEST) => {
                Some(self.phrases.say("neighbour.usually", &[("category", &category)]))
            }
            (true, _) => Some(self.phrases.say("neighbour.possibly", &[("category", &category)])),
            _ if asks_lemma => Some(self.phrases.say("is.lemma", &[("lemma", &reading.lemma)])),
            (_, true) if marks.contains(Marks::CAPITAL) => Some(self.phrases.say("neighbour.capital", &[])),
            _ if marks.contains(Marks::CAPITAL) && text::capitalise(word.form()) != word.form() => {
                Some(self.phrases.say("neighbour.lower", &[]))
            }
            _ => None,
        }
    }
}
