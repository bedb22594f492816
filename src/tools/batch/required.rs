//! Finds a field that the user named and no record has, which is most likely a slip.

use super::fields::{self, with_fields};
use super::groups::Framing;
use super::reject::quoted_list;
use super::split::Record;

/// The fields that a record may lack, but not all the records of an input.
pub struct Required {
    /// Those that no record has had so far. A lone text field is not among them: its lack rejects the record.
    texts: Vec<String>,
    id: Option<String>,
    /// The keys of the first record, for a message.
    keys: Option<String>,
}

impl Required {
    pub fn new(framing: &Framing) -> Self {
        let texts = if framing.fields.len() > 1 { framing.fields.clone() } else { Vec::new() };
        Self { texts, id: framing.id_field.clone(), keys: None }
    }

    pub fn pass(&mut self, record: &Record) {
        if (self.texts.is_empty() && self.id.is_none()) || record.fault.is_some() {
            return;
        }
        let _ = with_fields(&record.text, |fields, _| {
            self.texts.retain(|path| fields::find(&fields, path).is_none());
            self.id.take_if(|path| fields::spelling(&fields, path).is_some());
            self.keys.get_or_insert_with(|| quoted_list(fields.keys().map(String::as_str)));
        });
    }

    /// Once the input has ended: what to tell the user, if a field never came.
    pub fn finish(&self) -> Result<(), String> {
        let id = self.id.iter().map(|path| (path, "--id-field"));
        match (self.texts.iter().map(|path| (path, "--field")).chain(id).next(), &self.keys) {
            (Some((path, flag)), Some(keys)) => {
                Err(format!("{flag}: no record has a field {path:?}; the first one's keys are {keys}"))
            }
            _ => Ok(()),
        }
    }
}
