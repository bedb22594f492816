//! HTML and subtitles: their text, and offsets in the markup.

use proptest::collection::vec;
use proptest::sample::select;
use proptest::strategy::{Strategy, ValueTree};
use serde_json::{Value, json};

use crate::properties::runner;
use crate::support::{assert_none, column, json_lines, linga, words};

const PAGE: &str = "<p title='a>b'>A ma&ccedil;&atilde; <b>caiu</b>.</p>";

fn slice(markup: &str, item: &Value) -> String {
    let [start, end] = ["start", "end"].map(|edge| item[edge].as_u64().unwrap() as usize);
    markup.chars().skip(start).take(end - start).collect()
}

/// Checks inputs against their sentences, written with ` // ` between them.
#[track_caller]
fn check(format: &str, table: &[(&str, &str)]) {
    let records: String = table.iter().map(|row| format!("{}\n", json!({"text": row.0}))).collect();
    let tagged = json_lines(&linga(&format!("batch --input {format}"), records).ok());
    assert_eq!(tagged.len(), table.len());
    assert_none(table.iter().zip(tagged).filter_map(|((markup, wanted), json)| {
        let texts: Vec<_> = json["sentences"].as_array().unwrap().iter().map(|s| s["text"].as_str().unwrap()).collect();
        (texts.join(" // ") != *wanted).then(|| format!("{markup:?} gave {texts:?}"))
    }));
}

#[test]
fn html_gives_what_a_browser_shows() {
    check(
        "html",
        &[
            (PAGE, "A maçã caiu."),
            (
                "<h1>Um t&#237;tulo</h1><div>sem ponto<ul><li>um<li>dois</ul></div>",
                "Um título // sem ponto // um // dois",
            ),
            ("<P>O <B>G</B>ato\r\n\r\n  mia<!-- <p> --> alto.", "O Gato mia alto."),
            ("<title>a &lt;b&gt;</title><script>if (a<b) f('<p>x')</script><style>p{}</style>Fim", "a <b> // Fim"),
            ("<script src=x /><svg><text>x</text></svg><template><p>y</template>Fim", "Fim"),
            ("um<br>dois<br><br>três<pre>a\n\nb</pre>", "um\ndois // três // a // b"),
            ("P&atildeo & R&D &foo; 1 < 2 <a hre", "Pão & R&D &foo; 1 < 2"),
            ("<script>nunca fecha", ""),
        ],
    );
}

#[test]
fn subtitles_give_what_is_said() {
    check(
        "subtitles",
        &[
            ("1\n00:00:01,000 --> 00:00:03,000\n<i>Vem cá!</i>", "Vem cá!"),
            (
                "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}Eu disse que\r\n\r\n2\r\n00:00:02,000 --> 00:00:03,000\r\n\
             não vinha\r\n3\r\n00:00:04,000 --> 00:00:05,000\r\n- Quantos\r\n- 12\r\n",
                "Eu disse que\nnão vinha // - Quantos // - 12",
            ),
            (
                "WEBVTT - x\nKind: captions\n\nNOTE nada\ndisto\n\nSTYLE\n::cue {}\n\nabertura\n00:01.000 --> 00:02.000 line:0\n\
             <v Ana>P&atilde;o <00:01.500><c.x>quente</c>\n\n00:03.000 --> 00:04.000\nOutra fala",
                "Pão quente // Outra fala",
            ),
            ("Sem tempos, nada se perde.", "Sem tempos, nada se perde."),
        ],
    );
}

#[test]
fn offsets_slice_the_markup_in_every_command() {
    let tagged = linga("tag --input html --format json", PAGE).json();
    assert_eq!(column(&tagged, "lemma"), "o maçã cair .");
    let slices: Vec<_> = words(&tagged).iter().map(|word| slice(PAGE, word)).collect();
    assert_eq!(slices, ["A", "ma&ccedil;&atilde;", "caiu", "."]);
    let record = json!({"text": PAGE}).to_string();
    assert_eq!(linga("batch --input html", &record).json()["sentences"], tagged["sentences"]);
    let indexed = linga("index --input html --lemmas-only", &record).json();
    let terms: Vec<_> = indexed["terms"].as_array().unwrap().iter().map(|term| slice(PAGE, term)).collect();
    assert_eq!(terms, slices[1..3]);
    let wrong = "<p>Olá.</p>\n<p>Vi <i>os</i> menino</p>";
    let found: Value = serde_json::from_str(&linga("check --input html --format json", wrong).out).unwrap();
    assert_eq!(slice(wrong, &found["matches"][0]), "os</i> menino");
    assert!(linga("check --input html", wrong).out.starts_with("standard input:2:10: "));
}

#[test]
fn markup_read_in_blocks_gives_what_it_gives_whole() {
    let html = "<p>|</p>|<b>|</b>|<br>|<pre>|</pre>|<!-- é -->|<script>a<b</script>|<a href='é'>|&atilde;|&amp|< |\r\n";
    let cues = "\n\n7\n00:00:01,000 --> 00:00:02,000\n|<i>|</i>|\r\n|\n- |&amp;|{\\an8}";
    for (format, signs) in [("html", html), ("subtitles", cues)] {
        let pieces: Vec<_> =
            signs.split('|').chain(["ação", "Vou", " ", " ", ". ", "🌊", "                "]).collect();
        let markup = vec(select(pieces), 30_000).new_tree(&mut runner(1)).unwrap().current().concat();
        assert!(markup.len() > 2 * 65_536);
        let options = format!("--input {format} --until lookup --offsets utf8");
        let streamed = linga(&format!("tag --format json {options}"), &markup).json();
        let whole = linga(&format!("batch {options}"), json!({"text": markup}).to_string()).json();
        assert!(streamed["sentences"] == whole["sentences"], "{format}");
        let copied = words(&streamed).into_iter().filter(|word| word["form"] == "Vou");
        let starts: Vec<_> = copied.map(|word| word["start"].as_u64().unwrap() as usize).collect();
        assert!(starts.len() > 100 && starts.iter().all(|&start| markup[start..].starts_with("Vou")), "{format}");
    }
}
