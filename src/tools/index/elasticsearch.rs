//! Terms as a field of Elasticsearch and OpenSearch, and the analyser that reads it.

use serde_json::{Value, json};

use super::SentenceTerms;
use super::query::Query;

/// Stands for a position with no term.
const GAP: &str = "_";
/// More than the terms of one position come to. By default the tokenizer would cut them at 255.
const LONGEST_TOKEN: usize = 32_766;

/// The terms of a text as one string.
pub struct Field {
    /// Whether each position is one token, with `|` between its terms. Otherwise each term is.
    keeps_positions: bool,
    pub text: String,
    /// How many positions the text has.
    positions: usize,
}

impl Field {
    pub fn new(keeps_positions: bool) -> Self {
        Self { keeps_positions, text: String::new(), positions: 0 }
    }

    pub fn add(&mut self, sentence: SentenceTerms) {
        sentence.positioned().for_each(|(position, term)| self.push(position, term));
    }

    fn push(&mut self, position: usize, term: &str) {
        let space = if self.text.is_empty() { "" } else { " " };
        if !self.keeps_positions {
            return self.text.extend([space, term]);
        }
        self.text.push_str(if position < self.positions { "|" } else { space });
        (self.positions..position).for_each(|_| self.text.extend([GAP, " "]));
        self.positions = self.positions.max(position + 1);
        for c in term.chars() {
            match c {
                '|' => self.text.push_str("%7C"),
                _ if c.is_whitespace() => self.text.push_str("%20"),
                _ => self.text.push(c),
            }
        }
    }
}

/// The body of a `_search` request for `query` in the field `name`.
pub fn search(name: &str, query: &Query) -> Value {
    json!({"query": clause(name, query)})
}

fn clause(name: &str, query: &Query) -> Value {
    let (queries, is_all) = match query {
        Query::Terms(terms) => return json!({"match": {name: {"query": field([(0, terms)])}}}),
        Query::Phrase(slots) => {
            return json!({"match_phrase": {name: {"query": field(slots.iter().map(|slot| (slot.0, &slot.1)))}}});
        }
        Query::All(queries) => (queries, true),
        Query::Any(queries) => (queries, false),
    };
    let words = queries.iter().map(|query| if let Query::Terms(terms) = query { Some(terms) } else { None });
    match words.collect::<Option<Vec<_>>>().map(|words| field(words.into_iter().enumerate())) {
        Some(words) if is_all => json!({"match": {name: {"query": words, "operator": "and"}}}),
        Some(words) => json!({"match": {name: {"query": words}}}),
        None => {
            let clauses: Vec<_> = queries.iter().map(|query| clause(name, query)).collect();
            json!({"bool": {if is_all { "must" } else { "should" }: clauses}})
        }
    }
}

fn field<'a>(slots: impl IntoIterator<Item = (usize, &'a Vec<String>)>) -> String {
    let mut field = Field::new(true);
    for (position, terms) in slots {
        terms.iter().for_each(|term| field.push(position, term));
    }
    field.text
}

/// The body that creates an index whose field `name` takes terms, with positions or without.
pub fn mapping(name: &str) -> Value {
    json!({
        // By default, the first value of a field fixes its type, and a later one that does not fit costs its document.
        "settings": {"index.mapping.ignore_malformed": true, "analysis": {
            "analyzer": {"linga": {"type": "custom", "tokenizer": "linga_positions", "filter": ["linga_gaps", "linga_terms"]}},
            "tokenizer": {"linga_positions": {"type": "whitespace", "max_token_length": LONGEST_TOKEN}},
            "filter": {
                "linga_gaps": {"type": "stop", "stopwords": [GAP]},
                "linga_terms": {"type": "pattern_capture", "patterns": ["([^|]+)"], "preserve_original": false},
            },
        }},
        "mappings": {"date_detection": false, "properties": {name: {"type": "text", "analyzer": "linga"}}},
    })
}
