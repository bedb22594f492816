//! A grammar's XML as a tree. No DTD is read and no entity but XML's own is known, so a grammar can fetch nothing.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::base::error::{Error, Result};
use crate::base::text;

const DEEPEST: usize = 40;

/// The paper lists these among a tag's parts, so each may be written as a child as well as an attribute.
const PROPERTIES: [&str; 10] = ["priority", "unifyname", "pos", "posre", "npos", "nposre", "w", "nw", "l", "nl"];

#[derive(Debug)]
pub struct Tag<'a> {
    file: &'a str,
    pub line: usize,
    /// In capitals.
    pub name: String,
    /// With names in lower case.
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Self>,
    pub text: String,
}

impl Tag<'_> {
    pub fn error(&self, cause: impl std::fmt::Display) -> Error {
        let cause = format!("{}: {cause}", text::prefix(&self.name, 40));
        Error::Syntax { file: self.file.to_owned(), line: self.line, cause }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(found, _)| found == name).map(|(_, value)| value.as_str())
    }

    pub fn require(&self, name: &str) -> Result<&str> {
        self.get(name).ok_or_else(|| self.error(format!("it needs {name}=\"…\"")))
    }

    /// Refuses all other attributes and children, and any text unless `children` has `text`: a slip must not pass.
    pub fn allow(&self, attributes: &[&str], children: &[&str]) -> Result<()> {
        let list = |names: &[&str]| if names.is_empty() { "none".to_owned() } else { names.join(", ") };
        for (at, (name, value)) in self.attributes.iter().enumerate() {
            if !attributes.contains(&name.as_str()) {
                let name = text::prefix(name, 40);
                return Err(self.error(format!("unknown attribute {name:?}; it takes {}", list(attributes))));
            }
            if value.is_empty() || self.attributes[..at].iter().any(|earlier| earlier.0 == *name) {
                return Err(self.error(format!("{name} is empty, or is given twice")));
            }
        }
        if let Some(child) = self.children.iter().find(|child| !children.contains(&child.name.as_str())) {
            return Err(child.error(format!("it cannot stand in {}, which holds {}", self.name, list(children))));
        }
        match self.text.trim() {
            stray if stray.is_empty() || children.contains(&"text") => Ok(()),
            stray => Err(self.error(format!("it holds no text, but has {:?}", text::prefix(stray, 40)))),
        }
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// The child of this name, of which there may be only one.
    pub fn only(&self, name: &str) -> Result<Option<&Self>> {
        match self.all(name).nth(1) {
            Some(second) => Err(second.error(format!("{} may have only one", self.name))),
            None => Ok(self.all(name).next()),
        }
    }

    fn adopt(&mut self, child: Self) -> Result<()> {
        let name = child.name.to_ascii_lowercase();
        if PROPERTIES.contains(&name.as_str()) {
            child.allow(&[], &["text"])?;
            self.attributes.push((name, text::nfc(child.text.trim()).into_owned()));
        } else {
            self.children.push(child);
        }
        Ok(())
    }
}

/// The root of the document `source`, which errors call `file`.
pub fn parse<'a>(file: &'a str, source: &str) -> Result<Tag<'a>> {
    let source = source.replace("\r\n", "\n").replace('\r', "\n");
    let mut reader = Reader::from_str(&source);
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut root) = (Vec::<Tag>::new(), None);
    let (mut line, mut counted) = (1, 0);
    loop {
        let position = (reader.buffer_position() as usize).clamp(counted, source.len());
        line += memchr::memchr_iter(b'\n', &source.as_bytes()[counted..position]).count();
        counted = position;
        let fault = |cause: String| Error::Syntax { file: file.to_owned(), line, cause };
        let content = match reader.read_event().map_err(|error| fault(error.to_string()))? {
            Event::Start(_) if open.len() == DEEPEST => return Err(fault(format!("nested more than {DEEPEST} deep"))),
            Event::Start(_) if root.is_some() => return Err(fault("a second root element".into())),
            Event::Start(start) => {
                let (name, attributes) = (start.name().0.to_ascii_uppercase(), attributes(&start).map_err(fault)?);
                open.push(Tag { file, line, name, attributes, children: Vec::new(), text: String::new() });
                continue;
            }
            Event::End(_) => {
                match (open.pop(), open.last_mut()) {
                    (Some(child), Some(parent)) => parent.adopt(child)?,
                    (whole, _) => root = whole,
                }
                continue;
            }
            Event::DocType(_) => {
                return Err(fault("a DOCTYPE is refused, as it may bring in external entities; remove it".into()));
            }
            Event::Text(content) => content.into_inner(),
            Event::CData(content) => content.into_inner(),
            Event::GeneralRef(name) => {
                let reference = format!("&{};", name.into_inner());
                unescape(&reference).map_err(|error| fault(error.to_string()))?.into_owned().into()
            }
            Event::Eof => {
                return match open.pop() {
                    Some(tag) => Err(tag.error("it is never closed")),
                    None => root.ok_or_else(|| fault("expected <GRAMMAR>".into())),
                };
            }
            _ => continue,
        };
        match open.last_mut() {
            Some(tag) => tag.text.push_str(&content),
            None if content.trim().is_empty() => {}
            None => return Err(fault("expected XML, found text outside <GRAMMAR>".into())),
        }
    }
}

fn attributes(start: &BytesStart) -> Result<Vec<(String, String)>, String> {
    let mut found = Vec::new();
    // `Tag::allow` finds repeats, in any letter case.
    for attribute in start.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| error.to_string())?;
        let value = attribute.normalized_value(XmlVersion::Explicit1_0).map_err(|error| error.to_string())?;
        found.push((attribute.key.0.to_ascii_lowercase(), text::nfc(value.trim()).into_owned()));
    }
    Ok(found)
}
