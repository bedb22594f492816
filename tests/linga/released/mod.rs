//! What the release stored still opens. `tests/released/README.md` says how each file was made.

mod client;

use std::fs;
use std::io::Read;
use std::path::Path;

use crate::support::{Folder, Run, column, json_lines, run};

const FIXTURES: &str = "tests/released";
const MINE: &str = "--rules mine.rules --dictionary mine.tsv";

fn linga(args: &str, input: &str) -> Run {
    run(Path::new(FIXTURES), &args.split_whitespace().collect::<Vec<_>>(), input)
}

#[test]
fn its_pack_and_its_compiled_file_tag_as_they_did() {
    let words = |conllu: &str| -> Vec<String> {
        let rows = conllu.lines().filter(|line| !line.starts_with('#'));
        rows.map(|row| row.split('\t').take(6).collect::<Vec<_>>().join(" ")).collect()
    };
    let expected = words(include_str!("../../released/text.conllu"));
    for pack in ["pack", "pack.linga"] {
        assert_eq!(words(&linga(&format!("tag --pack {pack} text.txt"), "").ok()), expected, "{pack}");
        linga(&format!("rules test --pack {pack}"), "").ok();
    }
}

#[test]
fn its_learned_weights_and_pairs_still_count() {
    for pack in ["pack", "pack.linga"] {
        let tagged = linga(&format!("tag --pack {pack} --format json --explain --nbest 2"), "Eu lavo o muro.").json();
        let sentence = &tagged["sentences"][0];
        assert_eq!(sentence["chains"][0]["categories"][1], "VRB", "{tagged}");
        assert!(sentence["words"].as_array().unwrap().iter().any(|word| word["weights"].is_array()), "{tagged}");
    }
}

#[test]
fn a_users_rules_and_dictionaries_act() {
    for pack in ["", "--pack pack.linga"] {
        let json = linga(&format!("tag --format json {pack} {MINE} --dictionary mine.lex"), "Eu canto zorbes népias");
        assert_eq!(column(&json.json(), "lemma"), "eu canto zórbix népia", "{pack}");
    }
}

#[test]
fn its_interrupted_batch_resumes() {
    let folder = Folder::new();
    for name in ["out.jsonl.gz.partial", "out.jsonl.gz.resume"] {
        fs::copy(Path::new(FIXTURES).join(name), folder.path().join(name)).unwrap();
    }
    let record = |id| format!("{{\"id\":{id},\"text\":\"Eu canto.\",\"pad\":\"{}\"}}\n", "x".repeat(400));
    let output = folder.path().join("out.jsonl.gz");
    let args = format!("batch --pack pack {MINE} --resume -o");
    let args: Vec<_> = args.split(' ').chain(output.to_str()).collect();
    let resumed = run(Path::new(FIXTURES), &args, (0..120).map(record).collect::<String>());
    assert!(resumed.status == 0 && resumed.err.contains("another build"), "{resumed:?}");

    let (bytes, mut text) = (fs::read(output).unwrap(), String::new());
    assert!(bytes.starts_with(include_bytes!("../../released/out.jsonl.gz.partial")));
    flate2::read::MultiGzDecoder::new(&bytes[..]).read_to_string(&mut text).unwrap();
    let lines = json_lines(&text);
    assert!(lines.iter().map(|line| line["id"].as_u64().unwrap()).eq(0..120));
    assert!(lines.iter().all(|line| column(line, "lemma") == "eu canto ."));
}
