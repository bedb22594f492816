//! Terms as a tantivy tokenizer.

use tantivy::tokenizer::{PreTokenizedStream, PreTokenizedString, Token, Tokenizer};

use super::{KeptWords, TermOptions};
use crate::api::tagger::Tagger;
use crate::api::worker::Worker;

/// A tantivy tokenizer whose tokens are those of [`Worker::terms`]. `examples/search.rs` shows it at work.
#[derive(Debug)]
pub struct TantivyTokenizer {
    worker: Worker,
    options: TermOptions,
    keep: KeptWords,
}

impl TantivyTokenizer {
    /// A tokenizer with a worker of its own, as each clone will have.
    pub fn new(tagger: &Tagger, options: TermOptions) -> Self {
        Self { worker: tagger.worker(), options, keep: KeptWords::default() }
    }

    /// The same tokenizer, with these function words as tokens too.
    #[must_use]
    pub fn keeping(self, keep: KeptWords) -> Self {
        Self { keep, ..self }
    }
}

impl Clone for TantivyTokenizer {
    fn clone(&self) -> Self {
        Self::new(self.worker.tagger(), self.options).keeping(self.keep.clone())
    }
}

impl Tokenizer for TantivyTokenizer {
    type TokenStream<'a> = PreTokenizedStream;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> PreTokenizedStream {
        let tokens = self.worker.terms_keeping(text, &self.options, &self.keep).into_iter().map(|term| Token {
            offset_from: term.span.start,
            offset_to: term.span.end,
            position: term.position,
            text: term.term,
            position_length: 1,
        });
        // The stream never looks at its text.
        PreTokenizedString { text: String::new(), tokens: tokens.collect() }.into()
    }
}
