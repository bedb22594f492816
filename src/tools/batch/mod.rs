//! The `batch` job: records in, and the same records out as JSON with one more field.
//!
//! [`Groups`] finds the records and [`BatchJob`] transforms each. Neither knows of files or HTTP.

mod engines;
mod fields;
mod groups;
mod keys;
mod pages;
mod reject;
mod required;
mod rows;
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
pub use self::rows::{BatchFormat, BatchRequest, Column};
use self::rows::{LONGEST_LABEL, Place, Rows};
pub use self::split::Record;
pub use self::table::looks_like_records;
use crate::api::worker::Worker;
use crate::base::error::{Error, Result};
use crate::io::chunks::Chunk;
use crate::io::formats::json::{self, put_json};
use crate::io::formats::{FieldFormat, Put, Unit};
use crate::io::survey::Survey;
use crate::io::warning::Warning;
use crate::pipeline::options::Options;
use crate::tools::index::descriptors::{self, Collection};
use crate::tools::index::elasticsearch::{self, Field};
use crate::tools::index::postgres::{self, Tsvector};
use crate::tools::index::query::QueryBuilder;
use crate::tools::index::{self, Match, SentenceTerms, TermSettings};

/// What is added to each record.
#[derive(Clone, Debug)]
pub enum Product {
    Sentences(Options),
    /// In place of the record, its words.
    Rows(Rows),
    Terms(TermSettings),
    Descriptors,
    /// Elasticsearch's action line, then the record with its terms as one string.
    Bulk {
        options: TermSettings,
        /// The `_index` of each action, if the URL is not to give it.
        index: Option<String>,
        /// The path of the field that gives `_id`, in the records that have it.
        id_field: String,
        positions: bool,
    },
    /// In place of the record, the body of a `_search` request.
    Search(TermSettings, Match),
    /// In place of the record, a row for PostgreSQL's `COPY`.
    Tsvector {
        options: TermSettings,
        id_field: String,
    },
    /// In place of the record, a `tsquery`.
    Tsquery(TermSettings, Match),
}

#[derive(Clone, Debug)]
pub struct BatchJob {
    /// The path of each text, such as a title and a body.
    pub fields: Vec<String>,
    /// Whether the user named the id's field, which some record must then have.
    pub requires_id: bool,
    /// The name of the added field.
    pub into: String,
    pub product: Product,
    pub input: FieldFormat,
    pub unit: Unit,
    pub max_depth: usize,
    /// The most bytes of a text that is to become an engine's query, which takes hundreds of times its size to build.
    pub longest_query: usize,
}

/// What some records gave.
#[derive(Debug, Default)]
pub struct Lines {
    pub bytes: Vec<u8>,
    /// Counts for [`Product::Descriptors`].
    pub collection: Collection,
    pub survey: Survey,
    /// For [`Product::Rows`]: whether any had an id, and the line of the first that got its number for want of one.
    pub has_ids: bool,
    pub first_numbered: Option<usize>,
}

/// What a sound record has.
struct Opened {
    /// One for each of the job's fields.
    texts: Vec<String>,
    /// For [`Product::Rows`]: the id, unless the record's number stands for it.
    id: Option<String>,
}

impl BatchJob {
    pub const MAX_DEPTH: usize = 128;
    const MAX_FIELDS: usize = 100;

    pub fn new(product: Product) -> Self {
        let into = match product {
            Product::Sentences(_) => "sentences",
            Product::Descriptors => "descriptors",
            _ => "terms",
        };
        Self {
            fields: vec!["text".into()],
            requires_id: false,
            into: into.into(),
            product,
            input: FieldFormat::Text,
            unit: Unit::default(),
            max_depth: Self::MAX_DEPTH,
            longest_query: usize::MAX,
        }
    }

    /// The same job on the texts at `paths`, if there are any.
    pub fn on_fields(self, paths: Vec<String>) -> Result<Self> {
        if paths.len() > Self::MAX_FIELDS || paths.iter().any(|path| path.len() > LONGEST_LABEL) {
            let message = format!("there may be {} fields, with names of {LONGEST_LABEL} bytes", Self::MAX_FIELDS);
            return Err(Error::Invalid(message));
        }
        if let Some(at) = (1..paths.len()).find(|&at| paths[..at].contains(&paths[at])) {
            return Err(Error::Invalid(format!("the field {:?} is named twice", paths[at])));
        }
        Ok(if paths.is_empty() { self } else { Self { fields: paths, ..self } })
    }

    /// The path of the id, if the output has ids.
    fn id_field(&self) -> Option<&str> {
        match &self.product {
            Product::Bulk { id_field, .. } | Product::Tsvector { id_field, .. } => Some(id_field),
            Product::Rows(rows) => Some(rows.id_field.as_deref().unwrap_or("id")),
            _ => None,
        }
    }

    /// How to cut the input, if no record may have more than `max_bytes` and they are in the array at `records`.
    pub fn framing(&self, max_bytes: usize, records: Option<String>) -> Framing {
        let id_field = self.id_field().filter(|_| self.requires_id).map(String::from);
        Framing { max_bytes, fields: self.fields.clone(), id_field, records, is_by_line: false }
    }

    /// For an input that is one record: fails if that lacks a field which [`Groups`] would require of the input.
    pub fn require_fields(&self, record: &Record) -> Result<()> {
        let mut required = required::Required::new(&self.framing(0, None));
        required.pass(record);
        required.finish().map_err(Error::Invalid)
    }

    /// What comes before the first record's output.
    pub fn header(&self) -> Vec<u8> {
        let mut header = Vec::new();
        if let Product::Rows(rows) = &self.product {
            rows.put_header(&mut header);
        }
        header
    }

    /// Whether the output has a place for bad records. If not, they must be reported in another way.
    pub fn has_room_for_errors(&self) -> bool {
        match &self.product {
            Product::Rows(rows) => rows.has_error_column(),
            product => !product.is_for_engine(),
        }
    }

    /// Appends a bad record's row, if the output has such rows, or else its error line. Either names `file`.
    pub fn put_error(&self, rejection: &Rejection, record: &Record, file: Option<&str>, out: &mut Vec<u8>) {
        let Some(rows) = self.rows().filter(|rows| rows.has_error_column()) else {
            return rejection.write(record, file, out);
        };
        let id = fields::with_fields(&record.text, |fields, _| self.row_id(&fields)).ok().and_then(Result::ok);
        let id = id.map(|id| id.unwrap_or_else(|| record.number.to_string())).unwrap_or_default();
        let place = format!("{}line {}", file.map(|file| format!("{file}, ")).unwrap_or_default(), record.line);
        rows.put_error(&id, &place, rejection, out);
    }

    pub fn rows(&self) -> Option<&Rows> {
        if let Product::Rows(rows) = &self.product { Some(rows) } else { None }
    }

    /// Whether a record would be rejected can be told without tagging it, unless it may be too large for a `tsvector`.
    pub fn check(&self, record: &Record) -> Option<Result<(), Rejection>> {
        let may_overflow = matches!(self.product, Product::Tsvector { .. }) && record.text.len() > engines::SAFE_TEXT;
        (!may_overflow).then(|| self.open(record, &mut Vec::new()).map(drop))
    }

    /// Appends a record's output, or else nothing: [`Self::put_error`] gives its error line.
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
        let (start, format) = (lines.bytes.len(), self.input.format());
        lines.survey.note(record.warning, Some(record.line));
        let Opened { texts, id } = self.open(record, &mut lines.bytes).inspect_err(|_| lines.bytes.truncate(start))?;
        let chunks: Vec<_> = texts.into_iter().map(|text| Chunk::whole(text, "", format.markup())).collect();
        chunks.iter().for_each(|chunk| lines.survey.examine(chunk, format, Some(record.line)));
        let mut goes_on = true;
        let mut pause = |out: &mut Vec<u8>| {
            goes_on = goes_on && pause(out);
            goes_on
        };
        match &self.product {
            Product::Rows(rows) => {
                lines.has_ids |= id.is_some();
                lines.first_numbered = lines.first_numbered.or(id.is_none().then_some(record.line));
                let (id, is_only_field) = (&id.unwrap_or_else(|| record.number.to_string()), chunks.len() == 1);
                let mut place = Place { id, record: record.number, field: "", is_only_field, sentences: 0 };
                for (field, chunk) in self.fields.iter().zip(&chunks) {
                    place.field = field;
                    rows.put_text(worker, chunk, self.unit, &mut place, &mut lines.bytes, &mut pause);
                }
                return Ok(());
            }
            // Offsets slice one text, so each has a list of its own.
            Product::Sentences(_) | Product::Terms(_) if chunks.len() > 1 => {
                for (at, (field, chunk)) in self.fields.iter().zip(chunks).enumerate() {
                    put_json(lines.bytes.put(if at == 0 { "{" } else { "," }), field);
                    lines.bytes.put(":");
                    self.put_product(worker, record, chunk, start, lines, &mut pause)?;
                }
                lines.bytes.put("}");
            }
            _ => {
                let join = |all: Chunk, next: Chunk| Chunk::whole(all.text + "\n\n" + &next.text, "", None);
                let chunk = chunks.into_iter().reduce(join).unwrap_or_default();
                self.put_product(worker, record, chunk, start, lines, &mut pause)?;
            }
        }
        lines.bytes.put(if self.product.keeps_record() { "}\n" } else { "\n" });
        Ok(())
    }

    /// Appends the added value. The record's output begins at `start`.
    fn put_product(
        &self,
        worker: &mut Worker,
        record: &Record,
        chunk: Chunk,
        start: usize,
        lines: &mut Lines,
        pause: &mut dyn FnMut(&mut Vec<u8>) -> bool,
    ) -> Result<(), Rejection> {
        let Lines { bytes: out, collection, survey, .. } = lines;
        let (mut offsets, mut comma, text) = (chunk.offsets(self.unit), "", chunk.text);
        let mut is_empty_query = self.product.is_query();
        let mut gather = |worker: &mut Worker, options, out: &mut Vec<u8>, add: &mut dyn FnMut(SentenceTerms)| {
            index::each_sentence(worker, &text, options, |terms| {
                is_empty_query = is_empty_query && !terms.has_content();
                add(terms);
                pause(out)
            });
        };
        match &self.product {
            Product::Rows(_) => {}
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
                index::each_sentence(worker, &text, options, |terms| {
                    is_empty_query = is_empty_query && !terms.has_content();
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
                let mut field = Field::new(*positions);
                gather(worker, options, out, &mut |terms| field.add(terms));
                put_json(out, &field.text);
            }
            Product::Search(options, wanted) => {
                let mut query = QueryBuilder::new(*wanted);
                gather(worker, options, out, &mut |terms| query.add(terms));
                put_json(out, &elasticsearch::search(&self.into, &query.finish()));
            }
            Product::Tsvector { options, .. } => {
                // The row may yet be rejected, so none of it may go at a pause.
                let (id, mut vector) = (out.split_off(start), Tsvector::default());
                gather(worker, options, out, &mut |terms| vector.add(terms));
                out.extend([id, engines::vector_column(&vector)?].concat());
            }
            Product::Tsquery(options, wanted) => {
                let mut query = QueryBuilder::new(*wanted);
                gather(worker, options, out, &mut |terms| query.add(terms));
                out.put(&postgres::tsquery(&query.finish()));
            }
        }
        survey.note(is_empty_query.then_some(Warning::EmptyQuery), Some(record.line));
        Ok(())
    }

    /// Checks a record, and writes all that comes before the added value.
    fn open(&self, record: &Record, out: &mut Vec<u8>) -> Result<Opened, Rejection> {
        if let Some(fault) = record.fault {
            return Err(Rejection::of_fault(fault));
        }
        fields::with_fields(&record.text, |fields, json| {
            let opened = Opened { texts: self.texts(&fields)?, id: self.row_id(&fields)? };
            let (length, most) = (opened.texts.iter().map(String::len).sum::<usize>(), self.longest_query);
            if length > most && matches!(self.product, Product::Search(..) | Product::Tsquery(..)) {
                return Err(Rejection::new("too_large", format!("the query has more than {most} bytes")));
            }
            self.put_start(fields, json, out).map(|()| opened)
        })
        .map_err(|error| Rejection::of_syntax(&record.text, &error))?
    }

    /// Of several texts, some may be missing or null, as a review's title often is.
    fn texts(&self, fields: &Fields) -> Result<Vec<String>, Rejection> {
        let value = |field: &str| fields::find(fields, field).map(|value| value.get());
        let is_absent = |field: &str| matches!(value(field), None | Some("null"));
        let has_any = self.fields.len() > 1 && !self.fields.iter().all(|field| is_absent(field));
        let text = |field: &String| {
            if has_any && is_absent(field) {
                return Ok(String::new());
            }
            let json = value(field).ok_or_else(|| Rejection::of_missing(field, fields))?;
            serde_json::from_str(json).map_err(|_| match fields::kind(json) {
                "a string" => {
                    Rejection::new("invalid_encoding", format!("the field {field:?} has half a surrogate pair"))
                }
                kind => Rejection::new("not_a_string", format!("the field {field:?} is {kind}, not a string")),
            })
        };
        self.fields.iter().map(text).collect()
    }

    /// The id for rows. Its number stands for it if a record lacks the field, unless the user named that.
    fn row_id(&self, fields: &Fields) -> Result<Option<String>, Rejection> {
        let Some(path) = self.rows().and(self.id_field()) else { return Ok(None) };
        let Some(path) = fields::spelling(fields, path) else { return Ok(self.requires_id.then(String::new)) };
        // MongoDB exports its ids as objects.
        let value = fields::find(fields, &format!("{path}.$oid")).or_else(|| fields::find(fields, path));
        let json = value.map_or("null", |value| value.get());
        let id = match fields::kind(json) {
            "null" => Some(String::new()),
            "a number" => Some(json.to_owned()),
            _ => serde_json::from_str(json).ok(),
        };
        let message = || format!("the field {path:?} must be a number, or a string of up to {LONGEST_LABEL} bytes");
        id.filter(|id| id.len() <= LONGEST_LABEL).map(Some).ok_or_else(|| Rejection::new("invalid_id", message()))
    }

    /// Writes all that comes before the added value. `json` is the record that has the `fields`.
    fn put_start(&self, mut fields: Fields, json: &str, out: &mut Vec<u8>) -> Result<(), Rejection> {
        let Self { into, max_depth, .. } = self;
        let spelled = |path: &str| fields::spelling(&fields, path).unwrap_or(path).to_owned();
        let id_field = &self.id_field().filter(|_| self.rows().is_none()).map(spelled).unwrap_or_default();
        if let Product::Tsvector { .. } = &self.product {
            engines::write_id_column(&fields, id_field, out)?;
        }
        if !self.product.keeps_record() {
            return Ok(());
        }
        if fields.contains_key(into) {
            let message =
                format!("the record already has a field {into:?}; give the new one another name with \"into\"");
            return Err(Rejection::new("field_exists", message));
        }
        if matches!(self.product, Product::Bulk { .. }) {
            keys::check(json, into)?;
        }
        let mut body = json.into();
        if let Product::Bulk { index, .. } = &self.product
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
        Ok(())
    }
}
