//! `linga index`, and terms in the library.

use linga::{KeptWords, Term, TermOptions};
use serde_json::{Value, json};

use crate::support::{Folder, TAGGER, assert_none, json_lines, linga, tiny};

fn terms(text: &str) -> Vec<Term> {
    TAGGER.worker().terms(text, &TermOptions::default())
}

fn spelled(text: &str) -> Vec<String> {
    terms(text).into_iter().map(|term| term.term).collect()
}

fn lemmas(text: &str) -> Vec<String> {
    spelled(text).into_iter().filter(|term| !term.ends_with('*')).collect()
}

fn record(text: &str) -> String {
    format!("{}\n", json!({"text": text}))
}

fn counts(descriptors: &Value) -> Vec<String> {
    let show = |found: &Value| format!("{} {}", found["descriptor"].as_str().unwrap(), found["frequency"]);
    descriptors.as_array().unwrap().iter().map(show).collect()
}

#[test]
fn function_words_go_by_their_category_in_context() {
    assert_eq!(lemmas("a era"), ["era"]);
    assert_eq!(spelled("ele era"), [""; 0]);
    assert_eq!(lemmas("Ele era o rei."), ["rei"]);
    assert_eq!(lemmas("era glacial"), ["era", "glacial"]);
}

#[test]
fn a_query_keeps_what_might_be_a_noun() {
    let found = linga("index --query --lemmas-only", record("como ele era")).json();
    assert_eq!(found["terms"], json!([{"term": "era", "start": 9, "end": 12, "position": 2, "upos": "NOUN"}]));
}

#[test]
fn terms_have_offsets_and_positions() {
    let found = linga("index --lemmas-only", record("🙂 As ações do país.")).json();
    let expected = json!([
        {"term": "acao", "start": 5, "end": 10, "position": 1, "upos": "NOUN"},
        {"term": "pais", "start": 14, "end": 18, "position": 4, "upos": "NOUN"},
    ]);
    assert_eq!(found["terms"].as_array().unwrap()[..2], expected.as_array().unwrap()[..]);
    assert_eq!(linga("index --keep-accents", record("As ações.")).json()["terms"][0]["term"], "ação");
}

#[test]
fn a_word_typed_alone_meets_the_same_word_in_a_document() {
    let document = "Eu gosto dos bancos de dados que a secretária pública de Goiânia analisa nos Estados Unidos. \
                    Ela casa amanhã, os pais contam as contas do país e a era das WebApps começou na pós-graduação.";
    let (all, mut faults) = (terms(document), Vec::new());
    for term in &all {
        let word = &document[term.span.clone()];
        let bare = word.replace(['á', 'â', 'ã'], "a").replace('ú', "u").replace('í', "i").replace('ç', "c");
        for query in [word.to_owned(), word.to_uppercase(), bare.to_lowercase(), bare.to_uppercase()] {
            let found = spelled(&query);
            if !all.iter().any(|other| other.span == term.span && found.contains(&other.term)) {
                faults.push(format!("{query} gives {found:?}"));
            }
        }
    }
    assert!(all.len() > 15);
    assert_none(faults);
}

#[test]
fn the_parts_of_a_hyphenated_word_are_terms_too() {
    let found: Vec<_> = terms("cana-de-açúcar").iter().map(|term| format!("{} {}", term.position, term.term)).collect();
    assert_eq!(found, ["0 cana-de-acucar", "0 cana*", "0 canadeacucar", "0 canade*", "2 acucar*"]);
}

#[test]
fn a_stem_joins_a_family_but_not_numbers() {
    assert_eq!(spelled("Avaliou as avaliações."), ["avaliar", "avalia*", "avaliacao", "avalia*"]);
    assert_eq!(spelled("12345678"), ["12345678", "12345678*"]);
}

#[test]
fn descriptors_are_counted_for_each_document_and_for_all() {
    let input = record("Os bancos de dados usam indexações automáticas. O banco de dados cresceu.")
        + &record("O banco fica no Rio de Janeiro.");
    let lines = json_lines(&linga("index --format descriptors", &input).ok());
    let first = ["banco 2", "banco de dados 2", "dado 2", "indexação 1", "indexação automática 1"];
    assert_eq!(counts(&lines[0]["descriptors"]), first);
    assert_eq!(counts(&lines[1]["descriptors"]), ["Rio de Janeiro 1", "banco 1"]);
    assert_eq!(lines[2]["collection"]["documents"], 2);
    assert_eq!(
        lines[2]["collection"]["descriptors"][0],
        json!({"descriptor": "banco", "frequency": 3, "documents": 2})
    );
    assert_eq!(json_lines(&linga("index --format descriptors --no-collection", input).ok()), lines[..2]);
}

#[test]
fn bulk_output_has_only_actions_and_documents() {
    let run = linga("index --format bulk --index docs", "{\"id\":7,\"text\":\"Os mares.\"}\noops\n{\"text\":\"\"}");
    let expected = [
        json!({"index": {"_index": "docs", "_id": "7"}}),
        json!({"id": 7, "text": "Os mares.", "terms": "mar mar*"}),
        json!({"index": {"_index": "docs"}}),
        json!({"text": "", "terms": ""}),
    ];
    assert_eq!((run.status, json_lines(&run.out)), (1, expected.into()));
    assert!(run.err.contains("\"line\":2,\"original\":\"oops\""));
    let moved = linga("index --format bulk --id-field _id", "{\"_id\":\"a\",\"text\":\"\"}").ok();
    assert_eq!(moved, "{\"index\":{\"_id\":\"a\"}}\n{\"text\":\"\",\"terms\":\"\"}\n");
}

#[test]
fn the_pack_says_which_words_are_function_words() {
    let first = |pack: Folder| pack.packed("index", &record("o mar.")).json()["terms"][0]["term"].clone();
    assert_eq!(first(tiny()), "mar");
    assert_eq!(first(tiny().with("tagsets/pt/indexing.txt", "function NOM\n")), "o");
}

/// The lemmas and kept words of a text, each after its position.
fn kept(folder: &Folder, keep: &str, text: &str) -> String {
    let found = folder.linga(&format!("index --lemmas-only --keep {keep}"), &record(text)).json();
    let show = |term: &Value| format!("{}:{}", term["position"], term["term"].as_str().unwrap());
    found["terms"].as_array().unwrap().iter().map(show).collect::<Vec<_>>().join(" ")
}

#[test]
fn kept_words_are_terms_however_they_are_typed() {
    let kept = |keep, text| kept(&Folder::new(), keep, text);
    assert_eq!(kept("não,sem,com", "Não quero fone sem fio."), "0:nao 1:querer 2:fone 3:sem 4:fio");
    assert_eq!(kept("NAO", "Eu não, nao, NÃO e naum quero."), "1:nao 2:nao 3:nao 5:nao 6:querer");
    assert_eq!(kept("de --keep sem", "Gosto do sem-teto."), "0:gostar 1:de 3:sem-teto 3:sem 3:semteto");
    assert_eq!(kept("do", "Gosto do mar de Faro."), "0:gostar 1:do 3:mar 5:faro");
    assert_eq!(kept("não --keep-accents", "Nao vou."), kept("não --keep-accents", "Não vou."));
}

#[test]
fn words_to_keep_may_be_in_a_file() {
    let words = "\u{feff}# negation\r\nnão\r\nsem, nem # more\r\n";
    let folder = Folder::new().with("words.txt", words).with("words", words).with("bad.txt", "sem\n1\n");
    for name in ["words.txt", "words"] {
        assert_eq!(kept(&folder, name, "Não, nem sem sal."), "0:nao 1:nem 2:sem 3:sal");
    }
    folder.linga("index --keep missing.txt", "").refused(&["missing.txt"]);
    folder.linga("index --keep bad.txt", "").refused(&["\"1\"", "letters"]);
    folder.linga("index --keep não;sem", "").refused(&["não;sem"]);
    folder.linga("index --keep sem --format descriptors", "").refused(&["keep", "descriptors"]);
}

#[test]
fn one_worker_may_keep_other_words_each_time() {
    let mut worker = TAGGER.worker();
    for (words, count) in [("sem", 3), ("", 2), ("com", 2), ("sem,com", 3)] {
        let keep = KeptWords::new([words]).unwrap();
        assert_eq!(worker.terms_keeping("Vive sem.", &TermOptions::default(), &keep).len(), count, "{words}");
    }
}

#[cfg(feature = "tantivy")]
#[test]
fn the_tantivy_tokenizer_keeps_words() {
    use tantivy::tokenizer::{TokenStream, Tokenizer};

    let keep = KeptWords::new(["sem"]).unwrap();
    let tokenizer = linga::TantivyTokenizer::new(&TAGGER, TermOptions::default()).keeping(keep);
    let mut tokens = Vec::new();
    tokenizer.clone().token_stream("Fone sem fio.").process(&mut |token| tokens.push(token.text.clone()));
    assert_eq!(tokens, ["fone", "fone*", "sem", "fio", "fio*"]);
}

#[test]
fn a_query_of_function_words_gets_a_warning() {
    for format in ["terms", "bulk", "bulk --positions", "tsvector --match all"] {
        let warns = |options, text| {
            let run = linga(&format!("index --format {format} {options}"), record(text));
            assert_eq!(run.status, 0);
            run.err.contains("function words") && run.err.contains("--keep")
        };
        assert!(warns("--query", "não") && warns("--query", "o que é") && warns("--query", "de que"), "{format}");
        assert!(!warns("--query", "o mar") && !warns("--query --keep não", "não"), "{format}");
    }
    assert_eq!(linga("index", record("de que")).err, "");
}
