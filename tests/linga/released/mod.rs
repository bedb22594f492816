//! What the releases stored still opens. `tests/released/README.md` says how each file was made.

mod client_99dfc53;
mod client_b6e1ea8;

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
    for (folder, pack) in [".", "99dfc53"].into_iter().flat_map(|folder| [(folder, "pack"), (folder, "pack.linga")]) {
        let expected = words(&fs::read_to_string(format!("{FIXTURES}/{folder}/text.conllu")).unwrap());
        let args = format!("tag --pack {folder}/{pack} {folder}/text.txt");
        assert_eq!(words(&linga(&args, "").ok()), expected, "{args}");
        linga(&format!("rules test --pack {folder}/{pack} --rules {folder}/mine.rules"), "").ok();
    }
}

#[test]
fn its_learned_weights_and_pairs_still_count() {
    for pack in ["pack", "pack.linga", "99dfc53/pack", "99dfc53/pack.linga"] {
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

#[test]
fn an_interrupted_csv_batch_resumes() {
    let folder = Folder::new();
    for name in ["out.jsonl.zst.partial", "out.jsonl.zst.resume", "pack.linga"] {
        fs::copy(Path::new(FIXTURES).join("99dfc53").join(name), folder.path().join(name)).unwrap();
    }
    let rows: String = (0..120).map(|id| format!("{id};\"Eu canto.\";\"{}\n;\"\n", "x".repeat(400))).collect();
    let args = "batch --pack pack.linga --field texto --resume -o out.jsonl.zst";
    let resumed = folder.linga(args, &format!("Relatório;;\nid;Texto;nota\n{rows}"));
    assert!(resumed.status == 0 && resumed.err.contains("another build"), "{resumed:?}");

    let bytes = fs::read(folder.path().join("out.jsonl.zst")).unwrap();
    assert!(bytes.starts_with(include_bytes!("../../released/99dfc53/out.jsonl.zst.partial")));
    let lines = json_lines(&String::from_utf8(zstd::decode_all(&bytes[..]).unwrap()).unwrap());
    assert!(lines.iter().map(|line| line["id"].as_str().unwrap().to_owned()).eq((0..120).map(|id| id.to_string())));
    assert!(lines.iter().all(|line| column(line, "form") == "Eu canto ."));
}

#[test]
fn a_new_query_has_every_family_term_that_an_index_holds() {
    let stored = json_lines(include_str!("../../released/99dfc53/family-terms.jsonl"));
    let texts: String = stored.iter().map(|line| format!("{{\"text\":{}}}\n", line["text"])).collect();
    let queries = json_lines(&linga("index --stems family --query", &texts).ok());
    assert_eq!((stored.len(), queries.len()), (12, 12));
    for (old, new) in stored.iter().zip(&queries) {
        for term in old["terms"].as_array().unwrap() {
            let is_same = |own: &serde_json::Value| ["term", "position"].iter().all(|key| own[key] == term[key]);
            assert!(new["terms"].as_array().unwrap().iter().any(is_same), "{term} is not in {new}");
        }
    }
}
