//! Puts the corpus's questions to the contextual models: of categories, of readings, and of unmarked sentence ends.

use hashbrown::HashMap;

use super::corpus::{Corpus, Example};

use super::lesson::Lesson;
use super::linear::{Candidate, Question};
use super::spirit::Risks;
use crate::base::bits::ones;
use crate::base::error::Result;
use crate::pack::tagset::Tagset;
use crate::pack::template::Place;
use crate::pipeline::priorities::boundaries::{self, END_LABEL};
use crate::pipeline::priorities::context::Choice;

/// The indexes of a question's example and word, and its candidates.
type Origin = (usize, usize, u64);

/// By example and word: the candidate to take as chosen, in place of the right one.
type History = HashMap<(usize, usize), usize>;

/// The weights file for categories, and for each example how likely each category of each word is.
pub fn categories(corpus: &Corpus, tagset: &Tagset) -> Result<(String, Vec<Risks>)> {
    let lesson_after = |history: &History| {
        let mut lesson = Lesson::new(include_str!("category-templates.txt"))?;
        let origins: Vec<_> = (0..corpus.examples.len())
            .flat_map(|index| ask(&mut lesson, Choice::Category, corpus, index, history, tagset))
            .collect();
        Ok((lesson, origins))
    };
    // The tagger's earlier choices are not always right, so the final lesson follows those of a first one.
    let (first, origins) = lesson_after(&History::new())?;
    let choice = |((index, word, candidates), scores): (Origin, Vec<f32>)| {
        let best = ones(candidates).zip(scores).max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(((index, word), best.0))
    };
    let history = origins.into_iter().zip(first.cross_scores()).filter_map(choice).collect();
    drop(first);
    let (lesson, origins) = lesson_after(&history)?;
    let taught = lesson.learn();
    let mut risks: Vec<Risks> = corpus.examples.iter().map(|example| vec![Vec::new(); example.cohorts.len()]).collect();
    for (((index, word, candidates), probabilities), question) in
        origins.into_iter().zip(taught.probabilities).zip(&lesson.data.questions)
    {
        let example = &corpus.examples[index];
        // The ranker sees the risk in a context where the treebank happens to have no exception. The other treebanks'
        // answers follow other conventions, so there it has the whole say.
        let trust = if example.source == 0 { 0.5 } else { 0.0 };
        let blend = |(candidate, probability): (&Candidate, f32)| {
            trust * f32::from(candidate.is_right) + (1.0 - trust) * probability
        };
        let categories = ones(candidates).map(|at| corpus.entries[example.cohorts[word].entry].readings[at].category);
        risks[index][word] = categories.zip(question.candidates.iter().zip(probabilities).map(blend)).collect();
    }
    Ok((taught.file, risks))
}

/// The weights file for readings.
pub fn readings(corpus: &Corpus, tagset: &Tagset) -> Result<String> {
    let mut lesson = Lesson::new(include_str!("reading-templates.txt"))?;
    for index in 0..corpus.examples.len() {
        ask(&mut lesson, Choice::Reading, corpus, index, &History::new(), tagset);
    }
    Ok(lesson.learn().file)
}

/// Goes through a sentence as the tagger does, but makes each choice right.
fn ask<'a>(
    lesson: &mut Lesson<'a>,
    asked: Choice,
    corpus: &Corpus,
    index: usize,
    history: &History,
    tagset: &'a Tagset,
) -> Vec<Origin> {
    let example: &Example = &corpus.examples[index];
    lesson.scene.set(tagset, &corpus.entries, &example.cohorts);

    let mut origins = Vec::new();
    for choice in Choice::BOTH.into_iter().take(asked as usize + 1) {
        for (at, (cohort, answer)) in example.cohorts.iter().zip(&example.answers).enumerate() {
            let entry = &corpus.entries[cohort.entry];
            let candidates = lesson.scene.candidates(choice, at);
            let right = candidates & if choice == Choice::Category { answer.class } else { answer.reading };
            if choice == asked && !candidates.is_power_of_two() {
                lesson.scene.focus(at, Place::ALL);
                let features = lesson.draw((choice, 0), false);
                let candidate = |at: usize| Candidate {
                    labels: choice
                        .labels(tagset, entry.readings[at].tag)
                        .into_iter()
                        .map(|label| lesson.label(label))
                        .collect(),
                    own: lesson.draw((choice, at), true),
                    is_right: right >> at & 1 == 1,
                };
                let (source, is_main, fold) = (example.source, example.is_main(), example.fold);
                let question =
                    Question { source, is_main, fold, features, candidates: ones(candidates).map(candidate).collect() };
                lesson.data.questions.push(question);
                origins.push((index, at, candidates));
            }
            let best = (if right == 0 { candidates } else { right }).trailing_zeros() as usize;
            lesson.scene.choose(tagset, at, (choice, history.get(&(index, at)).copied().unwrap_or(best)));
        }
    }
    origins
}

/// The weights file for sentence ends that no full stop marks.
pub fn boundaries(corpus: &Corpus, tagset: &Tagset) -> Result<String> {
    let mut lesson = Lesson::new(include_str!("boundary-templates.txt"))?;
    let label = lesson.label(END_LABEL);
    for stretch in &corpus.stretches {
        lesson.scene.set(tagset, &corpus.entries, &stretch.cohorts);
        lesson.scene.set_opening(stretch.opens_paragraph);
        for at in 1..=stretch.end {
            if !boundaries::is_candidate(&corpus.entries, &stretch.cohorts, at) {
                continue;
            }
            lesson.scene.focus(at, Place::ALL);
            let features = lesson.draw((Choice::Category, 0), false);
            let candidate = |ends: bool| Candidate {
                labels: ends.then_some(label).into_iter().collect(),
                own: 0..0,
                is_right: ends == (at == stretch.end),
            };
            let candidates = vec![candidate(false), candidate(true)];
            lesson.data.questions.push(Question {
                source: stretch.source,
                is_main: stretch.source == 0,
                fold: stretch.fold,
                features,
                candidates,
            });
        }
    }
    Ok(lesson.learn().file)
}
