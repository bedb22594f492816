//! Takes contractions and verbs with clitics apart, and restores the verb.

use super::Lookup;
use super::entry::{Case, Reading, Role, Setting, Split};
use crate::base::text;
use crate::pack::grammar::condition::Marks;

/// A verb, two clitics and the ending of a mesoclisis.
const MAX_PIECES: usize = 4;

impl Lookup<'_> {
    /// The split of a contraction, with the contraction's true spelling. `loose` lets it lack its accent.
    pub(super) fn contraction(
        &self,
        form: &str,
        lower: &str,
        loose: bool,
        setting: Setting,
    ) -> Option<(Split, String)> {
        let (token, found) = self.lexicon.joins.contraction(lower, loose)?;
        let [first, second] = &found.words;
        let words = match form {
            _ if text::is_upper(form) && (setting.case == Case::Upper || form.chars().count() > 1) => {
                [first.to_uppercase(), second.to_uppercase()]
            }
            _ if text::is_capitalised(form) => [text::capitalise(first), second.clone()],
            _ => found.words.clone(),
        };
        Some((Split { words: words.map(|word| (word, Role::Contracted)).into(), rare: found.rare }, token.to_owned()))
    }

    /// The split of a verb with its clitics.
    pub(super) fn cliticised(&self, form: &str, bare: bool) -> Option<Split> {
        let pieces: Vec<_> = form.rsplitn(MAX_PIECES, '-').collect();
        // The verb may have a hyphen of its own.
        (1..pieces.len()).rev().find_map(|count| {
            let tail: Vec<_> = pieces[..count].iter().rev().copied().collect();
            let host = &form[..form.len() - tail.iter().map(|piece| piece.len() + 1).sum::<usize>()];
            let (ending, before) = tail.split_last()?;
            self.mesoclisis(host, before, ending, bare).or_else(|| self.enclisis(host, &tail, bare))
        })
    }

    fn enclisis(&self, host: &str, pieces: &[&str], bare: bool) -> Option<Split> {
        let (group, clitics) = self.clitics(pieces)?;
        let lower = text::lower(host);
        let is_verb = !self.host(&lower, group, bare).is_empty();
        is_verb.then(|| Split {
            words: [(host.to_owned(), Role::Host(group))].into_iter().chain(clitics).collect(),
            rare: false,
        })
    }

    fn mesoclisis(&self, stem: &str, pieces: &[&str], ending: &str, bare: bool) -> Option<Split> {
        let lower_ending = text::lower(ending);
        self.lexicon
            .joins
            .mesoclisis
            .iter()
            .find(|known| **known == lower_ending || text::fold(known) == lower_ending)?;
        let (group, clitics) = self.clitics(pieces)?;
        let is_future = |reading: &Reading| self.is_mesoclitic(reading);
        let wholes: Vec<_> =
            self.restorations(&text::lower(stem), group, true).map(|stem| stem + &lower_ending).collect();
        let known = wholes.iter().find_map(|whole| {
            let futures: Vec<_> = self.known(&text::fold(whole)).into_iter().filter(is_future).collect();
            // The stem may have an accent that the whole verb lacks: "pôr-se-á" is "porá".
            let as_written = !text::has_accent(whole) || futures.iter().any(|future| future.spelling == *whole);
            futures.first().map(|future| if as_written { whole.clone() } else { future.spelling.clone() })
        });
        let whole =
            &known.or_else(|| wholes.into_iter().find(|whole| self.guess(whole, bare).iter().any(is_future)))?;
        let verb = match stem {
            _ if text::is_upper(stem) => whole.to_uppercase(),
            _ if text::is_capitalised(stem) => text::capitalise(whole),
            _ => whole.clone(),
        };
        Some(Split { words: [(verb, Role::Word)].into_iter().chain(clitics).collect(), rare: false })
    }

    /// Whether a verb takes its clitics before its ending.
    pub fn is_mesoclitic(&self, reading: &Reading) -> bool {
        self.lexicon.joins.mesoclitic.is_in(&self.tagset.tag(reading.tag).feats)
    }

    /// The group of the first clitic, and the pronouns that `pieces` stand for, if all are clitics.
    fn clitics(&self, pieces: &[&str]) -> Option<(u8, Vec<(String, Role)>)> {
        let joins = &self.lexicon.joins;
        let mut words: Vec<String> = Vec::new();
        for (at, &piece) in pieces.iter().enumerate() {
            let lower = text::lower(piece);
            match (joins.pairs.get(&*lower), joins.before.get(&*lower)) {
                (Some(pair), _) => words.extend(pair.iter().cloned()),
                (_, Some(full)) if at + 1 < pieces.len() => words.push(full.clone()),
                _ => words.push(piece.to_owned()),
            }
        }
        let groups: Option<Vec<u8>> = words.iter().map(|word| joins.group(&text::lower(word))).collect();
        Some((*groups?.first()?, words.into_iter().map(|word| (word, Role::Enclitic)).collect()))
    }

    /// What the lower-case `host` may be on its own, when it stands before a clitic of `group`.
    fn restorations<'a>(&'a self, host: &'a str, group: u8, bare: bool) -> impl Iterator<Item = String> + 'a {
        self.lexicon.joins.groups[usize::from(group)].restorations.iter().filter_map(move |(short, full)| {
            let stem = host.strip_suffix(short).or_else(|| host.strip_suffix(&text::fold(short)).filter(|_| bare))?;
            Some([stem, full].concat())
        })
    }

    /// The verb readings of the lower-case `host` before a clitic of `group`.
    pub(super) fn host(&self, host: &str, group: u8, bare: bool) -> Vec<Reading> {
        let attempt = |bare: bool, read: &dyn Fn(&str) -> Vec<Reading>| -> Vec<Reading> {
            let all = self.restorations(host, group, bare).flat_map(|verb| read(&verb));
            all.filter(|reading| matches!(self.tagset.upos_of(reading.tag), "VERB" | "AUX")).collect()
        };
        let exact = |verb: &str| self.listed(&text::fold(verb)).filter(|reading| reading.spelling == verb).collect();
        let mut readings = attempt(false, &exact);
        if bare || readings.is_empty() {
            let loose = attempt(true, &|verb| self.listed(&text::fold(verb)).collect());
            readings.extend(loose.into_iter().map(|reading| Reading { marks: Marks::RESTORED, ..reading }));
        }
        if readings.is_empty() {
            readings = attempt(bare, &|verb| self.supplied(verb, bare));
        }
        if readings.is_empty() {
            readings = attempt(true, &|verb| {
                let listed = self.lexicon.typing.meanings(verb).map(text::fold).next();
                let key = listed.or_else(|| self.rewritten(verb)).unwrap_or_default();
                self.listed(&key).map(|reading| Reading { marks: Marks::RESPELT, ..reading }).collect()
            });
        }
        if readings.is_empty() && host.len() >= self.lexicon.joins.shortest_guessed_host {
            readings = attempt(bare, &|verb| self.guess(verb, bare));
        }
        readings.retain(|reading| !self.lexicon.joins.never_host.is_in(&self.tagset.tag(reading.tag).feats));
        readings
    }

    /// The roles of the words that a treebank gives for a multiword token.
    pub fn roles<'a>(&self, token: &str, words: impl ExactSizeIterator<Item = &'a str> + Clone) -> Vec<Role> {
        let first_clitic = words.clone().nth(1).and_then(|word| self.lexicon.joins.group(&text::lower(word)));
        let role = |(at, word): (usize, &str)| match first_clitic {
            _ if !token.contains('-') => Role::Contracted,
            Some(_) if at > 0 => Role::Enclitic,
            Some(group) if token.strip_prefix(word).is_some_and(|rest| rest.starts_with('-')) => Role::Host(group),
            _ => Role::Word,
        };
        words.enumerate().map(role).collect()
    }
}
