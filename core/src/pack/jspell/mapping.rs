//! `tagsets/*/jspell.txt`: Jspell's classes as UPOS and features, and back.

use super::affixes::Affixes;
use super::analysis::Found;
use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{Sources, first_word, words};
use crate::pack::tagset::{UPOS, expand_features, feature, features};

/// The `name=value` pairs of Jspell classes. A later one overrides an earlier one.
struct Pairs<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Pairs<'a> {
    fn of(classes: &[&'a str]) -> Self {
        let items = classes.iter().flat_map(|class| class.split([',', ';']));
        Self(items.filter_map(|item| item.trim().split_once('=')).collect())
    }

    fn get(&self, name: &str) -> Option<&'a str> {
        self.0.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1)
    }

    /// How many of `wanted` it has.
    fn shares(&self, wanted: &Pairs) -> usize {
        wanted.0.iter().filter(|(name, value)| self.get(name) == Some(value)).count()
    }
}

#[derive(Clone, Debug)]
struct Class {
    jspell: String,
    /// A dictionary's word takes the first.
    upos: Vec<String>,
    /// Its features, of which a carried attribute overrides those of the same name.
    spec: String,
    /// The lists that `spec` stands for.
    feats: Vec<String>,
    /// The attributes that become further features.
    carried: Vec<String>,
    /// What the lemma has in place of the form's own values.
    lemma: String,
    /// Whether lookup takes such words from a dictionary.
    is_read: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Mapping {
    classes: Vec<Class>,
    /// An attribute, its value or `*`, and the features for that.
    values: Vec<(String, String, String)>,
    /// The attributes whose change makes a new lemma.
    deriving: Vec<String>,
}

/// A reading in the tagger's terms.
pub struct Mapped<'a> {
    pub lemma: String,
    pub upos: &'a str,
    pub feats: String,
}

impl Mapping {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut mapping = Self::default();
        for line in sources.lines("tagsets", "jspell.txt")? {
            let expand = |spec| expand_features(spec).map_err(|cause| line.error(cause));
            match line.keyword() {
                ("deriving", names) => mapping.deriving.extend(words(names)),
                ("value", rest) => {
                    let (pair, spec) = first_word(rest);
                    let (name, value) = pair.split_once('=').ok_or_else(|| line.error("expected NAME=value"))?;
                    expand(spec)?;
                    mapping.values.push((name.to_owned(), value.to_owned(), spec.to_owned()));
                }
                (keyword @ ("class" | "name"), rest) => {
                    let mut fields = rest.split(" : ").map(str::trim);
                    let [jspell, tag, carried, lemma] = std::array::from_fn(|_| fields.next().unwrap_or(""));
                    let (upos, spec) = first_word(tag);
                    if let Some(wrong) = upos.split('/').find(|upos| !UPOS.contains(upos)) {
                        return Err(line.error(format!("{wrong:?} is not a universal part of speech")));
                    }
                    mapping.classes.push(Class {
                        jspell: jspell.to_owned(),
                        upos: upos.split('/').map(str::to_owned).collect(),
                        spec: spec.to_owned(),
                        feats: expand(spec)?,
                        carried: words(carried).collect(),
                        lemma: lemma.to_owned(),
                        is_read: keyword == "class",
                    });
                }
                _ => return Err(line.unknown_keyword("class, name, value or deriving")),
            }
        }
        Ok(mapping)
    }

    pub fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    /// The readings that an analysis stands for. A verb with a clitic has none: the tagger splits it.
    pub fn read(&self, found: &Found, affixes: &Affixes) -> Vec<Mapped<'_>> {
        if found.suffixes.iter().flatten().any(|rule| rule.add.contains('-')) {
            return Vec::new();
        }
        let pairs = Pairs::of(&found.parts()[1..]);
        let fits = |class: &&Class| {
            let wanted = Pairs::of(&[&class.jspell]);
            class.is_read && pairs.shares(&wanted) == wanted.0.len()
        };
        let mut readings = Vec::new();
        for class in self.classes.iter().filter(fits) {
            let spec = |name: &String| {
                let line = |value| self.values.iter().find(|line| line.0 == *name && line.1 == value);
                pairs.get(name).and_then(line).or_else(|| line("*")).map(|line| line.2.as_str())
            };
            let carried = class.carried.iter().filter_map(spec).collect::<Vec<_>>().join("|");
            let lemma = self.lemma(found, &pairs, class, affixes);
            let fixed: Vec<_> = features(&class.spec).filter(|own| feature(&carried, own.0).is_none()).collect();
            let spec = fixed.iter().fold(carried, |spec, (name, values)| format!("{spec}|{name}={values}"));
            let lists = expand_features(&spec).into_iter().flatten();
            readings.extend(lists.map(|feats| Mapped { lemma: lemma.clone(), upos: &class.upos[0], feats }));
        }
        readings
    }

    /// Jspell's root may be another word's: "cantar" for "cantoras". The lemma is the one among the root and the forms
    /// of the same flag that is derived alike and comes closest to the class's lemma.
    fn lemma(&self, found: &Found, pairs: &Pairs, class: &Class, affixes: &Affixes) -> String {
        let ([root, of_root, irregular], word) = (found.root.parts(), text::lower(found.root.word));
        let listed = [(root.to_owned(), Pairs::of(&[of_root])), (word.to_string(), Pairs::of(&[of_root, irregular]))];
        let flag = found.suffixes[0].map(|rule| rule.flag);
        let made = affixes.suffixes.rules.iter().filter(|rule| Some(rule.flag) == flag);
        let made = made.filter_map(|rule| Some((rule.suffix(&word)?, Pairs::of(&[of_root, irregular, &rule.class]))));
        let alike = |other: &Pairs, names: &[String]| names.iter().filter(|n| other.get(n) == pairs.get(n)).count();
        let wanted = Pairs::of(&[&class.lemma]);
        let candidates = listed.into_iter().chain(made).filter(|c| alike(&c.1, &self.deriving) == self.deriving.len());
        let best = candidates.rev().max_by_key(|(_, other)| (other.shares(&wanted), alike(other, &class.carried)));
        let lemma = best.and_then(|(lemma, _)| match found.prefix {
            Some(rule) => rule.prefix(&text::lower(&lemma)),
            None => Some(lemma),
        });
        lemma.unwrap_or_else(|| found.form.clone())
    }

    /// The Jspell class for a UPOS with its features.
    pub fn name(&self, upos: &str, feats: &str) -> String {
        let has = |list: &str| features(list).all(|pair| features(feats).any(|own| own == pair));
        let fits = |class: &&Class| class.upos.iter().any(|own| own == upos) && class.feats.iter().any(|own| has(own));
        let Some(class) = self.classes.iter().find(fits) else { return format!("CAT={upos}") };
        let value = |name: &String| self.values.iter().find(|line| line.0 == *name && line.1 != "*" && has(&line.2));
        let carried = class.carried.iter().filter_map(value);
        carried.fold(class.jspell.clone(), |all, (name, value, _)| format!("{all},{name}={value}"))
    }
}
