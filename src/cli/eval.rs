//! `linga eval`.

use std::path::PathBuf;

use super::args::{Common, named};
use super::{Outcome, print};
use crate::base::error::Result;
use crate::pack::grammar::rule::Tier;
use crate::pipeline::disamb::Scope;
use crate::pipeline::options::Options;
use crate::pipeline::priorities::Ties;
use crate::train::eval::Evaluation;
use crate::train::treebank::{self, Spelling};

#[derive(clap::Args)]
pub struct Args {
    /// A treebank in CoNLL-U
    treebank: PathBuf,
    /// How to choose where the rules leave several readings; context is the most accurate
    #[arg(long, value_parser = named::<Ties>(), default_value = "context")]
    ties: Ties,
    /// Strip the text's accents first, and with "upper" put it in capitals too
    #[arg(long, value_parser = named::<Spelling>(), default_value = "original")]
    spelling: Spelling,
    /// Leave out the learned rules
    #[arg(long)]
    written: bool,
    /// Report only on the rules whose id begins with this
    #[arg(long, value_name = "PREFIX")]
    rule: Option<String>,
    /// The most rows in each list
    #[arg(long, value_name = "N", default_value_t = 20)]
    rows: usize,
    /// The most examples under each row
    #[arg(long, value_name = "N", default_value_t = 2)]
    examples: usize,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let (tagger, treebank) = (common.tagger()?, treebank::read(&args.treebank)?);
    let scope = if args.written { Scope { last_tier: Tier::Written, only: None } } else { Scope::ALL };
    let options = Options { ties: args.ties, ..Options::default() };
    let evaluation = Evaluation::run(&tagger, &treebank, options, args.spelling, scope, args.examples);
    print(|out| evaluation.write(out, args.rows, args.rule.as_deref().unwrap_or_default())).map(|()| Outcome::Done)
}
