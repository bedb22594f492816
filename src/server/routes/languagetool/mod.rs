//! LanguageTool's HTTP API.

mod annotated;

use std::io::Write;

use axum::Json;
use axum::response::Response;
use serde::Serialize;
use serde_json::{Value, json};
use utoipa::{IntoParams, ToSchema};

use self::annotated::Annotated;
use super::check::{ids, language, write_matches};
use crate::base::text;
use crate::io::formats::{Prose, Unit};
use crate::pack::Pack;
use crate::pipeline::segment::Layout;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::work::JSON;
use crate::tools::check::{Finding, Request};

/// How many characters of context are given on each side of a match.
const CONTEXT: usize = 40;
/// The family of the rules that are off unless asked for: an editor has a speller of its own.
const SPELLING: &str = "spelling";

#[derive(IntoParams, ToSchema)]
#[into_params(parameter_in = Query, rename_all = "camelCase")]
#[schema(rename_all = "camelCase")]
struct ToolRequest {
    /// A code from `/v2/languages`, or `auto`.
    #[param(example = "pt")]
    #[schema(example = "pt")]
    language: String,
    /// The text, unless `data` is given.
    #[param(example = "Vi os menino.")]
    text: Option<String>,
    /// JSON: `{"annotation": [{"text": …}, {"markup": …, "interpretAs": …}]}`.
    data: Option<String>,
    /// With `auto`: the codes that pick a norm.
    preferred_variants: Option<String>,
    enabled_rules: Option<String>,
    disabled_rules: Option<String>,
    enabled_categories: Option<String>,
    disabled_categories: Option<String>,
    /// `true` runs only what is enabled by name.
    enabled_only: Option<String>,
    /// `textLevelOnly` finds nothing, since every rule looks at one sentence.
    mode: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Language {
    name: String,
    code: String,
    long_code: String,
}

/// Check a text, as LanguageTool does
#[utoipa::path(post, path = "/v2/check", tag = "languagetool",
    request_body(content((ToolRequest = "application/x-www-form-urlencoded"))),
    responses((status = 200, description = "`software`, `warnings`, `language` and `matches`.", body = Object)),
)]
pub async fn tool_check(call: Call) -> Response {
    answer(call).await.unwrap_or_else(Failure::plain)
}

/// Check the text in the query
#[utoipa::path(get, path = "/v2/check", tag = "languagetool", params(ToolRequest),
    responses((status = 200, description = "`software`, `warnings`, `language` and `matches`.", body = Object)),
)]
pub async fn tool_check_query(call: Call) -> Response {
    tool_check(call).await
}

/// The language and its norms, as LanguageTool lists them
#[utoipa::path(get, path = "/v2/languages", tag = "languagetool",
    responses((status = 200, description = "The codes that `/v2/check` takes.", body = Vec<Language>)),
)]
pub async fn languages(call: Call) -> Json<Vec<Language>> {
    let Pack { lang, checks, .. } = &*call.loaded.tagger.pack;
    let mut codes: Vec<_> = checks.reports.iter().filter_map(|report| report.only.as_ref()).chain([lang]).collect();
    codes.sort();
    codes.dedup();
    let language = |code: &String| Language { name: name(code), code: lang.clone(), long_code: code.clone() };
    Json(codes.into_iter().map(language).collect())
}

/// The name that LanguageTool gives a language, which clients show in their menus.
fn name(code: &str) -> String {
    match code {
        "pt" => "Portuguese",
        "pt-PT" => "Portuguese (Portugal)",
        "pt-BR" => "Portuguese (Brazil)",
        _ => code,
    }
    .to_owned()
}

/// A rule's category is the part of its id before the first dot.
fn family(id: &str) -> &str {
    id.split('.').next().unwrap_or(id)
}

/// Rules named by their ids or by their categories.
struct RuleSelection([Vec<String>; 2]);

impl RuleSelection {
    fn has(&self, id: &str) -> bool {
        let Self([rules, categories]) = self;
        // LanguageTool's own categories, which clients send without asking what there is.
        let standard = if family(id) == SPELLING { "TYPOS" } else { "GRAMMAR" };
        let is_its = |name: &String| name.eq_ignore_ascii_case(family(id)) || name.eq_ignore_ascii_case(standard);
        rules.iter().any(|rule| rule == id) || categories.iter().any(is_its)
    }
}

async fn answer(mut call: Call) -> Result<Response, Failure> {
    let mut form = call.form_with_key("apiKey").await?;
    let asked = ToolRequest {
        language: form.take("language").ok_or_else(|| Failure::bad_request("Missing 'language' parameter"))?,
        text: form.take_verbatim("text"),
        data: form.take("data"),
        preferred_variants: form.take("preferredVariants"),
        enabled_rules: form.take("enabledRules"),
        disabled_rules: form.take("disabledRules"),
        enabled_categories: form.take("enabledCategories"),
        disabled_categories: form.take("disabledCategories"),
        enabled_only: form.take("enabledOnly"),
        mode: form.take("mode"),
    };
    let is_auto = asked.language == "auto";
    let lang = if is_auto {
        let preferred = ids(asked.preferred_variants).into_iter().find_map(|code| language(&call, Some(code)).ok());
        language(&call, preferred)?
    } else {
        language(&call, Some(asked.language))?
    };
    let on = RuleSelection([asked.enabled_rules, asked.enabled_categories].map(ids));
    let off = RuleSelection([asked.disabled_rules, asked.disabled_categories].map(ids));
    let is_only = matches!(asked.enabled_only.as_deref(), Some("true" | "yes"));
    if is_only && on.0.iter().all(Vec::is_empty) {
        return Err(Failure::bad_request("enabledOnly needs enabledRules or enabledCategories"));
    }
    call.answer(JSON, move |work, reply| {
        let document = match (asked.text, asked.data) {
            (Some(text), None) => Annotated::plain(text),
            (None, Some(data)) => Annotated::read(&data)?,
            _ => return Err(Failure::bad_request("Set exactly one of the 'text' and 'data' parameters")),
        };
        let pack = &*work.tagger().pack;
        // Only the ids of the pack are kept, so that a long list costs nothing for each finding.
        let all = pack.checks.grammar.rules.iter().map(|rule| &*rule.id);
        let wanted: Vec<_> =
            all.filter(|id| !off.has(id) && (on.has(id) || !is_only && family(id) != SPELLING)).collect();
        let speller = wanted.iter().any(|id| family(id) == SPELLING).then(|| work.call.loaded.speller()).transpose()?;
        let identifier = is_auto.then(|| work.call.loaded.identifier()).transpose()?;
        let foreign = identifier.and_then(|identifier| identifier.foreign(&document.text));
        let is_checked = foreign.is_none() && asked.mode.as_deref() != Some("textLevelOnly");
        let enabled = &|id: &str| wanted.contains(&id);
        let request = Request { layout: Layout::Text, lang: &lang, speller, enabled };
        let software = json!({
            "name": "linga", "version": env!("CARGO_PKG_VERSION"), "buildDate": "", "apiVersion": 1, "premium": false,
            "status": "",
        });
        let (code, name) = foreign.map_or_else(|| (lang.clone(), name(&lang)), |it| (it.code.clone(), it.name.clone()));
        let detected = json!({"name": name, "code": code, "confidence": 1.0});
        let language = json!({"name": name, "code": code, "detectedLanguage": detected});
        write!(reply, r#"{{"software":{software},"warnings":{{"incompleteResults":false}},"language":{language},"#)?;
        let text = if is_checked { &document.text } else { "" };
        write_matches(work, reply, text, Prose::Text, request, Unit::Utf16, |finding, chunk, offsets| {
            let sentence = &chunk.text[finding.sentence.clone()];
            if identifier.is_some_and(|identifier| identifier.foreign(sentence).is_some()) {
                return None;
            }
            let [start, end] = [finding.span.start, finding.span.end].map(|byte| offsets.at(&chunk.text, byte));
            Some(describe(&finding, &chunk.text, document.place(start..end), pack))
        })
    })
    .await
}

fn describe(finding: &Finding, source: &str, place: std::ops::Range<usize>, pack: &Pack) -> Value {
    let Finding { span, rule, .. } = finding;
    // Clients differ on how they count in the context, so it has nothing before the match that counts as two.
    let before = text::suffix(&source[..span.start], CONTEXT).rsplit(|c: char| c.len_utf16() > 1).next().unwrap_or("");
    let (wrong, after) = (&source[span.clone()], text::prefix(&source[span.end..], CONTEXT));
    let dots = |is_cut: bool| if is_cut { "..." } else { "" };
    let before = [dots(before.len() < span.start), before].concat();
    let context =
        [&before, wrong, after, dots(span.end + after.len() < source.len())].concat().replace(['\n', '\r'], " ");
    let why = pack.checks.grammar.rules.iter().find(|known| known.id == *rule).map_or("", |known| &known.why);
    let (category, is_spelling) = (family(rule), family(rule) == SPELLING);
    json!({
        "message": finding.message,
        "shortMessage": "",
        "replacements": finding.suggestions.iter().map(|value| json!({"value": value})).collect::<Vec<_>>(),
        "offset": place.start,
        "length": place.len(),
        "context": {"text": context, "offset": Unit::Utf16.length(&before), "length": Unit::Utf16.length(wrong)},
        "sentence": &source[finding.sentence.clone()],
        "type": {"typeName": if is_spelling { "UnknownWord" } else { "Other" }},
        "rule": {
            "id": rule,
            "description": why,
            "issueType": if is_spelling { "misspelling" } else { "grammar" },
            "category": {"id": category.to_uppercase(), "name": text::capitalise(category)},
        },
        "ignoreForIncompleteSentence": false,
        "contextForSureMatch": 0,
    })
}
