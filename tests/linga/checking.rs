//! The grammar checker. Each rule's own examples run with `linga rules test`.

use serde_json::{Value, json};

use crate::support::{Folder, TAGGER, assert_none, linga, tiny};

fn matches(args: &str, text: &str) -> Value {
    let run = linga(&format!("check --format json {args}"), text);
    let found: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(run.status, i32::from(found["matches"] != json!([])), "{run:?}");
    found["matches"].clone()
}

#[test]
fn a_finding_has_its_span_rule_message_and_corrections() {
    let found = matches("", "😀 Vi os menino.");
    assert_eq!((&found[0]["start"], &found[0]["end"]), (&json!(5), &json!(14)));
    assert_eq!(found[0]["rule"], "agreement.article-noun-number");
    assert!(found[0]["message"].as_str().unwrap().contains("artigo"));
    assert_eq!(found[0]["suggestions"], json!(["os meninos", "o menino"]));
    assert_eq!(matches("--offsets utf16", "😀 Vi os menino.")[0]["start"], 6);
    assert_eq!(matches("--disable agreement.article-noun-number", "Vi os menino."), json!([]));
    linga("check --disable none", "").refused(&["no rule \"none\""]);
}

#[test]
fn the_text_report_gives_the_place_and_underlines_the_span() {
    let out = linga("check", "Bom dia.\r\n\r\nJá\tvi 😀 os menino\u{1b}.").out;
    let lines: Vec<_> = out.lines().collect();
    assert!(lines[0].starts_with("standard input:3:9: "), "{out}");
    assert_eq!(lines[1..4], ["  Já vi 😀 os menino\\u{1b}.", "           ^^^^^^^^^", "  → os meninos | o menino"]);
}

#[test]
fn every_correction_clears_its_error_and_keeps_the_letter_case() {
    let mut worker = TAGGER.worker();
    for (wrong, right) in [
        ("GOSTO DOS MENINO.", "GOSTO DO MENINO."),
        ("O casa caiu.", "A casa caiu."),
        ("Os alunos queixou-se.", "Os alunos queixaram-se."),
        ("Vi as\ninformac\u{327}a\u{303}o.", "Vi a\ninformac\u{327}a\u{303}o."),
        ("O o livro caiu.", "O livro caiu."),
    ] {
        let finding = worker.check(wrong, "pt").remove(0);
        let apply = |text: &String| [&wrong[..finding.span.start], text, &wrong[finding.span.end..]].concat();
        let corrected: Vec<_> = finding.suggestions.iter().map(apply).collect();
        assert!(corrected.iter().any(|text| text == right), "{wrong}: {corrected:?}");
        for text in corrected {
            assert!(worker.check(&text, "pt").iter().all(|left| left.span.start > finding.span.start), "{text}");
        }
    }
}

#[test]
fn sound_sentences_that_look_wrong_pass() {
    let mut worker = TAGGER.worker();
    let sentences = [
        "Ela os ajuda sempre que pode.",
        "Quem o visita volta.",
        "Vendemos a prazo e a crianças nunca.",
        "O problema são os preços.",
        "Os livros que o aluno leu sumiram.",
        "Quem comprou os livros saiu.",
        "Me dá um café, que eu não te vi chegar.",
        "Sei que lhe não disse nada.",
        "Apesar de o governo negar, houve muitos protestos.",
        "Eles fazem anos amanhã.",
        "Os lápis e o ônibus são novos.",
        "",
    ];
    assert_none(sentences.iter().flat_map(|text| worker.check(text, "pt")).map(|finding| format!("{finding:?}")));
}

#[test]
fn the_language_code_picks_a_norm_and_spelling_is_asked_for() {
    assert_eq!(matches("--lang pt-BR", "Me disseram isso."), json!([]));
    assert_eq!(matches("--lang pt_pt", "Me disseram isso.")[0]["suggestions"], json!(["Disseram-me"]));
    assert_eq!(matches("", "Falta informacao."), json!([]));
    assert_eq!(matches("--spelling", "Falta informacao.")[0]["suggestions"][0], "informação");
}

#[test]
fn the_first_sentence_has_bounds() {
    let mut worker = TAGGER.worker();
    assert_eq!(worker.first_sentence("\n«Já vou», disse o Dr. Sá. E foi."), Some(1..30));
    assert_eq!(worker.first_sentence(" \n"), None);
}

fn with_rule(lines: &str) -> Folder {
    tiny().with("mine.rules", &format!("stage check\ngroup nouns = [NOM]+\nrule mine\nwhy Mine.\n{lines}\n"))
}

#[test]
fn a_users_rule_reports_and_leaves_tagging_alone() {
    let pack = with_rule("never [DET] nouns {VRB}\nmessage Não.\nfix replace 3 pé\nwrong o mar canto > o mar pé");
    let run = pack.packed("check --rules mine.rules", "o mar canto");
    assert!(run.status == 1 && run.out.contains("1:7: Não. [mine]") && run.out.contains("→ pé"), "{run:?}");
    pack.packed("rules test --rules mine.rules", "").ok();
    let tag = |args| pack.packed(&format!("tag --explain --format json {args}"), "o mar canto").ok();
    assert_eq!(tag("--rules mine.rules"), tag(""));
}

#[test]
fn a_faulty_rule_is_refused_with_its_line() {
    for (lines, cause) in [
        ("never [DET] [VRB]", "needs a \"message\""),
        ("do [DET] remove[VRB]", "removes nothing"),
        ("never [DET] nouns\nmessage M.\nfix delete 2", "element 2"),
        ("never [DET]\nmessage M.\nfix inflect 1 Colour", "Colour"),
        ("never [DET]\nmessage M.\nfix mend 1", "expected inflect"),
        ("never [DET] verbs", "a group"),
        ("allow [DET]\nmessage M.", "reports nothing"),
    ] {
        with_rule(lines).packed("check --rules mine.rules", "").refused(&["mine.rules:", cause]);
    }
}

/// Each text has one finding, and its first correction gives the other text.
fn assert_corrected(lang: &str, pairs: &[(&str, &str)]) {
    let mut worker = TAGGER.worker();
    assert_none(pairs.iter().filter_map(|&(wrong, right)| {
        let findings = worker.check(wrong, lang);
        let corrected = match &findings[..] {
            [only] => {
                only.suggestions.first().map(|fix| [&wrong[..only.span.start], fix, &wrong[only.span.end..]].concat())
            }
            _ => None,
        };
        (corrected.as_deref() != Some(right)).then(|| format!("{wrong}: {findings:?}"))
    }));
}

#[test]
fn the_known_mistakes_are_corrected() {
    let pairs = [
        ("Houveram muitos problemas", "Houve muitos problemas"),
        ("Tratam-se de casos raros", "Trata-se de casos raros"),
        ("Fazem três meses que não chove.", "Faz três meses que não chove."),
        ("Ontem fui a feira", "Ontem fui à feira"),
        ("Refiro-me a proposta anterior", "Refiro-me à proposta anterior"),
        ("ONTEM FUI A FEIRA.", "ONTEM FUI À FEIRA."),
        ("Ela voltou à estudar.", "Ela voltou a estudar."),
        ("Eu queria ir, mais não posso", "Eu queria ir, mas não posso"),
        ("está de mal humor", "está de mau humor"),
        ("Trabalho lá a três anos.", "Trabalho lá há três anos."),
        ("Faltei por que perdi o ônibus.", "Faltei porque perdi o ônibus."),
    ];
    assert_corrected("pt", &pairs);
}

#[test]
fn porque_in_a_question_is_european() {
    assert_corrected("pt-BR", &[("Porque não chove?", "Por que não chove?")]);
    assert_eq!(TAGGER.worker().check("Porque não chove?", "pt"), []);
}

#[test]
fn a_phrase_in_capitals_is_checked_unless_it_may_be_a_name() {
    let pairs = [
        ("Gosto DOS MENINO", "Gosto DOS MENINOS"),
        ("Ontem ela comprou UMA CARRO novo.", "Ontem ela comprou UM CARRO novo."),
        ("HOUVERAM MUITOS problemas.", "HOUVE MUITOS problemas."),
        ("Sei que ontem FOMOS A FEIRA.", "Sei que ontem FOMOS À FEIRA."),
    ];
    assert_corrected("pt", &pairs);
    assert_eq!(TAGGER.worker().check("A PORTO SEGURO e o BANCO DO BRASIL saíram DA ONU.", "pt"), []);
}

#[test]
fn a_noun_may_take_the_gender_of_its_person() {
    let mut worker = TAGGER.worker();
    let sound =
        ["O camisa 10 marcou", "O cabeça da quadrilha", "A sargento chegou", "Chamei o segurança e a cabo Lima."];
    assert_none(sound.iter().flat_map(|text| worker.check(text, "pt")).map(|finding| format!("{finding:?}")));
    for wrong in ["Lavei o camisa ontem.", "Os cabeça fugiram.", "O camisa 10 marcaram dois gols."] {
        assert_eq!(worker.check(wrong, "pt").len(), 1, "{wrong}");
    }
}

#[test]
fn dense_errors_make_bounded_work() {
    assert_eq!(matches("", &"a ".repeat(900)).as_array().unwrap().len(), 1);
    let findings = TAGGER.worker().check(&"vi os menino e ".repeat(200), "pt");
    let corrected = findings.iter().filter(|finding| finding.suggestions == ["os meninos", "o menino"]);
    assert_eq!((findings.len(), corrected.count()), (200, 50));
}

#[test]
fn a_users_rule_may_allow_what_another_reports() {
    let folder = Folder::new()
        .with("mine.rules", "stage check\nrule mine\nwhy A band.\nallow {\"os\"} {\"menino\"}\nright Vi os menino.\n");
    folder.linga("check --rules mine.rules", "Vi os menino.").ok();
    assert_eq!(folder.linga("check --rules mine.rules", "Vi os gato.").status, 1);
}

/// The corrected texts that the command offers for the first finding.
fn corrected(args: &str, text: &str) -> Vec<String> {
    let found = matches(&format!("--offsets utf8 {args}"), text);
    let [start, end] = ["start", "end"].map(|edge| found[0][edge].as_u64().expect(text) as usize);
    let suggestions = found[0]["suggestions"].as_array().unwrap().iter();
    suggestions.map(|fix| [&text[..start], fix.as_str().unwrap(), &text[end..]].concat()).collect()
}

#[test]
fn clitics_forms_of_address_and_enclosures_pass() {
    let sentences = "Eu os respeito muito. Eu as estudo à noite. O gerente sempre o consulta. Maria o visita aos domingos. \
        Nunca os critico. Vossa Senhoria está convidado. Sua Majestade ficou satisfeito. V. Exa. está enganado. \
        Seguem anexas as fotos. Remeto inclusas as certidões.";
    assert_eq!(matches("", sentences), json!([]));
    for wrong in ["Eu li os livro.", "O gerente vendeu o casa.", "A senhora está convidado.", "Eu e o amiga saímos."]
    {
        assert_ne!(matches("", wrong), json!([]), "{wrong}");
    }
}

#[test]
fn an_adjective_after_a_copula_is_no_adverb() {
    assert_eq!(corrected("", "As provas parecem fácil."), ["As provas parecem fáceis."]);
    assert_eq!(corrected("", "Os livros estão caro.")[0], "Os livros estão caros.");
    assert_eq!(matches("", "Eles correm rápido. As provas saíram caro. Eles foram direto ao ponto."), json!([]));
}

#[test]
fn a_missing_accent_is_a_matter_of_spelling() {
    for (typed, right) in [
        ("Não gostei do titulo do livro.", "Não gostei do título do livro."),
        ("Não anotei o numero da conta.", "Não anotei o número da conta."),
        ("Não tenho nenhuma duvida.", "Não tenho nenhuma dúvida."),
        ("Não conheço o pais inteiro.", "Não conheço o país inteiro."),
        ("Ontem à noite eu sai cedo.", "Ontem à noite eu saí cedo."),
    ] {
        assert_eq!(matches("", typed), json!([]), "{typed}");
        assert_eq!(corrected("--spelling", typed), [right]);
    }
    assert_eq!(matches("--spelling", "Ele duvida de tudo, e ela pratica natação com os pais."), json!([]));
}

#[test]
fn corrections_are_standard_forms() {
    assert_eq!(corrected("", "Nós vai à escola."), ["Nós vamos à escola."]);
    assert_eq!(corrected("", "Nós está aqui."), ["Nós estamos aqui."]);
    assert_eq!(corrected("", "Eles está aqui."), ["Eles estão aqui."]);
    assert_eq!(corrected("", "Eu fui a a praia."), ["Eu fui à praia."]);
    assert_eq!(corrected("", "Dei o livro a a menina.")[0], "Dei o livro à menina.");
}
