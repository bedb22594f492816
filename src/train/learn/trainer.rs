//! Trains one contextual model, a question at a time, and writes its weights file.
//!
//! The first stage learns to answer alone. The second learns to correct it where it is in doubt.
//!
//! Each feature has shared weights, and weights of each treebank's own. What all the text agrees on ends up in the shared
//! ones, and differences of convention in the others; the result is the shared weights plus a share of the main
//! treebank's.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::corpus::Source;
use super::header;
use super::linear::{Parameters, softmax};
use crate::base::bits::{lowest, ones};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::pack::perfect_hash::scale;
use crate::pack::source::Line;
use crate::pack::table::hash;
use crate::pack::tagset::{Category, Tagset};
use crate::pack::template::{Attribute, MAX_SLOTS, Place, Template, Value};
use crate::pack::weights::{Cascade, OWN_LABEL, UNIT};
use crate::pipeline::priorities::features::{Candidate, FeatureContext};
use crate::pipeline::priorities::templates::CompiledTemplates;

/// An error smaller than this gives a feature no new weight.
const NEGLIGIBLE: f32 = 0.02;
/// How many counters keep track of the features met.
const COUNTERS: usize = 1 << 26;

#[derive(Clone, Copy)]
pub struct Settings {
    pub rate: f32,
    /// A treebank's own weights learn at this share of the rate, so that evidence goes to the shared ones first.
    /// The first is the main treebank's.
    pub own_rate: [f32; 2],
    /// The share of a question's features that are hidden each time that it is asked.
    pub dropout: f32,
    /// A feature gets weights once it has been met in this many questions.
    pub min_uses: u8,
    /// A weight is dropped if, multiplied by the root of its squared gradients, it is lighter than this.
    pub min_weight: f32,
    /// How much wider the margin is in training, so that the second stage has more to learn from.
    pub slack: f32,
    /// The share of the first stage's learning that comes from the error of both stages, and not from its own.
    pub joint: f32,
    /// The share of the main treebank's own weights that the result keeps.
    pub main_share: f32,
}

/// One alternative of a question.
pub struct Alternative<'a> {
    /// The numbers of its labels.
    pub labels: &'a [u16],
    pub candidate: Option<Candidate<'a>>,
}

/// How to learn from a question.
#[derive(Clone, Copy)]
pub struct Lesson {
    pub source: Source,
    pub weight: f32,
    /// Whether the question is met for the first time.
    pub is_new: bool,
    /// Two sets of alternatives, each with the probability that the right one is among them.
    pub right: [(u64, f32); 2],
}

/// A weight that counts in the question at hand.
#[derive(Clone, Copy)]
struct Term {
    feature: u64,
    key: u64,
    template: u16,
    label: u16,
    /// The alternatives that it counts for.
    alternatives: u64,
}

/// What the weights file must say of a weight.
struct Name {
    key: u64,
    template: u16,
    label: u16,
    /// The category of the word that first needed it.
    category: u8,
    values: [Value; MAX_SLOTS],
    /// The sum of its values at the snapshots.
    sum: f32,
}

pub struct Trainer {
    pub context: FeatureContext,
    settings: Settings,
    templates: Vec<Template>,
    texts: Vec<String>,
    cascade: Option<Cascade>,
    /// By a word's likeliest category, and by stage.
    stages: Vec<[CompiledTemplates; 2]>,
    /// That of the question at hand.
    category: usize,
    /// With their hashes. The first is that of a candidate's own features.
    labels: Vec<(String, u64)>,
    parameters: Parameters,
    names: Vec<Name>,
    uses: Vec<u8>,
    random: Random,
    terms: Vec<Term>,
    /// The labels that tell the alternatives apart, each with those that have it.
    telling: Vec<(u16, u64)>,
    /// By alternative of the last question.
    pub scores: Vec<f32>,
    gradients: Vec<f32>,
    pub inverse_temperature: f32,
    snapshots: u32,
}

const MAIN: u64 = 0x6a09_e667_f3bc_c909;

/// What to mix into a key for the weights of a source's own.
fn salt(source: Source) -> Option<u64> {
    match source {
        Source::Silver => None,
        Source::Main => Some(MAIN),
        Source::Other(number) => Some((number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)),
    }
}

impl Trainer {
    /// `lines` are templates, and perhaps a `margin` line before those of the second stage.
    pub fn new(lines: &[Line], settings: Settings) -> Result<Self> {
        let (mut templates, mut texts, mut cascade) = (Vec::new(), Vec::new(), None);
        for line in lines {
            match line.keyword() {
                ("margin", _) => cascade = Some(Cascade::read(line, templates.len())?),
                _ if texts.contains(&line.text.to_string()) => return Err(line.error("a repeated template")),
                _ => {
                    templates.push(Template::parse(&line.text).map_err(|cause| line.error(cause))?);
                    texts.push(line.text.to_string());
                }
            }
        }
        let mut trainer = Self {
            context: FeatureContext::named(),
            settings,
            templates,
            cascade,
            texts,
            stages: Vec::new(),
            category: 0,
            labels: vec![(OWN_LABEL.to_owned(), 0)],
            parameters: Parameters::default(),
            names: Vec::new(),
            uses: vec![0; COUNTERS],
            random: Random::default(),
            terms: Vec::new(),
            telling: Vec::new(),
            scores: Vec::new(),
            gradients: Vec::new(),
            inverse_temperature: 1.0,
            snapshots: 0,
        };
        trainer.compile();
        Ok(trainer)
    }

    fn compile(&mut self) {
        let first = self.cascade.map_or(self.templates.len(), |cascade| cascade.first);
        let compile = |category: usize, stage: usize| {
            CompiledTemplates::new(&self.templates, |at, own| {
                usize::from(at >= first) == stage && own.categories >> category & 1 == 1
            })
        };
        self.stages = (0..Category::LIMIT).map(|category| [0, 1].map(|stage| compile(category, stage))).collect();
    }

    /// For each template that counted in the last question: how much less likely the `right` answers are without it.
    pub fn gains(&self, right: u64) -> impl Iterator<Item = (usize, f32)> {
        let loss = move |mut scores: Vec<f32>| {
            softmax(&mut scores, 1.0);
            -libm::logf(ones(right).map(|at| scores[at]).sum::<f32>().max(1e-9))
        };
        let (mut without, whole) = (BTreeMap::new(), loss(self.scores.clone()));
        for term in &self.terms {
            let scores = without.entry(usize::from(term.template)).or_insert_with(|| self.scores.clone());
            ones(term.alternatives).for_each(|at| scores[at] -= self.weight(term.key));
        }
        without.into_iter().map(move |(template, scores)| (template, loss(scores) - whole))
    }

    /// Leaves a template out for words of a category wherever `is_useless` says so.
    pub fn restrict(&mut self, is_useless: impl Fn(usize, &Template, Category, bool) -> bool) {
        let first = self.cascade.map_or(self.templates.len(), |cascade| cascade.first);
        for (at, template) in self.templates.iter_mut().enumerate() {
            let useless =
                (0..Category::LIMIT as u8).map(Category).filter(|&own| is_useless(at, template, own, at < first));
            template.categories &= !useless.map(Category::bit).sum::<u64>();
        }
        self.compile();
    }

    /// By the main treebank's conventions.
    fn weight(&self, key: u64) -> f32 {
        self.parameters.get(key).weight + self.settings.main_share * self.parameters.get(key ^ MAIN).weight
    }

    /// Notes the weights as they are now, for [`Self::average`].
    pub fn snapshot(&mut self) {
        for at in 0..self.names.len() {
            self.names[at].sum += self.weight(self.names[at].key);
        }
        self.snapshots += 1;
    }

    /// Gives each weight its mean over the snapshots, which depends less on the order of the last sentences.
    pub fn average(&mut self) {
        for name in &self.names {
            let change = name.sum / self.snapshots.max(1) as f32 - self.weight(name.key);
            if let Some(shared) = self.parameters.get_mut(name.key) {
                shared.weight += change;
            }
        }
    }

    pub fn label(&mut self, label: &str) -> u16 {
        let at = self.labels.iter().position(|known| known.0 == label).unwrap_or(self.labels.len());
        self.labels.extend((at == self.labels.len()).then(|| (label.to_owned(), hash(label))));
        at as u16
    }

    /// Scores the alternatives for the word `at`, learns from them if there is a lesson, and returns the winner.
    pub fn ask(&mut self, at: usize, alternatives: &[Alternative], lesson: Option<Lesson>) -> usize {
        self.category = alternatives[0].candidate.map_or(0, |first| first.reading.category.index());
        self.telling.clear();
        for (index, &label) in
            alternatives.iter().enumerate().flat_map(|(at, own)| std::iter::repeat(at).zip(own.labels))
        {
            match self.telling.iter_mut().find(|known| known.0 == label) {
                Some(known) => known.1 |= 1 << index,
                None => self.telling.push((label, 1 << index)),
            }
        }
        self.telling.retain(|&(_, having)| having != lowest(alternatives.len()));
        self.scores.clear();
        self.scores.resize(alternatives.len(), 0.0);
        let slack = lesson.map_or(0.0, |_| self.settings.slack);
        self.terms.clear();
        for stage in 0..2 {
            let start = self.terms.len();
            self.draw(stage, at, alternatives, lesson);
            self.score(start, lesson);
            let lead = self.ranking().1 * self.inverse_temperature;
            let goes_on = stage == 0
                && !self.stages[self.category][1].is_empty()
                && self.cascade.is_some_and(|cascade| {
                    lead < cascade.margins[usize::from(self.context.other_verbs(at) == 0)] as f32 / UNIT + slack
                });
            if let Some(lesson) = lesson {
                let joint = self.settings.joint;
                let share = if goes_on { [0.0, 1.0 - joint] } else { [joint, 1.0] };
                self.learn(start, share, alternatives, lesson);
            }
            if !goes_on {
                break;
            }
        }
        self.ranking().0
    }

    /// The winner, and its lead. A tie goes to the first.
    fn ranking(&self) -> (usize, f32) {
        let better = |best: usize, at: usize| if self.scores[at] > self.scores[best] { at } else { best };
        let winner = (0..self.scores.len()).fold(0, better);
        let others = self.scores.iter().enumerate().filter(|found| found.0 != winner).map(|found| *found.1);
        (winner, self.scores[winner] - others.fold(f32::MIN, f32::max))
    }

    /// Adds the terms of a stage, less those that dropout hides.
    fn draw(&mut self, stage: usize, at: usize, alternatives: &[Alternative], lesson: Option<Lesson>) {
        let (compiled, start) = (&self.stages[self.category][stage], self.terms.len());
        let number = |origin: &usize| *origin as u16;
        self.context.focus(at, &compiled.needs);
        let mut meet = |feature: u64| {
            if lesson.is_some_and(|lesson| lesson.is_new) {
                let uses = &mut self.uses[scale(feature, COUNTERS)];
                *uses = uses.saturating_add(1);
            }
        };
        for (feature, template) in
            compiled.of_word.keys(&self.context.window).zip(compiled.of_word.origins.iter().map(number))
        {
            meet(feature);
            if lesson.is_none() || self.random.fraction() >= self.settings.dropout {
                self.terms.extend(self.telling.iter().map(|&(label, alternatives)| Term {
                    feature,
                    key: feature ^ self.labels[usize::from(label)].1,
                    template,
                    label,
                    alternatives,
                }));
            }
        }
        let own = self.terms.len();
        for (index, candidate) in alternatives.iter().enumerate().filter_map(|(at, own)| Some((at, own.candidate?))) {
            self.context.consider(candidate, &compiled.needs);
            let group = &compiled.of_candidate;
            for (feature, template) in group.keys(&self.context.window).zip(group.origins.iter().map(number)) {
                match self.terms[own..].iter_mut().find(|known| known.feature == feature) {
                    Some(known) => known.alternatives |= 1 << index,
                    None => {
                        meet(feature);
                        self.terms.push(Term { feature, key: feature, template, label: 0, alternatives: 1 << index });
                    }
                }
            }
        }
        let salt = salt(lesson.map_or(Source::Main, |lesson| lesson.source));
        for term in &self.terms[start..] {
            self.parameters.prefetch(term.key);
            salt.into_iter().for_each(|salt| self.parameters.prefetch(term.key ^ salt));
        }
    }

    /// Adds the terms from `start` on to the scores.
    fn score(&mut self, start: usize, lesson: Option<Lesson>) {
        let salt = salt(lesson.map_or(Source::Main, |lesson| lesson.source));
        let scale = lesson.map_or(1.0, |_| 1.0 / (1.0 - self.settings.dropout));
        let share = lesson.map_or(self.settings.main_share, |_| 1.0);
        for term in &self.terms[start..] {
            let own = salt.map_or(0.0, |salt| share * self.parameters.get(term.key ^ salt).weight);
            let weight = (self.parameters.get(term.key).weight + own) * if term.label == 0 { 1.0 } else { scale };
            ones(term.alternatives).for_each(|at| self.scores[at] += weight);
        }
    }

    /// Moves the terms before `start` by the first share of the gradient, and the others by the second.
    fn learn(&mut self, start: usize, shares: [f32; 2], alternatives: &[Alternative], lesson: Lesson) {
        self.gradients.clone_from(&self.scores);
        softmax(&mut self.gradients, 1.0);
        let masses = lesson.right.map(|(set, _)| ones(set).map(|at| self.gradients[at]).sum::<f32>().max(1e-20));
        for (at, probability) in self.gradients.iter_mut().enumerate() {
            let wanted = lesson.right.iter().zip(masses).filter(|((set, _), _)| set >> at & 1 == 1);
            *probability *= lesson.weight * (wanted.map(|((_, share), mass)| share / mass).sum::<f32>() - 1.0);
        }
        if self.gradients.iter().all(|gradient| gradient.abs() < 0.002) {
            return;
        }
        let Settings { rate, own_rate, min_uses, .. } = self.settings;
        for (at, term) in self.terms.iter().enumerate().skip(if shares[0] == 0.0 { start } else { 0 }) {
            let gradient =
                shares[usize::from(at >= start)] * ones(term.alternatives).map(|at| self.gradients[at]).sum::<f32>();
            if gradient.abs() < 0.001 {
                continue;
            }
            for (salt, rate) in [(0, rate)].into_iter().chain(
                salt(lesson.source).map(|salt| (salt, rate * own_rate[usize::from(lesson.source != Source::Main)])),
            ) {
                if let Some(parameter) = self.parameters.get_mut(term.key ^ salt) {
                    parameter.step(rate, gradient);
                } else if gradient.abs() >= NEGLIGIBLE && self.uses[scale(term.feature, COUNTERS)] >= min_uses {
                    self.parameters.insert(term.key ^ salt).step(rate, gradient);
                    if salt == 0 {
                        if let Some(candidate) = alternatives[term.alternatives.trailing_zeros() as usize].candidate {
                            self.context.consider(
                                candidate,
                                &self.stages[self.category][usize::from(start > 0 && at >= start)].needs,
                            );
                        }
                        let mut found = self.context.values(&self.templates[usize::from(term.template)]);
                        let values = std::array::from_fn(|_| found.next().unwrap_or(0));
                        self.names.push(Name {
                            key: term.key,
                            template: term.template,
                            label: term.label,
                            category: self.category as u8,
                            values,
                            sum: 0.0,
                        });
                    }
                }
            }
        }
    }

    /// Whether a weight's template still counts where it might. One that names the word or its category is for that alone.
    fn is_of_use(&self, name: &Name) -> bool {
        let template = &self.templates[usize::from(name.template)];
        let is_own = |slot: &(Attribute, Place)| {
            matches!(slot, (Attribute::Word | Attribute::Category | Attribute::Likely, Place::Here))
        };
        if template.slots.iter().any(is_own) {
            template.categories >> name.category & 1 == 1
        } else {
            template.categories != 0
        }
    }

    /// The weights file, in the main treebank's conventions.
    pub fn write(&self, tagset: &Tagset) -> String {
        let mut kept = Vec::new();
        for name in &self.names {
            let (shared, weight) = (self.parameters.get(name.key), self.weight(name.key));
            let whole = (weight * self.inverse_temperature * UNIT).round() as i16;
            if weight.abs() * shared.activity() >= self.settings.min_weight && whole != 0 && self.is_of_use(name) {
                let slots = self.templates[usize::from(name.template)].slots.len();
                let values: Vec<_> =
                    name.values[..slots].iter().map(|&value| self.context.values.name(value)).collect();
                kept.push((name.template, values.join("\t"), -whole, &self.labels[usize::from(name.label)].0));
            }
        }
        kept.sort_unstable();
        let mut text = header("Under each template: the values of its slots, then weights in hundredths of log-odds.");
        let mut rows = kept.chunk_by(|a, b| (a.0, &a.1) == (b.0, &b.1)).peekable();
        for (at, (own, template)) in self.templates.iter().zip(&self.texts).enumerate() {
            if let Some(Cascade { margins: [usual, verbless], .. }) = self.cascade.filter(|cascade| cascade.first == at)
            {
                let _ = write!(
                    text,
                    "\n# The rest count only where the winner so far leads by less than this.\nmargin {usual} {verbless}\n"
                );
            }
            if own.categories == 0 {
                continue;
            }
            let _ = write!(text, "\ntemplate {template}\n");
            if own.categories != u64::MAX {
                let _ = writeln!(text, "for {}", tagset.names(own.categories, " "));
            }
            while let Some(row) = rows.next_if(|row| usize::from(row[0].0) == at) {
                let figures: Vec<_> = row.iter().map(|(.., weight, label)| format!("{label}={}", -weight)).collect();
                let _ = writeln!(text, "{}\t{}", row[0].1, figures.join(" "));
            }
        }
        text
    }
}
