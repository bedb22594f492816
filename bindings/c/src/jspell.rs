//! The calls of `jslib.h`.

use std::borrow::Cow;
use std::ffi::{c_char, c_int};
use std::ptr;
use std::sync::{Arc, PoisonError, RwLock};

use linga::{Speller, Tagger, Template};

use crate::{Result, guard, optional};

const MAXPOSSIBLE: usize = 100;
const MAXSOLLEN: usize = 255;
const MAXWLEN: usize = 100;

/// Jspell's calls take no handle.
static SESSION: RwLock<Option<Arc<Session>>> = RwLock::new(None);

struct Session {
    speller: Speller,
    template: Template,
    short: usize,
    only_guesses: bool,
    is_latin1: bool,
}

impl Session {
    fn open(options: &str) -> Result<Self> {
        let mut words = shlex::split(options).ok_or("the options have an unclosed quote")?.into_iter();
        let (mut dictionary, mut personal, mut template) = (None, None, Template::default());
        let (mut short, mut only_guesses, mut is_latin1) = (1, false, false);
        while let Some(word) = words.next() {
            let mut value = |attached: &str| match attached {
                "" => words.next().ok_or_else(|| format!("{word} needs a value")),
                _ => Ok(attached.to_owned()),
            };
            match word.split_at_checked(2) {
                Some(("-a", "")) => {}
                Some(("-y", "")) => only_guesses = true,
                Some(("--", "latin1")) => is_latin1 = true,
                Some(("-d", rest)) => dictionary = Some(value(rest)?),
                Some(("-p", rest)) => personal = Some(value(rest)?),
                Some(("-o", rest)) => template = value(rest)?.parse()?,
                Some(("-W", rest)) => short = value(rest)?.parse().map_err(|_| "-W needs a number")?,
                _ => return Err(format!("unknown option {word:?}").into()),
            }
        }
        let speller = dictionary.map_or_else(|| Speller::new(&Tagger::new()), Speller::open)?;
        let speller = personal.into_iter().try_fold(speller, Speller::with_personal)?;
        Ok(Self { speller, template, short, only_guesses, is_latin1 })
    }

    fn current() -> Result<Arc<Self>> {
        Ok(SESSION.read().unwrap_or_else(PoisonError::into_inner).clone().ok_or("call init_jspell first")?)
    }

    /// The text of `bytes`, and whether they are Latin-1.
    fn decode<'a>(&self, bytes: &'a [u8]) -> (Cow<'a, str>, bool) {
        match std::str::from_utf8(bytes) {
            Ok(text) if !self.is_latin1 => (text.into(), false),
            _ => (bytes.iter().copied().map(char::from).collect(), true),
        }
    }
}

/// Writes as much of `text` as fits, in whole characters, and a NUL.
///
/// # Safety
/// `to` has room for `room` bytes.
unsafe fn put(to: *mut c_char, room: usize, text: &str, is_latin1: bool) {
    let mut bytes: Vec<u8> = match is_latin1 {
        true => text.chars().take(room - 1).map(|c| u8::try_from(c).unwrap_or(b'?')).collect(),
        false => (0..room).rev().find_map(|end| text.get(..end)).unwrap_or("").into(),
    };
    bytes.push(0);
    // SAFETY: there are at most `room` bytes.
    unsafe { ptr::copy_nonoverlapping(bytes.as_ptr().cast(), to, bytes.len()) }
}

/// Writes as many rows as fit, and an empty one.
///
/// # Safety
/// `table` is null or has `MAXPOSSIBLE` rows.
unsafe fn put_rows(table: *mut [c_char; MAXSOLLEN], rows: &[String], is_latin1: bool) {
    let rows = rows.iter().map(String::as_str).filter(|row| !row.is_empty()).take(MAXPOSSIBLE - 1).chain([""]);
    for (at, row) in rows.enumerate().filter(|_| !table.is_null()) {
        // SAFETY: `at` is below `MAXPOSSIBLE`.
        unsafe { put(table.add(at).cast(), MAXSOLLEN, row, is_latin1) }
    }
}

/// # Safety
/// `options` is null or a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn init_jspell(options: *const c_char) -> c_int {
    guard(-1, || {
        // SAFETY: the caller's promise.
        let session = Session::open(unsafe { optional(options) }.unwrap_or_default().to_str()?)?;
        *SESSION.write().unwrap_or_else(PoisonError::into_inner) = Some(Arc::new(session));
        Ok(0)
    })
}

/// # Safety
/// `word` is null or a C string, and each table is null or a `sols_type`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn word_info(
    word: *const c_char,
    solutions: *mut [c_char; MAXSOLLEN],
    near_misses: *mut [c_char; MAXSOLLEN],
) -> c_int {
    // SAFETY: the caller's promise. The word is copied first, since it may lie in one of the tables.
    let word = unsafe { optional(word) }.map(|word| word.to_bytes().to_vec());
    let (mut known, mut offers, mut is_latin1) = (Vec::new(), Vec::new(), false);
    let verdict = guard(-1, || {
        let (session, bytes) = (Session::current()?, word.ok_or("the word is NULL")?);
        let (Session { speller, template, .. }, decoded) = (&*session, session.decode(&bytes));
        let word = &*decoded.0;
        is_latin1 = decoded.1;
        known.extend(speller.analyses(word).iter().map(|analysis| template.fill(analysis)));
        let is_accepted = !known.is_empty() || word.chars().count() <= session.short;
        if !is_accepted && !near_misses.is_null() {
            let near = if session.only_guesses { Vec::new() } else { speller.near_misses(word) };
            let all = near.into_iter().chain(speller.guesses(word));
            offers.extend(all.map(|analysis| format!("{}= {}", analysis.form(), template.fill(&analysis))));
        }
        Ok(is_accepted.into())
    });
    for (table, rows) in [(solutions, known), (near_misses, offers)] {
        // SAFETY: the caller's promise.
        unsafe { put_rows(table, &rows, is_latin1) }
    }
    verdict
}

/// # Safety
/// `text` is null or a C string, and `word` is null or has room for `MAXWLEN` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn get_next_word(mut text: *const c_char, word: *mut c_char) -> *mut c_char {
    guard(ptr::null_mut(), || {
        let session = Session::current()?;
        if text.is_null() || word.is_null() {
            return Err("the text or the word's buffer is NULL".into());
        }
        // One run between spaces at a time, so that a call does not read all of a long text.
        loop {
            // SAFETY: reading stops at the NUL, if not before.
            let byte = |at: usize| unsafe { text.add(at).cast::<u8>().read() };
            let run: Vec<u8> = (0..).map(byte).take_while(|&b| b != 0 && !b.is_ascii_whitespace()).collect();
            let (decoded, is_latin1) = session.decode(&run);
            if let Some(span) = session.speller.words(&decoded).next() {
                let end = if is_latin1 { decoded[..span.end].chars().count() } else { span.end };
                // SAFETY: the caller's promise.
                unsafe { put(word, MAXWLEN, &decoded[span], is_latin1) };
                return Ok(text.wrapping_add(end).cast_mut());
            }
            if byte(run.len()) == 0 {
                return Ok(ptr::null_mut());
            }
            text = text.wrapping_add(run.len() + 1);
        }
    })
}
