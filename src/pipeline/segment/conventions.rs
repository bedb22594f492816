//! The extent of tokens that have a sign or a line break in them.

use super::tokens::Tokens;
use crate::base::chars::{HYPHENS, is_line_break, is_word_char};
use crate::base::text;
use crate::lookup::Lookup;

/// The most white space between the halves of a word, in characters.
const WIDEST_BREAK: usize = 200;
/// As in "aluno(a)(s)".
const MAX_ALTERNATIVES: usize = 2;

/// Where the word that ends at `end` goes on, if a hyphen breaks it at the end of its line.
#[inline]
pub fn resumption(text: &str, end: usize) -> Option<usize> {
    let after =
        text[end..].strip_prefix(HYPHENS).filter(|_| text[..end].ends_with(|c| is_word_char(c) && !c.is_numeric()))?;
    let (gap, next) = after.split_at(text::prefix(after, WIDEST_BREAK).find(|c: char| !c.is_whitespace())?);
    let next = next.strip_prefix('-').unwrap_or(next);
    // A column or a page may end in a word, but so may a paragraph in a dash.
    let goes_on = match gap.replace("\r\n", "\n").matches(is_line_break).count() {
        0 => false,
        1 => next.starts_with(char::is_alphanumeric),
        _ => next.starts_with(char::is_lowercase),
    };
    goes_on.then_some(text.len() - next.len())
}

impl Tokens<'_> {
    /// The length of "d'" in "d'água". A name such as "d'Ávila" stays whole.
    #[inline]
    pub(super) fn elision(&self, rest: &str, letters: usize) -> Option<usize> {
        let after = rest[letters..].strip_prefix(['\'', '’']).filter(|after| after.starts_with(char::is_lowercase))?;
        self.pack.lexicon.conventions.elided(&rest[..letters]).map(|_| rest.len() - after.len())
    }

    /// Whether `word` is a court's honorific, as in "o e. Tribunal". `after` is the text past its full stop.
    pub(super) fn is_honorific(&self, before: &str, word: &str, after: &str) -> bool {
        let article = || before.trim_end().rsplit(|c| !is_word_char(c)).next().filter(|article| !article.is_empty());
        self.pack.lexicon.conventions.honorifics.iter().any(|listed| listed == word)
            && after.strip_prefix(char::is_whitespace).is_some_and(|next| next.starts_with(char::is_alphabetic))
            && article().is_some_and(|word| matches!(Lookup::new(self.pack).likeliest_upos(word), "DET" | "ADP"))
    }

    /// Whether a word that is a title when it has a full stop is here the unit of the number before it: "30 mm.".
    pub(super) fn is_unit(&self, before: &str, word: &str) -> bool {
        before.trim_end().ends_with(|c: char| c.is_ascii_digit())
            && !text::has_capital(word)
            && Lookup::new(self.pack).is_known(word)
    }

    /// Where the word that ends at `end` ends with its other endings, as in "aluno(a)s" and "tod@s".
    pub(super) fn alternatives(&self, rest: &str, end: usize) -> usize {
        let longer = |&end: &usize| {
            self.pack.lexicon.conventions.alternatives.iter().find_map(|(ending, _)| {
                let start = end.checked_sub(ending.find(|c: char| !c.is_alphabetic())?)?;
                let (found, after) = rest.get(start..)?.split_at_checked(ending.len())?;
                (text::lower(found) == **ending && !after.starts_with(is_word_char)).then_some(start + ending.len())
            })
        };
        if rest[..end].contains(char::is_numeric) {
            return end;
        }
        std::iter::successors(Some(end), longer).take(1 + MAX_ALTERNATIVES).last().unwrap_or(end)
    }

    /// Where the word that ends at `end` ends with a degree sign, if that was typed for the ordinal sign.
    pub(super) fn ordinal(&self, rest: &str, end: usize) -> Option<usize> {
        let (word, after) = rest.split_at(end);
        let (has_stop, after) = (after.starts_with('.'), after.trim_start_matches('.').strip_prefix('°')?);
        let is_listed = |form: &str| self.pack.lexicon.written.tags(form).next().is_some();
        let is_ordinal = if word.bytes().all(|byte| byte.is_ascii_digit()) {
            let next = text::prefix(after, 40).trim_start().split(|c| !is_word_char(c)).next().unwrap_or("");
            let is_measure = after.starts_with(is_word_char) || matches!(next, "C" | "F" | "N" | "S");
            // Angles and temperatures mostly have two digits, and seldom a noun after them.
            let lookup = Lookup::new(self.pack);
            let has_noun = || next.len() > 2 && matches!(lookup.likeliest_upos(next), "NOUN" | "ADJ" | "PROPN");
            is_listed("9º") && !is_measure && word != "0" && (has_stop || word.len() == 1 || has_noun())
        } else {
            !has_stop && is_listed(&format!("{}º", text::fold(word)))
        };
        is_ordinal.then_some(rest.len() - after.len())
    }
}
