//! `linga rules`.

use std::io::Write;
use std::path::PathBuf;

use super::args::Common;
use super::{Outcome, print};
use crate::api::tagger::Tagger;
use crate::base::error::{Error, Result};
use crate::base::text::printable;
use crate::files::read_file;
use crate::pack::grammar::rule::Stage;
use crate::pack::grammar::{self, Grammar};
use crate::pack::source::File;
use crate::pipeline::disamb::Scope;
use crate::pipeline::options::Options;
use crate::pipeline::priorities::Ties;
use crate::train::eval::{Evaluation, examples};
use crate::train::treebank::{self, Spelling};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Run the examples of every written rule
    Test,
    /// Print the removals that a `never` rule stands for
    Expand {
        /// Ids of rules, or sequences such as '[PRP] [FAV]* [VRB]' [default: the whole negative grammar]
        #[arg(value_name = "ID|SEQUENCE")]
        wanted: Vec<String>,
    },
    /// List the rules that can never act, and with a treebank those that never do
    Lint {
        /// Treebanks in CoNLL-U
        treebanks: Vec<PathBuf>,
    },
}

pub fn run(command: &Command, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    match command {
        Command::Test => {
            let (passed, mut faults) = examples::test_rules(&tagger);
            let (checked, check_faults) = crate::tools::check::examples::test_rules(&tagger);
            let passed = passed + checked;
            faults.extend(check_faults);
            print(|out| {
                faults.iter().try_for_each(|fault| writeln!(out, "{}", printable(&fault.to_string())))?;
                writeln!(out, "{passed} rules passed, {} faults", faults.len())
            })?;
            Ok(Outcome::with_findings(!faults.is_empty()))
        }
        Command::Expand { wanted } => expand(&tagger, wanted, common),
        Command::Lint { treebanks } => lint(&tagger, treebanks),
    }
}

fn expand(tagger: &Tagger, wanted: &[String], common: &Common) -> Result<Outcome> {
    let mut texts = common
        .rules
        .iter()
        .map(|path| Ok((path.display().to_string(), read_file(path)?)))
        .collect::<Result<Vec<_>>>()?;
    let mut ids = Vec::new();
    for (number, rule) in (1..).zip(wanted) {
        if rule.contains('[') {
            texts.push((format!("argument {number}"), format!("rule sequence-{number}\nnever {rule}")));
        }
        ids.push(if rule.contains('[') { format!("sequence-{number}") } else { rule.clone() });
    }
    let files: Vec<_> = texts.iter().map(|(name, text)| File { name, text }).collect();
    let mut drafts = grammar::read(&tagger.pack.sources(), &files, &tagger.pack.tagset)?;
    if let Some(unknown) = ids.iter().find(|&id| drafts.iter().all(|draft| draft.rule.id != *id)) {
        return Err(Error::Invalid(format!("there is no rule {unknown:?}")));
    }
    drafts.retain(
        |draft| if ids.is_empty() { draft.rule.stage == Stage::Negative } else { ids.contains(&draft.rule.id) },
    );
    print(|out| {
        for draft in drafts {
            writeln!(out, "rule {}", draft.rule.id)?;
            draft.rule.source.lines().try_for_each(|line| writeln!(out, "  # {line}"))?;
            draft.removals.iter().try_for_each(|removal| writeln!(out, "  do {}", removal.text))?;
        }
        Ok(Outcome::Done)
    })
}

fn lint(tagger: &Tagger, treebanks: &[PathBuf]) -> Result<Outcome> {
    let grammar: &Grammar = &tagger.pack.grammar;
    let sentences = treebanks.iter().map(|path| treebank::read(path)).collect::<Result<Vec<_>>>()?.concat();
    let options = Options { ties: Ties::Order, ..Options::default() };
    let runs = [Spelling::Original, Spelling::Unaccented, Spelling::Upper]
        .map(|spelling| Evaluation::run(tagger, &sentences, options, spelling, Scope::ALL, 0));
    let mut findings = Vec::new();
    for (set, (index, rule)) in
        grammar.tiers.iter().flat_map(|set| std::iter::repeat(set).zip(set.rules.iter().enumerate()))
    {
        let twin =
            grammar.rules().find(|first| first.source == rule.source).filter(|&first| !std::ptr::eq(first, rule));
        let cause = match twin {
            Some(twin) => format!("it repeats {}", twin.id),
            None if !set.can_act(index) => "no reading can pass one of its tests".to_owned(),
            None if !sentences.is_empty() && !runs.iter().any(|run| run.has_acted(&rule.id)) => {
                "it never acts on this text".to_owned()
            }
            None => continue,
        };
        findings.push(format!("{}:{}: rule {}: {cause}", rule.file, rule.line, rule.id));
    }
    print(|out| findings.iter().try_for_each(|finding| writeln!(out, "{}", printable(finding))))?;
    Ok(Outcome::with_findings(!findings.is_empty()))
}
