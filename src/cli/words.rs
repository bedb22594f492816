//! `linga analyze` and `linga generate`.

use std::io::Write;
use std::path::Path;

use super::args::Common;
use super::{Outcome, print, report};
use crate::api::sentence::Reading;
use crate::base::error::Result;
use crate::base::text::{self, printable};
use crate::io::formats::or_blank;
use crate::pack::Pack;
use crate::pack::grammar::condition::mark;
use crate::pipeline::lookup::Lookup;
use crate::pipeline::lookup::entry::{self, Entry};

#[derive(clap::Args)]
pub struct AnalyzeArgs {
    /// The words [default: those on standard input]
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Read digits as accents, as the LINGA paper writes them (PA1RA)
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
    let (pack, lookup) = (&*tagger.pack, Lookup::new(&tagger.pack));
    let input = if args.words.is_empty() { common.open(Path::new("-"))?.read_all()? } else { args.words.join(" ") };
    print(|out| {
        for word in input.split_whitespace() {
            let entry = lookup.alone(word, args.digit_accents);
            write_entry(out, pack, word, &entry, "")?;
            for (form, part) in lookup.words_of(&entry) {
                write_entry(out, pack, form, &part, &format!("part of {word}"))?;
            }
        }
        Ok(Outcome::Done)
    })
}

pub fn generate(args: &GenerateArgs, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let lookup = Lookup::new(&tagger.pack);
    print(|out| {
        let mut unknown = false;
        for lemma in &args.lemmas {
            let lemma = text::normalize(lemma);
            let forms = [&*lemma, &*text::lower(&lemma)]
                .map(|lemma| lookup.generate(lemma))
                .into_iter()
                .find(|forms| !forms.is_empty());
            if forms.is_none() {
                report(&format!("the lexicon has no lemma {lemma:?}"));
                unknown = true;
            }
            forms.iter().flatten().try_for_each(|form| write_reading(out, &tagger.pack, &form.spelling, form, ""))?;
        }
        Ok(Outcome::with_findings(unknown))
    })
}

fn write_entry(out: &mut impl Write, pack: &Pack, form: &str, entry: &Entry, note: &str) -> std::io::Result<()> {
    entry.unsplit().try_for_each(|reading| write_reading(out, pack, form, reading, note))
}

/// One line: form, lemma, category, UPOS, features, and where the reading comes from if it is not simply listed.
fn write_reading(
    out: &mut impl Write,
    pack: &Pack,
    form: &str,
    inner: &entry::Reading,
    note: &str,
) -> std::io::Result<()> {
    let derived = |(by, bases): &(usize, Vec<String>)| {
        format!("{} from {}", pack.lexicon.affixes.derivations[*by].name, bases.join(" > "))
    };
    let notes = [
        (!note.is_empty()).then(|| note.to_owned()),
        inner.derivation.as_ref().map(derived),
        inner.has(mark::GUESSED).then(|| "guessed".to_owned()),
        inner.has(mark::RESTORED).then(|| format!("as {}", inner.spelling)),
    ];
    let notes: Vec<_> = notes.into_iter().flatten().collect();
    let reading = Reading::new(pack, inner);
    let cells =
        [form, reading.lemma(), reading.category(), reading.upos(), or_blank(reading.feats()), &notes.join(", ")];
    writeln!(out, "{}", cells.map(printable).join("\t").trim_end())
}
