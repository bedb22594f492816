//! The grammar checker: an impossible sequence that no choice of readings escapes proves its sentence wrong.

mod capitals;
#[cfg(feature = "cli")]
pub mod examples;
mod fix;
mod forms;
#[cfg(feature = "cli")]
pub mod output;
mod view;

use std::convert::Infallible;
use std::ops::Range;

use self::fix::Site;
use self::view::View;
use crate::api::sentence::Sentence;
use crate::api::worker::Worker;
use crate::lookup::Lookup;
use crate::pack::Pack;
use crate::pack::grammar::Selection;
use crate::pack::grammar::checks::Sequence;
use crate::pipeline::disamb::Scope;
use crate::pipeline::disamb::proof::Prover;
use crate::pipeline::options::{Options, Until};
use crate::pipeline::segment::Layout;
use crate::tools::spell::Speller;

/// A correction is tried with this many words on each side, which keeps the work linear in a long sentence.
const CONTEXT: usize = 60;
/// Nor does that context reach past this many other findings, so that dense errors cost no more than sparse ones.
const NEIGHBORS: usize = 2;
/// What has more errors than this in one sentence is not prose, and the rest get no corrections.
const MAX_CORRECTED: usize = 50;
/// The family of rules that take agreement for granted, whether they report or not.
const AGREEMENT: &str = "agreement.";
const MAX_SUGGESTIONS: usize = 5;

/// An error in a text.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Its bytes in the text.
    pub span: Range<usize>,
    /// The bytes of its sentence.
    pub sentence: Range<usize>,
    /// The id of the rule that proves it.
    pub rule: String,
    /// An explanation, in the language of the text.
    pub message: String,
    /// Texts to put in place of the span, best first. Each was checked to clear the error.
    pub suggestions: Vec<String>,
}

/// What to look for.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub layout: Layout,
    /// A language code, whose region may pick a norm.
    pub lang: &'a str,
    /// Given if spelling is checked too.
    pub speller: Option<&'a Speller>,
    /// Whether the rule with this id is wanted.
    pub enabled: &'a dyn Fn(&str) -> bool,
}

impl<'a> Request<'a> {
    pub fn new(lang: &'a str) -> Self {
        Self { layout: Layout::Text, lang, speller: None, enabled: &|_| true }
    }
}

/// A finding whose suggestions are not yet verified.
struct Suspect {
    finding: Finding,
    /// The bytes with which a correction is tried.
    context: Range<usize>,
}

/// The checker's part of a worker.
pub(crate) struct Checker {
    /// The constraints that tag a text to be checked: all but those that would hide an error, by taking it for
    /// impossible.
    tagging: Selection,
    view: View,
    matcher: Prover,
}

impl Worker {
    /// The grammar errors of `text`, in order and never overlapping.
    ///
    /// `lang` is a language code. Under `pt` both the European and the Brazilian norm pass; `pt-PT` or `pt-BR` picks one.
    ///
    /// ```
    /// let findings = linga::Tagger::new().worker().check("Vi os menino.", "pt");
    /// assert_eq!(findings[0].span, 3..12);
    /// assert_eq!(findings[0].suggestions, ["os meninos", "o menino"]);
    /// ```
    pub fn check(&mut self, text: &str, lang: &str) -> Vec<Finding> {
        self.check_with(text, Request::new(lang))
    }

    /// The bytes of the first sentence of `text`, if it has one. The rest of the text is not tagged.
    ///
    /// ```
    /// let span = linga::Tagger::new().worker().first_sentence(" O Sr. Lima saiu. Volta logo.");
    /// assert_eq!(span, Some(1..17));
    /// ```
    pub fn first_sentence(&mut self, text: &str) -> Option<Range<usize>> {
        let options = Options { until: Until::Lookup, ..Options::default() };
        self.tag_with(text, &options).next_sentence().map(|sentence| sentence.span())
    }

    pub(crate) fn check_with(&mut self, text: &str, request: Request) -> Vec<Finding> {
        let Ok(findings) = self.check_pausing(text, request, || Ok::<_, Infallible>(()));
        findings
    }

    /// Calls `pause` before a finding's corrections are made, and before they are verified. Stops if that fails.
    pub(crate) fn check_pausing<E>(
        &mut self,
        text: &str,
        request: Request,
        pause: impl Fn() -> Result<(), E>,
    ) -> Result<Vec<Finding>, E> {
        self.with_state(
            |tagger| Checker::new(&tagger.pack),
            |worker, checker| {
                let suspects = checker.suspects(worker, text, request, &|| pause().is_ok()).into_iter();
                suspects.map(|suspect| pause().map(|()| checker.verify(worker, text, suspect, request))).collect()
            },
        )
    }
}

impl Checker {
    fn new(pack: &Pack) -> Self {
        let reports = |id: &str| pack.checks.grammar.rules.iter().any(|rule| rule.id == id);
        let tagging = pack.grammar.select(|rule| !reports(&rule.id) && !rule.id.starts_with(AGREEMENT));
        Self { tagging, view: View::default(), matcher: Prover::default() }
    }

    fn suspects(
        &mut self,
        worker: &mut Worker,
        text: &str,
        request: Request,
        corrects: &dyn Fn() -> bool,
    ) -> Vec<Suspect> {
        let plain = capitals::without_emphasis(&Lookup::new(&worker.tagger().pack), text);
        let mut sentences = worker.tag_with(&plain, &Options { layout: request.layout, ..Options::default() });
        let mut suspects = Vec::new();
        while let Some(sentence) = sentences.next_in(Scope { only: Some(&self.tagging), ..Scope::ALL }) {
            if self.view.is_full() || self.matcher.is_full() {
                (self.view, self.matcher) = Default::default();
            }
            suspects.extend(examine(&sentence, text, &mut self.view, &mut self.matcher, request, corrects));
        }
        suspects
    }

    /// Keeps the suggestions that leave no error where they stand, with those first that leave fewest around them.
    fn verify(&mut self, worker: &mut Worker, text: &str, suspect: Suspect, request: Request) -> Finding {
        let Suspect { mut finding, context } = suspect;
        let (before, after) = (&text[context.start..finding.span.start], &text[finding.span.end..context.end]);
        let request = Request { layout: Layout::Text, enabled: &|_| true, ..request };
        let mut kept = Vec::new();
        for suggestion in finding.suggestions {
            let left = self.suspects(worker, &[before, &suggestion, after].concat(), request, &|| false);
            let place = before.len()..before.len() + suggestion.len();
            if !left.iter().any(|other| overlap(&other.finding.span, &place)) {
                kept.push((left.len(), suggestion));
            }
        }
        kept.sort_by_key(|kept| kept.0);
        finding.suggestions = kept.into_iter().take(MAX_SUGGESTIONS).map(|kept| kept.1).collect();
        finding
    }
}

/// The errors of one sentence, which `source` holds as it was written. Of two that overlap, the one that starts first
/// speaks, and else the earlier rule.
fn examine(
    sentence: &Sentence,
    source: &str,
    view: &mut View,
    matcher: &mut Prover,
    request: Request,
    corrects: &dyn Fn() -> bool,
) -> Vec<Suspect> {
    let checks = &sentence.pack.checks;
    let applies = |only: &Option<String>| only.as_ref().is_none_or(|code| is_same_code(code, request.lang));
    let mut prove = |view: &mut View, allows: bool| {
        view.fill(sentence, request.speller, allows);
        let reports = |sequence: &&Sequence| &checks.reports[sequence.rule];
        let wanted = checks.sequences.iter().filter(|one| reports(one).allows == allows && applies(&reports(one).only));
        matcher.prove(sentence.pack, &view.entries, &view.cohorts, wanted)
    };
    let mut proofs = prove(view, false);
    if proofs.is_empty() {
        return Vec::new();
    }
    let lookup = Lookup::new(sentence.pack);
    let allowed: Vec<_> = prove(view, true).iter().map(|proof| Site::new(lookup, source, view, proof).words).collect();
    view.fill(sentence, request.speller, false);
    proofs.sort_by_key(|proof| proof.1[0].word);
    let mut sites: Vec<_> = proofs.iter().map(|proof| (proof.0.rule, Site::new(lookup, source, view, proof))).collect();
    let holds = |outer: &Range<usize>, inner: &Range<usize>| outer.start <= inner.start && inner.end <= outer.end;
    sites.retain(|(_, site)| !allowed.iter().any(|right| holds(right, &site.words)));
    sites.dedup_by(|(_, later), (_, known)| overlap(&known.words, &later.words));
    let mut suspects = Vec::new();
    for (at, (rule, site)) in sites.iter().enumerate() {
        let (span, report) = (site.span(), &checks.reports[*rule]);
        let fixes = report.fixes.iter().filter(|_| at < MAX_CORRECTED && corrects());
        // "o(a)" agrees with either gender, and "d'o" is contracted in its own way.
        let is_conventional = |token: &str| {
            token.starts_with(char::is_alphabetic) && (token.contains(['(', '@', '/']) || token.ends_with(['\'', '’']))
        };
        if view.cohorts[site.words.clone()].iter().any(|word| is_conventional(&source[word.start..word.end])) {
            continue;
        }
        let mut suggestions = Vec::new();
        for text in fixes.flat_map(|fix| site.corrections(fix, request.speller)) {
            if text != source[span.clone()] && !suggestions.contains(&text) {
                suggestions.push(text);
            }
        }
        let first = at.checked_sub(NEIGHBORS).map_or(0, |before| sites[before].1.words.start);
        let end = sites.get(at + NEIGHBORS).map_or(view.cohorts.len(), |(_, after)| after.words.end);
        let (first, end) = (first.max(site.words.start.saturating_sub(CONTEXT)), end.min(site.words.end + CONTEXT));
        let (rule, message) = (checks.grammar.rules[*rule].id.clone(), report.message.clone());
        suspects.push(Suspect {
            finding: Finding { span, sentence: sentence.span(), rule, message, suggestions },
            context: view.cohorts[first].start..view.cohorts[end - 1].end,
        });
    }
    // Only now, so that a rule which is switched off does not hand its errors to another.
    suspects.retain(|suspect| (request.enabled)(&suspect.finding.rule));
    suspects
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}

/// Whether two language codes differ only as `pt-BR` and `pt_br` do.
fn is_same_code(a: &str, b: &str) -> bool {
    a.replace('_', "-").eq_ignore_ascii_case(&b.replace('_', "-"))
}
