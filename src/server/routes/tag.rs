//! `POST /v1/tag`.

use axum::response::Response;
use serde::Deserialize;
use utoipa::ToSchema;

use super::option;
use crate::io::formats::{Format, InputFormat, Offsets, Unit};
use crate::io::parallel::PART;
use crate::io::stream::{Output, TagJob, Tagged};
use crate::pipeline::options::{Language, Options, Until};
use crate::pipeline::pretokenized::PretokenizedSentence;
use crate::pipeline::priorities::Ties;
use crate::pipeline::segment::Layout;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::{JSON, Reply, TEXT, Work};

/// A sentence's result is built whole, so these two bound the memory that one takes.
const MAX_CHAINS: usize = 100;
const LONGEST_GIVEN: usize = 50_000;
/// A text with a space in every this many bytes has no piece that is much longer than the others.
const LONGEST_WORD: usize = 64 * 1024;

/// Either `text` or `sentences`, with the options of `linga tag`.
#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({"text": "Gosto do mar.", "explain": true, "nbest": 2})))]
struct TagRequest {
    text: Option<String>,
    /// Sentences that are already cut into tokens.
    sentences: Option<Vec<Vec<String>>>,
    #[schema(schema_with = names::<InputFormat>)]
    input: Option<String>,
    #[schema(schema_with = names::<Format>)]
    format: Option<String>,
    #[schema(schema_with = names::<Until>)]
    until: Option<String>,
    #[schema(schema_with = names::<Ties>)]
    ties: Option<String>,
    #[schema(schema_with = names::<Unit>)]
    offsets: Option<String>,
    /// Say why each word lost its other readings.
    explain: Option<bool>,
    /// As `explain`, in this language.
    #[schema(schema_with = names::<Language>)]
    explain_in: Option<String>,
    /// List each sentence's likeliest chains of categories.
    #[schema(maximum = 100)]
    nbest: Option<usize>,
    /// Read digits as accents (PA1RA).
    digit_accents: Option<bool>,
}

/// Tag a text
///
/// With a `text/plain` body, the options go in the query.
#[utoipa::path(post, path = "/v1/tag", tag = "tagging",
    request_body(content((TagRequest = "application/json"), (String = "text/plain"))),
    responses((status = 200, description = "The tagged text: JSON, unless `format` says otherwise.",
        content((crate::Document = "application/json"), (String = "text/plain")))),
)]
pub async fn tag(mut call: Call) -> Result<Response, Failure> {
    let request: TagRequest = call.request(|request: &mut TagRequest, text| request.text = Some(text)).await?;
    let job = request.job()?;
    let kind = if job.format == Format::Json { JSON } else { TEXT };
    // Running text is cut into small pieces, so a client that reads slowly need not keep others waiting.
    let is_in_pieces = |text: &String| text.as_bytes().chunks(LONGEST_WORD).all(|part| part.contains(&b' '));
    if matches!(job.input, InputFormat::Plain(Layout::Text))
        && request.sentences.is_none()
        && request.text.as_ref().is_some_and(is_in_pieces)
    {
        call.free_working_share();
    }
    let write = move |work: &Work, reply: &mut Reply| {
        let mut output = Output::new(reply, job.format);
        match (request.text, request.sentences) {
            (Some(text), None) => tag_text(&job, work, &text, &mut output)?,
            (None, Some(sentences)) => tag_tokens(&job, work, &sentences, &mut output)?,
            _ => return Err(Failure::bad_request("give either \"text\" or \"sentences\"")),
        }
        Ok(output.finish().map(drop)?)
    };
    if job.options.nbest == 0 { call.answer_cheaply(kind, write).await } else { call.answer(kind, write).await }
}

impl TagRequest {
    fn job(&self) -> Result<TagJob, Failure> {
        Ok(TagJob {
            input: option("input", &self.input, InputFormat::Plain(Layout::Text))?,
            format: option("format", &self.format, Format::Json)?,
            unit: option("offsets", &self.offsets, Unit::default())?,
            options: options(&self.until, &self.ties, self.explain, &self.explain_in, self.nbest, self.digit_accents)?,
        })
    }
}

pub fn options(
    until: &Option<String>,
    ties: &Option<String>,
    explain: Option<bool>,
    explain_in: &Option<String>,
    nbest: Option<usize>,
    digit_accents: Option<bool>,
) -> Result<Options, Failure> {
    if nbest > Some(MAX_CHAINS) {
        return Err(Failure::bad_request(format!("nbest: the limit is {MAX_CHAINS}")));
    }
    Ok(Options {
        until: option("until", until, Until::default())?,
        ties: option("ties", ties, Ties::default())?,
        explain: explain.unwrap_or(explain_in.is_some()),
        explain_in: option("explain_in", explain_in, Language::default())?,
        nbest: nbest.unwrap_or_default(),
        digit_accents: digit_accents.unwrap_or_default(),
        ..Options::default()
    })
}

fn tag_text(job: &TagJob, work: &Work, text: &str, output: &mut Output<&mut Reply>) -> Result<(), Failure> {
    check(work, text, job.input)?;
    for piece in work.pieces(text, job.input, job.unit) {
        let spill = |part| work.pause(|| output.write(&part)).map_err(std::io::Error::other);
        let rest = work.with_worker(|worker| job.tag_in_parts(worker, &piece?, PART, spill))?;
        output.write(&rest)?;
    }
    Ok(())
}

/// Finds any fault in structured input while the reply can still have an error's status.
pub fn check(work: &Work, text: &str, format: InputFormat) -> Result<(), Failure> {
    if format.layout().is_some() {
        return Ok(());
    }
    work.pieces(text, format, Unit::Utf8).try_for_each(|piece| {
        check_length(work.with_worker(|worker| format.validate(&piece?, &worker.tagger().pack.tagset))?)
    })
}

/// Refuses a sentence that the client has delimited, if it has too many bytes.
pub fn check_length(length: usize) -> Result<(), Failure> {
    if length > LONGEST_GIVEN {
        return Err(Failure::too_large(format!("a sentence of given tokens is over {LONGEST_GIVEN} bytes")));
    }
    Ok(())
}

fn tag_tokens(
    job: &TagJob,
    work: &Work,
    sentences: &[Vec<String>],
    output: &mut Output<&mut Reply>,
) -> Result<(), Failure> {
    for (number, tokens) in (1..).zip(sentences) {
        if tokens.is_empty() || tokens.iter().any(|token| token.trim().is_empty()) {
            return Err(Failure::bad_request(format!("sentence {number} is empty, or has an empty token")));
        }
        check_length(tokens.iter().map(|token| token.len() + 1).sum())?;
    }
    for tokens in sentences {
        let (mut given, mut tagged) = (PretokenizedSentence::default(), Tagged::default());
        tokens.iter().for_each(|token| given.push(token, Vec::new(), true));
        work.with_worker(|worker| {
            job.write(&worker.tag_given(&given, &job.options), &mut Offsets::new(job.unit, 0), &mut tagged);
            Ok::<_, Failure>(())
        })?;
        output.write(&tagged)?;
    }
    Ok(())
}
