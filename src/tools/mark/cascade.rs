//! Runs a grammar's rules, one after another, on a sentence.
//!
//! The sentence is a lattice: its words, its edges, the lexicon entries that it spells and the marks so far are all
//! stretches between places. Place 1 is before the first word.

use std::borrow::Cow;
use std::cell::Cell;
use std::cmp::Reverse;
use std::ops::Range;
use std::time::Instant;

use super::grammar::{Grammar, Leaf, Rule, Wanted};
use super::word::{Test, WordView};
use crate::base::bits::ones;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::pack::grammar::automaton::Automaton;
use crate::tools::sweep::{Step, farthest};

/// What a grammar from anyone may still take. Steps bound memory too; the clock covers what regular expressions take.
pub struct Budget {
    steps: Cell<usize>,
    deadline: Option<Instant>,
}

impl Budget {
    pub fn new(steps: usize, deadline: Instant) -> Self {
        Self { steps: Cell::new(steps), deadline: Some(deadline) }
    }

    pub fn unlimited() -> Self {
        Self { steps: Cell::new(0), deadline: None }
    }

    fn spend(&self, steps: usize) -> Result<()> {
        let Some(deadline) = self.deadline else { return Ok(()) };
        let left = self.steps.get().checked_sub(steps).filter(|_| Instant::now() < deadline);
        let refusal = || Error::Invalid("this grammar is too much work on so much text; send less at a time".into());
        self.steps.set(left.ok_or_else(refusal)?);
        Ok(())
    }
}

pub struct Mark<'g> {
    pub annotation: &'g str,
    pub rule: &'g str,
    /// Indices of the sentence's words.
    pub words: Range<usize>,
}

enum Constituent<'a> {
    Edge(&'static str),
    /// A word, and the lists that have it.
    Word(&'a WordView<'a>, u64),
    /// A token of several words, in lower case.
    Token(String),
    /// An entry of these lists.
    Entry(u64),
    Mark(&'a Rule),
}

struct Stretch<'a> {
    places: Range<usize>,
    kind: Constituent<'a>,
    /// For each definition, the values that it unifies with. Where there is no set, all do.
    values: Vec<u64>,
    /// Whether a MARK may take it: no mark covers any of it.
    free: bool,
}

impl<'a> Stretch<'a> {
    fn new(places: Range<usize>, kind: Constituent<'a>) -> Self {
        Self { places, free: !matches!(kind, Constituent::Edge(_)), kind, values: Vec::new() }
    }

    fn meets(&self, leaf: &Leaf) -> bool {
        match (&leaf.wants, &self.kind) {
            (Wanted::Word(tests), Constituent::Word(word, lists)) => {
                tests.iter().all(|(test, result)| test.holds(word, *lists) == *result)
            }
            (Wanted::Word(tests), Constituent::Edge(edge)) => {
                !tests.is_empty() && tests.iter().all(|(test, result)| test.holds_at(edge) == *result)
            }
            (Wanted::Word(tests), Constituent::Token(token)) => {
                leaf.unifies.is_empty() && matches!(&tests[..], [(Test::Forms(forms), true)] if forms.contains(token))
            }
            (Wanted::Entry(wanted), Constituent::Entry(lists)) => wanted & lists != 0,
            (Wanted::Mark(annotations), Constituent::Mark(rule)) => annotations.binary_search(&rule.annotation).is_ok(),
            _ => false,
        }
    }

    fn unifies(&self, leaf: &Leaf, binding: &[(usize, usize)]) -> bool {
        let mut asked = binding.iter().filter(|(definition, _)| leaf.unifies.contains(definition));
        asked.all(|&(definition, value)| self.values.get(definition).is_none_or(|values| values >> value & 1 == 1))
    }
}

/// An automaton, with the stretches that its positions match if unification is left aside.
struct Side<'s> {
    automaton: &'s Automaton,
    steps: Vec<(Step, &'s Stretch<'s>)>,
}

struct Lattice<'a> {
    grammar: &'a Grammar,
    stretches: Vec<Stretch<'a>>,
    /// How many places there are.
    places: usize,
    budget: &'a Budget,
}

/// The marks of a sentence, in the order of their starts and each before those inside it. The words' spans are in `source`.
pub fn run<'a>(grammar: &'a Grammar, words: &'a [WordView], source: &str, budget: &'a Budget) -> Result<Vec<Mark<'a>>> {
    let mut lattice = Lattice { grammar, stretches: Vec::new(), places: words.len() + 3, budget };
    lattice.add_words(words)?;
    lattice.add_tokens(words, source)?;
    grammar.rules.iter().try_for_each(|rule| lattice.apply(rule))?;
    let mut marks = Vec::new();
    // Of two marks on the same words, the later is the outer.
    for Stretch { places, kind, .. } in lattice.stretches.iter().rev() {
        let Constituent::Mark(rule) = kind else { break };
        let (annotation, own) = (&grammar.annotations[rule.annotation], places.start - 1..places.end - 1);
        // Writing it out is work too.
        let length = words[own.end - 1].span.end - words[own.start].span.start;
        budget.spend(8 * (64 + length + annotation.len() + rule.id.len()))?;
        marks.push(Mark { annotation, rule: &rule.id, words: own });
    }
    marks.sort_by_key(|mark| (mark.words.start, Reverse(mark.words.end)));
    Ok(marks)
}

impl<'a> Lattice<'a> {
    fn add_words(&mut self, words: &'a [WordView]) -> Result<()> {
        let Grammar { lexicons, definitions, .. } = self.grammar;
        self.budget.spend(words.len() * definitions.iter().map(|definition| definition.values.len()).sum::<usize>())?;
        self.stretches.push(Stretch::new(0..1, Constituent::Edge("START")));
        for (place, word) in (1..).zip(words) {
            let lists = lexicons.of(&word.form) | lexicons.of(&word.lower) | lexicons.of(&word.lemma);
            let values = definitions.iter().map(|definition| {
                let own = definition.values.iter().enumerate().filter(|(_, value)| word.has(value));
                own.map(|(at, _)| 1 << at).reduce(|set, bit| set | bit).unwrap_or(u64::MAX)
            });
            let stretch = Stretch::new(place..place + 1, Constituent::Word(word, lists));
            self.stretches.push(Stretch { values: values.collect(), ..stretch });
        }
        self.stretches.push(Stretch::new(words.len() + 1..words.len() + 2, Constituent::Edge("END")));
        Ok(())
    }

    /// Adds what is found in the text as it is written, with contractions whole.
    fn add_tokens(&mut self, words: &[WordView], source: &str) -> Result<()> {
        // Each token as written and in lower case, or a space, with the place after it.
        let mut pieces: Vec<([Cow<str>; 2], usize)> = Vec::new();
        let (mut starts, mut place, mut end) = (Vec::new(), 1, 0);
        for token in words.chunk_by(|a, b| a.span == b.span) {
            if token[0].span.start > end {
                pieces.push(([" ".into(), " ".into()], place));
            }
            let written = text::normalize(&source[token[0].span.clone()]);
            let lower = text::lower(&written).into_owned();
            if token.len() > 1 {
                self.stretches.push(Stretch::new(place..place + token.len(), Constituent::Token(lower.clone())));
            }
            starts.push((pieces.len(), place));
            (place, end) = (place + token.len(), token[0].span.end);
            pieces.push(([written, lower.into()], place));
        }
        for (first, from) in starts {
            let mut walked = 0;
            for case in 0..2 {
                let spelled = pieces[first..].iter().map(|(piece, to)| (&*piece[case], *to));
                self.grammar.lexicons.prefixes(spelled.inspect(|piece| walked += piece.0.len()), |to, lists| {
                    self.stretches.push(Stretch::new(from..to, Constituent::Entry(lists)));
                });
            }
            self.budget.spend(walked)?;
        }
        Ok(())
    }

    fn leaf(&self, automaton: &Automaton, position: usize) -> &'a Leaf {
        &self.grammar.leaves[automaton.positions[position].checks[0].test()]
    }

    /// A leftward automaton runs on the mirror image of the sentence.
    fn side<'s>(&'s self, automaton: &'s Automaton, only_free: bool, leftward: bool) -> Result<Side<'s>> {
        if automaton.first == 0 {
            return Ok(Side { automaton, steps: Vec::new() });
        }
        self.budget.spend(self.stretches.len())?;
        let mut steps = Vec::new();
        for stretch in self.stretches.iter().filter(|stretch| stretch.free || !only_free) {
            self.budget.spend(automaton.positions.len())?;
            let met = (0..automaton.positions.len()).filter(|&at| stretch.meets(self.leaf(automaton, at)));
            let Range { start, end } = stretch.places;
            let (from, to) = if leftward { (self.places - 1 - end, self.places - 1 - start) } else { (start, end) };
            steps.extend(
                met.map(|at| 1 << at)
                    .reduce(|set, bit| set | bit)
                    .map(|positions| (Step { from, to, positions }, stretch)),
            );
        }
        // They are a few sorted runs, which this merges.
        steps.sort_by_key(|(step, _)| step.from);
        Ok(Side { automaton, steps })
    }

    fn search(&self, side: &Side, binding: &[(usize, usize)], may_end: &[bool]) -> Result<Vec<usize>> {
        let width = side.automaton.positions.len();
        self.budget.spend(self.places * width.div_ceil(8) + side.steps.len() * width * width.div_ceil(16))?;
        let steps = side.steps.iter().rev().map(|&(step, stretch)| {
            let clashes = ones(step.positions).filter(|&at| !stretch.unifies(self.leaf(side.automaton, at), binding));
            Step { positions: clashes.fold(step.positions, |set, at| set & !(1 << at)), ..step }
        });
        Ok(farthest(side.automaton, steps, may_end))
    }

    /// For each place, whether a context begins there.
    fn context(&self, side: &Side, binding: &[(usize, usize)]) -> Result<Vec<bool>> {
        let anywhere = vec![true; self.places];
        if side.automaton.first == 0 {
            return Ok(anywhere);
        }
        Ok(self.search(side, binding, &anywhere)?.iter().map(|&end| end > 0).collect())
    }

    /// For each place, the end of the rule's longest match from it (or 0), and the values that the match unifies with.
    fn longest(&self, rule: &Rule) -> Result<Vec<(usize, Vec<u64>)>> {
        let mark = self.side(&rule.mark, true, false)?;
        if mark.steps.iter().all(|(step, _)| step.positions & rule.mark.first == 0) {
            return Ok(Vec::new());
        }
        let (left, right) = (self.side(&rule.left, false, true)?, self.side(&rule.right, false, false)?);
        let mut longest = vec![(0, Vec::new()); self.places];
        for binding in self.grammar.bindings(&rule.unifies) {
            let binding = &binding[..];
            let ends = self.search(&mark, binding, &self.context(&right, binding)?)?;
            let found = ends.into_iter().zip(self.context(&left, binding)?.into_iter().rev());
            for ((best, values), (end, may_start)) in longest.iter_mut().zip(found) {
                if !may_start || end == 0 || end < *best {
                    continue;
                }
                if end > std::mem::replace(best, end) {
                    *values = vec![u64::MAX; self.grammar.definitions.len()];
                    binding.iter().for_each(|&(definition, _)| values[definition] = 0);
                }
                binding.iter().for_each(|&(definition, value)| values[definition] |= 1 << value);
            }
        }
        Ok(longest)
    }

    /// Marks the leftmost longest matches.
    fn apply(&mut self, rule: &'a Rule) -> Result<()> {
        let (mut marks, mut reached) = (Vec::new(), 0);
        // For each place, how many of the words before it the new marks cover.
        let mut covered = vec![0];
        for (place, (end, values)) in self.longest(rule)?.into_iter().enumerate() {
            if end > 0 && place >= reached {
                marks.push(Stretch { values, ..Stretch::new(place..end, Constituent::Mark(rule)) });
                reached = end;
            }
            covered.push(covered[place] + usize::from(place < reached));
        }
        if !marks.is_empty() {
            for stretch in &mut self.stretches {
                stretch.free &= covered[stretch.places.start] == covered[stretch.places.end];
            }
            self.stretches.append(&mut marks);
        }
        Ok(())
    }
}
