//! Records as search engines load them, and queries as they take them.

use std::borrow::Cow;

use super::fields::{self, Fields};
use super::{Product, Rejection};
use crate::base::error::{Error, Result};
use crate::io::formats::Put;
use crate::io::formats::json::put_json;
use crate::tools::index::postgres::{self, Tsvector};
use crate::tools::index::{KeptWords, Match, TermOptions, TermSettings};

/// Elasticsearch's limit, in bytes.
const LONGEST_ID: usize = 512;

/// No text up to this many bytes has more terms than a `tsvector` holds.
pub const SAFE_TEXT: usize = postgres::MAX_BYTES / 32;

/// What `linga index` and `/v1/index` write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[strum(serialize_all = "lowercase")]
pub enum IndexFormat {
    /// Lemmas and stems of content words, with offsets and positions
    Terms,
    /// Nouns and noun groups, with frequencies
    Descriptors,
    /// Lines for the _bulk API of Elasticsearch and OpenSearch
    Bulk,
    /// Rows for PostgreSQL's COPY: an id and a tsvector. For a query, a tsquery
    Tsvector,
}

/// The options of `linga index` that decide its product.
pub struct IndexRequest {
    pub format: IndexFormat,
    pub options: TermOptions,
    pub keep: KeptWords,
    pub index: Option<String>,
    pub id_field: String,
    pub positions: bool,
    pub wanted: Option<Match>,
}

impl IndexRequest {
    pub fn product(self) -> Result<Product> {
        let Self { format, options, keep, index, id_field, positions, wanted } = self;
        let invalid = |message: &str| Err(Error::Invalid(message.into()));
        let is_query = options.query;
        let options =
            TermSettings { options, keep, has_markers: !is_query && (positions || format == IndexFormat::Tsvector) };
        Ok(match format {
            IndexFormat::Descriptors if !options.keep.is_empty() => {
                return invalid("\"keep\" is an option for terms, and descriptors have none");
            }
            _ if positions && format != IndexFormat::Bulk => {
                return invalid("\"positions\" is an option of the format bulk; terms and tsvector always have them");
            }
            IndexFormat::Tsvector if is_query => Product::Tsquery(options, wanted.unwrap_or_default()),
            IndexFormat::Bulk if is_query && positions => Product::Search(options, wanted.unwrap_or_default()),
            _ if wanted.is_some() => {
                return invalid("\"match\" needs \"query\", and the format tsvector, or bulk with \"positions\"");
            }
            IndexFormat::Terms => Product::Terms(options),
            IndexFormat::Descriptors => Product::Descriptors,
            IndexFormat::Bulk => Product::Bulk { options, index, id_field, positions },
            IndexFormat::Tsvector => Product::Tsvector { options, id_field },
        })
    }
}

impl Product {
    /// Whether a search engine reads the output, which one error line would make it refuse whole.
    pub fn is_for_engine(&self) -> bool {
        matches!(self, Self::Bulk { .. }) || !self.keeps_record()
    }

    /// Whether the texts are queries.
    pub(super) fn is_query(&self) -> bool {
        match self {
            Self::Terms(settings) | Self::Bulk { options: settings, .. } => settings.options.query,
            other => matches!(other, Self::Tsquery(..) | Self::Search(..)),
        }
    }

    /// Whether the output is the record with one more field.
    pub(super) fn keeps_record(&self) -> bool {
        !matches!(self, Self::Rows(_) | Self::Tsvector { .. } | Self::Tsquery(..) | Self::Search(..))
    }
}

/// The id at `path`, as text, if the record has one.
fn id<'a>(fields: &Fields<'a>, path: &str) -> Result<Option<Cow<'a, str>>, Rejection> {
    let Some(json) = fields::find(fields, path).map(|id| id.get()).filter(|&id| id != "null") else { return Ok(None) };
    if fields::kind(json) == "a number" {
        return Ok(Some(json.into()));
    }
    match serde_json::from_str::<String>(json) {
        Ok(id) if !id.is_empty() => Ok(Some(id.into())),
        _ => Err(Rejection::new(
            "invalid_id",
            format!("the field {path:?} must be a number or a string that is not empty"),
        )),
    }
}

/// Appends a record's action line. Returns whether it took `_id` out of `fields`, which the action now has.
pub fn write_action(
    index: Option<&str>,
    fields: &mut Fields,
    id_field: &str,
    out: &mut Vec<u8>,
) -> Result<bool, Rejection> {
    // MongoDB exports its ids as objects.
    let own_path = if fields::find(fields, "_id.$oid").is_some() { "_id.$oid" } else { "_id" };
    let own = id(fields, own_path)?;
    let id = if id_field == "_id" { own.clone() } else { id(fields, id_field)?.or_else(|| own.clone()) };
    if own.is_some() && own != id {
        let message = format!("the fields \"_id\" and {id_field:?} differ; rename \"_id\", or make it the id field");
        return Err(Rejection::new("reserved_field", message));
    }
    let had_own = fields.remove("_id").is_some();
    out.put("{\"index\":{");
    if let Some(index) = index {
        put_json(out.put("\"_index\":"), index);
    }
    if let Some(id) = id {
        if id.len() > LONGEST_ID {
            let message = format!("the id has {} bytes, and Elasticsearch takes {LONGEST_ID}", id.len());
            return Err(Rejection::new("invalid_id", message));
        }
        put_json(out.put(if index.is_some() { ",\"_id\":" } else { "\"_id\":" }), &id);
    }
    out.put("}}\n");
    Ok(had_own)
}

/// Appends the first column of a row for `COPY`.
pub fn write_id_column(fields: &Fields, id_field: &str, out: &mut Vec<u8>) -> Result<(), Rejection> {
    match id(fields, id_field)? {
        Some(id) if id.contains('\0') => return Err(Rejection::new("invalid_id", "PostgreSQL takes no NUL in an id")),
        Some(id) => postgres::put_column(&id, out),
        None => out.extend(br"\N"),
    }
    out.push(b'\t');
    Ok(())
}

/// Returns the second column.
pub fn vector_column(vector: &Tsvector) -> Result<Vec<u8>, Rejection> {
    let mut column = Vec::new();
    if vector.write(&mut column) > postgres::MAX_BYTES {
        return Err(Rejection::new("too_large", "the text has more terms than a tsvector holds (1 MB); split it"));
    }
    Ok(column)
}
