//! Finds the keys of a document that Elasticsearch and OpenSearch refuse, whatever else their index holds.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};

use super::Rejection;
use crate::base::text;

/// The engines' own fields, apart from `_id`, which the action takes.
const METADATA: [&str; 13] = [
    "_index",
    "_type",
    "_source",
    "_routing",
    "_version",
    "_seq_no",
    "_primary_term",
    "_field_names",
    "_ignored",
    "_nested_path",
    "_data_stream_timestamp",
    "_feature",
    "_tier",
];
/// How many characters of a key a message shows.
const LONGEST_SHOWN: usize = 100;
/// The most names in a path, which keeps the work linear. An index takes 20 by default.
const DEEPEST: usize = 256;

/// Checks the JSON object `record`, to which the text field `added` will be added.
pub fn check(record: &str, added: &str) -> Result<(), Rejection> {
    let mut walk = Walk::default();
    let _ = walk.enter::<de::value::Error>(ROOT, added).and_then(|field| walk.note::<de::value::Error>(field, false));
    // An error that leaves no rejection is a matter of values or of depth, which are checked elsewhere.
    let _ = Value { walk: &mut walk, field: ROOT }.deserialize(&mut serde_json::Deserializer::from_str(record));
    walk.rejection.map_or(Ok(()), Err)
}

const ROOT: usize = usize::MAX;

/// The fields seen so far. An engine reads the key `a.b` as the field `b` of an object `a`.
#[derive(Default)]
struct Walk {
    /// From a field's parent and its name to its index in `fields`.
    indices: BTreeMap<(usize, String), usize>,
    /// Each field's name, and whether it is an object, once that is known.
    fields: Vec<(String, Option<bool>)>,
    rejection: Option<Rejection>,
}

impl Walk {
    fn refuse<T, E: de::Error>(&mut self, code: &'static str, key: &str, cause: &str) -> Result<T, E> {
        let message = format!("the key {:?} {cause}; rename it", text::prefix(key, LONGEST_SHOWN));
        self.rejection.get_or_insert(Rejection::new(code, message));
        Err(E::custom(code))
    }

    /// The field that `key` names in the object `parent`.
    fn enter<E: de::Error>(&mut self, parent: usize, key: &str) -> Result<usize, E> {
        let mut field = parent;
        for (depth, name) in key.trim_end_matches('.').split('.').enumerate() {
            if name.is_empty() || (name.trim().is_empty() && (name != key || parent != ROOT)) || depth > DEEPEST {
                return self.refuse("invalid_key", key, "has a blank name or too many dots, which the engine refuses");
            }
            if field == ROOT && (METADATA.contains(&name) || (name == "_id" && key != name)) {
                return self.refuse("reserved_field", key, "is a name that the engine keeps for itself");
            }
            if depth > 0 {
                self.note(field, true)?;
            }
            field = *self.indices.entry((field, name.to_owned())).or_insert_with(|| {
                self.fields.push((name.to_owned(), None));
                self.fields.len() - 1
            });
        }
        Ok(field)
    }

    fn note<E: de::Error>(&mut self, field: usize, is_object: bool) -> Result<(), E> {
        let Some((name, known)) = self.fields.get_mut(field) else { return Ok(()) };
        if *known.get_or_insert(is_object) == is_object {
            return Ok(());
        }
        let (name, cause) = (name.clone(), "is both a value and an object to the engine, which splits keys at dots");
        self.refuse("invalid_key", &name, cause)
    }
}

/// The value of one field.
struct Value<'a> {
    walk: &'a mut Walk,
    field: usize,
}

impl<'de> DeserializeSeed<'de> for Value<'_> {
    type Value = ();

    fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Value<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("any JSON")
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<(), E> {
        self.walk.note(self.field, false)
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<(), E> {
        self.walk.note(self.field, false)
    }

    fn visit_u64<E: de::Error>(self, _: u64) -> Result<(), E> {
        self.walk.note(self.field, false)
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<(), E> {
        self.walk.note(self.field, false)
    }

    fn visit_str<E: de::Error>(self, _: &str) -> Result<(), E> {
        self.walk.note(self.field, false)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(Value { walk: self.walk, field: self.field })?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        self.walk.note(self.field, true)?;
        let mut seen = BTreeSet::new();
        while let Some(key) = entries.next_key::<String>()? {
            if seen.contains(&key) {
                return self.walk.refuse("invalid_key", &key, "comes twice in one object, which the engine refuses");
            }
            if self.field == ROOT && key == "_id" {
                entries.next_value::<de::IgnoredAny>()?;
            } else {
                let field = self.walk.enter(self.field, &key)?;
                entries.next_value_seed(Value { walk: self.walk, field })?;
            }
            seen.insert(key);
        }
        Ok(())
    }
}
