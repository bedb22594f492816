//! The features of an owned reading.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::pack::tagset::{feature, features};

/// A reading's features. They display as CoNLL-U writes them, and serialise as a map.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Features(pub(super) String);

impl Features {
    /// The value of a feature, such as `Fem` for `Gender`.
    pub fn get(&self, name: &str) -> Option<&str> {
        feature(&self.0, name)
    }

    /// Their names and values.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        features(&self.0)
    }

    /// Such as `Gender=Fem|Number=Sing`; empty if there are none.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Features {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Serialize for Features {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
