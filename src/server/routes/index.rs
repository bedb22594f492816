//! `POST /v1/index`.

use std::io::Write;
use std::sync::{Arc, OnceLock};

use axum::http::{HeaderName, HeaderValue};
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
use crate::server::work::{JSON, Reply, Work};
use crate::tools::batch::{BatchJob, Groups, IndexFormat, IndexRequest, Lines, Product, Record, Rejection, with_nulls};
use crate::tools::index::{Match, Stems, TermOptions};

/// The headers that say how many records an engine's lines leave out, and which are the first of them.
pub const REJECTED: HeaderName = HeaderName::from_static("linga-rejected");
pub const REJECTED_RECORDS: HeaderName = HeaderName::from_static("linga-rejected-records");
const MAX_LISTED: usize = 100;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct IndexOptions {
    #[param(schema_with = names::<IndexFormat>)]
    format: Option<String>,
    /// The path of the text in each record; `text` by default.
    field: Option<String>,
    /// The name of the added field.
    into: Option<String>,
    #[param(schema_with = names::<FieldFormat>)]
    input: Option<serde_json::Value>,
    #[param(schema_with = names::<Unit>)]
    offsets: Option<String>,
    #[param(schema_with = names::<Stems>)]
    stems: Option<String>,
    /// Leave out the stem that follows each lemma.
    lemmas_only: Option<bool>,
    /// Leave the lemmas their accents.
    keep_accents: Option<bool>,
    /// The text is a search query, not a document.
    query: Option<bool>,
    #[param(schema_with = names::<Match>)]
    r#match: Option<String>,
    /// For `bulk`: keep positions, for phrase queries. With `query`, write the body of a `_search` request.
    positions: Option<bool>,
    /// For `bulk`: the `_index` of each action.
    index: Option<String>,
    /// For `bulk` and `tsvector`: the path of the field that gives the id; `id` by default.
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
        content((shapes::Indexed = "application/json"), ("application/x-ndjson"), (String = "text/plain")))),
)]
pub async fn index(mut call: Call) -> Result<Response, Failure> {
    let (options, kind) = (call.query::<IndexOptions>()?, call.media_type());
    let subtype = kind.as_ref().map_or("", |kind| kind.subtype().as_str());
    let is_lines = ["ndjson", "jsonl", "jsonlines", "json-lines", "csv", "tab-separated-values"]
        .contains(&subtype.trim_start_matches("x-"));
    let records = call.query::<RecordsOption>()?.records;
    let is_lines = is_lines || records.is_some();
    // A collection's descriptors grow with it, so their input has the limit of a whole body.
    // An engine's lines wait for the end of a body within that limit, so that headers can name the rejected records.
    let is_whole = match options.format()? {
        IndexFormat::Terms => false,
        IndexFormat::Descriptors => true,
        IndexFormat::Bulk | IndexFormat::Tsvector => {
            call.declared_length().is_some_and(|n| n <= call.app.config.max_body)
        }
    };
    if is_lines && !is_whole {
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
    let job = options.job(&call)?;
    let kind = if is_one && !job.product.is_for_engine() { JSON } else { batch::lines_type(&job) };
    let rejected = Arc::new(OnceLock::new());
    let report = rejected.clone();
    let answer = call.answer_cheaply(kind, move |work, reply| match is_one {
        true => {
            let record = Record { line: 1, text: body.trim().to_owned(), fault: None };
            batch::transform(&job, &[record], work, &mut Lines::default(), reply, batch::refuse)
        }
        false => {
            let text = Decoder::verbatim(body.as_bytes(), BODY.into());
            let groups = Groups::new(text, job.framing(work.call.app.config.max_body, records), false);
            match job.product {
                Product::Bulk { .. } | Product::Tsvector { .. } => documents(&job, groups, work, reply, &report),
                _ => collection(&job, groups, work, reply),
            }
        }
    });
    let mut response = answer.await?;
    if let Some(Rejected { count, first }) = rejected.get() {
        response.headers_mut().insert(REJECTED, (*count).into());
        let listed = HeaderValue::try_from(first.join(", ")).ok().filter(|_| *count > 0);
        response.headers_mut().extend(listed.map(|listed| (REJECTED_RECORDS, listed)));
    }
    Ok(response)
}

impl IndexOptions {
    fn in_record(record: &str) -> Result<Self, Failure> {
        let options: Self = serde_json::from_str(record).map_err(Failure::bad_request)?;
        // A record may have an `input` of its own.
        let is_format =
            |input: &serde_json::Value| input.as_str().is_some_and(|name| name.parse::<FieldFormat>().is_ok());
        Ok(Self { input: options.input.filter(is_format), ..options })
    }

    fn format(&self) -> Result<IndexFormat, Failure> {
        option("format", &self.format, IndexFormat::Terms)
    }

    fn job(self, call: &Call) -> Result<BatchJob, Failure> {
        let options = TermOptions {
            lemmas_only: self.lemmas_only == Some(true),
            keep_accents: self.keep_accents == Some(true),
            query: self.query == Some(true),
            stems: option("stems", &self.stems, Stems::Prefix)?,
        };
        let wanted = self.r#match.is_some().then(|| option("match", &self.r#match, Match::Any)).transpose()?;
        let (format, positions) = (self.format()?, self.positions == Some(true));
        let (index, id_field) = (self.index, self.id_field.unwrap_or("id".into()));
        let product = IndexRequest { format, options, index, id_field, positions, wanted }.product()?;
        let input = self.input.and_then(|input| input.as_str().map(String::from));
        batch::job(call, product, self.field, self.into, &input, &self.offsets)
    }
}

/// Whether the body is meant as one record, sound or not: it is no array, and no second value follows a first.
fn is_one_record(body: &str) -> bool {
    let mut values = serde_json::Deserializer::from_str(body).into_iter::<IgnoredAny>();
    !body.trim_start().starts_with('[') && values.next().is_some_and(|first| first.is_err() || values.next().is_none())
}

fn collection(job: &BatchJob, groups: Groups<&[u8]>, work: &Work, reply: &mut Reply) -> Result<(), Failure> {
    // Queries are known by their order alone, so none may be left out.
    let reject = if job.product.is_for_engine() { batch::refuse_line } else { batch::in_place };
    let mut lines = Lines::default();
    for records in groups {
        batch::transform(job, &records?, work, &mut lines, reply, reject)?;
    }
    if matches!(job.product, Product::Descriptors) {
        lines.collection.write(&mut lines.bytes);
    }
    Ok(reply.write_all(&lines.bytes)?)
}

#[derive(Default)]
struct Rejected {
    count: usize,
    /// Each record's number from 1, and its error's code.
    first: Vec<String>,
}

/// Writes an engine's lines for the good records, once it has reported the others. With no good one, the request fails.
fn documents(
    job: &BatchJob,
    groups: Groups<&[u8]>,
    work: &Work,
    reply: &mut Reply,
    report: &OnceLock<Rejected>,
) -> Result<(), Failure> {
    let (mut lines, mut held, mut rejected, mut before) = (Lines::default(), Vec::new(), Rejected::default(), 0);
    let mut failure = None;
    for records in groups {
        let records = records?;
        batch::transform(job, &records, work, &mut lines, &mut held, |rejection: Rejection, record, out| {
            rejected.count += 1;
            if rejected.count <= MAX_LISTED {
                let at = records.iter().take_while(|&other| !std::ptr::eq(other, record)).count();
                rejected.first.push(format!("{}={}", before + at + 1, rejection.code));
                failure = failure.take().or(batch::refuse_line(rejection, record, out).err());
            }
            Ok(())
        })?;
        before += records.len();
    }
    if let Some(failure) = failure {
        work.call.record.error.get_or_init(|| failure.code);
        if held.is_empty() {
            return Err(failure);
        }
    }
    report.get_or_init(|| rejected);
    Ok(reply.write_all(&held)?)
}
