//! `POST /v1/tag`.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::State;
use axum::extract::rejection::BytesRejection;
use axum::http::{HeaderMap, header};
use axum::response::IntoResponse;
use serde::Deserialize;

use super::{App, Failure};
use crate::error::{Error, Result};
use crate::formats::{Format, InputFormat, Offsets, Unit};
use crate::given::Given;
use crate::input::chunks::Chunk;
use crate::input::decode::Decoder;
use crate::named::Named;
use crate::options::{Options, Until};
use crate::priorities::Ties;
use crate::stream::{Job, Output, Tagged};
use crate::worker::Worker;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Request {
    text: Option<String>,
    sentences: Option<Vec<Vec<String>>>,
    input: Option<String>,
    format: Option<String>,
    until: Option<String>,
    ties: Option<String>,
    offsets: Option<String>,
    explain: bool,
    nbest: usize,
    digit_accents: bool,
}

pub async fn tag(
    State(app): State<Arc<App>>,
    headers: HeaderMap,
    body: Result<Bytes, BytesRejection>,
) -> Result<impl IntoResponse, Failure> {
    let body = body.map_err(|rejection| Failure(rejection.status(), "bad_body", rejection.body_text()))?;
    let is_text = headers.get(header::CONTENT_TYPE).is_some_and(|kind| kind.as_bytes().starts_with(b"text/plain"));
    let (format, reply) = app
        .work(move |worker| {
            let text = Decoder::new(&body[..], "the body".into(), None).read_all()?;
            let request = match is_text {
                true => Request { text: Some(text), ..Request::default() },
                false => serde_json::from_str(&text).map_err(|error| Error::Invalid(error.to_string()))?,
            };
            request.answer(worker)
        })
        .await?;
    let kind = if format == Format::Json { "application/json" } else { "text/plain; charset=utf-8" };
    Ok(([(header::CONTENT_TYPE, kind)], reply))
}

impl Request {
    fn answer(self, worker: &mut Worker) -> Result<(Format, Vec<u8>)> {
        let options = Options {
            until: Until::named(self.until.as_deref().unwrap_or("priorities"))?,
            ties: Ties::named(self.ties.as_deref().unwrap_or("context"))?,
            explain: self.explain,
            nbest: self.nbest,
            digit_accents: self.digit_accents,
            ..Options::default()
        };
        let job = Job {
            input: InputFormat::named(self.input.as_deref().unwrap_or("text"))?,
            format: Format::named(self.format.as_deref().unwrap_or("json"))?,
            unit: Unit::named(self.offsets.as_deref().unwrap_or("chars"))?,
            options,
        };
        let tagged = match (self.text, self.sentences) {
            (Some(text), None) => job.tag(worker, &Chunk { text, name: "text".into(), line: 1, ..Chunk::default() })?,
            (None, Some(sentences)) => tag_tokens(&job, worker, &sentences)?,
            _ => return Err(Error::Invalid("give either \"text\" or \"sentences\"".into())),
        };
        let mut output = Output::new(Vec::new(), job.format);
        Ok((job.format, output.write(&tagged).and_then(|()| output.finish()).map_err(Error::io("the reply"))?))
    }
}

fn tag_tokens(job: &Job, worker: &mut Worker, sentences: &[Vec<String>]) -> Result<Tagged> {
    let mut tagged = Tagged::default();
    for (number, tokens) in (1..).zip(sentences) {
        if tokens.is_empty() || tokens.iter().any(|token| token.trim().is_empty()) {
            return Err(Error::Invalid(format!("sentence {number} is empty, or has an empty token")));
        }
        let mut given = Given::default();
        tokens.iter().for_each(|token| given.push(token, Vec::new(), true));
        job.write(&worker.tag_given(&given, &job.options), &mut Offsets::new(job.unit, 0), &mut tagged);
    }
    Ok(tagged)
}
