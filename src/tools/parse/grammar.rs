//! A grammar, checked and ready to parse with.

use crate::base::error::{Error, Result};
use crate::pack::grammar::pattern::Condition;

/// PEN's start symbol.
pub const ROOT: &str = "RAIZ";

/// An index into [`Grammar::symbols`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SymbolId(pub usize);

#[derive(Clone, Debug)]
pub enum Terminal {
    /// `<?>`.
    Any,
    /// A whole token, in lower case.
    Literal(String),
    /// A word whose readings meet all these.
    Tests(Vec<Condition>),
}

/// A member of a rule's body.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    Symbol(SymbolId),
    /// An index into [`Grammar::terminals`].
    Terminal(usize),
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub head: SymbolId,
    /// Never empty, so every node covers some text.
    pub body: Vec<Part>,
    pub weight: i32,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: String,
    /// Indexes into [`Grammar::rules`].
    pub rules: Vec<usize>,
}

/// Every symbol has a rule, and none derives itself alone, so a text has finitely many derivations.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub symbols: Vec<Symbol>,
    pub terminals: Vec<Terminal>,
    pub rules: Vec<Rule>,
    pub root: SymbolId,
}

impl Grammar {
    pub fn name(&self, symbol: SymbolId) -> &str {
        &self.symbols[symbol.0].name
    }

    pub fn symbol(&self, name: &str) -> Result<SymbolId> {
        let found = self.symbols.iter().position(|symbol| symbol.name == name).map(SymbolId);
        found.ok_or_else(|| {
            Error::Invalid(format!("the grammar has no symbol {:?}", crate::base::text::prefix(name, 40)))
        })
    }

    /// Rules such as `A ::= B` and `B ::= A`, in order, if there are any.
    pub(super) fn unit_cycle(&self) -> Option<Vec<usize>> {
        let unit = |rule: usize| match self.rules[rule].body[..] {
            [Part::Symbol(symbol)] => Some(symbol.0),
            _ => None,
        };
        // For each symbol: how many of its rules the search has taken, and whether it is on the path.
        let (mut taken, mut open) = (vec![0; self.symbols.len()], vec![false; self.symbols.len()]);
        for start in 0..self.symbols.len() {
            let mut path = vec![start];
            while let Some(&symbol) = path.last() {
                let rule = self.symbols[symbol].rules.get(taken[symbol]);
                open[symbol] = rule.is_some();
                let Some(&rule) = rule else {
                    path.pop();
                    continue;
                };
                taken[symbol] += 1;
                match unit(rule) {
                    Some(next) if open[next] => {
                        let cycle = path.iter().skip_while(|&&on| on != next);
                        return Some(cycle.map(|&on| self.symbols[on].rules[taken[on] - 1]).collect());
                    }
                    next => path.extend(next),
                }
            }
        }
        None
    }
}
