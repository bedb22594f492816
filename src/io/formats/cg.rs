//! The cohort stream of Constraint Grammar, in and out.

use super::{Put, has_space_after, one_line};
use crate::api::sentence::{Reading, Sentence};
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::io::chunks::Chunk;
use crate::pack::tagset::{Category, Tagset, expand_features};
use crate::pipeline::pretokenized::{InputReading, InputWord, PretokenizedSentence};

/// Tags on a cohort's line: the multiword token that it opens (`token:2:do`), and that no space follows its token.
const TOKEN: &str = "token:";
const NO_SPACE: &str = "nospace";
/// Ends a sentence. CG-3 passes it on, as it does not a blank line.
pub const FLUSH: &str = "<STREAMCMD:FLUSH>";

/// Text for between quotes, where CG-3 takes a backslash for an escape.
fn escaped(text: &str) -> String {
    text::printable(text).replace('\\', r"\\")
}

/// A backslash before any other character is itself.
fn unescaped(text: &str) -> String {
    text.split(r"\\").map(|part| part.replace(r#"\""#, "\"")).collect::<Vec<_>>().join(r"\")
}

pub fn write(sentence: &Sentence, out: &mut Vec<u8>) {
    for word in sentence.words() {
        out.put("\"<").put(&escaped(&one_line(word.form(), sentence.pack))).put(">\"");
        let cohort = word.cohort();
        if let Some(token) = word.token().filter(|_| cohort.part == 0) {
            out.put(" ")
                .put(TOKEN)
                .put_number(cohort.parts.into())
                .put(":")
                .put(&text::printable(&one_line(token, sentence.pack)).replace(' ', "_"));
        }
        if cohort.part == 0 && !has_space_after(&word, sentence.source) {
            out.put(" ").put(NO_SPACE);
        }
        word.readings().for_each(|reading| write_reading(&reading, out.put("\n")));
        for gone in word.removed() {
            write_reading(&gone.reading, out.put("\n;"));
            out.put(" REMOVE:").put(gone.stage.name()).put(":").put(gone.rule).put(":").put_number(gone.pass as usize);
        }
        out.push(b'\n');
    }
    for (rank, (probability, categories)) in (1..).zip(sentence.chains()) {
        out.put(&format!("# chain {rank} = {probability:.4} {}\n", categories.join(" ")));
    }
    out.put(FLUSH).put("\n\n");
}

fn write_reading(reading: &Reading, out: &mut Vec<u8>) {
    out.put("\t\"").put(&escaped(reading.lemma())).put("\" ").put(reading.category()).put(" ").put(reading.upos());
    for (name, value) in reading.features() {
        out.put(" ").put(name).put("=").put(value);
    }
}

struct Cohort<'a> {
    word: InputWord,
    /// The multiword token that it opens, and that token's number of words.
    token: Option<(&'a str, u8)>,
    spaced: bool,
}

/// The sentences of `chunk`, each of which ends at a blank line or at [`FLUSH`].
pub fn read(chunk: &Chunk, tagset: &Tagset) -> Result<Vec<PretokenizedSentence>> {
    let mut sentences = vec![Vec::new()];
    for (number, line) in (chunk.line..).zip(text::lines(&chunk.text)) {
        let fault = |cause: String| Error::Syntax { file: chunk.name.clone(), line: number, cause };
        let last = sentences.len() - 1;
        let cohorts: &mut Vec<Cohort> = &mut sentences[last];
        match (line.trim(), cohorts.last_mut()) {
            ("" | FLUSH, _) => sentences.push(Vec::new()),
            (text, _) if text.starts_with([';', '#', '<']) => {}
            _ if line.starts_with("\"<") => cohorts.push(read_cohort(line).map_err(fault)?),
            (text, Some(cohort)) if text.starts_with('"') => {
                cohort.word.readings.push(read_reading(text, &cohort.word.form, tagset).map_err(fault)?)
            }
            _ => return Err(fault("expected \"<form>\", or an indented \"lemma\" with its tags after one".into())),
        }
    }
    let mut sentences: Vec<_> = sentences.into_iter().filter(|cohorts| !cohorts.is_empty()).map(assemble).collect();
    let mut source_splits = chunk.source_splits;
    sentences.iter_mut().for_each(|given| given.follow_source(&mut source_splits));
    Ok(sentences)
}

/// Whether `text` has a contraction with cohorts for its words.
#[cfg(feature = "cli")]
pub fn splits_a_contraction(text: &str) -> bool {
    let mut cohorts =
        text::lines(text).filter(|line| line.starts_with("\"<")).filter_map(|line| read_cohort(line).ok());
    cohorts.any(|cohort| cohort.token.is_some_and(|token| crate::pipeline::pretokenized::is_contraction(token.0)))
}

/// The number of each cohort's line.
#[cfg(feature = "cli")]
pub fn cohort_lines(chunk: &Chunk) -> impl Iterator<Item = usize> {
    (chunk.line..).zip(text::lines(&chunk.text)).filter(|(_, line)| line.starts_with("\"<")).map(|found| found.0)
}

fn read_cohort(line: &str) -> Result<Cohort<'_>, String> {
    let (form, tags) =
        line[2..].rsplit_once(">\"").filter(|found| !found.0.trim().is_empty()).ok_or("expected \"<form>\"")?;
    let token = tags.split_whitespace().find_map(|tag| {
        let (count, token) = tag.strip_prefix(TOKEN)?.split_once(':')?;
        Some((token, count.parse().ok()?)).filter(|&(token, count)| count > 1 && !token.is_empty())
    });
    Ok(Cohort {
        word: InputWord::new(&unescaped(form)),
        token,
        spaced: !tags.split_whitespace().any(|tag| tag == NO_SPACE),
    })
}

fn read_reading(line: &str, form: &str, tagset: &Tagset) -> Result<InputReading, String> {
    let (lemma, tags) = line[1..].rsplit_once('"').ok_or("the lemma's closing quote is missing")?;
    let lemma = &unescaped(lemma);
    let pairs: Vec<_> = tags.split_whitespace().filter(|tag| tag.contains('=')).collect();
    let feats = expand_features(&pairs.join("|"))?.remove(0);
    let class = tags.split_whitespace().next().ok_or("expected a category or a UPOS after the lemma")?;
    let category = if class == tagset.name(Category::FUSED) {
        Category::FUSED
    } else {
        tagset.classify(class, &feats, &text::lower(form), lemma)?
    };
    Ok(InputReading { lemma: lemma.to_owned(), category, feats })
}

fn assemble(cohorts: Vec<Cohort>) -> PretokenizedSentence {
    let mut given = PretokenizedSentence::default();
    let mut cohorts = cohorts.into_iter();
    while let Some(Cohort { word, token, spaced }) = cohorts.next() {
        let (token, count) = token.map_or((word.form.clone(), 1), |(token, count)| (token.to_owned(), count));
        let rest = cohorts.by_ref().take(usize::from(count) - 1).map(|cohort| cohort.word);
        given.push(&token, [word].into_iter().chain(rest).collect(), spaced);
    }
    given
}
