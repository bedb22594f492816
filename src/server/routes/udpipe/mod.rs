//! UDPipe's REST API.

mod document;
mod spaces;

use std::collections::BTreeMap;
use std::io::Write;

use axum::Json;
use axum::response::Response;
use serde::Serialize;
use utoipa::{IntoParams, ToSchema};

use self::document::{Document, Input, Notes, Output, Tokenized};
use super::option;
use crate::api::tagger::base_language;
use crate::pack::DEFAULT_LANG;
use crate::pipeline::segment::Layout;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::JSON;

/// The options that turn the tagger or the parser off.
const OFF: &str = "none";

#[derive(IntoParams, ToSchema)]
#[into_params(parameter_in = Query)]
struct ProcessRequest {
    /// The text.
    #[param(example = "Gosto do mar.")]
    data: String,
    /// A name from `/models`, or the language's code.
    model: Option<String>,
    /// If present, even empty, `data` is raw text. Options, with `;` between: `presegmented`, `ranges`,
    /// `normalized_spaces`.
    tokenizer: Option<String>,
    /// If present, even empty, the words are tagged, unless it is `none`.
    tagger: Option<String>,
    /// An error, unless it is `none`: there is no dependency parser.
    parser: Option<String>,
    #[schema(schema_with = names::<Tokenized>)]
    input: Option<String>,
    #[schema(schema_with = names::<Output>)]
    output: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Processed {
    model: String,
    acknowledgements: Vec<String>,
    result: String,
}

#[derive(Serialize, ToSchema)]
pub struct Models {
    models: BTreeMap<String, Vec<String>>,
    default_model: String,
}

/// Tokenise and tag, as UDPipe does
#[utoipa::path(post, path = "/process", tag = "udpipe",
    request_body(content(
        (ProcessRequest = "application/x-www-form-urlencoded"),
        (ProcessRequest = "multipart/form-data"),
    )),
    responses((status = 200, description = "The result.", body = Processed)),
)]
pub async fn process(call: Call) -> Response {
    answer(call).await.unwrap_or_else(Failure::plain)
}

/// Tokenise and tag the text in the query
#[utoipa::path(get, path = "/process", tag = "udpipe", params(ProcessRequest),
    responses((status = 200, description = "The result.", body = Processed)),
)]
pub async fn process_query(call: Call) -> Response {
    process(call).await
}

/// The models, as UDPipe lists them
#[utoipa::path(get, path = "/models", tag = "udpipe",
    responses((status = 200, description = "The one model.", body = Models)),
)]
pub async fn models(call: Call) -> Json<Models> {
    let name = model_name(&call);
    Json(Models { models: [(name.clone(), vec!["tokenizer".into(), "tagger".into()])].into(), default_model: name })
}

/// The models, for clients that post
#[utoipa::path(post, path = "/models", tag = "udpipe",
    responses((status = 200, description = "The one model.", body = Models)),
)]
pub async fn models_by_post(call: Call) -> Json<Models> {
    models(call).await
}

fn model_name(call: &Call) -> String {
    format!("linga-{}", call.loaded.tagger.lang())
}

/// Whether a client that asks for `model` means ours. One that comes from UDPipe names a model of the same language.
fn is_ours(model: &str, call: &Call) -> bool {
    let (lang, language) = (call.loaded.tagger.lang(), base_language(model));
    ["", "linga", lang, &model_name(call)].contains(&model)
        || lang == DEFAULT_LANG && [lang, "por", "portuguese"].contains(&&*language)
}

async fn answer(mut call: Call) -> Result<Response, Failure> {
    let mut form = call.form().await?;
    // A format may have options, as in `plaintext=normalized_spaces`. None changes our output.
    let format = |value: String| value.split('=').next().filter(|name| !name.is_empty()).map(str::to_owned);
    let request = ProcessRequest {
        data: form.take("data").ok_or_else(|| Failure::bad_request("Required argument 'data' is missing."))?,
        model: form.take("model"),
        tokenizer: form.take("tokenizer"),
        tagger: form.take("tagger").filter(|options| options != OFF),
        parser: form.take("parser").filter(|options| options != OFF),
        input: form.take("input").and_then(format),
        output: form.take("output").and_then(format),
    };
    let model = model_name(&call);
    if request.model.is_some_and(|asked| !is_ours(&asked, &call)) {
        return Err(Failure::bad_request(format!("The requested model does not exist; there is only '{model}'.")));
    }
    if request.parser.is_some() {
        return Err(Failure::bad_request("The model has no parser; ask only for the tokenizer and the tagger."));
    }
    let options = request.tokenizer.iter().flat_map(|options| options.split(';'));
    let has = |name: &str| options.clone().any(|option| option.split('=').next().map(str::trim) == Some(name));
    let input = match request.tokenizer {
        Some(_) => Input::Raw(if has("presegmented") { Layout::Lines } else { Layout::Text }),
        None => Input::Tokenized(option("input", &request.input, Tokenized::Conllu)?),
    };
    let output = option("output", &request.output, Output::Conllu)?;
    let notes = Notes { ranges: has("ranges"), spaces: request.tokenizer.is_some() && !has("normalized_spaces") };
    let mut document = Document::new(input, output, request.tagger.is_some(), notes);
    call.answer_cheaply(JSON, move |work, reply| {
        // The result is one JSON string, which is written a piece at a time.
        let acknowledgements = vec!["https://universaldependencies.org/".to_owned()];
        let empty = serde_json::to_string(&Processed { model, acknowledgements, result: String::new() });
        reply.write_all(empty.map_err(std::io::Error::from)?.trim_end_matches("\"}").as_bytes())?;
        document.process(work, &request.data, |piece| {
            let quoted = serde_json::to_vec(piece)?;
            reply.write_all(&quoted[1..quoted.len() - 1])
        })?;
        Ok(reply.write_all(b"\"}\n")?)
    })
    .await
}
