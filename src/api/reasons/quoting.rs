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
        let is_target = words.start == self.step.word;
        // The token is named once, with the target; and not where a hyphen already sets the word apart.
        let is_named = |token: &&str| {
            words.len() == 1
                && (is_target || !self.shares_token(words.start))
                && token.split('-').all(|piece| piece != word.form())
        };
        match word.token().filter(is_named) {
            Some(token) => {
                let key = if is_target { "part.target" } else { "part" };
                self.phrases.say(key, &[("text", &shown(word.form())), ("token", &shown(token))])
            }
            None => self.phrases.say("quoted", &[("text", &self.text(words))]),
        }
    }

    fn shares_token(&self, word: usize) -> bool {
        self.sentence.word(word).span() == self.sentence.word(self.step.word).span()
    }

    /// The text of some words, with each token as it was typed. Only where they have just a part of the target's token, or
    /// are one word, is a word given by its form.
    pub(super) fn text(&self, words: Range<usize>) -> String {
        let (mut text, mut end) = (String::new(), None);
        for index in words.clone() {
            let word = self.sentence.word(index);
            let (first, parts) = (index - usize::from(word.cohort().part), usize::from(word.cohort().parts));
            let is_inside = first >= words.start && first + parts <= words.end;
            let is_whole = is_inside || (words.len() > 1 && !self.shares_token(index));
            if !is_whole || index == first.max(words.start) {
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
