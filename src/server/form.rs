//! Fields from a query, a URL-encoded body or a multipart one, in any encoding.

use std::convert::Infallible;

use futures_util::{FutureExt, future, stream};
use mime::Mime;

use super::call::{charset, decode};
use super::failure::Failure;
use crate::files::charset::Charset;

const MAX_FIELDS: usize = 100;
const BOM: &str = "\u{feff}";

pub struct Form {
    fields: Vec<(String, String)>,
    encoding: Option<Charset>,
}

impl Form {
    pub fn read(query: &str, kind: Option<&Mime>, body: Vec<u8>, encoding: Option<Charset>) -> Result<Self, Failure> {
        let mut form = Self { fields: Vec::new(), encoding };
        form.add_encoded(query.as_bytes())?;
        match kind.and_then(|kind| kind.get_param(mime::BOUNDARY)) {
            // All the bytes are here, so the parser never waits.
            Some(boundary) => {
                form.add_parts(body, boundary.as_str()).now_or_never().ok_or_else(Failure::internal)??
            }
            None => form.add_encoded(&body)?,
        }
        Ok(form)
    }

    /// Removes a field, and gives its last value.
    pub fn take(&mut self, name: &str) -> Option<String> {
        let mut value = self.take_verbatim(name)?;
        value.drain(..if value.starts_with(BOM) { BOM.len() } else { 0 });
        Some(value)
    }

    /// As [`Self::take`], with a leading U+FEFF kept, for a client whose offsets count it.
    pub fn take_verbatim(&mut self, name: &str) -> Option<String> {
        self.fields.extract_if(.., |field| field.0 == name).last().map(|field| field.1)
    }

    fn add(&mut self, name: &str, value: Vec<u8>, encoding: Option<Charset>) -> Result<(), Failure> {
        if self.fields.len() == MAX_FIELDS {
            return Err(Failure::too_large(format!("the form has more than {MAX_FIELDS} fields")));
        }
        let has_mark = value.starts_with(BOM.as_bytes());
        let text = decode(value, encoding.or(self.encoding))?;
        self.fields.push((name.to_owned(), if has_mark { [BOM, &text].concat() } else { text }));
        Ok(())
    }

    /// The usual parsers take the bytes for UTF-8, and would spoil Latin-1 in silence.
    fn add_encoded(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        for pair in bytes.split(|&byte| byte == b'&').filter(|pair| !pair.is_empty()) {
            let mut halves = pair.splitn(2, |&byte| byte == b'=').map(|half| {
                let spaced: Vec<_> = half.iter().map(|&byte| if byte == b'+' { b' ' } else { byte }).collect();
                percent_encoding::percent_decode(&spaced).collect::<Vec<_>>()
            });
            let name = halves.next().unwrap_or_default();
            self.add(&String::from_utf8_lossy(&name), halves.next().unwrap_or_default(), None)?;
        }
        Ok(())
    }

    async fn add_parts(&mut self, body: Vec<u8>, boundary: &str) -> Result<(), Failure> {
        let mut parts = multer::Multipart::new(stream::once(future::ok::<_, Infallible>(body)), boundary);
        while let Some(part) = parts.next_field().await.map_err(Failure::bad_request)? {
            let (name, encoding) = (part.name().unwrap_or_default().to_owned(), charset(part.content_type())?);
            self.add(&name, part.bytes().await.map_err(Failure::bad_request)?.into(), encoding)?;
        }
        Ok(())
    }
}
