//! `POST /v1/index`.

use std::io::Write;

use axum::http::StatusCode;
use axum::response::Response;
use serde::Deserialize;
use serde::de::IgnoredAny;
use utoipa::IntoParams;

use super::{batch, option, shapes};
use crate::files::decode::Decoder;
use crate::io::formats::{FieldFormat, Unit};
use crate::server::call::{BODY, Call};
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::{JSON, JSON_LINES, Reply, Work};
use crate::tools::batch::{BatchJob, Groups, Lines, Product, Record, Rejection, with_nulls};
use crate::tools::index::TermOptions;

#[derive(Clone, Copy, PartialEq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
enum Format {
    Terms,
    Descriptors,
    Bulk,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct IndexOptions {
    #[param(schema_with = names::<Format>)]
    format: Option<String>,
    /// The path of the text in each record; `text` by default.
    field: Option<String>,
    /// The name of the added field.
    into: Option<String>,
    #[param(schema_with = names::<FieldFormat>)]
    input: Option<serde_json::Value>,
    #[param(schema_with = names::<Unit>)]
    offsets: Option<String>,
    /// Leave out the stem that follows each lemma.
    lemmas_only: Option<bool>,
    /// Leave the lemmas their accents.
    keep_accents: Option<bool>,
    /// The text is a search query, not a document.
    query: Option<bool>,
    /// For `bulk`: the `_index` of each action.
    index: Option<String>,
    /// For `bulk`: the path of the field that gives `_id`; `id` by default.
    id_field: Option<String>,
}

/// Only ever in the query: a single record may have a field of this name.
#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct RecordsOption {
    /// The path of the array that holds the records, such as `reviews`.
    records: Option<String>,
}

/// The terms or descriptors of a text, or of many records
///
/// One JSON object, or a `text/plain` body, gives one object. An array or JSON Lines gives JSON Lines, as `/v1/batch`
/// does. The options go in the query; if that is empty, one object may have them as fields.
#[utoipa::path(post, path = "/v1/index", tag = "indexing", params(IndexOptions, RecordsOption),
    request_body(content(
        (shapes::Record = "application/json"),
        (String = "application/x-ndjson"),
        (String = "text/csv"),
        (String = "text/plain"),
    )),
    responses((status = 200, description = "The records, each with one more field.",
        content((shapes::Indexed = "application/json"), ("application/x-ndjson")))),
)]
pub async fn index(mut call: Call) -> Result<Response, Failure> {
    let (options, kind) = (call.query::<IndexOptions>()?, call.media_type());
    let subtype = kind.as_ref().map_or("", |kind| kind.subtype().as_str());
    let is_lines = ["ndjson", "jsonl", "jsonlines", "json-lines", "csv", "tab-separated-values"]
        .contains(&subtype.trim_start_matches("x-"));
    let records = call.query::<RecordsOption>()?.records;
    let is_lines = is_lines || records.is_some();
    // A collection's descriptors grow with it, so their input has the limit of a whole body.
    if is_lines && options.format()? != Format::Descriptors {
        let job = options.job(&call)?;
        return batch::stream(call, job, records).await;
    }
    let (body, is_plain, has_query) = (call.text().await?, subtype == "plain", !call.query_text().is_empty());
    let read = move || {
        if is_plain {
            return Ok((serde_json::json!({"text": body}).to_string(), true, options));
        }
        let body = with_nulls(&body).filter(|_| body.trim_start().starts_with('{')).unwrap_or(body);
        let is_one = !is_lines && is_one_record(&body);
        let options = match is_one && !has_query {
            true => IndexOptions::in_record(&body)?,
            false => options,
        };
        Ok((body, is_one, options))
    };
    let (body, is_one, options) = call.prepare(read).await?;
    let kind = if is_one && options.format()? != Format::Bulk { JSON } else { JSON_LINES };
    let job = options.job(&call)?;
    call.answer_cheaply(kind, move |work, reply| match is_one {
        true => {
            let record = Record { line: 1, text: body.trim().to_owned(), fault: None };
            batch::transform(&job, &[record], work, &mut Lines::default(), reply, refuse)
        }
        false => collection(&job, &body, records, work, reply),
    })
    .await
}

impl IndexOptions {
    fn in_record(record: &str) -> Result<Self, Failure> {
        let options: Self = serde_json::from_str(record).map_err(Failure::bad_request)?;
        // A record may have an `input` of its own.
        let is_format =
            |input: &serde_json::Value| input.as_str().is_some_and(|name| name.parse::<FieldFormat>().is_ok());
        Ok(Self { input: options.input.filter(is_format), ..options })
    }

    fn format(&self) -> Result<Format, Failure> {
        option("format", &self.format, Format::Terms)
    }

    fn job(self, call: &Call) -> Result<BatchJob, Failure> {
        let options = TermOptions {
            lemmas_only: self.lemmas_only == Some(true),
            keep_accents: self.keep_accents == Some(true),
            query: self.query == Some(true),
        };
        let product = match self.format()? {
            Format::Terms => Product::Terms(options),
            Format::Descriptors => Product::Descriptors,
            Format::Bulk => {
                Product::Bulk { options, index: self.index, id_field: self.id_field.unwrap_or("id".into()) }
            }
        };
        let input = self.input.and_then(|input| input.as_str().map(String::from));
        batch::job(call, product, self.field, self.into, &input, &self.offsets)
    }
}

/// Whether the body is meant as one record, sound or not: it is no array, and no second value follows a first.
fn is_one_record(body: &str) -> bool {
    let mut values = serde_json::Deserializer::from_str(body).into_iter::<IgnoredAny>();
    !body.trim_start().starts_with('[') && values.next().is_some_and(|first| first.is_err() || values.next().is_none())
}

/// When there is one record, its fault is the request's.
fn refuse(Rejection { code, message }: Rejection, _: &Record, _: &mut Vec<u8>) -> Result<(), Failure> {
    Err(if code == "too_deep" {
        Failure::too_large(message)
    } else {
        Failure::new(StatusCode::BAD_REQUEST, code, message)
    })
}

fn collection(job: &BatchJob, body: &str, path: Option<String>, work: &Work, reply: &mut Reply) -> Result<(), Failure> {
    let (text, mut lines) = (Decoder::verbatim(body.as_bytes(), BODY.into()), Lines::default());
    for records in Groups::new(text, job.framing(work.call.app.config.max_body, path), false) {
        batch::transform(job, &records?, work, &mut lines, reply, batch::in_place)?;
    }
    if matches!(job.product, Product::Descriptors) {
        lines.collection.write(&mut lines.bytes);
    }
    Ok(reply.write_all(&lines.bytes)?)
}
