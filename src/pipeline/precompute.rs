//! The image of a worker's caches that the build script makes, so that no worker has to work out the likeliest words:
//! their records, their states in the loop, and their sums of weights. It changes no result.

// Only the build script makes an image.
#![allow(dead_code)]

use std::sync::Arc;

use hashbrown::HashMap;

use super::analysis::{Analysis, Piece, look_up};
use super::disamb::Scope;
use super::lookup::Lookup;
use super::lookup::cache::Entries;
use super::lookup::entry::{Accents, Reading, Setting};
use super::options::{Options, Until};
use crate::base::random::Random;
use crate::base::text;
use crate::pack::Pack;
use crate::pack::grammar::condition::Marks;
use crate::pack::source::Sources;
use crate::pack::tagset::Category;

/// How many forms are precomputed. Each takes about 300 bytes of the binary.
const FORMS: usize = 200_000;
/// How many words of made-up text the loop is run on, to meet the states that removals lead to.
const REHEARSED: usize = 1_500_000;
/// Roughly how often a word opens a sentence, and how often its sentence has no accent.
const INITIAL: f32 = 0.04;
const UNACCENTED: f32 = 0.1;

/// The image for a pack, in this machine's byte order. It is made from one in `sample` of the counted words.
pub fn image(pack: &Arc<Pack>, sources: &Sources, sample: usize) -> Vec<u8> {
    let (lookup, mut analysis) = (Lookup::new(pack), Analysis::new(Entries::of_pack(pack.clone()), &[]));
    let (forms, mut wanted) = (expected(&lookup, sources, sample), Vec::new());
    for (form, count) in &forms {
        for (form, initial, count) in [(form.clone(), false, *count), (text::capitalise(form), true, count * INITIAL)] {
            wanted.extend(form.is_ascii().then(|| (count * UNACCENTED, form.clone(), initial, Accents::Absent)));
            wanted.push((count, form, initial, Accents::Present));
        }
    }
    // The commonest come first, and so share their pages of memory.
    wanted.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (_, form, initial, accents) in wanted.into_iter().take(FORMS / sample) {
        analysis.entries.get(&lookup, &form, Setting { accents, initial, ..Setting::default() });
    }
    complete(&mut analysis, pack, 0);
    let done = analysis.entries.len();
    rehearse(&mut analysis, pack, &forms, REHEARSED / sample);
    complete(&mut analysis, pack, done);
    let mut image = Vec::new();
    analysis.sections().for_each(|section| section.save(&mut image));
    image
}

/// Has the later stages work out all that they keep for each entry from `first` on.
fn complete(analysis: &mut Analysis, pack: &Pack, first: usize) {
    for &entry in &analysis.entries.ids()[first..] {
        analysis.disamb.precompute(pack, &analysis.entries, entry);
        analysis.priorities.precompute(pack, &analysis.entries, entry);
    }
}

/// How many times a text like the training text would have each form: those it had, and the other forms of its lemmas.
fn expected(lookup: &Lookup, sources: &Sources, sample: usize) -> Vec<(String, f32)> {
    let (lexicon, mut forms) = (lookup.lexicon, HashMap::<String, f32>::new());
    for line in sources.lines("lexicon", "counts.txt").unwrap_or_default().into_iter().step_by(sample) {
        match line.text.split('\t').collect::<Vec<_>>()[..] {
            // A word seen once is less likely to come again than its count says.
            ["form", form, _] => {
                *forms.entry_ref(form).or_default() +=
                    lexicon.counts.form(form).map(|row| row.1 as f32).sum::<f32>() - 0.7;
            }
            ["lemma", lemma, _] => {
                for word in lexicon.written.forms(lemma).chain(lexicon.learned.forms(lemma)) {
                    let reading = Reading {
                        category: lookup.tagset.tag(word.tag).category,
                        ..Reading::new(word, Marks::empty())
                    };
                    *forms.entry_ref(&reading.spelling).or_default() += lookup.expectation(&reading).min(2.0) / 2.0;
                }
            }
            _ => {}
        }
    }
    // Numbers are counted by their shape alone.
    forms.extend((0..2100).step_by(sample).map(|number| (number.to_string(), 2000.0 / (number % 1900 + 10) as f32)));
    let mut forms: Vec<_> = forms.into_iter().collect();
    forms.sort_by(|a, b| a.0.cmp(&b.0));
    forms
}

/// Runs the loop on chains of words that are drawn by the pack's counts and pair probabilities.
fn rehearse(analysis: &mut Analysis, pack: &Pack, forms: &[(String, f32)], words: usize) {
    let mut by_category: Vec<Vec<(&str, f64)>> = vec![Vec::new(); Category::LIMIT];
    for (form, _) in forms {
        // Rare words have the states of commoner ones.
        for (category, count) in pack.lexicon.counts.form(form).filter(|row| row.1 > 2) {
            let list = &mut by_category[category.index()];
            list.push((form, list.last().map_or(0.0, |last| last.1) + f64::from(count)));
        }
    }
    let (mut random, lookup) = (Random::default(), Lookup::new(pack));
    let options = Options { until: Until::Constraints, ..Options::default() };
    for _ in 0..words / 20 {
        let (mut category, mut sentence) = (Category::START, Vec::new());
        while category != Category::END && sentence.len() < 60 {
            let (mut left, previous) = (random.fraction(), category);
            let is_drawn = |&next: &Category| {
                left -= pack.pairs.next(previous, next);
                left < 0.0
            };
            category = pack.tagset.all().find(is_drawn).unwrap_or(Category::END);
            let list = &by_category[category.index()];
            let drawn = f64::from(random.fraction()) * list.last().map_or(0.0, |last| last.1);
            let form = list.get(list.partition_point(|form| form.1 < drawn)).map(|form| form.0);
            sentence
                .extend(form.map(|form| if sentence.is_empty() { text::capitalise(form) } else { form.to_owned() }));
        }
        let pieces = sentence.iter().map(|form| Piece::token(form, 0, form.len()));
        look_up(&lookup, &mut analysis.entries, pieces, false, &mut analysis.cohorts);
        analysis.settle(pack, &options, Scope::ALL);
    }
}
