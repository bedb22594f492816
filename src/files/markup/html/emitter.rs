//! Receives what the tokenizer finds, and keeps only tags. The tokenizer is compiled once for each type of emitter, and
//! with its own emitters takes 180 kB each time, so this one serves every use.

use std::ops::Range;

use html5gum::{Emitter, Error, State};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum TagKind {
    Start,
    /// A start tag that ends in `/>`.
    Empty,
    End,
    /// A comment, a doctype or a processing instruction.
    #[default]
    Other,
}

#[derive(Default)]
pub struct Tag {
    pub kind: TagKind,
    /// In lower case.
    pub name: String,
    pub span: Range<usize>,
    /// Names and values, kept only for the elements whose attributes matter.
    attributes: Vec<[Vec<u8>; 2]>,
}

impl Tag {
    /// The value of an attribute, in lower case.
    pub fn get(&self, name: &str) -> Option<String> {
        let [_, value] = self.attributes.iter().find(|[found, _]| found == name.as_bytes())?;
        Some(String::from_utf8_lossy(value).to_ascii_lowercase())
    }
}

#[derive(Default)]
pub struct TagEmitter<'a> {
    /// Where the decoded text goes, if it is wanted.
    text: Option<&'a mut Vec<u8>>,
    position: usize,
    /// The tag that is being read, and the bytes of its name.
    tag: Tag,
    name: Vec<u8>,
    last_start_tag: Vec<u8>,
    ready: Option<Tag>,
}

impl<'a> TagEmitter<'a> {
    pub fn with_text(text: &'a mut Vec<u8>) -> Self {
        Self { text: Some(text), ..Self::default() }
    }

    #[inline(never)]
    fn begin(&mut self, kind: TagKind) {
        self.tag.kind = kind;
        self.tag.attributes.clear();
        self.name.clear();
    }

    #[inline(never)]
    fn finish(&mut self) {
        if matches!(self.tag.kind, TagKind::Start | TagKind::Empty) {
            self.last_start_tag.clone_from(&self.name);
        }
        self.tag.name = String::from_utf8_lossy(&self.name).into_owned();
        self.tag.span.end = self.position;
        self.ready = Some(std::mem::take(&mut self.tag));
    }

    #[inline(never)]
    fn add_to_attribute(&mut self, part: usize, bytes: &[u8]) {
        self.tag.attributes.last_mut().into_iter().for_each(|attribute| attribute[part].extend(bytes));
    }
}

impl Emitter for TagEmitter<'_> {
    type Token = Tag;

    fn pop_token(&mut self) -> Option<Tag> {
        self.ready.take()
    }

    fn move_position(&mut self, offset: isize) {
        self.position = self.position.saturating_add_signed(offset);
    }

    #[inline(never)]
    fn emit_string(&mut self, bytes: &[u8]) {
        self.text.iter_mut().for_each(|text| text.extend(bytes));
    }

    fn start_open_tag(&mut self) {
        self.tag.span.start = self.position.saturating_sub(1);
    }

    fn init_start_tag(&mut self) {
        self.begin(TagKind::Start);
    }

    fn init_end_tag(&mut self) {
        self.begin(TagKind::End);
    }

    #[inline(never)]
    fn push_tag_name(&mut self, bytes: &[u8]) {
        self.name.extend(bytes);
    }

    fn set_self_closing(&mut self) {
        if self.tag.kind == TagKind::Start {
            self.tag.kind = TagKind::Empty;
        }
    }

    #[inline(never)]
    fn init_attribute(&mut self) {
        if matches!(&self.name[..], b"meta" | b"font" | b"annotation-xml") {
            self.tag.attributes.push(Default::default());
        }
    }

    fn push_attribute_name(&mut self, bytes: &[u8]) {
        self.add_to_attribute(0, bytes);
    }

    fn push_attribute_value(&mut self, bytes: &[u8]) {
        self.add_to_attribute(1, bytes);
    }

    fn current_is_appropriate_end_tag_token(&mut self) -> bool {
        self.tag.kind == TagKind::End && self.name == self.last_start_tag
    }

    fn emit_current_tag(&mut self) -> Option<State> {
        self.finish();
        None
    }

    fn emit_current_comment(&mut self) {
        self.begin(TagKind::Other);
        self.finish();
    }

    fn emit_current_doctype(&mut self) {
        self.emit_current_comment();
    }

    fn emit_current_processing_instruction(&mut self) {
        self.emit_current_comment();
    }

    fn should_emit_errors(&mut self) -> bool {
        false
    }

    fn emit_error(&mut self, _: Error) {}
    fn emit_eof(&mut self) {}
    fn set_last_start_tag(&mut self, _: Option<&[u8]>) {}
    fn init_comment(&mut self) {}
    fn push_comment(&mut self, _: &[u8]) {}
    fn init_doctype(&mut self) {}
    fn push_doctype_name(&mut self, _: &[u8]) {}
    fn set_force_quirks(&mut self) {}
    fn set_doctype_public_identifier(&mut self, _: &[u8]) {}
    fn set_doctype_system_identifier(&mut self, _: &[u8]) {}
    fn push_doctype_public_identifier(&mut self, _: &[u8]) {}
    fn push_doctype_system_identifier(&mut self, _: &[u8]) {}
    fn init_processing_instruction(&mut self) {}
    fn push_processing_instruction_target(&mut self, _: &[u8]) {}
    fn push_processing_instruction_data(&mut self, _: &[u8]) {}
}
