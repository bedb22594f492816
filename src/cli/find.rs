//! `linga find`.

use std::io::{IsTerminal, Write};
use std::path::PathBuf;

use clap::ColorChoice;
use unicode_width::UnicodeWidthStr;

use super::args::{Common, STDIN, named};
use super::{Outcome, STDOUT};
use crate::base::error::{Error, Result};
use crate::files::read_file;
use crate::io::chunks::Chunk;
use crate::io::formats::{InputFormat, Unit};
use crate::io::parallel;
use crate::pack::Pack;
use crate::pack::source::File;
use crate::tools::find::{Concordance, Counts, FindJob, Found, Key, Pattern, Style};

/// The characters on each side of a match, unless a terminal has room for another number.
const CONTEXT: usize = 40;
/// The columns that are left for a line's number with its colons, and for a match.
const NUMBER_WIDTH: usize = 7;
const MATCH_WIDTH: usize = 20;

#[derive(clap::Args)]
#[command(after_help = "\
Patterns:
  [NOUN] [ADJ]               a UPOS or a category for each word
  [<estar>] [\"a\"] [INF]      a lemma, a form, and a category
  [VERB Mood=Sub] [ADV]*     tests that must all hold; any number of adverbs
  [UPOS=DET] []? [NOUN]      any determiner (DET alone is the category of articles); perhaps any word

Exit status: 0 a match; 1 no match; 2 an error.")]
pub struct Args {
    /// What to find, in the rule language
    pattern: String,
    /// The files to search; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The input's format; the tags in conllu and cg are used as they are
    #[arg(long, value_name = "FORMAT", value_parser = named::<InputFormat>(), default_value = "text")]
    input: InputFormat,
    /// The output's format; json has one object on each line
    #[arg(long, value_parser = named::<Style>(), default_value = "text")]
    format: Style,
    /// Count the matches by their forms or their lemmas, instead of listing them
    #[arg(long, value_name = "BY", value_parser = named::<Key>())]
    count: Option<Key>,
    /// Show up to N characters of the sentence on each side [default: 40, or what fits the terminal]
    #[arg(long, value_name = "N")]
    context: Option<u16>,
    /// When to colour the matches. They are aligned when they are coloured, and on a terminal
    #[arg(long, value_name = "WHEN", default_value = "auto", alias = "colour")]
    color: ColorChoice,
    /// The unit of start and end: characters, UTF-8 bytes, or UTF-16 units as in JavaScript
    #[arg(long, value_name = "UNIT", value_parser = named::<Unit>(), default_value = "chars")]
    offsets: Unit,
}

impl Args {
    fn pattern(&self, common: &Common, pack: &Pack) -> Result<Pattern> {
        let read = |path: &PathBuf| Ok((path.display().to_string(), read_file(path)?));
        let texts = common.rules.iter().map(read).collect::<Result<Vec<_>>>()?;
        Pattern::new(&self.pattern, pack, &texts.iter().map(|(name, text)| File { name, text }).collect::<Vec<_>>())
    }

    fn concordance(&self) -> Concordance {
        let is_coloured =
            self.color == ColorChoice::Always || (self.color == ColorChoice::Auto && console::colors_enabled());
        let name_width =
            |path: &PathBuf| if path.as_os_str() == "-" { STDIN.len() } else { path.to_string_lossy().width() };
        let label_width = self.files.iter().map(name_width).max().unwrap_or(0) + NUMBER_WIDTH;
        let size = console::Term::stdout().size_checked().filter(|_| self.format == Style::Text);
        let fitting = size
            .map(|(_, columns)| (usize::from(columns).saturating_sub(label_width + MATCH_WIDTH) / 2).max(MATCH_WIDTH));
        Concordance {
            context: self.context.map(usize::from).or(fitting).unwrap_or(CONTEXT),
            label_width: (is_coloured || std::io::stdout().is_terminal()).then_some(label_width),
            is_coloured,
        }
    }
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let Args { input, format: style, count: key, offsets: unit, .. } = *args;
    let job = FindJob {
        pattern: args.pattern(common, &tagger.pack)?,
        input,
        unit,
        style,
        concordance: args.concordance(),
        key,
    };
    let mut stdout = std::io::stdout().lock();
    let mut print = |bytes: &[u8]| stdout.write_all(bytes).map_err(Error::io(STDOUT));
    if key.is_none() {
        print(style.header().as_bytes())?;
    }
    let (mut matches, mut counts, mut has_failed) = (0, Counts::default(), false);
    let find = |worker: &mut _, chunk: Result<Chunk>| {
        let mut found = Found::default();
        (chunk.and_then(|chunk| job.find(worker, &chunk, &mut found)), found)
    };
    let chunks = common.chunks(&args.files, input, unit, &tagger);
    parallel::ordered(
        common.threads(),
        chunks,
        || tagger.worker(),
        find,
        |(done, found)| {
            matches += found.matches;
            counts.merge(found.counts);
            // As grep does, it goes on past a file that cannot be read.
            print(&found.lines).map(|()| has_failed |= done.inspect_err(super::report).is_err())
        },
    )?;
    if let Some(key) = key {
        let mut lines = Vec::new();
        counts.write(key, style, &mut lines);
        print(&lines)?;
    }
    Ok(match matches {
        _ if has_failed => Outcome::Incomplete,
        0 => Outcome::NoMatch,
        _ => Outcome::Done,
    })
}
