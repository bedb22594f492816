//! Tells UTF-8 from Windows-1252, whose bytes are now and then valid UTF-8 by chance, and that from the two other
//! encodings in which Excel saves: MS-DOS and Macintosh.

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};
use oem_cp::code_table::DECODING_TABLE_CP850;

use super::charset::Charset;

/// A lead of this many bytes that read well settles a [`LegacyGuess`].
const SURE_LEAD: usize = 50;

/// Which legacy encoding a text has, by how many of its bytes so far read well in each.
pub struct LegacyGuess([(Charset, Vec<char>, usize); 3]);

impl LegacyGuess {
    pub fn new() -> Self {
        let high: Vec<u8> = (0x80..=0xff).collect();
        let web = |encoding: &'static Encoding| {
            (Charset::Web(encoding), encoding.decode_without_bom_handling(&high).0.chars().collect(), 0)
        };
        Self([web(WINDOWS_1252), (Charset::Dos(&DECODING_TABLE_CP850), DECODING_TABLE_CP850.into(), 0), web(MACINTOSH)])
    }

    /// The likeliest encoding, given `bytes` too. Windows-1252 has the benefit of any doubt.
    pub fn add(&mut self, bytes: &[u8]) -> Charset {
        for (at, &byte) in bytes.iter().enumerate().filter(|(_, byte)| !byte.is_ascii()) {
            let (before, after) = (at.checked_sub(1).map_or(b' ', |at| bytes[at]), *bytes.get(at + 1).unwrap_or(&b' '));
            for (index, (_, table, score)) in self.0.iter_mut().enumerate() {
                *score += usize::from(reads_well(table[usize::from(byte - 0x80)], before, after, index == 0));
            }
        }
        self.0.iter().rev().max_by_key(|candidate| candidate.2).map_or(Charset::Web(WINDOWS_1252), |best| best.0)
    }

    pub fn is_sure(&self) -> bool {
        let mut scores = self.0.each_ref().map(|candidate| candidate.2);
        scores.sort_unstable();
        scores[2] >= scores[1] + SURE_LEAD
    }
}

/// Whether text may well have `c` between these bytes. If `is_lenient`, rare letters and signs count too.
fn reads_well(c: char, before: u8, after: u8, is_lenient: bool) -> bool {
    let is_inside_word = before.is_ascii_alphabetic() && after.is_ascii_alphabetic();
    let breaks_case = c.is_uppercase()
        && (before.is_ascii_lowercase() || (before.is_ascii_uppercase() && after.is_ascii_lowercase()));
    match c {
        '‘' | '’' | '“' | '”' | '–' | '—' | '…' | '«' | '»' | 'º' | 'ª' | '°'
            if before.is_ascii() && !is_inside_word =>
        {
            true
        }
        _ if breaks_case => false,
        _ if !is_lenient => {
            let is_common = c.to_lowercase().all(|small| "áàâãçéêíóôõú".contains(small));
            is_common && !before.is_ascii_digit() && !after.is_ascii_digit()
        }
        // Each of these is a common letter in one of the others.
        '\u{80}'..='\u{9f}' | '‡' | 'ˆ' | '‹' | '›' | 'ƒ' | '‚' | 'Ž' | '¢' | 'Æ' => false,
        '¡' | '£' | '™' | '‰' | '“' => !is_inside_word && (c != '¡' || !before.is_ascii_alphabetic()),
        _ => true,
    }
}

/// Whether the bytes are not plainly legacy text: that has many invalid sequences for each that is surely UTF-8.
pub fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let invalid = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let (mut sure, mut start) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        for (at, c) in chunk.valid().char_indices().filter(|(_, c)| !c.is_ascii()) {
            let (before, rest) = bytes.split_at(start + at);
            let (sequence, after) = rest.split_at(c.len_utf8());
            sure += usize::from(!is_chance(before, sequence, after, invalid > 0));
        }
        start += chunk.valid().len() + chunk.invalid().len();
    }
    sure * 4 > invalid
}

/// Whether a UTF-8 sequence reads better in Windows-1252, as a word's last letter and the punctuation after it.
fn is_chance(before: &[u8], sequence: &[u8], after: &[u8], has_invalid: bool) -> bool {
    // An ellipsis, a no-break space, dashes or a closing guillemet. Other signs count only beside bytes that are not UTF-8.
    let is_sign = |byte: &u8| {
        matches!(byte, 0x85 | 0xa0 | 0x96 | 0x97 | 0xbb)
            || (has_invalid && matches!(byte, 0x91..=0x94 | 0x99 | 0xab | 0xae | 0xb0 | 0xb2..=0xb4 | 0xb9 | 0xba))
    };
    let ends_word = match sequence {
        // "à" or "Å" after capitals is the "Ã" of "IRMÃ".
        [0xc3, second] => {
            matches!(before, [.., b'A'..=b'Z', b'A'..=b'Z' | 0xc7])
                && (*second >= 0xa0 || !after.first().is_some_and(u8::is_ascii_alphabetic))
                && (matches!(second, 0x85 | 0xa0 | 0xbb) || has_invalid)
        }
        // É, Ê, Í, Ó, Ô, Õ and Ú; à, á, ã, é, ê and í. Other first bytes are those of common scripts and signs.
        [first, ..] => {
            matches!(first, 0xc9 | 0xca | 0xcd | 0xd3..=0xd5 | 0xda | 0xe0 | 0xe1 | 0xe3 | 0xe9 | 0xea | 0xed)
        }
        [] => false,
    };
    ends_word && sequence[1..].iter().all(is_sign)
}

/// Where text read as Windows-1252 has what is surely a lower-case accented letter in UTF-8, as in `Ã§`.
pub fn misread_utf8(text: &str) -> impl Iterator<Item = usize> {
    let is_misread = move |&at: &usize| {
        // "MAÇÃ®" is a word in capitals.
        let capitals = text[..at].chars().rev().take(2).filter(|c| c.is_uppercase()).count();
        capitals < 2 && text[at + 'Ã'.len_utf8()..].starts_with(|c| matches!(c, '\u{a1}'..='\u{ba}'))
    };
    memchr::memmem::find_iter(text.as_bytes(), "Ã").filter(is_misread)
}
