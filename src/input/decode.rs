//! Decodes a stream of bytes, in the encoding that it is said or seen to have.

use std::io::{ErrorKind, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Error, Result};

const BLOCK: usize = 64 * 1024;

/// Stands, before two hexadecimal digits, for a byte that could not be decoded. No JSON has it unescaped.
pub const BAD_BYTE: char = '\0';

/// `text` with each byte that could not be decoded as `\xNN`.
pub fn show_bad_bytes(text: &str) -> String {
    text.replace(BAD_BYTE, "\\x")
}

/// The encoding with this WHATWG label, such as `latin1` or `utf-16`.
pub fn encoding(label: &str) -> Result<&'static Encoding> {
    let label = if label.eq_ignore_ascii_case("latin-1") { "latin1" } else { label };
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| Error::Invalid(format!("unknown encoding {label:?}")))
}

pub struct Decoder<R> {
    reader: R,
    /// What errors call the input.
    pub name: String,
    /// Undecided while all the bytes have been ASCII.
    decoder: Option<encoding_rs::Decoder>,
    /// Bytes read but not yet decoded.
    pending: Vec<u8>,
    started: bool,
    ended: bool,
    line: usize,
    /// Whether the bytes are known to be text, whatever they hold.
    is_text: bool,
}

impl<R: Read> Decoder<R> {
    /// A byte-order mark outranks `encoding`. With neither, the text is UTF-8, UTF-16 or Windows-1252, as its bytes show.
    pub fn new(reader: R, name: String, encoding: Option<&'static Encoding>) -> Self {
        let decoder = encoding.map(Encoding::new_decoder);
        Self { reader, name, decoder, pending: Vec::new(), started: false, ended: false, line: 1, is_text: false }
    }

    /// For UTF-8 that was decoded before, such as a JSON string. A BOM or a NUL in it is a character like any other.
    pub fn verbatim(reader: R, name: String) -> Self {
        Self { decoder: Some(UTF_8.new_decoder_without_bom_handling()), is_text: true, ..Self::new(reader, name, None) }
    }

    pub fn read_all(mut self) -> Result<String> {
        let mut text = String::new();
        while self.read_into(&mut text)? {}
        Ok(text)
    }

    /// Adds the next block of text to `text`. Returns false once the input has ended.
    pub fn read_into(&mut self, text: &mut String) -> Result<bool> {
        if self.ended {
            return Ok(false);
        }
        self.fill()?;
        if self.decoder.is_none() {
            // A guess needs the whole of the first character that is not ASCII.
            let open = |bytes: &[u8]| {
                std::str::from_utf8(bytes)
                    .is_err_and(|e| e.error_len().is_none() && bytes[..e.valid_up_to()].is_ascii())
            };
            while !self.ended && (open(&self.pending) || (!self.started && self.pending.len() < 2)) {
                self.fill()?;
            }
            self.decoder = self.detect();
        }
        self.started = true;
        let start = text.len();
        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        text.reserve(decoder.max_utf8_buffer_length_without_replacement(self.pending.len()).unwrap_or(0));
        let (result, _) = decoder.decode_to_string_without_replacement(&self.pending, text, self.ended);
        self.pending.clear();
        let added = &text.as_bytes()[start..];
        let nul = memchr::memchr(0, added).filter(|_| !self.is_text);
        self.line += memchr::memchr_iter(b'\n', &added[..nul.unwrap_or(added.len())]).count();
        let cause = match result {
            _ if nul.is_some() => "this is a binary file, not text: it has a NUL byte".to_owned(),
            DecoderResult::InputEmpty => return Ok(!self.ended),
            _ => format!(
                "these bytes are not {}; name the text's encoding, or save it as UTF-8",
                decoder.encoding().name()
            ),
        };
        Err(Error::Syntax { file: self.name.clone(), line: self.line, cause })
    }

    fn fill(&mut self) -> Result<()> {
        let start = self.pending.len();
        self.pending.resize(start + BLOCK, 0);
        let count = loop {
            match self.reader.read(&mut self.pending[start..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.map_err(Error::io(&self.name))?,
            }
        };
        self.pending.truncate(start + count);
        self.ended = count == 0;
        Ok(())
    }

    fn detect(&self) -> Option<encoding_rs::Decoder> {
        let bytes = &self.pending[..];
        if !self.started {
            if let Some((encoding, _)) = Encoding::for_bom(bytes) {
                return Some(encoding.new_decoder());
            }
            // Latin text in UTF-16 has a NUL as every other byte.
            let nuls = |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
            for (encoding, high, low) in [(UTF_16LE, nuls(1), nuls(0)), (UTF_16BE, nuls(0), nuls(1))] {
                if high * 3 > bytes.len() && low * 8 < high {
                    return Some(encoding.new_decoder());
                }
            }
        }

        let encoding = match bytes {
            _ if bytes.is_ascii() => return None,
            _ if is_mostly_utf8(bytes) => UTF_8,
            _ => WINDOWS_1252,
        };
        Some(encoding.new_decoder_without_bom_handling())
    }
}

/// Whether the bytes are not plainly legacy text: that has many invalid sequences for each that is valid by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    valid * 4 > bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one byte at a time, as a slow pipe may.
    struct Trickle<'a>(&'a [u8]);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }

    #[test]
    fn reads_each_encoding_whole_or_byte_by_byte() {
        let text = "A ação é “já”.\n";
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let legacy = WINDOWS_1252.encode(text).0.into_owned();
        for bytes in
            [text.into(), format!("\u{feff}{text}").into_bytes(), [&[0xff, 0xfe], &utf16[..]].concat(), utf16, legacy]
        {
            assert_eq!(Decoder::new(&bytes[..], "in".into(), None).read_all().unwrap(), text);
            assert_eq!(Decoder::new(Trickle(&bytes), "in".into(), None).read_all().unwrap(), text);
        }
    }

    #[test]
    fn names_the_line_of_bad_bytes() {
        let error = |bytes: &[u8]| Decoder::new(bytes, "in".into(), None).read_all().unwrap_err().to_string();
        assert!(error(b"a\xc3\xa7\xc3\xa3o\nn\xe3o\n").starts_with("in:2: these bytes are not UTF-8"));
        assert!(error(b"PK\x03\x04\x00\x00\x00\x00\xff").contains("binary"));
    }
}
