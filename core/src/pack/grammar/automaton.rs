//! A context as a position automaton (Glushkov's), which is run outward from the target with its states in one word.

use serde::{Deserialize, Serialize};

use super::pattern::Node;
use crate::base::bits::ones;

/// A compiled condition: a test's number, and whether all readings must pass it or just one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Check(u32);

impl Check {
    pub fn new(test: u32, certain: bool) -> Self {
        Self(((test / 64) * 2 + u32::from(certain)) * 64 + test % 64)
    }

    /// How many bits a set of the checks on this many tests has.
    pub fn room(tests: usize) -> usize {
        2 * tests.next_multiple_of(64)
    }

    /// Its place in a set of checks, which has for each 64 tests the possible checks and then the certain ones.
    #[inline]
    pub fn bit(self) -> usize {
        self.0 as usize
    }

    pub fn is_certain(self) -> bool {
        self.bit() / 64 % 2 == 1
    }

    pub fn test(self) -> usize {
        self.bit() / 128 * 64 + self.bit() % 64
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Position {
    /// The first of its checks, which is at hand without following a pointer.
    pub lead: Check,
    pub checks: Vec<Check>,
    /// The positions that the next word may match.
    pub follow: u64,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Automaton {
    pub positions: Vec<Position>,
    /// The positions that the nearest word may match; none if the context asks for nothing.
    pub first: u64,
    /// The positions that complete a match.
    pub last: u64,
}

/// Where the matches of a part of a pattern begin and end, and whether it may match no word.
#[derive(Clone, Copy)]
struct Ends {
    first: u64,
    last: u64,
    optional: bool,
}

type Compile<'a, C> = dyn FnMut(&C) -> Result<Check, String> + 'a;

impl Automaton {
    pub fn new<C>(nodes: &[Node<C>], leftward: bool, compile: &mut Compile<C>) -> Result<Self, String> {
        let (automaton, optional) = Self::nonempty(nodes, leftward, compile)?;
        Ok(if optional { Self::default() } else { automaton })
    }

    /// The automaton of a pattern's matches of one word or more, and whether it may also match no word.
    pub fn nonempty<C>(nodes: &[Node<C>], leftward: bool, compile: &mut Compile<C>) -> Result<(Self, bool), String> {
        let mut automaton = Self::default();
        let ends = automaton.sequence(nodes, leftward, compile)?;
        Ok((Self { first: ends.first, last: ends.last, ..automaton }, ends.optional))
    }

    /// Whether it has a match in which each position `is_open`.
    pub fn can_match(&self, is_open: impl Fn(usize) -> bool) -> bool {
        let open = (0..self.positions.len()).filter(|&at| is_open(at)).fold(0, |set, at| set | 1 << at);
        let step = |reached: u64| ones(reached).fold(reached, |set, at| set | self.positions[at].follow & open);
        self.first == 0 || self.positions.iter().fold(self.first & open, |reached, _| step(reached)) & self.last != 0
    }

    fn link(&mut self, from: u64, to: u64) {
        ones(from).for_each(|at| self.positions[at].follow |= to);
    }

    fn sequence<C>(&mut self, nodes: &[Node<C>], leftward: bool, compile: &mut Compile<C>) -> Result<Ends, String> {
        let mut whole = Ends { first: 0, last: 0, optional: true };
        for index in 0..nodes.len() {
            let part = self.node(&nodes[if leftward { nodes.len() - 1 - index } else { index }], leftward, compile)?;
            self.link(whole.last, part.first);
            whole = Ends {
                first: whole.first | if whole.optional { part.first } else { 0 },
                last: part.last | if part.optional { whole.last } else { 0 },
                optional: whole.optional && part.optional,
            };
        }
        Ok(whole)
    }

    fn node<C>(&mut self, node: &Node<C>, leftward: bool, compile: &mut Compile<C>) -> Result<Ends, String> {
        match node {
            Node::Word(_) if self.positions.len() == 64 => {
                Err("more than 64 elements on one side of the target".into())
            }
            Node::Word(conditions) => {
                let bit = 1 << self.positions.len();
                let checks: Vec<_> = conditions.iter().map(compile).collect::<Result<_, _>>()?;
                let lead = *checks.first().ok_or("an element needs a test")?;
                self.positions.push(Position { lead, checks, follow: 0 });
                Ok(Ends { first: bit, last: bit, optional: false })
            }
            Node::Sequence(nodes) => self.sequence(nodes, leftward, compile),
            Node::Either(nodes) => nodes.iter().try_fold(Ends { first: 0, last: 0, optional: false }, |all, node| {
                let one = self.node(node, leftward, compile)?;
                Ok(Ends {
                    first: all.first | one.first,
                    last: all.last | one.last,
                    optional: all.optional || one.optional,
                })
            }),
            Node::Repeat { node, optional, many } => {
                let ends = self.node(node, leftward, compile)?;
                if *many {
                    self.link(ends.last, ends.first);
                }
                Ok(Ends { optional: ends.optional || *optional, ..ends })
            }
        }
    }
}
