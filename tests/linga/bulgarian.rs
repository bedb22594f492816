//! The paper's Bulgarian patterns, on sentences that come with their readings.

use std::fmt::Write;

use crate::support::{linga, words};

const BG: &str = "--pack . --lang bg";

fn readings(form: &str) -> &'static [&'static str] {
    match form {
        "Мелничарят" => &["NOUN Article=Full Gender=Masc Number=Sing"],
        "Мелничаря" | "чирака" => &["NOUN Article=Short Gender=Masc Number=Sing"],
        "Дядо" => &["NOUN Gender=Masc Number=Sing"],
        "жито" => &["NOUN Gender=Neut Number=Sing"],
        "жените" => &["NOUN Gender=Fem Number=Plur"],
        "мели" => &["VERB Number=Sing Person=3", "VERB Evident=Nfh Number=Plur Person=3"],
        "шият" => &["VERB Number=Plur Person=3"],
        "пее" => &["VERB Number=Sing Person=3"],
        "спя" | "Мисля" => &["VERB Number=Sing Person=1"],
        "Вземи" => &["VERB Mood=Imp Number=Sing Person=2"],
        "води" => &["NOUN Gender=Fem Number=Plur", "VERB Number=Sing Person=3"],
        "Ми" => &["NOUN Gender=Neut Number=Sing", "PRON Case=Dat Clitic=Yes"],
        "ти" => &["PRON Case=Nom", "PRON Case=Dat Clitic=Yes"],
        "я" => &["PRON Case=Acc Clitic=Yes"],
        "се" => &["PRON Case=Acc Clitic=Yes Reflex=Yes"],
        "ситно" => &["ADJ Gender=Neut Number=Sing"],
        "днес" | "все" | "още" => &["ADV"],
        "Преди" => &["ADP", "ADV"],
        "за" | "с" => &["ADP"],
        "докато" | "сякаш" => &["SCONJ"],
        "и" => &["CCONJ"],
        "." | "," => &["PUNCT"],
        _ => panic!("{form} has no readings"),
    }
}

/// Each removal, as the word, the reading's category and number, and the rule.
fn removals(sentence: &str) -> Vec<String> {
    let mut stream = String::new();
    for form in sentence.split(' ') {
        writeln!(stream, "\"<{form}>\"").unwrap();
        readings(form).iter().for_each(|tags| writeln!(stream, "\t\"{form}\" {tags}").unwrap());
    }
    let json = linga(&format!("{BG} tag --input cg --until constraints --explain --format json"), stream).json();
    let mut found = Vec::new();
    for word in words(&json) {
        for gone in word["removed"].as_array().unwrap() {
            let parts = [&word["form"], &gone["category"], &gone["feats"]["Number"], &gone["rule"]];
            found.push(parts.iter().filter_map(|part| part.as_str()).collect::<Vec<_>>().join(" "));
        }
    }
    found
}

#[test]
fn each_pattern_removes_the_impossible_reading() {
    for (sentence, removal) in [
        ("Мелничарят мели .", "мели VRB Plur pattern-1"),
        ("Мелничарят днес мели ситно жито за жените .", "мели VRB Plur pattern-2"),
        ("Мелничарят мели сякаш за жените .", "мели VRB Plur pattern-3"),
        ("Мелничарят мели , докато жените шият .", "мели VRB Plur pattern-4"),
        ("Мелничарят мели , докато спя .", "мели VRB Plur pattern-4"),
        ("Ми .", "Ми CLI pattern-5"),
        ("Вземи я ти .", "ти CLI pattern-6"),
        ("Мисля за води .", "води VRB Sing preposition-verb"),
        ("Преди все още шият .", "Преди PRP preposition-verb"),
    ] {
        assert_eq!(removals(sentence), [removal], "{sentence}");
    }
}

#[test]
fn the_papers_exceptions_keep_their_readings() {
    for sentence in [
        "Мелничарят с чирака мели .",
        "Мелничарят и жените мели .",
        "Мелничарят пее , докато жените мели .",
        "Мелничаря мели .",
        "Дядо мели .",
        "Ми пее .",
        "Вземи се ти .",
        // Neither member is certain.
        "Преди води .",
    ] {
        assert_eq!(removals(sentence), [""; 0], "{sentence}");
    }
}

#[test]
fn the_preposition_example_derives_the_papers_two_rules() {
    let expanded = linga(&format!("{BG} rules expand preposition-verb"), "").ok();
    let derived: Vec<_> = expanded.lines().filter_map(|line| line.trim().strip_prefix("do ")).collect();
    assert_eq!(derived, ["remove[PRP] [FAV]* [verb]", "[PRP] [FAV]* remove[verb]"]);
}

#[test]
fn the_rules_pass_their_own_examples() {
    assert_eq!(linga(&format!("{BG} rules test"), "").ok(), "7 rules passed, 0 faults\n");
}
