//! Takes a choice of the contextual weights apart: which features, and so which words, put the winner before a rival.

use super::Weight;
use super::context::{Models, label_numbers};
use super::features::{Candidate, FeatureContext, Needs};
use crate::pack::tagset::Category;
use crate::pack::template::{Attribute, Place, Template};
use crate::pack::weight_table::ScoreAccumulator;
use crate::pack::weights::{OWN_LABEL, UNIT};
use crate::pipeline::priorities::Decision;
use crate::pipeline::store::Record;

/// How many weights an explanation names for each choice.
const HEAVIEST: usize = 5;

/// What some features look at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The word being decided, and nothing else.
    Itself,
    /// Another word, with the readings that it had at the time.
    Word {
        index: usize,
        readings: u64,
    },
    Start,
    End,
    /// A place, such as that of the nearest verb, at which there is no word.
    Missing(Place),
    /// Whether the sentence has another finite verb.
    Verbs(bool),
}

/// The part of a winner's lead that comes from one source.
#[derive(Clone, Debug)]
pub struct Influence {
    pub source: Source,
    /// In log-odds. It is negative if it favoured the rival.
    pub lead: f32,
    /// What the feature that gave the most read there, and how much it gave.
    pub attributes: Vec<Attribute>,
    most: f32,
}

/// A question that the weights have just answered.
pub struct Answered<'a> {
    pub models: Models<'a>,
    pub at: usize,
    pub record: Record<'a>,
    /// The word's likeliest category, and the last stage that ran. They say which templates counted.
    pub category: Category,
    pub last_stage: usize,
    pub winner: usize,
}

impl<'a> Answered<'a> {
    /// Each template that counted, with how far it put the winner before `rival`, which is a reading of the word.
    pub fn leads(&self, context: &mut FeatureContext, rival: usize) -> Vec<(&'a Template, i32)> {
        let Models { choice, model, tagset, .. } = self.models;
        let (needs, mut sums) = (&Needs::of(model.templates.iter()), ScoreAccumulator::default());
        let counts = |&(index, template): &(usize, &Template)| {
            model.stage(index) <= self.last_stage && template.categories & self.category.bit() != 0
        };
        let counted: Vec<_> = model.templates.iter().enumerate().filter(counts).collect();
        let mut leads: Vec<_> = counted.iter().map(|&(_, template)| (template, 0)).collect();
        context.focus(self.at, needs);
        // The winner goes last, so that it stays in the window.
        for (reading, sign) in [(rival, -1), (self.winner, 1)] {
            let labels = [choice.labels(tagset, self.record.reading(reading).tag), vec![OWN_LABEL]].concat();
            let labels = label_numbers(model, &labels);
            context.consider(Candidate::new(choice, self.record, reading), needs);
            for (&(index, template), (_, lead)) in counted.iter().zip(&mut leads) {
                let table = &model.tables[model.table(index)];
                sums.start(model.blocks(), &[]);
                sums.note(table, [Template::key(template.seed, context.values(template))].into_iter(), None);
                sums.sum(table);
                *lead += sign * labels.iter().map(|&label| sums.of_label(label.into())).sum::<i32>();
            }
        }
        leads
    }

    /// Groups [`Self::leads`] by what they look at, the strongest first. A feature that looks at several other words
    /// shares its lead equally among them, so the groups add up to the whole lead.
    pub fn influences(
        &self,
        context: &FeatureContext,
        decisions: &[Decision],
        leads: &[(&Template, i32)],
    ) -> Vec<Influence> {
        let mut influences: Vec<Influence> = Vec::new();
        for &(template, lead) in leads.iter().filter(|found| found.1 != 0) {
            let slots: Vec<_> = template.slots.iter().map(|&slot| self.source(context, decisions, slot)).collect();
            let mut sources = Vec::new();
            for &source in slots.iter().filter(|&&source| source != Source::Itself) {
                sources.extend((!sources.contains(&source)).then_some(source));
            }
            sources.extend(sources.is_empty().then_some(Source::Itself));
            let share = lead as f32 / UNIT / sources.len() as f32;
            for source in sources {
                let known = influences.iter().position(|known| known.source == source).unwrap_or(influences.len());
                if known == influences.len() {
                    influences.push(Influence { source, lead: 0.0, attributes: Vec::new(), most: 0.0 });
                }
                let influence = &mut influences[known];
                influence.lead += share;
                if share > influence.most {
                    let own = template.slots.iter().zip(&slots).filter(|found| *found.1 == source);
                    (influence.attributes, influence.most) = (own.map(|(slot, _)| slot.0).collect(), share);
                }
            }
        }
        influences.sort_by(|a, b| b.lead.total_cmp(&a.lead));
        influences
    }

    fn source(&self, context: &FeatureContext, decisions: &[Decision], slot: (Attribute, Place)) -> Source {
        use Place::*;
        match (slot, context.word_at(self.at, slot.1)) {
            ((Attribute::Verbs, _), _) => Source::Verbs(context.other_verbs(self.at) > 0),
            (_, Some(index)) if index == self.at => Source::Itself,
            (_, Some(index)) => Source::Word { index, readings: decisions[index].readings },
            ((_, Left3 | Left2 | Left1 | Previous), None) => Source::Start,
            ((_, Right1 | Right2 | Right3 | Next), None) => Source::End,
            ((_, place @ (PreviousVerb | NextVerb | PreviousFinite | NextFinite | PreviousNoun)), None) => {
                Source::Missing(place)
            }
            // Most words have none at the other places, so such a weight says what the word is when nothing is special.
            _ => Source::Itself,
        }
    }
}

/// The features among [`Answered::leads`] that did most for the winner, which must still be in the window.
pub fn heaviest(context: &FeatureContext, leads: &[(&Template, i32)]) -> Vec<Weight> {
    let mut leads: Vec<_> = leads.iter().filter(|found| found.1 > 0).collect();
    leads.sort_by_key(|found| std::cmp::Reverse(found.1));
    let described = leads.into_iter().take(HEAVIEST).map(|&(template, lead)| {
        let slots = template.slots.iter().zip(context.values(template));
        let slots = slots
            .map(|((what, place), value)| format!("{}@{}={}", what.name(), place.name(), context.values.name(value)));
        Weight { feature: slots.collect::<Vec<_>>().join(" "), weight: lead as f32 / UNIT }
    });
    described.collect()
}
