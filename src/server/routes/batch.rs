//! `POST /v1/batch`, and the stream of records that `/v1/index` shares.

use std::io::Write;

use axum::http::StatusCode;
use axum::response::Response;
use serde::Deserialize;
use utoipa::IntoParams;

use super::{option, shapes, tag};
use crate::io::formats::json::put_json;
use crate::io::formats::{FieldFormat, Unit};
use crate::pipeline::options::Until;
use crate::pipeline::priorities::Ties;
use crate::server::call::Call;
use crate::server::failure::{ErrorReply, Failure};
use crate::server::openapi::names;
use crate::server::work::{JSON_LINES, Reply, TEXT, Work};
use crate::tools::batch::{BatchJob, Groups, Lines, Product, Record, Rejection};

/// A turn on a core ends after this many sentences and records, or this much output.
const TURN_STEPS: usize = 256;
const TURN_BYTES: usize = 1 << 20;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct BatchOptions {
    /// The path of the text in each record, such as `body.text`; `text` by default.
    field: Option<String>,
    /// The path of the array that holds the records, such as `reviews`.
    records: Option<String>,
    /// The name of the added field; `sentences` by default.
    into: Option<String>,
    #[param(schema_with = names::<FieldFormat>)]
    input: Option<String>,
    #[param(schema_with = names::<Until>)]
    until: Option<String>,
    #[param(schema_with = names::<Ties>)]
    ties: Option<String>,
    #[param(schema_with = names::<Unit>)]
    offsets: Option<String>,
    explain: Option<bool>,
    #[param(schema_with = names::<crate::Language>)]
    explain_in: Option<String>,
    #[param(maximum = 100)]
    nbest: Option<usize>,
    digit_accents: Option<bool>,
}

/// Tag a stream of records
///
/// Each record is answered as soon as it has arrived. A bad one gives a line with `error`, `line` and `original`.
#[utoipa::path(post, path = "/v1/batch", tag = "tagging", params(BatchOptions),
    request_body(content((Vec<shapes::Record> = "application/json"), (String = "application/x-ndjson"), (String = "text/csv"))),
    responses((status = 200, description = "A line for each record, in order: its own fields, and `sentences`.",
        content_type = "application/x-ndjson")),
)]
pub async fn batch(call: Call) -> Result<Response, Failure> {
    let BatchOptions { field, records, into, input, until, ties, offsets, explain, explain_in, nbest, digit_accents } =
        call.query()?;
    let product = Product::Sentences(tag::options(&until, &ties, explain, &explain_in, nbest, digit_accents)?);
    let job = job(&call, product, field, into, &input, &offsets)?;
    stream(call, job, records).await
}

pub fn job(
    call: &Call,
    product: Product,
    field: Option<String>,
    into: Option<String>,
    input: &Option<String>,
    offsets: &Option<String>,
) -> Result<BatchJob, Failure> {
    let usual = BatchJob::new(product);
    Ok(BatchJob {
        field: field.unwrap_or(usual.field),
        into: into.unwrap_or(usual.into),
        product: usual.product,
        input: option("input", input, usual.input)?,
        unit: option("offsets", offsets, usual.unit)?,
        max_depth: call.app.config.max_depth,
    })
}

/// Answers the records of the body as they arrive.
pub async fn stream(mut call: Call, job: BatchJob, records: Option<String>) -> Result<Response, Failure> {
    let groups = Groups::new(call.stream()?, job.framing(call.app.config.max_body, records), true);
    call.answer(lines_type(&job), move |work, reply| {
        // An engine takes no error line, so its stream fails instead: with a status, or later by a cut connection.
        let has_error_lines = !job.product.is_for_engine();
        let reject = if has_error_lines { in_place } else { refuse_line };
        let mut lines = Lines::default();
        for group in groups {
            // A body may go on for long without a record, and is then all empty groups.
            match group.map_err(Failure::from).and_then(|records| work.check().map(|()| records)) {
                Ok(records) if records.is_empty() => continue,
                Ok(records) => transform(&job, &records, work, &mut lines, reply, reject)?,
                Err(error) if reply.has_begun && has_error_lines => return end_with(error, work, reply),
                Err(error) => return Err(error),
            }
            reply.send()?;
            work.call.deadline.renew();
        }
        Ok(())
    })
    .await
}

/// The status has gone, so the last line says why the stream ends early.
fn end_with(error: Failure, work: &Work, reply: &mut Reply) -> Result<(), Failure> {
    work.call.record.error.get_or_init(|| error.code);
    work.call.deadline.renew();
    let mut line = Vec::new();
    put_json(&mut line, &ErrorReply { error });
    line.push(b'\n');
    Ok(reply.write_all(&line)?)
}

/// Makes a record's fault the request's.
pub fn refuse(Rejection { code, message }: Rejection, _: &Record, _: &mut Vec<u8>) -> Result<(), Failure> {
    Err(match code {
        "too_deep" => Failure::too_large(message),
        _ => Failure::new(StatusCode::BAD_REQUEST, code, message),
    })
}

/// As [`refuse`], for one record of many.
pub fn refuse_line(rejection: Rejection, record: &Record, out: &mut Vec<u8>) -> Result<(), Failure> {
    refuse(Rejection::new(rejection.code, format!("line {}: {}", record.line, rejection.message)), record, out)
}

/// The media type of a job's lines.
pub fn lines_type(job: &BatchJob) -> &'static str {
    if matches!(job.product, Product::Tsvector { .. } | Product::Tsquery(..)) { TEXT } else { JSON_LINES }
}

/// Puts an error line in the record's place.
pub fn in_place(rejection: Rejection, record: &Record, out: &mut Vec<u8>) -> Result<(), Failure> {
    rejection.write(record, out);
    Ok(())
}

/// Writes the output for `records`, in turns, so that a long one neither keeps a core nor fills the memory.
pub fn transform(
    job: &BatchJob,
    records: &[Record],
    work: &Work,
    lines: &mut Lines,
    reply: &mut impl Write,
    mut reject: impl FnMut(Rejection, &Record, &mut Vec<u8>) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut steps = 0;
    let mut step = |out: &mut Vec<u8>| {
        steps += 1;
        if steps % TURN_STEPS != 0 && out.len() < TURN_BYTES {
            return Ok(());
        }
        work.pause(|| reply.write_all(out)).map(|()| out.clear())
    };
    work.with_worker(|worker| {
        records.iter().try_for_each(|record| {
            let mut going = Ok(());
            let done = job.transform(worker, record, lines, |out| {
                going = step(out);
                going.is_ok()
            });
            work.call.record.warn(lines.warning);
            going?;
            done.or_else(|rejection| reject(rejection, record, &mut lines.bytes))?;
            step(&mut lines.bytes)
        })
    })?;
    reply.write_all(&lines.bytes)?;
    lines.bytes.clear();
    Ok(())
}
