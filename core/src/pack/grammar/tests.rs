//! Any text in a rule file compiles, or is refused with its line.

use std::sync::LazyLock;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::condition::Test;
use super::syntax::{Parser, quote};
use super::{Grammar, read};
use crate::base::error::{Error, Result};
use crate::pack::Pack;
use crate::pack::source::{File, Sources};
use crate::testing::seeded;

static PACK: LazyLock<Pack> = LazyLock::new(|| {
    let mut sources = Sources::new("xx");
    sources.insert("tagsets", "categories.txt", "A NOUN\nB ADJ\n".into());
    sources.insert("lexicon", "words.tsv", "wa\tla\tA\tGender=Masc\nwb\tlb\tB\tGender=Fem\n".into());
    Pack::compile(&sources).unwrap()
});

const PIECES: &str = r#"[ ] { } ( ) | & * + ? ! " < > \ @ $ = A B START Gender=$g Gender= @initial keep[ remove[ é [A] [] {B} keep[A] "wa""#;

fn compile(text: &str) -> Result<Grammar> {
    let tagset = &PACK.tagset;
    Grammar::compile(read(&Sources::new("xx"), &[File { name: "mine.rules", text }], tagset)?, tagset)
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_line_compiles_or_is_refused_with_its_place(
        keyword in select(vec!["do", "never", "set s =", "set", "stage", "seen", "do keep[A]", "never [A]", ""]),
        pieces in vec(prop_oneof![9 => select(PIECES.split(' ').collect::<Vec<_>>()).prop_map(String::from), 1 => "\\PC{0,2}"], 0..10),
    ) {
        match compile(&format!("rule r\n{keyword} {}\ndo keep[A]", pieces.concat())) {
            Ok(grammar) => prop_assert!(!grammar.tiers[0].constraints.is_empty()),
            Err(Error::Syntax { file, line, cause }) => prop_assert!(file == "mine.rules" && line <= 2 && !cause.is_empty()),
            Err(other) => prop_assert!(false, "{other}"),
        }
    }

    #[test]
    fn a_quoted_lemma_reads_back(lemma in r#"[a<>"\\\[\]é]{1,6}"#) {
        let test = Parser::new(&PACK.tagset).test(&quote(&lemma, '<', '>'));
        prop_assert_eq!(test, Ok(Test::Lemmas(vec![lemma])));
    }
}

#[test]
fn oversized_patterns_are_refused() {
    for pattern in ["(".repeat(50_000), format!("[{}A]", "!".repeat(50_000)), "[A] ".repeat(65)] {
        let error = compile(&format!("rule r\ndo keep[A] {pattern}")).unwrap_err();
        assert!(matches!(error, Error::Syntax { .. }), "{error}");
    }
}
