//! The `batch` job: records in, and the same records out as JSON with one more field.
//!
//! [`Groups`] finds the records and [`BatchJob`] transforms each. Neither knows of files or HTTP.

mod engines;
mod fields;
mod groups;
mod reject;
mod seek;
mod signature;
mod split;
mod table;

pub use self::engines::{IndexFormat, IndexRequest};
use self::fields::Fields;
#[cfg(feature = "cli")]
pub use self::fields::with_nulls;
pub use self::groups::{Framing, Groups};
pub use self::reject::Rejection;
pub use self::split::Record;
use crate::api::worker::Worker;
use crate::io::chunks::Chunk;
use crate::io::formats::json::{self, put_json};
use crate::io::formats::{FieldFormat, Put, Unit};
use crate::io::warning::Warning;
use crate::pipeline::options::Options;
use crate::tools::index::descriptors::{self, Collection};
use crate::tools::index::elasticsearch::{self, Field};
use crate::tools::index::postgres::{Tsquery, Tsvector};
use crate::tools::index::{self, Match, SentenceTerms, TermOptions};

/// What is added to each record.
#[derive(Clone, Debug)]
pub enum Product {
    Sentences(Options),
    Terms(TermOptions),
    Descriptors,
    /// Elasticsearch's action line, then the record with its terms as one string.
    Bulk {
        options: TermOptions,
        /// The `_index` of each action, if the URL is not to give it.
        index: Option<String>,
        /// The path of the field that gives `_id`, in the records that have it.
        id_field: String,
        positions: bool,
    },
    /// In place of the record, the body of a `_search` request.
    Search(TermOptions, Match),
    /// In place of the record, a row for PostgreSQL's `COPY`.
    Tsvector {
        options: TermOptions,
        id_field: String,
    },
    /// In place of the record, a `tsquery`.
    Tsquery(TermOptions, Match),
}

#[derive(Clone, Debug)]
pub struct BatchJob {
    /// The path of the text.
    pub field: String,
    /// The name of the added field.
    pub into: String,
    pub product: Product,
    pub input: FieldFormat,
    pub unit: Unit,
    pub max_depth: usize,
}

/// What some records gave.
#[derive(Debug, Default)]
pub struct Lines {
    pub bytes: Vec<u8>,
    /// Counts for [`Product::Descriptors`].
    pub collection: Collection,
    /// The first about any of their texts.
    pub warning: Option<Warning>,
}

impl BatchJob {
    pub const MAX_DEPTH: usize = 128;

    pub fn new(product: Product) -> Self {
        let into = match product {
            Product::Sentences(_) => "sentences",
            Product::Descriptors => "descriptors",
            _ => "terms",
        };
        Self {
            field: "text".into(),
            into: into.into(),
            product,
            input: FieldFormat::Text,
            unit: Unit::default(),
            max_depth: Self::MAX_DEPTH,
        }
    }

    /// How to cut the input, if no record may have more than `max_bytes` and they are in the array at `records`.
    pub fn framing(&self, max_bytes: usize, records: Option<String>) -> Framing {
        Framing { max_bytes, field: self.field.clone(), records, is_by_line: false }
    }

    /// Appends a record's output, or else nothing: [`Rejection::write`] gives its error line.
    ///
    /// `pause` is called after each sentence. It may take the bytes so far, which keeps a long record's output out of
    /// memory, and it may return false to abandon the record.
    pub fn transform(
        &self,
        worker: &mut Worker,
        record: &Record,
        lines: &mut Lines,
        mut pause: impl FnMut(&mut Vec<u8>) -> bool,
    ) -> Result<(), Rejection> {
        let Lines { bytes: out, collection, warning } = lines;
        let start = out.len();
        let text = self.open(record, out).inspect_err(|_| out.truncate(start))?;
        let chunk = Chunk::whole(text, "", self.input.format().markup());
        *warning = warning.or_else(|| Warning::of_chunk(&chunk, self.input.format()));
        let (mut offsets, mut comma, text) = (chunk.offsets(self.unit), "", chunk.text);
        let mut gather = |worker: &mut Worker, options, out: &mut Vec<u8>, add: &mut dyn FnMut(SentenceTerms)| {
            index::each_sentence(worker, &text, options, |terms| {
                add(terms);
                pause(out)
            });
        };
        match &self.product {
            Product::Sentences(options) => {
                let mut sentences = worker.tag_with(&text, options);
                out.put("[");
                while let Some(sentence) = sentences.next_sentence() {
                    json::write(&sentence, &mut offsets, out.put(std::mem::replace(&mut comma, ",")));
                    if !pause(out) {
                        break;
                    }
                }
                out.put("]");
            }
            Product::Terms(options) => {
                out.put("[");
                index::each_sentence(worker, &text, *options, |terms| {
                    terms.write(&text, &mut offsets, &mut comma, out);
                    pause(out)
                });
                out.put("]");
            }
            Product::Descriptors => {
                let found = descriptors::of(worker, &text, || pause(out));
                put_json(out, &found);
                collection.add(found);
            }
            Product::Bulk { options, positions, .. } => {
                let mut field = Field::new(*positions, Match::Any);
                gather(worker, *options, out, &mut |terms| field.add(terms));
                put_json(out, &field.text);
            }
            Product::Search(options, wanted) => {
                let mut field = Field::new(true, *wanted);
                gather(worker, *options, out, &mut |terms| field.add(terms));
                put_json(out, &elasticsearch::search(&self.into, &field.text, *wanted));
            }
            Product::Tsvector { options, .. } => {
                // The row may yet be rejected, so none of it may go at a pause.
                let (id, mut vector) = (out.split_off(start), Tsvector::default());
                gather(worker, *options, out, &mut |terms| vector.add(terms));
                out.extend([id, engines::vector_column(&vector)?].concat());
            }
            Product::Tsquery(options, wanted) => {
                let mut query = Tsquery::new(*wanted);
                gather(worker, *options, out, &mut |terms| query.add(terms));
                out.put(&query.text);
            }
        }
        out.put(if self.product.keeps_record() { "}\n" } else { "\n" });
        Ok(())
    }

    /// Checks a record, writes all that comes before the added value, and returns its text.
    fn open(&self, record: &Record, out: &mut Vec<u8>) -> Result<String, Rejection> {
        if let Some(fault) = record.fault {
            return Err(Rejection::of_fault(fault));
        }
        let mut fields: Fields = match serde_json::from_str(&record.text) {
            Ok(fields) => fields,
            Err(error) => {
                let text =
                    fields::with_nulls(&record.text).ok_or_else(|| Rejection::of_syntax(&record.text, &error))?;
                return self.open(&Record { text, ..*record }, out);
            }
        };
        let Self { field, into, max_depth, .. } = self;
        let value = fields::find(&fields, field).ok_or_else(|| Rejection::of_missing(field, &fields))?;
        let text = serde_json::from_str(value.get()).map_err(|_| match fields::kind(value.get()) {
            "a string" => Rejection::new("invalid_encoding", format!("the field {field:?} has half a surrogate pair")),
            kind => Rejection::new("not_a_string", format!("the field {field:?} is {kind}, not a string")),
        })?;
        if let Product::Tsvector { id_field, .. } = &self.product {
            engines::write_id_column(&fields, id_field, out)?;
        }
        if !self.product.keeps_record() {
            return Ok(text);
        }
        if fields.contains_key(into) {
            let message =
                format!("the record already has a field {into:?}; give the new one another name with \"into\"");
            return Err(Rejection::new("field_exists", message));
        }
        let mut body = record.text.as_str().into();
        if let Product::Bulk { index, id_field, .. } = &self.product
            && engines::write_action(index.as_deref(), &mut fields, id_field, out)?
        {
            body = std::borrow::Cow::Owned(serde_json::to_string(&fields).unwrap_or_default());
        }
        if fields::put_compact(&body, out) > *max_depth {
            return Err(Rejection::new("too_deep", format!("the record nests more than {max_depth} levels deep")));
        }
        out.pop();
        put_json(out.put(if fields.is_empty() { "" } else { "," }), into);
        out.put(":");
        Ok(text)
    }
}
