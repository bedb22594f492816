//! `POST /v1/parse`.

use std::io::{self, Write};

use axum::response::Response;
use serde::Deserialize;
use utoipa::ToSchema;

use super::option;
use crate::base::text;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::{JSON, JSON_LINES, TEXT, Work};
use crate::tools::parse::grammar::Grammar;
use crate::tools::parse::read::Reader;
use crate::tools::parse::write::{DEFAULT_LIMIT, Format, ParseJob};

const LONGEST_GRAMMAR: usize = 64 * 1024;
const MAX_LISTED: usize = 1000;
/// A line's result is built whole, so that no core waits for the client.
const LONGEST_RESULT: usize = 8 << 20;

/// A grammar and a text, with the options of `linga parse`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({"grammar": "RAIZ ::= os <&> {NOM}", "text": "Os cães"})))]
struct ParseRequest {
    /// In PEN's format. It may include no file.
    grammar: String,
    /// One sentence a line.
    text: Option<String>,
    /// List each line's derivations, not only the best.
    all: Option<bool>,
    /// The most that `all` lists for a line; 100 by default.
    #[schema(maximum = 1000)]
    limit: Option<usize>,
    /// The best derivation has the fewest nodes of this symbol.
    fewest: Option<String>,
    #[schema(schema_with = names::<Format>)]
    format: Option<String>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
struct Parsed {
    /// Exact, however many digits it has.
    #[schema(schema_with = integer)]
    count: (),
    derivations: Vec<Derivation>,
}

fn integer() -> utoipa::openapi::Object {
    utoipa::openapi::Object::with_type(utoipa::openapi::Type::Integer)
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
struct Derivation {
    best: bool,
    weight: i64,
    /// With `fewest`: how many nodes of that symbol it has.
    nodes: Option<usize>,
    /// A node is `{symbol, weight, children}`, and a leaf `{form, lemma, category}`.
    #[schema(value_type = Object)]
    tree: (),
}

/// Parse each line of a text with a PEN grammar
///
/// One line gives one object. Several give JSON Lines, in which a line that is too large has an `error`.
#[utoipa::path(post, path = "/v1/parse", tag = "parsing",
    request_body(content((ParseRequest = "application/json"))),
    responses((status = 200, description = "The count and the derivations of each line.",
        content((Parsed = "application/json"), ("application/x-ndjson"), (String = "text/plain")))),
)]
pub async fn parse(mut call: Call) -> Result<Response, Failure> {
    let request: ParseRequest = call.request(|request: &mut ParseRequest, text| request.text = Some(text)).await?;
    let format = option("format", &request.format, Format::Json)?;
    let limit = request.limit.unwrap_or(DEFAULT_LIMIT);
    if limit > MAX_LISTED {
        return Err(Failure::bad_request(format!("limit: the most is {MAX_LISTED}")));
    }
    let text = request.text.ok_or_else(|| Failure::bad_request("missing field `text`"))?;
    let is_one = text::lines(&text).nth(1).is_none();
    let kind = match format {
        Format::Tree => TEXT,
        Format::Json if is_one => JSON,
        Format::Json => JSON_LINES,
    };
    call.answer(kind, move |work, reply| {
        let grammar = grammar(work, &request.grammar)?;
        let fewest = request.fewest.map(|name| grammar.symbol(&name)).transpose()?;
        let job = ParseJob { grammar: &grammar, fewest, all: (request.all == Some(true)).then_some(limit), format };
        for line in text::lines(&text).chain(text.is_empty().then_some("")) {
            let mut result = Bounded(Vec::new());
            match work.with_worker(|worker| job.run(worker, line, &mut result))? {
                Err(refusal) if is_one => return Err(Failure::too_large(refusal)),
                _ => reply.write_all(&result.0)?,
            }
        }
        Ok(())
    })
    .await
}

/// Reads a client's grammar.
pub fn grammar(work: &Work, text: &str) -> Result<Grammar, Failure> {
    if text.len() > LONGEST_GRAMMAR {
        return Err(Failure::too_large(format!("the grammar has more than {LONGEST_GRAMMAR} bytes")));
    }
    work.with_worker(|worker| Reader::new(&worker.tagger().pack)?.text(text))
}

struct Bounded(Vec<u8>);

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > LONGEST_RESULT {
            let message = format!("a line's result has more than {LONGEST_RESULT} bytes; list fewer derivations");
            return Err(io::Error::other(Failure::too_large(message)));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
