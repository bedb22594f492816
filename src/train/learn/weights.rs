//! Puts the training set's questions to the contextual models: of categories, of readings, and of unmarked sentence ends.

use hashbrown::HashMap;

use super::corpus::{Example, Source, Stretch, TrainingSet, Version};
use super::linear::softmax;
use super::trainer::{Alternative, Lesson, Settings, Trainer};
use crate::base::bits::{lowest, ones};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::pack::grammar::condition::Marks;
use crate::pack::source::{File, Sources};
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pack::weight_table::Block;
use crate::pipeline::priorities::boundaries::{self, END_LABEL};
use crate::pipeline::priorities::context::Choice;
use crate::pipeline::priorities::features::Candidate;

/// The templates of a pack that has none of its own.
const TEMPLATES: [(&str, &str); 3] = [
    ("category-templates.txt", include_str!("../../../priorities/pt/category-templates.txt")),
    ("reading-templates.txt", include_str!("../../../priorities/pt/reading-templates.txt")),
    ("boundary-templates.txt", include_str!("../../../priorities/pt/boundary-templates.txt")),
];

/// The fold on which templates are judged, and which is learned from only after that.
const HELD_OUT: usize = 0;

/// A template is judged only on this many questions or more.
const MIN_JUDGED: f32 = 100.0;

/// For treebanks alone.
const TREEBANKS: Settings = Settings {
    rate: 0.07,
    own_rate: [0.5; 2],
    dropout: 0.15,
    min_uses: 2,
    min_weight: 0.03,
    slack: 3.0,
    joint: 0.5,
    main_share: 1.0,
};
/// With silver text, which has the main treebank's conventions and far fewer of its accidents.
const WITH_SILVER: Settings =
    Settings { rate: 0.05, min_uses: 3, slack: 2.0, joint: 0.8, main_share: 0.3, ..TREEBANKS };
/// Unmarked sentence ends are so few that both stages learn from every question.
const BOUNDARIES: Settings = Settings { rate: 0.055, min_weight: 0.06, slack: 12.5, joint: 1.0, ..TREEBANKS };

const BOUNDARY_EPOCHS: usize = 8;
/// How many times the pack's examples are read in each epoch.
const EXAMPLE_REPEATS: usize = 4;
/// How many times in each of the last epochs the weights are noted, to be averaged.
const SNAPSHOTS: usize = 16;
/// For the rules, removing a right reading that needs its accents restored counts as this many errors: typed text has
/// many more of those than the training text does.
const RESTORED_RISK: f32 = 3.0;

/// How a model is trained.
#[derive(Clone, Copy)]
struct Plan {
    settings: Settings,
    epochs: usize,
    /// How many times the main treebank is read in each epoch.
    repeats: usize,
    /// What a silver word teaches, against a treebank's.
    silver_weight: f32,
    /// A template stays if it lowers the log loss of a question by this much on average.
    min_gain: Option<f32>,
}

const WITHOUT_SILVER: Plan = Plan { settings: TREEBANKS, epochs: 8, repeats: 1, silver_weight: 0.0, min_gain: None };
const CATEGORIES: Plan = Plan {
    settings: Settings { own_rate: [0.2, 0.2], min_weight: 0.155, ..WITH_SILVER },
    epochs: 10,
    repeats: 3,
    silver_weight: 1.0,
    min_gain: Some(0.001),
};
const READINGS: Plan = Plan {
    settings: Settings { own_rate: [0.5, 0.2], min_weight: 0.1, ..WITH_SILVER },
    epochs: 8,
    repeats: 3,
    silver_weight: 0.7,
    min_gain: Some(0.0015),
};

/// For one example: each ambiguous word's index, with each of its categories and the probability that it is right.
pub type Risks = Vec<(u16, Category, f32)>;

/// Writes the three weights files, and returns the risks of each example.
pub fn learn(sources: &mut Sources, set: &TrainingSet, tagset: &Tagset, threads: usize) -> Result<Vec<Risks>> {
    let trainer = |model: usize, settings: Settings| {
        let (name, text) = TEMPLATES[model];
        let own = sources.select("priorities", name).first().copied();
        Trainer::new(&own.unwrap_or(File { name, text }).lines()?, settings)
    };
    let plans = if set.has_silver { [CATEGORIES, READINGS] } else { [WITHOUT_SILVER; 2] };
    let course = |choice: Choice| -> Result<Course> {
        let (model, plan) = (choice as usize, plans[choice as usize]);
        let mut course = Course::new(trainer(model, plan.settings)?, choice, set, tagset);
        course.train(plan, true);
        let inverse_temperature = course.calibration();
        // A treebank alone has no text to spare, and is quick to learn from again.
        if !set.has_silver {
            course = Course::new(trainer(model, plan.settings)?, choice, set, tagset);
            course.train(plan, false);
        }
        course.trainer.inverse_temperature = inverse_temperature;
        Ok(course)
    };
    let first = || -> Result<(String, Vec<Risks>)> {
        let mut course = course(Choice::Category)?;
        Ok((course.trainer.write(tagset), set.examples.iter().map(|example| course.risks(example)).collect()))
    };
    let second = || -> Result<[String; 2]> {
        Ok([course(Choice::Reading)?.trainer.write(tagset), learn_boundaries(trainer(2, BOUNDARIES)?, set, tagset)])
    };
    let (first, second) = if threads > 1 {
        std::thread::scope(|scope| {
            let second = scope.spawn(second);
            (first(), second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    } else {
        (first(), second())
    };
    let ((categories, risks), [readings, ends]) = (first?, second?);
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
        let labelled = if choice == Choice::Category { most_contested(set) } else { u64::MAX };
        let of_tag = |tag: usize| {
            let labels = choice.labels(tagset, TagId(tag as u16)).into_iter();
            labels
                .filter(|_| labelled & tagset.tags[tag].category.bit() != 0)
                .map(|label| trainer.label(label))
                .collect()
        };
        Self { labels: (0..tagset.tags.len()).map(of_tag).collect(), trainer, choice, set, tagset }
    }

    /// If `reserves`, it does not learn from the examples that are reserved for calibration.
    fn train(&mut self, Plan { epochs, repeats, silver_weight, min_gain, .. }: Plan, reserves: bool) {
        let (examples, mut random) = (&self.set.examples, Random::default());
        let is_held_out = |example: &Example| {
            min_gain.is_some() && !matches!(example.origin.source, Source::Other(_)) && example.origin.fold == HELD_OUT
        };
        let mut is_new = vec![true; examples.len()];
        for epoch in 0..epochs {
            // The last two epochs have the held-out fold too, and the result is their average.
            let is_last = epoch + 2 >= epochs;
            if let (Some(least), true) = (min_gain, epoch + 2 == epochs) {
                self.drop_useless(least, examples.iter().filter(|example| is_held_out(example)));
            }
            let times = |example: &Example| match example.origin.source {
                _ if (is_held_out(example) && !is_last) || (reserves && example.origin.is_reserved) => 0,
                Source::Main if is_held_out(example) && example.is_main() => repeats + 1,
                Source::Main if example.is_main() => repeats,
                _ if example.origin.version == Version::Written => EXAMPLE_REPEATS,
                _ => 1,
            };
            let mut order: Vec<_> =
                (0..examples.len()).flat_map(|at| std::iter::repeat_n(at, times(&examples[at]))).collect();
            random.shuffle(&mut order);
            for part in order.chunks(order.len().div_ceil(SNAPSHOTS).max(1)) {
                for &at in part {
                    let weight = if examples[at].origin.is_silver() { silver_weight } else { 1.0 };
                    self.walk(&examples[at], Some((weight, std::mem::take(&mut is_new[at]))), |_| {});
                }
                if is_last {
                    self.trainer.snapshot();
                }
            }
        }
        self.trainer.average();
    }

    /// Leaves each template only the categories for which it is worth its time, on text that is new to the model.
    fn drop_useless<'e>(&mut self, least: f32, examples: impl Iterator<Item = &'e Example>) {
        let (entries, choice, mut gains) = (&self.set.entries, self.choice, HashMap::<_, (f32, f32)>::new());
        for example in examples {
            self.walk(example, None, |(at, candidates, right, trainer)| {
                let category = entries.record(example.cohorts[at].entry).best(candidates).category;
                for (template, gain) in trainer.gains(right).filter(|_| right != 0) {
                    let (sum, count) = gains.entry((template, category)).or_default();
                    (*sum, *count) = (*sum + gain, *count + 1.0);
                }
            });
        }
        let is_useless = |&(sum, count): &(f32, f32)| count >= MIN_JUDGED && sum < least * count;
        let known = self.tagset.categories.len();
        self.trainer.restrict(|at, template, category, is_first| {
            let is_free = is_first && template.lone_word(choice == Choice::Reading).is_some();
            !is_free && (category.index() >= known || gains.get(&(at, category)).is_some_and(is_useless))
        });
    }

    /// The factor on scores under which the answers of the reserved examples are likeliest.
    fn calibration(&mut self) -> f32 {
        let mut questions = Vec::new();
        for example in self.set.examples.iter().filter(|example| example.origin.is_reserved && example.is_main()) {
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
        best.map_or(1.0, |best| best.1)
    }

    /// The model sees the risk in a context where the labels happen to have no exception, so it has half the say.
    fn risks(&mut self, example: &Example) -> Risks {
        let (mut risks, entries, factor) = (Risks::new(), &self.set.entries, self.trainer.inverse_temperature);
        if !matches!(example.origin.source, Source::Other(_)) {
            self.walk(example, None, |(at, candidates, _, trainer)| {
                let (mut probabilities, answer) = (trainer.scores.clone(), &example.answers[at]);
                softmax(&mut probabilities, factor);
                risks.extend(ones(candidates).zip(probabilities).map(|(reading, probability)| {
                    let has = |readings: u64| f32::from(readings >> reading & 1 == 1);
                    let labelled = has(answer.class) * (1.0 - answer.doubt) + has(answer.runner_up) * answer.doubt;
                    let own = entries.record(example.cohorts[at].entry).reading(reading);
                    let is_unlabelled = example.origin.version == Version::Written && answer.class == 0;
                    let risk = if is_unlabelled { probability } else { 0.5 * labelled + 0.5 * probability };
                    (at as u16, own.category, if own.has(Marks::RESTORED) { RESTORED_RISK * risk } else { risk })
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
            cohort.alive &= entries.record(cohort.entry).best(right.unwrap_or(cohort.alive)).same_category();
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
            alternatives.extend(ones(candidates).map(|at| Alternative {
                labels: &self.labels[record.reading(at).tag.index()],
                candidate: Some(Candidate::new(choice, record, at)),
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
                    source: example.origin.source,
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

/// The categories that get weights as labels: those that most often have a rival, and no more than the tagger adds in
/// one step. The few others are weighed only by the features that look at the candidate.
fn most_contested(set: &TrainingSet) -> u64 {
    let mut counts: Vec<_> = (0..Category::LIMIT as u8).map(|category| (0u32, Category(category))).collect();
    for (cohort, answer) in set.examples.iter().flat_map(|example| example.cohorts.iter().zip(&example.answers)) {
        let (record, right) = (set.entries.record(cohort.entry), cohort.alive & answer.class);
        if right != 0 && right != cohort.alive {
            counts[record.best(right).category.index()].0 += 1;
        }
    }
    counts.sort_by_key(|found| std::cmp::Reverse(found.0));
    // One label is that of the candidate's own features.
    counts[..Block::LABELS - 1].iter().map(|found| found.1.bit()).sum()
}

/// The weights file for sentence ends that no full stop marks.
fn learn_boundaries(mut trainer: Trainer, set: &TrainingSet, tagset: &Tagset) -> String {
    let label = [trainer.label(END_LABEL)];
    let alternatives = [&[][..], &label].map(|labels| Alternative { labels, candidate: None });
    let (mut order, mut random): (Vec<&Stretch>, _) = (set.stretches.iter().collect(), Random::default());
    for epoch in 0..BOUNDARY_EPOCHS {
        random.shuffle(&mut order);
        for stretch in &order {
            trainer.context.set(tagset, &set.entries, &stretch.cohorts);
            trainer.context.set_opening(stretch.opens_paragraph);
            let candidates = boundaries::candidates(&set.entries, &stretch.text, &stretch.cohorts);
            for at in candidates.take_while(|&at| at <= stretch.end) {
                let right = [(1 << u32::from(at == stretch.end), 1.0), (0, 0.0)];
                let lesson = Lesson { source: stretch.source, weight: 1.0, is_new: epoch == 0, right };
                trainer.ask(at, &alternatives, Some(lesson));
            }
        }
        if 2 * epoch >= BOUNDARY_EPOCHS {
            trainer.snapshot();
        }
    }
    trainer.average();
    trainer.write(tagset)
}
