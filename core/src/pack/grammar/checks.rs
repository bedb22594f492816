//! The rules that the grammar checker reports. They are compiled apart, so the DISAMB loop never pays for them.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::index::RuleIndex;
use super::pattern::{Item, Node, Removal};
use super::rule::{Draft, Tier};
use super::signature::Builder;
use super::{RuleSet, fault};
use crate::base::error::{Error, Result};
use crate::pack::source::Line;
use crate::pack::tagset::Tagset;

/// What a correction does to one word. An element is counted from 1, or from -1 at the end of its sequence.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Edit {
    /// Another form of its lemma, which differs only in these features: each with a given value, or with any.
    Inflect(Vec<(String, Option<String>)>),
    Replace(String),
    /// Puts this word before it, as one token if the two contract.
    Prefix(String),
    /// The words that a misspelt one may stand for.
    Respell,
    Delete,
    /// Leaves it as it is, but inside the span.
    Keep,
    /// Writes it as one token with this element, which follows it.
    Join(i8),
    /// Puts a clitic before, or after, the verb that is this element.
    Before(i8),
    After(i8),
}

/// The edits of one correction, each with its element.
pub type Fix = Vec<(i8, Edit)>;

/// What a rule says about the sentences that it proves wrong.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Report {
    pub message: String,
    pub fixes: Vec<Fix>,
    /// Its patterns are `allow` lines: sequences that are right, so that no finding within one is reported.
    pub allows: bool,
    /// The one language code under which the sequence is an error, if it is not so under all.
    pub only: Option<String>,
    /// Its `wrong` and `right` examples: line, text, and for a wrong one the corrected texts.
    pub examples: Vec<(usize, String, Option<Vec<String>>)>,
}

impl Report {
    pub const KEYWORDS: [&str; 5] = ["message", "fix", "only", "wrong", "right"];

    /// Reads a line that opens with one of [`Self::KEYWORDS`].
    pub fn read(&mut self, line: &Line) -> Result<()> {
        match line.keyword() {
            (keyword, "") => return Err(line.error(format!("expected something after {keyword:?}"))),
            ("message", text) => self.message = format!("{} {text}", self.message).trim().to_owned(),
            ("fix", edits) => {
                self.fixes.push(edits.split(';').map(|edit| read_edit(edit, line)).collect::<Result<_>>()?)
            }
            ("only", code) => self.only = Some(code.to_owned()),
            ("wrong", texts) => {
                let mut texts = texts.split(" > ").map(|text| text.trim().to_owned());
                self.examples.push((line.number, texts.next().unwrap_or_default(), Some(texts.collect())));
            }
            (_, text) => self.examples.push((line.number, text.to_owned(), None)),
        }
        Ok(())
    }

    /// The elements that the corrections name.
    fn elements(&self) -> impl Iterator<Item = i8> {
        self.fixes.iter().flatten().flat_map(|(element, edit)| match edit {
            Edit::Join(other) | Edit::Before(other) | Edit::After(other) => [*element, *other],
            _ => [*element; 2],
        })
    }
}

const EDITS: &str = "inflect N FEATURES, replace N WORDS, prefix N WORD, respell N, delete N, keep N, join N N or move N before|after N";

fn read_edit(text: &str, line: &Line) -> Result<(i8, Edit)> {
    let feature = |text: &&str| match text.split_once('=') {
        Some((name, value)) => (name.to_owned(), Some(value.to_owned())),
        None => ((*text).to_owned(), None),
    };
    let (element, edit) = match text.split_whitespace().collect::<Vec<_>>()[..] {
        ["inflect", element, ref features @ ..] if !features.is_empty() => {
            (element, Edit::Inflect(features.iter().map(feature).collect()))
        }
        ["replace", element, ref words @ ..] if !words.is_empty() => (element, Edit::Replace(words.join(" "))),
        ["prefix", element, word] => (element, Edit::Prefix(word.to_owned())),
        ["delete", element] => (element, Edit::Delete),
        ["respell", element] => (element, Edit::Respell),
        ["keep", element] => (element, Edit::Keep),
        ["join", element, next] => (element, Edit::Join(line.parse(next)?)),
        ["move", element, "before", verb] => (element, Edit::Before(line.parse(verb)?)),
        ["move", element, "after", verb] => (element, Edit::After(line.parse(verb)?)),
        _ => {
            return Err(line.error(format!("expected {EDITS}")));
        }
    };
    Ok((line.parse(element)?, edit))
}

/// A word of a sequence that a finding points at.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Member {
    /// Its two numbers as an element: from the start, and from the end.
    pub numbers: [isize; 2],
    /// The constraints that hold on it when the sequence is there: one for each choice of the variables.
    pub constraints: Range<usize>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sequence {
    /// An index into the grammar's rules and into the reports.
    pub rule: usize,
    /// From left to right. There is at least one.
    pub members: Vec<Member>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Checks {
    pub grammar: RuleSet,
    pub reports: Vec<Report>,
    /// The user's first, and those of the loop before those of `stage check`.
    pub sequences: Vec<Sequence>,
}

impl Checks {
    /// Compiles the rules that have a message.
    pub fn compile(drafts: &[Draft], tagset: &Tagset) -> Result<Self> {
        let mut builder = Builder::new(tagset);
        let mut checks = Self::default();
        let mut reported: Vec<_> = drafts.iter().filter_map(|draft| Some((draft, draft.report.as_ref()?))).collect();
        reported.sort_by_key(|(draft, _)| (draft.rule.tier != Tier::User, draft.is_check_only));
        for (Draft { rule, sequences, .. }, report) in reported {
            validate(report, sequences, tagset).map_err(|cause| fault(rule, &cause))?;
            for items in sequences {
                checks.add(items, report, tagset, &mut builder).map_err(|cause| fault(rule, &cause))?;
            }
            checks.grammar.rules.push(rule.clone());
            checks.reports.push(report.clone());
        }
        checks.grammar.index = RuleIndex::new(&checks.grammar.constraints, builder.count(), false);
        checks.grammar.signatures = builder.finish();
        Ok(checks)
    }

    /// Fails unless a rule has this id.
    pub fn require(&self, id: &str) -> Result<()> {
        let found = self.grammar.rules.iter().find(|rule| rule.id == id);
        found.map(drop).ok_or_else(|| Error::Invalid(format!("the checker has no rule {id:?}")))
    }

    fn add(&mut self, items: &[Item], report: &Report, tagset: &Tagset, builder: &mut Builder) -> Result<(), String> {
        let mut members: Vec<Member> = Vec::new();
        for (at, item) in items.iter().enumerate() {
            let numbers = [at as isize + 1, at as isize - items.len() as isize];
            let is_shown = report.fixes.is_empty() || report.elements().any(|n| numbers.contains(&n.into()));
            let Node::Word(conditions) = &item.node else { continue };
            if is_shown && !conditions[0].is_edge() {
                let start = self.grammar.constraints.len();
                let member = Removal::around(items, at, &conditions[0].test, conditions, &item.text);
                self.grammar.add(&member, tagset, builder)?;
                members.push(Member { numbers, constraints: start..self.grammar.constraints.len() });
            }
        }
        if let Some(n) = report.elements().find(|&n| members.iter().all(|member| !member.numbers.contains(&n.into()))) {
            return Err(format!("a fix names the element {n}, which is not a single word in each sequence"));
        }
        if members.is_empty() {
            return Err("a sequence needs an element that is a single word".into());
        }
        self.sequences.push(Sequence { rule: self.grammar.rules.len(), members });
        Ok(())
    }
}

fn validate(report: &Report, sequences: &[Vec<Item>], tagset: &Tagset) -> Result<(), String> {
    if report.allows && !(report.message.is_empty() && report.fixes.is_empty()) {
        return Err("a rule with \"allow\" reports nothing, so it has no \"message\" or \"fix\"".into());
    }
    if (report.message.is_empty() && !report.allows) || sequences.is_empty() {
        return Err("a rule for the checker needs a \"message\" and a \"never\" line".into());
    }
    if sequences.iter().flatten().any(|item| item.removes.is_some()) {
        return Err("an impossible sequence has no target".into());
    }
    let features = report.fixes.iter().flatten().flat_map(|(_, edit)| match edit {
        Edit::Inflect(features) => &features[..],
        _ => &[],
    });
    for (name, value) in features {
        let values = tagset.values(name);
        if values.is_empty() || value.as_deref().is_some_and(|value| !values.contains(&value)) {
            return Err(format!("a fix asks for a feature {name:?} that no reading has so"));
        }
    }
    Ok(())
}
