//! Runs the `wrong` and `right` examples of the checker's rules.

use super::Request;
use crate::api::tagger::Tagger;
use crate::api::worker::Worker;
use crate::base::error::Error;
use crate::tools::spell::Speller;

/// Tests every rule of the checker. Returns how many passed, and the faults of the others.
pub fn test_rules(tagger: &Tagger) -> (usize, Vec<Error>) {
    let checks = &tagger.pack.checks;
    let mut worker = tagger.worker();
    let speller = Speller::new(tagger).ok();
    let (mut passed, mut faults) = (0, Vec::new());
    for (rule, report) in checks.grammar.rules.iter().zip(&checks.reports) {
        let mut causes = Vec::new();
        if rule.why.is_empty() || report.examples.iter().all(|example| example.2.is_some() == report.allows) {
            let example = if report.allows { "right" } else { "wrong" };
            causes.push((rule.line, format!("it needs a \"why\" and a {example:?}")));
        }
        let lang = report.only.as_deref().unwrap_or(tagger.lang());
        for (line, text, corrected) in &report.examples {
            let result = test_example(
                &mut worker,
                &rule.id,
                Request { speller: speller.as_ref(), ..Request::new(lang) },
                text,
                corrected.as_deref(),
            );
            causes.extend(result.err().map(|cause| (*line, cause)));
        }
        passed += usize::from(causes.is_empty());
        faults.extend(causes.into_iter().map(|(line, cause)| Error::Syntax {
            file: rule.file.clone(),
            line,
            cause: format!("rule {}: {cause}", rule.id),
        }));
    }
    (passed, faults)
}

fn test_example(
    worker: &mut Worker,
    id: &str,
    request: Request,
    text: &str,
    corrected: Option<&[String]>,
) -> Result<(), String> {
    let findings = worker.check_with(text, request);
    let rules: Vec<_> = findings.iter().map(|finding| &finding.rule).collect();
    let Some(corrected) = corrected else {
        return if rules.is_empty() { Ok(()) } else { Err(format!("the right example is reported by {rules:?}")) };
    };
    let finding = findings.iter().find(|finding| finding.rule == id);
    let finding = finding.ok_or_else(|| format!("it does not report its wrong example; {rules:?} do"))?;
    let apply = |suggestion: &String| [&text[..finding.span.start], suggestion, &text[finding.span.end..]].concat();
    let offered: Vec<_> = finding.suggestions.iter().map(apply).collect();
    match corrected.iter().find(|wanted| !offered.contains(wanted)) {
        Some(wanted) => Err(format!("it should offer {wanted:?}; it offers {offered:?}")),
        None => Ok(()),
    }
}
