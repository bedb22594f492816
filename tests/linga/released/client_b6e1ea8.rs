//! A program written against the release, with every type spelt out. It may grow, but no line of it may change.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::PathBuf;

use linga::{
    Analysis, DecidedBy, Error, Finding, Layout, Options, Reading, Removed, Sentence, Sentences, Speller, Stage,
    Tagger, TaggerBuilder, Template, Term, TermOptions, Ties, Until, Weight, Word, Worker,
};

fn builder() -> TaggerBuilder {
    Tagger::builder().pack("tests/released/pack.linga").lang("pt")
}

#[test]
fn types_keep_their_traits() {
    fn shared<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn view<T: Copy + Debug + Send + Sync>() {}
    fn option<T: Copy + Debug + Default + Eq + Send + Sync>() {}
    fn value<T: Clone + Debug + Eq + Send + Sync>() {}
    fn handle<T: Clone + Debug + Default + Send + Sync>() {}
    fn stage<T: Copy + Ord + Hash + serde::Serialize + serde::de::DeserializeOwned>() {}
    fn weight<T: Clone + Debug + PartialEq + serde::Serialize>() {}
    fn error<T: std::error::Error + Send + Sync + 'static>() {}
    let _ = [shared::<Tagger>, shared::<Worker>, shared::<Speller>, shared::<TaggerBuilder>];
    let _ = [view::<Sentence>, view::<Word>, view::<Reading>, view::<Removed>, view::<DecidedBy>];
    let _ = [option::<Options>, option::<TermOptions>, option::<Layout>, option::<Ties>, option::<Until>];
    let _ = [value::<Term>, value::<Finding>, value::<Analysis>, value::<DecidedBy>];
    let _ = [handle::<Tagger>, handle::<TaggerBuilder>, handle::<Template>];
    let _ = [stage::<Stage>, weight::<Weight>, error::<Error>];

    assert!(Until::Lookup < Until::Constraints && Until::Constraints < Until::Priorities);
    let stages = [Stage::FirstPosition, Stage::Neighbors, Stage::Combination, Stage::Word, Stage::Negative];
    assert_eq!(stages.map(Stage::name), ["first-position", "neighbors", "combination", "word", "negative"]);
    assert_eq!(Stage::Priorities.name(), "priorities");
    let deciders = [DecidedBy::Lookup, DecidedBy::Constraints, DecidedBy::Priorities];
    assert_eq!(deciders.map(DecidedBy::name), ["lookup", "constraints", "priorities"]);
}

#[test]
fn it_tags() {
    let tagger: Tagger = Tagger::default();
    let mut worker: Worker = tagger.worker();
    assert_eq!((tagger.lang(), worker.tagger().lang()), ("pt", "pt"));
    let mut sentences: Sentences = worker.tag(" Gosto das praias.");
    let sentence: Sentence = sentences.next_sentence().unwrap();
    let (text, span): (&str, Range<usize>) = (sentence.text(), sentence.span());
    assert_eq!((text, span, sentence.words().len()), ("Gosto das praias.", 1..18, 5));
    let word: Word = sentence.words().clone().nth_back(2).unwrap();
    assert_eq!((word.form(), word.token(), word.span()), ("as", Some("das"), 7..10));
    let reading: Reading = sentence.words().nth(3).unwrap().reading();
    let fields: [&str; 4] = [reading.lemma(), reading.category(), reading.upos(), reading.feats()];
    assert_eq!(fields, ["praia", "NOM", "NOUN", "Gender=Fem|Number=Plur"]);
    assert_eq!(reading.features().collect::<Vec<(&str, &str)>>(), [("Gender", "Fem"), ("Number", "Plur")]);
    assert!((0.5f32..=1.0).contains(&word.confidence()));
    assert!(sentences.next_sentence().is_none());
    assert_eq!(worker.first_sentence("Chove. Fico."), Some(0..6));
}

#[test]
fn it_takes_options_and_explains() {
    let tagger = builder().rules("tests/released/mine.rules").dictionary("tests/released/mine.tsv").build().unwrap();
    let (mut worker, mut options) = (tagger.worker(), Options::default());
    (options.explain, options.nbest, options.digit_accents) = (true, 2, true);
    for (layout, ties) in [(Layout::Text, Ties::Context), (Layout::Lines, Ties::Pairs), (Layout::Vertical, Ties::Order)]
    {
        (options.layout, options.ties) = (layout, ties);
        let mut sentences =
            worker.tag_with(if layout == Layout::Vertical { "Eu\ncanto" } else { "Eu canto" }, &options);
        let sentence = sentences.next_sentence().unwrap();
        let word = sentence.words().nth(1).unwrap();
        let Removed { reading, rule, stage, pass, .. } = word.removed().next().unwrap();
        assert_eq!((reading.lemma(), rule, stage, pass), ("cantar", "mine.noun-after-eu", Stage::Word, 1u32));
        assert_eq!(word.decided_by(), DecidedBy::Constraints);
        let weights: Vec<(&String, f32)> = word.weights().iter().map(|it| (&it.feature, it.weight)).collect();
        assert_eq!(weights, []);
        let chains: Vec<(f64, Vec<&str>)> = sentence.chains().collect();
        assert_eq!(chains[0].1, ["PER", "NOM"]);
    }
    options.until = Until::Lookup;
    let mut sentences = worker.tag_with("canto", &options);
    assert_eq!(sentences.next_sentence().unwrap().words().next().unwrap().readings().count(), 2);
}

#[test]
fn it_indexes_and_checks() {
    let (mut worker, mut options) = (Tagger::new().worker(), TermOptions::default());
    (options.lemmas_only, options.keep_accents, options.query) = (true, true, false);
    let terms: Vec<Term> = worker.terms("as informações", &options);
    let Term { term, span, position, upos, .. } = terms[0].clone();
    let found: (String, Range<usize>, usize, &'static str) = (term, span, position, upos);
    assert_eq!(found, ("informação".into(), 3..16, 1, "NOUN"));

    let findings: Vec<Finding> = worker.check("Vi os menino.", "pt");
    let Finding { span, sentence, rule, message, suggestions, .. } = findings[0].clone();
    let texts: [String; 2] = [rule, message];
    assert!(span == (3..12) && sentence == (0..13) && texts.iter().all(|text| !text.is_empty()));
    assert!(suggestions.contains(&String::from("os meninos")));
}

#[test]
#[cfg(feature = "tantivy")]
fn it_is_a_tantivy_tokenizer() {
    use tantivy::tokenizer::{TokenStream, Tokenizer};
    let mut tokenizer = linga::TantivyTokenizer::new(&Tagger::new(), TermOptions::default()).clone();
    assert_eq!(tokenizer.token_stream("as praias").next().unwrap().text, "praia");
}

#[test]
fn it_spells() -> Result<(), Error> {
    let speller: Speller = Speller::open("tests/jspell/tiny")?.with_personal("tests/released/absent")?;
    assert_eq!(speller.words("os gatos").collect::<Vec<Range<usize>>>(), [0..2, 3..8]);
    let analyses: Vec<Analysis> = speller.analyses("gatos");
    assert_eq!("%s".parse::<Template>()?.fill(&analyses[0]), "gato");
    assert!(Template::default().fill(&analyses[0]).starts_with("lex(gato, "));
    assert_eq!(speller.near_misses("leao")[0].form(), "leão");
    assert_eq!(Speller::new(&Tagger::new())?.clone().guesses("xurimbavam")[0].form(), "xurimbavam");
    Ok(())
}

#[test]
fn it_matches_on_errors() {
    let Err(Error::Io { path, source }) = builder().rules("absent").build() else { panic!() };
    assert_eq!((path, source.kind()), (PathBuf::from("absent"), std::io::ErrorKind::NotFound));
    let Err(Error::Syntax { file, line, cause }) = builder().rules("tests/released/text.txt").build() else { panic!() };
    assert!(file.ends_with("text.txt") && line == 1usize && !cause.is_empty());
    let Err(Error::Invalid(message)) = Tagger::builder().lang("en").build() else { panic!() };
    assert!(message.contains("built in"));
}
