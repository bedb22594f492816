//! HTML, Markdown, XML and subtitles: their text, and offsets in the markup.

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
fn html_that_is_left_open_ends_where_the_standard_says() {
    check(
        "html",
        &[
            ("<p>Um.</p><svg><path d=\"x\"><p>Dois.</p>", "Um. // Dois."),
            ("<math><mi>x</mi><mrow><div>Dois.", "Dois."),
            ("<div><svg><g><text>x</div>Dois.", "Dois."),
            ("<a href=x><svg><use href=y></a>Dois.", "Dois."),
            ("<table><tr><td><svg><g></td><td>Dois.", "Dois."),
            ("<svg><font>x</font><font size=2>Dois.", "Dois."),
            ("<svg><mi><br>Um.<math><title><p>Dois.", "Um. // Dois."),
            ("<svg><g></p>Dois.", "Dois."),
            ("<svg><title/><style/><svg></svg><text>x</text></svg>Dois.", "Dois."),
            ("<svg><desc><p>x</p></desc><foreignObject><div>y</div></foreignObject></svg>Dois.", "Dois."),
            ("<svg><style><![CDATA[ a > b <p>x ]]></style></svg>Dois.", "Dois."),
            ("<div><template></div>x<svg></template>Dois.", "Dois."),
            ("<b><pre>a</b>\n\nb</pre>", "a // b"),
            (&format!("{}<template>x</template><svg><g>y</svg>Dois.", "<div>".repeat(1000)), "Dois."),
        ],
    );
}

#[test]
fn scripts_end_where_the_standard_says() {
    check(
        "html",
        &[
            ("<script><!-- document.write(\"<script src=a.js></script>\"); var casa = 1; //--></script>Fim", "Fim"),
            ("<script src=\"a.js\"/>var x=1;</script>Fim", "Fim"),
            ("<style/>p{}</style><script><!-- x </script>Fim", "Fim"),
            ("<?xml version='1.0'?><?xml-model href='a'?><title/><script/><p>Fim</p><script>x</script>", "Fim"),
        ],
    );
}

#[test]
fn html_keeps_words_apart_and_whole() {
    check(
        "html",
        &[
            ("a<search>b</search>c<dir>d</dir>e<listing>f</listing>g", "a // b // c // d // e // f // g"),
            ("a<xmp>b <i> &amp;</xmp>c<plaintext>d</plaintext>", "a // b <i> &amp; // c // d</plaintext>"),
            ("<nav><a>Início</a><a>Notícias</a></nav>", "Início Notícias"),
            ("<a>um</a><a><b>dois</b><a>três</a><a>.</a>", "um dois três."),
            ("<nav><span>um</span><span>dois</span></nav><span>Capa</span><span>Mundo</span>", "um dois // Capa Mundo"),
            ("<span>E</span><span>ra</span> <a>gato</a>s <b>pa</b><i>la</i><wbr>vra", "Era gatos palavra"),
        ],
    );
}

#[test]
fn a_declared_encoding_is_honoured_unless_the_bytes_are_utf8() {
    let forms = |format: &str, parts: &[&[u8]]| {
        column(&linga(&format!("tag --format json --input {format}"), parts.concat()).json(), "form")
    };
    let meta = b"<meta charset=\"iso-8859-15\">";
    assert_eq!(forms("html", &[meta, b"5 \xa4"]), "5 €");
    assert_eq!(forms("html", &[meta, &b" ".repeat(70_000), b"5 \xa4"]), "5 €");
    assert_eq!(forms("html", &[meta, "5 € já".as_bytes()]), "5 € já");
    assert_eq!(forms("html --encoding latin1", &[meta, b"5 \xa4"]), "5 ¤");
    assert_eq!(forms("html", &[b"<!--", meta, b"--><meta charset=utf-8>p\xe9 \xa4"]), "pé ¤");
    assert_eq!(forms("html", &[b"<META HTTP-EQUIV=Content-Type CONTENT='text/html; Charset=macintosh'>p\x8e"]), "pé");
    assert_eq!(forms("xml", &[b"<?xml version='1.0' encoding='ISO-8859-15'?><p>5 \xa4</p>"]), "5 €");
}

#[test]
fn markdown_gives_its_prose() {
    check(
        "markdown",
        &[
            (
                "# Um *título* {#id}\nO **ga**to\n[mia](http://a.pt 'x') ![foto](a.png)alto.",
                "Um título // O gato mia alto.",
            ),
            ("---\ntitle: Nada\n---\nUm\n\n---\nDois\n---\nTrês", "Um // Dois // Três"),
            ("+++\ntitle = 'x'\n+++\nUm", "Um"),
            ("---\nEra uma vez\n---\nUm", "Era uma vez // Um"),
            ("Use `a &amp; b`:\n```sh\nls casa\n```\n\n    var x\n\nFim", "Use a &amp; b: // Fim"),
            ("```\rcódigo\r```\rFim", "Fim"),
            ("- [x] um\n  1. dois\n\n> três\n> e `mais\n> um`", "um // dois // três e mais um"),
            ("| a | b |\n|---|---|\n| c \\| d | ~~e~~ |", "a // b // c | d // e"),
            ("P&atilde;o \\*e\\* [mel][1].[^n]\n\n[1]: http://a.pt\n[^n]: Doce.", "Pão *e* mel. // Doce."),
            ("um<br>dois <b>tr</b>ês<script>x</script><!-- y -->", "um\ndois três"),
            (
                "> <div>\n> um\n> dois</div>\n\n<style>\n\np{}\n</style>\n\nA tag <svg>\n\nFim",
                "um dois // A tag // Fim",
            ),
            ("Custa R$ 5 ou R$ 6 [sic].", "Custa R$ 5 ou R$ 6 [sic]."),
        ],
    );
}

#[test]
fn xml_gives_the_body_of_tei_and_all_of_any_other() {
    let tei = |body: &str| {
        format!(
            "<?xml version='1.0'?><?xml-model href='tei.rng'?><TEI xmlns='http://www.tei-c.org/ns/1.0'>\
             <teiHeader><title>Nada</title></teiHeader><text><front>Capa</front><body>{body}</body></text></TEI>"
        )
    };
    check(
        "xml",
        &[
            (&tei("<head>Um</head><p n='a>b'>O <hi>g</hi>ato<!-- x --> &amp; o c&#227;o</p>"), "Um // O gato & o cão"),
            (&tei("<p>Um <choice> <sic>gatto</sic> <corr>gato</corr> </choice><del>x</del>.</p>"), "Um gato."),
            (&tei("<p><app><lem>Um</lem><rdg>O</rdg></app> ga\n<pb break='no'/><fw>2</fw>\nto</p>"), "Um gato"),
            (
                &tei("<lg><l>um</l><l>dois\n<lb/>três</l></lg><p><w>a</w><w>b</w><pc>.</pc></p>"),
                "um\ndois\ntrês // a b.",
            ),
            (
                &tei("<p><forename>Ana</forename><surname>Luz</surname> saiu.<note>Ontem.</note></p>"),
                "Ana Luz saiu. // Ontem.",
            ),
            ("<t:TEI xmlns:t='x'><t:teiHeader>Nada</t:teiHeader><t:text><t:p>Um</t:p></t:text></t:TEI>", "Um"),
            (
                "<doc><titulo>Um</titulo><corpo>O <nome>gato</nome> <![CDATA[a < b &amp;]]></corpo></doc>",
                "Um // O gato a < b &amp;",
            ),
            ("<!DOCTYPE p [<!ENTITY a 'Jo&#227;o'><!ENTITY b SYSTEM 'b.txt'>]><p>&a; &b; p&eacute;</p>", "João &b; pé"),
        ],
    );
}

#[test]
fn flawed_markup_loses_no_words_and_gets_a_warning() {
    for (format, markup, forms, warning) in [
        ("xml", "<a>\n<p>um < dois</p></a>", "um < dois", "not well formed at line 2"),
        ("xml", "<TEI><teiHeader><title>x</title>\n\n<text><p>um</text></TEI>", "um", "not well formed at line 3"),
        ("xml", "<a><p>um</p><!-- dois<p>três</p></a>", "um < ! -- dois três", "not well formed at line 1"),
        ("xml", "<a>\n<p>um dois", "um dois", "line 2; it may be cut short"),
        ("xml", "<TEI><teiHeader>", "", "cut short"),
        ("markdown", "um\n\n```\ndois", "um", "code at line 3 is never closed"),
        ("subtitles", "Scenarist", "Scenarist", "no cue of SRT"),
    ] {
        let run = linga(&format!("tag --format json --input {format}"), markup);
        assert!(run.err.contains(warning), "{markup}: {run:?}");
        assert_eq!(column(&run.json(), "form"), forms);
    }
}

#[test]
fn entities_cannot_multiply_a_document() {
    let markup = format!("<!DOCTYPE p [<!ENTITY a '{}'>]><p>{}</p>", "x".repeat(1000), "&a; ".repeat(100));
    assert!(column(&linga("tag --input xml --format json", markup).json(), "form").len() < 10_000);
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

/// WebVTT with a cue for each start, end and text.
fn cues(cues: &[(f32, f32, &str)]) -> String {
    cues.iter()
        .fold("WEBVTT\n".into(), |all, (from, to, text)| format!("{all}\n00:{from:06.3} --> 00:{to:06.3}\n{text}\n"))
}

#[test]
fn a_cue_keeps_its_words_apart_and_ends_at_an_empty_line() {
    check(
        "subtitles",
        &[
            (&cues(&[(1., 2., "<v Ana>Olá</v><v Rui>Adeus</v>")]), "Olá // Adeus"),
            (&cues(&[(1., 2., "y<br>z<BR/>w\\Nv <ruby>a<rt>b</rt></ruby>")]), "y\nz\nw\nv a b"),
            (&cues(&[(1., 2., "Um\n  \nNOTE bem\nisto")]), "Um\nNOTE bem\nisto"),
            ("1\n00:00:01,000 --> 00:00:02,000\nUm\n \n2\n00:00:02,000 --> 00:00:03,000\nUm", "Um // Um"),
        ],
    );
}

#[test]
fn rolling_captions_give_each_line_once() {
    let automatic = [
        (0., 2., " \nolá<00:00.500><c> gente</c>"),
        (2., 2.01, "olá gente\n "),
        (2.01, 4., "olá gente\ntudo<00:03.000><c> bem</c>"),
        (4., 4.01, "tudo bem\n "),
        (4.01, 6., "tudo bem\nhoje"),
    ];
    check(
        "subtitles",
        &[
            (&cues(&automatic), "olá gente\ntudo bem\nhoje"),
            (&cues(&[(0., 1., "a"), (1., 2., "a\nb"), (2., 3., "a\nb\nc"), (3., 4., "b\nc\nd")]), "a\nb\nc\nd"),
            (&cues(&[(0., 1., "a"), (1., 2., "a"), (2., 3., "a\nb"), (3., 4., "b"), (4., 5., "b\nc")]), "a\nb\nc"),
            (&cues(&[(0., 1., "Não!"), (1., 2., "Não!"), (9., 10., "Não!\nSai.")]), "Não! // Não! // Não! // Sai."),
        ],
    );
}

#[test]
fn other_formats_of_subtitles_are_read() {
    let script = "[Script Info]\nTitle: Nada\n\n[V4+ Styles]\nFormat: Name, Fontname\nStyle: Default,Arial\n\n[Events]\n\
        Format: Layer, Start, End, Style, Text\nComment: 0,0:00:00.00,0:00:01.00,Default,Nada\n\
        Dialogue: 0,0:00:01.00,0:00:02.00,Default,{\\i1}Vem,{nota}\\Ncá\\hjá.\n\
        Dialogue: 1,0:00:01.00,0:00:02.00,Default,Vem,\\Ncá\\hjá.\n\
        Dialogue: 0,0:00:02.00,0:00:03.00,Default,{\\pos(1,2)\\p1}m 0 0 l 9 9{\\p0}Vou.\n\n[Fonts]\nfontname: a.ttf";
    let said = "Vem,\ncá já. // Vou.";
    check(
        "subtitles",
        &[
            (script, said),
            ("0:00:01.000,0:00:02.000\nVem,\ncá já.\n\n0:00:02.000,0:00:03.000\nVou.\n", said),
            (
                "[INFORMATION]\n[TITLE]Nada\n00:00:01.00,00:00:02.00\nVem,[br]cá já.\n\n00:00:02.00,00:00:03.00\nVou.",
                said,
            ),
            ("{1}{1}23.976\n{25}{50}{y:i}Vem,|cá já.\n{50}{75}Vou.", said),
            ("[10][20]/Vem,|cá já.\n[20][30]Vou.", said),
            ("[ar:Nada]\n[00:01.00]Vem,\n[00:02.00][00:09.00]cá já.\n[00:03.00]Vou.", said),
            ("<SAMI><BODY><SYNC Start=1><P>Vem,<br>cá já.<SYNC Start=2><P>Vou.</BODY></SAMI>", said),
            ("<tt xmlns='x'><body><div><p begin='1s'>Vem,<br/>cá já.</p><p>Vou.</p></div></body></tt>", said),
        ],
    );
}

#[test]
fn offsets_slice_markdown_and_xml_in_every_command() {
    for (format, markup) in [
        ("markdown", "# É\n\nVi *os* menino da ma&ccedil;&atilde;."),
        (
            "xml",
            "<TEI><teiHeader>x</teiHeader><text><head>É</head><p>Vi <hi>os</hi> menino da ma&#231;ã.</p></text></TEI>",
        ),
    ] {
        let tagged = linga(&format!("tag --input {format} --format json"), markup).json();
        let slices: Vec<_> = words(&tagged).iter().map(|word| slice(markup, word)).collect();
        assert_eq!(slices[..6], ["É", "Vi", "os", "menino", "da", "da"]);
        assert!(slices[6].starts_with("ma&") && markup.contains(&format!(" {}.", slices[6])), "{slices:?}");
        let record = json!({"text": markup}).to_string();
        assert_eq!(linga(&format!("batch --input {format}"), &record).json()["sentences"], tagged["sentences"]);
        let indexed = linga(&format!("index --input {format} --lemmas-only"), &record).json();
        assert_eq!(slice(markup, indexed["terms"].as_array().unwrap().last().unwrap()), slices[6]);
        let found: Value =
            serde_json::from_str(&linga(&format!("check --input {format} --format json"), markup).out).unwrap();
        assert!(slice(markup, &found["matches"][0]).ends_with(" menino"), "{found}");
    }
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
    let xml = "<p>|</p>|<hi>|</hi>|<lb/>|<lb break='no'/>|<!-- <é> -->|<![CDATA[<é>]]>|&atilde;|< |<?a é?>|\r\n";
    let markdown =
        "\n\n|\n\n# |*|`|\n- |\n> |[a](é)|\n```\né\n```\n|<b>|\n<div>|&atilde;|\r\n|\n\n```\n<!-- é -->  \n```\n";
    let html = "<svg><![CDATA[>]]>|<p>|</p>|<b>|</b>|<br>|<pre>|</pre>|<!-- é -->|<script>a<b</script>|<a href='é'>|&atilde;|&amp|< |\r\n";
    let cues = "\n\n7\n00:00:01,000 --> 00:00:02,000\n|<i>|</i>|\r\n|\n- |&amp;|{\\an8}";
    for (format, signs) in [("html", html), ("subtitles", cues), ("xml", xml), ("markdown", markdown)] {
        let pieces: Vec<_> =
            signs.split('|').chain(["ação", "Vou", " ", " ", ". ", "🌊", "                "]).collect();
        let markup = vec(select(pieces), if format == "markdown" { 70_000 } else { 35_000 })
            .new_tree(&mut runner(1))
            .unwrap()
            .current()
            .concat();
        assert!(markup.len() > if format == "markdown" { 5 } else { 2 } * 65_536);
        let options = format!("--input {format} --until lookup --offsets utf8");
        let streamed = linga(&format!("tag --format json {options}"), &markup).json();
        let whole = linga(&format!("batch {options}"), json!({"text": markup}).to_string()).json();
        assert!(streamed["sentences"] == whole["sentences"], "{format}");
        let copied = words(&streamed).into_iter().filter(|word| word["form"] == "Vou");
        let starts: Vec<_> = copied.map(|word| word["start"].as_u64().unwrap() as usize).collect();
        assert!(starts.len() > 100 && starts.iter().all(|&start| markup[start..].starts_with("Vou")), "{format}");
    }
}
