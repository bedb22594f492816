//! The key under which a store finds a word. Most forms fit in it whole, so finding one compares no text.

use crate::lookup::entry::Setting;
use crate::pack::table::hash;

/// A form of up to 14 bytes, 4 bits for its length, and 12 for its setting; or else a hash of those.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FormKey(u64, u64);

impl FormKey {
    /// The second half of a key that is a hash. No form that fits has this length.
    const HASHED: u64 = 15 << 48;

    #[inline(always)]
    pub fn new(form: &str, setting: Setting) -> Self {
        let (bytes, setting) = (form.as_bytes(), u64::from(setting.code()));
        let four = |at: usize| bytes[at..].first_chunk().map_or(0, |&four| u64::from(u32::from_le_bytes(four)));
        // Reads that overlap cover any length without a loop.
        let (low, high) = match bytes.len() {
            _ if setting >> 12 != 0 => return Self(hash(form) ^ setting, Self::HASHED),
            length @ 1..4 => (u64::from(u32::from_le_bytes([bytes[0], bytes[length / 2], bytes[length - 1], 0])), 0),
            length @ 4..=14 => {
                let (second, third) = ((length - 4).min(4), length.saturating_sub(6));
                (four(0) | four(second) << 32, four(third) & 0xffff | four(length - 4) << 16)
            }
            _ => return Self(hash(form) ^ setting, Self::HASHED),
        };
        Self(low, high | (bytes.len() as u64) << 48 | setting << 52)
    }

    /// Whether nothing else has the same key.
    #[inline]
    pub fn is_exact(self) -> bool {
        self.1 != Self::HASHED
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_of_a_short_form_is_in_its_key() {
        let mut keys = hashbrown::HashSet::new();
        for length in 1..=14 {
            for changed in 0..=length {
                let form: String = (0..length).map(|at| if at == changed { 'b' } else { 'a' }).collect();
                let key = FormKey::new(&form, Setting::default());
                assert!(key.is_exact() && keys.insert(key), "{form}");
            }
        }
    }
}
