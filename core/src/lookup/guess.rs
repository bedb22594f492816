//! Readings for a word that the lexicon lacks: from its parts, its other spelling, or its ending.

use super::Lookup;
use super::entry::Reading;
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::affixes::{Respelling, byte_set};
use crate::pack::lexicon::layer::LONGEST_ENDING;
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::feature;

/// An ending seen in this many words counts for as much as all the shorter ones.
const EVIDENCE: f32 = 6.0;
/// A guess that is less likely than this is not worth its ambiguity.
const MIN_LIKELY: f32 = 0.004;
/// A guess has a lemma other than its form only if this many known words make theirs in the same way.
const MIN_MODELS: f32 = 4.0;
const MAX_GUESSES: usize = 20;
/// The fewest bytes that must follow a prefix.
const SHORTEST_BASE: usize = 4;

impl Lookup<'_> {
    /// Reads the lower-case `word` like the known words that end as it does. If `bare`, it may lack its accents.
    pub(super) fn guess(&self, word: &str, bare: bool) -> Vec<Reading> {
        let key = text::fold(word);
        // Each with the most words that show it for one ending.
        let mut guesses: Vec<(Reading, f32)> = Vec::new();
        // The share of the say that the longer endings leave to the shorter ones.
        let (mut say, mut fitting) = (1.0, Vec::new());
        for length in (1..=LONGEST_ENDING.min(key.chars().count().saturating_sub(2))).rev() {
            if say < MIN_LIKELY / 100.0 {
                break;
            }
            let (ending, written) = (text::suffix(&key, length), text::suffix(word, length));
            let records =
                [&self.lexicon.written, &self.lexicon.learned].into_iter().flat_map(|layer| layer.ending(ending));
            fitting.clear();
            for (record, count) in records {
                let Some(kept) = ending.as_bytes().get(..ending.len().wrapping_sub(record.spelling.strip)) else {
                    continue;
                };
                if bare || written.bytes().eq(kept.iter().chain(record.spelling.add).copied()) {
                    fitting.push((record, count as f32));
                }
            }
            let total = EVIDENCE + fitting.iter().map(|found| found.1).sum::<f32>();
            let telling = fitting.iter().copied().filter(|found| found.1 / total >= MIN_LIKELY / 4.0);
            for (record, count, weight) in telling.map(|(record, count)| (record, count, say * count / total)) {
                // The shorter endings could not make a new guess likely enough.
                if weight + say * EVIDENCE / total < MIN_LIKELY && guesses.iter().all(|known| known.0.tag != record.tag)
                {
                    continue;
                }
                let Some([kept, add]) = record.spelling.pieces(ending) else { continue };
                let form = [&word[..word.len() - written.len()], kept, add].concat();
                let Some(lemma) = record.lemma.apply(&form) else { continue };
                match guesses.iter_mut().find(|(known, _)| known.tag == record.tag && known.lemma == lemma) {
                    Some(known) => (known.0.weight, known.1) = (known.0.weight + weight, known.1.max(count)),
                    None if self.lexicon.guessing.is_possible(self.tagset.upos_of(record.tag), &lemma) => {
                        let reading = Reading::new(WordForm { form, lemma, tag: record.tag }, Marks::GUESSED);
                        guesses.push((Reading { weight, ..reading }, count));
                    }
                    None => {}
                }
            }
            say *= EVIDENCE / total;
        }
        guesses.sort_by(|a, b| b.0.weight.total_cmp(&a.0.weight));
        // Only the likeliest lemma for each tag: the others come from shorter endings, which fit less well.
        let mut tags = Vec::new();
        guesses.retain(|(guess, _)| {
            let wanted = guess.weight >= MIN_LIKELY && tags.len() < MAX_GUESSES && !tags.contains(&guess.tag);
            tags.extend(wanted.then_some(guess.tag));
            wanted
        });
        let is_wordlike = word.chars().any(|letter| self.lexicon.guessing.is_vowel(letter))
            && word.chars().any(|letter| !word.starts_with(letter));
        // A weak guess may be right about the tag, but it is no ground for a new word.
        let settled = |(guess, models): (Reading, f32)| match is_wordlike && models >= MIN_MODELS {
            true => guess,
            false => Reading { lemma: word.to_owned(), spelling: word.to_owned(), ..guess },
        };
        guesses.into_iter().map(settled).collect()
    }

    /// Reads a word that is known in its other spelling, and keeps the writer's spelling in the lemma.
    pub(super) fn respelled(&self, word: &str, bare: bool) -> Vec<Reading> {
        let mut readings = Vec::new();
        let present = byte_set(word);
        for Respelling { old, new, .. } in
            self.lexicon.affixes.respellings.iter().filter(|own| own.bytes & !present == 0)
        {
            for (at, _) in word.match_indices(old.as_str()) {
                let (head, tail) = (&word[..at], &word[at + old.len()..]);
                for mut reading in self.open_class(&[head, new, tail].concat(), bare) {
                    if let Some(rest) =
                        reading.lemma.strip_prefix(head).and_then(|rest| rest.strip_prefix(new.as_str()))
                    {
                        reading.lemma = [head, old, rest].concat();
                    }
                    readings.push(Reading { spelling: word.to_owned(), ..reading });
                }
            }
        }
        readings
    }

    /// Reads a known word with a prefix on it.
    pub(super) fn prefixed(&self, word: &str, bare: bool) -> Vec<Reading> {
        let key = text::fold(word);
        let mut readings = Vec::new();
        for prefix in self.lexicon.affixes.prefixes.iter().filter(|prefix| key.starts_with(*prefix)) {
            let head = text::prefix(word, prefix.chars().count());
            // A doubled letter only keeps the base's sound: "antissocial".
            let doubled = matches!(word.as_bytes()[head.len()..], [a, b, ..] if a == b && a.is_ascii());
            let (head, base) = word.split_at(head.len() + usize::from(doubled));
            if base.len() >= SHORTEST_BASE {
                readings.extend(self.open_class(base, bare).into_iter().map(|reading| joined(head, reading)));
            }
        }
        readings
    }

    /// Reads a listed compound that has lost its hyphen, as pdftotext leaves one that a line ended in.
    pub(super) fn rehyphenated(&self, word: &str) -> Vec<Reading> {
        let mut key = text::fold(word);
        for at in SHORTEST_BASE..=key.len().saturating_sub(SHORTEST_BASE) {
            if key.is_char_boundary(at) {
                key.insert(at, '-');
                if self.lexicon.written.tags(&key).next().is_some() {
                    let common = self.listed(&key).filter(|reading| !self.is_name(reading));
                    return common.map(|reading| Reading { spelling: word.to_owned(), ..reading }).collect();
                }
                key.remove(at);
            }
        }
        Vec::new()
    }

    /// Reads a hyphenated compound: as its last word, and unless it begins with a prefix, as a noun like its first.
    pub(super) fn compound(&self, word: &str, bare: bool) -> Vec<Reading> {
        let (Some((first, rest)), Some((head, last))) = (word.split_once('-'), word.rsplit_once('-')) else {
            return Vec::new();
        };
        let is = |reading: &Reading, upos: &str| self.tagset.upos_of(reading.tag) == upos;
        let mut tails = self.open_class(last, bare);
        if tails.is_empty() {
            tails = self.guess(last, bare);
        }
        let mut readings = Vec::new();
        let has_prefix = self.lexicon.affixes.prefixes.contains(&text::fold(first));
        if !has_prefix {
            let plural = |reading: &Reading| feature(&self.tagset.tag(reading.tag).feats, "Number") == Some("Plur");
            for noun in self.open_class(first, bare).into_iter().filter(|reading| is(reading, "NOUN")) {
                let singular = tails.iter().find(|tail| last == rest && plural(&noun) && is(tail, "NOUN"));
                let lemma = format!("{}-{}", noun.lemma, singular.map_or(rest, |tail| &tail.lemma));
                readings.push(Reading { lemma, spelling: word.to_owned(), marks: noun.marks | Marks::DERIVED, ..noun });
            }
            tails.retain(|tail| is(tail, "ADJ") || (readings.is_empty() && is(tail, "NOUN")));
        }
        readings.extend(tails.into_iter().map(|tail| joined(&word[..=head.len()], tail)));
        readings
    }

    fn open_class(&self, word: &str, bare: bool) -> Vec<Reading> {
        let mut readings = self.known(&text::fold(word));
        readings.retain(|r| (bare || r.spelling == word) && self.lexicon.guessing.is_open(self.tagset.upos_of(r.tag)));
        readings
    }
}

fn joined(head: &str, base: Reading) -> Reading {
    let (lemma, spelling) = ([head, &base.lemma].concat(), [head, &base.spelling].concat());
    Reading { lemma, spelling, marks: base.marks | Marks::DERIVED, ..base }
}
