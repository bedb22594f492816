//! Runs the examples that written rules carry.

use crate::api::sentence::{Reading, Word};
use crate::api::tagger::Tagger;
use crate::api::worker::Worker;
use crate::base::error::Error;
use crate::pack::grammar::Selection;
use crate::pack::grammar::rule::{Explanation, Rule, Tier};
use crate::pipeline::disamb::Scope;
use crate::pipeline::options::{Options, Until};
use crate::pipeline::segment::Layout;

/// What must be left of one word of an example, or gone from it.
struct Mark<'a> {
    /// Where the word ends in the text without marks.
    end: usize,
    /// A category or a `Feature=Value`.
    label: &'a str,
    gone: bool,
}

impl Mark<'_> {
    fn is_met(&self, word: &Word) -> bool {
        let has = |reading: Reading| {
            reading.category() == self.label || reading.feats().split('|').any(|pair| pair == self.label)
        };
        if self.gone {
            !word.readings().any(has) && word.removed().any(|gone| has(gone.reading))
        } else {
            word.readings().all(has)
        }
    }
}

/// An example's text, and its marks.
fn parse(example: &str) -> (String, Vec<Mark<'_>>) {
    let (mut text, mut marks) = (String::new(), Vec::new());
    let mut pieces = example.split('/');
    text.extend(pieces.next());
    for piece in pieces {
        let rest = piece.strip_prefix('!').unwrap_or(piece);
        let length = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '=').unwrap_or(rest.len());
        if rest.starts_with(|c: char| c.is_ascii_uppercase()) {
            marks.push(Mark { end: text.len(), label: &rest[..length], gone: rest.len() < piece.len() });
            text.push_str(&rest[length..]);
        } else {
            text.extend(["/", piece]);
        }
    }
    (text, marks)
}

/// Tests every written rule. Returns how many passed, and the faults of the others.
pub fn test_rules(tagger: &Tagger) -> (usize, Vec<Error>) {
    let grammar = &tagger.pack.grammar;
    let mut worker = tagger.worker();
    let (mut passed, mut faults) = (0, Vec::new());
    for rule in grammar.rules().filter(|rule| rule.tier != Tier::Learned) {
        let fault = |line, cause: String| Error::Syntax {
            file: rule.file.clone(),
            line,
            cause: format!("rule {}: {cause}", rule.id),
        };
        let before = faults.len();
        if rule.explanation == Explanation::None || rule.examples.is_empty() {
            faults.push(fault(rule.line, "it needs a \"why\" and a \"test\"".into()));
        }
        let own = grammar.select(|other| std::ptr::eq(other, rule));
        for (line, example) in &rule.examples {
            faults.extend(test_example(&mut worker, rule, &own, example).err().map(|cause| fault(*line, cause)));
        }
        passed += usize::from(faults.len() == before);
    }
    (passed, faults)
}

fn test_example(worker: &mut Worker, rule: &Rule, own: &Selection, example: &str) -> Result<(), String> {
    let (text, marks) = parse(example);
    if marks.is_empty() {
        return Err("the example marks no word, as in word/NOM or word/!VRB".into());
    }
    let options = Options { layout: Layout::Lines, until: Until::Constraints, explain: true, ..Options::default() };
    let mut acted = false;
    for only in [None, Some(own)] {
        let mut sentences = worker.tag_with(&text, &options);
        let sentence = sentences.next_in(Scope { last_tier: Tier::Written, only }).ok_or("the example is empty")?;
        for mark in &marks {
            let words: Vec<_> = sentence.words().filter(|word| word.span().end == mark.end).collect();
            acted |= words.iter().flat_map(Word::removed).any(|gone| gone.rule == rule.id);
            if only.is_none() && !words.iter().any(|word| mark.is_met(word)) {
                let left = words.iter().flat_map(Word::readings).map(|reading| format!("{reading:?}"));
                let gone = words
                    .iter()
                    .flat_map(Word::removed)
                    .map(|gone| format!("{} by {}", gone.reading.category(), gone.rule));
                let mut gone: Vec<_> = gone.collect();
                gone.dedup();
                let (form, wanted) = (words.first().map_or("", Word::form), if mark.gone { "lose" } else { "be only" });
                return Err(format!(
                    "{form:?} should {wanted} {}; it has {}; it lost {gone:?}",
                    mark.label,
                    left.collect::<Vec<_>>().join(", ")
                ));
            }
        }
    }
    if acted { Ok(()) } else { Err("it removes nothing from the marked words of its example".into()) }
}
