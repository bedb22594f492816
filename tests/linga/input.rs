//! Input as people really save it.

use unicode_normalization::UnicodeNormalization;

use crate::support::{column, json_lines, linga};

const TEXT: &str = "A ação é “boa”.\n\nNão há pão.\n";
const RECORDS: &str = "{\"text\":\"A ação é “boa”.\"}\n{\"text\":\"Não há pão.\"}\n";

fn saved(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
        encoding_rs::WINDOWS_1252.encode(text).0.into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace("}\n", "}\n \n\n").into(),
        text.trim_end().into(),
    ]
}

#[test]
fn every_way_of_saving_gives_the_clean_result() {
    let conllu = linga("tag", TEXT).ok();
    for (args, text) in [("tag", TEXT), ("tag --input conllu", &conllu), ("batch", RECORDS), ("index", RECORDS)] {
        let clean = linga(args, text).ok();
        for bytes in saved(text) {
            assert_eq!(linga(args, &bytes).ok(), clean, "{args}: {bytes:?}");
        }
    }
}

#[test]
fn decomposed_accents_give_the_same_lemmas() {
    let lemmas = |text: &str| column(&json_lines(&linga("batch", text).ok())[0], "lemma");
    assert_eq!(lemmas(&RECORDS.nfd().collect::<String>()), lemmas(RECORDS));
}

#[test]
fn an_empty_file_gives_nothing_and_a_binary_one_is_refused() {
    for args in ["tag", "batch", "index"] {
        assert_eq!(linga(args, "").ok(), "");
        linga(args, b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0").refused(&["binary"]);
    }
}

#[test]
fn a_huge_token_makes_a_term_that_engines_accept() {
    let found = linga("index", format!("{{\"text\":\"{}\"}}", "a".repeat(1 << 20))).json();
    assert_eq!(
        (found["terms"][0]["term"].as_str().unwrap().len(), &found["terms"][0]["end"]),
        (255, &(1 << 20).into())
    );
}
