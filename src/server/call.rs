//! A request as a handler sees it.

use std::sync::Arc;

use axum::body::Body;
use axum::extract::{FromRequest, Request};
use axum::http::header;
use axum::http::request::Parts;
use encoding_rs::Encoding;
use mime::Mime;
use serde::de::DeserializeOwned;
use tokio::sync::OwnedSemaphorePermit;
use tokio::time::timeout_at;

use super::body::{self, Incoming};
use super::failure::Failure;
use super::form::Form;
use super::observe::RequestLog;
use super::work::Deadline;
use super::{App, Loaded, gate, memory};
use crate::files::charset::Charset;
use crate::files::decode::Decoder;

/// Up to this size, a request costs less to serve than to hand to another thread.
const TINY: usize = 1024;
/// What errors call the body.
pub const BODY: &str = "body";

/// Read it with [`Self::request`], [`Self::form`] or [`Self::stream`], then call [`Self::answer`].
/// Between them, they apply all the limits.
pub struct Call {
    pub app: Arc<App>,
    pub loaded: Arc<Loaded>,
    pub record: Arc<RequestLog>,
    pub deadline: Deadline,
    head: Parts,
    body: Body,
    /// The size of the query and the body, if the body was read whole.
    size: Option<usize>,
    /// Its shares of the memory for bodies and for work, and its place among the jobs.
    held: Option<OwnedSemaphorePermit>,
    working: Option<OwnedSemaphorePermit>,
    job: Option<OwnedSemaphorePermit>,
}

impl FromRequest<Arc<App>> for Call {
    type Rejection = Failure;

    async fn from_request(request: Request, app: &Arc<App>) -> Result<Self, Failure> {
        let (mut head, body) = request.into_parts();
        let (record, loaded): (Arc<RequestLog>, _) = head.extensions.remove().ok_or_else(Failure::internal)?;
        let deadline = Deadline::new(record.started.into(), app.config.timeout);
        let (app, held, working, job) = (app.clone(), None, None, None);
        Ok(Self { app, loaded, record, deadline, head, body, size: None, held, working, job })
    }
}

impl Call {
    /// The options in the query.
    pub fn query<T: DeserializeOwned>(&self) -> Result<T, Failure> {
        parse_query(self.query_text())
    }

    /// As [`Self::query`], and apart from the rest, each value of the option `name`, which may be repeated.
    pub fn query_with_list<T: DeserializeOwned>(&self, name: &str) -> Result<(T, Vec<String>), Failure> {
        let (listed, others): (Vec<_>, Vec<_>) =
            self.query::<Vec<(String, String)>>()?.into_iter().partition(|pair| pair.0 == name);
        let others = serde_urlencoded::to_string(others).map_err(Failure::bad_request)?;
        Ok((parse_query(&others)?, listed.into_iter().map(|pair| pair.1).collect()))
    }

    /// A JSON body; or a `text/plain` one, which `put_text` adds to the options in the query.
    pub async fn request<T: DeserializeOwned + Send + 'static>(
        &mut self,
        put_text: fn(&mut T, String),
    ) -> Result<T, Failure> {
        let (kind, depth) = (self.media_type(), self.app.config.max_depth);
        let encoding = charset(kind.as_ref())?.or(self.app.config.encoding);
        let options = match kind.as_ref().map(|kind| (kind.type_().as_str(), kind.subtype().as_str(), kind.suffix())) {
            Some(("text", "plain", _)) => Some(self.query::<T>()?),
            // `curl -d` calls any body a form.
            None | Some((_, "json" | "x-www-form-urlencoded" | "octet-stream", _) | (_, _, Some(mime::JSON))) => None,
            Some(_) => return Err(Failure::unsupported("send application/json or text/plain")),
        };
        if options.is_none() && !self.query_text().is_empty() {
            return Err(Failure::bad_request(
                "options in the query go with a text/plain body; in JSON they are fields",
            ));
        }
        let bytes = self.bytes().await?;
        self.prepare(move || {
            let text = decode(bytes, encoding)?;
            let Some(mut options) = options else { return parse_json(&text, depth) };
            put_text(&mut options, text);
            Ok(options)
        })
        .await
    }

    /// The whole body as text, whatever its media type.
    pub async fn text(&mut self) -> Result<String, Failure> {
        let (encoding, bytes) = (self.encoding()?, self.bytes().await?);
        self.prepare(move || decode(bytes, encoding)).await
    }

    /// The whole body as it came, and its encoding if that is known.
    pub async fn encoded(&mut self) -> Result<(Vec<u8>, Option<Charset>), Failure> {
        let (encoding, bytes) = (self.encoding()?, self.bytes().await?);
        self.prepare(move || Ok((bytes, encoding))).await
    }

    /// The fields of the query, and of a URL-encoded or multipart body.
    pub async fn form(&mut self) -> Result<Form, Failure> {
        let (kind, encoding, query) = (self.media_type(), self.encoding()?, self.query_text().to_owned());
        let bytes = self.bytes().await?;
        self.prepare(move || Form::read(&query, kind.as_ref(), bytes, encoding)).await
    }

    /// The body as text that arrives while the job runs.
    pub fn stream(&mut self) -> Result<Decoder<Incoming>, Failure> {
        if self.is_compressed() {
            self.body = body::read_ahead(std::mem::take(&mut self.body));
        }
        let (encoding, body) = (self.encoding()?, self.take_body()?);
        self.become_job()?;
        Ok(Decoder::new(Incoming::new(body, self.app.clone(), self.deadline.clone()), BODY.into(), encoding))
    }

    /// As [`Self::form`], on a route that [`gate`] lets in without the key because it may be in the field `name`.
    pub async fn form_with_key(&mut self, name: &str) -> Result<Form, Failure> {
        let loaded = self.loaded.clone();
        let Some(key) = loaded.key.as_deref().filter(|key| !gate::has_key(&self.head.headers, key)) else {
            return self.form().await;
        };
        let mut form =
            self.form().await.map_err(|failure| if failure.is_limit() { failure } else { Failure::unauthorized() })?;
        form.take(name).filter(|given| gate::is_key(given, key)).map(|_| form).ok_or_else(Failure::unauthorized)
    }

    /// Whether the whole request has been read, and is very small.
    pub fn is_tiny(&self) -> bool {
        self.size.is_some_and(|size| size <= TINY)
    }

    /// Takes a place among the jobs, and keeps it for as long as the call lasts.
    pub fn become_job(&mut self) -> Result<(), Failure> {
        if self.job.is_none() {
            self.job = Some(self.app.jobs.clone().try_acquire_owned().map_err(|_| Failure::busy())?);
        }
        Ok(())
    }

    /// Runs `parse`, off the async runtime unless the request is tiny.
    pub async fn prepare<T: Send + 'static>(
        &mut self,
        parse: impl FnOnce() -> Result<T, Failure> + Send + 'static,
    ) -> Result<T, Failure> {
        if self.is_tiny() {
            return parse();
        }
        self.become_job()?;
        if let Some(size) = self.size.filter(|&size| size > memory::UNCOUNTED && self.working.is_none()) {
            let share = timeout_at(self.deadline.get(), self.app.working_share(size)).await;
            self.working = Some(share.map_err(|_| Failure::busy())??);
        }
        // The permits go with the work, which goes on even if the client leaves.
        let permits = (self.job.take(), self.held.take(), self.working.take());
        let parsed;
        (parsed, (self.job, self.held, self.working)) =
            tokio::task::spawn_blocking(move || (parse(), permits)).await.map_err(|_| Failure::internal())?;
        parsed
    }

    /// Lets other large requests begin. It is for a job that from now on holds little more than its text.
    pub fn free_working_share(&mut self) {
        self.working = None;
    }

    async fn bytes(&mut self) -> Result<Vec<u8>, Failure> {
        body::check_length(self.declared_length().unwrap_or(0), &self.app)?;
        let bytes = body::whole(self.take_body()?, &self.app, self.deadline.get(), &mut self.held).await?;
        self.size = Some(bytes.len() + self.query_text().len());
        Ok(bytes)
    }

    fn take_body(&mut self) -> Result<Body, Failure> {
        let body = std::mem::take(&mut self.body);
        match self.header(header::CONTENT_ENCODING) {
            Some(coding) => body::decoded(body, coding),
            None => Ok(body),
        }
    }

    pub fn is_compressed(&self) -> bool {
        self.header(header::CONTENT_ENCODING).is_some()
    }

    /// The size of the body as it is sent, unless it is chunked.
    pub fn declared_length(&self) -> Option<usize> {
        self.header(header::CONTENT_LENGTH)?.parse().ok()
    }

    pub fn query_text(&self) -> &str {
        self.head.uri.query().unwrap_or_default()
    }

    fn header(&self, name: header::HeaderName) -> Option<&str> {
        self.head.headers.get(name)?.to_str().ok()
    }

    pub fn media_type(&self) -> Option<Mime> {
        match self.header(header::CONTENT_TYPE)? {
            // Parsing takes a copy, which the commonest need not pay for.
            "application/json" => Some(mime::APPLICATION_JSON),
            "text/plain" => Some(mime::TEXT_PLAIN),
            other => other.parse().ok(),
        }
    }

    fn encoding(&self) -> Result<Option<Charset>, Failure> {
        Ok(charset(self.media_type().as_ref())?.or(self.app.config.encoding))
    }
}

fn parse_query<T: DeserializeOwned>(query: &str) -> Result<T, Failure> {
    serde_urlencoded::from_str(query).map_err(|error| Failure::bad_request(format!("query: {error}")))
}

/// The encoding that a media type names.
pub fn charset(kind: Option<&Mime>) -> Result<Option<Charset>, Failure> {
    let label = kind.and_then(|kind| kind.get_param(mime::CHARSET));
    label.map(|label| Charset::named(label.as_str()).map_err(Failure::unsupported)).transpose()
}

/// Text from bytes, as a file's would be read.
pub fn decode(bytes: Vec<u8>, encoding: Option<Charset>) -> Result<String, Failure> {
    let is_plain = encoding.is_none_or(|encoding| encoding == Charset::Web(encoding_rs::UTF_8))
        && Encoding::for_bom(&bytes).is_none()
        && memchr::memchr(0, &bytes).is_none();
    let bytes = match is_plain {
        true => match String::from_utf8(bytes) {
            Ok(text) => return Ok(text),
            Err(error) => error.into_bytes(),
        },
        false => bytes,
    };
    Ok(Decoder::new(&bytes[..], BODY.into(), encoding).read_all()?)
}

fn parse_json<T: DeserializeOwned>(text: &str, most_depth: usize) -> Result<T, Failure> {
    if depth(text) > most_depth {
        return Err(Failure::too_large(format!("the JSON is nested more than {most_depth} deep")));
    }
    // Serde would also take an array for a struct.
    if !text.trim_start().starts_with('{') {
        return Err(Failure::bad_request("the body is not a JSON object; to send bare text, call it text/plain"));
    }
    serde_json::from_str(text).map_err(Failure::bad_request)
}

/// How deeply the arrays and objects of a JSON text are nested.
fn depth(json: &str) -> usize {
    let (mut bytes, mut quoted, mut depth, mut deepest) = (json.bytes(), false, 0_usize, 0);
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'"' => quoted = !quoted,
            b'[' | b'{' if !quoted => (depth, deepest) = (depth + 1, deepest.max(depth + 1)),
            b']' | b'}' if !quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    deepest
}
