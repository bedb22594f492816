//! Quotes words as they stand in the text.

use std::ops::Range;

use super::Explainer;
use crate::base::text;

/// A longer quotation of one word is cut short, in characters.
const LONGEST: usize = 40;

impl Explainer<'_> {
    /// The words that the step is about: one, or all those of a token that was split after the step.
    pub(super) fn target(&self) -> Range<usize> {
        let (word, cohort) = (self.step.word, &self.sentence.analysis.cohorts[self.step.word]);
        word..word + if cohort.entry == self.step.entry { 1 } else { usize::from(cohort.parts - cohort.part) }
    }

    /// Some words in quotes. One that is only part of its token is `“o” in “do”`.
    pub(super) fn quote(&self, words: Range<usize>) -> String {
        let word = self.sentence.word(words.start);
        // The token is named once, with the target.
        let is_beside = words.start != self.step.word && word.span() == self.sentence.word(self.step.word).span();
        match word.token().filter(|_| words.len() == 1 && !is_beside) {
            Some(token) => self.phrases.say("part", &[("text", &shown(word.form())), ("token", &shown(token))]),
            None => self.phrases.say("quoted", &[("text", &self.text(words))]),
        }
    }

    /// The text of some words: each whole token as it was typed, and any other word by its form.
    pub(super) fn text(&self, words: Range<usize>) -> String {
        let (mut text, mut end) = (String::new(), None);
        for index in words.clone() {
            let word = self.sentence.word(index);
            let (first, parts) = (index - usize::from(word.cohort().part), usize::from(word.cohort().parts));
            let is_whole = first >= words.start && first + parts <= words.end;
            if !is_whole || index == first {
                text.extend(end.filter(|&end| end != word.span().start).map(|_| ' '));
                text += &shown(word.token().filter(|_| is_whole).unwrap_or(word.form()));
                end = Some(word.span().end);
            }
        }
        text
    }
}

/// A word on one line, and not too long.
fn shown(word: &str) -> String {
    let start = text::prefix(word, LONGEST);
    start.split_whitespace().collect::<Vec<_>>().join(" ") + if start.len() < word.len() { "…" } else { "" }
}
