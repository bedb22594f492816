//! Earley's algorithm, which builds the forest as it goes. No rule is empty, so an item that is complete at a position
//! began at an earlier one, whose set is closed.

use hashbrown::HashMap;

use super::forest::{Forest, Label, Node, NodeId, PackedNode};
use super::grammar::{Grammar, Part, SymbolId, Terminal};
use super::{MAX_STEPS, TooLarge};

/// How many rules that fail on their first word count as one step.
const GLANCES: usize = 16;

/// The work done on a line, or on a definition with all its grammars.
#[derive(Default)]
pub struct Budget {
    spent: usize,
}

impl Budget {
    fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.spent += steps;
        if self.spent > MAX_STEPS { Err(TooLarge::Steps) } else { Ok(()) }
    }
}

/// A rule whose first `dot` parts match the words from `origin` on.
#[derive(Clone, Copy)]
struct Item {
    rule: usize,
    dot: usize,
    origin: usize,
    /// The ways in which they match; none while `dot` is 0.
    node: Option<NodeId>,
}

/// The items that end at one position.
#[derive(Default)]
struct Set {
    agenda: Vec<Item>,
    /// By rule, dot and origin.
    items: HashMap<(usize, usize, usize), NodeId>,
    /// The items that need each symbol next.
    waiting: HashMap<SymbolId, Vec<Item>>,
}

struct Chart<'a, S> {
    grammar: &'a Grammar,
    scan: S,
    budget: &'a mut Budget,
    sets: Vec<Set>,
    nodes: Vec<Node>,
    /// The symbols that end at the current position, by origin.
    complete: HashMap<(SymbolId, usize), NodeId>,
    /// For each terminal: the position at which it was last tried, and the leaf that it gave.
    scanned: Vec<Option<(usize, Option<NodeId>)>>,
}

/// Parses `length` words. `scan` says where a terminal ends, if it matches at a word.
pub fn parse<'g>(
    grammar: &'g Grammar,
    length: usize,
    scan: impl Fn(&Terminal, usize) -> Option<usize>,
    budget: &mut Budget,
) -> Result<Forest<'g>, TooLarge> {
    let sets = (0..=length).map(|_| Set::default()).collect();
    let scanned = vec![None; grammar.terminals.len()];
    let mut chart = Chart { grammar, scan, budget, sets, nodes: Vec::new(), complete: HashMap::new(), scanned };
    if length > 0 {
        chart.sets[0].waiting.insert(grammar.root, Vec::new());
        chart.predict(grammar.root, 0)?;
    }
    for at in 0..=length {
        chart.complete.clear();
        while let Some(item) = chart.sets[at].agenda.pop() {
            match grammar.rules[item.rule].body.get(item.dot) {
                None => chart.finish(item, at)?,
                Some(_) if at == length => {}
                Some(&Part::Symbol(symbol)) => chart.wait(item, symbol, at)?,
                Some(&Part::Terminal(terminal)) => chart.shift(item, terminal, at)?,
            }
        }
        chart.sets[at].items = HashMap::new();
    }
    let root = chart.complete.get(&(grammar.root, 0)).copied();
    Ok(Forest::new(grammar, chart.nodes, root))
}

impl<S: Fn(&Terminal, usize) -> Option<usize>> Chart<'_, S> {
    fn wait(&mut self, item: Item, symbol: SymbolId, at: usize) -> Result<(), TooLarge> {
        self.budget.spend(1)?;
        let waiting = self.sets[at].waiting.entry(symbol);
        let is_new = matches!(waiting, hashbrown::hash_map::Entry::Vacant(_));
        waiting.or_default().push(item);
        if is_new { self.predict(symbol, at) } else { Ok(()) }
    }

    fn predict(&mut self, symbol: SymbolId, at: usize) -> Result<(), TooLarge> {
        let rules = &self.grammar.symbols[symbol.0].rules;
        self.sets[at].agenda.extend(rules.iter().map(|&rule| Item { rule, dot: 0, origin: at, node: None }));
        self.budget.spend(rules.len() / GLANCES)
    }

    fn shift(&mut self, item: Item, terminal: usize, at: usize) -> Result<(), TooLarge> {
        let leaf = match self.scanned[terminal] {
            Some((tried, leaf)) if tried == at => leaf,
            _ => {
                let matcher = &self.grammar.terminals[terminal];
                if let Terminal::Tests(conditions) = matcher {
                    let mut tests = 0;
                    conditions.iter().for_each(|condition| condition.test.leaves(&mut |_| tests += 1));
                    self.budget.spend(tests)?;
                }
                let leaf = (self.scan)(matcher, at).map(|end| add(&mut self.nodes, Label::Leaf(terminal), at, end));
                self.scanned[terminal] = Some((at, leaf));
                leaf
            }
        };
        leaf.map_or(Ok(()), |leaf| self.advance(item, leaf))
    }

    fn finish(&mut self, item: Item, at: usize) -> Result<(), TooLarge> {
        let Item { rule, origin, node: Some(last), .. } = item else { return Ok(()) };
        let head = self.grammar.rules[rule].head;
        let known = self.complete.get(&(head, origin)).copied();
        let node = known.unwrap_or_else(|| add(&mut self.nodes, Label::Symbol(head), origin, at));
        self.nodes[node.index()].packs.push(PackedNode { before: None, last });
        if known.is_none() {
            self.complete.insert((head, origin), node);
            let waiting = std::mem::take(self.sets[origin].waiting.entry(head).or_default());
            waiting.iter().try_for_each(|&parent| self.advance(parent, node))?;
            self.sets[origin].waiting.insert(head, waiting);
        }
        Ok(())
    }

    /// Moves the item's dot over `child`.
    fn advance(&mut self, item: Item, child: NodeId) -> Result<(), TooLarge> {
        let Item { rule, origin, .. } = item;
        let (dot, end) = (item.dot + 1, self.nodes[child.index()].end);
        let Set { agenda, items, .. } = &mut self.sets[end];
        let mut steps = 1;
        let node = *items.entry((rule, dot, origin)).or_insert_with(|| {
            // A node takes several times the memory of a pack.
            steps += 3;
            let node = add(&mut self.nodes, Label::Prefix(rule), origin, end);
            agenda.push(Item { rule, dot, origin, node: Some(node) });
            node
        });
        self.nodes[node.index()].packs.push(PackedNode { before: item.node, last: child });
        self.budget.spend(steps)
    }
}

fn add(nodes: &mut Vec<Node>, label: Label, start: usize, end: usize) -> NodeId {
    nodes.push(Node { label, start, end, packs: Vec::new() });
    NodeId(nodes.len() as u32 - 1)
}
