//! Finds where sentences end.

use super::tokens::{Gap, Kind, Token};
use crate::base::chars::is_dash;
use crate::base::text;
use crate::pipeline::lookup::Lookup;

/// How many tokens past a sentence's end may be needed to see that it ends.
pub const LOOKAHEAD: usize = 4;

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
        tokens[at - 1].kind != Kind::Word && self.ends_after_sign(tokens, at)
    }

    fn ends_after_sign(&self, tokens: &[Token], at: usize) -> bool {
        let (before, after) = tokens.split_at(at);
        if after[0].kind == Kind::Terminal || self.closes(&after[0]) {
            return false;
        }
        let Some(mark) =
            before.iter().rev().take(LOOKAHEAD).position(|token| !self.closes(token)).map(|back| at - 1 - back)
        else {
            return false;
        };
        // The next word, past any quote, bracket or dash.
        let opens = |token: &&Token| {
            token.kind == Kind::Sign && (is_dash(self.form(token)) || self.form(token).starts_with(OPENERS))
        };
        let next = after.iter().take(LOOKAHEAD).find(|token| !opens(token)).map_or("", |token| self.form(token));
        let (capital, lower) = (text::is_capitalised(next), next.starts_with(char::is_lowercase));
        let spaced = after[0].gap != Gap::None;
        match (before[mark].kind, self.form(&before[mark])) {
            _ if next.starts_with([',', ';', ':']) => false,
            // A list's number, or an ellipsis that opens the sentence.
            (Kind::Terminal, _) if mark == 0 || (mark == 1 && self.is_list_number(&before[0])) => false,
            (Kind::Terminal, ".") if lower => {
                spaced && !opens(&&after[0]) && self.lookup.is_known(self.form(&before[mark - 1]))
            }
            (Kind::Terminal, ".") => spaced || capital,
            (Kind::Terminal, _) => {
                (capital || (spaced && next.starts_with(char::is_numeric))) && !self.is_inside_brackets(before, mark)
            }
            (Kind::Closing, _) => capital && spaced,
            (Kind::Abbreviation, _) => capital && spaced && self.lookup.opens_sentence(next),
            (Kind::Initial, _) => {
                capital && spaced && mark > 0 && !is_dash(self.form(&after[0])) && self.lookup.opens_sentence(next)
            }
            _ => false,
        }
    }

    /// Whether a token closes a quotation or a bracket.
    fn closes(&self, token: &Token) -> bool {
        let form = self.form(token);
        token.kind == Kind::Sign
            && (form.starts_with([')', ']', '»', '”', '’']) || (token.gap == Gap::None && matches!(form, "\"" | "'")))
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

const OPENERS: [char; 7] = ['(', '[', '«', '“', '‘', '"', '\''];

impl Lookup<'_> {
    fn is_known(&self, form: &str) -> bool {
        let is_long = form.len() > 4 && !form.starts_with(char::is_numeric);
        is_long
            || !form.contains(char::is_alphabetic)
            || self.lexicon.written.readings(&text::fold(form)).next().is_some()
    }

    /// Whether a capitalised word is likelier to be an ordinary word that opens a sentence than a name.
    fn opens_sentence(&self, form: &str) -> bool {
        let setting = crate::pipeline::lookup::entry::Setting { initial: true, ..Default::default() };
        let entry = self.entry(&text::normalize(form), setting);
        let likeliest = &entry.readings[0];
        !form.ends_with('.') && self.tagset.upos(likeliest.category) != "PROPN"
    }
}
