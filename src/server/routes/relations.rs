//! `POST /v1/relations`.

use axum::response::Response;
use serde::Deserialize;
use utoipa::ToSchema;

use super::{option, parse};
use crate::base::text;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::server::work::{JSON, JSON_LINES, Work};
use crate::tools::relations::definition::Definition;
use crate::tools::relations::write::{Format, Writer};
use crate::tools::relations::{Extractor, Triple};

const MAX_DECLARED: usize = 100;

/// Either `definitions` or `text`, with the options of `linga relations`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({"definitions": [{"word": "coxa", "class": "s. f.", "definition": "parte da perna"}]})))]
struct RelationsRequest {
    definitions: Option<Vec<Definition>>,
    /// Definitions, one a line, as the command reads them.
    text: Option<String>,
    #[schema(schema_with = names::<Format>)]
    format: Option<String>,
    /// Leave inverse relations as they are found.
    keep_inverse: Option<bool>,
    /// Let any word stand where the shipped grammars ask for a category.
    no_categories: Option<bool>,
    /// A PEN grammar to use instead of the shipped ones. It may include no file.
    grammar: Option<String>,
    /// More symbols of `grammar` to take as relations, each `NAME` or `NAME=INVERSE`.
    #[schema(max_items = 100)]
    relations: Option<Vec<String>>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it only describes")]
struct Relations {
    relations: Vec<Triple>,
}

/// Extract relations between words from dictionary definitions
///
/// With a `text/plain` body, the options go in the query.
#[utoipa::path(post, path = "/v1/relations", tag = "parsing",
    request_body(content((RelationsRequest = "application/json"), (String = "text/plain"))),
    responses((status = 200, description = "The relations: one JSON object, unless `format` says otherwise.",
        content(
            (Relations = "application/json"),
            ("application/x-ndjson"),
            (String = "text/tab-separated-values"),
            (String = "text/turtle"),
        ))),
)]
pub async fn relations(mut call: Call) -> Result<Response, Failure> {
    let request: RelationsRequest =
        call.request(|request: &mut RelationsRequest, text| request.text = Some(text)).await?;
    let format = option("format", &request.format, Format::Json)?;
    let kind = match format {
        Format::Json => JSON,
        Format::JsonLines => JSON_LINES,
        Format::Tsv => "text/tab-separated-values; charset=utf-8",
        Format::Turtle => "text/turtle; charset=utf-8",
    };
    call.answer(kind, move |work, reply| {
        let (extractor, keep_inverse) = (request.extractor(work)?, request.keep_inverse == Some(true));
        let (unit, definitions) = request.definitions(&extractor)?;
        let mut writer = Writer::new(reply, format)?;
        for (number, definition) in definitions {
            let triples = work.with_worker(|worker| {
                let triples = extractor.extract(worker, &definition, keep_inverse);
                triples.map_err(|refusal| Failure::too_large(format!("{unit} {number}: {refusal}")))
            })?;
            triples.iter().try_for_each(|triple| writer.write(triple))?;
        }
        Ok(writer.finish()?)
    })
    .await
}

type Numbered = Vec<(usize, Definition)>;

impl RelationsRequest {
    fn extractor(&self, work: &Work) -> Result<Extractor, Failure> {
        let (declared, categories) = (self.relations.as_deref().unwrap_or_default(), self.no_categories != Some(true));
        match &self.grammar {
            _ if declared.len() > MAX_DECLARED => {
                Err(Failure::bad_request(format!("relations: the most is {MAX_DECLARED}")))
            }
            Some(_) if !categories => Err(Failure::bad_request("no_categories is for the shipped grammars")),
            Some(text) => Ok(Extractor::own(vec![("grammar".into(), parse::grammar(work, text)?)], declared)?),
            None if !declared.is_empty() => Err(Failure::bad_request("relations go with a grammar of your own")),
            None => work.with_worker(|worker| Extractor::shipped(&worker.tagger().pack, categories)),
        }
    }

    /// What errors call a definition, and each with its number. All are checked before the reply begins.
    fn definitions(self, extractor: &Extractor) -> Result<(&'static str, Numbered), Failure> {
        let (unit, read): (_, Box<dyn Iterator<Item = _>>) = match (self.definitions, &self.text) {
            (Some(given), None) => {
                ("definition", Box::new(given.into_iter().map(|one| one.check().map(|()| Some(one)))))
            }
            (None, Some(text)) => {
                ("line", Box::new(text::lines(text).map(|line| Definition::read(line, &extractor.scheme))))
            }
            _ => return Err(Failure::bad_request("give either \"definitions\" or \"text\"")),
        };
        let mut definitions = Vec::new();
        for (number, definition) in (1..).zip(read) {
            let definition = definition.map_err(|cause| Failure::bad_request(format!("{unit} {number}: {cause}")))?;
            definitions.extend(definition.map(|definition| (number, definition)));
        }
        Ok((unit, definitions))
    }
}
