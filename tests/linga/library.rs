//! The library's one-call API.

use std::io::ErrorKind::NotFound;

use linga::{Document, Error, ErrorKind, Layout, Options, Tagger, TaggerBuilder, Ties, Until};

use crate::support::{TAGGER, linga, tiny};

const TEXT: &str = "Eu 😀 gosto do mar. O Sr. Lima disse \"olá\" e deu-mo na estac\u{327}a\u{303}o.\r\n\r\n\
                    A crise\nO canto que a era pelo rio traz, se for como o nada, dar-lhe-á XPTO";

#[test]
fn a_document_serialises_as_the_command_writes() {
    type Change = fn(&mut Options);
    let cases: [(&str, Change); 7] = [
        ("", |_| {}),
        ("--explain", |options| options.explain = true),
        ("--until lookup", |options| options.until = Until::Lookup),
        ("--until constraints --explain", |options| (options.until, options.explain) = (Until::Constraints, true)),
        ("--nbest 3 --ties pairs", |options| (options.nbest, options.ties) = (3, Ties::Pairs)),
        ("--input lines", |options| options.layout = Layout::Lines),
        ("--input vertical", |options| options.layout = Layout::Vertical),
    ];
    for (flags, change) in cases {
        let mut options = Options::default();
        change(&mut options);
        let written = linga(&format!("tag --format json {flags}"), TEXT).ok().replace('\n', "");
        assert_eq!(serde_json::to_string(&TAGGER.tag_with(TEXT, &options)).unwrap(), written, "{flags}");
    }
    assert_eq!(serde_json::to_value(TAGGER.tag(" ")).unwrap(), linga("tag --format json", " ").json());
}

#[test]
fn spans_count_bytes_and_offsets_characters() {
    for word in TAGGER.tag(TEXT).words() {
        let token = word.token.as_ref().unwrap_or(&word.form);
        assert_eq!(&TEXT[word.span.clone()], token);
        assert_eq!(&TEXT.chars().take(word.end).skip(word.start).collect::<String>(), token);
    }
}

#[test]
fn iterators_and_threads_do_not_disturb_each_other() {
    let expected = TAGGER.tag(TEXT);
    assert!(expected.sentences.len() > 2);
    assert_eq!(TAGGER.sentences(TEXT).next().as_ref(), expected.sentences.first());
    let (one, other): (Vec<_>, Vec<_>) = TAGGER.sentences(TEXT).zip(TAGGER.sentences(TEXT)).unzip();
    assert!(one == expected.sentences && other == one);
    let threads = [(); 3].map(|()| std::thread::spawn(|| TAGGER.sentences(TEXT).collect::<Document>()));
    assert!(threads.into_iter().all(|thread| thread.join().unwrap() == expected));
}

#[test]
fn given_tokens_are_kept() {
    let sentence = TAGGER.tag_tokens(["São Paulo", "gosta", "do", "mar", ".", "Sim"]).unwrap();
    let forms: Vec<_> = sentence.words.iter().map(|word| &word.form).collect();
    assert_eq!(forms, ["São Paulo", "gosta", "de", "o", "mar", ".", "Sim"]);
    assert_eq!(&sentence.text[sentence.words[3].span.clone()], "do");
    for tokens in [&[][..], &["mar", " "]] {
        assert_eq!(TAGGER.tag_tokens(tokens).unwrap_err().kind(), ErrorKind::EmptyToken);
    }
}

#[test]
fn words_are_analysed_and_generated() {
    let parts: Vec<_> = TAGGER.analyze(" do ").into_iter().filter(|found| found.is_part).collect();
    assert!(parts[0].form == "de" && parts.iter().any(|part| part.reading.upos == "DET"));
    assert!(TAGGER.analyze("xurimbavam")[0].guessed);
    assert_eq!(TAGGER.analyze("estacao")[0].restored.as_deref(), Some("estação"));
    let forms = TAGGER.generate("Cantar");
    let form = forms.iter().find(|found| found.form == "cantávamos").unwrap();
    assert_eq!((form.reading.feats.get("Tense"), form.reading.feats.get("Case")), (Some("Imp"), None));
    assert!(TAGGER.generate("xurimbar").is_empty() && TAGGER.generate("").is_empty() && TAGGER.analyze("").is_empty());
}

#[test]
fn rules_and_dictionaries_come_from_strings() {
    let pack = tiny();
    let builder = Tagger::builder().pack(pack.path());
    let lemmas = |builder: &TaggerBuilder| {
        builder.build().unwrap().tag("eu canto mar").words().map(|word| word.lemma.clone()).collect::<Vec<_>>()
    };
    let (verb, noun) =
        ["VRB", "NOM"].map(|kept| format!("\u{feff}rule mine\r\nwhy Mine.\r\ndo [PER] keep[{kept}]\r\n")).into();
    let builder = builder.dictionary_text("words", "\u{feff}mar\toceano\tNOUN\r\n");
    assert_eq!(lemmas(&builder.clone().rules_text("verb", verb)), ["eu", "cantar", "oceano"]);
    assert_eq!(lemmas(&builder.rules_text("noun", noun)), ["eu", "canto", "oceano"]);
}

#[test]
fn errors_have_kinds() {
    let folder = tiny();
    let damaged = folder.path().join("damaged.linga");
    std::fs::write(&damaged, &include_bytes!("../released/pack.linga")[..100]).unwrap();
    let new = Tagger::builder;
    for (builder, kind) in [
        (new().lang("en"), ErrorKind::UnknownLanguage),
        (new().pack(folder.path()).lang("p t"), ErrorKind::UnknownLanguage),
        (new().pack(folder.path()).lang("en"), ErrorKind::UnknownLanguage),
        (new().pack("tests/released/pack.linga").lang("en"), ErrorKind::UnknownLanguage),
        (new().pack(damaged), ErrorKind::CompiledFile),
        (new().rules("nowhere.rules"), ErrorKind::Io(NotFound)),
        (new().pack(folder.path()).rules_text("mine", "nonsense"), ErrorKind::Syntax),
    ] {
        assert_eq!(builder.build().unwrap_err().kind(), kind, "{builder:?}");
    }
    let error = new().pack(folder.path()).dictionary_text("mine", "mar mar NOUN\nrio rio RIVER").build().unwrap_err();
    assert!(matches!(&error, Error::Syntax { file, line: 2, .. } if file == "mine"), "{error}");
    assert_eq!("%n".parse::<linga::Template>().unwrap_err().kind(), ErrorKind::Other);
}

#[test]
fn results_come_back_from_their_json() {
    let (text, mut options) = ("É já!  Dar-lhe-ei o 1.º pão 👩‍🌾.\n\nEla nada no rio.", Options::default());
    (options.explain, options.nbest) = (true, 2);
    for document in [TAGGER.tag(text), TAGGER.tag_with(text, &options)] {
        let value = serde_json::to_value(&document).unwrap();
        assert_eq!(serde_json::from_str::<linga::Document>(&value.to_string()).unwrap(), document);
    }
    let (mut worker, text) = (TAGGER.worker(), "Vi os menino.");
    let others = (TAGGER.analyze("pelo"), worker.terms(text, &Default::default()), worker.check(text, "pt"));
    assert!(!others.1.is_empty() && !others.2.is_empty());
    assert_eq!(others, serde_json::from_value(serde_json::to_value(&others).unwrap()).unwrap());

    for args in ["--until lookup", "--input html"] {
        let json = linga(&format!("tag --format json {args}"), "Ela <b>nada</b>.").json();
        let document: linga::Document = serde_json::from_value(json.clone()).unwrap();
        assert_eq!(serde_json::to_value(&document).unwrap(), json);
        assert_eq!(document.words().all(|word| word.span.is_empty()), args == "--input html");
    }
    assert!(serde_json::from_str::<linga::OwnedWord>(r#"{"form": "a", "start": 0, "end": 1}"#).is_err());
}
