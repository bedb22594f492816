//! The parser against one that tries every split of every rule.

use proptest::prelude::*;

use super::grammar::{Grammar, Part, SymbolId, Terminal};
use super::read::Reader;
use super::tree::{Branch, NodeKind, Tree};
use super::{Budget, earley};
use crate::api::testing::{seeded, sources, tagger};

const PARTS: [&str; 6] = ["RAIZ", "A", "B", "a", "b", "<?>"];

fn matches(terminal: &Terminal, word: &str) -> bool {
    !matches!(terminal, Terminal::Literal(literal) if literal != word)
}

/// Every way in which `parts` derive exactly `words[start..end]`.
fn brute(
    grammar: &Grammar,
    parts: &[Part],
    words: &[&str],
    start: usize,
    end: usize,
    depth: usize,
) -> Vec<Vec<Branch>> {
    let branch = |kind| vec![Branch { kind, words: start..end, depth }];
    let mut found = Vec::new();
    match *parts {
        [Part::Terminal(terminal)] => {
            let fits = end == start + 1 && matches(&grammar.terminals[terminal], words[start]);
            found.extend(fits.then(|| branch(NodeKind::Leaf(terminal))));
        }
        [Part::Symbol(symbol)] => {
            for rule in grammar.rules.iter().filter(|rule| rule.head == symbol) {
                let head = branch(NodeKind::Symbol { symbol, weight: rule.weight.into() });
                let bodies = brute(grammar, &rule.body, words, start, end, depth + 1);
                found.extend(bodies.into_iter().map(|body| [head.clone(), body].concat()));
            }
        }
        _ => {
            for split in start + 1..end {
                let rests = brute(grammar, &parts[1..], words, split, end, depth);
                for first in brute(grammar, &parts[..1], words, start, split, depth) {
                    found.extend(rests.iter().map(|rest| [&first[..], rest].concat()));
                }
            }
        }
    }
    found
}

/// Each symbol derives some word, and a unit rule leads only to a later symbol, so the grammar is valid.
fn grammar() -> impl Strategy<Value = String> {
    let rule = (-3..4, 0..3usize, prop::collection::vec(0..6usize, 1..=3));
    let rules = prop::collection::vec(rule, 2..7);
    (rules, [3..6usize, 3..6, 3..6]).prop_map(|(mut rules, words)| {
        rules.retain(|(_, head, body)| body.len() > 1 || body[0] > *head);
        rules.extend(words.into_iter().enumerate().map(|(head, word)| (0, head, vec![word])));
        let line = |(weight, head, body): (i32, usize, Vec<usize>)| {
            let body: Vec<_> = body.into_iter().map(|part| PARTS[part]).collect();
            format!("{weight} # {} ::= {}\n", PARTS[head], body.join(" <&> "))
        };
        rules.into_iter().map(line).collect()
    })
}

#[test]
fn agrees_with_brute_force_on_small_grammars() {
    let tagger = tagger(&sources(&[]));
    let reader = Reader::new(&tagger.pack).unwrap();
    let ambiguous = std::cell::Cell::new(0);
    let words = prop::collection::vec(prop::sample::select(&["a", "b"][..]), 1..=5);
    proptest!(seeded(600), |(text in grammar(), words in words)| {
        let grammar = reader.text(&text).unwrap();
        let scan = |terminal: &Terminal, at: usize| matches(terminal, words[at]).then_some(at + 1);
        let forest = earley::parse(&grammar, words.len(), scan, &mut Budget::default()).unwrap();
        let expected = brute(&grammar, &[Part::Symbol(grammar.root)], &words, 0, words.len(), 0);
        let expected: Vec<_> = expected.into_iter().map(|branches| Tree { branches }).collect();
        let listed: Vec<_> = forest.all().map(Result::unwrap).collect();
        ambiguous.set(ambiguous.get() + usize::from(expected.len() > 1));

        prop_assert_eq!(forest.count(), expected.len().into());
        let sorted = |trees: &[Tree]| {
            let mut shown: Vec<_> = trees.iter().map(|tree| format!("{tree:?}")).collect();
            shown.sort();
            shown
        };
        prop_assert_eq!(sorted(&listed), sorted(&expected));
        for fewest in (0..3).map(|at| Some(SymbolId(at))).chain([None]) {
            let best = listed.iter().min_by_key(|tree| (fewest.map(|symbol| tree.nodes(symbol)), -tree.weight()));
            prop_assert_eq!(forest.best(fewest).unwrap(), best.cloned());
        }
    });
    assert!(ambiguous.get() > 60, "only {} cases were ambiguous", ambiguous.get());
}
