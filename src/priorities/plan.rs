//! A model's templates laid out for speed: each distinct slot is read once, and each key is then a few XORs.

use super::scene::{Candidate, Scene};
use crate::pack::template::{Attribute, MOST_SLOTS, Place, Template};

type Slot = (Attribute, Place);

/// Templates that are all filled at the same time.
#[derive(Default)]
struct Group {
    /// The slots to read, with their indexes among the values: by how the scene gives them.
    fixed: Vec<(usize, Slot)>,
    changing: Vec<(usize, Slot)>,
    special: Vec<(usize, Slot)>,
    /// Each template's seed, and the indexes of its values. Index 0 is a value of 0, which fills the row.
    templates: Vec<(u64, [u16; MOST_SLOTS])>,
}

/// There are fewer distinct slots than this, so an index needs no bounds check.
const ROOM: usize = 1024;

pub struct Plan {
    /// The places that the templates look at.
    pub places: Vec<Place>,
    /// What depends on the word, and what on the candidate.
    groups: [Group; 2],
    values: Box<[u64; ROOM]>,
    keys: Vec<u64>,
}

impl Plan {
    pub fn new(templates: &[Template]) -> Self {
        const { assert!(Attribute::ALL.len() * Place::ALL.len() < ROOM) };
        let mut plan =
            Self { places: Vec::new(), groups: Default::default(), values: Box::new([0; ROOM]), keys: Vec::new() };
        let mut slots = Vec::new();
        for template in templates {
            let mut indexes = [0; MOST_SLOTS];
            for (index, &slot) in indexes.iter_mut().zip(&template.slots) {
                if !slots.contains(&slot) {
                    slots.push(slot);
                    plan.add_slot(slots.len(), slot);
                }
                *index = slots.iter().take_while(|&&known| known != slot).count() as u16 + 1;
            }
            plan.groups[usize::from(template.is_per_candidate())].templates.push((template.seed, indexes));
        }
        plan
    }

    fn add_slot(&mut self, index: usize, slot: Slot) {
        if !self.places.contains(&slot.1) {
            self.places.push(slot.1);
        }
        let [word, candidate] = &mut self.groups;
        let list = match slot.0 as usize {
            _ if Template::sees_candidate(slot) => &mut candidate.special,
            attribute if attribute < Attribute::FIXED => &mut word.fixed,
            attribute if attribute < Attribute::Agrees as usize => &mut word.changing,
            _ => &mut word.special,
        };
        list.push((index, slot));
    }

    /// The keys of the features of the word in focus; or, once those are had, the `own` ones of a candidate.
    #[inline]
    pub fn keys(&mut self, scene: &Scene, candidate: Candidate, own: bool) -> &[u64] {
        let (group, values) = (&self.groups[usize::from(own)], &mut *self.values);
        group.fixed.iter().for_each(|&(index, slot)| values[index % ROOM] = scene.fixed_value(slot));
        group.changing.iter().for_each(|&(index, slot)| values[index % ROOM] = scene.changing_value(slot));
        group.special.iter().for_each(|&(index, slot)| values[index % ROOM] = scene.value(slot, candidate));
        let key = |&(seed, indexes): &(u64, [u16; MOST_SLOTS])| {
            Template::mix(seed, indexes.map(|index| values[usize::from(index) % ROOM]))
        };
        self.keys.clear();
        self.keys.extend(group.templates.iter().map(key));
        &self.keys
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bits::ones;
    use crate::priorities::context::Choice;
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
                    let planned = plan.keys(&scene, candidate, own).to_vec();
                    scene.focus(at, Place::ALL);
                    let plain = templates
                        .iter()
                        .filter(|t| t.is_per_candidate() == own)
                        .map(|t| t.key(scene.values(t, candidate)));
                    assert_eq!(planned, plain.collect::<Vec<_>>());
                }
            }
        }
    }
}
