//! Cuts a phrase out of a sentence, to stand as a sentence of its own: "entrega muito rápida".

use super::draft::{Draft, DraftToken};
use crate::base::error::Result;
use crate::pack::source::Line;
use crate::pack::tagset::{UPOS, features};

#[derive(Debug)]
struct Element {
    upos: String,
    feats: String,
    is_optional: bool,
    /// Whether its token is left out of the fragment.
    is_dropped: bool,
}

impl Element {
    fn matches(&self, token: &DraftToken) -> bool {
        let labels = &token.words[0].1;
        labels.upos == self.upos
            && labels.runner_up.is_none()
            && features(&self.feats).all(|wanted| features(&labels.feats).any(|found| found == wanted))
    }
}

/// The tokens of a fragment, each by its first word, as in `NOUN -AUX ADV? ADJ` or `VERB:Person=1 ADV`.
#[derive(Debug)]
pub struct Pattern(Vec<Element>);

impl Pattern {
    pub fn read(line: &Line) -> Result<Self> {
        let element = |text: &str| {
            let test = text.trim_start_matches('-').trim_end_matches('?');
            let (upos, feats) = test.split_once(':').unwrap_or((test, ""));
            if !UPOS.contains(&upos) {
                return Err(line.error(format!("{upos:?} is not a universal part of speech")));
            }
            let (is_optional, is_dropped) = (text.ends_with('?'), text.starts_with('-'));
            Ok(Element { upos: upos.into(), feats: feats.into(), is_optional, is_dropped })
        };
        line.keyword().1.split_whitespace().map(element).collect::<Result<_>>().map(Self)
    }

    /// The first phrase of `sentence` that matches. Punctuation must follow it, so that it is whole.
    pub fn cut(&self, sentence: &Draft) -> Option<Vec<DraftToken>> {
        (0..sentence.0.len()).find_map(|start| {
            let (mut rest, mut kept) = (sentence.0[start..].iter().peekable(), Vec::new());
            for element in &self.0 {
                match rest.next_if(|token| element.matches(token)) {
                    Some(token) => kept.extend((!element.is_dropped).then_some(token)),
                    None if element.is_optional => {}
                    None => return None,
                }
            }
            (rest.next()?.upos() == "PUNCT" && !kept.is_empty()).then(|| kept.into_iter().cloned().collect())
        })
    }
}
