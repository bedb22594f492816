//! The LINGA paper's own examples, read from its text in `$LINGA_DATA/papers`.

use crate::corpora::data;
use crate::support::{linga, words};

/// The paragraph that follows `lead` in the paper, on one line, without its quotes and marks of emphasis.
fn example(lead: &str) -> String {
    let paper = std::fs::read_to_string(data("papers/linga-disamb.txt")).unwrap();
    let after = &paper[paper.find(lead).unwrap() + lead.len()..];
    let lines: Vec<&str> = after.trim_start().lines().map(str::trim).take_while(|line| !line.is_empty()).collect();
    lines.join(" ").replace(['*', '"'], "")
}

/// The categories of the words of `text` that are one of `forms`, in order.
fn categories(text: &str, forms: &[&str]) -> Vec<String> {
    let json = linga("tag --format json", text).json();
    let mut found = Vec::new();
    for word in words(&json) {
        let form = word["form"].as_str().unwrap().to_lowercase();
        if forms.contains(&form.as_str()) {
            found.push(word["category"].as_str().unwrap().to_owned());
        }
    }
    found
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn tells_apart_the_two_pairs_of_section_2_2_2() {
    let text = example("Um exemplo seria a frase seguinte");
    assert_eq!(categories(&text, &["caso", "entre"]), ["VRB", "PRP", "SUB", "VRB"], "{text}");
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn finds_the_verbs_of_section_3_3_1_with_or_without_the_comma() {
    let text = example("e vice-versa:");
    assert!(text.contains("(,)"), "{text}");
    for comma in [",", ""] {
        let text = text.replace("(,)", comma);
        assert_eq!(categories(&text, &["entre", "caça", "pára", "posto"]), ["VRB", "NOM", "VRB", "NOM"], "{text}");
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn reads_the_noun_groups_of_section_3_3_2() {
    let text = example("uma decisão segura:");
    assert_eq!(categories(&text, &["cobra", "venenosa", "é", "perigosa"]), ["NOM", "ATT", "AUX", "ATT"], "{text}");
    let text = example("casos como este:");
    let forms = ["muitas", "regras", "semelhantes", "aplicadas"];
    assert_eq!(categories(&text, &forms), ["QAT", "NOM", "ATT", "PAR"], "{text}");
}
