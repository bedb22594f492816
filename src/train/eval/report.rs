//! An evaluation as text.

use std::cmp::Reverse;
use std::io::{self, Write};

use super::{BANDS, Cases, Evaluation, Removals};
use crate::base::text::printable;

impl Evaluation {
    /// Writes the report, with at most `rows` rows in each list, and only the rules whose id begins with `rule_prefix`.
    pub fn write(&self, out: &mut impl Write, rows: usize, rule_prefix: &str) -> io::Result<()> {
        let percent = |count: usize, of: usize| 100.0 * count as f64 / of.max(1) as f64;
        let [upos, feats, lemmas] = self.right.map(|count| percent(count, self.words));
        writeln!(out, "{} words: UPOS {upos:.2}, UFeats {feats:.2}, Lemmas {lemmas:.2}\n", self.words)?;
        writeln!(out, "{:<14}{:>10}{:>11}", "After", "recall", "ambiguous")?;
        for (name, standing) in [("lookup", &self.lookup), ("constraints", &self.constraints)] {
            writeln!(
                out,
                "{name:<14}{:>10.2}{:>11.2}",
                percent(standing.right, self.words),
                percent(standing.ambiguous, self.words)
            )?;
        }
        write_heading(out, "Stage")?;
        for (stage, removals) in &self.stages {
            write_removals(out, stage.name(), removals)?;
        }
        write_heading(out, "Rule")?;
        let of_loop = self.rules.iter().filter(|(id, _)| {
            id.starts_with(rule_prefix)
                && !<crate::pipeline::priorities::Priority as strum::VariantNames>::VARIANTS.contains(&id.as_str())
        });
        let mut rules: Vec<_> = of_loop.collect();
        rules.sort_by_key(|(_, removals)| {
            Reverse((removals.wrong.count + removals.wrong_features.count, removals.readings))
        });
        for (id, removals) in rules.into_iter().take(rows) {
            write_removals(out, id, removals)?;
            write_examples(out, &removals.wrong)?;
            write_examples(out, &removals.wrong_features)?;
        }
        if !rule_prefix.is_empty() {
            return Ok(());
        }
        for (kind, errors) in &self.errors {
            writeln!(out, "\n{kind}: {}", errors.values().map(|cases| cases.count).sum::<usize>())?;
            let mut errors: Vec<_> = errors.iter().collect();
            errors.sort_by_key(|(_, cases)| Reverse(cases.count));
            for (key, cases) in errors.into_iter().take(rows) {
                writeln!(out, "{:>6}  {}", cases.count, printable(key))?;
                write_examples(out, cases)?;
            }
        }
        writeln!(out, "\n{:<14}{:>10}{:>11}{:>14}", "Confidence", "words", "mean", "wholly right")?;
        for (least, band) in BANDS.iter().zip(&self.bands) {
            let mean = 100.0 * band.confidence / band.words.max(1) as f64;
            writeln!(out, "from {least:<9}{:>10}{mean:>11.2}{:>14.2}", band.words, percent(band.right, band.words))?;
        }
        Ok(())
    }
}

fn write_heading(out: &mut impl Write, name: &str) -> io::Result<()> {
    writeln!(out, "\n{name:<52}{:>9}{:>12}{:>16}", "removed", "wrong UPOS", "wrong features")
}

fn write_removals(out: &mut impl Write, name: &str, removals: &Removals) -> io::Result<()> {
    writeln!(
        out,
        "{:<52}{:>9}{:>12}{:>16}",
        printable(name),
        removals.readings,
        removals.wrong.count,
        removals.wrong_features.count
    )
}

fn write_examples(out: &mut impl Write, cases: &Cases) -> io::Result<()> {
    cases.examples.iter().try_for_each(|example| writeln!(out, "          {}", printable(example)))
}
