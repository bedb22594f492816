//! Learns what the written lexicon lacks: lemmas fitted to its paradigms, single forms, and counts.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use hashbrown::HashMap;

use super::corpus::{FOLDS, Source, Text, fold};
use super::header;
use crate::base::text;
use crate::io::formats::or_blank;
use crate::lookup::Lookup;
use crate::lookup::entry::{Entry, Reading, Role};
use crate::lookup::shape::{self, Shape};
use crate::pack::Pack;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::paradigm::Paradigms;
use crate::pack::source::Sources;
use crate::pack::tagset::Category;
use crate::pipeline::store::Entries;
use crate::train::treebank::GoldWord;

/// Classes that are better written than learned, since a treebank's slips in them inflate ambiguity.
const CLOSED: [&str; 7] = ["ADP", "AUX", "CCONJ", "DET", "PRON", "PUNCT", "SCONJ"];

/// A reading that the treebank gives a form.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Attested {
    form: String,
    lemma: String,
    upos: &'static str,
    feats: String,
}

/// How much of an attested reading the written lexicon has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Coverage {
    Whole,
    /// The category, but not with these features and this lemma.
    Class,
    /// The word, in other classes; and whether one of those is closed.
    Word {
        closed: bool,
    },
    Nothing,
    /// Other features or another lemma, where the written ones are not to be doubted.
    Slip,
}

/// The words of one source that have one entry and the same labels.
struct Sighting {
    reading: usize,
    source: Source,
    coverage: Coverage,
    /// Its key and category for the counts, in the main treebank's conventions only.
    counted: Option<(String, Category)>,
    /// The contraction that it opens.
    token: Option<String>,
    /// The entry for its shape, if the written lexicon has none.
    shape: Option<&'static str>,
    /// How many they are in each fold.
    counts: [u32; FOLDS],
}

/// A sighting, and how many words it stands for.
type Counted<'a> = (&'a Sighting, u32);

pub struct LearnedLexicon {
    readings: Vec<Attested>,
    /// By reading: the first class whose paradigm makes it.
    classes: Vec<Option<String>>,
    sightings: Vec<Sighting>,
    /// Whether the written lexicon has any word of a closed class.
    has_closed_classes: bool,
    has_paradigms: bool,
    /// For how many a word of the main treebank counts in the counts.
    main_count: u32,
}

impl LearnedLexicon {
    pub fn new(pack: &Pack, paradigms: &Paradigms, texts: &[Text], main_count: u32) -> Self {
        let lookup = Lookup::new(pack);
        let (mut entries, mut cohorts) = (Entries::default(), Vec::new());
        let mut ids: HashMap<Attested, usize> = HashMap::new();
        let has_closed_classes = pack
            .tagset
            .tags
            .iter()
            .any(|tag| !tag.feats.is_empty() && CLOSED.contains(&pack.tagset.upos(tag.category)));
        let mut learned = Self {
            readings: Vec::new(),
            classes: Vec::new(),
            sightings: Vec::new(),
            has_closed_classes,
            main_count,
            has_paradigms: !paradigms.classes.is_empty(),
        };
        let mut known = HashMap::new();
        for &Text { source, ref sentences } in texts {
            let is_counted = !matches!(source, Source::Other(_));
            for (index, sentence) in sentences.iter().enumerate() {
                sentence.given.look_up(&lookup, &mut entries, false, &mut cohorts);
                for (cohort, gold) in cohorts.iter().zip(&sentence.words) {
                    let entry = &entries[cohort.entry];
                    let opens_token = is_counted && cohort.part == 0 && cohort.parts > 1;
                    let token = opens_token.then(|| &sentence.given.text[cohort.start..cohort.end]);
                    let key = (source, cohort.entry, &*gold.lemma, gold.upos, &*gold.feats, gold.is_typo, token);
                    let at = *known.entry(key).or_insert_with(|| {
                        let (attested, category) = (attested(entry, gold), category(pack, entry, gold));
                        let coverage = coverage(pack, entry, gold, &attested, category, has_closed_classes);
                        let reading = *ids.entry(attested).or_insert_with_key(|attested| {
                            let is_wanted = coverage != Coverage::Whole && source != Source::Silver;
                            learned.classes.push(is_wanted.then(|| fitting_class(paradigms, attested)).flatten());
                            learned.readings.push(attested.clone());
                            learned.readings.len() - 1
                        });
                        learned.sightings.push(Sighting {
                            reading,
                            source,
                            coverage,
                            counted: category
                                .filter(|_| is_counted)
                                .map(|category| (counted_form(&lookup, entry, gold), category)),
                            token: token.map(str::to_lowercase),
                            shape: Some(shape_entry(entry, gold))
                                .filter(|name| pack.lexicon.written.readings(name).next().is_none()),
                            counts: [0; FOLDS],
                        });
                        learned.sightings.len() - 1
                    });
                    learned.sightings[at].counts[fold(index, sentences.len())] += 1;
                }
            }
        }
        learned
    }

    /// Writes the learned files of `lexicon/` from all the folds but `left_out`.
    pub fn write(&self, pack: &Pack, left_out: Option<usize>, sources: &mut Sources) {
        let count =
            |sighting: &Sighting| sighting.counts.iter().sum::<u32>() - left_out.map_or(0, |at| sighting.counts[at]);
        let sightings: Vec<_> =
            self.sightings.iter().map(|found| (found, count(found))).filter(|found| found.1 > 0).collect();
        // Silver text has only the readings that lookup gave it, so it can teach none.
        let attested: Vec<_> = sightings.iter().copied().filter(|found| found.0.source != Source::Silver).collect();
        let (lemmas, mut forms) = self.select(&attested);
        forms.extend(self.shapes(&attested));
        let mut lex = header("Lemmas that the treebanks attest and the written lexicon lacks.");
        for (class, lemmas) in lemmas {
            let _ = writeln!(lex, "\n[{class}]");
            lemmas.into_iter().collect::<Vec<_>>().chunks(8).for_each(|line| lex += &(line.join(" ") + "\n"));
        }
        let mut tsv = header("Readings that the treebank attests and no paradigm makes.");
        for Attested { form, lemma, upos, feats } in forms {
            let _ = writeln!(tsv, "{form}\t{lemma}\t{upos}\t{}", or_blank(&feats));
        }
        sources.insert("lexicon", "learned.lex", lex);
        sources.insert("lexicon", "learned.tsv", tsv);
        sources.insert("lexicon", "learned-counts.txt", self.counts(pack, &sightings));
    }

    /// The lemmas, by class, and the single forms that are worth their ambiguity.
    fn select(&self, sightings: &[Counted]) -> (BTreeMap<&str, BTreeSet<&str>>, BTreeSet<Attested>) {
        // Each count is of the main treebank, then of the others.
        let mut of_form: HashMap<&str, [u32; 2]> = HashMap::new();
        let mut of_class: HashMap<(&str, &str), [u32; 2]> = HashMap::new();
        let mut missing: BTreeMap<usize, (Coverage, [u32; 2])> = BTreeMap::new();
        for &(sighting, count) in sightings {
            let (reading, side) = (&self.readings[sighting.reading], usize::from(sighting.counted.is_none()));
            of_form.entry(&reading.form).or_default()[side] += count;
            of_class.entry((&reading.form, reading.upos)).or_default()[side] += count;
            if !matches!(sighting.coverage, Coverage::Whole | Coverage::Slip) {
                missing.entry(sighting.reading).or_insert((sighting.coverage, [0; 2])).1[side] += count;
            }
        }
        let (mut lemmas, mut forms) = (BTreeMap::<_, BTreeSet<_>>::new(), BTreeSet::new());
        for (at, (coverage, [main, others])) in missing {
            let (reading, class) = (&self.readings[at], self.classes[at].as_deref());
            let (form, in_class) = (of_form[&*reading.form], of_class[&(&*reading.form, reading.upos)]);
            let has = |least: u32, share: f32| {
                main >= least && in_class[0] as f32 >= share * form[0] as f32 && main * 4 >= in_class[0]
            };
            let is_closed = self.has_closed_classes && CLOSED.contains(&reading.upos);
            let wanted = match coverage {
                _ if reading.upos == "PROPN" && reading.form.contains(char::is_uppercase) => {
                    class.is_some()
                        && reading.feats.contains('|')
                        && !matches!(coverage, Coverage::Class | Coverage::Word { closed: true })
                        && (main + others) * 3 > in_class[0] + in_class[1]
                }
                _ if reading.upos == "PROPN" => has(3, 0.2),
                Coverage::Class => main >= 2 && main * 10 >= in_class[0] && (main >= 4 || main * 2 > in_class[0]),
                _ if is_closed => false,
                Coverage::Word { closed: true } => has(5, 0.05),
                Coverage::Word { .. } if class.is_some() => {
                    has(1, 0.05) || (others >= 3 && others * 5 >= form[0] + form[1])
                }
                Coverage::Word { .. } => has(2, 0.05),
                _ if class.is_some() => main >= 1 || others >= 2,
                // Where there are paradigms, a form seen once that fits none is likely a slip.
                _ => main > u32::from(self.has_paradigms),
            };
            match class {
                _ if !wanted || reading.lemma.is_empty() => {}
                Some(class) if !matches!(coverage, Coverage::Word { closed: true }) => {
                    lemmas.entry(class).or_default().extend([&*reading.lemma])
                }
                _ => forms.extend([reading.clone()]),
            }
        }
        (lemmas, forms)
    }

    /// Entries for shapes, with the tags that are common among words of that shape. For `<unknown>`, only words seen once count.
    fn shapes(&self, sightings: &[Counted]) -> Vec<Attested> {
        let mut uses: HashMap<&str, u32> = HashMap::new();
        sightings
            .iter()
            .for_each(|(sighting, count)| *uses.entry(&self.readings[sighting.reading].form).or_default() += count);
        let mut tags: BTreeMap<&str, BTreeMap<(&'static str, &str), u32>> = BTreeMap::new();
        for (sighting, count) in sightings.iter().filter(|found| found.0.counted.is_some()) {
            let reading = &self.readings[sighting.reading];
            if let Some(shape) = sighting.shape.filter(|&shape| shape != shape::UNKNOWN || uses[&*reading.form] == 1) {
                *tags.entry(shape).or_default().entry((reading.upos, &reading.feats)).or_default() += count;
            }
        }
        let mut entries = Vec::new();
        for (shape, counts) in tags {
            let total: u32 = counts.values().sum();
            let common = counts.into_iter().filter(|(_, count)| count * 20 >= total);
            entries.extend(common.map(|((upos, feats), _)| Attested {
                form: shape.into(),
                lemma: shape.into(),
                upos,
                feats: feats.into(),
            }));
        }
        entries
    }

    fn counts(&self, pack: &Pack, sightings: &[Counted]) -> String {
        let mut rows = Vec::new();
        for &(sighting, count) in sightings {
            let (Some((key, category)), reading) = (&sighting.counted, &self.readings[sighting.reading]) else {
                continue;
            };
            let count = count * if sighting.source == Source::Main { self.main_count } else { 1 };
            let has_lemma = reading.upos != "PROPN" && reading.lemma.starts_with(char::is_alphabetic);
            let has_features = !reading.lemma.is_empty() || !reading.feats.is_empty();
            rows.push((("form", &**key), *category, count));
            rows.extend(has_features.then(|| (("features", or_blank(&reading.feats)), *category, count)));
            rows.extend(has_lemma.then(|| (("lemma", &*reading.lemma), *category, count)));
            rows.extend(sighting.token.as_deref().map(|token| (("form", token), Category::FUSED, count)));
        }
        rows.retain(|((_, key), ..)| !key.is_empty() && !key.contains(char::is_whitespace));
        rows.sort_unstable();
        let mut text = header("How often each list of features, form and lemma had each category.");
        for row in rows.chunk_by(|a, b| a.0 == b.0) {
            let (kind, key) = row[0].0;
            let _ = write!(text, "{kind}\t{key}");
            for (at, figures) in row.chunk_by(|a, b| a.1 == b.1).enumerate() {
                let (name, count) = (pack.tagset.name(figures[0].1), figures.iter().map(|found| found.2).sum::<u32>());
                let _ = write!(text, "{}{name}={count}", if at == 0 { '\t' } else { ' ' });
            }
            text.push('\n');
        }
        text
    }
}

/// A word that has only its UPOS takes the category that lookup has for that.
fn category(pack: &Pack, entry: &Entry, gold: &GoldWord) -> Option<Category> {
    let is_bare = gold.lemma.is_empty() && gold.feats.is_empty();
    let found = entry.readings.iter().find(|reading| is_bare && pack.tagset.upos(reading.category) == gold.upos);
    found.map(|reading| reading.category).or(pack.tagset.classify(gold.upos, &gold.feats, &entry.key, &gold.lemma).ok())
}

fn attested(entry: &Entry, gold: &GoldWord) -> Attested {
    let is_name = gold.upos == "PROPN";
    let form = if is_name { entry.form.clone() } else { text::lower(&entry.form).into_owned() };
    // A slip of the writer's is no word, and the files cannot hold a space.
    let usable = !gold.is_typo
        && !gold.lemma.contains(char::is_whitespace)
        && !form.contains(char::is_whitespace)
        && form != "#";
    Attested {
        form,
        lemma: if usable { gold.lemma.clone() } else { String::new() },
        upos: gold.upos,
        feats: gold.feats.clone(),
    }
}

fn coverage(
    pack: &Pack,
    entry: &Entry,
    gold: &GoldWord,
    attested: &Attested,
    category: Option<Category>,
    has_closed_classes: bool,
) -> Coverage {
    let is_own_word = matches!(entry.shape, Shape::Word | Shape::Punctuation | Shape::Symbol)
        && !matches!(entry.setting.role, Role::Host(_) | Role::Enclitic);
    if !is_own_word || pack.lexicon.joins.contractions.contains_key(&entry.key) {
        return Coverage::Whole;
    }
    let upos = |reading: &Reading| pack.tagset.upos(reading.category);
    let by_conversion = |reading: &Reading| {
        reading.derivation.as_ref().is_some_and(|(by, _)| pack.lexicon.affixes.derivations[*by].conversion)
    };
    let listed: Vec<_> =
        entry.readings.iter().filter(|reading| !reading.has(Marks::GUESSED) && !by_conversion(reading)).collect();
    let same =
        |r: &&Reading| upos(r) == gold.upos && pack.tagset.tag(r.tag).feats == gold.feats && r.lemma == attested.lemma;
    // A verb's paradigm, a closed class and an abbreviation are written in full.
    let is_complete = |r: &&Reading| {
        let is_verb = matches!(gold.upos, "VERB" | "AUX") && r.lemma == attested.lemma;
        let is_closed = has_closed_classes && CLOSED.contains(&gold.upos);
        // All the forms of an adjective share its lemma, though a treebank may file "ótimo" under "bom".
        let is_adjective = gold.upos == "ADJ" && text::lower(&r.lemma) != text::lower(&attested.lemma);
        (upos(r) == gold.upos && (is_verb || is_closed || is_adjective))
            || (entry.key.len() > 1 && entry.key.ends_with('.'))
    };
    match () {
        () if listed.iter().any(same) => Coverage::Whole,
        () if listed.iter().any(is_complete) => Coverage::Slip,
        () if listed.iter().any(|reading| Some(reading.category) == category) => Coverage::Class,
        () if listed.iter().all(|reading| upos(reading) == "PROPN") => Coverage::Nothing,
        () => Coverage::Word {
            closed: listed.iter().any(|reading| CLOSED.contains(&upos(reading)) && upos(reading) != "AUX"),
        },
    }
}

fn fitting_class(paradigms: &Paradigms, attested: &Attested) -> Option<String> {
    if attested.lemma.chars().count() < 2 || !attested.lemma.chars().all(|c| c.is_alphabetic() || c == '-') {
        return None;
    }
    let found = paradigms.classes.iter().filter(|(_, class)| class.pos == attested.upos).find(|(_, class)| {
        // Where a treebank gives no features, only a class that fixes none can be told.
        let fits = |feats: &str| feats == attested.feats || (attested.feats.is_empty() && !class.has_features);
        paradigms.inflect(class, &attested.lemma).iter().any(|(form, feats)| *form == attested.form && fits(feats))
    });
    found.map(|(name, _)| name.clone())
}

/// A verb before a clitic counts for the form that it has alone.
fn counted_form(lookup: &Lookup, entry: &Entry, gold: &GoldWord) -> String {
    let restored = entry
        .readings
        .iter()
        .find(|reading| matches!(entry.setting.role, Role::Host(_)) && reading.lemma == gold.lemma);
    restored.map_or_else(|| lookup.count_key(entry, gold.upos == "PROPN"), |reading| reading.spelling.clone())
}

fn shape_entry(entry: &Entry, gold: &GoldWord) -> &'static str {
    if entry.shape == Shape::Word && gold.upos == "PROPN" { shape::NAME } else { entry.shape.entry() }
}
