//! A grammar's regular expressions, and what those of a grammar from anyone may cost to compile.

use std::convert::Infallible;
use std::sync::Arc;

use hashbrown::HashMap;
use regex::{Regex, RegexBuilder};
use regex_syntax::ast::{self, Ast, ClassSetBinaryOp, ClassSetItem, Flag, Visitor};

/// The bytes of one compiled regular expression.
const LARGEST_COMPILED: usize = 1 << 20;
/// For a grammar from anyone: its different expressions, their bytes together, and their wide classes that ignore case.
const MAX_PATTERNS: usize = 64;
const MAX_BYTES: usize = 20_000;
const MAX_FOLDED: usize = 32;
/// A range of more characters is a wide class.
const WIDE: u32 = 1000;

#[derive(Default)]
pub struct Patterns {
    known: HashMap<String, Arc<Regex>>,
    is_limited: bool,
    bytes: usize,
    folded: usize,
}

impl Patterns {
    pub fn new(is_limited: bool) -> Self {
        Self { is_limited, ..Self::default() }
    }

    /// A regular expression that must match all of a string.
    pub fn compile(&mut self, source: &str) -> Result<Arc<Regex>, String> {
        if let Some(known) = self.known.get(source) {
            return Ok(Arc::clone(known));
        }
        self.bytes += source.len();
        self.limit(self.known.len() + 1, MAX_PATTERNS, "different regular expressions")?;
        self.limit(self.bytes, MAX_BYTES, "bytes of regular expressions")?;
        // Alone first, or `a)(b` would pass inside the anchors' brackets.
        let tree = ast::parse::Parser::new().parse(source).map_err(|error| error.kind().to_string())?;
        let Ok(folded) = ast::visit(&tree, Folding::default());
        self.folded += folded;
        self.limit(self.folded, MAX_FOLDED, r"wide classes, such as \p{L}, in expressions that ignore case")?;
        let mut builder = RegexBuilder::new(&format!("^(?:{source})$"));
        let built = builder.size_limit(LARGEST_COMPILED).dfa_size_limit(LARGEST_COMPILED).build();
        let cause = |error: regex::Error| {
            error.to_string().lines().last().unwrap_or("").trim_start_matches("error: ").to_owned()
        };
        let pattern = Arc::new(built.map_err(cause)?);
        self.known.insert(source.to_owned(), Arc::clone(&pattern));
        Ok(pattern)
    }

    fn limit(&self, count: usize, most: usize, what: &str) -> Result<(), String> {
        if self.is_limited && count > most { Err(format!("this grammar may have only {most} {what}")) } else { Ok(()) }
    }
}

/// Counts the classes whose letters would each be looked up in the other case. That takes milliseconds for a wide one,
/// and comes before the `regex` crate applies any limit of its own.
#[derive(Default)]
struct Folding {
    ignores_case: bool,
    wide: usize,
}

impl Visitor for Folding {
    type Output = usize;
    type Err = Infallible;

    fn finish(self) -> Result<usize, Infallible> {
        Ok(if self.ignores_case { self.wide } else { 0 })
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Infallible> {
        let flags = match node {
            Ast::Flags(set) => Some(&set.flags),
            Ast::Group(group) => group.flags(),
            _ => None,
        };
        self.ignores_case |= flags.and_then(|flags| flags.flag_state(Flag::CaseInsensitive)) == Some(true);
        self.wide += usize::from(matches!(node, Ast::ClassUnicode(_)));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        self.wide += usize::from(match item {
            ClassSetItem::Range(range) => u32::from(range.end.c) - u32::from(range.start.c) > WIDE,
            ClassSetItem::Ascii(class) => class.negated,
            ClassSetItem::Unicode(_) | ClassSetItem::Perl(_) | ClassSetItem::Bracketed(_) => true,
            ClassSetItem::Empty(_) | ClassSetItem::Literal(_) | ClassSetItem::Union(_) => false,
        });
        Ok(())
    }

    fn visit_class_set_binary_op_pre(&mut self, _: &ClassSetBinaryOp) -> Result<(), Infallible> {
        self.wide += 2;
        Ok(())
    }
}
