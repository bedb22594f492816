//! Text as it comes out of a PDF, and what real tools make of the output.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::support::{Folder, TAGGER, assert_none, column, linga};

const PROSE: &str = include_str!("../cases/prose.txt");

#[test]
fn a_broken_word_keeps_only_its_own_hyphens() {
    let table = [
        ("gover-\r\n  no", "governo"),
        ("gover-\n\n\u{c}no", "governo"),
        ("GOVER-\nNANTES", "governante"),
        ("guarda-\nchuva", "guarda-chuva"),
        ("guar-\nda-chuva", "guarda-chuva"),
        ("guarda-\n-chuva", "guarda-chuva"),
        ("guardachuva", "guarda-chuva"),
        ("ex-\nministro", "ex-ministro"),
        ("super-\nmercado", "supermercado"),
        ("recusou-\nse", "recusar se"),
        ("fa-\nzê-lo", "fazer ele"),
        ("dar-\nlhe-ei", "dar ele"),
        ("Rena-\nto", "Renato"),
        ("Trás-\nos-Montes", "Trás-os-Montes"),
        ("e\u{fb01}-\ncaz", "eficaz"),
        ("professor(a)s", "professor"),
    ];
    assert_none(table.into_iter().filter_map(|(text, wanted)| {
        let found = TAGGER.tag(text).words().map(|word| word.lemma.clone()).collect::<Vec<_>>().join(" ");
        (found.to_lowercase() != wanted.to_lowercase()).then(|| format!("{text:?} gave {found:?}"))
    }));
}

#[test]
fn formats_of_lines_give_a_broken_word_whole() {
    for format in ["conllu", "cg", "table"] {
        let tagged = |text| linga(&format!("tag --format {format}"), text).ok();
        assert_eq!(tagged("O gover-\nno recusou-\nse a falar."), tagged("O governo recusou-se a falar."));
    }
}

#[test]
fn pages_and_broken_words_are_never_where_a_stream_is_cut() {
    let text = "O gover-\n\nno falou ao\n\n\u{c}povo. ".repeat(5000);
    let out = Folder::new().with("in", &text).linga("tag --until lookup in", "").ok();
    assert_eq!(out.matches("# text = O governo falou ao povo.\n").count(), 5000);
}

#[test]
fn the_checker_lets_either_gender_agree() {
    assert_eq!(linga("check", "O(a) candidata trouxe o(s) documentos.").ok(), "");
}

fn through(dir: &Folder, command: &str, input: &[u8]) -> Vec<u8> {
    let mut words = command.split(' ');
    let mut program = Command::new(words.next().unwrap());
    program.args(words).current_dir(dir.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = program.spawn().expect(command);
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    assert!(output.status.success(), "{command}");
    output.stdout
}

/// The length of the longest sequence that both have.
fn common(a: &[&str], b: &[&str]) -> usize {
    let mut row = vec![0; b.len() + 1];
    for word in a {
        let mut diagonal = 0;
        for (at, other) in b.iter().enumerate() {
            let best = if word == other { diagonal + 1 } else { row[at].max(row[at + 1]) };
            diagonal = std::mem::replace(&mut row[at + 1], best);
        }
    }
    row[b.len()]
}

#[test]
#[ignore = "needs groff and pdftotext"]
fn a_hyphenated_pdf_in_two_columns_gives_the_clean_lemmas() {
    // A syllable may begin at a consonant before a vowel.
    let onsets = "b c d f g j l m n p r s t v x z b2r c2r d2r f2r g2r p2r t2r b2l c2l f2l p2l c2h l2h n2h".split(' ');
    let patterns: String =
        onsets.flat_map(|onset| "aeiou".chars().map(move |vowel| format!("1{onset}{vowel} "))).collect();
    let folder = Folder::new().with("pt.pat", &format!("\\patterns{{\n{patterns}\n}}\n"));
    let clean = format!("{PROSE}\n").repeat(4);
    let body: String = clean.split_terminator("\n\n").map(|text| format!(".PP\n.hy 4\n{text}\n")).collect();
    let source = format!(".hla pt\n.hpf pt.pat\n.nr PS 12\n.nr VS 15\n.ds CH\n.MC 2.3i 0.3i\n{body}");
    let pdf = through(&folder, "groff -M. -k -Kutf8 -ms -Tpdf", source.as_bytes());
    let lemmas = |text: &[u8]| column(&linga("tag --format json", text).json(), "lemma");
    let wanted = lemmas(clean.as_bytes());
    let wanted: Vec<_> = wanted.split(' ').collect();
    for (command, min_broken) in [("pdftotext -raw - -", 100), ("pdftotext - -", 0)] {
        let text = String::from_utf8(through(&folder, command, &pdf)).unwrap();
        assert!(text.matches("-\n").count() >= min_broken && text.matches('\u{c}').count() > 1);
        let agreeing = common(&wanted, &lemmas(text.as_bytes()).split(' ').collect::<Vec<_>>());
        assert!(agreeing * 1000 >= wanted.len() * 995, "{command}: {agreeing} of {}", wanted.len());
    }
}

#[test]
#[ignore = "needs vislcg3"]
fn a_cg_stream_survives_vislcg3() {
    let folder = Folder::new().with("g.cg", "DELIMITERS = \"<§>\" ;\nSECTION\nREMOVE (none) ;\n");
    let text = "Um título\n\nVi \"a\" \\ b\\c <x>. Gosto do mar; # e tu?";
    let stream = through(&folder, "vislcg3 -g g.cg", linga("tag --format cg", text).ok().as_bytes());
    // A CG stream has sentences, but no paragraphs.
    let [read, direct] =
        [linga("tag --input cg", stream), linga("tag", text)].map(|run| run.ok().replace("# newpar\n", ""));
    assert_eq!(read, direct);
}
