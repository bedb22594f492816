//! The shipped files: the grammars, and the table of relations and classes.

use super::definition::Definition;
use crate::api::worker::Worker;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::pack::source::{File, first_word, words};
use crate::tools::parse::read::{Source, is_symbol};

macro_rules! embed {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../../grammars/pt/", $name)))),*] };
}

const FILES: &[(&str, &str)] = embed![
    "relations.txt",
    "common.pen",
    "categories.pen",
    "no-categories.pen",
    "hypernymy.pen",
    "hypernymy-verbs.pen",
    "part.pen",
    "member.pen",
    "cause.pen",
    "purpose.pen",
    "place.pen",
    "synonymy.pen"
];

pub fn shipped(name: &str) -> Result<Source> {
    let found = FILES.iter().find(|file| file.0 == name).map(|file| Source::new(file.0, file.1));
    found.ok_or_else(|| Error::Invalid(format!("no file {name:?} is shipped")))
}

#[derive(Default)]
pub struct Scheme {
    /// Each name, direct or inverse, with the direct one.
    relations: Vec<(String, String)>,
    /// Each UPOS, with the labels that dictionaries give it.
    classes: Vec<(String, Vec<String>)>,
    /// What the header of a table may call the column of definitions.
    headers: Vec<String>,
    /// Each shipped grammar, with the classes that it is for.
    pub grammars: Vec<(String, Vec<String>)>,
}

impl Scheme {
    pub fn shipped() -> Result<Self> {
        let (source, mut scheme) = (shipped("relations.txt")?, Self::default());
        for line in (File { name: &source.name, text: &source.text }).lines()? {
            let (keyword, rest) = line.keyword();
            let (name, list) = first_word(rest);
            match keyword {
                "relation" => scheme.declare(rest).map_err(|cause| line.error(cause))?,
                "class" => scheme.classes.push((name.to_owned(), words(list).collect())),
                "header" => scheme.headers.extend(words(rest)),
                "grammar" => scheme.grammars.push((name.to_owned(), words(list).collect())),
                _ => return Err(line.unknown_keyword("relation, class, header or grammar")),
            }
        }
        Ok(scheme)
    }

    /// Adds `NAME`, or `NAME=INVERSE`.
    pub fn declare(&mut self, relation: &str) -> Result<(), String> {
        let names: Vec<_> = relation.splitn(2, '=').collect();
        if !names.iter().all(|name| is_symbol(name)) {
            let relation = text::prefix(relation, 40);
            return Err(format!("{relation:?} is not a relation: write NAME or NAME=INVERSE, in capitals"));
        }
        self.relations.retain(|known| !names.contains(&&*known.0));
        self.relations.extend(names.iter().map(|&name| (name.to_owned(), names[0].to_owned())));
        Ok(())
    }

    /// The direct relation that a symbol names, itself or by its inverse.
    pub fn relation(&self, symbol: &str) -> Option<&str> {
        self.relations.iter().find(|known| known.0 == symbol).map(|known| &*known.1)
    }

    pub fn relation_names(&self) -> Vec<&str> {
        self.relations.iter().map(|known| &*known.0).collect()
    }

    pub fn is_header(&self, cell: &str) -> bool {
        self.headers.contains(&text::fold(cell))
    }

    /// Whether a cell is a class and no more, unlike a definition that begins with *nome*.
    pub fn is_label(&self, cell: &str) -> bool {
        let is_short = !cell.contains(' ') || cell.split(' ').all(|word| word.ends_with('.'));
        is_short && self.class(cell).is_some()
    }

    /// The UPOS that a label such as `s. f.` stands for, by its first letters.
    pub fn class(&self, label: &str) -> Option<&str> {
        let label = text::fold(label);
        let first = label.split(|c: char| !c.is_alphabetic()).find(|letters| !letters.is_empty())?;
        let found = self
            .classes
            .iter()
            .find(|(upos, labels)| upos.eq_ignore_ascii_case(first) || labels.iter().any(|label| label == first));
        found.map(|class| &*class.0)
    }

    /// The headword's UPOS: by its label, or else as the tagger reads the word.
    pub fn class_of(&self, definition: &Definition, worker: &mut Worker) -> String {
        let class = self.class(&definition.class).map(str::to_owned).or_else(|| {
            let mut sentences = worker.tag(&definition.word);
            let upos = sentences.next_sentence()?.words().next()?.reading().upos();
            Some(self.class(upos).unwrap_or(upos).to_owned())
        });
        class.unwrap_or_else(|| "X".to_owned())
    }
}
