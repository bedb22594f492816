//! Parts of a compiled pack that are decoded only when they are first used, so that tagging starts sooner.

use std::ops::{Deref, DerefMut};
use std::sync::OnceLock;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Clone, Debug, Default)]
pub struct Deferred<T> {
    encoded: &'static [u8],
    value: OnceLock<T>,
}

impl<T> From<T> for Deferred<T> {
    fn from(value: T) -> Self {
        Self { encoded: &[], value: value.into() }
    }
}

impl<T: Deserialize<'static> + Default> Deref for Deferred<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        // A pack's checksum and fingerprint vouch for the bytes. Only a value that was never set has none.
        self.value.get_or_init(|| postcard::from_bytes(self.encoded).unwrap_or_default())
    }
}

impl<T: Deserialize<'static> + Default> DerefMut for Deferred<T> {
    fn deref_mut(&mut self) -> &mut T {
        let _: &T = self;
        self.value.get_mut().expect("the line above decoded it")
    }
}

impl<T: Serialize + Deserialize<'static> + Default> Serialize for Deferred<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&postcard::to_stdvec(&**self).map_err(serde::ser::Error::custom)?)
    }
}

impl<'de: 'static, T> Deserialize<'de> for Deferred<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self { encoded: Deserialize::deserialize(deserializer)?, value: OnceLock::new() })
    }
}
