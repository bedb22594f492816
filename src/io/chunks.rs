//! A piece of the input that can be tagged on its own.

use std::sync::Arc;

use crate::files::markup::{Extractor, Markup, Origin};
use crate::io::formats::{Offsets, Unit};
use crate::pipeline::segment::Layout;

#[derive(Debug, Default)]
pub struct Chunk {
    pub text: String,
    /// What errors call the input.
    pub name: String,
    /// Whether that is the path of a file.
    pub is_file: bool,
    /// The number of its first line, and the offset of its start.
    pub line: usize,
    pub offset: usize,
    /// Whether it begins in the middle of a paragraph.
    pub continues: bool,
    /// Whether the CoNLL-U or CG before it has a contraction split into its words.
    pub source_splits: bool,
    /// The markup that its text was taken out of.
    pub origin: Option<Arc<Origin>>,
}

impl Chunk {
    /// All of an input, as one chunk.
    pub fn whole(input: String, name: &str, markup: Option<Markup>) -> Self {
        let chunk = Self { name: name.to_owned(), line: 1, ..Self::default() };
        let Some(mut extractor) = markup.map(Extractor::new) else { return Self { text: input, ..chunk } };
        let mut text = String::new();
        *extractor.markup() = input;
        extractor.extract(&mut text, true);
        Self { origin: Some(Arc::new(extractor.take(text.len()))), text, ..chunk }
    }

    /// Whether it is the first of its input.
    pub fn opens_document(&self) -> bool {
        self.offset == 0
    }

    /// Whether its first sentence opens a paragraph. Lines may be cut apart before a blank one.
    pub fn opens_paragraph(&self, layout: Layout) -> bool {
        !self.continues
            || (layout == Layout::Lines && self.text.trim_start_matches([' ', '\t']).starts_with(['\n', '\r']))
    }

    /// Its part of the input, with any markup.
    pub fn input(&self) -> &str {
        self.origin.as_ref().map_or(&self.text, |origin| &origin.markup)
    }

    /// Where a byte of its text is in [`Self::input`].
    pub fn locate(&self, byte: usize) -> usize {
        self.origin.as_ref().map_or(byte, |origin| origin.start(byte))
    }

    /// What turns spans of its text into offsets in the whole input.
    pub fn offsets(&self, unit: Unit) -> Offsets {
        Offsets::new(unit, self.offset).through(self.origin.clone())
    }
}
