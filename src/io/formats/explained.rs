//! A sentence as a table that says why: each word, and under it the readings that it lost.
//!
//! ```text
//! canto  cantar  VERB  finite verb: present indicative, 1st person singular
//!   ✗ noun: masculine singular  [vrb-nom.subject-pronoun (combination, pass 1)]
//!     After “Eu”, “canto” is a finite verb, not a noun. A subject pronoun is
//!     followed by a verb of its person.
//! ```

use anstyle::{AnsiColor, Style};

use super::table::TableStyle;
use super::{Put, one_line};
use crate::api::reasons::phrases::Phrases;
use crate::api::sentence::{Reading, Removed, Sentence, Word};
use crate::base::text::{nfc, printable};
use crate::pipeline::options::Until;

/// A longer form or lemma does not widen its column.
const WIDEST: usize = 16;
/// A lower confidence is shown.
const DOUBTFUL: f32 = 0.9;

const FORM: Style = Style::new().bold();
const CHOSEN: Style = AnsiColor::Green.on_default();
const LOST: Style = AnsiColor::Red.on_default();
const NOTE: Style = Style::new().dimmed();

struct Page<'a> {
    style: TableStyle,
    phrases: Phrases<'a>,
    out: &'a mut Vec<u8>,
}

pub fn write(sentence: &Sentence, style: TableStyle, out: &mut Vec<u8>) {
    let mut page = Page { style, phrases: Phrases::new(sentence.pack, sentence.options().explain_in), out };
    let cells = |word: &Word| {
        let form = one_line(word.form(), sentence.pack);
        [&*form, word.reading().lemma(), word.reading().upos()].map(|cell| printable(&nfc(cell)).into_owned())
    };
    let rows: Vec<_> = sentence.words().map(|word| cells(&word)).collect();
    let width = |column: usize| {
        rows.iter().map(|row| row[column].chars().count()).filter(|&width| width <= WIDEST).max().unwrap_or(0)
    };
    let widths = [0, 1, 2].map(width);
    for (word, row) in sentence.words().zip(&rows) {
        let padded = |column: usize| format!("{:1$}  ", row[column], widths[column]);
        let mut notes: Vec<_> = word.token().map(|token| one_line(token, sentence.pack).into()).into_iter().collect();
        if sentence.options().until == Until::Priorities && word.confidence() < DOUBTFUL {
            let percent = ((100.0 * word.confidence()) as u32).to_string();
            notes.push(page.phrases.say("table.confidence", &[("percent", &percent)]));
        }
        let lead = [(FORM, padded(0)), (Style::new(), padded(1)), (CHOSEN, padded(2))];
        page.paragraph(&lead, CHOSEN, &page.describe(&[word.reading()], &word), &notes.join(", "));
        for other in word.readings().skip(1) {
            page.paragraph(&[(NOTE, "  ? ".into())], Style::new(), &page.describe(&[other], &word), "");
        }
        page.removals(&word);
        for weight in word.weights().iter().filter(|_| style.weights) {
            page.paragraph(&[(NOTE, format!("    {:+.2} ", weight.weight))], NOTE, &weight.feature, "");
        }
    }
}

impl Page<'_> {
    /// Folds the readings that one rule removed. So it does those of one category that the weights passed over, and
    /// then gives the reason for the closest of them.
    fn removals(&mut self, word: &Word) {
        let is_folded = |a: &Removed, b: &Removed| {
            (a.rule, a.pass) == (b.rule, b.pass) && (a.why == b.why || a.reading.category() == b.reading.category())
        };
        for removed in word.removed().collect::<Vec<_>>().chunk_by(is_folded) {
            let (first, readings): (_, Vec<_>) = (&removed[0], removed.iter().map(|gone| gone.reading).collect());
            let alike = readings.chunk_by(|a, b| a.category() == b.category());
            let lost: Vec<_> = alike.map(|readings| self.describe(readings, word)).collect();
            let pass = self.phrases.say("table.pass", &[("number", &first.pass.to_string())]);
            let rule = format!("{} ({}, {pass})", first.rule, first.stage.name());
            self.paragraph(&[(LOST, "  ✗ ".into())], LOST, &lost.join("; "), &rule);
            self.paragraph(&[(Style::new(), "    ".into())], Style::new(), first.why, "");
        }
    }

    /// Readings of one category: its name, their lemmas if those are not the word's, and their features or their number.
    fn describe(&self, readings: &[Reading], word: &Word) -> String {
        let mut lemmas: Vec<_> = readings.iter().map(Reading::lemma).collect();
        lemmas.sort_unstable();
        lemmas.dedup();
        let mut name = readings[0].category_name(self.phrases.language);
        if lemmas != [word.reading().lemma()] {
            name = self.phrases.noted(&name, &lemmas.join(", "));
        }
        let details = match readings {
            [one] => one.feats_name(self.phrases.language),
            _ => self.phrases.say("table.readings", &[("count", &readings.len().to_string())]),
        };
        if details.is_empty() { name } else { format!("{name}: {details}") }
    }

    /// Writes `lead`, and beside it `text` and then `note` in brackets, in as many lines as the width makes them need.
    fn paragraph(&mut self, lead: &[(Style, String)], style: Style, text: &str, note: &str) {
        let (text, width) = (printable(&nfc(text)).into_owned(), usize::from(self.style.width));
        let indent: usize = lead.iter().map(|piece| piece.1.chars().count()).sum();
        // On a narrow terminal the text goes under the lead.
        let (is_beside, indent) = if indent <= 4 || indent + 24 <= width { (true, indent) } else { (false, 4) };
        let room = width.saturating_sub(indent).max(12);
        let mut lines: Vec<_> = textwrap::wrap(&text, room).into_iter().map(|line| vec![(style, line)]).collect();
        let note = if note.is_empty() { String::new() } else { format!("[{}]", printable(note)) };
        match lines.last_mut() {
            _ if note.is_empty() => {}
            Some(last) if last[0].1.chars().count() + 2 + note.chars().count() <= room => {
                last.extend([(Style::new(), "  ".into()), (NOTE, note.as_str().into())]);
            }
            _ => lines.extend(textwrap::wrap(&note, room).into_iter().map(|line| vec![(NOTE, line)])),
        }
        lead.iter().for_each(|(style, piece)| self.put(*style, piece));
        for (number, line) in lines.iter().enumerate() {
            if number > 0 || !is_beside {
                self.out.put("\n").put(&" ".repeat(indent));
            }
            line.iter().for_each(|(style, piece)| self.put(*style, piece));
        }
        self.out.put("\n");
    }

    fn put(&mut self, style: Style, text: &str) {
        let style = if self.style.colour { style } else { Style::new() };
        self.out.put(&format!("{style}{text}{style:#}"));
    }
}
