//! The text of HTML, as a browser would show it. The tokenizer finds the tags, and what lies between them is text.

mod elements;
mod emitter;
mod tokens;

use std::ops::Range;

use self::elements::{Role, Stack};
use self::emitter::{Tag, TagKind};
pub use self::tokens::{Tags, reference};
use super::extract::{Break, Content, Extract};

#[derive(Default)]
pub struct Reader {
    stack: Stack,
    /// Whether `<script/>` and its like are empty elements, as in XML. HTML ignores the slash.
    is_xhtml: bool,
}

impl Reader {
    /// Reads from `start` up to the end of a tag, or to the very end if no more will come. Returns where it stopped.
    pub(super) fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        let markup = out.markup;
        // The tokenizer also gives a comment that the end cuts short.
        let is_whole = |tag: &Tag| is_last || tag.span.end < markup.len();
        let (mut tags, mut at) = (Tags::new(markup, start), start);
        while let Some(tag) = tags.next().filter(is_whole) {
            self.text(at..tag.span.start, Content::ESCAPED, out);
            at = tag.span.end;
            let written = &markup[tag.span.clone()];
            match tag.kind {
                TagKind::End => self.end(&tag.name, out),
                TagKind::Other if self.stack.context().is_foreign && written.starts_with("<![CDATA[") => {
                    at = match markup[tag.span.start..].find("]]>") {
                        Some(length) => tag.span.start + length + "]]>".len(),
                        None if is_last => markup.len(),
                        None => return tag.span.start,
                    };
                    tags = Tags::new(markup, at);
                }
                TagKind::Other => self.is_xhtml |= written.starts_with("<?xml "),
                _ => {
                    let Some(role) = self.start(&tag, out) else { continue };
                    let end = match tags.end_of(&tag.name).filter(is_whole) {
                        Some(end) => end.span,
                        // The tokenizer can only start again from the start tag.
                        None if !is_last => return tag.span.start,
                        None if tag.kind == TagKind::Empty => {
                            (self.is_xhtml, tags) = (true, Tags::new(markup, at));
                            continue;
                        }
                        None => {
                            self.stack.open(&tag.name, role);
                            markup.len()..markup.len()
                        }
                    };
                    if role != Role::Script {
                        let keeps_lines = tag.name != "title";
                        self.text(at..end.start, Content { keeps_lines, has_references: role == Role::Title }, out);
                        self.separate(role, out);
                    }
                    at = end.end;
                }
            }
        }
        if !is_last {
            return at;
        }
        // What gave no tag though it looks like one was cut short.
        let rest = &markup.as_bytes()[at..];
        let cut = rest.windows(2).position(|pair| matches!(pair, [b'<', b'/' | b'?' | b'a'..=b'z' | b'A'..=b'Z']));
        self.text(at..at + cut.unwrap_or(rest.len()), Content::ESCAPED, out);
        markup.len()
    }

    /// Adds text that has no tags, unless it is hidden.
    pub(super) fn text(&self, span: Range<usize>, content: Content, out: &mut Extract) {
        let context = self.stack.context();
        if !context.is_hidden {
            out.add(span, Content { keeps_lines: content.keeps_lines || context.is_preformatted, ..content });
        }
    }

    pub(super) fn is_hiding(&self) -> bool {
        self.stack.context().is_hidden
    }

    /// Takes a start tag. Returns the role of its element if what follows is content with no tags.
    fn start(&mut self, tag: &Tag, out: &mut Extract) -> Option<Role> {
        let (name, role, is_empty) = (&*tag.name, Role::of(&tag.name), tag.kind == TagKind::Empty);
        let is_html = self
            .stack
            .admit(name, name == "font" && ["color", "face", "size"].iter().any(|name| tag.get(name).is_some()));
        self.separate(role, out);
        if !is_html || matches!(name, "svg" | "math") {
            if !is_empty {
                self.stack.open_foreign(
                    name,
                    matches!(tag.get("encoding").as_deref(), Some("text/html" | "application/xhtml+xml")),
                );
            }
            return None;
        }
        // A link ends any other that was left open.
        if name == "a" && self.stack.close(name) {
            out.end_inline();
        }
        let context = self.stack.context();
        match role {
            _ if is_empty && self.is_xhtml => return None,
            Role::Title | Role::Literal | Role::Script => return Some(role),
            Role::Inline if context.is_hidden => {}
            Role::Inline => {
                out.start_inline(if name == "a" || context.is_menu { Break::Word } else { Break::BeforeCapital })
            }
            _ => {}
        }
        self.stack.open(name, role);
        None
    }

    fn end(&mut self, name: &str, out: &mut Extract) {
        self.stack.close(name);
        match Role::of(name) {
            Role::Inline => out.end_inline(),
            role => self.separate(role, out),
        }
    }

    /// Adds the break that the start or the end of an element makes.
    fn separate(&self, role: Role, out: &mut Extract) {
        match role {
            _ if self.is_hiding() => {}
            Role::Inline | Role::Script => {}
            Role::Object | Role::Hidden => out.separate(Break::Space),
            Role::LineBreak => out.break_line(),
            Role::Block | Role::Preformatted | Role::Title | Role::Literal => out.separate(Break::Paragraph),
        }
    }
}
