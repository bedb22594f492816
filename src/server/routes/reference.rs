//! What the pack knows: words, categories and rules.

use std::collections::BTreeMap;

use axum::Json;
use axum::extract::Path;
use axum::extract::rejection::PathRejection;
use axum::response::{IntoResponse, Response};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use crate::api::document::OwnedReading;
use crate::lookup::Lookup;
use crate::lookup::entry::Entry;
use crate::pack::Pack;
use crate::pack::grammar::condition::Marks;
use crate::pack::grammar::rule::{Stage, Tier};
use crate::pack::tagset::{Category, features};
use crate::server::call::Call;
use crate::server::failure::{ErrorReply, Failure};
use crate::server::work::JSON;

const LONGEST_WORD: usize = 256;
/// The stage of the rules that only the checker runs.
const CHECK: &str = "check";

#[derive(Serialize, ToSchema)]
#[schema(as = Analysis)]
pub struct FormReadings {
    form: String,
    /// Its readings as one word, likeliest first.
    readings: Vec<OwnedReading>,
    /// Whether the lexicon lacks it, so that its readings come from its ending or shape.
    guessed: bool,
    /// Its words, if it can be a contraction or a verb with clitics.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(no_recursion)]
    parts: Option<Vec<FormReadings>>,
}

impl FormReadings {
    fn new(pack: &Pack, form: &str, entry: &Entry) -> Self {
        let readings = entry.unsplit().map(|inner| crate::Reading::new(pack, inner).into());
        let guessed = entry.readings.iter().all(|reading| reading.has(Marks::GUESSED));
        Self { form: form.into(), readings: readings.collect(), guessed, parts: None }
    }
}

/// All the readings of a word
#[utoipa::path(get, path = "/v1/words/{word}", tag = "reference",
    params(("word" = String, Path, min_length = 1, max_length = 256, example = "pelo")),
    responses(
        (status = 200, description = "Its readings.", body = FormReadings),
        (status = 404, description = "The path has no word.", body = ErrorReply),
    ),
)]
pub async fn word(word: Result<Path<String>, PathRejection>, call: Call) -> Result<Json<FormReadings>, Failure> {
    let Path(word) = word.map_err(|_| Failure::bad_request("the word must be percent-encoded UTF-8"))?;
    let word = word.trim();
    if crate::base::text::normalize(word).is_empty() || word.chars().count() > LONGEST_WORD {
        return Err(Failure::bad_request(format!("a word has 1 to {LONGEST_WORD} characters")));
    }
    let pack = &*call.loaded.tagger.pack;
    let lookup = Lookup::new(pack);
    let entry = lookup.alone(word, false);
    let parts = lookup.words_of(&entry).map(|(form, part)| FormReadings::new(pack, form, &part));
    let parts = entry.split.is_some().then(|| parts.collect());
    Ok(Json(FormReadings { parts, ..FormReadings::new(pack, word, &entry) }))
}

#[derive(Serialize, ToSchema)]
struct Tagset<'a> {
    lang: &'a str,
    categories: Vec<CategoryInfo<'a>>,
    /// The values of each feature.
    features: BTreeMap<&'a str, Vec<&'a str>>,
}

#[derive(Serialize, ToSchema)]
struct CategoryInfo<'a> {
    name: &'a str,
    /// Empty for the category of a token that is read as two words.
    upos: &'a str,
    meaning: &'a str,
}

/// The categories and features
#[utoipa::path(get, path = "/v1/tagset", tag = "reference",
    responses((status = 200, description = "The pack's tagset.", body = Tagset)),
)]
pub async fn tagset(call: Call) -> Response {
    let Pack { lang, tagset, .. } = &*call.loaded.tagger.pack;
    let categories = tagset.words().chain([Category::FUSED]).map(|category| &tagset.categories[category.index()]);
    let categories = categories.map(|info| CategoryInfo { name: &info.name, upos: &info.upos, meaning: &info.meaning });
    let mut values = BTreeMap::new();
    for (name, _) in tagset.tags.iter().flat_map(|tag| features(&tag.feats)) {
        values.entry(name).or_insert_with(|| tagset.values(name));
    }
    Json(Tagset { lang, categories: categories.collect(), features: values }).into_response()
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct RuleFilter {
    /// Only the rule with this id.
    id: Option<String>,
    /// Only the rules of this stage: `first-position`, `neighbors`, `combination`, `word`, `negative` or `check`.
    #[param(example = "word")]
    stage: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Rules<'a> {
    /// In the order in which they run.
    rules: Vec<Rule<'a>>,
}

#[derive(Serialize, ToSchema)]
struct Rule<'a> {
    id: &'a str,
    stage: &'a str,
    /// `user`, `written` or `learned`.
    tier: &'a str,
    why: &'a str,
    /// Its `do` and `never` lines.
    source: &'a str,
    file: &'a str,
    line: usize,
    examples: Vec<&'a str>,
}

/// The rules, with their source text
#[utoipa::path(get, path = "/v1/rules", tag = "reference", params(RuleFilter),
    responses((status = 200, description = "The rules that pass the filters.", body = Rules)),
)]
pub async fn rules(call: Call) -> Result<Response, Failure> {
    let RuleFilter { id, stage } = call.query()?;
    let stages = [&Stage::LOOP.map(Stage::name)[..], &[CHECK]].concat();
    if stage.as_deref().is_some_and(|stage| !stages.contains(&stage)) {
        return Err(Failure::bad_request(format!("stage: expected one of {}", stages.join(", "))));
    }
    call.answer(JSON, move |work, reply| {
        let passes = |filter: &Option<String>, value: &str| filter.as_ref().is_none_or(|wanted| wanted == value);
        let Pack { grammar, checks, .. } = &*work.tagger().pack;
        let check_only = checks.grammar.rules.iter().filter(|rule| grammar.rules().all(|own| own.id != rule.id));
        let all = grammar.rules().map(|rule| (rule, rule.stage.name())).chain(check_only.map(|rule| (rule, CHECK)));
        let rules =
            all.filter(|(rule, name)| passes(&id, &rule.id) && passes(&stage, name)).map(|(rule, stage)| Rule {
                id: &rule.id,
                stage,
                tier: match rule.tier {
                    Tier::User => "user",
                    Tier::Written => "written",
                    Tier::Learned => "learned",
                },
                why: &rule.why,
                source: &rule.source,
                file: &rule.file,
                line: rule.line,
                examples: rule.examples.iter().map(|example| &*example.1).collect(),
            });
        Ok(serde_json::to_writer(reply, &Rules { rules: rules.collect() }).map_err(std::io::Error::from)?)
    })
    .await
}
