//! Tokens that the tagger may read one way in a document and another in a query, which has less context.
//!
//! *Estado* is a noun in *o estado* and a function word in *tem estado*. Where a document has such a word as a function
//! word, an engine files a marker, `_estado`, and a query that needs the noun accepts the marker too. A word that is
//! hardly ever a content word, such as *que*, has no marker, and no query needs it.

use super::plays;
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::Setting;
use crate::pack::Pack;
use crate::pack::indexing::Part;
use crate::pack::tagset::Category;

/// What a marker begins with.
pub const MARKER: &str = "_";
/// A query allows for a reading that is at least this likely from the token alone.
#[cfg(feature = "cli")]
const LEAST_ASKED: f32 = 0.005;
/// A document allows for less likely ones, since the counts may have changed by the time that it is searched.
const LEAST_FILED: f32 = 0.002;

/// What a token may be, with no sentence around it.
pub struct Homograph {
    /// The probabilities that it is a content word, that it is not, and that it is one word.
    content: f32,
    function: f32,
    whole: f32,
    /// How many words it has, if it may be a contraction.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need it"))]
    pub contracted: Option<usize>,
}

impl Homograph {
    /// `is_lone_capital` is what the function of that name says of the token.
    pub fn of(pack: &Pack, token: &str, is_lone_capital: bool) -> Self {
        let entry = Lookup::new(pack).entry(&text::normalize(token), Setting { initial: true, ..Setting::default() });
        let contracted = entry.split.as_ref().filter(|_| !token.contains('-')).map(|split| split.words.len());
        // With a capital, a contraction may be taken for a word of a name.
        let whole = f32::from(text::is_capitalised(token));
        let mut found = Self { content: f32::from(is_lone_capital), function: 0.0, whole, contracted };
        for reading in &entry.readings {
            let (chance, is_whole) = (reading.share * reading.weight, reading.category != Category::FUSED);
            found.whole += if is_whole { chance } else { 0.0 };
            match is_whole && !plays(pack, reading, Part::Function) {
                true => found.content += chance,
                false => found.function += chance,
            }
        }
        found
    }

    /// Whether a document has a marker where this is a function word.
    pub fn is_marked(&self) -> bool {
        self.content >= LEAST_FILED
    }

    /// Whether a query that reads it as a content word may insist on it.
    #[cfg(feature = "cli")]
    pub fn may_be_content(&self) -> bool {
        self.content >= LEAST_ASKED
    }

    #[cfg(feature = "cli")]
    pub fn may_be_function(&self) -> bool {
        self.function > 0.0
    }

    #[cfg(feature = "cli")]
    pub fn may_be_whole(&self) -> bool {
        self.whole >= LEAST_ASKED
    }
}

/// The marker of `token`.
pub fn marker(token: &str) -> String {
    [MARKER, text::prefix(&text::fold(&text::normalize(token)), super::LONGEST_TERM - MARKER.len())].concat()
}

/// Whether `token` is one capital after a word, as in "vitamina A". That is a name, however rare the counts make it.
#[inline]
pub fn is_lone_capital(before: &str, token: &str) -> bool {
    token.starts_with(char::is_uppercase)
        && token.chars().nth(1).is_none()
        && before.trim_end().ends_with(char::is_alphanumeric)
}
