//! Finds the arrays at a path inside JSON documents, as their text arrives, without holding any of it.

use super::reject::quoted_list;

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
    has_found: bool,
    others: Vec<String>,
}

impl Seeker {
    /// `path` has keys and indices with dots between them, and `*` for any.
    pub fn new(path: &str) -> Self {
        Self { path: path.to_owned(), ..Self::default() }
    }

    /// Where the next wanted array's elements begin. The scan goes on after that array's end.
    pub fn seek(&mut self, bytes: &[u8]) -> Option<usize> {
        for (at, &byte) in bytes.iter().enumerate() {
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
                b'{' | b'[' if self.enter(byte == b'[') => return Some(at + 1),
                b'}' | b']' => drop(self.frames.pop()),
                b',' if self.skipped == 0 => {
                    self.frames.last_mut().into_iter().flat_map(|f| &mut f.index).for_each(|i| *i += 1)
                }
                _ => {}
            }
        }
        None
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
                self.has_found = true;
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
