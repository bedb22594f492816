//! Terms as a field of Elasticsearch and OpenSearch, and the analyser that reads it.

use serde_json::{Value, json};

use super::{Match, SentenceTerms};

/// Stands for a position with no term.
const GAP: &str = "_";
/// More than the terms of one position come to. By default the tokenizer would cut them at 255.
const LONGEST_TOKEN: usize = 32_766;

/// The terms of a text as one string.
pub struct Field {
    /// Whether each position is one token, with `|` between its terms. Otherwise each term is.
    keeps_positions: bool,
    only_required: bool,
    pub text: String,
    /// How many positions the text has.
    positions: usize,
}

impl Field {
    pub fn new(keeps_positions: bool, wanted: Match) -> Self {
        Self { keeps_positions, only_required: wanted != Match::Any, text: String::new(), positions: 0 }
    }

    pub fn add(&mut self, sentence: SentenceTerms) {
        for (position, term) in sentence.positioned(self.only_required) {
            let space = if self.text.is_empty() { "" } else { " " };
            if !self.keeps_positions {
                self.text.extend([space, term]);
                continue;
            }
            self.text.push_str(if position < self.positions { "|" } else { space });
            (self.positions..position).for_each(|_| self.text.extend([GAP, " "]));
            self.positions = position + 1;
            for c in term.chars() {
                match c {
                    '|' => self.text.push_str("%7C"),
                    _ if c.is_whitespace() => self.text.push_str("%20"),
                    _ => self.text.push(c),
                }
            }
        }
    }
}

/// The body of a `_search` request for `terms` in the field `name`.
pub fn search(name: &str, terms: &str, wanted: Match) -> Value {
    json!({"query": match wanted {
        Match::Any => json!({"match": {name: {"query": terms}}}),
        Match::All => json!({"match": {name: {"query": terms, "operator": "and"}}}),
        Match::Phrase => json!({"match_phrase": {name: {"query": terms}}}),
    }})
}

/// The body that creates an index whose field `name` takes terms, with positions or without.
pub fn mapping(name: &str) -> Value {
    json!({
        "settings": {"analysis": {
            "analyzer": {"linga": {"type": "custom", "tokenizer": "linga_positions", "filter": ["linga_gaps", "linga_terms"]}},
            "tokenizer": {"linga_positions": {"type": "whitespace", "max_token_length": LONGEST_TOKEN}},
            "filter": {
                "linga_gaps": {"type": "stop", "stopwords": [GAP]},
                "linga_terms": {"type": "pattern_capture", "patterns": ["([^|]+)"], "preserve_original": false},
            },
        }},
        "mappings": {"properties": {name: {"type": "text", "analyzer": "linga"}}},
    })
}
