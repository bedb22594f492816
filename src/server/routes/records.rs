//! Answers a body of records, whole or as a stream, for `/v1/batch` and `/v1/index`.

use std::io::{self, Write};
use std::sync::{Arc, OnceLock};

use axum::http::{HeaderName, HeaderValue, StatusCode};
use axum::response::Response;

use super::option;
use crate::files::charset::Charset;
use crate::files::decode::Decoder;
use crate::io::formats::json::put_json;
use crate::server::call::{BODY, Call};
use crate::server::failure::{ErrorReply, Failure};
use crate::server::memory::UNCOUNTED;
use crate::server::work::{JSON_LINES, Reply, TEXT, Work};
use crate::tools::batch::{BatchFormat, BatchJob, Groups, Lines, Product, Record, Rejection};

/// The headers that say how many records the reply leaves out, and which are the first of them.
pub const REJECTED: HeaderName = HeaderName::from_static("linga-rejected");
pub const REJECTED_RECORDS: HeaderName = HeaderName::from_static("linga-rejected-records");
const MAX_LISTED: usize = 100;
const LONGEST_QUERY: usize = 32 * 1024;

/// A turn on a core ends after this many sentences and records, or this much output.
const TURN_STEPS: usize = 256;
const TURN_BYTES: usize = 1 << 20;

/// The options that both routes have.
pub struct JobOptions {
    pub fields: Vec<String>,
    pub requires_id: bool,
    pub into: Option<String>,
    pub input: Option<String>,
    pub offsets: Option<String>,
}

impl JobOptions {
    pub fn job(self, product: Product, call: &Call) -> Result<BatchJob, Failure> {
        let usual = BatchJob::new(product).on_fields(self.fields)?;
        Ok(BatchJob {
            requires_id: self.requires_id,
            into: self.into.unwrap_or_else(|| usual.into.clone()),
            input: option("input", &self.input, usual.input)?,
            unit: option("offsets", &self.offsets, usual.unit)?,
            max_depth: call.app.config.max_depth,
            longest_query: LONGEST_QUERY,
            ..usual
        })
    }
}

/// What becomes of a bad record.
#[derive(Clone, Copy, PartialEq)]
pub enum OnError {
    /// Its error takes its place.
    InPlace,
    /// It is left out, and the headers have said so.
    Skip,
    /// Its fault is the request's: with a status, or once the reply has begun, by a cut connection.
    Fail,
    /// The same, for a body that is one record.
    FailAlone,
}

fn failure(Rejection { code, message }: Rejection, line: Option<usize>) -> Failure {
    let message = line.map(|line| format!("line {line}: ")).unwrap_or_default() + &message;
    match code {
        "too_deep" => Failure::too_large(message),
        _ => Failure::new(StatusCode::BAD_REQUEST, code, message),
    }
}

pub fn media_type(job: &BatchJob) -> &'static str {
    match &job.product {
        Product::Rows(rows) if rows.format == BatchFormat::Csv => "text/csv; charset=utf-8",
        Product::Rows(rows) if rows.format == BatchFormat::Tsv => "text/tab-separated-values; charset=utf-8",
        Product::Rows(_) | Product::Tsvector { .. } | Product::Tsquery(..) => TEXT,
        _ => JSON_LINES,
    }
}

/// Answers the records of the body as they arrive.
pub async fn stream(mut call: Call, job: BatchJob, path: Option<String>) -> Result<Response, Failure> {
    let max_body = call.app.config.max_body;
    let largest = call.declared_length().filter(|_| !call.is_compressed()).unwrap_or(max_body);
    let mut groups = Groups::new(call.stream()?, job.framing(max_body, path), true);
    call.answer(media_type(&job), move |work, reply| {
        let on_error = if job.has_room_for_errors() { OnError::InPlace } else { OnError::Fail };
        let has_error_lines = on_error == OnError::InPlace && job.rows().is_none();
        let (mut lines, mut share) = (Lines::default(), None);
        reply.write_all(&job.header())?;
        while let Some(group) = groups.next() {
            // A body may go on for long without a record, and is then all empty groups.
            let group = group.map_err(Failure::from).and_then(|records| {
                if share.is_none() && groups.unfinished() > UNCOUNTED {
                    share = work.working_share(largest)?;
                }
                work.check().map(|()| records)
            });
            match group {
                Ok(records) if records.is_empty() => continue,
                Ok(records) => transform(&job, &records, work, &mut lines, reply, on_error)?,
                Err(error) if reply.has_begun && has_error_lines => return end_with(error, work, reply),
                Err(error) => return Err(error),
            }
            share = None;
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

/// Answers the records of a body that has been read. If the output has no room for errors, the headers name them.
pub async fn whole(
    call: Call,
    job: BatchJob,
    (body, encoding): (Vec<u8>, Option<Charset>),
    path: Option<String>,
) -> Result<Response, Failure> {
    let (rejected, framing) = (Arc::new(OnceLock::new()), job.framing(call.app.config.max_body, path));
    let report = rejected.clone();
    let answer = call.answer_cheaply(media_type(&job), move |work, reply| {
        let groups = || Groups::new(Decoder::new(&body[..], BODY.into(), encoding), framing.clone(), false);
        let on_error = match job.product {
            _ if job.has_room_for_errors() => OnError::InPlace,
            // Queries are known by their order alone, so none may be left out.
            Product::Search(..) | Product::Tsquery(..) => OnError::Fail,
            _ => OnError::Skip,
        };
        if on_error == OnError::Skip {
            let found = find_rejected(&job, groups(), work)?;
            report.get_or_init(|| found);
        }
        let mut lines = Lines { bytes: job.header(), ..Lines::default() };
        for records in groups() {
            transform(&job, &records?, work, &mut lines, reply, on_error)?;
        }
        if matches!(job.product, Product::Descriptors) {
            lines.collection.write(&mut lines.bytes);
        }
        Ok(reply.write_all(&lines.bytes)?)
    });
    let mut response = answer.await?;
    if let Some(Rejected { count, first }) = rejected.get() {
        response.headers_mut().insert(REJECTED, (*count).into());
        let listed = HeaderValue::try_from(first.join(", ")).ok().filter(|_| *count > 0);
        response.headers_mut().extend(listed.map(|listed| (REJECTED_RECORDS, listed)));
    }
    Ok(response)
}

#[derive(Default)]
struct Rejected {
    count: usize,
    /// Each record's number from 1, and its error's code.
    first: Vec<String>,
}

/// Finds the bad records before the reply begins, so that none of it need be held. With no good one, the request fails.
fn find_rejected(job: &BatchJob, groups: Groups<&[u8]>, work: &Work) -> Result<Rejected, Failure> {
    let (mut rejected, mut first_failure, mut has_good) = (Rejected::default(), None, false);
    for records in groups {
        work.check()?;
        for record in records? {
            let try_out = || {
                let mut going = Ok(());
                let pause = pauser(work, &mut going, io::sink());
                let outcome = work.with_worker(|worker| {
                    Ok::<_, Failure>(job.transform(worker, &record, &mut Lines::default(), pause))
                });
                going.and(outcome)
            };
            let Err(rejection) = job.check(&record).map_or_else(try_out, Ok)? else {
                has_good = true;
                continue;
            };
            rejected.count += 1;
            if rejected.count <= MAX_LISTED {
                rejected.first.push(format!("{}={}", record.number, rejection.code));
                first_failure.get_or_insert_with(|| failure(rejection, Some(record.line)));
            }
        }
    }
    if let Some(failure) = first_failure {
        work.call.record.error.get_or_init(|| failure.code);
        if !has_good {
            return Err(failure);
        }
    }
    Ok(rejected)
}

/// What to call after each sentence of a record. When a turn is up, it writes the output and queues for a core again.
fn pauser(work: &Work, going: &mut Result<(), Failure>, mut reply: impl Write) -> impl FnMut(&mut Vec<u8>) -> bool {
    let mut steps = 0;
    move |out| {
        steps += 1;
        if steps % TURN_STEPS == 0 || out.len() >= TURN_BYTES {
            *going = work.pause(|| reply.write_all(out)).map(|()| out.clear());
        }
        going.is_ok()
    }
}

/// Writes the output for `records`, in turns, so that a long one neither keeps a core nor fills the memory. Between
/// two records, a job that waits has no worker.
pub fn transform(
    job: &BatchJob,
    records: &[Record],
    work: &Work,
    lines: &mut Lines,
    reply: &mut Reply,
    on_error: OnError,
) -> Result<(), Failure> {
    let mut records = records.iter().peekable();
    while records.peek().is_some() {
        work.with_worker(|worker| {
            for record in records.by_ref().take(TURN_STEPS) {
                let mut going = Ok(());
                let done = job.transform(worker, record, lines, pauser(work, &mut going, &mut *reply));
                going?;
                match (done, on_error) {
                    (Ok(()), _) | (_, OnError::Skip) => {}
                    (Err(rejection), OnError::InPlace) => job.put_error(&rejection, record, None, &mut lines.bytes),
                    (Err(rejection), OnError::Fail) => return Err(failure(rejection, Some(record.line))),
                    (Err(rejection), OnError::FailAlone) => return Err(failure(rejection, None)),
                }
                if lines.bytes.len() >= TURN_BYTES / 2 {
                    break;
                }
            }
            Ok(())
        })?;
        work.call.record.warn(std::mem::take(&mut lines.survey));
        reply.write_all(&lines.bytes)?;
        lines.bytes.clear();
        // One long record must not leave its buffer to a stream that goes on.
        lines.bytes.shrink_to(2 * TURN_BYTES);
    }
    Ok(())
}
