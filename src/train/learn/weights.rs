//! Puts the training set's questions to the contextual models: of categories, of readings, and of unmarked sentence ends.

use hashbrown::HashMap;

use super::corpus::{Example, Source, Stretch, TrainingSet};
use super::linear::softmax;
use super::trainer::{Alternative, Lesson, Settings, Trainer};
use crate::base::bits::{lowest, ones};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::pack::source::{File, Sources};
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pipeline::priorities::boundaries::{self, END_LABEL};
use crate::pipeline::priorities::context::Choice;

/// The templates of a pack that has none of its own.
const TEMPLATES: [(&str, &str); 3] = [
    ("category-templates.txt", include_str!("../../../priorities/pt/category-templates.txt")),
    ("reading-templates.txt", include_str!("../../../priorities/pt/reading-templates.txt")),
    ("boundary-templates.txt", include_str!("../../../priorities/pt/boundary-templates.txt")),
];

/// The fold on which templates are judged and confidences calibrated, and which is learned from only after that.
const HELD_OUT: usize = 0;

/// A template is judged only on this many questions or more.
const MIN_JUDGED: f32 = 100.0;

/// For treebanks alone, and for sentence ends, which only treebanks teach.
const SMALL: Settings =
    Settings { rate: 0.055, own_rate: [0.5; 2], dropout: 0.15, min_uses: 2, min_weight: 0.06, slack: 3.0, joint: 0.5 };
/// With silver text.
const LARGE: Settings =
    Settings { rate: 0.04, own_rate: [0.5, 0.2], dropout: 0.2, min_uses: 3, min_weight: 0.05, slack: 2.0, joint: 0.8 };

/// How many passes there are, and how many times the main treebank is read in each.
const SMALL_PASSES: (usize, usize) = (5, 1);
const LARGE_PASSES: (usize, usize) = (4, 3);

/// What a silver word teaches, against a treebank's.
const SILVER_WEIGHT: f32 = 0.7;

/// A template stays if it lowers the log loss of a question by this much on average.
const MIN_CATEGORY_GAIN: f32 = 0.0007;
const MIN_READING_GAIN: f32 = 0.0015;

/// For one example: each ambiguous word's index, with each of its categories and the probability that it is right.
pub type Risks = Vec<(u16, Category, f32)>;

/// Writes the three weights files, and returns the risks of each example.
pub fn learn(sources: &mut Sources, set: &TrainingSet, tagset: &Tagset, threads: usize) -> Result<Vec<Risks>> {
    let trainer = |model: usize, settings: Settings| {
        let (name, text) = TEMPLATES[model];
        let own = sources.select("priorities", name).first().copied();
        Trainer::new(&own.unwrap_or(File { name, text }).lines()?, settings)
    };
    let settings = if set.has_silver { LARGE } else { SMALL };
    let (categories, readings, ends) = (trainer(0, settings)?, trainer(1, settings)?, trainer(2, SMALL)?);
    let first = || {
        let mut course = Course::new(categories, Choice::Category, set, tagset);
        (course.train(), set.examples.iter().map(|example| course.risks(example)).collect())
    };
    let second = || [Course::new(readings, Choice::Reading, set, tagset).train(), learn_boundaries(ends, set, tagset)];
    let ((categories, risks), [readings, ends]) = if threads > 1 {
        std::thread::scope(|scope| {
            let second = scope.spawn(second);
            (first(), second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    } else {
        (first(), second())
    };
    sources.insert("priorities", "learned-category-weights.txt", categories);
    sources.insert("priorities", "learned-reading-weights.txt", readings);
    sources.insert("priorities", "learned-boundary-weights.txt", ends);
    Ok(risks)
}

/// The training of the model for one choice.
struct Course<'a> {
    trainer: Trainer,
    choice: Choice,
    set: &'a TrainingSet,
    tagset: &'a Tagset,
    /// By tag: the numbers of its labels.
    labels: Vec<Vec<u16>>,
}

/// A question that was asked: its word, its candidates, the right ones by rank, and who answered it.
type Asked<'a> = (usize, u64, u64, &'a Trainer);

impl<'a> Course<'a> {
    fn new(mut trainer: Trainer, choice: Choice, set: &'a TrainingSet, tagset: &'a Tagset) -> Self {
        let of_tag =
            |tag| choice.labels(tagset, TagId(tag as u16)).into_iter().map(|label| trainer.label(label)).collect();
        Self { labels: (0..tagset.tags.len()).map(of_tag).collect(), trainer, choice, set, tagset }
    }

    /// Returns the weights file.
    fn train(&mut self) -> String {
        let (epochs, repeats) = if self.set.has_silver { LARGE_PASSES } else { SMALL_PASSES };
        let (examples, mut random) = (&self.set.examples, Random::default());
        let is_held_out = |example: &Example| !matches!(example.source, Source::Other(_)) && example.fold == HELD_OUT;
        let mut is_new = vec![true; examples.len()];
        for epoch in 0..epochs {
            let is_last = epoch + 1 == epochs;
            if is_last {
                if self.set.has_silver {
                    self.drop_useless(examples.iter().filter(|example| is_held_out(example)));
                }
                self.calibrate(examples.iter().filter(|example| is_held_out(example) && example.is_main()));
            }
            let times = |example: &Example| match example.source {
                _ if is_held_out(example) && !is_last => 0,
                Source::Main if is_held_out(example) => repeats + 2,
                Source::Main if example.is_main() => repeats,
                _ => 1,
            };
            let mut order: Vec<_> =
                (0..examples.len()).flat_map(|at| std::iter::repeat_n(at, times(&examples[at]))).collect();
            random.shuffle(&mut order);
            for at in order {
                let weight = if examples[at].source == Source::Silver { SILVER_WEIGHT } else { 1.0 };
                self.walk(&examples[at], Some((weight, std::mem::take(&mut is_new[at]))), |_| {});
            }
        }
        self.trainer.write(self.tagset)
    }

    /// Leaves each template only the categories for which it is worth its time, on text that is new to the model.
    fn drop_useless<'e>(&mut self, examples: impl Iterator<Item = &'e Example>) {
        let (entries, choice, mut gains) = (&self.set.entries, self.choice, HashMap::<_, (f32, f32)>::new());
        for example in examples {
            self.walk(example, None, |(at, candidates, right, trainer)| {
                let category = entries.record(example.cohorts[at].entry).best(candidates).category();
                for (template, gain) in trainer.gains(right).filter(|_| right != 0) {
                    let (sum, count) = gains.entry((template, category)).or_default();
                    (*sum, *count) = (*sum + gain, *count + 1.0);
                }
            });
        }
        let least = if choice == Choice::Category { MIN_CATEGORY_GAIN } else { MIN_READING_GAIN };
        let is_useless = |&(sum, count): &(f32, f32)| count >= MIN_JUDGED && sum < least * count;
        let known = self.tagset.categories.len();
        self.trainer.restrict(|at, template, category, is_first| {
            let is_free = is_first && template.lone_word(choice == Choice::Reading).is_some();
            !is_free && (category.index() >= known || gains.get(&(at, category)).is_some_and(is_useless))
        });
    }

    /// Finds the factor on scores under which the answers of treebank text that is new to the model are likeliest.
    fn calibrate<'e>(&mut self, examples: impl Iterator<Item = &'e Example>) {
        let mut questions = Vec::new();
        for example in examples {
            self.walk(example, None, |(.., right, trainer)| {
                questions.extend((right != 0).then(|| (right, trainer.scores.clone())))
            });
        }
        let loss = |inverse_temperature: f32| {
            let loss = |(right, scores): &(u64, Vec<f32>)| {
                let mut probabilities = scores.clone();
                softmax(&mut probabilities, inverse_temperature);
                -libm::log(f64::from(ones(*right).map(|at| probabilities[at]).sum::<f32>()).max(1e-9))
            };
            questions.iter().map(loss).sum::<f64>()
        };
        // A few questions may all be answered well, which says little.
        let tried = (20..=60).map(|step| step as f32 / 40.0).filter(|_| questions.len() >= 100);
        let best = tried.map(|factor| (loss(factor), factor)).min_by(|a, b| a.0.total_cmp(&b.0));
        self.trainer.inverse_temperature = best.map_or(1.0, |best| best.1);
    }

    /// The model sees the risk in a context where the labels happen to have no exception, so it has half the say.
    fn risks(&mut self, example: &Example) -> Risks {
        let (mut risks, entries, factor) = (Risks::new(), &self.set.entries, self.trainer.inverse_temperature);
        if !matches!(example.source, Source::Other(_)) {
            self.walk(example, None, |(at, candidates, _, trainer)| {
                let (mut probabilities, answer) = (trainer.scores.clone(), &example.answers[at]);
                softmax(&mut probabilities, factor);
                risks.extend(ones(candidates).zip(probabilities).map(|(reading, probability)| {
                    let has = |readings: u64| f32::from(readings >> reading & 1 == 1);
                    let labelled = has(answer.class) * (1.0 - answer.doubt) + has(answer.runner_up) * answer.doubt;
                    let category = entries.record(example.cohorts[at].entry).best(1 << reading).category();
                    (at as u16, category, 0.5 * labelled + 0.5 * probability)
                }));
            });
        }
        risks
    }

    /// Goes through a sentence as the tagger does. It learns if it is given a weight, and whether the sentence is new.
    fn walk(&mut self, example: &Example, learns: Option<(f32, bool)>, mut observe: impl FnMut(Asked)) {
        let (trainer, choice, tagset, entries) = (&mut self.trainer, self.choice, self.tagset, &self.set.entries);
        let mut cohorts = example.cohorts.clone();
        // The reading is chosen after the category, which is taken to be right.
        for (cohort, answer) in cohorts.iter_mut().zip(&example.answers).filter(|_| choice == Choice::Reading) {
            let right = Some(cohort.alive & answer.class).filter(|&right| right != 0);
            cohort.alive &= entries.record(cohort.entry).best(right.unwrap_or(cohort.alive)).fellows();
        }
        trainer.context.set(tagset, entries, &cohorts);
        let mut alternatives = Vec::new();
        for (at, (cohort, answer)) in
            cohorts.iter().zip(&example.answers).enumerate().filter(|found| found.1.0.is_ambiguous())
        {
            let record = entries.record(cohort.entry);
            let candidates = choice.candidates(record, cohort.alive);
            if candidates.is_power_of_two() {
                continue;
            }
            alternatives.clear();
            alternatives.extend(ones(candidates).map(|at| record.best(1 << at)).map(|reading| Alternative {
                labels: &self.labels[reading.tag().index()],
                candidate: Some((choice, reading)),
            }));
            let ranks = |readings: u64| {
                ones(candidates).enumerate().fold(0, |set, (rank, at)| set | (readings >> at & 1) << rank)
            };
            let (right, runner_up) = match choice {
                Choice::Category => (ranks(answer.class), ranks(answer.runner_up)),
                Choice::Reading => (ranks(answer.reading), 0),
            };
            let doubt = if runner_up == 0 { 0.0 } else { answer.doubt };
            let lesson =
                learns.filter(|_| right != 0 && right != lowest(alternatives.len())).map(|(weight, is_new)| Lesson {
                    source: example.source,
                    weight,
                    is_new,
                    right: [(right, 1.0 - doubt), (runner_up, doubt)],
                });
            let winner = trainer.ask(at, &alternatives, lesson);
            observe((at, candidates, right, trainer));
            trainer.context.narrow(
                at,
                record,
                cohort.alive & choice.kept(record, ones(candidates).nth(winner).unwrap_or(0)),
            );
        }
    }
}

/// The weights file for sentence ends that no full stop marks.
fn learn_boundaries(mut trainer: Trainer, set: &TrainingSet, tagset: &Tagset) -> String {
    let label = [trainer.label(END_LABEL)];
    let alternatives = [&[][..], &label].map(|labels| Alternative { labels, candidate: None });
    let (mut order, mut random): (Vec<&Stretch>, _) = (set.stretches.iter().collect(), Random::default());
    for epoch in 0..SMALL_PASSES.0 {
        random.shuffle(&mut order);
        for stretch in &order {
            trainer.context.set(tagset, &set.entries, &stretch.cohorts);
            trainer.context.set_opening(stretch.opens_paragraph);
            for at in (1..=stretch.end).filter(|&at| boundaries::is_candidate(&set.entries, &stretch.cohorts, at)) {
                let right = [(1 << u32::from(at == stretch.end), 1.0), (0, 0.0)];
                let lesson = Lesson { source: stretch.source, weight: 1.0, is_new: epoch == 0, right };
                trainer.ask(at, &alternatives, Some(lesson));
            }
        }
    }
    trainer.write(tagset)
}
