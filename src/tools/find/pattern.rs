//! A pattern of the rule language, compiled to find its matches in tagged sentences.

use std::ops::Range;

use super::word::Words;
use crate::base::bits::ones;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::pack::grammar::automaton::{Automaton, Check};
use crate::pack::grammar::condition::{Marks, Subject, Test};
use crate::pack::grammar::pattern::{Condition, variables};
use crate::pack::source::{self, File};
use crate::pack::tagset::{Category, Tag};
use crate::pack::{Pack, grammar};
use crate::tools::sweep::{Step, farthest};

pub struct Pattern {
    /// Its checks are numbers of tests. It is the same for all values of the variables.
    automaton: Automaton,
    /// One for each choice of those values.
    bindings: Vec<Binding>,
    /// The positions that name a form.
    naming_forms: u64,
}

struct Binding {
    /// By position.
    tests: Vec<Test>,
    /// By tag: the positions that every word with it matches, and those that some word may.
    by_tag: Vec<[u64; 2]>,
}

impl Pattern {
    /// `rules` are the user's files, whose sets and groups the pattern may name.
    pub fn new(pattern: &str, pack: &Pack, rules: &[File]) -> Result<Self> {
        let sources = pack.some_sources(|name| name.ends_with(".rules") && !source::is_learned(name));
        let parser = grammar::definitions(&sources, rules, &pack.tagset)?;
        let compiled = parser.expression(&text::nfc(pattern)).and_then(|node| {
            // A word has one reading, so a test on some of its readings is a test on all.
            let mut tests = Vec::new();
            let mut number = |condition: &Condition| {
                tests.push(condition.test.clone());
                Ok(Check::new(tests.len() as u32 - 1, true))
            };
            let (automaton, _) = Automaton::nonempty(&[node], false, &mut number)
                .map_err(|_| "it has more than 64 elements, with its groups written out")?;
            Self::bind(automaton, &tests, pack)
        });
        compiled.map_err(|cause| Error::Invalid(format!("the pattern: {cause}")))
    }

    fn bind(automaton: Automaton, tests: &[Test], pack: &Pack) -> Result<Self, String> {
        let all_of = |checks: &[Check]| Test::All(checks.iter().map(|check| tests[check.test()].clone()).collect());
        let tests: Vec<_> = automaton.positions.iter().map(|position| all_of(&position.checks)).collect();
        let binding = |values: &Vec<_>| {
            let tests: Vec<_> = tests.iter().map(|test| test.bind(values)).collect();
            let verdicts = |tag| [true, false].map(|sure| positions(&tests, |test| by_tag(test, tag).unwrap_or(!sure)));
            Binding { by_tag: pack.tagset.tags.iter().map(verdicts).collect(), tests }
        };
        let names_form = |test: &Test| {
            let mut found = false;
            test.leaves(&mut |leaf| found |= matches!(leaf, Test::Forms(_)));
            found
        };
        let bindings = grammar::bindings(&variables(&tests), &pack.tagset)?.iter().map(binding).collect();
        Ok(Self { automaton, bindings, naming_forms: positions(&tests, names_form) })
    }

    /// The matches in a sentence, as ranges of words: the longest of those that start first, and so on from its end.
    /// `steps` is a buffer.
    pub fn matches(&self, words: Words, steps: &mut Vec<Step>) -> Vec<Range<usize>> {
        // Places count the edges as words, so the word `at` is between the places `at + 1` and `at + 2`.
        let (count, mut ends) = (words.count(), Vec::new());
        for binding in &self.bindings {
            if self.walk(binding, words, steps) {
                let found = farthest(&self.automaton, steps.iter().rev().copied(), &vec![true; count + 3]);
                ends.resize(found.len(), 0);
                ends.iter_mut().zip(found).for_each(|(end, found)| *end = found.max(*end));
            }
        }
        let (mut matches, mut free) = (Vec::new(), 0);
        for (from, &to) in ends.iter().enumerate() {
            let mut own = from.saturating_sub(1)..to.saturating_sub(1).min(count);
            // A match from the first word may be longer than the one from the edge before it.
            if from == 0 {
                own.end = own.end.max(ends[1].saturating_sub(1).min(count));
            }
            if own.start >= free && !own.is_empty() {
                free = own.end;
                matches.push(own);
            }
        }
        matches
    }

    /// Finds the steps that a match could take, trying each word only on the positions that are expected there.
    /// Returns whether any of them completes a match.
    fn walk(&self, binding: &Binding, words: Words, steps: &mut Vec<Step>) -> bool {
        let Automaton { positions, first, last } = &self.automaton;
        let passing = |wanted: u64, subject: &Subject| {
            ones(wanted).filter(|&at| binding.tests[at].holds(subject)).fold(0, |set, at| set | 1 << at)
        };
        let follow = |passed: u64| ones(passed).fold(0, |set, at| set | positions[at].follow);
        steps.clear();
        let mut add = |from: usize, to: usize, positions: u64| {
            steps.extend((positions != 0).then_some(Step { from, to, positions }));
            follow(positions)
        };
        // What is expected at the next word, and after the token that the word is in.
        let (mut next, mut after_token) = (add(0, 1, passing(*first, &Words::edge(Category::START))), (0, 0));
        for at in 0..words.count() {
            let expected = first | next;
            let [sure, possible] = words.tag(at).map_or([0, u64::MAX], |tag| binding.by_tag[tag.index()]);
            let mut passed = expected & sure;
            if expected & possible != passed {
                let subject = words.subject(at);
                passed |= passing(expected & possible & !sure, &subject);
                if expected & self.naming_forms != 0
                    && let Some((form, length)) = words.written(at)
                {
                    // Only an element that names the token takes all its words at once.
                    let named = passing(expected & self.naming_forms, &Subject { form: &form, ..subject });
                    let named = named & !passing(named, &Subject { form: "", ..subject });
                    after_token = (at + length, add(at + 1, at + 1 + length, named));
                }
            }
            next = add(at + 1, at + 2, passed) | if after_token.0 == at + 1 { after_token.1 } else { 0 };
        }
        add(words.count() + 1, words.count() + 2, passing(first | next, &Words::edge(Category::END)));
        steps.iter().any(|step| step.positions & last != 0)
    }
}

fn positions(tests: &[Test], holds: impl Fn(&Test) -> bool) -> u64 {
    tests.iter().enumerate().filter(|(_, test)| holds(test)).fold(0, |set, (at, _)| set | 1 << at)
}

/// Whether a test holds for a word with this tag, if the tag alone tells.
fn by_tag(test: &Test, tag: &Tag) -> Option<bool> {
    match test {
        Test::Forms(_) | Test::Lemmas(_) | Test::Mark(_) => None,
        Test::Not(test) => by_tag(test, tag).map(|holds| !holds),
        Test::All(parts) | Test::Any(parts) => {
            let decisive = matches!(test, Test::Any(_));
            let mut verdict = Some(!decisive);
            for part in parts {
                match by_tag(part, tag) {
                    Some(holds) if holds == decisive => return Some(decisive),
                    Some(_) => {}
                    None => verdict = None,
                }
            }
            verdict
        }
        leaf => Some(leaf.holds(&Subject::new(tag, "", "", Marks::empty()))),
    }
}
