//! Reads word lists: lemmas by class (`*.lex`) and single readings (`*.tsv`).

use super::columns::{Columns, is_title};
use super::paradigm::Paradigms;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::pack::source::{File, Line};
use crate::pack::tagset::{TagId, Tagset, UPOS, expand_features};

const EXPECTED: &str =
    "expected form, lemma, UPOS or category, and optional features, separated by tabs or under a header";

/// One reading of one form.
#[derive(Clone, Debug)]
pub struct WordForm {
    pub form: String,
    pub lemma: String,
    pub tag: TagId,
}

/// The words of a file of either kind.
pub fn read(file: File, paradigms: &Paradigms, columns: &Columns, tagset: &mut Tagset) -> Result<Vec<WordForm>> {
    if file.name.ends_with(".lex") {
        return read_lemmas(file, paradigms, tagset);
    }
    // A plain list comes first: a quote or a comma in it is a word.
    let lines = file.lines()?;
    read_readings(&lines, tagset).or_else(|error| {
        let is_class = |cell: &str| UPOS.contains(&class(cell)) || tagset.category(cell).is_ok();
        let Some(entries) = columns.read(file.text, is_class) else {
            let is_entry = |line: &Line| line.text.split_whitespace().nth(2).is_some_and(is_class);
            let first = lines.iter().position(is_entry);
            let first = first.filter(|&first| lines[..first].iter().all(|line| is_title(&line.text)));
            return read_readings(&lines[first.ok_or(error)?..], tagset);
        };
        let mut words = Vec::new();
        for (line, cells) in entries {
            let added = add_readings(cells.each_ref().map(String::as_str), tagset, &mut words);
            added.map_err(|cause| Error::Syntax { file: file.name.to_owned(), line, cause })?;
        }
        Ok(words)
    })
}

fn read_lemmas(file: File, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Vec<WordForm>> {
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
                words.push(WordForm { form, lemma: lemma.to_owned(), tag });
            }
        }
    }
    Ok(words)
}

fn read_readings(lines: &[Line], tagset: &mut Tagset) -> Result<Vec<WordForm>> {
    let mut words = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let columns: Vec<_> = match line.text.contains('\t') {
            true => line.text.split('\t').map(text::unquoted).collect(),
            false => line.text.split_whitespace().collect(),
        };
        let cells = match columns[..] {
            [form, lemma, ..]
                if index == 0 && form.eq_ignore_ascii_case("form") && lemma.eq_ignore_ascii_case("lemma") =>
            {
                continue;
            }
            [form, lemma, pos] => [form, lemma, pos, ""],
            [form, lemma, pos, spec] => [form, lemma, pos, spec],
            _ => return Err(line.error(EXPECTED)),
        };
        add_readings(cells, tagset, &mut words).map_err(|cause| line.error(cause))?;
    }
    Ok(words)
}

fn add_readings(
    [form, lemma, pos, spec]: [&str; 4],
    tagset: &mut Tagset,
    words: &mut Vec<WordForm>,
) -> Result<(), String> {
    if [form, lemma, pos].contains(&"") {
        return Err(EXPECTED.into());
    }
    for feats in expand_features(&with_bars(spec))? {
        let tag = tagset.intern(class(pos), &feats, form, lemma)?;
        words.push(WordForm { form: form.to_owned(), lemma: lemma.to_owned(), tag });
    }
    Ok(())
}

/// `spec` with `|` for a comma or a semicolon between two features. One between two values, as in `Int,Rel`, stays.
fn with_bars(spec: &str) -> String {
    let mut mended = String::new();
    for part in spec.split_inclusive([',', ';']) {
        if part.split('|').next().is_some_and(|first| first.contains('=')) && mended.pop().is_some() {
            mended.extend(["|", part.trim_start()]);
        } else {
            mended.push_str(part);
        }
    }
    mended
}

/// A UPOS may be in any letter case.
fn class(cell: &str) -> &str {
    UPOS.into_iter().find(|upos| upos.eq_ignore_ascii_case(cell)).unwrap_or(cell)
}
