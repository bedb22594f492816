//! `linga analyze` and `linga generate`.

use std::io::Write;
use std::path::Path;

use super::args::Common;
use super::{Outcome, print, report};
use crate::api::morphology::WordForm;
use crate::base::error::Result;
use crate::base::text::printable;
use crate::io::formats::or_blank;
use crate::pipeline::options::Options;

#[derive(clap::Args)]
pub struct AnalyzeArgs {
    /// The words [default: those on standard input]
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Read a digit after a letter as its accent: mu1sica is música
    #[arg(long)]
    digit_accents: bool,
}

#[derive(clap::Args)]
pub struct GenerateArgs {
    /// The lemmas
    #[arg(value_name = "LEMMA", required = true)]
    lemmas: Vec<String>,
}

pub fn analyze(args: &AnalyzeArgs, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let options = Options { digit_accents: args.digit_accents, ..Options::default() };
    let input = if args.words.is_empty() { common.open(Path::new("-"))?.read_all()? } else { args.words.join(" ") };
    print(|out| {
        for word in input.split_whitespace() {
            tagger.analyze_with(word, &options).iter().try_for_each(|form| write_form(out, form, word))?;
        }
        Ok(Outcome::Done)
    })
}

pub fn generate(args: &GenerateArgs, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    print(|out| {
        let mut unknown = false;
        for lemma in &args.lemmas {
            let forms = tagger.generate(lemma);
            if forms.is_empty() {
                report(&format!("the lexicon has no lemma {lemma:?}"));
                unknown = true;
            }
            forms.iter().try_for_each(|form| write_form(out, form, lemma))?;
        }
        Ok(Outcome::with_findings(unknown))
    })
}

/// One line: form, lemma, category, UPOS, features, and where the reading comes from if it is not simply listed.
fn write_form(out: &mut impl Write, found: &WordForm, asked: &str) -> std::io::Result<()> {
    let notes = [
        found.is_part.then(|| format!("part of {asked}")),
        found.derivation.as_ref().map(|(name, bases)| format!("{name} from {}", bases.join(" > "))),
        found.guessed.then(|| "guessed".to_owned()),
        found.restored.as_ref().map(|spelling| format!("as {spelling}")),
    ];
    let (notes, reading) = (notes.into_iter().flatten().collect::<Vec<_>>().join(", "), &found.reading);
    let cells =
        [&found.form, &reading.lemma, &reading.category, &reading.upos, or_blank(reading.feats.as_str()), &notes];
    writeln!(out, "{}", cells.map(printable).join("\t").trim_end())
}
