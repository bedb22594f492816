//! Arguments that several commands share.

use std::fs::File;
use std::io::Read;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::api::tagger::{Tagger, TaggerBuilder};
use crate::base::error::{Error, Result};
use crate::files::charset::Charset;
use crate::files::compression::decompressed;
use crate::files::decode::Decoder;
use crate::io::chunks::Chunk;
use crate::io::cutter::Chunks;
use crate::io::formats::{InputFormat, Unit};
use crate::io::named::Named;
use crate::io::survey::{Notice, Survey};
use crate::io::warning::Warning;
use crate::pipeline::options::{Language, MAX_CHAINS, Options, Until};
use crate::pipeline::priorities::Ties;
use crate::pipeline::segment::Layout;
use crate::tools::batch::looks_like_records;

/// What messages call the file `-`.
pub const STDIN: &str = "standard input";

/// Reads one of an option's named values.
pub fn named<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(T::VARIANTS).try_map(|name| T::named(&name))
}

#[derive(clap::Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// Use this language data (a folder, or a file from `linga compile`) instead of the built-in Portuguese
    #[arg(long, global = true, value_name = "DIR", env = "LINGA_PACK")]
    pub pack: Option<PathBuf>,
    /// The pack's language
    #[arg(long, global = true, value_name = "CODE", env = "LINGA_LANG", default_value = crate::pack::DEFAULT_LANG)]
    pub lang: String,
    /// Add a dictionary: your own, Jspell's or Hunspell's (repeatable)
    #[arg(long, global = true, value_name = "PATH", env = "LINGA_DICTIONARY")]
    pub dictionary: Vec<PathBuf>,
    /// Add rules of your own (repeatable)
    #[arg(long, global = true, value_name = "FILE", env = "LINGA_RULES")]
    pub rules: Vec<PathBuf>,
    /// How many threads to work on [default: one for each core]
    #[arg(long, global = true, value_name = "N", env = "LINGA_THREADS")]
    threads: Option<NonZeroUsize>,
    /// The input's encoding, such as utf-8, utf-16, latin1, cp850 or macintosh [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = Charset::named)]
    pub encoding: Option<Charset>,
    /// Read a file that mixes UTF-8 and Windows-1252
    #[arg(long, global = true, conflicts_with = "encoding")]
    mixed_encodings: bool,
    #[arg(skip)]
    survey: Mutex<Survey>,
}

impl Common {
    pub fn builder(&self) -> TaggerBuilder {
        let builder = self.pack.iter().fold(Tagger::builder().lang(&self.lang), TaggerBuilder::pack);
        self.rules.iter().fold(self.dictionary.iter().fold(builder, TaggerBuilder::dictionary), TaggerBuilder::rules)
    }

    pub fn tagger(&self) -> Result<Tagger> {
        let tagger = self.builder().build()?;
        tagger.warnings().iter().for_each(|warning| super::report(&format!("warning: {warning}")));
        Ok(tagger)
    }

    pub fn threads(&self) -> usize {
        crate::io::parallel::threads(self.threads.map(NonZeroUsize::get))
    }

    /// Opens a file as text, decompressed if need be; `-` is standard input.
    pub fn open(&self, path: &Path) -> Result<Decoder<Box<dyn Read + Send>>> {
        self.open_through(path, |reader| reader)
    }

    /// As [`Self::open`], with the file's own bytes going through `wrap`.
    pub fn open_through<R: Read + Send + 'static>(
        &self,
        path: &Path,
        wrap: impl FnOnce(Box<dyn Read + Send>) -> R,
    ) -> Result<Decoder<Box<dyn Read + Send>>> {
        let (reader, name): (Box<dyn Read + Send>, _) = match path.to_str() {
            Some("-") => (Box::new(std::io::stdin()), STDIN.to_owned()),
            _ => (Box::new(File::open(path).map_err(Error::io(path))?), path.display().to_string()),
        };
        let reader = decompressed(wrap(reader)).map_err(Error::io(&name))?;
        Ok(Decoder::new(reader, name, self.encoding).mixing_encodings(self.mixed_encodings))
    }

    /// Takes in what was found in a part of the input called `name`, and reports the warnings that are new and certain.
    pub fn warn(&self, name: &str, found: Survey) {
        let mut survey = self.survey.lock().unwrap_or_else(PoisonError::into_inner);
        let reported = survey.certain().len();
        survey.merge(found, name);
        survey.certain()[reported..].iter().for_each(report_notice);
    }

    /// Reports the warnings that had to wait for the end of the input.
    pub fn finish_warnings(&self) {
        let survey = self.survey.lock().unwrap_or_else(PoisonError::into_inner);
        survey.all().skip(survey.certain().len()).for_each(report_notice);
    }

    fn examine(&self, chunk: &Chunk, input: InputFormat) {
        let mut found = Survey::default();
        let is_start = chunk.opens_document() && matches!(input, InputFormat::Plain(Layout::Text | Layout::Lines));
        found.note((is_start && looks_like_records(&chunk.name, &chunk.text)).then_some(Warning::Records), None);
        found.examine(chunk, input, None);
        self.warn(&chunk.name, found);
    }

    /// The text of `files`, in pieces that can be tagged apart.
    pub fn chunks(
        &self,
        files: &[PathBuf],
        input: InputFormat,
        unit: Unit,
        tagger: &Tagger,
    ) -> impl Iterator<Item = Result<Chunk>> + Send {
        files.iter().flat_map(move |path| {
            let (chunks, error) = match self.open(path) {
                Ok(decoder) => (Some(Chunks::new(decoder, input, unit, &tagger.pack)), None),
                Err(error) => (None, Some(Err(error))),
            };
            let examine = move |chunk: &Result<Chunk>| {
                chunk.iter().for_each(|chunk| self.examine(chunk, input));
            };
            let is_file = path != Path::new("-");
            let chunks = chunks.into_iter().flatten().map(move |chunk| chunk.map(|chunk| Chunk { is_file, ..chunk }));
            chunks.inspect(examine).chain(error)
        })
    }
}

fn report_notice(notice: &Notice) {
    super::report(&format!("warning: {}: {notice}", notice.input));
}

#[derive(clap::Args)]
pub struct Tagging {
    /// Stop early and show all the readings left: after the dictionary lookup, or after the rules (constraints)
    #[arg(long, value_name = "STAGE", value_parser = named::<Until>())]
    until: Option<Until>,
    /// How to choose where the rules leave several readings; context is the most accurate
    #[arg(long, value_parser = named::<Ties>(), default_value = "context")]
    ties: Ties,
    /// Say why each word lost its other readings
    #[arg(long)]
    explain: bool,
    /// As --explain, in this language
    #[arg(long, value_name = "LANGUAGE", value_parser = named::<Language>())]
    explain_in: Option<Language>,
    /// Also list the N likeliest sequences of categories for each sentence
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MAX_CHAINS as i64))]
    nbest: Option<u16>,
    /// The unit of start and end: characters, UTF-8 bytes, or UTF-16 units as in JavaScript
    #[arg(long, value_name = "UNIT", value_parser = named::<Unit>(), default_value = "chars")]
    pub offsets: Unit,
    /// Read a digit after a letter as its accent: mu1sica is música
    #[arg(long)]
    digit_accents: bool,
}

impl Tagging {
    pub fn options(&self) -> Options {
        let Self { ties, explain, explain_in, digit_accents, .. } = *self;
        Options {
            until: self.until.unwrap_or_default(),
            ties,
            explain: explain || explain_in.is_some(),
            explain_in: explain_in.unwrap_or_default(),
            nbest: self.nbest.unwrap_or(0).into(),
            digit_accents,
            ..Options::default()
        }
    }
}
