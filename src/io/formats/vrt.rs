//! The vertical format of the Corpus Workbench and Sketch Engine: a word on each line, between XML tags.

use std::io::{self, Write};

use super::writer::{Opening, Writer};
use super::{Offsets, Put, conllu, one_line, or_blank};
use crate::api::sentence::Sentence;
use crate::base::text::printable;
use crate::pipeline::store::Text;

pub struct Vrt;

impl Writer for Vrt {
    fn sentence(&self, sentence: &Sentence, _: &mut Offsets, out: &mut Vec<u8>) {
        let put_cell = |text: &str, end: &str, out: &mut Vec<u8>| {
            if Text::new(text).is_simple {
                put_escaped(text, out);
            } else {
                put_escaped(or_blank(&conllu::cell(&one_line(text, sentence.pack))), out);
            }
            out.put(end);
        };
        for word in sentence.words() {
            let reading = word.reading();
            for text in [word.form(), reading.lemma(), reading.upos(), reading.category(), reading.feats()] {
                put_cell(text, "\t", out);
            }
            put_cell(&sentence.source[word.span()], "\n", out);
        }
        out.put("</s>\n");
    }

    fn before(&self, number: usize, opening: &Opening, out: &mut dyn Write) -> io::Result<()> {
        match opening {
            Opening::Sentence => {}
            Opening::Paragraph => out.write_all(b"</p>\n<p>\n")?,
            Opening::Document(id) => {
                self.finish(number - 1, out)?;
                let mut tag = b"<text".to_vec();
                if let Some(id) = id {
                    // Splitting keeps a quote in the id from ending it.
                    for (at, part) in printable(id).split('"').enumerate() {
                        put_escaped(part, tag.put(if at == 0 { " id=\"" } else { "&quot;" }));
                    }
                    tag.put("\"");
                }
                out.write_all(tag.put(">\n<p>\n"))?;
            }
        }
        out.write_all(b"<s>\n")
    }

    fn finish(&self, count: usize, out: &mut dyn Write) -> io::Result<()> {
        if count == 0 { Ok(()) } else { out.write_all(b"</p>\n</text>\n") }
    }
}

/// Appends text that has no control characters, as XML.
fn put_escaped(text: &str, out: &mut Vec<u8>) {
    if !text.bytes().any(|byte| matches!(byte, b'&' | b'<' | b'>' | 0xef)) {
        out.put(text);
        return;
    }
    for c in text.chars() {
        match c {
            '&' => out.put("&amp;"),
            '<' => out.put("&lt;"),
            '>' => out.put("&gt;"),
            '\u{fffe}' | '\u{ffff}' => out.put("\u{fffd}"),
            _ => out.put(c.encode_utf8(&mut [0; 4])),
        };
    }
}
