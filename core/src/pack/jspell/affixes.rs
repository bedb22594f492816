//! Affix rules, and how each makes a form from a root.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use crate::base::text;
use crate::pack::table::Table;

/// What a rule may be combined with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Combines {
    Alone,
    /// Jspell's `*`: a prefix with a suffix.
    Across,
    /// Jspell's `+`: that, and as a suffix after another.
    Second,
}

/// The letters that one place of a condition allows.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Letters {
    pub listed: String,
    pub negated: bool,
}

impl Letters {
    /// Reads a run of letters, `.`, `[a-c]` and `[^abc]`, in which a backslash quotes and spaces mean nothing.
    pub fn parse(pattern: &str) -> Result<Vec<Self>, String> {
        let mut places = Vec::new();
        let mut chars = pattern.chars().filter(|c| !c.is_whitespace()).peekable();
        let unfinished = || format!("{:?} ends inside a bracket or after a backslash", pattern.trim());
        while let Some(c) = chars.next() {
            let mut place = Self { listed: String::new(), negated: c == '.' };
            match c {
                '.' => {}
                '\\' => place.listed.push(chars.next().ok_or_else(unfinished)?),
                ']' => return Err(format!("{:?} closes a bracket that is not open", pattern.trim())),
                '[' => {
                    place.negated = chars.next_if_eq(&'^').is_some();
                    loop {
                        match (chars.next().ok_or_else(unfinished)?, place.listed.chars().last()) {
                            (']', _) => break,
                            ('\\', _) => place.listed.push(chars.next().ok_or_else(unfinished)?),
                            ('-', Some(first)) if chars.peek().is_some_and(|last| last.is_alphanumeric()) => {
                                place.listed.extend((first..=chars.next().unwrap_or(first)).skip(1));
                            }
                            (c, _) => place.listed.push(c),
                        }
                    }
                }
                c => place.listed.push(c),
            }
            places.push(place);
        }
        Ok(places)
    }
}

/// One line of a flag. Its texts are in lower case.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rule {
    pub flag: char,
    pub combines: Combines,
    pub condition: Vec<Letters>,
    pub strip: String,
    pub add: String,
    pub class: String,
    /// Whether the forms that it makes are never offered as corrections.
    pub is_unsuggested: bool,
}

impl Rule {
    pub fn prefix(&self, base: &str) -> Option<String> {
        let rest = base.strip_prefix(&self.strip).filter(|_| holds(self.condition.iter(), base.chars()))?;
        Some([&self.add, rest].concat())
    }

    pub fn suffix(&self, base: &str) -> Option<String> {
        let fits = holds(self.condition.iter().rev(), base.chars().rev());
        Some([base.strip_suffix(&self.strip).filter(|_| fits)?, &self.add].concat())
    }
}

fn holds<'a>(mut places: impl Iterator<Item = &'a Letters>, mut letters: impl Iterator<Item = char>) -> bool {
    places.all(|place| letters.next().is_some_and(|c| place.listed.contains(c) != place.negated))
}

/// The prefix rules, or the suffix rules.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Side {
    pub rules: Vec<Rule>,
    /// By what they add, folded: what they strip, folded, with their indices.
    index: Table,
    longest: usize,
}

impl Side {
    pub fn new(rules: Vec<Rule>) -> Self {
        let mut index: HashMap<String, Vec<(String, usize)>> = HashMap::new();
        for (at, rule) in rules.iter().enumerate() {
            index.entry(text::fold(&rule.add)).or_default().push((text::fold(&rule.strip), at));
        }
        Self { longest: index.keys().map(String::len).max().unwrap_or(0), index: Table::encode(index), rules }
    }

    /// Each rule that may have made the folded word `key`, with the folded word that it would have started from.
    pub fn undo(&self, key: &str, is_prefix: bool) -> Vec<(&Rule, String)> {
        let mut undone = Vec::new();
        for length in 0..key.len().min(self.longest + 1) {
            let Some((head, tail)) = key.split_at_checked(if is_prefix { length } else { key.len() - length }) else {
                continue;
            };
            for (strip, at) in self.index.decode::<(&str, usize)>(if is_prefix { head } else { tail }) {
                let base = if is_prefix { [strip, tail] } else { [head, strip] };
                undone.extend(self.rules.get(at).map(|rule| (rule, base.concat())));
            }
        }
        undone
    }
}

/// The characters of words, besides letters.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Characters {
    /// Those that count as letters.
    pub letters: String,
    /// Those that are part of a word only between letters.
    pub joiners: String,
}

impl Default for Characters {
    fn default() -> Self {
        Self { letters: String::new(), joiners: "-'".into() }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Affixes {
    pub prefixes: Side,
    pub suffixes: Side,
    pub characters: Characters,
    pub marks: Marks,
    /// Hunspell's `BREAK`: where an unknown word may be cut into known ones. `^` and `$` tie a pattern to an end.
    pub breaks: Vec<String>,
}

/// Hunspell's flags that say something of a word, and name no rule.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Marks {
    pub forbidden: Option<char>,
    pub unsuggested: Option<char>,
    /// The root is no word on its own.
    pub needs_affix: Option<char>,
}
