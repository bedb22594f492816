//! Decodes a stream of bytes, in the encoding that it is said or seen to have.

use std::io::{ErrorKind, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::charset::{Charset, CodePage};
use super::markup::declared_encoding;
use super::signatures::refusal;
use super::sniff::{LegacyGuess, is_mostly_utf8, misread_utf8};
use crate::base::error::{Error, Result};

pub const BLOCK: usize = 64 * 1024;
/// The most bytes of text that are held while a place to cut it is sought.
#[cfg(feature = "cli")]
pub const LONGEST_RUN: usize = 16 << 20;
/// More bytes than a decoder ever holds back.
const LONGEST_SEQUENCE: usize = 8;

/// Stands, before two hexadecimal digits, for a byte that could not be decoded. No JSON has it unescaped.
pub const BAD_BYTE: char = '\0';

/// `text` with each byte that could not be decoded as `\xNN`.
#[cfg(feature = "cli")]
pub fn show_bad_bytes(text: &str) -> String {
    text.replace(BAD_BYTE, "\\x")
}

/// Whether text with such marks had a NUL.
#[cfg(feature = "cli")]
pub fn has_nul(text: &str) -> bool {
    text.contains(&mark(0))
}

pub struct Decoder<R> {
    reader: R,
    /// What errors call the input.
    pub name: String,
    /// Undecided while all the bytes have been ASCII.
    decoder: Option<encoding_rs::Decoder>,
    /// The legacy encoding that HTML or XML declares. It counts if the bytes are not UTF-8.
    declared: Option<&'static Encoding>,
    /// Bytes read but not yet decoded.
    pending: Vec<u8>,
    /// If there is one, it does the work of `decoder`.
    code_page: Option<CodePage>,
    /// Which legacy encoding the text has, for as long as that is in doubt.
    guess: Option<LegacyGuess>,
    /// The last bytes decoded.
    recent: Vec<u8>,
    marks_bad_bytes: bool,
    is_guessed: bool,
    is_guessed_legacy: bool,
    started: bool,
    ended: bool,
    line: usize,
    /// Whether the bytes are known to be text, whatever they hold.
    is_text: bool,
    /// Whether bytes that are not UTF-8 are read as Windows-1252, if the user has that choice.
    mixes: Option<bool>,
}

impl<R: Read> Decoder<R> {
    /// A byte-order mark outranks `encoding`. With neither, the text is UTF-8, UTF-16 or legacy, as its bytes show.
    pub fn new(reader: R, name: String, encoding: Option<Charset>) -> Self {
        let (decoder, code_page) = match encoding {
            Some(Charset::Web(encoding)) => (Some(encoding.new_decoder()), None),
            Some(Charset::Dos(page)) => (None, Some(page)),
            None => (None, None),
        };
        Self {
            reader,
            name,
            decoder,
            declared: None,
            pending: Vec::new(),
            code_page,
            guess: None,
            recent: Vec::new(),
            marks_bad_bytes: false,
            is_guessed: encoding.is_none(),
            is_guessed_legacy: false,
            started: false,
            ended: false,
            line: 1,
            is_text: false,
            mixes: None,
        }
    }

    /// For UTF-8 that was decoded before, such as a JSON string. A BOM or a NUL in it is a character like any other.
    #[cfg(feature = "cli")]
    pub fn verbatim(reader: R, name: String) -> Self {
        Self { decoder: Some(UTF_8.new_decoder_without_bom_handling()), is_text: true, ..Self::new(reader, name, None) }
    }

    pub fn read_all(mut self) -> Result<String> {
        let mut text = String::new();
        while self.read_into(&mut text)? {}
        Ok(text)
    }

    /// Sets whether UTF-8 and Windows-1252 may be mixed. If not, the error for a mixed file names the flag.
    #[cfg(feature = "cli")]
    pub fn mixing_encodings(self, mixes: bool) -> Self {
        Self { mixes: Some(mixes), ..self }
    }

    /// As [`Self::read_into`], for a reader that takes from `text` all that it can: what stays may not grow for ever.
    #[cfg(feature = "cli")]
    pub fn read_run(&mut self, text: &mut String) -> Result<bool> {
        self.limit(text.len(), LONGEST_RUN)?;
        self.read_into(text)
    }

    /// Fails if more bytes are held than the limit, and a block that may have passed it.
    #[cfg(feature = "cli")]
    pub fn limit(&self, held: usize, limit: usize) -> Result<()> {
        if held > limit + 3 * BLOCK {
            return Err(self.error(&format!("the text runs on with no break past the limit of {} MiB", limit >> 20)));
        }
        Ok(())
    }

    /// Adds the next block of text to `text`. Returns false once the input has ended.
    pub fn read_into(&mut self, text: &mut String) -> Result<bool> {
        if self.ended {
            return Ok(false);
        }
        self.fill()?;
        if let Some(cause) = (!self.started && !self.is_text).then(|| refusal(&self.pending)).flatten() {
            return Err(Error::Invalid(format!("{}: {cause}", self.name)));
        }
        if !self.started && Encoding::for_bom(&self.pending).is_some() {
            self.code_page = None;
        }
        if self.decoder.is_none() && self.code_page.is_none() {
            // A guess needs the whole of the first character that is not ASCII.
            let open = |bytes: &[u8]| {
                std::str::from_utf8(bytes)
                    .is_err_and(|e| e.error_len().is_none() && bytes[..e.valid_up_to()].is_ascii())
            };
            while !self.ended && (open(&self.pending) || (!self.started && self.pending.len() < 2)) {
                self.fill()?;
            }
            if !self.started {
                self.declared = (!is_mostly_utf8(&self.pending)).then(|| declared_encoding(&self.pending)).flatten();
            }
            self.decoder = self.detect();
            self.is_guessed_legacy = self.decoder.as_ref().is_some_and(|found| found.encoding() == WINDOWS_1252);
            self.guess = (self.is_guessed_legacy && self.declared.is_none()).then(LegacyGuess::new);
        }
        self.revise_guess();
        let start = text.len();
        let malformed = self.decode(text);
        let added = &text[start..];
        self.started = true;
        let nul = memchr::memchr(0, added.as_bytes()).filter(|_| !self.marks_bad_bytes && !self.is_text);
        let mixed = self.is_guessed_legacy.then(|| misread_utf8(added).next()).flatten();
        self.line += line_ends(&added[..nul.or(mixed).unwrap_or(added.len())]);
        if nul.is_some() {
            return Err(self.error("this is a binary file, not text: it has a NUL byte"));
        } else if mixed.is_some() && self.marks_bad_bytes {
            let mut marked = text.split_off(start);
            for at in misread_utf8(&marked).collect::<Vec<_>>().into_iter().rev() {
                marked.replace_range(at..at + 'Ã'.len_utf8(), &mark(0xc3));
            }
            text.push_str(&marked);
        } else if let Some(encoding) = malformed.or(mixed.map(|_| WINDOWS_1252)) {
            let name = encoding.name();
            let cure = match self.mixes {
                _ if encoding != UTF_8 && mixed.is_none() => "; name the text's encoding, or save it as UTF-8",
                _ if !self.is_guessed => "; name the text's true encoding, or let it be detected",
                Some(_) => {
                    " as others are, so the file mixes encodings; mend this line, or go on with --mixed-encodings"
                }
                None => " as others are, so the text mixes encodings; mend this line, or save it all as UTF-8",
            };
            return Err(self.error(&format!("these bytes are not {name}{cure}")));
        }
        Ok(!self.ended)
    }

    /// The first accents of a text may read well in several legacy encodings. None has a state, so any may take over.
    fn revise_guess(&mut self) {
        let Some(guess) = &mut self.guess else { return };
        (self.decoder, self.code_page) = match guess.add(&self.pending) {
            Charset::Web(encoding) => (Some(encoding.new_decoder_without_bom_handling()), None),
            Charset::Dos(page) => (None, Some(page)),
        };
        self.guess.take_if(|guess| guess.is_sure());
    }

    /// Decodes what is pending. If it stops at bad bytes, it returns the encoding that they do not have.
    fn decode(&mut self, text: &mut String) -> Option<&'static Encoding> {
        if let Some(page) = self.code_page {
            for byte in self.pending.drain(..) {
                match byte {
                    0 if self.marks_bad_bytes => text.push_str(&mark(0)),
                    _ => text.push(byte.checked_sub(0x80).map_or(byte.into(), |high| page[usize::from(high)])),
                }
            }
            return None;
        }
        let mut ascii = UTF_8.new_decoder_without_bom_handling();
        let decoder = self.decoder.as_mut().unwrap_or(&mut ascii);
        // A bad sequence may have begun in the block before.
        let mut at = self.recent.len();
        self.recent.append(&mut self.pending);
        loop {
            let (bytes, start) = (&self.recent[at..], text.len());
            text.reserve(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
            let (result, read) = decoder.decode_to_string_without_replacement(bytes, text, self.ended);
            at += read;
            if self.marks_bad_bytes && text[start..].contains(BAD_BYTE) {
                let marked = text.split_off(start).replace(BAD_BYTE, &mark(0));
                text.push_str(&marked);
            }
            match result {
                DecoderResult::InputEmpty => break,
                DecoderResult::Malformed(length, after) if self.marks_bad_bytes || self.mixes == Some(true) => {
                    let end = at.saturating_sub(after.into());
                    let bad = &self.recent[end.saturating_sub(length.into())..end];
                    match self.mixes {
                        Some(true) => text.push_str(&WINDOWS_1252.decode_without_bom_handling(bad).0),
                        _ => text.extend(bad.iter().map(|&byte| mark(byte))),
                    }
                }
                _ => return Some(decoder.encoding()),
            }
        }
        self.recent.drain(..at.saturating_sub(LONGEST_SEQUENCE));
        None
    }

    /// Goes on past a bad byte, and leaves a [`BAD_BYTE`] mark for it, so that it spoils only its own record.
    #[cfg(feature = "cli")]
    pub fn marking_bad_bytes(self) -> Self {
        Self { marks_bad_bytes: true, ..self }
    }

    fn error(&self, cause: &str) -> Error {
        Error::Syntax { file: self.name.clone(), line: self.line, cause: cause.to_owned() }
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
            _ if self.mixes == Some(true) || is_mostly_utf8(bytes) => UTF_8,
            _ => self.declared.unwrap_or(WINDOWS_1252),
        };
        Some(encoding.new_decoder_without_bom_handling())
    }
}

fn mark(byte: u8) -> String {
    format!("{BAD_BYTE}{byte:02X}")
}

fn line_ends(text: &str) -> usize {
    let count = |byte| memchr::memchr_iter(byte, text.as_bytes()).count();
    // A block of CRLF text may end with its first CR.
    match count(b'\n') {
        0 if text.trim_end_matches('\r').contains('\r') => count(b'\r'),
        ends => ends,
    }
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
        assert!(error(b"\xc3\xa7\xc3\xa3\rb\rn\xe3o\r").starts_with("in:3:"));
    }

    #[test]
    fn notices_utf8_after_legacy_text() {
        let bytes = [b"n\xe3o\n".repeat(BLOCK), "ação\n".into()].concat();
        let error = Decoder::new(&bytes[..], "in".into(), None).read_all().unwrap_err().to_string();
        assert!(error.starts_with(&format!("in:{}: these bytes are not windows-1252", BLOCK + 1)), "{error}");
    }

    #[test]
    fn marks_bad_bytes_even_between_blocks() {
        let decoder = Decoder::new(Trickle(b"{\xc3\xa7 \xe2\x82 \0 \xff\xc3"), "in".into(), Some(Charset::Web(UTF_8)));
        assert_eq!(show_bad_bytes(&decoder.marking_bad_bytes().read_all().unwrap()), r"{ç \xE2\x82 \x00 \xFF\xC3");
    }
}
