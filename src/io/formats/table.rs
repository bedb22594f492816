//! A sentence as a table, for people.

use super::{Put, explained, one_line, or_blank};
use crate::api::sentence::{Reading, Sentence};
use crate::base::text::{nfc, printable};

/// A longer cell does not widen its column.
const WIDEST: usize = 32;

/// How a table that explains is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableStyle {
    /// In columns.
    pub width: u16,
    pub colour: bool,
    /// Whether it lists the heaviest weights as the pack has them.
    pub weights: bool,
}

impl Default for TableStyle {
    fn default() -> Self {
        Self { width: 80, colour: false, weights: false }
    }
}

pub fn write(sentence: &Sentence, style: TableStyle, out: &mut Vec<u8>) {
    if sentence.options().explain {
        explained::write(sentence, style, out);
    } else {
        write_rows(sentence, out);
    }
    for (rank, (probability, categories)) in (1..).zip(sentence.chains()) {
        out.put(&format!("{rank:>3}. {probability:.4}  {}\n", categories.join(" ")));
    }
    out.push(b'\n');
}

fn write_rows(sentence: &Sentence, out: &mut Vec<u8>) {
    let row = |form: &str, reading: &Reading, note: String| {
        [form, reading.lemma(), reading.category(), reading.upos(), or_blank(reading.feats()), &note]
            .map(|cell| printable(&nfc(cell)).into_owned())
    };
    let mut rows = Vec::new();
    for word in sentence.words() {
        let token = word.token().map_or(String::new(), |token| format!("({})", one_line(token, sentence.pack)));
        rows.push(row(&one_line(word.form(), sentence.pack), &word.reading(), token));
        rows.extend(word.readings().skip(1).map(|reading| row("", &reading, String::new())));
    }
    let width = |column: usize| {
        let limit = if column == 4 { 2 * WIDEST } else { WIDEST };
        rows.iter().map(|row| row[column].chars().count()).filter(|&width| width <= limit).max().unwrap_or(0)
    };
    let widths: [usize; 6] = std::array::from_fn(width);
    for row in &rows {
        let cells: Vec<_> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        out.put(cells.join("  ").trim_end()).put("\n");
    }
}
