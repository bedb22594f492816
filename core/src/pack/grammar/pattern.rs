//! Patterns over words, and the removal rules that an impossible sequence gives.

use super::condition::Test;
use crate::pack::tagset::Category;

/// A test on all of a word's readings, or on some.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub test: Test,
    pub certain: bool,
}

impl Condition {
    pub fn is_edge(&self) -> bool {
        matches!(self.test, Test::Category(Category::START | Category::END))
    }
}

/// A regular expression over words. Marking rules have conditions of their own.
#[derive(Clone, Debug, PartialEq)]
pub enum Node<C = Condition> {
    /// One word that meets all the conditions.
    Word(Vec<C>),
    Sequence(Vec<Self>),
    Either(Vec<Self>),
    Repeat {
        node: Box<Self>,
        optional: bool,
        many: bool,
    },
}

impl Node {
    pub fn conditions<'a>(&'a self, visit: &mut impl FnMut(&'a Condition)) {
        match self {
            Self::Word(conditions) => conditions.iter().for_each(visit),
            Self::Sequence(nodes) | Self::Either(nodes) => nodes.iter().for_each(|node| node.conditions(visit)),
            Self::Repeat { node, .. } => node.conditions(visit),
        }
    }
}

/// A top-level element of a pattern, with its text.
#[derive(Clone, Debug)]
pub struct Item {
    pub node: Node,
    /// On a target: the test on the readings that go.
    pub removes: Option<Test>,
    pub text: String,
}

/// Removes the readings that pass `removes` from a word that meets `conditions` between two contexts.
#[derive(Clone, Debug)]
pub struct Removal {
    pub left: Vec<Node>,
    pub removes: Test,
    pub conditions: Vec<Condition>,
    pub right: Vec<Node>,
    /// As a `do` line would have it.
    pub text: String,
}

impl Removal {
    /// The removal that a `do` pattern states.
    pub fn stated(items: &[Item]) -> Result<Self, String> {
        let mut targets = items.iter().enumerate().filter(|(_, item)| item.removes.is_some());
        match (targets.next(), targets.next()) {
            (Some((at, Item { node: Node::Word(conditions), removes: Some(removes), text })), None) => {
                Ok(Self::around(items, at, removes, conditions, text))
            }
            _ => Err("a pattern needs exactly one remove[…] or keep[…]".into()),
        }
    }

    /// The removals that a `never` sequence gives: one for each member, with the rest taken as certain.
    pub fn derived(items: &[Item]) -> Result<Vec<Self>, String> {
        if items.iter().any(|item| item.removes.is_some()) {
            return Err("an impossible sequence has no target: each member is one in turn".into());
        }
        let member = |(at, item): (usize, &Item)| match &item.node {
            Node::Word(conditions) => match conditions.split_first()? {
                (first, _) if first.is_edge() => None,
                (first, rest) if first.certain && !item.text.starts_with("[]") => {
                    Some(Self::around(items, at, &first.test, rest, &format!("remove{}", item.text)))
                }
                _ => None,
            },
            _ => None,
        };
        let removals: Vec<_> = items.iter().enumerate().filter_map(member).collect();
        if removals.is_empty() {
            return Err("an impossible sequence needs at least one plain […] member".into());
        }
        Ok(removals)
    }

    pub fn around(items: &[Item], at: usize, removes: &Test, conditions: &[Condition], target: &str) -> Self {
        let nodes = |items: &[Item]| items.iter().map(|item| item.node.clone()).collect();
        let texts = items.iter().enumerate().map(|(index, item)| if index == at { target } else { &item.text });
        Self {
            left: nodes(&items[..at]),
            removes: removes.clone(),
            conditions: conditions.to_vec(),
            right: nodes(&items[at + 1..]),
            text: texts.collect::<Vec<_>>().join(" "),
        }
    }

    /// Each variable, with the feature that it ranges over.
    pub fn variables(&self) -> Vec<(&str, &str)> {
        let mut tests = vec![&self.removes];
        tests.extend(self.conditions.iter().map(|condition| &condition.test));
        self.left
            .iter()
            .chain(&self.right)
            .for_each(|node| node.conditions(&mut |condition| tests.push(&condition.test)));
        variables(tests)
    }
}

/// Each variable of `tests`, with the feature that it ranges over.
pub fn variables<'a>(tests: impl IntoIterator<Item = &'a Test>) -> Vec<(&'a str, &'a str)> {
    let mut found: Vec<(&str, &str)> = Vec::new();
    for test in tests {
        test.leaves(&mut |leaf| {
            if let Test::Variable { feature, name, .. } = leaf
                && found.iter().all(|(known, _)| known != name)
            {
                found.push((name, feature));
            }
        });
    }
    found
}
