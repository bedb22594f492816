//! Reads rules from rule files, neighbour tables and the list of locutions.

use serde::{Deserialize, Serialize};

use super::checks::Report;
use super::describe;
use super::pattern::{Item, Removal};
use super::syntax::{Parser, quote};
use crate::base::error::Result;
use crate::pack::source::{File, Line};
use crate::pack::wording::LANGUAGES;

/// The step of the tagger that removed a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Stage {
    /// What cannot open a sentence.
    FirstPosition,
    /// The tables of allowed neighbours.
    Neighbors,
    /// Rules for a combination of categories.
    Combination,
    /// Rules for particular words.
    Word,
    /// Rules derived from impossible sequences.
    Negative,
    /// The choice among what the loop left.
    Priorities,
}

impl Stage {
    #[doc(hidden)]
    pub const LOOP: [Self; 5] = [Self::FirstPosition, Self::Neighbors, Self::Combination, Self::Word, Self::Negative];

    /// The stage's name in rule files and in output.
    pub fn name(self) -> &'static str {
        match self {
            Self::FirstPosition => "first-position",
            Self::Neighbors => "neighbors",
            Self::Combination => "combination",
            Self::Word => "word",
            Self::Negative => "negative",
            Self::Priorities => "priorities",
        }
    }
}

/// Who wrote a rule. A tier starts only when those before it can remove no more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Tier {
    User,
    Written,
    Learned,
}

impl Tier {
    pub const ALL: [Self; 3] = [Self::User, Self::Written, Self::Learned];
}

/// What a rule's writer says of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Explanation {
    None,
    /// Its `why` lines in each of [`LANGUAGES`]. One may be empty.
    Stated([String; LANGUAGES.len()]),
    /// It is a row of a neighbour table.
    Neighbors,
    Locution,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rule {
    pub id: String,
    pub stage: Stage,
    pub tier: Tier,
    /// For a list of rules: its `why` lines, or else its first pattern in plain words; and then its record.
    pub why: String,
    pub explanation: Explanation,
    /// How often it was right in training, and how often wrong.
    pub record: Option<[u32; 2]>,
    /// Its `do` and `never` lines.
    pub source: String,
    pub file: String,
    pub line: usize,
    /// Its examples, each with its line.
    pub examples: Vec<(usize, String)>,
}

impl Rule {
    /// Its `why` lines in the language with this index, or else in the one that it has.
    pub fn why_in(&self, language: usize) -> Option<&str> {
        let Explanation::Stated(whys) = &self.explanation else { return None };
        [&whys[language]].into_iter().chain(whys).find(|why| !why.is_empty()).map(String::as_str)
    }
}

/// A rule with its patterns parsed.
#[derive(Clone, Debug)]
pub struct Draft {
    pub rule: Rule,
    /// None in a rule of `stage check`, which the loop does not run.
    pub removals: Vec<Removal>,
    /// Its `never` lines, and what the checker says of them.
    pub sequences: Vec<Vec<Item>>,
    pub report: Option<Report>,
    pub is_check_only: bool,
    /// Whether its file says `passes 1`.
    pub single_pass: bool,
}

impl Draft {
    fn new(id: String, stage: Stage, tier: Tier, line: &Line) -> Self {
        let (why, source, file) = (String::new(), String::new(), line.file.to_owned());
        Self {
            rule: Rule {
                id,
                stage,
                tier,
                why,
                explanation: Explanation::None,
                record: None,
                source,
                file,
                line: line.number,
                examples: Vec::new(),
            },
            removals: Vec::new(),
            sequences: Vec::new(),
            report: None,
            is_check_only: false,
            single_pass: false,
        }
    }

    /// Adds a `why` line in the language with this index.
    fn explain(&mut self, language: usize, line: &str) {
        let mut whys = match &self.rule.explanation {
            Explanation::Stated(whys) => whys.clone(),
            _ => Default::default(),
        };
        whys[language] = format!("{} {line}", whys[language]).trim().to_owned();
        self.rule.explanation = Explanation::Stated(whys);
        self.rule.why = self.rule.why_in(0).unwrap_or_default().to_owned();
    }

    fn add(&mut self, keyword: &str, pattern: &str, parser: &Parser, line: &Line) -> Result<()> {
        let items = parser.pattern(pattern).map_err(|cause| line.error(cause))?;
        let removals = match keyword {
            "never" if self.is_check_only => Ok(Vec::new()),
            "never" => Removal::derived(&items),
            _ if self.is_check_only => Err("the checker removes nothing: use \"never\"".into()),
            _ => Removal::stated(&items).map(|removal| vec![removal]),
        };
        if self.rule.why.is_empty() {
            self.rule.why = describe::pattern(&items, parser.tagset);
        }
        self.sequences.extend((keyword == "never").then_some(items));
        self.removals.extend(removals.map_err(|cause| line.error(cause))?);
        let separator = if self.rule.source.is_empty() { "" } else { "\n" };
        self.rule.source += &format!("{separator}{keyword} {pattern}");
        Ok(())
    }
}

/// Reads only the sets and the groups of a file that is known to compile.
pub fn read_definitions(file: File, parser: &mut Parser) -> Result<()> {
    for line in file.lines()? {
        match line.keyword() {
            ("set", definition) => parser.define(definition).map_err(|cause| line.error(cause))?,
            ("group", definition) => parser.define_group(definition).map_err(|cause| line.error(cause))?,
            _ => {}
        }
    }
    Ok(())
}

pub fn read_rules(file: File, tier: Tier, parser: &mut Parser) -> Result<Vec<Draft>> {
    let mut drafts: Vec<Draft> = Vec::new();
    let (mut stage, mut is_check_only) = (Stage::Word, false);
    let mut single_pass = false;
    for line in file.lines()? {
        match (line.keyword(), drafts.last_mut()) {
            (("stage", "check"), _) => (stage, is_check_only) = (Stage::Negative, true),
            (("stage", name), _) => {
                is_check_only = false;
                let names = Stage::LOOP.map(Stage::name).join(", ");
                let found = Stage::LOOP.into_iter().find(|stage| stage.name() == name);
                stage = found.ok_or_else(|| line.error(format!("unknown stage {name:?}; there are {names}, check")))?;
            }
            (("passes", "1"), _) if tier == Tier::Learned => single_pass = true,
            (("passes", _), _) => return Err(line.error("only learned rules may say \"passes 1\"")),
            (("set", definition), _) => parser.define(definition).map_err(|cause| line.error(cause))?,
            (("group", definition), _) => parser.define_group(definition).map_err(|cause| line.error(cause))?,
            (("rule", id), _) if id.is_empty() || id.contains(char::is_whitespace) => {
                return Err(line.error("a rule's id is one word"));
            }
            (("rule", id), _) => {
                let report = is_check_only.then(Report::default);
                drafts.push(Draft {
                    is_check_only,
                    single_pass,
                    report,
                    ..Draft::new(id.to_owned(), stage, tier, &line)
                });
            }
            ((keyword, _), Some(draft)) if Report::KEYWORDS.contains(&keyword) => {
                draft.report.get_or_insert_default().read(&line)?;
            }
            ((keyword @ ("do" | "never"), pattern), Some(draft)) => draft.add(keyword, pattern, parser, &line)?,
            (("allow", pattern), Some(draft)) if draft.is_check_only => {
                draft.report.get_or_insert_default().allows = true;
                draft.add("never", pattern, parser, &line)?;
            }
            (("why", why), Some(draft)) => draft.explain(0, why),
            (("why-pt", why), Some(draft)) => draft.explain(1, why),
            (("test", example), Some(draft)) => draft.rule.examples.push((line.number, example.to_owned())),
            (("seen", counts), Some(draft)) => {
                let (right, wrong) = crate::pack::source::first_word(counts);
                draft.rule.record = Some([line.parse(right)?, line.parse(wrong)?]);
            }
            (
                (
                    "do" | "never" | "why" | "why-pt" | "test" | "seen" | "message" | "fix" | "only" | "wrong"
                    | "right",
                    _,
                ),
                None,
            ) => {
                return Err(line.error("expected \"rule ID\" first"));
            }
            _ => {
                return Err(line.unknown_keyword(
                    "stage, set, group, rule, why, why-pt, do, never, allow, test, seen, message, fix, only, wrong or right",
                ));
            }
        }
    }
    for Draft { rule, .. } in &mut drafts {
        rule.why.extend(rule.record.map(|[right, wrong]| format!(" {}", describe::record(right, wrong))));
    }
    Ok(drafts)
}

/// Reads rows such as `DET right: NOM ATT=120`, each perhaps followed by `test` lines. A figure is a pair's support.
pub fn read_neighbors(file: File, tier: Tier, parser: &Parser) -> Result<Vec<Draft>> {
    let mut drafts: Vec<Draft> = Vec::new();
    for line in file.lines()? {
        if let (("test", example), Some(draft)) = (line.keyword(), drafts.last_mut()) {
            draft.rule.examples.push((line.number, example.to_owned()));
            continue;
        }
        let (head, list) = line.text.split_once(':').unwrap_or_default();
        let (category, side, forbidden) = match head.split_whitespace().collect::<Vec<_>>()[..] {
            [category, side @ ("left" | "right")] => (category, side, false),
            [category, side @ ("left" | "right"), "not"] => (category, side, true),
            _ => return Err(line.error("expected: CATEGORY left|right [not]: CATEGORIES")),
        };
        let names: Vec<_> =
            list.split_whitespace().map(|item| item.split_once('=').map_or(item, |pair| pair.0)).collect();
        let neighbor =
            if forbidden { format!("[{}]", names.join(" | ")) } else { format!("[!({})]", names.join(" | ")) };
        let pattern = if side == "left" {
            format!("{neighbor} remove[{category}]")
        } else {
            format!("remove[{category}] {neighbor}")
        };
        let prefix = if tier == Tier::Learned { "learned." } else { "" };
        let mut draft = Draft::new(format!("{prefix}neighbors.{category}.{side}"), Stage::Neighbors, tier, &line);
        let name = parser.tagset.category(category).map_err(|cause| line.error(cause))?;
        let name = describe::category(name, parser.tagset);
        draft.rule.why = format!("No reading of the word on its {side} may stand beside {name}.");
        draft.rule.explanation = Explanation::Neighbors;
        draft.add("do", &pattern, parser, &line)?;
        drafts.push(draft);
    }
    Ok(drafts)
}

/// Reads lines such as `a/PRP partir/NOM de`. A locution is its own example.
pub fn read_locutions(file: File, parser: &Parser) -> Result<Vec<Draft>> {
    let mut drafts = Vec::new();
    for line in file.lines()? {
        let words: Vec<_> =
            line.text.split_whitespace().map(|word| word.split_once('/').unwrap_or((word, ""))).collect();
        let forms: Vec<_> = words.iter().map(|word| word.0).collect();
        let mut draft = Draft::new(format!("locution.{}", forms.join("-")), Stage::Word, Tier::Written, &line);
        draft.rule.why = format!("\"{}\" is a fixed locution.", forms.join(" "));
        draft.rule.explanation = Explanation::Locution;
        draft.rule.examples.push((line.number, line.text.to_string()));
        for (at, (_, kept)) in words.iter().enumerate().filter(|(_, word)| !word.1.is_empty()) {
            let element = |(index, form): (usize, &&str)| {
                let target = if index == at { format!("keep[{kept}]&") } else { String::new() };
                format!("{target}{{{}}}", quote(form, '"', '"'))
            };
            let pattern: Vec<_> = forms.iter().enumerate().map(element).collect();
            draft.add("do", &pattern.join(" "), parser, &line)?;
        }
        drafts.push(draft);
    }
    Ok(drafts)
}
