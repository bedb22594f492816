//! From a token as it was typeset or typed to the form that the lexicon would list.

use std::borrow::Cow;

use super::entry::Role;
use super::spelling::is_sure;
use super::{LONGEST_WORD, Lookup};
use crate::base::chars::{HYPHENS, is_line_break};
use crate::base::text;

impl Lookup<'_> {
    /// The form under which `token` is looked up. A form that it gives, it gives back unchanged.
    #[inline]
    pub fn normalize<'t>(&self, token: &'t str) -> Cow<'t, str> {
        // ASCII letters and digits, and the letters of Latin-1.
        if token.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == 0xc3 || (0x80..0xc0).contains(&byte)) {
            return token.into();
        }
        let form = match self.unbroken(token) {
            Cow::Borrowed(token) => text::normalize(token),
            Cow::Owned(token) => text::normalize(&token).into_owned().into(),
        };
        self.conventional(&form).map_or(form, Cow::Owned)
    }

    fn conventional(&self, form: &str) -> Option<String> {
        if form.len() > LONGEST_WORD || !form.starts_with(char::is_alphanumeric) {
            return None;
        }
        if form.trim_end_matches('.').ends_with('°') {
            return Some(form.replace('°', "º"));
        }
        match form.strip_suffix('\'').and_then(|letters| self.lexicon.conventions.elided(letters)) {
            Some(word) if text::is_capitalised(form) => Some(text::capitalise(word)),
            Some(word) => Some(word.to_owned()),
            None => self.first_alternative(form),
        }
    }

    /// "alunos" for "aluno(a)s", and "Sr." for "Sr(a).".
    fn first_alternative(&self, form: &str) -> Option<String> {
        let is_word = |word: &str| word.trim_end_matches('.').chars().all(|c| c.is_alphabetic() || c == '-');
        if is_word(form) {
            return None;
        }
        let mut word = form.trim_end_matches('.').to_owned();
        while !is_word(&word) {
            word = self.lexicon.conventions.alternatives.iter().find_map(|(from, to)| {
                let (stem, ending) = word.split_at_checked(word.len().checked_sub(from.len())?)?;
                let to = if text::is_upper(ending) { to.to_uppercase() } else { to.clone() };
                (text::lower(ending) == **from).then(|| [stem, &to].concat())
            })?;
        }
        word.extend((form.ends_with('.') && !word.ends_with('.')).then_some('.'));
        Some(word).filter(|word| !word.is_empty())
    }

    /// A word that is broken over lines, whole again. It keeps the hyphens that are its own.
    pub fn unbroken<'t>(&self, token: &'t str) -> Cow<'t, str> {
        if !token.contains(is_line_break) {
            return token.into();
        }
        let lines: Vec<_> = token.split(is_line_break).map(str::trim).filter(|line| !line.is_empty()).collect();
        let Some((_, broken)) = lines.split_last() else { return token.into() };
        if !broken.iter().all(|line| line.ends_with(HYPHENS) && line.contains(char::is_alphabetic)) {
            return token.into();
        }
        let mut word = String::new();
        for (at, line) in lines.iter().enumerate() {
            word += line.trim_matches(HYPHENS);
            let Some(next) = lines.get(at + 1) else { break };
            let rest = || lines[at + 1..].iter().map(|line| line.trim_end_matches(HYPHENS)).collect::<String>();
            // Typesetters repeat a word's own hyphen on the next line.
            let is_own = next.starts_with('-')
                || (!line.ends_with('\u{ad}')
                    && token.len() <= 4 * LONGEST_WORD
                    && self.keeps_hyphen(&text::normalize(&word), &text::normalize(&rest())));
            word.extend(is_own.then_some('-'));
        }
        word.into()
    }

    fn keeps_hyphen(&self, left: &str, right: &str) -> bool {
        if right.starts_with(char::is_numeric) || (text::is_capitalised(right) && !text::is_upper(right)) {
            return true;
        }
        let is_acronym = left.len() > 1 && text::is_upper(left) && !text::is_capitalised(right);
        let (left, right) = (&*text::lower(left), &*text::lower(right));
        let (joined, hyphenated) = ([left, right].concat(), [left, "-", right].concat());
        // The parts that meet at the break.
        let (before, after) = (left.rsplit('-').next().unwrap_or(left), right.split('-').next().unwrap_or(right));
        if self.is_word_or_cliticised(&joined) {
            return false;
        } else if self.is_word_or_cliticised(&hyphenated) {
            return true;
        } else if self.is_listed(&[before, after].concat()) {
            return false;
        }
        let conventions = &self.lexicon.conventions;
        if self.lexicon.affixes.prefixes.contains(&text::fold(before)) {
            let fits = |(end, start): &(String, String)| before.ends_with(end) && after.starts_with(start);
            return conventions.hyphens.iter().any(fits) && self.is_listed(after);
        }
        // Two short words are more likely two syllables.
        let is_compound = before.len() + after.len() > 6 || joined.contains('-');
        is_acronym || (is_compound && self.is_listed(before) && self.is_listed(after))
    }

    /// Whether the lexicon or a dictionary has the lower-case `word`, spelled just so.
    fn is_listed(&self, word: &str) -> bool {
        self.spellings(&text::fold(word)).iter().any(|(spelling, _)| spelling == word)
            || !self.supplied(word, false).is_empty()
            || !self.respelled(word, false).is_empty()
    }

    fn is_word_or_cliticised(&self, word: &str) -> bool {
        self.is_listed(word)
            || self.cliticised(word, false).is_some_and(|split| match &split.words[0] {
                (verb, Role::Host(group)) => self.host(verb, *group, false).iter().any(is_sure),
                (verb, _) => self.is_listed(verb),
            })
    }
}
