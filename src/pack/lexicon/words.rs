//! Reads word lists: lemmas by class (`*.lex`) and single readings (`*.tsv`).

use super::paradigm::Paradigms;
use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::File;
use crate::pack::tagset::{TagId, Tagset, UPOS, expand_features};

/// One reading of one form.
#[derive(Clone, Debug)]
pub struct Word {
    pub form: String,
    pub lemma: String,
    pub tag: TagId,
}

/// The words of a file of either kind.
pub fn read(file: File, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Vec<Word>> {
    if file.name.ends_with(".lex") { read_lemmas(file, paradigms, tagset) } else { read_readings(file, tagset) }
}

fn read_lemmas(file: File, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Vec<Word>> {
    let mut words = Vec::new();
    let mut class = None;
    for line in file.lines()? {
        if let Some(header) = line.text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            class = Some(paradigms.class(header).map_err(|cause| line.error(cause))?);
            continue;
        }
        let class = class.as_ref().ok_or_else(|| line.error("expected a [class] line before the first lemma"))?;
        for item in line.text.split_whitespace() {
            let both = item.split_once('=').filter(|(base, lemma)| !base.is_empty() && !lemma.is_empty());
            let (base, lemma) = both.unwrap_or((item, item));
            let forms = paradigms.inflect(class, base);
            if forms.is_empty() {
                return Err(line.error(format!("no paradigm of this class fits {base:?}")));
            }
            for (form, feats) in forms {
                let tag = tagset.intern(&class.pos, feats, &form, lemma).map_err(|cause| line.error(cause))?;
                words.push(Word { form, lemma: lemma.to_owned(), tag });
            }
        }
    }
    Ok(words)
}

fn read_readings(file: File, tagset: &mut Tagset) -> Result<Vec<Word>> {
    let mut words = Vec::new();
    for (index, line) in file.lines()?.into_iter().enumerate() {
        let columns: Vec<_> = match line.text.contains('\t') {
            true => line.text.split('\t').map(text::unquoted).collect(),
            false => line.text.split_whitespace().collect(),
        };
        let (form, lemma, pos, spec) = match columns[..] {
            [form, lemma, ..]
                if index == 0 && form.eq_ignore_ascii_case("form") && lemma.eq_ignore_ascii_case("lemma") =>
            {
                continue;
            }
            [form, lemma, pos] if !lemma.is_empty() => (form, lemma, pos, ""),
            [form, lemma, pos, spec] if !lemma.is_empty() => (form, lemma, pos, spec),
            _ => {
                return Err(
                    line.error("expected form, lemma, UPOS or category, and optional features, separated by tabs")
                );
            }
        };
        let pos = UPOS.into_iter().find(|upos| upos.eq_ignore_ascii_case(pos)).unwrap_or(pos);
        for feats in expand_features(spec).map_err(|cause| line.error(cause))? {
            let tag = tagset.intern(pos, &feats, form, lemma).map_err(|cause| line.error(cause))?;
            words.push(Word { form: form.to_owned(), lemma: lemma.to_owned(), tag });
        }
    }
    Ok(words)
}
