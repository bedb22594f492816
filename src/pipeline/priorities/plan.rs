//! Templates laid out for speed: each distinct slot is read once, and each key is then a few XORs.

use super::scene::{Candidate, Scene};
use crate::pack::template::{Attribute, MAX_SLOTS, Place, Template};

type Slot = (Attribute, Place);

/// There are fewer distinct slots than this, so an index needs no bounds check.
const ROOM: usize = 1024;

/// Templates that are all filled at the same time.
#[derive(Default)]
struct Group {
    /// By their number of slots, less one: each template's seed, and the indexes of its values.
    templates: [Vec<(u64, [u16; MAX_SLOTS])>; MAX_SLOTS],
    keys: Vec<u64>,
}

impl Group {
    #[inline]
    fn keys(&mut self, values: &[u64; ROOM]) -> &[u64] {
        let rest = Self::mix::<1>(&self.templates[0], values, &mut self.keys);
        let rest = Self::mix::<2>(&self.templates[1], values, rest);
        let rest = Self::mix::<3>(&self.templates[2], values, rest);
        let rest = Self::mix::<4>(&self.templates[3], values, rest);
        Self::mix::<MAX_SLOTS>(&self.templates[4], values, rest);
        &self.keys
    }

    /// Fills the first of `keys`, and returns the rest.
    #[inline]
    fn mix<'k, const SLOTS: usize>(
        templates: &[(u64, [u16; MAX_SLOTS])],
        values: &[u64; ROOM],
        keys: &'k mut [u64],
    ) -> &'k mut [u64] {
        let (own, rest) = keys.split_at_mut(templates.len());
        for (key, (seed, indexes)) in own.iter_mut().zip(templates) {
            let value = |at: usize| if at < SLOTS { values[usize::from(indexes[at]) % ROOM] } else { 0 };
            *key = Template::mix(*seed, std::array::from_fn(value));
        }
        rest
    }
}

pub struct Plan {
    /// The places that the templates look at.
    pub places: Vec<Place>,
    /// The slots to read besides [`Scene::OWN`], with their indexes among the values: those that a word's row has, the
    /// others that depend on the word, and those that depend on the candidate.
    reads: [Vec<(usize, Slot)>; 3],
    of_word: Group,
    of_candidate: Group,
    values: Box<[u64; ROOM]>,
}

impl Plan {
    pub fn new<'a>(templates: impl IntoIterator<Item = &'a Template>) -> Self {
        const { assert!(Attribute::ALL.len() * Place::ALL.len() < ROOM) };
        let (places, reads, of_word, of_candidate) = Default::default();
        let mut plan = Self { places, reads, of_word, of_candidate, values: Box::new([0; ROOM]) };
        let mut slots = Vec::from(Scene::OWN.map(|attribute| (attribute, Place::Candidate)));
        for template in templates {
            let mut indexes = [0; MAX_SLOTS];
            for (index, &slot) in indexes.iter_mut().zip(&template.slots) {
                if !slots.contains(&slot) {
                    plan.add_slot(slots.len(), slot);
                    slots.push(slot);
                }
                *index = slots.iter().take_while(|&&known| known != slot).count() as u16;
            }
            let group = if template.is_per_candidate() { &mut plan.of_candidate } else { &mut plan.of_word };
            group.templates[template.slots.len().max(1) - 1].push((template.seed, indexes));
            group.keys.push(0);
        }
        plan
    }

    fn add_slot(&mut self, index: usize, slot: Slot) {
        if !self.places.contains(&slot.1) {
            self.places.push(slot.1);
        }
        let list = if Template::sees_candidate(slot) { 2 } else { usize::from(slot.0 as usize >= Attribute::OF_WORD) };
        self.reads[list].push((index, slot));
    }

    /// The keys of the features of the word in focus.
    #[inline]
    pub fn word_keys(&mut self, scene: &Scene) -> &[u64] {
        let values = &mut *self.values;
        self.reads[0].iter().for_each(|&(index, slot)| values[index % ROOM] = scene.word_value(slot));
        self.reads[1].iter().for_each(|&(index, slot)| values[index % ROOM] = scene.value(slot, Default::default()));
        self.of_word.keys(values)
    }

    /// Once those are had, the keys of a candidate's own features.
    #[inline]
    pub fn own_keys(&mut self, scene: &Scene, candidate: Candidate) -> &[u64] {
        let values = &mut *self.values;
        values[..Scene::OWN.len()].copy_from_slice(&scene.own_values(candidate));
        self.reads[2].iter().for_each(|&(index, slot)| values[index % ROOM] = scene.value(slot, candidate));
        self.of_candidate.keys(values)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::base::bits::ones;
    use crate::pipeline::priorities::context::Choice;
    use crate::{Options, Tagger, Until};

    #[test]
    fn keys_are_those_of_each_template_alone() {
        let mut worker = Tagger::new().worker();
        let options = Options { until: Until::Lookup, ..Options::default() };
        let mut sentences =
            worker.tag_with("A Ana disse que as «velhas» casas do rio, e a cerca, se venderam.", &options);
        let sentence = sentences.next_sentence().unwrap();
        let mut scene = Scene::default();
        scene.set(&sentence.pack.tagset, &sentence.work.entries, &sentence.work.cohorts);
        for choice in Choice::BOTH {
            let templates = &choice.model(&sentence.pack.weights).templates;
            let mut plan = Plan::new(templates);
            for at in 0..sentence.work.cohorts.len() {
                for (candidate, own) in
                    ones(scene.candidates(choice, at)).flat_map(|c| [((choice, c), false), ((choice, c), true)])
                {
                    scene.focus(at, &plan.places);
                    let keys = if own { plan.own_keys(&scene, candidate) } else { plan.word_keys(&scene) };
                    let planned: BTreeSet<_> = keys.iter().copied().collect();
                    scene.focus(at, Place::ALL);
                    let plain = templates
                        .iter()
                        .filter(|t| t.is_per_candidate() == own)
                        .map(|t| t.key(scene.values(t, candidate)));
                    assert_eq!(planned, plain.collect());
                }
            }
        }
    }
}
