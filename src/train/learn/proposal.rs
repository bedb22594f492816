//! A removal rule that the learner proposes, and the merging of those that differ in one element.

use std::collections::BTreeSet;

use hashbrown::HashMap;

use crate::pack::grammar::rule::Stage;
use crate::pack::grammar::syntax::quote;

/// What an element asks of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Asks {
    Form,
    Certain,
    Possible,
    Usual,
    Likeliest,
    Capital,
}

/// It matches a word that has any of its members: forms, categories or marks.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    pub asks: Asks,
    members: BTreeSet<String>,
}

impl Element {
    pub fn new(asks: Asks, member: &str) -> Self {
        Self { asks, members: [member.to_owned()].into() }
    }

    fn text(&self) -> String {
        let joined = |separator: &str| self.members.iter().map(String::as_str).collect::<Vec<_>>().join(separator);
        let choice = if self.members.len() == 1 { joined("") } else { format!("({})", joined(" | ")) };
        match self.asks {
            Asks::Form => format!("{{{}}}", quote(&joined(" "), '"', '"')),
            Asks::Certain | Asks::Capital => format!("[{}]", joined(" | ")),
            Asks::Possible => format!("{{{}}}", joined(" | ")),
            Asks::Usual => format!("{{{choice} @usual}}"),
            Asks::Likeliest => format!("{{{choice} @likeliest}}"),
        }
    }
}

/// The index of the target among a rule's elements.
pub const TARGET: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Proposal {
    /// Such as `keep[NOM @usual]`.
    pub action: String,
    /// Two words to the left, a condition on the target, and two words to the right.
    pub elements: [Option<Element>; 5],
}

impl Proposal {
    pub fn stage(&self) -> Stage {
        let names_word = self.elements[TARGET].as_ref().is_some_and(|element| element.asks == Asks::Form);
        if names_word { Stage::Word } else { Stage::Combination }
    }

    /// Its `do` line.
    pub fn line(&self) -> String {
        let mut texts = self.elements.each_ref().map(|element| element.as_ref().map(Element::text));
        let condition = texts[TARGET].take().map_or(String::new(), |condition| format!("&{condition}"));
        texts[TARGET] = Some(format!("{}{condition}", self.action));
        texts.into_iter().flatten().fold("do".to_owned(), |line, text| format!("{line} {text}"))
    }
}

/// Makes one rule of those that differ only in the members of one element. It stands where the first of them did.
pub fn merge(mut proposals: Vec<Proposal>) -> Vec<Proposal> {
    for varied in [TARGET, 1, 3, 0, 4, TARGET] {
        let (mut merged, mut places) = (Vec::<Proposal>::new(), HashMap::new());
        for mut proposal in proposals {
            let element = proposal.elements[varied].as_mut().filter(|element| element.asks != Asks::Capital);
            let mut members = element.map(|element| std::mem::take(&mut element.members)).unwrap_or_default();
            let at = *places.entry(proposal).or_insert_with_key(|rest| {
                merged.push(rest.clone());
                merged.len() - 1
            });
            merged[at].elements[varied].iter_mut().for_each(|element| element.members.append(&mut members));
        }
        proposals = merged;
    }
    proposals
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_rules_that_differ_in_one_element_merge() {
        let rule = |before: &str, after: &str| {
            let (before, after) = (Element::new(Asks::Form, before), Element::new(Asks::Usual, after));
            Proposal { action: "remove[VRB]".into(), elements: [None, Some(before), None, Some(after), None] }
        };
        let lines: Vec<_> =
            merge(vec![rule("de", "NOM"), rule("o", "ATT"), rule("em", "NOM")]).iter().map(Proposal::line).collect();
        assert_eq!(lines, [r#"do {"de em"} remove[VRB] {NOM @usual}"#, r#"do {"o"} remove[VRB] {ATT @usual}"#]);
    }
}
