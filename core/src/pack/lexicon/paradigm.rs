//! Word classes and their paradigms (`*.par`): from a lemma to its forms.

use hashbrown::HashMap;

use crate::base::error::Result;
use crate::pack::source::{Line, Sources, first_word, words};
use crate::pack::tagset::expand_features;

/// One way to make a form.
#[derive(Clone, Debug)]
enum Recipe {
    Suffix(Suffix),
    /// Inflect the first part of a compound as a word of its own, and perhaps the last part too.
    Parts {
        both: bool,
    },
}

/// Strip the lemma's ending, change the stem, add an ending.
#[derive(Clone, Debug)]
struct Suffix {
    strip: String,
    change: Option<(String, String)>,
    ending: String,
}

impl Suffix {
    fn apply(&self, lemma: &str) -> Option<String> {
        let mut form = lemma.strip_suffix(&self.strip)?.to_owned();
        if let Some((from, to)) = &self.change {
            let at = form.rfind(from)?;
            form.replace_range(at..at + from.len(), to);
        }
        Some(form + &self.ending)
    }
}

#[derive(Debug)]
struct Paradigm {
    name: String,
    strip: String,
    /// The lemmas that it serves; `*` stands for any letters.
    patterns: Vec<String>,
    /// For each cell of the inflection, its alternative forms.
    cells: Vec<Vec<Recipe>>,
}

/// A table of cells, such as a verb's, and the paradigms that fill it.
#[derive(Debug, Default)]
struct Inflection {
    /// Each cell's row and its alternative feature lists.
    cells: Vec<(String, Vec<String>)>,
    paradigms: Vec<Paradigm>,
}

impl Inflection {
    /// The paradigm whose pattern says the most about `lemma`.
    fn paradigm(&self, lemma: &str) -> Option<&Paradigm> {
        let all = self.paradigms.iter().flat_map(|paradigm| paradigm.patterns.iter().map(move |p| (p, paradigm)));
        let precision = |pattern: &str| (!pattern.contains('*'), pattern.chars().filter(|&c| c != '*').count());
        all.filter(|(pattern, _)| glob(pattern, lemma))
            .max_by_key(|(pattern, _)| precision(pattern))
            .map(|found| found.1)
    }

    /// The forms that `paradigm` gives `lemma` in one cell.
    fn forms(&self, paradigm: &Paradigm, cell: usize, lemma: &str) -> Vec<String> {
        let inflected = |part: &str| self.paradigm(part).map_or(Vec::new(), |own| self.forms(own, cell, part));
        let mut forms = Vec::new();
        for recipe in &paradigm.cells[cell] {
            match (recipe, lemma.split_once('-')) {
                (Recipe::Suffix(suffix), _) => forms.extend(suffix.apply(lemma).filter(|form| !form.is_empty())),
                (Recipe::Parts { both }, Some((first, rest))) => {
                    let tails = if *both { inflected(rest) } else { vec![rest.to_owned()] };
                    for head in inflected(first) {
                        forms.extend(tails.iter().map(|tail| format!("{head}-{tail}")));
                    }
                }
                (Recipe::Parts { .. }, None) => {}
            }
        }
        forms
    }
}

fn glob(pattern: &str, text: &str) -> bool {
    let Some((head, rest)) = pattern.split_once('*') else { return pattern == text };
    let (middle, tail) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = text.strip_prefix(head).and_then(|text| text.strip_suffix(tail));
    inner.and_then(|inner| middle.split('*').try_fold(inner, |rest, part| Some(rest.split_once(part)?.1))).is_some()
}

/// A part of speech with fixed features and, if its words vary, an inflection.
#[derive(Clone, Debug)]
pub struct Class {
    /// A UPOS or a category.
    pub pos: String,
    /// Whether it fixes any feature.
    pub has_features: bool,
    inflection: Option<String>,
    /// For each cell, its feature lists; none if the class lacks the cell.
    cells: Vec<Vec<String>>,
}

#[derive(Debug, Default)]
pub struct Paradigms {
    inflections: HashMap<String, Inflection>,
    pub classes: Vec<(String, Class)>,
}

impl Paradigms {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut all = Self::default();
        let mut series: HashMap<String, Vec<String>> = HashMap::new();
        let mut current = String::new();
        let lines = sources.lines("lexicon", ".par")?;
        for line in &lines {
            match line.keyword() {
                ("class", _) => {}
                ("series", rest) => {
                    let (name, items) = first_word(rest);
                    series.insert(name.to_owned(), words(items).collect());
                }
                ("inflection", name) => {
                    name.clone_into(&mut current);
                    all.inflections.entry_ref(name).or_default();
                }
                _ => {
                    let inflection = all.inflections.get_mut(&current);
                    let inflection = inflection.ok_or_else(|| line.unknown_keyword("class, series or inflection"))?;
                    read_inflection_line(inflection, line, &series).map_err(|cause| line.error(cause))?;
                }
            }
        }
        for line in lines.iter().filter(|line| line.keyword().0 == "class") {
            let (name, definition) = first_word(line.keyword().1);
            all.classes.push((name.to_owned(), all.class(definition).map_err(|cause| line.error(cause))?));
        }
        Ok(all)
    }

    /// A class by its name, or by its definition: `POS [features] [: inflection [without ROW…]]`.
    pub fn class(&self, text: &str) -> Result<Class, String> {
        if let Some((_, class)) = self.classes.iter().find(|(name, _)| name == text) {
            return Ok(class.clone());
        }
        let (tag, rest) = text.split_once(':').unwrap_or((text, ""));
        let (pos, fixed) = first_word(tag.trim());
        let (name, without) = first_word(rest.trim());
        let mut class =
            Class { pos: pos.to_owned(), has_features: !fixed.is_empty(), inflection: None, cells: Vec::new() };
        if name.is_empty() {
            class.cells.push(expand_features(fixed)?);
            return Ok(class);
        }
        let inflection = self.inflections.get(name).ok_or_else(|| format!("unknown inflection {name:?}"))?;
        class.inflection = Some(name.to_owned());
        for (row, specs) in &inflection.cells {
            let mut lists = Vec::new();
            for spec in specs.iter().filter(|_| !without.split_whitespace().any(|excluded| excluded == row)) {
                lists.extend(expand_features(&format!("{fixed}|{spec}"))?);
            }
            class.cells.push(lists);
        }
        Ok(class)
    }

    /// Every form of `lemma` with its features; nothing if no paradigm of the class fits it.
    pub fn inflect<'c>(&self, class: &'c Class, lemma: &str) -> Vec<(String, &'c str)> {
        let Some(name) = &class.inflection else {
            return class.cells.iter().flatten().map(|feats| (lemma.to_owned(), feats.as_str())).collect();
        };
        let mut forms = Vec::new();
        let inflection = &self.inflections[name];
        let Some(paradigm) = inflection.paradigm(lemma) else { return forms };
        for (cell, lists) in class.cells.iter().enumerate() {
            for form in inflection.forms(paradigm, cell, lemma) {
                forms.extend(lists.iter().map(|feats| (form.clone(), feats.as_str())));
            }
        }
        forms
    }
}

/// The items of `text`, with each `prefix@series` written out.
fn expand_series(text: &str, series: &HashMap<String, Vec<String>>) -> Result<Vec<String>, String> {
    let mut items = Vec::new();
    for word in text.split_whitespace() {
        match word.split_once('@') {
            Some((prefix, name)) => {
                let endings = series.get(name).ok_or_else(|| format!("unknown series {name:?}"))?;
                items.extend(endings.iter().map(|ending| format!("{prefix}{ending}")));
            }
            None => items.push(word.to_owned()),
        }
    }
    Ok(items)
}

fn read_inflection_line(
    inflection: &mut Inflection,
    line: &Line,
    series: &HashMap<String, Vec<String>>,
) -> Result<(), String> {
    let (keyword, rest) = line.keyword();
    match keyword {
        "row" if inflection.paradigms.is_empty() => {
            let (name, rest) = first_word(rest);
            let (common, cells) = first_word(rest);
            for cell in expand_series(cells, series)? {
                inflection
                    .cells
                    .push((name.to_owned(), cell.split(',').map(|own| format!("{common}|{own}")).collect()));
            }
        }
        "paradigm" => {
            let (name, strip, cells) = match rest.split_whitespace().collect::<Vec<_>>()[..] {
                [name, strip] => (name, strip, vec![Vec::new(); inflection.cells.len()]),
                [name, strip, "<", parent] => {
                    let found = inflection.paradigms.iter().find(|paradigm| paradigm.name == parent);
                    (name, strip, found.ok_or_else(|| format!("unknown paradigm {parent:?}"))?.cells.clone())
                }
                _ => return Err("expected: paradigm NAME -ENDING [< PARENT]".into()),
            };
            let strip = strip.strip_prefix('-').ok_or("the lemma's ending is written after a hyphen")?.to_owned();
            inflection.paradigms.push(Paradigm { name: name.to_owned(), strip, patterns: Vec::new(), cells });
        }
        _ => {
            let paradigm = inflection.paradigms.last_mut().ok_or("expected row or paradigm")?;
            if keyword == "for" {
                paradigm.patterns.extend(words(rest));
                return Ok(());
            }
            let in_row = inflection.cells.iter().zip(&mut paradigm.cells).filter(|((row, _), _)| row == keyword);
            let cells: Vec<_> = in_row.map(|(_, recipes)| recipes).collect();
            let items = expand_series(rest, series)?;
            if cells.len() != items.len() {
                return Err(format!("the row {keyword:?} has {} cells, not {}", cells.len(), items.len()));
            }
            for (cell, item) in cells.into_iter().zip(items).filter(|(_, item)| item != "=") {
                *cell = item.split('/').filter(|&form| form != "-").map(|form| recipe(form, &paradigm.strip)).collect();
            }
        }
    }
    Ok(())
}

fn recipe(text: &str, strip: &str) -> Recipe {
    if matches!(text, "<first>" | "<both>") {
        return Recipe::Parts { both: text == "<both>" };
    }
    let (change, ending) = text.split_once(':').unwrap_or(("", text));
    Recipe::Suffix(Suffix {
        strip: strip.to_owned(),
        change: change.split_once('>').map(|(from, to)| (from.to_owned(), to.to_owned())),
        ending: if ending == "." { String::new() } else { ending.to_owned() },
    })
}
