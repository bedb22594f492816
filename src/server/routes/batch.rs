//! `POST /v1/batch`.

use axum::response::Response;
use serde::Deserialize;
use utoipa::IntoParams;

use super::records::{self, JobOptions};
use super::{option, shapes, tag};
use crate::io::formats::{FieldFormat, Unit};
use crate::io::named::Named;
use crate::pipeline::options::Until;
use crate::pipeline::priorities::Ties;
use crate::server::call::Call;
use crate::server::failure::Failure;
use crate::server::openapi::names;
use crate::tools::batch::{BatchFormat, BatchRequest, Column};

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct BatchOptions {
    /// The path of the text in each record, such as `body.text`; `text` by default. It may be repeated.
    field: Option<String>,
    #[param(schema_with = names::<BatchFormat>)]
    format: Option<String>,
    /// For `csv`, `tsv` and `conllu`: the path of the field that gives the id; `id` by default.
    id_field: Option<String>,
    /// For `csv` and `tsv`: the columns, with commas between them.
    columns: Option<String>,
    /// For `csv` and `tsv`: put no apostrophe before a cell that a spreadsheet would take for a formula.
    exact: Option<bool>,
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
/// The other formats have no such lines: the header `Linga-Rejected` counts the bad records, or the stream fails.
#[utoipa::path(post, path = "/v1/batch", tag = "tagging", params(BatchOptions),
    request_body(content((Vec<shapes::Record> = "application/json"), (String = "application/x-ndjson"), (String = "text/csv"))),
    responses((status = 200, description = "A line for each record, in order: its own fields, and `sentences`. Or else its words.",
        content(
            ("application/x-ndjson"),
            (String = "text/csv"),
            (String = "text/tab-separated-values"),
            (String = "text/plain"),
        ))),
)]
pub async fn batch(mut call: Call) -> Result<Response, Failure> {
    let (asked, mut fields) = call.query_with_list::<BatchOptions>("field")?;
    let BatchOptions { until, ties, explain, explain_in, nbest, digit_accents, into, input, offsets, .. } = asked;
    fields.extend(asked.field);
    let columns = asked.columns.iter().flat_map(|names| names.split(',')).map(|name| Column::named(name.trim()));
    let request = BatchRequest {
        format: option("format", &asked.format, BatchFormat::Json)?,
        options: tag::options(&until, &ties, explain, &explain_in, nbest, digit_accents)?,
        id_field: asked.id_field.clone(),
        columns: columns
            .collect::<Result<_, _>>()
            .map_err(|error| Failure::bad_request(format!("columns: {error}")))?,
        exact: asked.exact == Some(true),
        has_into: into.is_some(),
        has_several_fields: fields.len() > 1,
    };
    let options = JobOptions { fields, requires_id: asked.id_field.is_some(), into, input, offsets };
    let job = options.job(request.product()?, &call)?;
    // Headers can name the bad records only if the reply waits for the end of the body.
    let fits = call.declared_length().is_some_and(|length| length <= call.app.config.max_body);
    if job.has_room_for_errors() || !fits || call.is_compressed() {
        return records::stream(call, job, asked.records).await;
    }
    let body = call.encoded().await?;
    records::whole(call, job, body, asked.records).await
}
