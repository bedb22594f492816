//! The quick ways through the stages against the plain ones, on the built-in pack.

use std::collections::BTreeSet;

use super::options::{Options, Until};
use super::priorities::context::{Choice, label_numbers};
use super::priorities::features::{Candidate, FeatureContext, Needs};
use crate::api::sentence::Sentence;
use crate::api::tagger::{Tagger, embedded};
use crate::base::bits::ones;
use crate::lookup::Lookup;
use crate::lookup::class::Encoder;
use crate::lookup::entry::Setting;
use crate::pack::Pack;
use crate::pack::template::Template;
use crate::pack::weight_table::ScoreAccumulator;
use crate::pack::weights::OWN_LABEL;

/// The sentences of the test cases, as running text.
fn text() -> String {
    let cases = include_str!("../../tests/cases/homographs.jsonl").lines().step_by(4);
    let text = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["text"].as_str().unwrap().to_owned();
    cases.map(text).collect::<Vec<_>>().join(" ")
}

fn each<T>(tagger: &Tagger, options: Options, text: &str, show: impl Fn(Sentence) -> T) -> Vec<T> {
    let (mut worker, mut shown) = (tagger.worker(), Vec::new());
    let mut sentences = worker.tag_with(text, &options);
    while let Some(sentence) = sentences.next_sentence() {
        shown.push(show(sentence));
    }
    assert!(shown.len() > 100);
    shown
}

fn tags(sentence: Sentence) -> Vec<(String, f32)> {
    sentence.words().map(|word| (format!("{word:?}"), word.confidence())).collect()
}

/// Some of the words that the training text had, in sentences.
fn counted_words() -> String {
    let counted = include_str!("../../lexicon/pt/learned-counts.txt").lines().filter(|line| line.starts_with("form"));
    let forms: Vec<_> = counted.filter_map(|line| line.split('\t').nth(1)).step_by(150).collect();
    forms.chunks(6).map(|words| format!(" Ele é {}.", words.join(" "))).collect()
}

/// The built-in pack without its table of classes, as a folder gives it.
fn untabled() -> Pack {
    let mut pack = embedded();
    pack.lexicon.classes = Default::default();
    pack
}

#[test]
fn the_table_of_classes_and_explaining_change_no_tag() {
    let text = text() + &counted_words() + " Gosto d'ouvir música. Veja o nome do(s) pacote(s) já.";
    let plain = each(&Tagger::from_pack(untabled()), Options { explain: true, ..Options::default() }, &text, tags);
    assert_eq!(each(&Tagger::new(), Options::default(), &text, tags), plain);
}

#[test]
fn a_tabled_class_is_what_lookup_gives_in_every_setting() {
    let (pack, mut encoder, mut tabled) = (embedded(), Encoder::default(), 0);
    let (lookup, words) = (Lookup::new(&pack), counted_words() + " e a esta nos pelo rosa Silva vc disse-lhe");
    for form in words.split([' ', '.']).filter(|word| !word.is_empty()).collect::<BTreeSet<_>>() {
        // Each use of accents and capitals, in each place, for a token and for a word.
        for setting in (0..1 << 6).map(Setting::from_code) {
            if let Some(class) = lookup.tabled_class(form, setting) {
                assert_eq!(class, encoder.encode(&lookup.entry(form, setting), &pack.tagset), "{form} {setting:?}");
                tabled += 1;
            }
        }
    }
    assert!(tabled > 2000, "{tabled}");
}

#[test]
fn a_users_tier_compiled_alone_acts_as_one_compiled_with_the_pack() {
    let words = counted_words();
    let entries = words.split([' ', '.']).filter(|word| word.len() > 3).step_by(5).chain(["o", "de"]);
    // No word of the pack has these features together, so their tag is a new one.
    let entries: String = entries.map(|form| format!("{form}\tmine\tNOUN\tGender=Fem|Person=2\n")).collect();
    let rules = "rule mine\ndo {<mine> Person=2} remove[verb]";
    let tagger = Tagger::builder().dictionary_text("mine", entries).rules_text("mine", rules).build().unwrap();
    let mut plain = (*tagger.pack).clone();
    let rules = [crate::pack::source::File { name: "mine", text: rules }];
    plain.grammar = crate::pack::grammar::compile(&plain.sources(), &rules, &plain.tagset).unwrap().0;
    let [quick, plain] =
        [tagger, Tagger::from_pack(plain)].map(|own| each(&own, Options::default(), &(text() + &words), tags));
    assert_eq!(quick, plain);
}

/// Each word's reading, with every template looked up on its own and nothing summed ahead.
fn chosen_plainly(sentence: Sentence) -> Vec<u64> {
    let (pack, entries, cohorts) = (sentence.pack, sentence.entries, &sentence.analysis.cohorts);
    let (mut context, mut sums) = (FeatureContext::default(), ScoreAccumulator::default());
    let mut alive: Vec<_> = cohorts.iter().map(|cohort| cohort.alive).collect();
    context.set(&pack.tagset, entries, cohorts);
    for (choice, at) in Choice::BOTH.into_iter().flat_map(|choice| (0..cohorts.len()).map(move |at| (choice, at))) {
        let (model, record) = (choice.model(&pack.weights), entries.record(cohorts[at].entry));
        let (needs, category) = (Needs::of(model.templates.iter()), record.best(alive[at]).category);
        let mut scores: Vec<_> = ones(choice.candidates(record, alive[at])).map(|candidate| (0, candidate)).collect();
        context.focus(at, &needs);
        for stage in 0..2 {
            for (score, candidate) in &mut scores {
                let reading = record.reading(*candidate);
                let labels =
                    label_numbers(model, &[choice.labels(&pack.tagset, reading.tag), vec![OWN_LABEL]].concat());
                context.consider(Candidate::new(choice, record, *candidate), &needs);
                let counts =
                    |&(at, own): &(usize, &Template)| model.stage(at) == stage && own.categories & category.bit() != 0;
                let keys = model.templates.iter().enumerate().filter(counts);
                sums.start(model.blocks(), &[]);
                for (index, own) in keys {
                    let table = &model.tables[model.table(index)];
                    sums.note(table, [Template::key(own.seed, context.values(own))].into_iter(), None);
                    sums.sum(table);
                }
                *score -= labels.iter().map(|&label| sums.of_label(label.into())).sum::<i32>();
            }
            scores.sort_unstable();
            if scores.len() == 1 || !model.is_doubtful(scores[1].0 - scores[0].0, context.other_verbs(at) == 0) {
                break;
            }
        }
        alive[at] &= choice.kept(record, scores[0].1);
        context.narrow(at, record, alive[at]);
    }
    alive
}

#[test]
fn sums_worked_out_ahead_choose_as_plain_ones() {
    let (tagger, text) = (Tagger::new(), text() + &counted_words());
    let chosen =
        |sentence: Sentence| sentence.analysis.decisions.iter().map(|found| found.readings).collect::<Vec<_>>();
    let plain = each(&tagger, Options { until: Until::Constraints, ..Options::default() }, &text, chosen_plainly);
    assert_eq!(each(&tagger, Options::default(), &text, chosen), plain);
}
