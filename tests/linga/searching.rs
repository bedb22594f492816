//! Which words meet in a search: variants, families, and the terms that stored indexes hold.

use std::collections::BTreeSet;

use linga::{Stems, Term, TermOptions};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;

use crate::support::{Folder, TAGGER, assert_none, linga, tiny};

fn terms(text: &str, stems: Stems, query: bool) -> Vec<Term> {
    let mut options = TermOptions::default();
    (options.stems, options.query) = (stems, query);
    TAGGER.worker().terms(text, &options)
}

fn set(text: &str, stems: Stems, query: bool) -> BTreeSet<String> {
    terms(text, stems, query).into_iter().map(|term| term.term).collect()
}

/// Checks each `document|query` of a list, with `--query` and without.
#[track_caller]
fn assert_meet(expected: bool, stems: Stems, pairs: &str) {
    let mut faults = Vec::new();
    for (document, query) in pairs.split(';').map(|pair| pair.trim().split_once('|').unwrap()) {
        let filed = set(document, stems, false);
        let asked = [false, true].map(|is_query| set(query, stems, is_query));
        let wrong = asked.iter().find(|asked| asked.is_disjoint(&filed) == expected);
        faults.extend(wrong.map(|asked| format!("{document} {filed:?} | {query} {asked:?}")));
    }
    assert_none(faults);
}

#[track_caller]
fn assert_variants(pairs: &str) {
    let turned: Vec<_> = pairs.split(';').map(|pair| pair.trim().rsplit('|').collect::<Vec<_>>().join("|")).collect();
    for stems in [Stems::Prefix, Stems::Family] {
        assert_meet(true, stems, pairs);
        assert_meet(true, stems, &turned.join(";"));
    }
}

#[test]
fn spellings_meet() {
    assert_variants(
        "acção|ação; projecto|projeto; baptismo|batismo; acções|ação; óptimo|ótimo; facto|fato; recepção|receção; \
         amnistia|anistia; húmido|úmido; subtil|sutil; económico|econômico; idéia|ideia; registo|registro; loiro|louro; \
         Egipto|Egito; actuaram|atuar; ACTA|ata",
    );
}

#[test]
fn numbers_meet_with_and_without_separators() {
    assert_variants(
        "00.111.222/0001-33|00111222000133; 8.666/93|8666; 1.500|1500; 5.º|5º; n.º|nº; 500mg|500 mg; m²|m2; n°|nº; \
         123.456.789-09|12345678909; 01310-100|01310100; 1 500 000|1.500.000; 1.500,00|1500; 2,5|2.5; 1.ª|1a; 5°|5º; \
         2,5kg|2,5 kg; 50m²|50 m2; ABC-1234|abc1234; 0001234-56.2020.8.26.0100|00012345620208260100",
    );
}

#[test]
fn compounds_meet_joined_and_hyphenated() {
    assert_variants(
        "e-mail|email; micro-ondas|microondas; infra-estrutura|infraestrutura; covid-19|covid19; e-mails|email; \
         anti-social|antissocial; auto-retrato|autorretrato; ultra-som|ultrassom; pára-quedas|paraquedas; wi-fi|wifi; \
         sub-humano|subumano; co-autores|coautor; covid19|covid",
    );
}

#[test]
fn signs_and_typography_hide_no_word() {
    assert_variants(
        "copo d'água|água; copo d’água|água; hepatite B.|B; #futebol|futebol; inﬂação|inflação; ﬁm|fim; E.U.A.|EUA; \
         #CopaDoMundo|copa; #eleições2022|eleição; Sant'Ana|Santana; ＡＢＣ|abc",
    );
}

#[test]
fn acronyms_meet_their_plurals() {
    assert_variants("As ONGs protestaram.|ONG; UTIs|uti; PDFs|PDF; CPFs|cpf; A UTI fechou.|utis; cnpjs|CNPJ; PECs|PEC");
    assert_meet(false, Stems::Family, "ICMS|ICM; SUS|SU");
}

#[test]
fn old_stretched_and_spaced_spellings_meet() {
    assert_variants(
        "O theatro abriu.|teatro; Fui ao Theatro Municipal.|teatros; Que vestido lindooo!|lindo; pharmacias|farmácia; \
         A C Ó R D Ã O|acórdão; O R E L A T Ó R I O|relatórios; V O T O|voto; P O D E R J U D I C I Á R I O|judiciário",
    );
}

#[test]
fn a_short_word_that_ends_a_query_may_be_a_noun() {
    assert_meet(true, Stems::Prefix, "Visitei a Sé.|se; Desatou o nó.|no; Falta vitamina A.|a");
    assert!(set("praça da se", Stems::Prefix, true).contains("se"));
    assert!(!set("como se faz", Stems::Prefix, true).contains("se"));
}

#[test]
fn variants_join_no_strangers() {
    for stems in [Stems::Prefix, Stems::Family] {
        assert_meet(
            false,
            stems,
            "pacto|pato; apto|ato; rapto|rato; captar|catar; 1,5|15; 1/2|12; 3-1|31; nº|nó; mp3|3",
        );
    }
}

#[test]
fn variants_meet_by_lemmas_alone_and_with_accents() {
    let run = |text| linga("index --lemmas-only --keep-accents", json!({"text": text}).to_string()).json();
    assert_eq!(run("As acções.")["terms"][1]["term"], "ação");
    assert_eq!(run("Os guarda-chuvas.")["terms"][0]["term"], "guarda-chuva");
}

#[test]
fn a_family_has_one_stem() {
    assert_meet(
        true,
        Stems::Family,
        "aluna|aluno; juíza|juiz; pagamento|pagar; votação|votar; nobreza|nobres; gatinho|gato; professoras|professor; \
         atriz|ator; cãezinhos|cão; florzinha|flores; lavagem|lavou; beleza|bela; jogadoras|jogo; rapidamente|rapidez; \
         felicíssimo|felicidade; eleições|eleitos; votacao|VOTOU; tuitaram|tuitando; ranqueamento|ranqueado; \
         prioritário|prioridade; características|caracterizar; cargas|carregou; inseguro|insegurança; indeciso|indecisão",
    );
}

#[test]
fn strangers_have_different_families() {
    assert_meet(
        false,
        Stems::Family,
        "contrato|contrabando; internet|internação; presidente|presídio; constituição|constipação; casa|caso; bola|bolo; \
         coração|corar; apartamento|apartar; caminho|cama; livro|livre; porta|porto; carga|cargo; blorptismo|blorptaria; \
         calça|calcinha; gelo|geladeira; líquidos|liquidificador; camisa|camisinha; colo|coleira; vento|ventilador",
    );
}

#[test]
fn a_surname_does_not_take_a_common_words_stem() {
    assert_eq!(set("pães", Stems::Family, false), ["pao", "pao*"].map(String::from).into());
    assert_eq!(set("pães", Stems::Prefix, false), ["pao", "paes*", "pao*"].map(String::from).into());
}

/// Rows of a text, and the terms that release 0.1 gave it, each after its position.
fn stored() -> impl Iterator<Item = (&'static str, Vec<(usize, &'static str)>)> {
    let rows = include_str!("../cases/stored-terms.tsv").lines().filter(|line| !line.starts_with("# "));
    let placed = |term: &'static str| term.split_once(':').map(|(at, term)| (at.parse().unwrap(), term)).unwrap();
    rows.map(|row| row.split_once('\t').unwrap())
        .map(move |(text, terms)| (text, terms.split(' ').map(placed).collect()))
}

#[test]
fn the_default_keeps_the_terms_that_indexes_hold() {
    let mut faults = Vec::new();
    for (text, old) in stored() {
        let new = terms(text, Stems::Prefix, true);
        let lost = old.into_iter().filter(|&old| new.iter().all(|term| (term.position, &*term.term) != old));
        faults.extend(lost.map(|lost| format!("{text}: {lost:?}")));
    }
    assert!(stored().count() > 100);
    assert_none(faults);
}

#[test]
fn stems_depend_on_nothing_learned() {
    let mut written = Folder::new();
    for folder in ["tagsets/pt", "lexicon/pt"] {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.to_str().unwrap();
            if !name.contains("learned") && !name.ends_with("locutions.txt") {
                written = written.with(name, &std::fs::read_to_string(&path).unwrap());
            }
        }
    }
    // The parts of a compound have their stems however it is tagged.
    let words = stored().map(|row| row.0).filter(|text| text.chars().all(char::is_alphabetic));
    let input: String = words.map(|word| json!({"text": format!("xx-{word}-xx")}).to_string() + "\n").collect();
    let stems = |out: String| out.split('"').filter(|term| term.ends_with('*')).map(String::from).collect::<Vec<_>>();
    let built_in = stems(linga("index", &input).ok());
    assert!(built_in.len() > 300);
    assert_eq!(stems(written.packed("index", &input).ok()), built_in);
}

#[test]
fn the_pack_gives_variants_and_families() {
    let bulk = |pack: &Folder| pack.packed("index --stems family --format bulk", "{\"text\":\"phé marazul\"}");
    assert!(bulk(&tiny()).ok().contains(" marazul*\""));
    let pack = tiny()
        .with("lexicon/pt/words.tsv", "mar mar NOUN\npé pé NOUN\n")
        .with("rules/pt/grammar.rules", "")
        .with("lexicon/pt/variants.txt", "respell ^ph>p\n")
        .with("lexicon/pt/families.txt", "suffix NOUN from NOUN : azul>\nfamily pé mar\n");
    assert!(bulk(&pack).ok().contains("\"phe pe* marazul pe*\""));
    for (name, text, cause) in [
        ("variants", "respell >a", "letters before"),
        ("variants", "decimal ;", "full stop or a comma"),
        ("families", "suffix NOUN : a>o", "from UPOS"),
        ("families", "suffix NOME from NOUN : a>o", "NOME"),
        ("families", "family mar pé; canto pé", "already under"),
        ("pinned-stems", "mar mares", "ends in *"),
    ] {
        bulk(&tiny().with(&format!("lexicon/pt/{name}.txt"), text)).refused(&[name, cause]);
    }
}

#[test]
fn words_that_derive_from_each_other_have_one_root() {
    let pack = tiny().with("lexicon/pt/families.txt", "family pé mar; mar pé\n");
    assert!(
        pack.packed("index --stems family --format bulk", "{\"text\":\"mar pé\"}").ok().contains("mar mar* pe mar*")
    );
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn terms_are_in_order_and_the_same_from_the_cache(text in "([0-9]{1,4}|[-/.,'#@_ °º²ﬁ^$İ\u{301}]|ct|ação|de|Km){1,14}") {
        let (mut worker, mut options) = (TAGGER.worker(), TermOptions::default());
        for stems in [Stems::Prefix, Stems::Family, Stems::Prefix] {
            options.stems = stems;
            let found = worker.terms(&text, &options);
            prop_assert!(found.is_sorted_by_key(|term| term.position));
            prop_assert!(found.iter().all(|term| !term.term.is_empty() && text.get(term.span.clone()).is_some()));
            prop_assert_eq!(found, terms(&text, stems, false));
        }
    }
}
