//! Learns what the written lexicon lacks: lemmas fitted to its paradigms, single forms, and counts.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use hashbrown::HashMap;

use super::header;
use crate::base::text;
use crate::io::formats::or_blank;
use crate::pack::Pack;
use crate::pack::grammar::condition::mark;
use crate::pack::lexicon::paradigm::Paradigms;
use crate::pack::source::Sources;
use crate::pack::tagset::Category;
use crate::pipeline::lookup::Lookup;
use crate::pipeline::lookup::cache::Entries;
use crate::pipeline::lookup::entry::{Entry, Reading, Role};
use crate::pipeline::lookup::prior::count_key;
use crate::pipeline::lookup::shape::{self, Shape};
use crate::train::treebank::{GoldSentence, GoldWord};

/// Classes that are better written than harvested, since a treebank's slips in them inflate ambiguity.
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
}

/// One word of a treebank.
struct Sighting {
    reading: usize,
    coverage: Coverage,
    /// Its key and category for the counts, in the main treebank only.
    counted: Option<(String, Category)>,
    /// The contraction that it opens.
    token: Option<String>,
    /// The entry for its shape, if the written lexicon has none.
    shape: Option<&'static str>,
    fold: usize,
}

pub struct Harvest {
    readings: Vec<Attested>,
    /// By reading: the first class whose paradigm makes it.
    classes: Vec<Option<String>>,
    sightings: Vec<Sighting>,
    /// Whether the written lexicon has any word of a closed class.
    has_closed_classes: bool,
    has_paradigms: bool,
}

impl Harvest {
    /// `fold` gives the fold of a sentence from its index and its treebank's length.
    pub fn new(
        pack: &Pack,
        paradigms: &Paradigms,
        treebanks: &[Vec<GoldSentence>],
        fold: fn(usize, usize) -> usize,
    ) -> Self {
        let lookup = Lookup::new(pack);
        let (mut entries, mut cohorts) = (Entries::default(), Vec::new());
        let mut ids: HashMap<Attested, usize> = HashMap::new();
        let has_closed_classes = pack
            .tagset
            .tags
            .iter()
            .any(|tag| !tag.feats.is_empty() && CLOSED.contains(&pack.tagset.upos(tag.category)));
        let mut harvest = Self {
            readings: Vec::new(),
            classes: Vec::new(),
            sightings: Vec::new(),
            has_closed_classes,
            has_paradigms: !paradigms.classes.is_empty(),
        };
        for (source, treebank) in treebanks.iter().enumerate() {
            for (index, sentence) in treebank.iter().enumerate() {
                sentence.given.look_up(&lookup, &mut entries, false, &mut cohorts);
                for (cohort, gold) in cohorts.iter().zip(&sentence.words) {
                    let entry = &entries[cohort.entry];
                    let attested = attested(entry, gold);

                    let category = pack.tagset.classify(gold.upos, &gold.feats, &entry.key, &gold.lemma).ok();
                    let coverage = coverage(pack, entry, gold, &attested, category);
                    let opens_contraction = source == 0 && cohort.part == 0 && entry.setting.role == Role::Contracted;
                    let reading = *ids.entry(attested).or_insert_with_key(|attested| {
                        harvest.readings.push(attested.clone());
                        harvest
                            .classes
                            .push((coverage != Coverage::Whole).then(|| fitting_class(paradigms, attested)).flatten());
                        harvest.readings.len() - 1
                    });
                    harvest.sightings.push(Sighting {
                        reading,
                        coverage,
                        counted: category.filter(|_| source == 0).map(|category| (counted_form(entry, gold), category)),
                        token: opens_contraction.then(|| sentence.given.text[cohort.start..cohort.end].to_lowercase()),
                        shape: Some(shape_entry(entry, gold))
                            .filter(|name| pack.lexicon.written.readings(name).next().is_none()),
                        fold: fold(index, treebank.len()),
                    });
                }
            }
        }
        harvest
    }

    /// Writes the learned files of `lexicon/` from all the folds but `left_out`.
    pub fn write(&self, pack: &Pack, left_out: Option<usize>, sources: &mut Sources) {
        let sightings: Vec<_> = self.sightings.iter().filter(|sighting| Some(sighting.fold) != left_out).collect();
        let (lemmas, mut forms) = self.select(&sightings);
        forms.extend(self.shapes(&sightings));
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
    fn select(&self, sightings: &[&Sighting]) -> (BTreeMap<&str, BTreeSet<&str>>, BTreeSet<Attested>) {
        // Each count is of the main treebank, then of the others.
        let mut of_form: HashMap<&str, [u32; 2]> = HashMap::new();
        let mut of_class: HashMap<(&str, &str), [u32; 2]> = HashMap::new();
        let mut missing: BTreeMap<usize, (Coverage, [u32; 2])> = BTreeMap::new();
        for sighting in sightings {
            let (reading, side) = (&self.readings[sighting.reading], usize::from(sighting.counted.is_none()));
            of_form.entry(&reading.form).or_default()[side] += 1;
            of_class.entry((&reading.form, reading.upos)).or_default()[side] += 1;
            if sighting.coverage != Coverage::Whole {
                missing.entry(sighting.reading).or_insert((sighting.coverage, [0; 2])).1[side] += 1;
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
    fn shapes(&self, sightings: &[&Sighting]) -> Vec<Attested> {
        let mut uses: HashMap<&str, u32> = HashMap::new();
        sightings.iter().for_each(|sighting| *uses.entry(&self.readings[sighting.reading].form).or_default() += 1);
        let mut tags: BTreeMap<&str, BTreeMap<(&'static str, &str), u32>> = BTreeMap::new();
        for sighting in sightings.iter().filter(|sighting| sighting.counted.is_some()) {
            let reading = &self.readings[sighting.reading];
            if let Some(shape) = sighting.shape.filter(|&shape| shape != shape::UNKNOWN || uses[&*reading.form] == 1) {
                *tags.entry(shape).or_default().entry((reading.upos, &reading.feats)).or_default() += 1;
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

    fn counts(&self, pack: &Pack, sightings: &[&Sighting]) -> String {
        let mut rows: BTreeMap<(&str, &str), BTreeMap<Category, u32>> = BTreeMap::new();
        for sighting in sightings {
            let (Some((key, category)), reading) = (&sighting.counted, &self.readings[sighting.reading]) else {
                continue;
            };
            let mut count =
                |kind, key, category| *rows.entry((kind, key)).or_default().entry(category).or_default() += 1;
            count("form", key, *category);
            count("features", or_blank(&reading.feats), *category);
            if reading.upos != "PROPN" && reading.lemma.starts_with(char::is_alphabetic) {
                count("lemma", &reading.lemma, *category);
            }
            sighting.token.iter().for_each(|token| count("form", token, Category::FUSED));
        }
        let mut text = header("How often each list of features, form and lemma had each category.");
        for ((kind, key), counts) in
            rows.into_iter().filter(|((_, key), _)| !key.is_empty() && !key.contains(char::is_whitespace))
        {
            let figures: Vec<_> =
                counts.into_iter().map(|(category, count)| format!("{}={count}", pack.tagset.name(category))).collect();
            let _ = writeln!(text, "{kind}\t{key}\t{}", figures.join(" "));
        }
        text
    }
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

fn coverage(pack: &Pack, entry: &Entry, gold: &GoldWord, attested: &Attested, category: Option<Category>) -> Coverage {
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
        entry.readings.iter().filter(|reading| !reading.has(mark::GUESSED) && !by_conversion(reading)).collect();
    let same =
        |r: &&Reading| upos(r) == gold.upos && pack.tagset.tag(r.tag).feats == gold.feats && r.lemma == attested.lemma;
    match () {
        () if listed.iter().any(same) => Coverage::Whole,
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
fn counted_form(entry: &Entry, gold: &GoldWord) -> String {
    let restored = entry
        .readings
        .iter()
        .find(|reading| matches!(entry.setting.role, Role::Host(_)) && reading.lemma == gold.lemma);
    restored.map_or_else(|| count_key(entry, gold.upos == "PROPN"), |reading| reading.spelling.clone())
}

fn shape_entry(entry: &Entry, gold: &GoldWord) -> &'static str {
    if entry.shape == Shape::Word && gold.upos == "PROPN" { shape::NAME } else { entry.shape.entry() }
}
