//! Tokens that the input gives as one word, though they stand for several.

use serde_json::Value;

use crate::support::{column, linga, words};

fn conllu(sentence: &str) -> String {
    let row = |(id, form)| format!("{id}\t{form}{}\n", "\t_".repeat(8));
    (1..).zip(sentence.split(' ')).map(row).collect::<String>() + "\n"
}

fn cg(sentence: &str) -> String {
    sentence.split(' ').map(|form| format!("\"<{form}>\"\n")).collect::<String>() + "\n"
}

fn tagged(sentence: &str, options: &str) -> [Value; 2] {
    [("conllu", conllu(sentence)), ("cg", cg(sentence))]
        .map(|(input, text)| linga(&format!("tag --format json --input {input} {options}"), text).json())
}

#[test]
fn a_contraction_given_whole_stays_one_word_with_its_fused_reading() {
    for json in tagged("Eu gosto do mar e da praia", "") {
        assert_eq!(column(&json, "form"), "Eu gosto do mar e da praia");
        assert_eq!(column(&json, "lemma"), "eu gostar de+o mar e de+a praia");
        assert_eq!(column(&json, "upos"), "PRON VERB ADP NOUN CCONJ ADP NOUN");
    }
}

#[test]
fn the_context_says_whether_a_token_is_a_contraction() {
    for json in tagged("Ele nos viu nos campos", "") {
        assert_eq!(column(&json, "upos"), "PRON PRON VERB ADP NOUN");
    }
}

#[test]
fn a_verb_given_with_its_clitic_is_that_verb() {
    for json in tagged("Ela encontrou-se com ele", "") {
        assert_eq!(column(&json, "form"), "Ela encontrou-se com ele");
        assert_eq!([&words(&json)[1]["lemma"], &words(&json)[1]["upos"]], ["encontrar", "VERB"]);
    }
}

#[test]
fn every_stage_and_explanation_keeps_the_given_words() {
    for options in ["--until lookup", "--until constraints --explain", "--explain --nbest 5", "--ties pairs"] {
        for json in tagged("Deu-lhe a casa da praia pelo Natal", options) {
            assert_eq!(column(&json, "form"), "Deu-lhe a casa da praia pelo Natal");
            // Without accents in the sentence, lookup also offers "dá".
            let readings = words(&json)[3]["readings"].as_array().cloned().unwrap_or(vec![words(&json)[3].clone()]);
            assert!(readings.iter().any(|reading| reading["lemma"] == "de+a"), "{options}");
            for chain in json["sentences"][0]["chains"].as_array().into_iter().flatten() {
                assert_eq!(chain["categories"].as_array().unwrap().len(), 7);
                assert_eq!(chain["categories"][3], "PRD");
            }
        }
    }
    let [explained, _] = tagged("Gosto da casa", "--explain");
    assert!(words(&explained)[2]["removed"].to_string().contains("casar"));
}

#[test]
fn a_source_that_splits_contractions_means_one_word_where_it_gives_one() {
    let split = format!("1-2\tdo{}\n{}", "\t_".repeat(8), conllu("de o mar"));
    // The second reaches past the first piece of the input.
    for between in [0, 5000] {
        let text = split.clone() + &conllu("Sim .").repeat(between) + &conllu("Ele não da nada");
        let json = linga("tag --format json --input conllu", text).json();
        assert_eq!(words(&json).iter().nth_back(1).unwrap()["lemma"], "dar");
    }
}
