//! The words that corrections are made of, from the generator and the tables of contractions and clitics.

use std::cmp::Reverse;

use crate::lookup::Lookup;
use crate::lookup::entry::{Reading, Role, Setting};
use crate::pack::tagset::{feature, features};

/// The other forms of a word that differ from one of its `readings` only in the features that `change` names.
pub fn inflect(lookup: &Lookup, readings: &[&Reading], change: &[(String, Option<String>)]) -> Vec<String> {
    let feats = |reading: &Reading| &*lookup.tagset.tag(reading.tag).feats;
    let is_free = |name: &str| change.iter().any(|(free, _)| free == name);
    // Each form, with its values of the free features and how many features only one of the two has.
    let mut found: Vec<(String, Vec<Option<&str>>, usize)> = Vec::new();
    for &reading in readings {
        let own = feats(reading);
        for form in relatives(lookup, reading) {
            let new = feats(&form);
            let is_asked =
                change.iter().all(|(name, value)| value.as_deref().is_none_or(|v| feature(new, name) == Some(v)));
            let keeps_rest = features(own).all(|(name, v)| is_free(name) || feature(new, name).is_none_or(|n| n == v));
            if is_asked && keeps_rest {
                let lone = |a, b| features(a).filter(|(name, _)| !is_free(name) && feature(b, name).is_none()).count();
                let values = change.iter().map(|(name, _)| feature(new, name)).collect();
                found.push((form.spelling.to_string(), values, lone(own, new) + lone(new, own)));
            }
        }
    }
    let mut forms: Vec<String> = Vec::new();
    for (form, values, distance) in &found {
        let is_nearest = found.iter().all(|other| other.1 != *values || other.2 >= *distance);
        if is_nearest && !forms.contains(form) && readings.iter().all(|reading| *reading.spelling != **form) {
            forms.push(form.clone());
        }
    }
    forms
}

/// The forms of a reading's lemma in its own class. A word that was converted from another class has its base's forms.
fn relatives(lookup: &Lookup, reading: &Reading) -> Vec<Reading> {
    let upos = |reading: &Reading| lookup.tagset.upos_of(reading.tag);
    let Some((by, bases)) = &reading.derivation else {
        let mut forms = lookup.generate(&reading.lemma);
        forms.retain(|form| form.derivation.is_none() && upos(form) == upos(reading));
        return forms;
    };
    let mut forms = bases.first().map(|base| lookup.generate(base)).unwrap_or_default();
    if lookup.lexicon.affixes.derivations[*by].conversion {
        let base =
            forms.iter().find(|form| form.spelling == reading.spelling).map(|form| (form.category, form.lemma.clone()));
        forms.retain(|form| base.as_ref().is_some_and(|base| base.0 == form.category && base.1 == form.lemma));
    } else {
        forms.retain(|form| form.lemma == reading.lemma && upos(form) == upos(reading));
    }
    forms
}

/// The token that two words contract into.
pub fn contraction<'a>(lookup: &Lookup<'a>, words: &[String]) -> Option<&'a str> {
    let all = lookup.lexicon.joins.contractions.iter();
    all.filter(|(_, known)| known.words == words).map(|(token, _)| token.as_str()).min()
}

/// The form that a clitic has when it stands alone: "o" for "lo".
pub fn free_clitic(lookup: &Lookup, clitic: &Reading) -> String {
    let form = lookup.generate(&clitic.lemma).into_iter().find(|form| form.tag == clitic.tag);
    form.map_or_else(|| clitic.spelling.to_string(), |form| form.spelling.to_string())
}

/// A verb with a clitic after it, or inside it if it is a future or a conditional.
pub fn attach(lookup: &Lookup, verb: &str, is_future: bool, clitic: &str) -> String {
    let joins = &lookup.lexicon.joins;
    let endings = joins.mesoclisis.iter().filter(|ending| is_future && verb.ends_with(*ending));
    let (stem, ending) = verb.split_at(verb.len() - endings.map(String::len).max().unwrap_or(0));
    let readings = |form: &str| lookup.entry(form, Setting { role: Role::Enclitic, ..Setting::default() }).readings;
    let meant = readings(clitic);
    let mut ways = Vec::new();
    for (index, group) in joins.groups.iter().enumerate() {
        let is_same =
            |form: &&String| readings(form).iter().any(|r| r.tag == meant[0].tag && r.lemma == meant[0].lemma);
        let Some(form) = group.clitics.iter().find(is_same) else { continue };
        for (short, full) in &group.restorations {
            // The most particular ending wins, and then the group that is the exception to those before it.
            let rank = Reverse((full.len(), if full.is_empty() { 0 } else { index }));
            ways.extend(stem.strip_suffix(full.as_str()).map(|root| (rank, format!("{root}{short}-{form}"))));
        }
    }
    let joined = ways.into_iter().min_by_key(|way| way.0).map_or_else(|| format!("{stem}-{clitic}"), |way| way.1);
    if ending.is_empty() { joined } else { format!("{joined}-{ending}") }
}
