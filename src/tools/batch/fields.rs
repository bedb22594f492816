//! Reads a record's fields without ever rewriting them, so numbers and escapes stay as they came.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::base::text;

/// An object's values, unparsed. Of two with one name, the last counts.
pub type Fields<'a> = BTreeMap<String, &'a RawValue>;

/// The value at a path such as `body.parts.0.text`. A name that itself has dots is tried first.
pub fn find<'a>(fields: &Fields<'a>, path: &str) -> Option<&'a RawValue> {
    let inner = |(at, _)| inside(fields.get(&path[..at])?, &path[at + 1..]);
    fields.get(path).copied().or_else(|| path.match_indices('.').find_map(inner))
}

/// A name as it is compared when the exact one is not there: in any letter case, and without spaces around it.
pub fn plain_name(name: &str) -> String {
    text::nfc(name.trim()).to_lowercase()
}

/// `path`, or else the key that spells it in another way, if the record has either.
pub fn spelling<'a>(fields: &'a Fields, path: &'a str) -> Option<&'a str> {
    if find(fields, path).is_some() {
        return Some(path);
    }
    let wanted = plain_name(path);
    fields.keys().map(String::as_str).find(|key| plain_name(key) == wanted)
}

/// Runs `read` on the fields of a record, which may have Python's `NaN`, and on the JSON that they are in.
pub fn with_fields<T>(json: &str, read: impl FnOnce(Fields, &str) -> T) -> serde_json::Result<T> {
    match serde_json::from_str(json) {
        Ok(fields) => Ok(read(fields, json)),
        Err(error) => {
            let json = with_nulls(json).ok_or(error)?;
            Ok(read(serde_json::from_str(&json)?, &json))
        }
    }
}

fn inside<'a>(value: &'a RawValue, path: &str) -> Option<&'a RawValue> {
    if value.get().starts_with('{') {
        return find(&serde_json::from_str(value.get()).ok()?, path);
    }
    let items: Vec<&RawValue> = serde_json::from_str(value.get()).ok()?;
    match path.split_once('.') {
        Some((index, rest)) => inside(items.get(index.parse::<usize>().ok()?)?, rest),
        None => items.get(path.parse::<usize>().ok()?).copied(),
    }
}

/// The path of an array of objects, two levels down at most.
pub fn array_of_objects(fields: &Fields) -> Option<String> {
    let own = |fields: &Fields| {
        let holds = |json: &str| json.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'));
        fields.iter().find(|(_, value)| holds(value.get())).map(|(key, _)| key.clone())
    };
    let inner =
        |(key, value): (&String, &&RawValue)| Some(format!("{key}.{}", own(&serde_json::from_str(value.get()).ok()?)?));
    own(fields).or_else(|| fields.iter().find_map(inner))
}

/// `json` with `null` for each `NaN` and `Infinity`, which Python writes and JSON lacks, if it has any.
pub fn with_nulls(json: &str) -> Option<String> {
    let (mut mended, mut copied, mut at) = (String::new(), 0, 0);
    while let Some(rest @ [first, ..]) = json.as_bytes().get(at..) {
        match ["NaN", "Infinity", "-Infinity"].into_iter().find(|name| rest.starts_with(name.as_bytes())) {
            Some(name) => {
                mended.extend([&json[copied..at], "null"]);
                at += name.len();
                copied = at;
            }
            None if *first == b'"' => at = string_end(json.as_bytes(), at + 1),
            None => at += 1,
        }
    }
    (copied > 0).then(|| mended + &json[copied..])
}

/// Appends valid JSON without the white space between its tokens, and returns how deep it nests.
pub fn put_compact(json: &str, out: &mut Vec<u8>) -> usize {
    let bytes = json.as_bytes();
    let (mut at, mut depth, mut deepest) = (0, 0usize, 0);
    while let Some(&byte) = bytes.get(at) {
        let end = if byte == b'"' { string_end(bytes, at + 1) } else { at + 1 };
        match byte {
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if !byte.is_ascii_whitespace() {
            out.extend_from_slice(&bytes[at..end]);
        }
        (at, deepest) = (end, deepest.max(depth));
    }
    deepest
}

fn string_end(bytes: &[u8], mut at: usize) -> usize {
    while let Some(found) = bytes.get(at..).and_then(|rest| memchr::memchr2(b'"', b'\\', rest)) {
        if bytes[at + found] == b'"' {
            return at + found + 1;
        }
        at += found + 2;
    }
    bytes.len()
}

/// What a JSON value is, for a message.
pub fn kind(json: &str) -> &'static str {
    match json.as_bytes().first() {
        Some(b'{') => "an object",
        Some(b'[') => "an array",
        Some(b'"') => "a string",
        Some(b't' | b'f') => "a boolean",
        Some(b'n') => "null",
        _ => "a number",
    }
}
