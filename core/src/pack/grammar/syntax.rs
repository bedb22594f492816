//! Parses tests and patterns. `docs/rules.md` describes the language.

use hashbrown::HashMap;

use super::condition::{Marks, Test};
use super::pattern::{Condition, Item, Node};
use crate::pack::tagset::{Category, Tagset, UPOS};

/// Limits that keep a hostile rule from exhausting the stack or the memory.
const DEEPEST: usize = 32;
const MAX_PARTS: usize = 2000;

type Parsed<T> = Result<T, String>;

pub struct Parser<'a> {
    pub tagset: &'a Tagset,
    sets: HashMap<String, Test>,
    /// Named patterns, each with the number of its tests.
    groups: HashMap<String, (Node, usize)>,
    /// Whether features must be ones that some reading has.
    checks_features: bool,
}

impl<'a> Parser<'a> {
    pub fn new(tagset: &'a Tagset) -> Self {
        Self { tagset, sets: HashMap::new(), groups: HashMap::new(), checks_features: true }
    }

    /// For the tests that define categories, which are read before any word.
    pub fn lexical(tagset: &'a Tagset) -> Self {
        Self { checks_features: false, ..Self::new(tagset) }
    }

    /// Reads `name = TEST`.
    pub fn define(&mut self, text: &str) -> Parsed<()> {
        let (name, test) = text.split_once('=').ok_or("expected: set name = TEST")?;
        let name = name.trim();
        if name.is_empty() || !name.chars().all(is_name_char) || self.tagset.category(name).is_ok() {
            return Err(format!("{name:?} cannot name a set"));
        }
        let test = self.test(test)?;
        self.sets.insert(name.to_owned(), test);
        Ok(())
    }

    /// Reads `name = PATTERN`.
    pub fn define_group(&mut self, text: &str) -> Parsed<()> {
        let named = text.split_once('=').map(|(name, pattern)| (name.trim(), pattern));
        let named = named.filter(|(name, _)| !name.is_empty() && name.chars().all(is_name_char));
        let (name, pattern) = named.ok_or("expected: group name = PATTERN")?;
        // Counting the group itself as a part also bounds how deep groups nest.
        let mut cursor = Cursor { parser: self, rest: pattern, depth: 0, parts: MAX_PARTS / 200 };
        let group = (cursor.sequence()?, cursor.parts);
        cursor.end()?;
        self.groups.insert(name.to_owned(), group);
        Ok(())
    }

    pub fn test(&self, text: &str) -> Parsed<Test> {
        let mut cursor = Cursor { parser: self, rest: text, depth: 0, parts: 0 };
        let test = cursor.alternatives()?;
        cursor.end().map(|()| test)
    }

    pub fn pattern(&self, text: &str) -> Parsed<Vec<Item>> {
        let mut cursor = Cursor { parser: self, rest: text, depth: 0, parts: 0 };
        let mut items = Vec::new();
        while cursor.peek().is_some() {
            let start = cursor.rest;
            let (node, removes) = cursor.item()?;
            items.push(Item { node, removes, text: start[..start.len() - cursor.rest.len()].trim().to_owned() });
        }
        Ok(items)
    }

    /// Reads a pattern that has no target. Its alternatives need no brackets around them.
    pub fn expression(&self, text: &str) -> Parsed<Node> {
        let mut cursor = Cursor { parser: self, rest: text, depth: 0, parts: 0 };
        let node = cursor.choices()?;
        cursor.end().map(|()| node)
    }

    /// A set, a category or a UPOS, in that order if they share the name.
    fn class(&self, name: &str) -> Parsed<Test> {
        match (self.sets.get(name), self.tagset.category(name)) {
            (Some(set), _) => Ok(set.clone()),
            (_, Ok(category)) => Ok(Test::Category(category)),
            _ if UPOS.contains(&name) => self.upos(name),
            _ => Err(format!("unknown category or set {name:?}")),
        }
    }

    /// The categories that output shows with this UPOS.
    fn upos(&self, name: &str) -> Parsed<Test> {
        let own = self.tagset.all().filter(|&category| !name.is_empty() && self.tagset.shown_upos(category) == name);
        let mut tests: Vec<_> = own.map(Test::Category).collect();
        match tests.len() {
            0 => Err(format!("no category has the UPOS {name:?}")),
            1 => Ok(tests.remove(0)),
            _ => Ok(Test::Any(tests)),
        }
    }
}

fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '-' | ',')
}

struct Cursor<'a> {
    parser: &'a Parser<'a>,
    rest: &'a str,
    depth: usize,
    parts: usize,
}

impl<'a> Cursor<'a> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, token: &str) -> bool {
        self.peek();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn unexpected(&mut self, expected: &str) -> String {
        match self.peek() {
            Some(_) => format!("expected {expected}, found {:?}", crate::base::text::prefix(self.rest, 20)),
            None => format!("expected {expected} before the end of the line"),
        }
    }

    fn expect(&mut self, token: &str) -> Parsed<()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(token)) }
    }

    fn end(&mut self) -> Parsed<()> {
        if self.peek().is_none() { Ok(()) } else { Err(self.unexpected("the end of the line")) }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == DEEPEST {
            return Err(format!("nested more than {DEEPEST} deep"));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn name(&mut self) -> &'a str {
        let (name, rest) = self.rest.split_at(self.rest.find(|c| !is_name_char(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        name
    }

    fn item(&mut self) -> Parsed<(Node, Option<Test>)> {
        let keep = self.eat("keep[");
        if !keep && !self.eat("remove[") {
            return Ok((self.element()?, None));
        }
        let test = self.alternatives()?;
        self.expect("]")?;
        let mut conditions = Vec::new();
        while self.eat("&") {
            conditions.push(self.condition()?);
        }
        Ok((Node::Word(conditions), Some(if keep { test.negated() } else { test })))
    }

    fn element(&mut self) -> Parsed<Node> {
        let node = if self.eat("(") {
            let choices = self.nested(Self::choices)?;
            self.expect(")")?;
            choices
        } else if self.peek().is_some_and(char::is_alphabetic) {
            let name = self.name();
            let (node, parts) =
                self.parser.groups.get(name).ok_or_else(|| format!("expected [, {{ or a group, found {name:?}"))?;
            self.count(*parts)?;
            node.clone()
        } else {
            let mut conditions = vec![self.condition()?];
            while self.eat("&") {
                conditions.push(self.condition()?);
            }
            Node::Word(conditions)
        };
        let repeat =
            [("*", true, true), ("+", false, true), ("?", true, false)].into_iter().find(|(sign, ..)| self.eat(sign));
        Ok(match repeat {
            Some((_, optional, many)) => Node::Repeat { node: Box::new(node), optional, many },
            None => node,
        })
    }

    fn choices(&mut self) -> Parsed<Node> {
        let mut choices = vec![self.sequence()?];
        while self.eat("|") {
            choices.push(self.sequence()?);
        }
        Ok(Node::Either(choices))
    }

    fn sequence(&mut self) -> Parsed<Node> {
        let mut nodes = vec![self.element()?];
        while !matches!(self.peek(), Some('|' | ')') | None) {
            nodes.push(self.element()?);
        }
        Ok(Node::Sequence(nodes))
    }

    fn condition(&mut self) -> Parsed<Condition> {
        if self.eat("[]") {
            let edge = Test::Any(vec![Test::Category(Category::START), Test::Category(Category::END)]);
            return Ok(Condition { test: edge.negated(), certain: true });
        }
        let certain = self.eat("[");
        if !certain && !self.eat("{") {
            return Err(self.unexpected("[ or {"));
        }
        let test = self.alternatives()?;
        self.expect(if certain { "]" } else { "}" })?;
        Ok(Condition { test, certain })
    }

    fn alternatives(&mut self) -> Parsed<Test> {
        let mut tests = vec![self.conjunction()?];
        while self.eat("|") {
            tests.push(self.conjunction()?);
        }
        Ok(if tests.len() == 1 { tests.remove(0) } else { Test::Any(tests) })
    }

    fn conjunction(&mut self) -> Parsed<Test> {
        let mut tests = vec![self.atom()?];
        while !matches!(self.peek(), Some('|' | ')' | ']' | '}') | None) {
            tests.push(self.atom()?);
        }
        Ok(if tests.len() == 1 { tests.remove(0) } else { Test::All(tests) })
    }

    fn atom(&mut self) -> Parsed<Test> {
        if self.eat("!") {
            return self.nested(Self::atom).map(Test::negated);
        }
        if self.eat("(") {
            let test = self.nested(Self::alternatives)?;
            return self.expect(")").map(|()| test);
        }
        let test = if self.eat("\"") {
            Test::Forms(self.list('"')?.iter().map(|form| form.to_lowercase()).collect())
        } else if self.eat("<") {
            Test::Lemmas(self.list('>')?)
        } else if self.eat("@") {
            let name = self.name();
            let known = || Marks::all().names().collect::<Vec<_>>().join(", ");
            Test::Mark(Marks::named(name).ok_or_else(|| format!("unknown mark @{name}; there are {}", known()))?)
        } else {
            self.named()?
        };
        let mut parts = 0;
        test.leaves(&mut |_| parts += 1);
        self.count(parts).map(|()| test)
    }

    fn count(&mut self, parts: usize) -> Parsed<()> {
        self.parts += parts;
        if self.parts > MAX_PARTS {
            return Err(format!("more than {MAX_PARTS} tests in one line, with its sets written out"));
        }
        Ok(())
    }

    fn named(&mut self) -> Parsed<Test> {
        let name = self.name();
        if name.is_empty() {
            return Err(self.unexpected("a test"));
        }
        let Some(rest) = self.rest.strip_prefix('=') else { return self.parser.class(name) };
        self.rest = rest;
        if name.eq_ignore_ascii_case("upos") {
            let upos = self.name();
            return self.parser.upos(upos);
        }
        let values = self.parser.checks_features.then(|| self.parser.tagset.values(name));
        if values.as_ref().is_some_and(Vec::is_empty) {
            return Err(format!("no reading has the feature {name:?}"));
        }
        if self.eat("*") {
            return Ok(Test::Feature(name.to_owned(), None));
        }
        let same = self.eat("$");
        if same || self.eat("!$") {
            return Ok(Test::Variable { feature: name.to_owned(), name: self.name().to_owned(), same });
        }
        let value = self.name();
        match values {
            Some(values) if !values.contains(&value) => {
                Err(format!("{name} has no value {value:?}; it has {}", values.join(", ")))
            }
            _ => Ok(Test::Feature(name.to_owned(), Some(value.to_owned()))),
        }
    }

    /// The space-separated words up to `close`.
    fn list(&mut self, close: char) -> Parsed<Vec<String>> {
        let mut text = String::new();
        let mut chars = self.rest.chars();
        loop {
            match chars.next() {
                Some('\\') => text.extend(chars.next()),
                Some(c) if c == close => break,
                Some(c) => text.push(c),
                None => return Err(format!("the closing {close} is missing")),
            }
        }
        self.rest = chars.as_str();
        let words: Vec<_> = crate::pack::source::words(&text).collect();
        if words.is_empty() { Err("an empty list of words".into()) } else { Ok(words) }
    }
}

/// `word` between quotes or angle brackets, as [`Parser`] reads it back.
pub fn quote(word: &str, open: char, close: char) -> String {
    format!("{open}{}{close}", word.replace('\\', "\\\\").replace(close, &format!("\\{close}")))
}
