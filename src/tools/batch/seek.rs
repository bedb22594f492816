//! Finds the arrays at a path inside JSON documents, as their text arrives, without holding any of it.

use super::reject::quoted_list;
use super::split::EXCERPT;

/// No path names a longer key, in bytes.
const LONGEST_KEY: usize = 1024;
/// How many other arrays are remembered, for a message.
const MAX_OTHERS: usize = 10;

/// An open object or array that is on the way.
#[derive(Debug)]
struct Frame {
    /// The bytes of the path that lead to it, with the dot after them.
    matched: usize,
    /// For an array, which element the scan is in.
    index: Option<usize>,
}

/// What a scan has come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The start of a page: a document, or an element of one if the path goes through every element.
    Page,
    /// The elements of a wanted array. The scan goes on after that array's end.
    Array,
    /// The end of a page without such an array, or of a line of text between documents.
    NoArray,
}

#[derive(Debug, Default)]
pub struct Seeker {
    path: String,
    frames: Vec<Frame>,
    /// How deep the scan is inside a value that is off the way.
    skipped: usize,
    in_string: bool,
    escaped: bool,
    /// The last string, with its quotes. Before an object's value opens, that is its key.
    string: Vec<u8>,
    pub has_found: bool,
    /// Whether the open page, or line between documents, needs no report. A path's `*` may rightly stand for nothing.
    is_sound: bool,
    /// The start of that page or line.
    excerpt: Vec<u8>,
    others: Vec<String>,
}

impl Seeker {
    /// `path` has keys and indices with dots between them, and `*` for any.
    pub fn new(path: &str) -> Self {
        Self { path: path.to_owned(), ..Self::default() }
    }

    /// The next stop, and where to go on from.
    pub fn seek(&mut self, bytes: &[u8]) -> Option<(usize, Stop)> {
        for (at, &byte) in bytes.iter().enumerate() {
            if self.frames.is_empty() && matches!(byte, b'\n' | b'\r') {
                (self.in_string, self.escaped) = (false, false);
                if self.has_stray_text() {
                    return Some((at, Stop::NoArray));
                }
                self.is_sound = false;
                self.excerpt.clear();
            } else if self.excerpt.len() < EXCERPT {
                self.excerpt.push(byte);
            }
            if self.in_string && self.string.len() < LONGEST_KEY {
                self.string.push(byte);
            }
            match byte {
                _ if self.escaped => self.escaped = false,
                b'\\' if self.in_string => self.escaped = true,
                b'"' | b'\n' if self.in_string => self.in_string = false,
                _ if self.in_string => {}
                b'"' => {
                    self.in_string = true;
                    self.string.clear();
                    self.string.push(byte);
                }
                b'{' | b'[' if self.skipped > 0 => self.skipped += 1,
                b'}' | b']' if self.skipped > 0 => self.skipped -= 1,
                b'{' | b'[' => match self.enter(byte == b'[') {
                    true => return Some((at + 1, Stop::Array)),
                    false if self.skipped == 0 && self.is_at_page_level() => {
                        (self.is_sound, self.excerpt) = (self.rest().starts_with('*'), vec![byte]);
                        return Some((at + 1, Stop::Page));
                    }
                    false => self.is_sound |= self.skipped == 0 && self.rest().starts_with('*'),
                },
                b'}' | b']' => {
                    let ends_page = self.is_at_page_level();
                    self.frames.pop();
                    if ends_page && !std::mem::replace(&mut self.is_sound, true) {
                        return Some((at + 1, Stop::NoArray));
                    }
                }
                b',' if self.skipped == 0 => {
                    self.frames.last_mut().into_iter().flat_map(|f| &mut f.index).for_each(|i| *i += 1)
                }
                _ => {}
            }
        }
        None
    }

    /// What the path asks of the innermost value that is open.
    fn rest(&self) -> &str {
        &self.path[self.frames.last().map_or(0, |frame| frame.matched)..]
    }

    fn is_at_page_level(&self) -> bool {
        match &self.frames[..] {
            [_] => true,
            [document, _] => document.index.is_some() && self.path.starts_with("*."),
            _ => false,
        }
    }

    /// Whether the scan is in a line that has words and no document, such as a proxy's error.
    pub fn has_stray_text(&self) -> bool {
        self.frames.is_empty() && !self.is_sound && self.excerpt.iter().any(u8::is_ascii_alphanumeric)
    }

    /// The start of the page or line that has ended.
    pub fn take_excerpt(&mut self) -> String {
        let excerpt = std::mem::take(&mut self.excerpt);
        excerpt.utf8_chunks().next().map_or("", |chunk| chunk.valid()).trim().to_owned()
    }

    /// Goes on as at the start of a document.
    pub fn restart(&mut self) {
        let (path, others) = (std::mem::take(&mut self.path), std::mem::take(&mut self.others));
        *self = Self { path, others, has_found: self.has_found, ..Self::default() };
    }

    /// Returns whether the value that opens is a wanted array.
    fn enter(&mut self, is_array: bool) -> bool {
        let index = is_array.then_some(0);
        let Some(parent) = self.frames.last() else {
            self.frames.push(Frame { matched: 0, index });
            return false;
        };
        let key = || serde_json::from_slice(&self.string).unwrap_or_default();
        let name: String = parent.index.map_or_else(key, |index| index.to_string());
        let (before, rest) = self.path.split_at(parent.matched);
        match [&name, "*"]
            .iter()
            .filter_map(|name| rest.strip_prefix(name))
            .find(|r| r.is_empty() || r.starts_with('.'))
        {
            Some("") if is_array => {
                (self.has_found, self.is_sound) = (true, true);
                return true;
            }
            Some("") | None => {
                self.skipped = 1;
                let path = [before, &name].concat();
                if is_array && self.others.len() < MAX_OTHERS && !self.others.contains(&path) {
                    self.others.push(path);
                }
            }
            Some(after) => self.frames.push(Frame { matched: self.path.len() - after.len() + 1, index }),
        }
        false
    }

    /// Whether the scan is inside a document.
    pub fn is_inside(&self) -> bool {
        !self.frames.is_empty()
    }

    /// Once the input has ended: what to tell the user, if it had no array at the path.
    pub fn complaint(&self) -> Option<String> {
        let others = match &self.others[..] {
            [] => String::new(),
            others => format!("; the input has one at {}", quoted_list(others.iter().map(String::as_str))),
        };
        (!self.has_found).then(|| format!("--records: there is no JSON array at {:?}{others}", self.path))
    }
}
