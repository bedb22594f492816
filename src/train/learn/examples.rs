//! Reads `examples*.txt`: sentences in which only some words have a label, as in `Hoje almoço{VERB Person=1} cedo.`
//!
//! They show the learner what neither the treebanks nor their alterations do. They train the weights and test the rules,
//! and enter no count.

use super::corpus::Answer;
use crate::base::error::Result;
use crate::lookup::entry::{Entry, Reading};
use crate::pack::source::{Line, Sources};
use crate::pack::tagset::{Tagset, UPOS, features};

/// What a label says of a word. A part that is empty says nothing.
#[derive(Debug, Default)]
pub struct Label {
    /// The byte of the text at which its token ends.
    pub end: usize,
    upos: String,
    lemma: String,
    feats: Vec<(String, String)>,
}

impl Label {
    fn read(end: usize, items: &str) -> Self {
        let mut label = Self { end, ..Self::default() };
        for item in items.split_whitespace() {
            match item.split_once('=') {
                Some((name, value)) => label.feats.push((name.into(), value.into())),
                None if UPOS.contains(&item) => label.upos = item.into(),
                None => label.lemma = item.into(),
            }
        }
        label
    }

    /// Which of a word's readings the label allows.
    pub fn answer(&self, entry: &Entry, tagset: &Tagset) -> Answer {
        let has = |reading: &Reading, (name, value): &(String, String)| {
            features(&tagset.tag(reading.tag).feats).any(|found| found == (name, value))
        };
        let right = entry.mask(|reading| {
            (self.upos.is_empty() || tagset.upos(reading.category) == self.upos)
                && (self.lemma.is_empty() || reading.lemma == self.lemma)
                && self.feats.iter().all(|feature| has(reading, feature))
        });
        let categories = entry.categories(right);
        let class = entry.mask(|reading| categories & reading.category.bit() != 0);
        Answer { class, reading: right, ..Answer::default() }
    }
}

#[derive(Debug)]
pub struct LabelledText {
    pub text: String,
    /// In order.
    pub labels: Vec<Label>,
}

impl LabelledText {
    fn read(line: &Line) -> Result<Self> {
        let (mut sentence, mut rest) = (Self { text: String::new(), labels: Vec::new() }, &*line.text);
        while let Some((before, after)) = rest.split_once('{') {
            let (items, after) = after.split_once('}').ok_or_else(|| line.error("a label has no closing brace"))?;
            sentence.text += before;
            sentence.labels.push(Label::read(sentence.text.len(), items));
            rest = after;
        }
        sentence.text += rest;
        Ok(sentence)
    }
}

pub fn read(sources: &Sources) -> Result<Vec<LabelledText>> {
    let files = sources.select("priorities", ".txt").into_iter();
    let mut sentences = Vec::new();
    for file in files.filter(|file| file.name.rsplit('/').next().is_some_and(|name| name.starts_with("examples"))) {
        sentences.extend(file.lines()?.iter().map(LabelledText::read).collect::<Result<Vec<_>>>()?);
    }
    Ok(sentences)
}
