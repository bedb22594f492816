//! A ParseEst grammar, compiled from its XML. `docs/marking.md` describes the format.

use std::path::Path;

use hashbrown::HashMap;

use super::lexicon::Lexicons;
use super::patterns::Patterns;
use super::word::{Test, Value};
use super::xml::{self, Tag};
use crate::base::error::Result;
use crate::base::text;
use crate::pack::grammar::automaton::{Automaton, Check};
use crate::pack::grammar::pattern::Node;
use crate::pack::tagset::Tagset;

/// The version of the format.
const FORMAT: &str = "1";
const PARTS: [&str; 6] = ["ELEMENT", "MATCH", "OR", "GROUP", "STAR", "PLUS"];
/// An `ELEMENT`'s attributes: each test, then each negated.
const ATTRIBUTES: [&str; 13] =
    ["w", "l", "pos", "posre", "wre", "lexicon", "nw", "nl", "npos", "nposre", "nwre", "nlexicon", "unify"];

const MAX_BINDINGS: usize = 256;
/// The values in one `pos` or `DEFINITION`, and the definitions in a grammar.
const MAX_VALUES: usize = 64;

pub struct Grammar {
    /// In the order in which they run.
    pub(super) rules: Vec<Rule>,
    /// The names that rules give their marks.
    pub(super) annotations: Vec<String>,
    pub(super) definitions: Vec<Definition>,
    /// What the automata's checks refer to.
    pub(super) leaves: Vec<Leaf>,
    pub(super) lexicons: Lexicons,
}

/// The values that elements may be asked to agree in.
pub(super) struct Definition {
    name: String,
    pub values: Vec<Value>,
}

pub(super) struct Rule {
    pub id: String,
    /// An index into [`Grammar::annotations`].
    pub annotation: usize,
    pub mark: Automaton,
    pub left: Automaton,
    pub right: Automaton,
    /// The indices of the definitions that it unifies.
    pub unifies: Vec<usize>,
}

/// An `ELEMENT` or a `MATCH`.
pub(super) struct Leaf {
    pub wants: Wanted,
    /// Indices into [`Grammar::definitions`].
    pub unifies: Vec<usize>,
}

pub(super) enum Wanted {
    /// A word on which each test gives the result beside it.
    Word(Vec<(Test, bool)>),
    /// An earlier mark with one of these annotations, which are in order.
    Mark(Vec<usize>),
    /// Tokens that spell an entry in one of these lists.
    Entry(u64),
}

impl Grammar {
    /// Reads a grammar's file, and the lexicon files that it names.
    pub fn load(path: &Path, tagset: &Tagset) -> Result<Self> {
        let (name, source) = (path.display().to_string(), crate::files::read_file(path)?);
        Self::compile(&xml::parse(&name, &source)?, Some(path.parent().unwrap_or(path)), tagset)
    }

    /// Reads a grammar from anyone: it may name no file.
    pub fn from_text(source: &str, tagset: &Tagset) -> Result<Self> {
        Self::compile(&xml::parse("grammar", source.trim_start_matches('\u{feff}'))?, None, tagset)
    }

    /// Each way to give a value to every one of some definitions, as the indices of both.
    pub(super) fn bindings(&self, definitions: &[usize]) -> impl Iterator<Item = Vec<(usize, usize)>> {
        (0..).map_while(move |mut number: usize| {
            let digit = |&definition: &usize| {
                let base = self.definitions[definition].values.len();
                let value = number % base;
                number /= base;
                (definition, value)
            };
            let binding = definitions.iter().map(digit).collect();
            (number == 0).then_some(binding)
        })
    }

    fn compile(root: &Tag, folder: Option<&Path>, tagset: &Tagset) -> Result<Self> {
        if root.name != "GRAMMAR" {
            return Err(root.error("expected GRAMMAR"));
        }
        if let Some(format) = root.get("format").filter(|&format| format != FORMAT) {
            return Err(root.error(format!("this linga reads format {FORMAT}, not {format:?}")));
        }
        root.allow(&["format", "name"], &["DEFINITION", "LEXICON", "RULEGROUP"])?;
        let lexicons = Lexicons::compile(root, folder)?;
        let mut compiler = Compiler {
            tagset,
            grammar: Self { rules: vec![], annotations: vec![], definitions: vec![], leaves: vec![], lexicons },
            annotations: HashMap::new(),
            patterns: Patterns::new(folder.is_none()),
        };
        root.all("DEFINITION").try_for_each(|tag| compiler.definition(tag))?;
        let mut groups = Vec::new();
        for group in root.all("RULEGROUP") {
            group.allow(&["priority", "name"], &["RULE", "MARKRULE"])?;
            let priority = group.require("priority")?.parse::<i64>();
            groups.push((priority.map_err(|_| group.error("its priority must be a whole number"))?, group));
        }
        groups.sort_by_key(|group| group.0);
        groups.iter().flat_map(|group| &group.1.children).try_for_each(|tag| compiler.rule(tag, None))?;
        if compiler.grammar.rules.is_empty() {
            return Err(root.error("it needs a RULEGROUP with a rule that has an ANNOTATION"));
        }
        Ok(compiler.grammar)
    }
}

fn set(mut indices: Vec<usize>) -> Vec<usize> {
    indices.sort_unstable();
    indices.dedup();
    indices
}

struct Compiler<'a> {
    tagset: &'a Tagset,
    grammar: Grammar,
    /// The indices of the annotations so far.
    annotations: HashMap<String, usize>,
    patterns: Patterns,
}

impl Compiler<'_> {
    fn definition(&mut self, tag: &Tag) -> Result<()> {
        tag.allow(&["unifyname"], &["text"])?;
        let (name, definitions) = (tag.require("unifyname")?, &mut self.grammar.definitions);
        let values = tag.text.split_whitespace().map(|value| Value::parse(value, self.tagset));
        let values = values.collect::<Result<Vec<_>, _>>().map_err(|cause| tag.error(cause))?;
        if !(2..=MAX_VALUES).contains(&values.len()) {
            return Err(tag.error(format!("it needs 2 to {MAX_VALUES} values, such as Number=Sing Number=Plur")));
        }
        if name.contains(char::is_whitespace) || definitions.iter().any(|known| known.name == name) {
            return Err(tag.error(format!("the name {name:?} has a space, or is already used")));
        }
        if definitions.len() == MAX_VALUES {
            return Err(tag.error(format!("there are more than {MAX_VALUES}")));
        }
        definitions.push(Definition { name: name.to_owned(), values });
        Ok(())
    }

    /// The paper has both RULE and MARKRULE, so either will do, and the first may hold the second.
    fn rule(&mut self, tag: &Tag, outer_id: Option<&str>) -> Result<()> {
        tag.allow(&["id"], if tag.name == "RULE" { &["ANNOTATION", "MARKRULE"] } else { &["ANNOTATION"] })?;
        let id = tag.get("id").or(outer_id);
        tag.only("MARKRULE")?.map(|inner| self.rule(inner, id)).transpose()?;
        let Some(annotation) = tag.only("ANNOTATION")? else { return Ok(()) };
        annotation.allow(&["name"], &["MARK", "LEFT", "RIGHT"])?;
        let name = annotation.require("name")?;
        if name.contains(char::is_whitespace) {
            return Err(annotation.error(format!("the name {name:?} has a space")));
        }
        let first_leaf = self.grammar.leaves.len();
        let mark = self.automaton(annotation.only("MARK")?.ok_or_else(|| annotation.error("it needs a MARK"))?)?;
        let mut context = |side| annotation.only(side)?.map_or(Ok(Automaton::default()), |tag| self.automaton(tag));
        let (left, right) = (context("LEFT")?, context("RIGHT")?);
        let unifies = set(self.grammar.leaves[first_leaf..].iter().flat_map(|leaf| leaf.unifies.clone()).collect());
        if self.grammar.bindings(&unifies).nth(MAX_BINDINGS).is_some() {
            return Err(tag.error(format!("what it unifies has more than {MAX_BINDINGS} combinations of values")));
        }
        let annotation = *self.annotations.entry_ref(name).or_insert_with(|| {
            self.grammar.annotations.push(name.to_owned());
            self.grammar.annotations.len() - 1
        });
        let id = id.map_or_else(|| format!("line {}", tag.line), str::to_owned);
        self.grammar.rules.push(Rule { id, annotation, mark, left, right, unifies });
        Ok(())
    }

    /// Compiles a MARK, a LEFT or a RIGHT.
    fn automaton(&mut self, tag: &Tag) -> Result<Automaton> {
        let (nodes, mut check) = (self.parts(tag)?, |&leaf: &u32| Ok(Check::new(leaf, true)));
        let automaton = match tag.name.as_str() {
            "MARK" => Automaton::nonempty(&nodes, false, &mut check).map(|found| found.0),
            side => Automaton::new(&nodes, side == "LEFT", &mut check),
        };
        automaton.map_err(|_| tag.error("it has more than 64 ELEMENTs and MATCHes; list words in one w or a LEXICON"))
    }

    fn parts(&mut self, tag: &Tag) -> Result<Vec<Node<u32>>> {
        tag.allow(if tag.name == "GROUP" { &["optional"] } else { &[] }, &PARTS)?;
        if tag.children.is_empty() {
            return Err(tag.error("it is empty"));
        }
        tag.children.iter().map(|child| self.node(child)).collect()
    }

    fn node(&mut self, tag: &Tag) -> Result<Node<u32>> {
        let wants = match tag.name.as_str() {
            "ELEMENT" => self.element(tag)?,
            "MATCH" => self.reference(tag)?,
            "OR" => return Ok(Node::Either(self.parts(tag)?)),
            name => {
                let optional = match tag.get("optional") {
                    None | Some("no" | "false") => name == "STAR",
                    Some("yes" | "true") => true,
                    Some(_) => return Err(tag.error("optional is \"yes\" or \"no\"")),
                };
                let node = Box::new(Node::Sequence(self.parts(tag)?));
                return Ok(Node::Repeat { node, optional, many: name != "GROUP" });
            }
        };
        let definition = |name| {
            let found = self.grammar.definitions.iter().position(|definition| definition.name == name);
            found.ok_or_else(|| tag.error(format!("no DEFINITION is named {name:?}")))
        };
        let unifies = set(tag.get("unify").unwrap_or("").split_whitespace().map(definition).collect::<Result<_>>()?);
        self.grammar.leaves.push(Leaf { wants, unifies });
        Ok(Node::Word(vec![self.grammar.leaves.len() as u32 - 1]))
    }

    fn element(&mut self, tag: &Tag) -> Result<Wanted> {
        tag.allow(&ATTRIBUTES, &[])?;
        let mut tests = Vec::new();
        for (attribute, value) in tag.attributes.iter().filter(|(name, _)| name != "unify") {
            let (name, result) = attribute.strip_prefix('n').map_or((attribute.as_str(), true), |name| (name, false));
            tests.push((self.test(name, value).map_err(|cause| tag.error(format!("{attribute}: {cause}")))?, result));
        }
        Ok(Wanted::Word(tests))
    }

    fn test(&mut self, name: &str, value: &str) -> Result<Test, String> {
        let words = || value.split_whitespace().map(|word| text::lower(&text::normalize(word)).into_owned()).collect();
        Ok(match name {
            "w" => Test::Forms(words()),
            "l" => Test::Lemmas(words()),
            "pos" if value.split([' ', '|']).count() > MAX_VALUES => return Err(format!("over {MAX_VALUES} values")),
            "pos" => {
                let term = |term: &str| term.split('|').map(|value| Value::parse(value, self.tagset)).collect();
                Test::Tag(value.split_whitespace().map(term).collect::<Result<_, _>>()?)
            }
            "posre" => Test::TagPattern(self.patterns.compile(value)?),
            "wre" => Test::FormPattern(self.patterns.compile(value)?),
            _ => Test::Listed(self.grammar.lexicons.named(value)?),
        })
    }

    fn reference(&self, tag: &Tag) -> Result<Wanted> {
        tag.allow(&["mark", "lexicon", "unify"], &[])?;
        let annotation = |name| {
            self.annotations.get(name).copied().ok_or_else(|| tag.error(format!("no earlier rule marks {name:?}")))
        };
        match (tag.get("mark"), tag.get("lexicon"), tag.get("unify")) {
            (Some(names), None, _) => {
                Ok(Wanted::Mark(set(names.split_whitespace().map(annotation).collect::<Result<_>>()?)))
            }
            (None, Some(names), None) => {
                self.grammar.lexicons.named(names).map(Wanted::Entry).map_err(|e| tag.error(e))
            }
            _ => Err(tag.error("it takes either mark=\"…\", which may unify, or lexicon=\"…\"")),
        }
    }
}
