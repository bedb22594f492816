//! `POST /v1/check`.

use std::io::{self, Write};

use axum::response::Response;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::option;
use crate::api::tagger::base_language;
use crate::io::chunks::Chunk;
use crate::io::formats::{Offsets, Prose, Unit};
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::{JSON, Reply, Work};
use crate::tools::check::output::Match;
use crate::tools::check::{Finding, Request};

/// A text, with the options of `linga check`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({"text": "Vi os menino."})))]
struct CheckRequest {
    #[schema(required = true, value_type = String)]
    text: Option<String>,
    /// A language code. `pt` accepts both norms; `pt-PT` or `pt-BR` picks one.
    #[serde(alias = "language")]
    lang: Option<String>,
    #[schema(schema_with = names::<Prose>)]
    input: Option<String>,
    #[schema(schema_with = names::<Unit>)]
    offsets: Option<String>,
    /// Report unknown words too.
    spelling: Option<bool>,
    /// The ids of rules to leave out, with commas between.
    disable: Option<String>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it describes a reply that is written piece by piece")]
struct Checked {
    matches: Vec<Match>,
}

/// Check a text's grammar
///
/// With a `text/plain` body, the options go in the query.
#[utoipa::path(post, path = "/v1/check", tag = "checking",
    request_body(content((CheckRequest = "application/json"), (String = "text/plain"))),
    responses((status = 200, description = "The errors, in order.", body = Checked)),
)]
pub async fn check(mut call: Call) -> Result<Response, Failure> {
    let asked = call.request(|request: &mut CheckRequest, text| request.text = Some(text)).await?;
    let text = asked.text.ok_or_else(|| Failure::bad_request("give a \"text\""))?;
    let lang = language(&call, asked.lang)?;
    let unit = option("offsets", &asked.offsets, Unit::default())?;
    let input = option("input", &asked.input, Prose::Text)?;
    let disabled = ids(asked.disable);
    disabled.iter().try_for_each(|id| call.loaded.tagger.pack.checks.require(id))?;
    call.answer(JSON, move |work, reply| {
        let speller = (asked.spelling == Some(true)).then(|| work.call.loaded.speller()).transpose()?;
        let enabled = &|id: &str| disabled.iter().all(|off| off != id);
        let request = Request { layout: input.layout(), lang: &lang, speller, enabled };
        reply.write_all(b"{")?;
        write_matches(work, reply, &text, input, request, unit, |finding, chunk, offsets| {
            Some(Match::new(finding, &chunk.text, offsets))
        })
    })
    .await
}

/// The code that a request gives, which must be of the pack's language, or else the service's own.
pub fn language(call: &Call, code: Option<String>) -> Result<String, Failure> {
    let own = call.loaded.tagger.lang();
    match code {
        Some(code) if base_language(&code) == base_language(own) => Ok(code),
        Some(code) => Err(Failure::bad_request(format!("{code:?} is not a language code known here; use {own:?}"))),
        None => Ok(call.app.builder.code().to_owned()),
    }
}

/// The items of a list with commas between them.
pub fn ids(list: Option<String>) -> Vec<String> {
    list.iter().flat_map(|list| list.split(',')).map(|id| id.trim().to_owned()).filter(|id| !id.is_empty()).collect()
}

/// Checks `text` piece by piece, and ends an open JSON object with its `matches`: the findings that `show` keeps.
pub fn write_matches<M: Serialize>(
    work: &Work,
    reply: &mut Reply,
    text: &str,
    input: Prose,
    request: Request,
    unit: Unit,
    mut show: impl FnMut(Finding, &Chunk, &mut Offsets) -> Option<M>,
) -> Result<(), Failure> {
    reply.write_all(b"\"matches\":[")?;
    let mut separator = "";
    for chunk in work.pieces(text, input.format(), unit) {
        let chunk = chunk?;
        let mut offsets = chunk.offsets(unit);
        // Verifying corrections takes far longer than tagging, so the core is given up between findings.
        let findings =
            work.with_worker(|worker| worker.check_pausing(&chunk.text, request, || work.pause(|| Ok(()))))?;
        for finding in findings {
            work.check()?;
            let Some(shown) = show(finding, &chunk, &mut offsets) else { continue };
            reply.write_all(std::mem::replace(&mut separator, ",").as_bytes())?;
            reply.write_all(&serde_json::to_vec(&shown).map_err(io::Error::from)?)?;
        }
    }
    Ok(reply.write_all(b"]}\n")?)
}
