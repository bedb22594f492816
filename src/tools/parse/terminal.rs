//! A tagged line, and what terminals match in it.

use std::borrow::Cow;
use std::ops::Range;

use super::grammar::Terminal;
use super::{MAX_BYTES, MAX_WORDS, TooLarge};
use crate::api::sentence::{Reading, Word};
use crate::api::worker::Worker;
use crate::base::bits::ones;
use crate::base::text;
use crate::lookup::entry;
use crate::pack::grammar::condition::Subject;
use crate::pack::grammar::pattern::Condition;
use crate::pipeline::options::Options;
use crate::pipeline::segment::Layout;

struct Slot<'a> {
    word: Word<'a>,
    /// Its token as literals spell it, if it is the token's first word.
    token: Option<String>,
    /// The index past its token's last word.
    token_end: usize,
    /// What the DISAMB loop left, with the reading that the priorities chose first.
    readings: Vec<&'a entry::Reading>,
}

/// The words of a line. Literals and `<?>` see its tokens, as PEN does, and tests see the words inside them.
pub struct Phrase<'a> {
    slots: Vec<Slot<'a>>,
}

impl Phrase<'_> {
    /// Tags `line` as one sentence, and gives it to `then`.
    pub fn with<T>(worker: &mut Worker, line: &str, then: impl FnOnce(&Phrase) -> T) -> Result<T, TooLarge> {
        if line.len() > MAX_BYTES {
            return Err(TooLarge::Bytes);
        }
        // Some spaces, such as a form feed, would end the sentence.
        let line = line.replace(char::is_whitespace, " ");
        let mut sentences = worker.tag_with(&line, &Options { layout: Layout::Lines, ..Options::default() });
        let Some(sentence) = sentences.next_sentence() else { return Ok(then(&Phrase { slots: Vec::new() })) };
        if sentence.words().len() > MAX_WORDS {
            return Err(TooLarge::Words);
        }
        let slots = sentence.words().enumerate().map(|(at, word)| {
            let (cohort, chosen) = (word.cohort(), word.chosen());
            let left = ones(cohort.alive).map(|at| &word.entry().readings[at]);
            let others = left.filter(|reading| !std::ptr::eq(*reading, chosen));
            Slot {
                word,
                token: (cohort.part == 0).then(|| text::lower(&text::normalize(&line[word.span()])).into_owned()),
                token_end: at + usize::from(cohort.parts - cohort.part),
                readings: std::iter::once(chosen).chain(others).collect(),
            }
        });
        Ok(then(&Phrase { slots: slots.collect() }))
    }

    pub fn len(&self) -> usize {
        self.slots.len()
    }

    /// Where `terminal` ends, if it matches at the word `at`.
    pub(super) fn scan(&self, terminal: &Terminal, at: usize) -> Option<usize> {
        let slot = &self.slots[at];
        let meets = |condition: &Condition| {
            let mut results = slot.readings.iter().map(|reading| passes(condition, &slot.word, reading));
            if condition.certain { results.all(|passed| passed) } else { results.any(|passed| passed) }
        };
        match terminal {
            Terminal::Any => Some(slot.token_end),
            Terminal::Literal(literal) => (slot.token.as_ref() == Some(literal)).then_some(slot.token_end),
            Terminal::Tests(conditions) => conditions.iter().all(meets).then_some(at + 1),
        }
    }

    /// The text of these words, with each whole token as it was written.
    pub fn form(&self, words: Range<usize>) -> Cow<'_, str> {
        let mut forms = Vec::new();
        let mut at = words.start;
        while at < words.end {
            let slot = &self.slots[at];
            let whole = slot.word.token().filter(|_| slot.token.is_some() && slot.token_end <= words.end);
            forms.push(whole.unwrap_or(slot.word.form()));
            at = if whole.is_some() { slot.token_end } else { at + 1 };
        }
        if let [form] = forms[..] { form.into() } else { forms.join(" ").into() }
    }

    /// The reading by which `terminal` matched the word `at`: the best that passes its tests, or else its first test.
    pub fn reading(&self, terminal: &Terminal, at: usize) -> Reading<'_> {
        let Slot { word, readings, .. } = &self.slots[at];
        let conditions = if let Terminal::Tests(conditions) = terminal { &conditions[..] } else { &[] };
        let passing = |count| readings.iter().find(|r| conditions.iter().take(count).all(|test| passes(test, word, r)));
        word.view(passing(conditions.len()).or_else(|| passing(1)).unwrap_or(&readings[0]))
    }
}

fn passes(condition: &Condition, word: &Word, reading: &entry::Reading) -> bool {
    let entry::Reading { category, marks, ref spelling, ref lemma, .. } = *reading;
    condition.test.holds(&Subject { category, feats: word.view(reading).feats(), form: spelling, lemma, marks })
}
