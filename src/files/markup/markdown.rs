//! The prose of Markdown: no code blocks, images, addresses of links or front matter.

use std::ops::Range;

use pulldown_cmark::{BrokenLink, CodeBlockKind, CowStr, Event, LinkType, Options, Parser, Tag, TagEnd};

use super::extract::{Break, Content, Extract};
use super::html;
use super::origin::Flaw;

/// A longer document is parsed in windows of this many bytes, each cut back to the start of its last block.
const WINDOW: usize = 256 << 10;

const EXTENSIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_GFM);

#[derive(Default)]
pub struct Reader {
    has_begun: bool,
}

impl Reader {
    /// Reads the windows from `start` on that have come whole. Returns where it stopped.
    pub(super) fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        let (markup, mut at, mut size) = (out.markup, start, WINDOW);
        while at < markup.len() && (is_last || at + size < markup.len()) {
            let end = (at + size..markup.len()).find(|&end| markup.is_char_boundary(end)).unwrap_or(markup.len());
            let is_final = at + size >= markup.len();
            let front = if self.has_begun { 0 } else { front_matter(&markup[at..end]) };
            let source = with_line_feeds(&markup[at + front..end]);
            // The definition of a link may be in another window.
            let is_part = self.has_begun || !is_final;
            let length = if is_final { source.len() } else { last_block(&source, is_part) };
            if length == 0 && !is_final {
                size *= 2;
                continue;
            }
            add(&source[..length], is_part, &mut out.within(at + front, &source[..length]));
            (self.has_begun, at, size) = (true, at + front + length, WINDOW);
        }
        at
    }
}

/// The length of the byte-order mark and of the YAML or TOML with which `source` begins.
fn front_matter(source: &str) -> usize {
    let body = source.trim_start_matches('\u{feff}');
    let mut lines = body.split_inclusive(['\n', '\r']);
    let fence = lines.next().unwrap_or_default();
    let has_key = body[fence.len()..]
        .lines()
        .find(|line| !line.trim().is_empty() && !line.starts_with('#'))
        .is_some_and(|line| line.split_once([':', '=']).is_some_and(|(key, _)| !key.trim().contains(' ')));
    let mut length = source.len() - body.len() + fence.len();
    if has_key && matches!(fence.trim_end(), "---" | "+++") {
        for line in lines {
            length += line.len();
            if [fence.trim_end(), "..."].contains(&line.trim_end()) {
                return length;
            }
        }
    }
    source.len() - body.len()
}

/// `source` with a line feed for each carriage return that ends a line alone, which the parser does not always see.
fn with_line_feeds(source: &str) -> String {
    source.split("\r\n").map(|part| part.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n")
}

/// With `is_part`, `[text][label]` is a link though `source` does not define the label.
fn events(source: &str, is_part: bool) -> impl Iterator<Item = (Event<'_>, Range<usize>)> {
    let resolve = move |link: BrokenLink| {
        (is_part && link.link_type != LinkType::Shortcut).then_some((CowStr::Borrowed(""), CowStr::Borrowed("")))
    };
    Parser::new_with_broken_link_callback(source, EXTENSIONS, Some(resolve)).into_offset_iter()
}

/// The start of the line on which the last outermost block starts, leaving out a last line that is not whole.
fn last_block(source: &str, is_part: bool) -> usize {
    let line_start = |at: usize| source[..at].rfind('\n').map_or(0, |end| end + 1);
    let (mut depth, mut start) = (0, 0);
    for (event, span) in events(&source[..line_start(source.len())], is_part) {
        match event {
            Event::End(_) => depth -= 1,
            _ if depth == 0 => start = span.start,
            _ => {}
        }
        depth += usize::from(matches!(event, Event::Start(_)));
    }
    line_start(start)
}

fn add(source: &str, is_part: bool, out: &mut Extract) {
    // HTML that is left open ends with its block. `skipped` counts the code blocks and images that are open.
    let (mut html, mut skipped) = (html::Reader::default(), 0);
    // The lines of a block of HTML, with spaces for the marks of the quotes around it.
    let mut block: Option<(usize, String)> = None;
    let mut end = 0;
    for (event, span) in events(source, is_part) {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) => {
                let is_closed = source[span.clone()].trim_end().ends_with(['`', '~']);
                if !is_closed && source[span.end..].trim_start().is_empty() {
                    out.note(Flaw::OpenFence, span.start);
                }
                skipped += 1;
            }
            Event::Start(Tag::CodeBlock(_) | Tag::Image { .. }) => skipped += 1,
            Event::End(tag @ (TagEnd::CodeBlock | TagEnd::Image)) => {
                skipped -= 1;
                out.separate(if tag == TagEnd::Image { Break::Space } else { Break::Paragraph });
            }
            _ if skipped > 0 => {}
            Event::Start(Tag::Link { .. }) => out.start_inline(Break::Word),
            Event::End(TagEnd::Link) => out.end_inline(),
            Event::Start(Tag::Emphasis | Tag::Strong | Tag::Strikethrough)
            | Event::End(TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough) => {}
            Event::Start(_) | Event::End(_) | Event::Rule => {
                if let Some((start, lines)) = block.take() {
                    html.read(0, true, &mut out.within(start, &lines));
                }
                html = html::Reader::default();
                out.separate(Break::Paragraph);
            }
            Event::SoftBreak => out.separate(Break::Space),
            Event::HardBreak => out.separate(Break::Line),
            Event::FootnoteReference(_) => out.separate(Break::Word),
            // The map back to the markup needs spans that are in order.
            _ if span.start < end || span.is_empty() => {}
            Event::Html(_) => {
                let (start, lines) = block.get_or_insert_with(|| (span.start, String::new()));
                lines.extend(std::iter::repeat_n(' ', span.start - *start - lines.len()));
                lines.push_str(&source[span.clone()]);
                end = span.end;
            }
            Event::InlineHtml(_) => {
                html.read(0, true, &mut out.within(span.start, &unquoted(&source[span.clone()])));
                end = span.end;
            }
            _ if html.is_hiding() => {}
            Event::Text(text) => {
                end = span.end;
                if *text == source[span.clone()] { out.add(span, Content::LITERAL) } else { out.replace(span, &text) }
            }
            Event::Code(_) => {
                let written = unquoted(&source[span.clone()]);
                let ticks = written.len() - written.trim_start_matches('`').len();
                let inside = ticks..written.trim_end_matches('`').len().max(ticks);
                out.within(span.start, &written).add(inside, Content::LITERAL);
                end = span.end;
            }
            _ => {}
        }
    }
}

/// Inline markup, with spaces for the marks of the quotes that its later lines begin with.
fn unquoted(written: &str) -> String {
    let mut lines = written.split_inclusive('\n');
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |all, line| {
        let rest = line.trim_start_matches(['>', ' ', '\t']);
        if rest.is_empty() { all + line } else { all + &" ".repeat(line.len() - rest.len()) + rest }
    })
}
