//! Finds where sentences end.

use super::marks;
use super::tokens::{Gap, Kind, Token};
use crate::base::chars::{address_length, is_dash, is_emoji};
use crate::base::text;
use crate::lookup::Lookup;

/// How many tokens past a sentence's end may be needed to see that it ends.
pub const LOOKAHEAD: usize = 4;
/// The most tokens that may trail the mark that ends a sentence.
const MAX_CLOSERS: usize = 40;

pub struct Boundaries<'a> {
    pub text: &'a str,
    pub lookup: Lookup<'a>,
}

impl Boundaries<'_> {
    fn form(&self, token: &Token) -> &str {
        &self.text[token.start..token.end]
    }

    /// Whether the sentence that begins with `tokens[0]` ends before `tokens[at]`.
    #[inline]
    pub fn ends_before(&self, tokens: &[Token], at: usize) -> bool {
        (tokens[at - 1].kind != Kind::Word && self.ends_after_sign(tokens, at))
            || (tokens[at].gap == Gap::Page && self.ends_with_page(&tokens[at - 1], &tokens[at]))
    }

    /// The single letter whose full stop is that of the sentence, as in "vitamina C.".
    #[inline]
    pub fn final_letter(&self, sentence: &[Token]) -> Option<usize> {
        let at = sentence.iter().rposition(|token| !self.closes(token))?;
        let is_letter = matches!(sentence[at].kind, Kind::Initial | Kind::Abbreviation)
            && self.form(&sentence[at]).chars().count() == 2;
        (is_letter && at > 0 && sentence[at - 1].kind != Kind::Initial).then_some(at)
    }

    /// A page may end in a title or a caption, but more often it ends in the middle of a sentence.
    fn ends_with_page(&self, last: &Token, next: &Token) -> bool {
        let (word, next) = (self.form(last), self.form(next));
        last.kind == Kind::Word
            && text::is_capitalised(next)
            && !self.lookup.leans(word)
            && self.lookup.opens_sentence(next)
    }

    fn ends_after_sign(&self, tokens: &[Token], at: usize) -> bool {
        let (before, after) = tokens.split_at(at);
        if self.form(&before[at - 1]) == "," || after[0].kind == Kind::Terminal || self.closes(&after[0]) {
            return false;
        }
        let Some(mark) =
            before.iter().rev().take(MAX_CLOSERS).position(|token| !self.closes(token)).map(|back| at - 1 - back)
        else {
            return false;
        };
        // The next word, past any quote, bracket, dash or emoji.
        let opens = |token: &&Token| {
            token.kind == Kind::Sign
                && (is_dash(self.form(token))
                    || self.is_emphasis(token)
                    || self.form(token).starts_with(|c| OPENERS.contains(&c) || is_emoji(c)))
        };
        let next = after.iter().take(LOOKAHEAD).find(|token| !opens(token)).map_or("", |token| self.form(token));
        let (capital, lower) = (text::is_capitalised(next), next.starts_with(char::is_lowercase));
        let spaced = after[0].gap != Gap::None;
        match (before[mark].kind, self.form(&before[mark])) {
            _ if next.starts_with([',', ';', ':']) => false,
            // A list's number, or an ellipsis that opens the sentence.
            (Kind::Terminal, _) if mark == 0 || (mark == 1 && self.is_list_number(&before[0])) => false,
            (Kind::Terminal, ".") if lower => spaced && !opens(&&after[0]) && !self.is_abbreviation(before, mark, next),
            // An abbreviation that the pack lacks.
            (Kind::Terminal, ".") if next.starts_with(char::is_numeric) && after[0].gap == Gap::Space => {
                let word = self.form(&before[mark - 1]);
                mark + 1 < at || text::is_upper(word) || self.lookup.is_known(word)
            }
            (Kind::Terminal, ".") => spaced || capital,
            (Kind::Terminal, "?" | "!") if lower => {
                spaced && !opens(&&after[0]) && self.ends_casually(before, mark, next)
            }
            (Kind::Terminal, _) => {
                (capital || (spaced && next.starts_with(char::is_numeric))) && !self.is_inside_brackets(before, mark)
            }
            (Kind::Closing, _) => capital && spaced,
            (Kind::Abbreviation, _) => capital && spaced && self.lookup.opens_sentence(next),
            (Kind::Label, _) => capital && spaced && self.lookup.is_function_word(next),
            (Kind::Initial, _) if capital && spaced && mark > 0 && !is_dash(self.form(&after[0])) => {
                match self.form(&before[mark - 1]) {
                    word if lists(&self.lookup.lexicon.conventions.lettered, word) => true,
                    word if self.lookup.leans(word) => self.lookup.is_function_word(next),
                    _ => self.lookup.opens_sentence(next),
                }
            }
            _ => false,
        }
    }

    /// Whether the word before the full stop at `mark` is an abbreviation that the pack lacks. The `next` word has no
    /// capital, which says little if the sentence began with none.
    fn is_abbreviation(&self, before: &[Token], mark: usize, next: &str) -> bool {
        let word = self.form(&before[mark - 1]);
        let goes_on = || text::is_capitalised(self.form(&before[0])) || self.lookup.likeliest_upos(next) == "ADP";
        !self.lookup.is_known(word) || (self.lookup.looks_abbreviated(word) && goes_on())
    }

    /// Whether a token is a mark of emphasis, such as the asterisk in "*muito*".
    fn is_emphasis(&self, token: &Token) -> bool {
        self.form(token).starts_with(|c| self.lookup.lexicon.typing.emphasis_marks.contains(c))
    }

    /// Whether the question or exclamation mark at `mark` ends the sentence, though the `next` word has no capital.
    fn ends_casually(&self, before: &[Token], mark: usize, next: &str) -> bool {
        let conventions = &self.lookup.lexicon.conventions;
        let count = |signs: &[&str]| before.iter().filter(|token| signs.contains(&self.form(token))).count();
        let is_quoted = before[mark..].iter().any(|token| marks::closes(self.text, token))
            || count(&["(", "[", "«", "“"]) > count(&[")", "]", "»", "”"])
            || count(&["\""]) % 2 == 1;
        let word = self.form(&before[mark - 1]);
        // As in "o Mais! publicou".
        let is_name = mark > 1 && text::is_capitalised(word) && self.lookup.leans(self.form(&before[mark - 2]));
        let goes_on = self.form(&before[mark]) == "!" && (is_name || lists(&conventions.exclamations, word));
        !is_quoted && !goes_on && !lists(&conventions.reporting, next) && address_length(next).is_none()
    }

    /// Whether a token belongs with the sentence before it, even after its stop.
    #[inline]
    fn closes(&self, token: &Token) -> bool {
        match token.kind {
            Kind::Note => true,
            Kind::Sign => {
                marks::closes(self.text, token)
                    || (token.gap == Gap::None && self.is_emphasis(token))
                    || (token.gap < Gap::Line && self.form(token).starts_with(is_emoji))
            }
            _ => false,
        }
    }

    fn is_list_number(&self, token: &Token) -> bool {
        let form = self.form(token);
        form.len() <= 2 && form.bytes().all(|b| b.is_ascii_digit())
    }

    /// Whether the mark is all that a bracket holds, as in "(...)" and "(!)".
    fn is_inside_brackets(&self, tokens: &[Token], mark: usize) -> bool {
        matches!(self.form(&tokens[mark - 1]), "(" | "[")
    }
}

fn lists(words: &[String], word: &str) -> bool {
    let word = text::lower(word);
    words.iter().any(|listed| *listed == word)
}

const OPENERS: [char; 7] = ['(', '[', '«', '“', '‘', '"', '\''];
