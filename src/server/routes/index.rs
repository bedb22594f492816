//! `POST /v1/index`.

use axum::response::Response;
use serde::Deserialize;
use serde::de::IgnoredAny;
use utoipa::IntoParams;

use super::records::{self, JobOptions, OnError};
use super::{option, shapes};
use crate::files::charset::Charset;
use crate::io::formats::{FieldFormat, Unit};
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::JSON;
use crate::tools::batch::{BatchJob, IndexFormat, IndexRequest, Lines, Record, with_nulls};
use crate::tools::index::{KeptWords, Match, Stems, TermOptions};

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct IndexOptions {
    #[param(schema_with = names::<IndexFormat>)]
    format: Option<String>,
    /// The path of the text in each record; `text` by default. It may be repeated.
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
    /// Function words that give terms too, with commas between them: `não,sem,com`. In a record, also an array.
    #[param(value_type = Option<String>)]
    keep: Option<serde_json::Value>,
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
    let ((options, fields), kind) = (call.query_with_list::<IndexOptions>("field")?, call.media_type());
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
    if is_lines {
        let job = options.job(fields, &call)?;
        if !is_whole {
            return records::stream(call, job, records).await;
        }
        let body = call.encoded().await?;
        return records::whole(call, job, body, records).await;
    }
    let (body, is_plain, has_query) = (call.text().await?, subtype == "plain", !call.query_text().is_empty());
    let read = move || {
        if is_plain {
            return Ok((serde_json::json!({"text": body}).to_string(), true, options));
        }
        let body = with_nulls(&body).filter(|_| body.trim_start().starts_with('{')).unwrap_or(body);
        let is_one = is_one_record(&body);
        let options = match is_one && !has_query {
            true => IndexOptions::in_record(&body)?,
            false => options,
        };
        Ok((body, is_one, options))
    };
    let (body, is_one, options) = call.prepare(read).await?;
    let job = options.job(fields, &call)?;
    if !is_one {
        return records::whole(call, job, (body.into_bytes(), Some(Charset::Web(encoding_rs::UTF_8))), None).await;
    }
    let kind = if job.product.is_for_engine() { records::media_type(&job) } else { JSON };
    call.answer_cheaply(kind, move |work, reply| {
        let record = Record::new(1, body.trim().to_owned(), None);
        drop(body);
        job.require_fields(&record)?;
        records::transform(&job, &[record], work, &mut Lines::default(), reply, OnError::FailAlone)
    })
    .await
}

impl IndexOptions {
    fn in_record(record: &str) -> Result<Self, Failure> {
        let options: Self = serde_json::from_str(record).map_err(Failure::bad_request)?;
        // A record may have an `input` of its own.
        let is_format =
            |input: &serde_json::Value| input.as_str().is_some_and(|name| name.parse::<FieldFormat>().is_ok());
        // The same goes for `keep`.
        let keep = options.keep.filter(|keep| kept_words(Some(keep)).is_ok());
        Ok(Self { input: options.input.filter(is_format), keep, ..options })
    }

    fn format(&self) -> Result<IndexFormat, Failure> {
        option("format", &self.format, IndexFormat::Terms)
    }

    fn job(self, mut fields: Vec<String>, call: &Call) -> Result<BatchJob, Failure> {
        let options = TermOptions {
            lemmas_only: self.lemmas_only == Some(true),
            keep_accents: self.keep_accents == Some(true),
            query: self.query == Some(true),
            stems: option("stems", &self.stems, Stems::Prefix)?,
        };
        let wanted = self.r#match.is_some().then(|| option("match", &self.r#match, Match::Any)).transpose()?;
        let (format, positions) = (self.format()?, self.positions == Some(true));
        let requires_id = self.id_field.is_some();
        let keep = kept_words(self.keep.as_ref())?;
        let (index, id_field) = (self.index, self.id_field.unwrap_or("id".into()));
        let product = IndexRequest { format, options, keep, index, id_field, positions, wanted }.product()?;
        let input = self.input.and_then(|input| input.as_str().map(String::from));
        fields.extend(self.field);
        JobOptions { fields, requires_id, into: self.into, input, offsets: self.offsets }.job(product, call)
    }
}

/// The words of a string, or of an array's strings.
fn kept_words(value: Option<&serde_json::Value>) -> Result<KeptWords, Failure> {
    let lists = value.iter().flat_map(|value| value.as_array().map_or(std::slice::from_ref(*value), Vec::as_slice));
    Ok(KeptWords::new(lists.filter_map(serde_json::Value::as_str))?)
}

/// Whether the body is meant as one record, sound or not: it is no array, and no second value follows a first.
fn is_one_record(body: &str) -> bool {
    let mut values = serde_json::Deserializer::from_str(body).into_iter::<IgnoredAny>();
    !body.trim_start().starts_with('[') && values.next().is_some_and(|first| first.is_err() || values.next().is_none())
}
