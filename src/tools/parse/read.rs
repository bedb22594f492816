//! Reads PEN's grammar files.

use std::path::Path;

use hashbrown::{HashMap, HashSet};

use super::grammar::{Grammar, Part, ROOT, Rule, Symbol, SymbolId, Terminal};
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::files::read_file;
use crate::pack::Pack;
use crate::pack::grammar::condition::Test;
use crate::pack::grammar::pattern::Node;
use crate::pack::grammar::rule::{Tier, read_rules};
use crate::pack::grammar::syntax::Parser;
use crate::pack::source::{File, Line};

/// The most text in a grammar, with all that it includes.
const MAX_BYTES: usize = 4 << 20;
const DEEPEST_INCLUDE: usize = 32;

/// A grammar file.
pub struct Source {
    /// What errors call it.
    pub name: String,
    /// The same for every way to name the file.
    pub identity: String,
    pub text: String,
}

impl Source {
    pub fn new(name: &str, text: &str) -> Self {
        Self { name: name.to_owned(), identity: name.to_owned(), text: text.to_owned() }
    }

    fn open(path: &Path) -> Result<Self> {
        let text = read_file(path)?;
        // A pipe has no canonical path.
        let identity = path.canonicalize().unwrap_or_else(|_| path.to_owned()).display().to_string();
        Ok(Self { name: path.display().to_string(), identity, text })
    }
}

/// Finds the file that a `>` line names, given the name of the file that has the line.
pub type Include<'a> = &'a dyn Fn(&str, &str) -> Result<Source>;

/// Reads grammars whose tests use a pack's categories and sets.
pub struct Reader<'a> {
    tests: Parser<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(pack: &'a Pack) -> Result<Self> {
        let mut tests = Parser::new(&pack.tagset);
        for file in pack.some_sources(|name| name.starts_with("tagsets")).select("tagsets", "sets.rules") {
            read_rules(file, Tier::Written, &mut tests)?;
        }
        Ok(Self { tests })
    }

    /// A grammar on disk. Each file's includes are relative to its folder.
    pub fn file(&self, path: &Path) -> Result<Grammar> {
        self.read(&Source::open(path)?, &|from, name| Source::open(&Path::new(from).with_file_name("").join(name)))
    }

    /// A grammar from someone who may not read this machine's files.
    pub fn text(&self, text: &str) -> Result<Grammar> {
        let refuse = |_: &str, _: &str| Err(Error::Invalid("a grammar given as text may include no file".into()));
        self.read(&Source::new("grammar", text), &refuse)
    }

    pub fn read(&self, source: &Source, include: Include) -> Result<Grammar> {
        let mut draft = Draft::default();
        draft.add_file(source, &self.tests, include)?;
        draft.finish(&source.name)
    }
}

#[derive(Default)]
struct Draft {
    symbols: Vec<Symbol>,
    terminals: Vec<Terminal>,
    rules: Vec<Rule>,
    /// The file and line of each rule.
    places: Vec<(String, usize)>,
    parts: HashMap<String, Part>,
    /// The identities and names of the files being read, outermost first.
    open: Vec<(String, String)>,
    done: HashSet<String>,
    bytes: usize,
}

impl Draft {
    fn add_file(&mut self, source: &Source, tests: &Parser, include: Include) -> Result<()> {
        self.bytes += source.text.len();
        if self.bytes > MAX_BYTES {
            return Err(Error::Invalid(format!("{}: the grammar has more than {MAX_BYTES} bytes", source.name)));
        }
        self.open.push((source.identity.clone(), source.name.clone()));
        for line in (File { name: &source.name, text: &source.text }).lines()? {
            match line.text.strip_prefix('>').map(str::trim) {
                Some("") => return Err(line.error("expected a file's name after >")),
                Some(name) => {
                    let found = include(&source.name, name);
                    let found = found.map_err(|error| line.error(format!("cannot include {name:?}: {error}")))?;
                    self.check_include(&found, &line)?;
                    // Read twice, a file would double its derivations.
                    if !self.done.contains(&found.identity) {
                        self.add_file(&found, tests, include)?;
                    }
                }
                None => {
                    self.add_rule(&line.text, tests).map_err(|cause| line.error(cause))?;
                    self.places.push((source.name.clone(), line.number));
                }
            }
        }
        self.done.extend(self.open.pop().map(|file| file.0));
        Ok(())
    }

    fn check_include(&self, source: &Source, line: &Line) -> Result<()> {
        if let Some(first) = self.open.iter().position(|file| file.0 == source.identity) {
            let names: Vec<_> = self.open[first..].iter().map(|file| &*file.1).collect();
            return Err(line.error(format!("include cycle: {} > {}", names.join(" > "), names[0])));
        }
        if self.open.len() > DEEPEST_INCLUDE {
            return Err(line.error(format!("includes are nested more than {DEEPEST_INCLUDE} deep")));
        }
        Ok(())
    }

    fn add_rule(&mut self, line: &str, tests: &Parser) -> Result<(), String> {
        let (left, body) = line.split_once("::=").ok_or("expected SYMBOL ::= BODY, or > FILE")?;
        let (weight, head) = left.split_once('#').map_or(("0", left), |(weight, head)| (weight.trim(), head));
        let weight = weight.parse().map_err(|_| format!("the weight {} is not a 32-bit integer", quoted(weight)))?;
        let head = head.trim();
        let Some(Part::Symbol(head)) = is_symbol(head).then(|| self.part(head, tests)).transpose()? else {
            return Err(format!("{} cannot name a rule: a symbol is one word in capitals", quoted(head)));
        };
        let body = body.split("<&>").map(|part| self.part(part.trim(), tests)).collect::<Result<_, _>>()?;
        self.symbols[head.0].rules.push(self.rules.len());
        self.rules.push(Rule { head, body, weight });
        Ok(())
    }

    fn part(&mut self, text: &str, tests: &Parser) -> Result<Part, String> {
        if let Some(&part) = self.parts.get(text) {
            return Ok(part);
        }
        let part = if is_symbol(text) {
            self.symbols.push(Symbol { name: text.to_owned(), rules: Vec::new() });
            Part::Symbol(SymbolId(self.symbols.len() - 1))
        } else {
            self.terminals.push(terminal(text, tests)?);
            Part::Terminal(self.terminals.len() - 1)
        };
        self.parts.insert(text.to_owned(), part);
        Ok(part)
    }

    fn finish(self, name: &str) -> Result<Grammar> {
        let Self { symbols, terminals, rules, places, parts, .. } = self;
        let fault = |rule: usize, cause| Error::Syntax { file: places[rule].0.clone(), line: places[rule].1, cause };
        for (at, rule) in rules.iter().enumerate() {
            for part in &rule.body {
                if let Part::Symbol(symbol) = part
                    && symbols[symbol.0].rules.is_empty()
                {
                    let name = &symbols[symbol.0].name;
                    return Err(fault(at, format!("undefined symbol {name}; if it is a word, write it in lower case")));
                }
            }
        }
        let Some(&Part::Symbol(root)) = parts.get(ROOT) else {
            return Err(Error::Invalid(format!("{name}: there is no rule for {ROOT}, the start symbol")));
        };
        let grammar = Grammar { symbols, terminals, rules, root };
        if let Some(cycle) = grammar.unit_cycle() {
            let names: Vec<_> = cycle.iter().map(|&rule| grammar.name(grammar.rules[rule].head)).collect();
            let cause = format!("unit cycle: {} ::= {} gives endless derivations", names.join(" ::= "), names[0]);
            return Err(fault(cycle[cycle.len() - 1], cause));
        }
        Ok(grammar)
    }
}

/// Whether PEN takes this for the name of a rule.
pub fn is_symbol(text: &str) -> bool {
    text::is_upper(text) && text.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'))
}

fn quoted(text: &str) -> String {
    format!("{:?}", text::prefix(text, 40))
}

fn terminal(text: &str, tests: &Parser) -> Result<Terminal, String> {
    match text {
        "" => Err("a symbol or a word is missing; a rule cannot be empty".into()),
        "<?>" => Ok(Terminal::Any),
        // A bracket alone is punctuation.
        _ if text.len() > 1 && text.starts_with(['[', '{']) => {
            let items = tests.pattern(text)?;
            let [Node::Word(conditions)] = items.iter().map(|item| &item.node).collect::<Vec<_>>()[..] else {
                return Err(format!("{} must test one word; join words with <&>, and repeat with rules", quoted(text)));
            };
            let mut variable = false;
            for condition in conditions {
                condition.test.leaves(&mut |leaf| variable |= matches!(leaf, Test::Variable { .. }));
            }
            if variable {
                return Err("a terminal cannot have a variable; write a rule for each value".into());
            }
            Ok(Terminal::Tests(conditions.clone()))
        }
        _ if text.contains(char::is_whitespace) => Err(format!(
            "{} is several words; join them with <&>, and give each alternative its own line",
            quoted(text)
        )),
        _ => Ok(Terminal::Literal(text::lower(&text::normalize(text)).into_owned())),
    }
}
