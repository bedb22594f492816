//! Sentences and tokens.

use crate::support::{TAGGER, assert_none};

/// Checks texts against their words, written with `|` between words and ` // ` between sentences.
#[track_caller]
fn check(table: &[(&str, &str)]) {
    let mut worker = TAGGER.worker();
    assert_none(table.iter().filter_map(|(text, wanted)| {
        let (mut sentences, mut found) = (worker.tag(text), Vec::new());
        while let Some(sentence) = sentences.next_sentence() {
            found.push(sentence.words().map(|word| word.form()).collect::<Vec<_>>().join("|"));
        }
        (found.join(" // ") != *wanted).then(|| format!("{text:?} gave {:?}", found.join(" // ")))
    }));
}

#[test]
fn sentences_and_paragraphs() {
    check(&[
        ("", ""),
        (" \n\t\n", ""),
        ("Chove. Vens? Vou!", "Chove|. // Vens|? // Vou|!"),
        ("Um título\n\nO texto\ncontinua.", "Um|título // O|texto|continua|."),
        ("Um título\r\n\r\nO texto\r\ncontinua.", "Um|título // O|texto|continua|."),
        ("Esperei... e nada.", "Esperei|...|e|nada|."),
    ]);
}

#[test]
fn abbreviations_and_acronyms() {
    check(&[
        ("O Sr. Silva e a Dra. Costa saíram.", "O|Sr.|Silva|e|a|Dra.|Costa|saíram|."),
        ("Leia a pág. 12 hoje.", "Leia|a|pág.|12|hoje|."),
        ("Trouxe pão, leite, etc. Depois saiu.", "Trouxe|pão|,|leite|,|etc. // Depois|saiu|."),
        ("Vi o mar. Depois saí.", "Vi|o|mar|. // Depois|saí|."),
        ("Os E.U.A. e a ONU votaram.", "Os|E.U.A.|e|a|ONU|votaram|."),
        ("Falei com J. Pereira ontem.", "Falei|com|J.|Pereira|ontem|."),
        ("Choveram 230 mm. A cidade parou.", "Choveram|230|mm|. // A|cidade|parou|."),
        ("Em 2020 dr. Silva saiu.", "Em|2020|dr.|Silva|saiu|."),
    ]);
}

#[test]
fn a_headline_ends_before_an_acronym_but_not_among_capitals() {
    check(&[
        (
            "Governo anuncia novo plano O PT não comentou a decisão.",
            "Governo|anuncia|novo|plano // O|PT|não|comentou|a|decisão|.",
        ),
        ("Veja o aviso: É PROIBIDO FUMAR AQUI.", "Veja|o|aviso|:|É|PROIBIDO|FUMAR|AQUI|."),
    ]);
}

#[test]
fn numbers_ordinals_money_and_dates() {
    check(&[
        ("Custa R$ 1.234,56 ou 20€.", "Custa|R$|1.234,56|ou|20|€|."),
        ("Subiu 3,5% em 2020. Caiu depois.", "Subiu|3,5|%|em|2020|. // Caiu|depois|."),
        ("O 3.º dia e a 2ª vez.", "O|3.º|dia|e|a|2ª|vez|."),
        ("Chega em 12/03/2020, 14h30.", "Chega|em|12/03/2020|,|14h30|."),
    ]);
}

#[test]
fn addresses_hashtags_and_emoji() {
    check(&[
        ("Veja https://exemplo.test/a?b=1.", "Veja|https://exemplo.test/a?b=1|."),
        ("Escreva (ana.luz@exemplo.test).", "Escreva|(|ana.luz@exemplo.test|)|."),
        ("Olá @ana, #bomdia", "Olá|@ana|,|#bomdia"),
        ("Boa👍🏽👨\u{200d}👩\u{200d}👧", "Boa|👍🏽|👨\u{200d}👩\u{200d}👧"),
    ]);
}

#[test]
fn quotes_and_dialogue() {
    check(&[
        ("Ele disse: «Vou já.» Depois saiu.", "Ele|disse|:|«|Vou|já|.|» // Depois|saiu|."),
        ("\"Porquê?\", perguntei.", "\"|Porquê|?|\"|,|perguntei|."),
        ("— Vens? — perguntou ele. — Não sei.", "—|Vens|?|—|perguntou|ele|. // —|Não|sei|."),
    ]);
}

#[test]
fn compounds_contractions_and_clitics() {
    check(&[
        ("Um guarda-chuva e um bem-te-vi.", "Um|guarda-chuva|e|um|bem-te-vi|."),
        ("Do rio à serra.", "De|o|rio|a|a|serra|."),
        ("Fala comigo daquilo.", "Fala|com|mim|de|aquilo|."),
        ("Amam-no e dar-lhe-ão tudo.", "Amam|no|e|darão|lhe|tudo|."),
    ]);
}

#[test]
fn unusual_characters_stay_in_the_form_and_out_of_the_lemma() {
    check(&[("um\u{a0}dia", "um|dia")]);
    let mut worker = TAGGER.worker();
    for form in ["corac\u{327}o\u{303}es", "cora\u{ad}ções", "cora\u{200d}ções"] {
        let mut sentences = worker.tag(form);
        let word = sentences.next_sentence().unwrap().words().next().unwrap();
        assert_eq!((word.form(), word.reading().lemma()), (form, "coração"));
    }
}

#[test]
fn lists_and_what_only_looks_like_them() {
    check(&[
        ("Passos:\n1. Abra a tampa\n2. Retire o filtro", "Passos|: // 1|.|Abra|a|tampa // 2|.|Retire|o|filtro"),
        ("1. Abra. Lave bem\n2. Feche", "1|.|Abra|. // Lave|bem // 2|.|Feche"),
        (
            "Passos:\n1. Abra\na) com cuidado\nb) sem força\n2. Retire\n3. Feche",
            "Passos|: // 1|.|Abra // a|)|com|cuidado // b|)|sem|força // 2|.|Retire // 3|.|Feche",
        ),
        ("1. Abra\n2. Retire\n4. Lave\n5. Feche", "1|.|Abra // 2|.|Retire // 4|.|Lave // 5|.|Feche"),
        ("1. Abra\n- já\n- bem\n20. Feche", "1|.|Abra // -|já // -|bem // 20|.|Feche"),
        ("3. Abra\ni. já\nii. bem\n4. Feche\n4. Lave", "3|.|Abra // i|.|já // ii|.|bem // 4|.|Feche // 4|.|Lave"),
        ("1. Abra\n• a tampa\ne a porta\n3. Feche", "1|.|Abra // •|a|tampa|e|a|porta // 3|.|Feche"),
        ("1. Abra\na tampa e conte até\n20. Feche", "1|.|Abra|a|tampa|e|conte|até|20|. // Feche"),
        ("Compras\n- pão\n- leite", "Compras // -|pão // -|leite"),
        ("I - a vida; e\nII - a paz.\na) um\nb) dois", "I|-|a|vida|;|e // II|-|a|paz|. // a|)|um // b|)|dois"),
        ("• Luvas\n• Botas", "•|Luvas // •|Botas"),
        ("Veja o art.\n5. Ele basta (ver item\n2) e pronto.", "Veja|o|art.|5|. // Ele|basta|(|ver|item|2|)|e|pronto|."),
        ("— Vens?\n— perguntou ele.", "—|Vens|?|—|perguntou|ele|."),
    ]);
}

#[test]
fn marks_after_the_stop_and_around_emoji() {
    check(&[
        ("Foi aceite.12 Ninguém saiu.[1][2] Fim.", "Foi|aceite|.|12 // Ninguém|saiu|.|[|1|]|[|2|] // Fim|."),
        ("A tese³ tem 5 m².", "A|tese|³|tem|5|m²|."),
        ("😀 Gostei muito. 🎉", "😀|Gostei|muito|.|🎉"),
        ("Tudo bem? queria saber!! avisa", "Tudo|bem|? // queria|saber|!|! // avisa"),
        ("Ah! que bom. Vens? perguntou ele.", "Ah|!|que|bom|. // Vens|?|perguntou|ele|."),
        ("Tomei vitamina C. Maria não (plano B.)", "Tomei|vitamina|C|. // Maria|não|(|plano|B|.|)"),
    ]);
}

#[test]
fn signs_inside_words() {
    check(&[
        ("Fez 30° ontem, ou 9°C, em seu 25° dia.", "Fez|30|°|ontem|,|ou|9|°|C|,|em|seu|25°|dia|."),
        ("Os(as) aluno(a)s e tod@s (a)", "Os(as)|aluno(a)s|e|tod@s|(|a|)"),
        ("Um copo d'água para d'Ávila a 90km/h", "Um|copo|d'|água|para|d'Ávila|a|90|km/h"),
    ]);
}
