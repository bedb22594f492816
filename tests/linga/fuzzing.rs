//! Seeded mutations of good input. Every reader must end with a result or a message, and never with a panic.
//! `FUZZ_ROUNDS=2000 cargo test --test linga fuzzing` looks for longer.

use std::cell::RefCell;

use linga::Tagger;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::properties::runner;
use crate::support::{json_lines, linga, tiny};

const PIECES: &str =
    "\n¦\r¦\t¦ ¦\"¦\\¦{¦}¦[¦]¦(¦)¦<¦>¦,¦:¦|¦!¦*¦+¦?¦=¦/¦@¦#¦-¦.¦_¦0¦1-2¦99999999999999999999¦é¦\u{301}¦🙂¦\u{feff}";
const RULES: &str = "set det = DET \"o a\" | <de> !Gender=*\nstage negative\nrule one\nwhy Não.\n\
    never [det] [NOM]? [VRB (Person=1 | @rare)]\ntest o canto/NOM\n";

fn rounds(usual: u32) -> u32 {
    std::env::var("FUZZ_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}

/// `seed` with a few stretches replaced by syntax, or by any byte.
fn mutated(seed: &str) -> impl Strategy<Value = Vec<u8>> {
    let pieces: Vec<_> = PIECES.split('¦').map(|piece| piece.as_bytes().to_vec()).collect();
    let piece = prop_oneof![8 => select(pieces), 2 => vec(any::<u8>(), 0..2)];
    vec((any::<Index>(), 0..4usize, piece), 1..4).prop_map(move |edits| {
        let mut bytes = seed.as_bytes().to_vec();
        for (at, length, piece) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..(at + length).min(bytes.len()), piece);
        }
        bytes
    })
}

#[test]
fn readers_of_text_give_a_result_or_a_message() {
    let text = "Dá-lo-ei ao Sr. Sá.\n\nÉ 1,5 %.\n";
    for format in ["text", "vertical", "conllu", "cg"] {
        let is_plain = matches!(format, "text" | "vertical");
        let seed = if is_plain { text.into() } else { linga(&format!("tag --format {format}"), text).ok() };
        let result = runner(rounds(20)).run(&(mutated(&seed), select(vec!["conllu", "json", "cg"])), |(bytes, to)| {
            let run = linga(&format!("tag --input {format} --format {to}"), bytes);
            prop_assert!(run.status == 0 || (run.status == 2 && run.err.starts_with("linga: ")), "{run:?}");
            Ok(())
        });
        result.unwrap();
    }
}

#[test]
fn readers_of_records_write_only_json_lines() {
    let record = r#"{"id":[1,{}],"text":"Os bancos de dados \"pós-2000\" são úteis à Sá da Luz"}"#;
    for seed in [format!("{record}\n{record}\n"), format!("[\n{record},\n{record}\n]")] {
        let jobs = select(vec!["batch", "index", "index --format descriptors", "index --format bulk"]);
        let result = runner(rounds(20)).run(&(mutated(&seed), jobs), |(bytes, job)| {
            let run = linga(job, bytes);
            prop_assert!(run.status <= 2 && json_lines(&run.out).iter().all(|line| line.is_object()), "{run:?}");
            prop_assert!(run.status > 0 || !run.out.is_empty());
            Ok(())
        });
        result.unwrap();
    }
}

#[test]
fn a_users_rules_and_dictionary_load_or_name_their_fault() {
    let pack = tiny();
    let file = pack.path().join("mine");
    let base = Tagger::builder().pack(pack.path());
    let words = "canto\tcanto\tNOUN\tGender=Masc/Fem|Number=Sing\nmar mar VRB\n";
    for (seed, builder) in [(RULES, base.clone().rules(&file)), (words, base.dictionary(&file))] {
        let loaded = RefCell::new(0);
        let result = runner(rounds(20) * 20).run(&mutated(seed), |bytes| {
            std::fs::write(&file, bytes).unwrap();
            match builder.build() {
                Ok(tagger) => {
                    *loaded.borrow_mut() += 1;
                    tagger.worker().terms("Eu canto o canto do mar.", &Default::default());
                }
                Err(error) => prop_assert!(error.to_string().contains("mine:"), "{error}"),
            }
            Ok(())
        });
        result.unwrap();
        assert!(loaded.into_inner() > 0, "the seed itself must be sound: {seed}");
    }
}
