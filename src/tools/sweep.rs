//! Runs a position automaton from every place of a sentence at once, in one sweep, so that no pattern can make the work
//! more than linear.
//!
//! The automaton is the pack's, but its runner cannot be: the loop's walks outwards from one word, along a line of words,
//! and this one looks for whole matches in a lattice: of words and tokens for `find`, and of words, listed names and
//! earlier marks for `mark`.

use crate::base::bits::ones;
use crate::pack::grammar::automaton::Automaton;

/// A stretch between two places that some of an automaton's positions match.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub from: usize,
    /// Past `from`.
    pub to: usize,
    pub positions: u64,
}

/// For each place, the farthest place with `may_end` that a match from it reaches, or 0. `steps` come in falling order
/// of `from`.
pub fn farthest(automaton: &Automaton, steps: impl Iterator<Item = Step>, may_end: &[bool]) -> Vec<usize> {
    let width = automaton.positions.len();
    // By place and position: the farthest end of a match that goes on so. `live` says which there are.
    let (mut ends, mut live) = (vec![0; may_end.len() * width], vec![0; may_end.len()]);
    for Step { from, to, positions } in steps {
        for position in ones(positions) {
            let onward =
                ones(automaton.positions[position].follow & live[to]).map(|next| ends[to * width + next]).max();
            if let Some(end) = onward.or((automaton.last >> position & 1 == 1 && may_end[to]).then_some(to)) {
                ends[from * width + position] = end.max(ends[from * width + position]);
                live[from] |= 1 << position;
            }
        }
    }
    let from = |place: usize| ones(automaton.first & live[place]).map(|first| ends[place * width + first]).max();
    (0..may_end.len()).map(|place| from(place).unwrap_or(0)).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::pack::grammar::automaton::Check;
    use crate::pack::grammar::pattern::Node;

    /// A stretch with a letter: from, to and the letter.
    type Stretch = (usize, usize, u32);

    /// Where the matches of `node` from `starts` end, straight from the meaning of each operator.
    fn ends(node: &Node<u32>, starts: BTreeSet<usize>, text: &[Stretch]) -> BTreeSet<usize> {
        match node {
            Node::Word(letter) => {
                text.iter().filter(|s| starts.contains(&s.0) && s.2 == letter[0]).map(|s| s.1).collect()
            }
            Node::Sequence(nodes) => nodes.iter().fold(starts, |starts, node| ends(node, starts, text)),
            Node::Either(nodes) => nodes.iter().flat_map(|node| ends(node, starts.clone(), text)).collect(),
            Node::Repeat { node, optional, many } => {
                let mut found = ends(node, starts.clone(), text);
                let mut known = 0;
                while *many && known < found.len() {
                    known = found.len();
                    found.extend(ends(node, found.clone(), text));
                }
                found.into_iter().chain(starts.into_iter().filter(|_| *optional)).collect()
            }
        }
    }

    fn patterns() -> impl Strategy<Value = Node<u32>> {
        (0..3u32).prop_map(|letter| Node::Word(vec![letter])).prop_recursive(3, 16, 3, |inner| {
            prop_oneof![
                prop::collection::vec(inner.clone(), 1..4).prop_map(Node::Sequence),
                prop::collection::vec(inner.clone(), 1..4).prop_map(Node::Either),
                (inner, any::<(bool, bool)>()).prop_map(|(node, (optional, many))| Node::Repeat {
                    node: Box::new(node),
                    optional,
                    many
                }),
            ]
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn finds_the_longest_match_from_each_place(
            node in patterns(),
            stretches in prop::collection::vec((0..8usize, 1..3usize, 0..3u32), 0..24),
            may_end in prop::collection::vec(any::<bool>(), 10),
        ) {
            let mut text: Vec<Stretch> = stretches.iter().map(|&(from, length, letter)| (from, from + length, letter)).collect();
            text.sort_unstable();
            let nodes = [node];
            let (automaton, _) = Automaton::nonempty(&nodes, false, &mut |&letter| Ok(Check::new(letter, true))).unwrap();
            let steps = text.iter().rev().map(|&(from, to, letter)| {
                let passed = automaton.positions.iter().enumerate().filter(|(_, p)| p.checks[0].test() == letter as usize);
                Step { from, to, positions: passed.fold(0, |set, (at, _)| set | 1 << at) }
            });
            let longest = |from| ends(&nodes[0], [from].into(), &text).into_iter().rfind(|&end| end > from && may_end[end]);
            let expected: Vec<_> = (0..10).map(|from| longest(from).unwrap_or(0)).collect();
            prop_assert_eq!(farthest(&automaton, steps, &may_end), expected);
        }
    }
}
