//! Indexes a few sentences with tantivy and searches them.
//!
//!     cargo run --features tantivy --example search -- "informacao indexada"

use linga::{Stems, Tagger, TantivyTokenizer, TermOptions};
use tantivy::collector::TopDocs;
use tantivy::query::BooleanQuery;
use tantivy::schema::{IndexRecordOption, STORED, Schema, TextFieldIndexing, TextOptions, Value};
use tantivy::{Index, TantivyDocument, Term, doc};

const DOCUMENTS: [&str; 3] = [
    "Os bibliotecários indexaram as informações à mão.",
    "A era digital trouxe os bancos de dados.",
    "Ele era pescador e gostava do mar.",
];

/// The documents that match `query`, the best first, with their scores.
fn search(query: &str) -> tantivy::Result<Vec<(f32, String)>> {
    let tagger = Tagger::new();
    let indexing =
        TextFieldIndexing::default().set_tokenizer("linga").set_index_option(IndexRecordOption::WithFreqsAndPositions);
    let mut schema = Schema::builder();
    let body = schema.add_text_field("body", TextOptions::default().set_indexing_options(indexing) | STORED);
    let index = Index::create_in_ram(schema.build());
    let mut options = TermOptions::default();
    options.stems = Stems::Family;
    index.tokenizers().register("linga", TantivyTokenizer::new(&tagger, options));

    let mut writer = index.writer_with_num_threads(1, 15_000_000)?;
    for text in DOCUMENTS {
        writer.add_document(doc!(body => text))?;
    }
    writer.commit()?;

    // A word has a lemma and a stem, and either is enough. Tantivy's query parser would ask for both.
    options.query = true;
    let terms = tagger.worker().terms(query, &options);
    let query =
        BooleanQuery::new_multiterms_query(terms.iter().map(|t| Term::from_field_text(body, &t.term)).collect());

    let searcher = index.reader()?.searcher();
    let mut found = Vec::new();
    for (score, address) in searcher.search(&query, &TopDocs::with_limit(10).order_by_score())? {
        let document: TantivyDocument = searcher.doc(address)?;
        found.extend(document.get_first(body).and_then(|value| value.as_str()).map(|text| (score, text.to_owned())));
    }
    Ok(found)
}

fn main() -> tantivy::Result<()> {
    let query = std::env::args().nth(1).unwrap_or_else(|| "informacao indexada".into());
    for (score, text) in search(&query)? {
        println!("{score:.2}\t{text}");
    }
    Ok(())
}

#[test]
fn finds_other_forms_of_a_word_and_not_its_homographs() {
    let texts = |query| search(query).unwrap().into_iter().map(|found| found.1).collect::<Vec<_>>();
    assert_eq!(texts("INFORMACAO indexada"), [DOCUMENTS[0]]);
    assert_eq!(texts("pesca"), [DOCUMENTS[2]]);
    assert_eq!(texts("era"), [DOCUMENTS[1]]);
}
