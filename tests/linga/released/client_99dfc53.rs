//! A program that uses all that 99dfc53 added to the library, with every type spelt out. No line of it may change.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;
use std::ops::Range;

use linga::{
    Chain, DecidedBy, Document, ErrorKind, Features, Options, OwnedReading, OwnedRemoved, OwnedSentence,
    OwnedSentences, OwnedWord, Removed, Stage, Stems, Tagger, TermOptions, Until, Weight, WordForm,
};

fn tagger() -> Tagger {
    let rules = "rule mine\nwhy A subject has its verb.\ndo [PER] keep[VRB]\n";
    let builder = Tagger::builder().pack("tests/released/99dfc53/pack.linga").rules_text("mine.rules", rules);
    builder.dictionary_text(String::from("mine"), String::from("zorbes zórbix NOUN Number=Plur")).build().unwrap()
}

#[test]
fn types_keep_their_traits() {
    fn result<T: Clone + Debug + PartialEq + Send + Sync + serde::Serialize>() {}
    fn exact<T: Eq>() {}
    fn key<T: Eq + Hash + Clone + Debug>() {}
    fn features<T: Default + Display>() {}
    fn option<T: Copy + Debug + Default + Eq + Send + Sync>() {}
    fn sentences<T: FusedIterator<Item = OwnedSentence> + Debug + Send>() {}
    let _ = [result::<Document>, result::<OwnedSentence>, result::<OwnedWord>, result::<Chain>, result::<Features>];
    let _ = [result::<OwnedReading>, result::<OwnedRemoved>, result::<WordForm>];
    let _ = [exact::<OwnedRemoved>, exact::<WordForm>, key::<OwnedReading>, key::<Features>, key::<ErrorKind>];
    let _ = [features::<Features>, option::<Stems>, sentences::<OwnedSentences>];
    assert_eq!((Document::default().sentences, Stems::default()), (Vec::new(), Stems::Prefix));
}

#[test]
fn it_tags_in_one_call() {
    let (tagger, text) = (tagger(), "é! Eu canto zorbes no rio.");
    let document: Document = tagger.tag(text);
    assert_eq!(tagger.sentences(text).collect::<Document>(), document);
    let OwnedSentence { text, span, start, end, words, chains, .. } = document.sentences[1].clone();
    let place: (String, Range<usize>, usize, usize) = (text, span, start, end);
    assert_eq!((place, chains), (("Eu canto zorbes no rio.".into(), 4..27, 3, 26), None));
    let OwnedWord { form, token, span, start, end, lemma, category, upos, feats, .. } = words[2].clone();
    let texts: [String; 4] = [form, lemma, category, upos];
    assert_eq!((texts.join(" "), token, span, start, end), ("zorbes zórbix NOM NOUN".into(), None, 13..19, 12, 18));
    assert_eq!(
        (feats.get("Number"), feats.as_str(), feats.to_string()),
        (Some("Plur"), "Number=Plur", "Number=Plur".into())
    );
    assert_eq!(feats.iter().collect::<Vec<(&str, &str)>>(), [("Number", "Plur")]);
    let word: &OwnedWord = document.words().nth(5).unwrap();
    let (token, decided_by, confidence): (&Option<String>, DecidedBy, f64) =
        (&word.token, word.decided_by, word.confidence);
    assert!(token.as_deref() == Some("no") && decided_by == DecidedBy::Lookup && confidence > 0.0);
    assert_eq!(serde_json::to_value(&document).unwrap()["sentences"][1]["words"][2]["feats"]["Number"], "Plur");
}

#[test]
fn it_takes_tokens_and_options_and_says_why() {
    let (tagger, mut options) = (tagger(), Options::default());
    (options.explain, options.nbest) = (true, 1);
    let sentence: OwnedSentence = tagger.tag_tokens_with(["Eu", "conto"], &options).unwrap();
    assert_eq!(tagger.tag_with("Eu conto", &options).sentences, std::slice::from_ref(&sentence));
    assert_eq!(tagger.sentences_with("Eu conto", &options).next().as_ref(), Some(&sentence));
    assert_eq!(tagger.tag_tokens(vec![String::from("rio")]).unwrap().words[0].upos, "NOUN");
    let Chain { probability, categories, .. } = sentence.chains.clone().unwrap().remove(0);
    assert!(probability > 0f32 && categories == [String::from("PER"), String::from("VRB")]);
    let weights: &Vec<Weight> = &sentence.words[1].weights;
    let OwnedRemoved { reading, rule, stage, pass, why, context, .. } =
        sentence.words[1].removed.clone().unwrap().remove(0);
    assert_eq!((rule, stage, pass, context, weights.len()), (String::from("mine"), Stage::Word, 1u32, vec![0usize], 0));
    let OwnedReading { lemma, category, upos, feats, .. } = reading;
    assert!([lemma, category, upos] == ["conto", "NOM", "NOUN"] && feats != Features::default());
    assert!(String::as_str(&why).contains("A subject has its verb."));

    let mut worker = tagger.worker();
    let mut sentences = worker.tag_with("Eu conto", &options);
    let removed: Removed = sentences.next_sentence().unwrap().words().nth(1).unwrap().removed().next().unwrap();
    let (own, context): (&str, Box<dyn Iterator<Item = usize> + 'static>) = (removed.why, Box::new(removed.context()));
    assert!(
        own == why && context.eq([0]) && OwnedRemoved::from(removed).reading == OwnedReading::from(removed.reading)
    );

    options.until = Until::Lookup;
    let readings: Option<Vec<OwnedReading>> =
        tagger.tag_with("conto", &options).sentences.remove(0).words.remove(0).readings;
    assert_eq!(readings.unwrap().len(), 2);
}

#[test]
fn it_analyses_generates_and_stems_by_family() {
    let (tagger, mut options) = (Tagger::new(), Options::default());
    let WordForm { form, reading, is_part, guessed, derivation, restored, .. } = tagger.analyze("praias").remove(0);
    let origin: (Option<(String, Vec<String>)>, Option<String>) = (derivation, restored);
    assert_eq!(
        (form, reading.lemma, is_part, guessed, origin),
        ("praias".into(), "praia".into(), false, false, (None, None))
    );
    options.digit_accents = true;
    assert_eq!(tagger.analyze_with("cafe1", &options)[0].reading.lemma, "café");
    assert!(tagger.generate("pão").iter().any(|found: &WordForm| found.form == "pães"));
    let warnings: Vec<String> = tagger.warnings();
    assert!(warnings.is_empty());

    let mut options = TermOptions::default();
    options.stems = Stems::Family;
    assert!(tagger.worker().terms("pescadores", &options).iter().any(|term| term.term == "pescar*"));
}

#[test]
fn it_tells_errors_apart() {
    let kind = |builder: linga::TaggerBuilder| builder.build().unwrap_err().kind();
    assert_eq!(kind(Tagger::builder().rules("absent")), ErrorKind::Io(std::io::ErrorKind::NotFound));
    assert_eq!(kind(Tagger::builder().rules_text("mine", "nonsense")), ErrorKind::Syntax);
    assert_eq!(kind(Tagger::builder().lang("en")), ErrorKind::UnknownLanguage);
    assert_eq!(kind(Tagger::builder().pack("tests/released/text.txt")), ErrorKind::CompiledFile);
    assert_eq!(tagger().tag_tokens([" "]).unwrap_err().kind(), ErrorKind::EmptyToken);
    assert_eq!(linga::Error::Invalid("mine".into()).kind(), ErrorKind::Other);
}
