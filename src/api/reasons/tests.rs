use std::collections::BTreeSet;

use super::weights::strongest;
use crate::api::tagger::{Tagger, embedded};
use crate::api::testing::{sources, tagger};
use crate::base::bits::ones;
use crate::pack::grammar::rule::{Explanation, Tier};
use crate::pack::wording::Wording;
use crate::pipeline::cohort::Grounds;
use crate::pipeline::options::{Language, Options};
use crate::pipeline::priorities::evidence::Source;

const PROSE: &str = include_str!("../../../tests/cases/prose.txt");

/// The reason for the first removal from the word `at`, and its context.
fn reason(tagger: &Tagger, text: &str, at: usize, explain_in: Language) -> (String, Vec<usize>) {
    let document = tagger.tag_with(text, &Options { explain: true, explain_in, ..Options::default() });
    let removed = &document.sentences[0].words[at].removed.as_ref().unwrap()[0];
    (removed.why.clone(), removed.context.clone())
}

/// In the made-up language, "wa" is a noun, "we" a verb, "wf" a preposition, and "wae" a noun or a verb.
fn weighing(weights: &str) -> Tagger {
    tagger(&sources(&[("priorities", "category-weights.txt", weights)]))
}

#[test]
fn the_strongest_words_are_named_in_order_and_those_against_are_not() {
    let tagger = weighing(
        "template cat@-1\nD\tA=100\ntemplate word@0 cat@-1\nwae\tD\tA=20\ntemplate cat@+1\nC\tA=150\n\
         template word@-2\nwa\tC=60\ntemplate word@+2\nwf\tA=10\n",
    );
    let why =
        "“wae” is a noun here, not a verb, mainly because a verb (“we”) follows and a preposition (“wf”) precedes.";
    assert_eq!(reason(&tagger, "wa wf wae we wf", 2, Language::English), (why.into(), vec![1, 3]));
    let why = "Aqui, “wae” é um substantivo, e não um verbo, sobretudo porque antes vem uma preposição (“wf”). \
               A diferença é pequena.";
    assert_eq!(reason(&tagger, "wa wf wae", 2, Language::Portuguese), (why.into(), vec![1]));
}

#[test]
fn a_word_that_wins_on_its_own_is_said_to() {
    let tagger = weighing("template word@0\nwae\tC=300\ntemplate cat@-1\nD\tA=100\n");
    let (why, context) = reason(&tagger, "wf wae", 1, Language::English);
    assert!(
        why.starts_with("“wae” is a verb here, not a noun: ") && why.ends_with("nothing around it outweighs that.")
    );
    assert!(context.is_empty());
}

/// The confidence comes from the scores that the tagger itself summed, by another way.
#[test]
fn the_influences_add_up_to_the_leads_that_decided() {
    let (mut worker, mut checked) = (Tagger::new().worker(), 0);
    let mut sentences = worker.tag_with(PROSE, &Options { explain: true, ..Options::default() });
    while let Some(sentence) = sentences.next_sentence() {
        let steps = sentence.analysis.trace.removals.iter().zip(super::of(sentence));
        let mut odds = vec![[1.0; 2]; sentence.words().len()];
        for (step, reason) in steps {
            let Grounds::Weights { kept, influences } = &step.grounds else { continue };
            let entry = &sentence.entries[step.entry];
            let is_reading = entry.best(*kept).category == entry.best(step.readings).category;
            odds[step.word][usize::from(is_reading)] += (-influences.iter().map(|own| own.lead).sum::<f32>()).exp();
            let (said, unsaid) = influences.split_at(strongest(influences).len());
            assert!(said.iter().all(|own| own.lead > 0.0 && unsaid.iter().all(|other| other.lead <= own.lead)));
            for influence in said {
                if let Source::Word { index, .. } = influence.source {
                    let quoted = format!("“{}”", sentence.word(index).form());
                    assert!(reason.context.contains(&index) && reason.why.contains(&quoted), "{}", reason.why);
                }
            }
            assert!(ones(step.readings).all(|at| kept >> at & 1 == 0));
            checked += 1;
        }
        for (decision, [category, reading]) in sentence.analysis.decisions.iter().zip(odds) {
            assert!((decision.confidence - 1.0 / (category * reading)).abs() < 1e-3, "{}", sentence.text());
        }
    }
    assert!(checked > 50, "{checked}");
}

#[test]
fn a_rule_with_no_why_says_what_it_found_in_each_neighbour() {
    let rules = "rule learned.1\ndo [START] {\"wf wa\"} keep[A] {C} [D]\nseen 7195 11\n";
    let tagger = tagger(&sources(&[("rules", "learned.rules", rules)]));
    let why = "After “wf” at the start of the sentence, and before “we” (a verb) and “wf” (a preposition), “wae” is a \
               noun, not a verb (right 7,195 times of 7,206).";
    assert_eq!(reason(&tagger, "wf wae we wf", 1, Language::English), (why.into(), vec![0, 2, 3]));
    let (why, _) = reason(&tagger, "wf wae we wf", 1, Language::Portuguese);
    assert!(why.starts_with("Depois de “wf” no início da frase") && why.ends_with("7.195 vezes em 7.206)."), "{why}");
}

#[test]
fn every_written_rule_has_both_languages_and_quotes_no_word() {
    let pack = embedded();
    for rule in pack.grammar.tier(Tier::Written).rules.iter() {
        if let Explanation::Stated(whys) = &rule.explanation {
            assert!(whys.iter().all(|why| why.ends_with('.') && !why.contains(['"', '“'])), "{}", rule.id);
        } else {
            assert_ne!(rule.explanation, Explanation::None, "{}", rule.id);
        }
    }
}

#[test]
fn both_wordings_have_the_same_keys_and_blanks_and_name_every_tag() {
    let pack = embedded();
    let shape = |wording: &Wording| {
        let blanks = |text: &str| text.split(['{', '}']).skip(1).step_by(2).map(String::from).collect::<BTreeSet<_>>();
        let phrases: BTreeSet<_> = wording.phrases.iter().map(|(key, text)| (key.clone(), blanks(text))).collect();
        (phrases, wording.features.iter().map(|line| line.0.clone()).collect::<Vec<_>>())
    };
    assert_eq!(shape(&pack.wordings[0]), shape(&pack.wordings[1]));
    let phrases = super::Phrases::new(&pack, Language::Portuguese);
    let names: BTreeSet<_> = pack.tagset.words().map(|category| phrases.category_name(category)).collect();
    assert_eq!(names.len(), pack.tagset.words().count());
    for tag in &pack.tagset.tags {
        assert!(!phrases.features(&tag.feats).contains('='), "{}", tag.feats);
    }
}
