//! Tagging in one call, on a worker that the tagger keeps.

use std::iter::FusedIterator;

use super::document::{Document, OwnedSentence};
use super::offsets::{Offsets, Unit};
use super::pool::Lease;
use super::tagger::Tagger;
use crate::base::error::{ErrorKind, Result};
use crate::pipeline::options::Options;
use crate::pipeline::pretokenized::PretokenizedSentence;

impl Tagger {
    /// Tags `text` with the default options. Any number of threads may call this at once.
    pub fn tag(&self, text: &str) -> Document {
        self.sentences(text).collect()
    }

    /// Tags `text`.
    ///
    /// ```
    /// let mut options = linga::Options::default();
    /// options.explain = true;
    /// let document = linga::Tagger::new().tag_with("Eu canto.", &options);
    /// let removed = document.sentences[0].words[1].removed.as_ref().unwrap();
    /// assert!(removed.iter().any(|gone| gone.reading.upos == "NOUN"));
    /// ```
    pub fn tag_with(&self, text: &str, options: &Options) -> Document {
        self.sentences_with(text, options).collect()
    }

    /// The sentences of `text`, each tagged when it is asked for.
    ///
    /// ```
    /// let tagger = linga::Tagger::new();
    /// let texts: Vec<_> = tagger.sentences("Chove. Fico em casa.").map(|sentence| sentence.text).collect();
    /// assert_eq!(texts, ["Chove.", "Fico em casa."]);
    /// ```
    pub fn sentences<'a>(&'a self, text: &'a str) -> OwnedSentences<'a> {
        self.sentences_with(text, &Options::default())
    }

    /// As [`Self::sentences`], with options.
    pub fn sentences_with<'a>(&'a self, text: &'a str, options: &Options) -> OwnedSentences<'a> {
        let offsets = Offsets::new(Unit::Chars, 0);
        OwnedSentences { worker: Some(self.lease()), text, options: *options, offsets, has_begun: false }
    }

    /// Tags one sentence that is already cut into tokens. A contraction still gives several words, which share its
    /// span. The sentence's text is the tokens with a space between them.
    ///
    /// It fails with [`ErrorKind::EmptyToken`] if there is no token, or a blank one.
    ///
    /// ```
    /// let sentence = linga::Tagger::new().tag_tokens(["Eu", "canto", "."])?;
    /// assert_eq!(sentence.words[1].lemma, "cantar");
    /// # Ok::<(), linga::Error>(())
    /// ```
    pub fn tag_tokens(&self, tokens: impl IntoIterator<Item: AsRef<str>>) -> Result<OwnedSentence> {
        self.tag_tokens_with(tokens, &Options::default())
    }

    /// As [`Self::tag_tokens`], with options.
    pub fn tag_tokens_with(
        &self,
        tokens: impl IntoIterator<Item: AsRef<str>>,
        options: &Options,
    ) -> Result<OwnedSentence> {
        let mut given = PretokenizedSentence::default();
        for (index, token) in tokens.into_iter().enumerate() {
            if token.as_ref().trim().is_empty() {
                return Err(ErrorKind::EmptyToken.error(format_args!("the one at index {index} is blank")));
            }
            given.push(token.as_ref(), Vec::new(), true);
        }
        if given.is_empty() {
            return Err(ErrorKind::EmptyToken.error("a sentence needs at least one"));
        }
        Ok(OwnedSentence::new(&self.lease().tag_given(&given, options), &mut Offsets::new(Unit::Chars, 0)))
    }
}

/// The iterator of [`Tagger::sentences`].
#[must_use = "sentences are tagged as they are asked for"]
pub struct OwnedSentences<'a> {
    /// It goes back as soon as the text ends.
    worker: Option<Lease<'a>>,
    text: &'a str,
    options: Options,
    offsets: Offsets,
    has_begun: bool,
}

impl Iterator for OwnedSentences<'_> {
    type Item = OwnedSentence;

    fn next(&mut self) -> Option<OwnedSentence> {
        let worker = self.worker.as_mut()?;
        let mut sentences = if std::mem::replace(&mut self.has_begun, true) {
            worker.resume(self.text, &self.options)
        } else {
            worker.tag_with(self.text, &self.options)
        };
        let next = sentences.next_sentence().map(|sentence| OwnedSentence::new(&sentence, &mut self.offsets));
        if next.is_none() {
            self.worker = None;
        }
        next
    }
}

impl FusedIterator for OwnedSentences<'_> {}

impl std::fmt::Debug for OwnedSentences<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("OwnedSentences").field("options", &self.options).finish_non_exhaustive()
    }
}
