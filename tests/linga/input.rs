//! Input as people really save it.

use unicode_normalization::UnicodeNormalization;

use crate::support::{Folder, column, json_lines, linga};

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

#[test]
fn windows_1252_that_is_utf8_by_chance_is_read() {
    for text in ["Não sei. É… talvez.", "É… talvez.", "«É» ou «SÓ»", "É\u{a0}assim", "A «IRMÃ» e a MAÇÃ®", "«Pois é…»"]
    {
        let legacy = |text: &str| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
        assert_eq!(linga("tag", legacy(text)).ok(), linga("tag", text).ok(), "{text}");
    }
    let records = encoding_rs::WINDOWS_1252.encode("{\"text\":\"É…\"}\n{\"text\":\"Não.\"}\n").0;
    let texts: Vec<_> = json_lines(&linga("batch", records).ok()).iter().map(|line| line["text"].clone()).collect();
    assert_eq!(texts, ["É…", "Não."]);
}

#[test]
fn a_file_that_mixes_encodings_is_named_so_and_can_be_read() {
    let mixed = b"A a\xc3\xa7\xc3\xa3o.\nN\xe3o sei.\n";
    linga("tag", mixed).refused(&["standard input:2: ", "mixes encodings", "--mixed-encodings"]);
    assert_eq!(linga("tag --mixed-encodings", mixed).ok(), linga("tag", "A ação.\nNão sei.\n").ok());
}

#[test]
fn text_that_is_something_else_gets_one_warning() {
    for (text, cause) in [
        ("A informaÃ§Ã£o nÃ£o chegou.", "mojibake"),
        ("A informa\u{fffd}\u{fffd}o chegou.", "U+FFFD"),
        ("As li¸c˜oes n˜ao chegaram.", "detached"),
        ("<p>A ma&ccedil;&atilde; <b>caiu</b>.</p>", "--input html"),
        ("1\n00:00:01,000 --> 00:00:03,000\n<i>Vem cá!</i>", "--input subtitles"),
        ("0:00:01.000,0:00:03.000\nVem cá!", "--input subtitles"),
        ("[Script Info]\nTitle: Filme", "--input subtitles"),
        ("<?xml version='1.0'?><?xml-model href='tei.rng'?><TEI><text><p>Vem cá!</p></text></TEI>", "--input xml"),
        ("<?xml version='1.0'?><html><p>Vem cá!</p></html>", "--input html"),
    ] {
        let records = format!("{}\n", serde_json::json!({"text": text})).repeat(2);
        for (args, input) in [("tag", text), ("check", text), ("index", &records)] {
            let run = linga(args, input);
            assert!(run.status < 2 && run.err.lines().count() == 1 && run.err.contains(cause), "{args}: {run:?}");
        }
    }
}

#[test]
fn ordinary_text_gets_no_warning() {
    for text in [
        "A IRMÃ» SÃO MAÇÃ®.",
        "Um copo d´água no McDonald´s.",
        "Se a < b & b > c, use <p> e `</p>`.",
        "AT&T; 10:30 --> sala",
    ] {
        assert_eq!(linga("tag", text).err, "", "{text}");
    }
    assert_eq!(linga("tag --input html", "<p>Use &lt;/p&gt;.</p>").err, "");
}

#[test]
fn documents_and_archives_are_refused_by_name() {
    let table: [(&[u8], [&str; 2]); 7] = [
        (b"%PDF-1.4\n", ["PDF", "pdftotext"]),
        (b"{\\rtf1\\ansi Ol\\'e1}", ["RTF", "soffice"]),
        (b"PK\x03\x04\x14\0\0\0word/document.xml", [".docx", "soffice"]),
        (b"PK\x03\x04\x14\0\0\0xl/workbook.xml", [".xlsx", "csv"]),
        (b"PK\x03\x04\x14\0\0\0a.txt", ["zip", "unzip"]),
        (b"\xfd7zXZ\0\0", ["xz data", "xz -dc"]),
        (b"BZh91AY&SY\x01", [".bz2", "bzip2 -dc"]),
    ];
    for (bytes, parts) in table {
        ["tag", "batch"].into_iter().for_each(|args| linga(args, bytes).refused(&parts));
    }
}

#[test]
fn an_unbroken_run_ends_at_the_limit() {
    let grammar = include_str!("../../examples/marking/portuguese.xml");
    let folder = Folder::new().with("g.xml", grammar).with("letters", &"a".repeat(17 << 20));
    for args in ["tag", "check", "mark g.xml", "spell"] {
        folder.linga(&format!("{args} letters"), "").refused(&["letters:1: ", "16 MiB"]);
    }
    linga("tag", " ".repeat(17 << 20)).refused(&["16 MiB"]);
}
