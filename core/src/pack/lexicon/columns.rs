//! A dictionary as a spreadsheet saves it: CSV or TSV, with a title, notes, or its columns in any order.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::base::sheet::{self, DELIMITERS, Row};
use crate::base::text;
use crate::pack::source::Sources;

/// Each column's keyword in `columns.txt`, and the names that it has in any pack.
const COLUMNS: [(&str, &str); 4] = [
    ("form", "form word token"),
    ("lemma", "lemma"),
    ("class", "class upos pos category tag part-of-speech"),
    ("features", "features feats"),
];
/// The header must be among this many rows.
const HEAD_ROWS: usize = 20;

/// A row's line, and its form, lemma, class and features.
pub type Cells = (usize, [String; 4]);

/// The names of each column, as [`key`] gives them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Columns([Vec<String>; 4]);

fn key(name: &str) -> String {
    text::fold(name.trim()).replace([' ', '_'], "-")
}

impl Columns {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut names = COLUMNS.map(|(_, names)| names.split(' ').map(key).collect::<Vec<_>>());
        for line in sources.lines("lexicon", "/columns.txt")? {
            let (keyword, rest) = line.keyword();
            let column = COLUMNS.iter().position(|column| column.0 == keyword);
            let column = column.ok_or_else(|| line.unknown_keyword("form, lemma, class or features"))?;
            names[column].extend(rest.split_whitespace().map(key));
        }
        Ok(Self(names))
    }

    /// The entries of `text`, if it has a header, or else form, lemma and class as its first columns.
    pub fn read(&self, text: &str, is_class: impl Fn(&str) -> bool) -> Option<Vec<Cells>> {
        let tables = || DELIMITERS.into_iter().chain([b' ']).map(|delimiter| rows(text, delimiter));
        let headed = |rows: Vec<Row>| {
            let header = |(at, row): (usize, &Row)| Some((at, self.header(row)?));
            let (at, places) = rows.iter().take(HEAD_ROWS).enumerate().find_map(header)?;
            Some(pick(&rows[at + 1..], places, &rows[at].cells))
        };
        let bare = |rows: Vec<Row>| {
            let has_class = |row: &Row| row.cells.get(2).is_some_and(|cell| is_class(cell.trim()));
            let first = rows.iter().take(HEAD_ROWS).position(has_class)?;
            let rows = &rows[rows[..first].iter().take_while(|row| is_title(&row.raw)).count()..];
            // A fourth column with only such cells as "Masc" is faulty features, and no notes.
            let is_name = |cell: &String| {
                cell.is_empty() || (text::is_capitalised(cell) && cell.bytes().all(|c| c.is_ascii_graphic()))
            };
            let features = rows.iter().filter_map(|row| row.cells.get(3)).all(is_name).then_some(3);
            Some(pick(rows, [Some(0), Some(1), Some(2), features], &[]))
        };
        tables().find_map(headed).or_else(|| tables().take(DELIMITERS.len()).find_map(bare))
    }

    /// Where each column is, if `row` names the first three.
    fn header(&self, row: &Row) -> Option<[Option<usize>; 4]> {
        let place = |names: &Vec<String>| names.iter().find_map(|name| row.cells.iter().position(|c| key(c) == *name));
        Some(self.0.each_ref().map(place)).filter(|places| places[..3].iter().all(Option::is_some))
    }
}

/// The rows that say something. A row may begin with a hashtag, but a comment has a space or no second cell.
fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut rows = sheet::rows(text, delimiter);
    rows.iter_mut().filter(|_| delimiter == b' ').for_each(|row| row.cells.retain(|cell| !cell.is_empty()));
    let is_comment = |row: &Row| row.raw.starts_with("# ") || (row.raw.starts_with('#') && row.cells.len() == 1);
    rows.retain(|row| !row.is_blank() && !is_comment(row) && row.raw.trim() != "format 1");
    rows
}

/// Whether a line above the first sound entry is a title. A faulty entry must not pass for one.
pub fn is_title(line: &str) -> bool {
    let is_delimiter = |c: char| u8::try_from(c).is_ok_and(|byte| DELIMITERS.contains(&byte));
    let line = line.trim_matches(|c: char| is_delimiter(c) || c == '"' || c.is_whitespace());
    let words: Vec<_> = line.split(|c| is_delimiter(c) || c == ' ').filter(|word| !word.is_empty()).collect();
    let start = |word: &str| text::fold(text::prefix(word, 3));
    match words[..] {
        [] | [_] => true,
        [form, lemma, ..] => {
            let is_phrase = line.contains(' ') && (words.len() > 4 || !form.starts_with(char::is_lowercase));
            is_phrase && start(form) != start(lemma) && !line.contains('=')
        }
    }
}

/// Where no header names the features, they are in the first other column that has any. They may go on in further
/// cells, as in `pixes,pix,NOUN,Gender=Masc,Number=Plur`.
fn pick(rows: &[Row], mut places: [Option<usize>; 4], header: &[String]) -> Vec<Cells> {
    let is_features =
        |cell: &str| cell.split_once('=').is_some_and(|(name, _)| name.trim().chars().all(char::is_alphabetic));
    let has_named_features = places[3].is_some();
    let is_note = |at: usize| has_named_features && header.get(at).is_some_and(|name| !name.trim().is_empty());
    let cells = rows.iter().flat_map(|row| row.cells.iter().enumerate());
    let unnamed = cells.filter(|&(at, cell)| !places.contains(&Some(at)) && is_features(cell)).map(|found| found.0);
    places[3] = places[3].or(unnamed.min());
    let are_more_features = |&(at, cell): &(usize, &String)| {
        let is_tidy = cell.trim().chars().all(|c| c.is_alphanumeric() || "=|/_,".contains(c));
        !places.contains(&Some(at)) && !is_note(at) && is_features(cell) && is_tidy
    };
    let entry = |row: &Row| {
        let cell = |at: Option<usize>| Some(text::nfc(row.cells.get(at?)?.trim()).into_owned());
        let mut cells = places.map(|at| cell(at).unwrap_or_default());
        row.cells
            .iter()
            .enumerate()
            .filter(are_more_features)
            .for_each(|(_, more)| cells[3].extend(["|", more.trim()]));
        (row.line, cells)
    };
    rows.iter().map(entry).collect()
}
