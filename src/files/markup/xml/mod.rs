//! The text of XML: the body of a TEI document, or all the text of any other. Nothing outside the document is read.
//!
//! A flaw does not stop the reading. What cannot be a tag is text, so that no words are lost.

mod elements;

use std::ops::Range;

use hashbrown::HashMap;
use quick_xml::events::{BytesStart, Event};

use self::elements::{Element, Role};
use super::extract::{Break, Content, Extract};
use super::html;
use super::origin::Flaw;

/// Elements deeper than this are read as part of the one around them.
const DEEPEST: usize = 256;
/// The most bytes that the document's own entities may add to its text, besides one for each byte of markup read.
const EXPANSION: usize = 4096;

#[derive(Default)]
pub struct Reader {
    open: Vec<Element>,
    /// How many more elements are open than [`DEEPEST`].
    deeper: usize,
    /// The entities that the doctype defines, and how many bytes they have added.
    entities: HashMap<String, String>,
    expanded: usize,
    /// How many bytes of markup have been read.
    passed: usize,
    /// Whether a comment or its like is never closed. The end of the next is then not sought far.
    has_unclosed: bool,
}

impl Reader {
    /// Reads from `start` up to the end of a tag, or to the very end if no more will come. Returns where it stopped.
    pub(super) fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        let (markup, mut at) = (out.markup, start);
        let next_tag = |from: usize| memchr::memchr(b'<', &markup.as_bytes()[from..]).map(|found| from + found);
        while let Some(tag) = next_tag(at) {
            self.text(at..tag, out);
            let may_hold_tags = matches!(markup.as_bytes().get(tag + 1), Some(b'!' | b'?')) && !self.has_unclosed;
            let limit = next_tag(tag + 1).filter(|_| !may_hold_tags).unwrap_or(markup.len());
            at = match self.tag(tag..limit, out) {
                Some(end) => end,
                None if limit == markup.len() && !is_last => return tag,
                None => {
                    self.has_unclosed |= may_hold_tags;
                    out.note(Flaw::IllFormed, tag);
                    self.text(tag..tag + 1, out);
                    tag + 1
                }
            };
        }
        if !is_last {
            return at;
        }
        self.text(at..markup.len(), out);
        if !self.open.is_empty() {
            out.note(Flaw::CutShort, markup.trim_end().len());
        }
        markup.len()
    }

    /// Takes the tag with which `span` begins, if it does begin with one. Returns its end.
    fn tag(&mut self, span: Range<usize>, out: &mut Extract) -> Option<usize> {
        let written = &out.markup[span.clone()];
        written[1..].starts_with(|c: char| c.is_alphabetic() || "_/!?".contains(c)).then_some(())?;
        let mut reader = quick_xml::Reader::from_str(written);
        reader.config_mut().allow_unmatched_ends = true;
        let event = reader.read_event().ok()?;
        let end = span.start + reader.buffer_position() as usize;
        match event {
            Event::Start(tag) => self.start(&tag, out),
            Event::Empty(tag) => {
                self.start(&tag, out);
                self.end(tag.local_name().as_ref(), span.start, out);
            }
            Event::End(tag) => self.end(tag.local_name().as_ref(), span.start, out),
            Event::CData(_) => self.add(span.start + "<![CDATA[".len()..end - "]]>".len(), Content::LITERAL, out),
            Event::DocType(doctype) => self.entities.extend(entities(&doctype.into_inner())),
            _ => {}
        }
        self.passed += end - span.start;
        Some(end)
    }

    fn start(&mut self, tag: &BytesStart, out: &mut Extract) {
        let name = tag.local_name();
        let name: &str = name.as_ref();
        // A header that was left open must not hide the text.
        if name == "text" && self.open.iter().any(|open| open.name == "teiHeader") {
            self.open.truncate(self.open.iter().take_while(|open| open.name != "teiHeader").count());
        }
        if self.open.len() == DEEPEST {
            self.deeper += 1;
            return out.separate(Break::Word);
        }
        let element = Element::new(name, self.open.last_mut());
        let is_joined = || matches!(tag.try_get_attribute("break"), Ok(Some(found)) if &*found.value == "no");
        match element.role {
            Role::Line if is_joined() => out.join(),
            Role::Inline | Role::Choice => out.start_inline(Break::BeforeCapital),
            role => separate(role, out),
        }
        self.open.push(element);
    }

    /// Closes the innermost element with this name, and any left open inside it.
    fn end(&mut self, name: &str, byte: usize, out: &mut Extract) {
        if self.deeper > 0 {
            self.deeper -= 1;
            return;
        }
        let found = self.open.iter().rposition(|open| open.name == name);
        if found.is_none_or(|at| at + 1 < self.open.len()) {
            out.note(Flaw::IllFormed, byte);
        }
        for element in self.open.drain(found.unwrap_or(self.open.len())..) {
            separate(element.role, out);
        }
    }

    fn text(&mut self, span: Range<usize>, out: &mut Extract) {
        let (markup, mut at) = (&out.markup[..span.end], span.start);
        self.passed += span.len();
        for start in memchr::memchr_iter(b'&', markup[span.clone()].as_bytes()).map(|found| span.start + found) {
            let end = start + 1 + markup[start + 1..].bytes().take_while(is_name_byte).count();
            let value = self.entities.get(&markup[start + 1..end]).filter(|_| markup[end..].starts_with(';'));
            if let Some(value) = value.filter(|value| self.expanded + value.len() <= EXPANSION + self.passed).cloned() {
                self.expanded += value.len();
                self.add(at..start, Content::ESCAPED, out);
                at = end + 1;
                if self.is_shown() {
                    out.replace(start..at, &value);
                }
            }
        }
        self.add(at..span.end, Content::ESCAPED, out);
    }

    fn is_shown(&self) -> bool {
        self.open.last().is_none_or(|open| open.role != Role::Skipped)
    }

    fn add(&mut self, span: Range<usize>, content: Content, out: &mut Extract) {
        let is_blank = out.markup[span.clone()].trim_ascii_start().is_empty();
        match self.open.last_mut() {
            Some(open) if open.role == Role::Skipped || (open.role == Role::Choice && is_blank) => return,
            Some(open) => open.has_prose |= !is_blank,
            None => {}
        }
        out.add(span, content);
    }
}

fn separate(role: Role, out: &mut Extract) {
    match role {
        Role::Inline | Role::Choice => out.end_inline(),
        Role::Words => out.separate(Break::Word),
        Role::Line => out.separate(Break::Line),
        Role::Block => out.separate(Break::Paragraph),
        Role::Skipped => {}
    }
}

fn is_name_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"._-".contains(byte)
}

/// The entities of a doctype whose values are plain text. Character references in them are decoded, and no others.
fn entities(doctype: &str) -> impl Iterator<Item = (String, String)> {
    doctype.split("<!ENTITY").skip(1).filter_map(|declaration| {
        let (name, rest) = declaration.trim_start().split_once(char::is_whitespace)?;
        let rest = rest.trim_start();
        let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
        let (mut rest, mut value) = (rest[1..].split_once(quote)?.0, String::new());
        while let Some(first) = rest.chars().next() {
            let (length, text) = html::reference(rest).unwrap_or_else(|| (first.len_utf8(), first.into()));
            value += &text;
            rest = &rest[length..];
        }
        let value = value.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        (!value.contains('<')).then(|| (name.to_owned(), value))
    })
}
