//! Text as people type it: the mechanisms of lookup, on other words than those of `tests/cases`.

use crate::support::{Folder, TAGGER, column, linga};

/// The lemma and the UPOS of the word with this form.
#[track_caller]
fn read(text: &str, form: &str) -> String {
    let document = TAGGER.tag(text);
    let word = document.words().find(|word| word.form == form).unwrap();
    format!("{} {}", word.lemma, word.upos)
}

#[test]
fn lookup_reads_what_was_meant_and_keeps_the_form() {
    for (text, form, wanted) in [
        ("Não entendi a ultima página.", "ultima", "último ADJ"),
        ("A sopa estava MUITO SALGADA hoje.", "MUITO", "muito ADV"),
        ("Adoreeeei a festa.", "Adoreeeei", "adorar VERB"),
        ("a gente mora em curitiba", "curitiba", "curitiba PROPN"),
        ("O philosopho morreu.", "philosopho", "filósofo NOUN"),
        ("Foi uma surpreza boa.", "surpreza", "surpresa NOUN"),
        ("Gosto da minha fámilia.", "fámilia", "família NOUN"),
        ("Vim para ajuda-lo com a mudança.", "ajuda", "ajudar VERB"),
    ] {
        assert_eq!(read(text, form), wanted, "{text}");
    }
}

#[test]
fn a_reading_with_other_accents_is_offered_only_where_it_can_win() {
    let lemmas = |form: &str| {
        let json = linga("tag --format json --until lookup", format!("Não {form}")).json();
        let readings = json["sentences"][0]["words"][1]["readings"].as_array().unwrap().clone();
        readings.iter().map(|reading| reading["lemma"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert!(lemmas("fabrica").contains(&"fábrica".into()));
    assert!(!lemmas("secretário").contains(&"secretariar".into()));
    assert!(!lemmas("carne").contains(&"carnê".into()));
}

#[test]
fn a_weak_guess_makes_up_no_lemma() {
    for form in ["png", "xml", "dwg", "svg"] {
        assert!(TAGGER.analyze(form).iter().all(|found| found.reading.lemma == form), "{form}");
    }
}

#[test]
fn all_the_forms_of_an_adjective_have_one_lemma() {
    for (lemma, forms) in [("ótimo", "ótimo ótima ótimos"), ("maior", "maior maiores"), ("mau", "mau má más")] {
        for form in forms.split(' ') {
            let adjectives: Vec<_> =
                TAGGER.analyze(form).into_iter().filter(|found| found.reading.upos == "ADJ").collect();
            assert!(!adjectives.is_empty() && adjectives.iter().all(|found| found.reading.lemma == lemma), "{form}");
        }
    }
}

#[test]
fn marks_of_emphasis_change_no_other_tag() {
    let tags = |text: &str| {
        let document = TAGGER.tag(text);
        let words = document.words().filter(|word| !word.form.starts_with(['*', '_', '~']));
        words.map(|word| format!("{} {} {}", word.lemma, word.upos, word.confidence)).collect::<Vec<_>>()
    };
    for marked in ["Eu **jogo** no parque e *o* vejo.", "Eu ~~jogo no parque~~ e o *vejo*."] {
        assert_eq!(tags(marked), tags("Eu jogo no parque e o vejo."));
    }
    let json = linga("tag --format json --explain --nbest 1", "Eu **jogo** bem.").json();
    assert_eq!(column(&json, "form"), "Eu * * jogo * * bem .");
    assert_eq!(json["sentences"][0]["chains"][0]["categories"].as_array().unwrap().len(), 8);
    let contexts = json["sentences"][0]["words"][3]["removed"].as_array().unwrap();
    assert!(contexts.iter().any(|removed| removed["context"].as_array().unwrap().contains(&0.into())));
}

#[test]
fn real_sentence_ends_are_found_and_no_others() {
    for (text, count) in [
        ("É PROIBIDO FUMAR NESTE LOCAL SEM AUTORIZAÇÃO.", 1),
        ("O d. Juízo negou a liminar.", 1),
        ("Paguei a manut. do elevador.", 1),
        ("01/02/2025 10:00 - Ana: cheguei\n01/02/2025 10:01 - Rui: já desço", 2),
        ("## Uso\nchame a função", 2),
    ] {
        assert_eq!(TAGGER.tag(text).sentences.len(), count, "{text}");
    }
}

#[test]
fn a_bad_line_about_typing_is_an_error_that_names_it() {
    for (name, line, cause) in
        [("typing.txt", "accents present=2", "from 0 to 1"), ("my-spellings.txt", "rewrite ^>a", "no letters")]
    {
        let folder =
            Folder::new().with("p/tagsets/xx/categories.txt", "N NOUN\n").with(&format!("p/lexicon/xx/{name}"), line);
        folder.linga("tag --pack p --lang xx", "a").refused(&[&format!("{name}:1"), cause]);
    }
}
