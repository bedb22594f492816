//! The inputs, outputs and options of `linga tag`.

use serde_json::json;

use crate::support::{column, linga, tiny, words};

#[test]
fn conllu_is_the_default_in_a_pipe() {
    let wanted = "# newdoc\n# newpar\n# sent_id = 1\n# text = canto do mar.\n\
        1\tcanto\tcanto\tNOUN\tNOM\tGender=Masc\t_\t_\t_\t_\n\
        2-3\tdo\t_\t_\t_\t_\t_\t_\t_\t_\n\
        2\tde\tde\tADP\tPRP\t_\t_\t_\t_\t_\n\
        3\to\to\tDET\tDET\tGender=Masc\t_\t_\t_\t_\n\
        4\tmar\tmar\tNOUN\tNOM\tGender=Masc\t_\t_\t_\tSpaceAfter=No\n\
        5\t.\t.\tPUNCT\tPNT\t_\t_\t_\t_\t_\n\n";
    assert_eq!(tiny().packed("tag", "canto do\nmar.").ok(), wanted);
}

#[test]
fn a_table_aligns_its_columns() {
    let wanted = "de  de  PRP  ADP   _            (do)\no   o   DET  DET   Gender=Masc  (do)\npé  pé  NOM  NOUN  Gender=Masc\n\n";
    assert_eq!(tiny().packed("tag --format table", "do pé").ok(), wanted);
}

#[test]
fn json_has_spans_tokens_and_who_decided() {
    let json = tiny().packed("tag --format json", " canto do canto").json();
    let sentence = &json["sentences"][0];
    assert_eq!(
        [&sentence["text"], &sentence["start"], &sentence["end"]],
        [&json!("canto do canto"), &json!(1), &json!(15)]
    );
    assert_eq!(column(&json, "form"), "canto de o canto");
    assert_eq!(column(&json, "token"), "null do do null");
    assert_eq!(column(&json, "start"), "1 7 7 10");
    assert_eq!(column(&json, "upos"), "NOUN ADP DET NOUN");
    assert_eq!(column(&json, "decided_by"), "priorities lookup lookup constraints");
    assert_eq!(words(&json)[0]["feats"], json!({"Gender": "Masc"}));
    assert!(words(&json).iter().all(|word| (0.0..=1.0).contains(&word["confidence"].as_f64().unwrap())));
}

#[test]
fn empty_input_gives_an_empty_document() {
    assert_eq!(linga("tag --format json", "").json(), json!({"sentences": []}));
    for input in ["text", "lines", "vertical", "conllu", "cg"] {
        assert_eq!(tiny().packed(&format!("tag --input {input}"), "\n").ok(), "");
    }
}

#[test]
fn lines_and_vertical_input_keep_their_boundaries() {
    let lengths = |input: &str, text: &str| -> Vec<usize> {
        let json = linga(&format!("tag --format json --input {input}"), text).json();
        json["sentences"].as_array().unwrap().iter().map(|s| s["words"].as_array().unwrap().len()).collect()
    };
    assert_eq!(lengths("lines", "Chove. Faz frio\nFico aqui\n"), [4, 2]);
    assert_eq!(lengths("vertical", "Nova Iorque\n.\nFim\n\nOutra\n"), [3, 1]);
}

#[test]
fn files_are_read_in_order() {
    let pack = tiny().with("a.txt", "mar").with("b.txt", "pé");
    assert_eq!(column(&pack.packed("tag --format json b.txt - a.txt", "eu").json(), "form"), "pé eu mar");
}

#[test]
fn other_encodings_are_detected() {
    let utf16: Vec<u8> = "\u{feff}maçã".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [&b"ma\xe7\xe3"[..], &utf16, "\u{feff}maçã".as_bytes()] {
        assert_eq!(column(&linga("tag --format json", bytes).json(), "form"), "maçã");
    }
}

#[test]
fn conllu_input_keeps_all_but_columns_3_to_6() {
    let document = |[de, o, canto]: [&str; 3]| {
        format!(
            "# newdoc id = d\n# sent_id = s7\n1-2\tdo\t_\t_\t_\t_\t_\t_\t_\tNote=1\n\
             1\tde\t{de}\t3\tcase\t3:case\t_\n2\to\t{o}\t3\tdet\t_\tA=b\n2.1\tmar\tx\tX\t_\t_\t_\t_\t3:dep\t_\n\
             3\tcanto\t{canto}\t0\troot\t_\tSpaceAfter=No\n\n"
        )
    };
    let wanted = document(["de\tADP\tPRP\t_", "o\tDET\tDET\tGender=Masc", "canto\tNOUN\tNOM\tGender=Masc"]);
    assert_eq!(tiny().packed("tag --input conllu", &document(["old\tX\tOLD\tOld=Yes"; 3])).ok(), wanted);
}

#[test]
fn conllu_input_is_never_split_further() {
    let json = linga("tag --input conllu --format json", "1\tdo\t_\t_\t_\t_\t_\t_\t_\t_\n\n").json();
    assert_eq!(column(&json, "form"), "do");
}

#[test]
fn cg_output_lists_each_cohort() {
    let out = tiny().packed("tag --format cg --explain --ties order", "o canto").ok();
    let wanted = "\"<o>\"\n\t\"o\" DET DET Gender=Masc\n\"<canto>\"\n\t\"canto\" NOM NOUN Gender=Masc\n\
        ;\t\"cantar\" VRB VERB Person=1 REMOVE:negative:article-verb:1\n<STREAMCMD:FLUSH>\n\n";
    assert_eq!(out, wanted);
}

#[test]
fn tagging_through_a_cg_stream_changes_nothing() {
    let text = "Não vês o pelo do cão? Ela deu-mo às 14h30, e nós levá-lo-emos pelo caminho «novo».";
    let stream = linga("tag --format cg --until lookup", text).ok();
    assert_eq!(linga("tag --input cg --format cg --until lookup", &stream).ok(), stream);
    assert_eq!(linga("tag --input cg", &stream).ok(), linga("tag", text).ok());
}

#[test]
fn cg_input_gives_the_readings() {
    let stream =
        "\"<o>\"\n\"<zim>\"\n\t\"zir\" VERB\n\t\"zim\" NOM Case=Odd\n\n\"<canto>\"\n\t\"cantar\" VRB VERB Person=1\n";
    let json = tiny().packed("tag --input cg --format json", stream).json();
    assert_eq!(column(&json, "lemma"), "o zim cantar");
    assert_eq!(words(&json)[1]["feats"], json!({"Case": "Odd"}));
}

#[test]
fn until_shows_what_each_stage_leaves() {
    let counts = |stage: &str| -> Vec<usize> {
        let json = tiny().packed(&format!("tag --format json --until {stage}"), "canto o canto").json();
        words(&json).iter().map(|word| word["readings"].as_array().unwrap().len()).collect()
    };
    assert_eq!(counts("lookup"), [2, 1, 2]);
    assert_eq!(counts("constraints"), [2, 1, 1]);
}

#[test]
fn explain_names_the_rule_the_stage_and_the_pass() {
    let json = tiny().packed("tag --format json --explain", "canto o canto").json();
    let wanted = json!([{"lemma": "cantar", "category": "VRB", "upos": "VERB", "feats": {"Person": "1"},
        "category_name": "finite verb", "feats_name": "1st person", "rule": "article-verb", "stage": "negative", "pass": 1,
        "why": "After “o”, “canto” is a noun, not a finite verb. No verb follows an article.", "context": [1]}]);
    assert_eq!(words(&json)[0]["removed"][0]["stage"], "priorities");
    assert_eq!(words(&json)[1]["removed"], json!([]));
    assert_eq!(words(&json)[2]["removed"], wanted);
    for format in ["table", "conllu"] {
        let out = tiny().packed(&format!("tag --explain --format {format}"), "o canto").ok();
        assert!(out.contains("article-verb (negative, pass 1)"), "{out}");
    }
}

#[test]
fn ties_chooses_the_priority() {
    let lemmas =
        |ties: &str| column(&tiny().packed(&format!("tag --format json --ties {ties}"), "eu canto").json(), "lemma");
    assert_eq!(lemmas("order"), "eu canto");
    assert_eq!(lemmas("pairs"), "eu cantar");
    let overridden = tiny().with("priorities/pt/order.txt", "order NOM VRB\nprefer VRB in NOM VRB\n");
    assert_eq!(column(&overridden.packed("tag --format json --ties order", "canto").json(), "lemma"), "cantar");
}

#[test]
fn nbest_lists_chains_likeliest_first() {
    let json = tiny().packed("tag --format json --nbest 5", "eu canto").json();
    let chains = json["sentences"][0]["chains"].as_array().unwrap();
    let categories: Vec<_> = chains.iter().map(|chain| &chain["categories"]).collect();
    assert_eq!(categories, [&json!(["PER", "VRB"]), &json!(["PER", "NOM"])]);
    assert!((chains.iter().map(|chain| chain["probability"].as_f64().unwrap()).sum::<f64>() - 1.0).abs() < 1e-4);
}

#[test]
fn offsets_count_the_chosen_unit() {
    for (option, ends) in
        [("", "1 4"), ("--offsets chars", "1 4"), ("--offsets utf8", "4 8"), ("--offsets utf16", "2 5")]
    {
        assert_eq!(column(&tiny().packed(&format!("tag --format json {option}"), "😀 pé").json(), "end"), ends);
    }
}

#[test]
fn digits_are_accents_only_on_request() {
    assert_eq!(column(&tiny().packed("tag --format json --digit-accents", "O PE1").json(), "lemma"), "o pé");
    assert_eq!(column(&tiny().packed("tag --format json", "O PE1").json(), "lemma"), "o PE1");
}

#[test]
fn threads_do_not_change_the_output() {
    // Long words make many chunks at little cost in tagging.
    let text: String = (0..1500).map(|n| format!("O canto {n} é do mar {}. Eu canto!\n", "z".repeat(150))).collect();
    let json = linga("tag --format json --threads 1", &text).ok();
    assert!(json == linga("tag --format json --threads 4", &text).ok());
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["sentences"].as_array().unwrap().len(), 3000);
    assert_eq!(json["sentences"][2999]["end"], text.chars().count() - 1);
}
