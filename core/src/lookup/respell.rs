//! Finds the standard word behind a typed one that the lexicon lacks: stretched, misspelt, or in an older spelling.

use super::Lookup;
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::typing::Rewrite;
use crate::pack::table::hash;

/// A shorter word is too like too many others to be rewritten, and needs a `means` line. The same, for a slip.
const SHORTEST_REWRITTEN: usize = 4;
const SHORTEST_SLIP: usize = 5;
/// The most rewrites in one word, of which at most one is a slip.
const MAX_REWRITES: usize = 3;
/// The most places at which rewrites are tried.
const MAX_SITES: usize = 24;
/// How often the training text must have had the lemma that a slip leads to.
const COMMON_LEMMA: u32 = 8;
/// The most runs of a repeated letter that are tried both as one letter and as two.
const MAX_RUNS: usize = 3;

type Site<'a> = (usize, &'a Rewrite);

impl Lookup<'_> {
    /// What the lower-case `word` is when its stretched letters are short again: "muito" for "muitoooo".
    pub(super) fn unstretched(&self, word: &str) -> Option<String> {
        let typing = &self.lexicon.typing;
        if !word.as_bytes().windows(2).any(|pair| pair[0] == pair[1]) && word.is_ascii() {
            return None;
        }
        // A run may begin or end with the accented letter: "éeee", "sóoo", "saaaí".
        let letters: Vec<(char, char)> = word.chars().zip(text::unaccent(word).chars()).collect();
        let runs: Vec<_> = letters.chunk_by(|a, b| a.1 == b.1).collect();
        let is_stretched = |at: usize| {
            let least = if at + 1 == runs.len() && !letters.iter().all(|c| c.1 == runs[at][0].1) { 2 } else { 3 };
            runs[at].len() >= least && typing.stretched.contains(runs[at][0].1)
        };
        let stretched: Vec<_> = (0..runs.len()).filter(|&at| is_stretched(at)).collect();
        if stretched.is_empty() {
            return None;
        }
        // Each bit of `doubled` says that a run keeps two letters.
        let shortened = |doubled: usize| {
            let mut short = String::new();
            for (at, run) in runs.iter().enumerate() {
                let accented = run.iter().find(|letter| letter.0 != letter.1).unwrap_or(&run[0]);
                match stretched.iter().position(|&found| found == at) {
                    Some(bit) if bit < MAX_RUNS && doubled >> bit & 1 == 1 => short.extend([run[0].0, run[1].0]),
                    Some(_) => short.push(accented.0),
                    None => short.extend(run.iter().map(|letter| letter.0)),
                }
            }
            short
        };
        let known = (0..1 << stretched.len().min(MAX_RUNS)).map(shortened).filter_map(|short| {
            let rank = typing.meanings(&short).next().map_or_else(|| self.rank(&text::fold(&short)), |_| Some(0));
            Some((rank?, short))
        });
        let is_long = stretched.iter().any(|&at| runs[at].len() > 2) && runs.len() >= SHORTEST_REWRITTEN;
        known.rev().max_by_key(|found| found.0).map(|found| found.1).or_else(|| is_long.then(|| shortened(0)))
    }

    /// The folded word that the fewest rewrites make of the lower-case `word`: "farmacia" for "pharmacia".
    pub(super) fn rewritten(&self, word: &str) -> Option<String> {
        let key = text::fold(word);
        if key.len() < SHORTEST_REWRITTEN {
            return None;
        }
        let sites = self.lexicon.typing.sites(&key).filter(|site| !site.1.is_slip || key.len() >= SHORTEST_SLIP);
        let sites: Vec<_> = sites.take(MAX_SITES).collect();
        (1..=MAX_REWRITES.min(sites.len())).find_map(|count| {
            let mut best = None;
            self.try_sites(&key, &sites, count, (&mut String::new(), 0, false), &mut best);
            best.map(|found| found.1)
        })
    }

    /// Tries each way to apply `count` more of `sites`. `made` is what the bytes of `key` before `end` have become.
    fn try_sites(
        &self,
        key: &str,
        sites: &[Site],
        count: usize,
        (made, end, has_slip): (&mut String, usize, bool),
        best: &mut Option<((bool, u32), String)>,
    ) {
        let length = made.len();
        if count == 0 {
            made.push_str(&key[end..]);
            let rank = self.rank(made).filter(|&uses| !has_slip || uses >= COMMON_LEMMA).map(|uses| (!has_slip, uses));
            if let Some(rank) = rank.filter(|rank| best.as_ref().is_none_or(|best| *rank > best.0)) {
                *best = Some((rank, made.clone()));
            }
            return made.truncate(length);
        }
        for (index, &(at, rewrite)) in sites.iter().enumerate() {
            if at >= end && !(has_slip && rewrite.is_slip) {
                made.extend([&key[end..at], &rewrite.to]);
                let next = (&mut *made, at + rewrite.from.len(), has_slip || rewrite.is_slip);
                self.try_sites(key, &sites[index + 1..], count - 1, next, best);
                made.truncate(length);
            }
        }
    }

    /// If a common word or a contraction folds to `key`: how often the training text had its commonest lemma.
    fn rank(&self, key: &str) -> Option<u32> {
        let counts = &self.lexicon.counts;
        if self.lexicon.joins.contraction(key, true).is_some() {
            return Some(counts.form(key).map(|row| row.1).fold(0, u32::saturating_add));
        }
        // Most candidates are no word, which is quicker to see than their readings are to make.
        let is_listed = |hash| self.lexicon.written.has(hash) || self.lexicon.learned.has(hash);
        if !is_listed(hash(key)) && self.lexicon.affixes.steps_for(key).all(|(_, derivation, _)| derivation.conversion)
        {
            return None;
        }
        let uses = |lemma: &str| counts.lemma(lemma).map(|row| row.1).fold(0, u32::saturating_add);
        let words = self.known(key).into_iter().filter(|reading| !self.is_name(reading));
        let words = words.filter(|reading| !reading.has(Marks::GUESSED));
        // A derived word is as common as the word that it comes from.
        words.map(|word| uses(word.derivation.as_ref().map_or(&word.lemma, |(_, bases)| &bases[0]))).max()
    }
}
