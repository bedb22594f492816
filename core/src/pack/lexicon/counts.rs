//! How often the training text had each form, lemma and tag.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::pack::source::Sources;
use crate::pack::table::Table;
use crate::pack::tagset::{Category, Tagset};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Counts {
    forms: Table,
    lemmas: Table,
    /// By tag id; tags added since have none.
    pub tags: Vec<u32>,
    /// By category: the words of its UPOS.
    pub classes: Vec<u32>,
}

impl Counts {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let (mut forms, mut lemmas) = (Vec::new(), Vec::new());
        let mut counts =
            Self { tags: vec![0; tagset.tags.len()], classes: vec![0; Category::LIMIT], ..Self::default() };
        for line in sources.lines("lexicon", "counts.txt")? {
            let [kind, key, figures] = line.text.split('\t').collect::<Vec<_>>()[..] else {
                return Err(line.error("expected a kind, a key and counts, separated by tabs"));
            };
            let mut row = Vec::new();
            for (name, count) in line.figures::<u32>(figures)? {
                row.push((tagset.category(name).map_err(|cause| line.error(cause))?, count));
            }
            match kind {
                "form" => forms.push((key.to_owned(), row)),
                "lemma" => lemmas.push((key.to_owned(), row)),
                "features" => {
                    row.into_iter().for_each(|(category, count)| counts.add_tag(tagset, category, key, count))
                }
                _ => return Err(line.unknown_keyword("form, lemma or features")),
            }
        }
        Ok(Self { forms: Table::encode(forms), lemmas: Table::encode(lemmas), ..counts })
    }

    /// Each form that `sources` count, with how often the training text had it.
    pub fn forms(sources: &Sources) -> Result<Vec<(String, u32)>> {
        let mut forms = Vec::new();
        for line in sources.lines("lexicon", "counts.txt")? {
            if let Some((form, figures)) = line.text.strip_prefix("form\t").and_then(|rest| rest.split_once('\t')) {
                let seen = line.figures::<u32>(figures)?.iter().map(|found| found.1).fold(0, u32::saturating_add);
                forms.push((form.to_owned(), seen));
            }
        }
        Ok(forms)
    }

    fn add_tag(&mut self, tagset: &Tagset, category: Category, feats: &str, count: u32) {
        let feats = feats.trim_start_matches('_');
        if let Some(at) = tagset.tags.iter().position(|tag| tag.category == category && tag.feats == feats) {
            self.tags[at] = count;
        }
        for other in tagset.words().filter(|&other| tagset.upos(other) == tagset.upos(category)) {
            self.classes[other.index()] = self.classes[other.index()].saturating_add(count);
        }
    }

    /// The categories of a form. It is capitalised for its uses as a name or inside a sentence, and else in lower case.
    pub fn form(&self, form: &str) -> impl Iterator<Item = (Category, u32)> + use<'_> {
        self.forms.decode(form)
    }

    pub fn lemma(&self, lemma: &str) -> impl Iterator<Item = (Category, u32)> + use<'_> {
        self.lemmas.decode(lemma)
    }
}
