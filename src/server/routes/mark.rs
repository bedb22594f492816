//! `POST /v1/mark`.

use axum::response::Response;
use serde::Deserialize;
use utoipa::ToSchema;

use super::{option, tag};
use crate::io::formats::{InputFormat, Unit};
use crate::io::stream::Output;
use crate::pipeline::segment::Layout;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::{JSON, Reply, Work};
use crate::tools::mark::{Budget, Grammar, MarkJob, Style};

const LONGEST_GRAMMAR: usize = 1_000_000;
/// The steps of matching for one piece of text, during which the job holds a core.
const MAX_STEPS: usize = 100_000_000;

#[derive(Default, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({
    "grammar": "<GRAMMAR><RULEGROUP priority='1'><RULE><ANNOTATION name='name'><MARK><PLUS><ELEMENT pos='PROPN'/></PLUS></MARK></ANNOTATION></RULE></RULEGROUP></GRAMMAR>",
    "text": "Ela mora em Belo Horizonte.",
})))]
struct MarkRequest {
    /// A ParseEst grammar's XML. It may name no file.
    grammar: String,
    #[schema(required)]
    text: Option<String>,
    #[schema(schema_with = names::<InputFormat>)]
    input: Option<String>,
    #[schema(schema_with = names::<Unit>)]
    offsets: Option<String>,
}

#[expect(dead_code, reason = "these types only describe")]
mod shapes {
    use utoipa::ToSchema;

    #[derive(ToSchema)]
    pub struct Marked {
        sentences: Vec<MarkedSentence>,
    }

    #[derive(ToSchema)]
    struct MarkedSentence {
        text: String,
        start: usize,
        end: usize,
        /// In the order of their starts, each before those inside it.
        marks: Vec<Mark>,
    }

    #[derive(ToSchema)]
    struct Mark {
        annotation: String,
        rule: String,
        text: String,
        start: usize,
        end: usize,
        /// The index of its first word in the sentence, and of the word after its last.
        words: Vec<usize>,
    }
}

/// Mark spans with a ParseEst grammar
#[utoipa::path(post, path = "/v1/mark", tag = "tagging", request_body = MarkRequest,
    responses((status = 200, description = "Each sentence, with its marks.", body = shapes::Marked)),
)]
pub async fn mark(mut call: Call) -> Result<Response, Failure> {
    let request: MarkRequest = call.request(|request: &mut MarkRequest, text| request.text = Some(text)).await?;
    let input = option("input", &request.input, InputFormat::Plain(Layout::Text))?;
    let unit = option("offsets", &request.offsets, Unit::default())?;
    let text = request.text.ok_or_else(|| Failure::bad_request("missing field `text`"))?;
    if request.grammar.len() > LONGEST_GRAMMAR {
        return Err(Failure::too_large(format!("the grammar is over {LONGEST_GRAMMAR} bytes")));
    }
    let write = move |work: &Work, reply: &mut Reply| {
        let grammar = work.with_worker(|worker| Grammar::from_text(&request.grammar, &worker.tagger().pack.tagset))?;
        let job = MarkJob { grammar: &grammar, input, style: Style::Json, unit };
        tag::check(work, &text, input)?;
        let mut output = Output::new(reply, job.style.frame());
        for piece in work.pieces(&text, input, unit) {
            let budget = Budget::new(MAX_STEPS, work.call.deadline.get().into_std());
            output.write(&work.with_worker(|worker| job.mark(worker, &piece?, &budget))?)?;
        }
        Ok(output.finish().map(drop)?)
    };
    call.answer(JSON, write).await
}
