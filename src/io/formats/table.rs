//! A sentence as a table, for people.

use super::{Put, one_line, or_blank};
use crate::api::sentence::{Reading, Removed, Sentence};
use crate::base::text::{nfc, printable};

/// A longer cell does not widen its column.
const WIDEST: usize = 32;

pub fn write(sentence: &Sentence, out: &mut Vec<u8>) {
    let row = |form: &str, reading: &Reading, note: String| {
        [form, reading.lemma(), reading.category(), reading.upos(), or_blank(reading.feats()), &note]
            .map(|cell| printable(&nfc(cell)).into_owned())
    };
    // Each reason follows the row with its index, on lines of its own.
    let (mut rows, mut reasons) = (Vec::new(), Vec::new());
    for (at, word) in sentence.words().enumerate() {
        let token = word.token().map_or(String::new(), |token| format!("({})", one_line(token, sentence.pack)));
        rows.push(row(&one_line(word.form(), sentence.pack), &word.reading(), token));
        rows.extend(word.readings().skip(1).map(|reading| row("", &reading, String::new())));
        for removed in word.removed().collect::<Vec<_>>().chunk_by(|a, b| (a.rule, a.pass) == (b.rule, b.pass)) {
            let note = |gone: &Removed| format!("{} ({}, pass {})", gone.rule, gone.stage.name(), gone.pass);
            rows.extend(removed.iter().map(|gone| row("  ✗", &gone.reading, note(gone))));
            reasons.push((rows.len() - 1, reason(sentence, at, &removed[0])));
        }
        for weight in word.weights() {
            let mut cells: [String; 6] = Default::default();
            cells[5] = format!("{:+.2} {}", weight.weight, printable(&weight.feature));
            rows.push(cells);
        }
    }
    write_rows(&rows, &reasons, out);
    for (rank, (probability, categories)) in (1..).zip(sentence.chains()) {
        out.put(&format!("{rank:>3}. {probability:.4}  {}\n", categories.join(" ")));
    }
    out.push(b'\n');
}

/// Why a reading of the word `at` went; and the words that the rule matched, in brackets around that one.
fn reason(sentence: &Sentence, at: usize, gone: &Removed) -> String {
    let (first, last) = gone.context().fold((at, at), |(first, last), other| (first.min(other), last.max(other)));
    let words = sentence.words().enumerate().take(last + 1).skip(first);
    let shown =
        words.map(|(index, word)| if index == at { word.form().to_owned() } else { format!("[{}]", word.form()) });
    let matched = if first < last { format!("{}: ", shown.collect::<Vec<_>>().join(" ")) } else { String::new() };
    format!("    {}", printable(&format!("{matched}{}", gone.why)))
}

fn write_rows(rows: &[[String; 6]], reasons: &[(usize, String)], out: &mut Vec<u8>) {
    let width = |column: usize| {
        let limit = if column == 4 { 2 * WIDEST } else { WIDEST };
        rows.iter().map(|row| row[column].chars().count()).filter(|&width| width <= limit).max().unwrap_or(0)
    };
    let widths: [usize; 6] = std::array::from_fn(width);
    let mut reasons = reasons.iter().peekable();
    for (at, row) in rows.iter().enumerate() {
        let cells: Vec<_> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        out.put(cells.join("  ").trim_end()).put("\n");
        if let Some((_, reason)) = reasons.next_if(|reason| reason.0 == at) {
            out.put(reason).put("\n");
        }
    }
}
