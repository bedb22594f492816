//! The calls of `linga.h`.

use std::ffi::{CStr, CString, c_char};
use std::ptr;

use linga::{TaggerBuilder, Worker};

use crate::{c_string, guard, optional};

/// `linga_word`.
#[repr(C)]
pub struct Word {
    form: *const c_char,
    lemma: *const c_char,
    category: *const c_char,
    upos: *const c_char,
    feats: *const c_char,
    sentence: usize,
    start: usize,
    end: usize,
}

/// `linga_tagger`.
pub struct Tagger {
    worker: Worker,
    words: Vec<Word>,
    /// What `words` point to.
    strings: Vec<CString>,
}

/// # Safety
/// Each argument is null or a C string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn linga_tagger_new(pack: *const c_char, dictionary: *const c_char) -> *mut Tagger {
    guard(ptr::null_mut(), || {
        // SAFETY: the caller's promise.
        let [pack, dictionary] = [pack, dictionary].map(|path| unsafe { optional(path) }.map(CStr::to_str).transpose());
        let builder = pack?.into_iter().fold(linga::Tagger::builder(), TaggerBuilder::pack);
        let worker = dictionary?.into_iter().fold(builder, TaggerBuilder::dictionary).build()?.worker();
        Ok(Box::into_raw(Box::new(Tagger { worker, words: Vec::new(), strings: Vec::new() })))
    })
}

/// # Safety
/// `tagger` is null, or came from `linga_tagger_new` and is not used again.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn linga_tagger_free(tagger: *mut Tagger) {
    guard((), || {
        // SAFETY: the caller's promise.
        drop((!tagger.is_null()).then(|| unsafe { Box::from_raw(tagger) }));
        Ok(())
    });
}

/// # Safety
/// Each pointer is null or valid, and no other thread is using `tagger`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn linga_tag(tagger: *mut Tagger, text: *const c_char, words: *mut *const Word) -> isize {
    guard(-1, || {
        // SAFETY: the caller's promise.
        let (Some(tagger), Some(text), false) =
            (unsafe { tagger.as_mut() }, unsafe { optional(text) }, words.is_null())
        else {
            return Err("an argument is NULL".into());
        };
        let text = text.to_str().map_err(|error| format!("the text is not UTF-8: {error}"))?;
        // The last call's strings stay until the end, since the text may be one of them.
        let (mut tagged, mut strings) = (Vec::new(), Vec::new());
        let (mut sentences, mut number) = (tagger.worker.tag(text), 0);
        while let Some(sentence) = sentences.next_sentence() {
            for word in sentence.words() {
                let (reading, span) = (word.reading(), word.span());
                let fields = [word.form(), reading.lemma(), reading.category(), reading.upos(), reading.feats()];
                let first = strings.len();
                strings.extend(fields.map(c_string));
                let [form, lemma, category, upos, feats] = std::array::from_fn(|at| strings[first + at].as_ptr());
                let (start, end) = (span.start, span.end);
                tagged.push(Word { form, lemma, category, upos, feats, sentence: number, start, end });
            }
            number += 1;
        }
        (tagger.words, tagger.strings) = (tagged, strings);
        // SAFETY: the caller's promise.
        unsafe { words.write(tagger.words.as_ptr()) };
        Ok(tagger.words.len().try_into()?)
    })
}
