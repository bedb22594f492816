//! Ordinary files that could lose records, ids or letters with no word said.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Folder, Run, json_lines, linga};

/// Each line of output as its text, or as its error's line and code.
fn outcomes(run: &Run) -> Vec<String> {
    let show = |line: &Value| match line["text"].as_str() {
        Some(text) => text.to_owned(),
        None => format!("{} {}", line["line"], line["error"]["code"].as_str().unwrap()),
    };
    json_lines(&run.out).iter().map(show).collect()
}

#[test]
fn the_id_column_is_matched_as_the_text_column_is() {
    let table = "ID,Text\n7,Bom dia.\n";
    assert!(linga("index --format tsvector", table).ok().starts_with("7\t"));
    assert!(linga("index --format bulk", table).ok().starts_with(r#"{"index":{"_id":"7"}}"#));
    assert!(linga("index --format tsvector --id-field código", " CO\u{301}DIGO ;text\n7;mar").ok().starts_with("7\t"));
}

#[test]
fn an_id_field_that_no_record_has_is_an_error() {
    for job in ["index --format tsvector", "index --format bulk", "batch --format csv", "batch --format conllu"] {
        let run = linga(&format!("{job} --id-field sku"), "ID,Text\n7,Bom dia.\n");
        assert_eq!(run.out, "");
        run.refused(&["\"sku\"", "\"ID\"", "--id-field"]);
        let folder = Folder::new();
        folder.linga(&format!("{job} --id-field sku -o out"), r#"{"id":7,"text":"a"}"#).refused(&["\"sku\"", "\"id\""]);
        assert!(!folder.path().join("out").exists());
        linga(&format!("{job} --id-field sku"), r#"{"text":"a"} {"sku":7,"text":"a"}"#).ok();
    }
}

#[test]
fn two_stray_quotes_do_not_swallow_rows_in_silence() {
    let table = "id\ttext\n1\t\"Vamos.\n2\tJá é tarde.\n3\tEle parte.\"\n";
    assert_eq!(outcomes(&linga("batch", table)), ["\"Vamos.", "Já é tarde.", "Ele parte.\""]);
    for table in
        [table.replace('\t', ","), table.replace('\t', ";"), "nome,text\nAna,\"Vamos.\nRui,Sim, já.\"\n".into()]
    {
        let err = linga("batch", &table).err;
        assert!(err.contains("line 2: a quoted cell"), "{table}: {err}");
    }
    for table in [
        "id\ttext\n1\t\"Bom.\nMuito bom.\"\n",
        "id,text\n1,\"Bom.\nGostei, muito.\"\n",
        "id,text\n1,\"Bom.\nCustou 4,50\"\n",
        "text,nota\n\"Bom.\nMuito bom.\",5\n",
    ] {
        let run = linga("batch", table);
        assert_eq!((outcomes(&run).len(), &*run.err), (1, ""), "{table}");
    }
}

#[test]
fn a_bad_page_is_an_error_line_and_the_later_pages_are_read() {
    let page = |text: &str| json!({"r": [{"text": text}]});
    for (bad, expected) in [
        (r#"{"r":[{"text":"x"}],"next":"ht"#, &["x", "2 invalid_json"][..]),
        (r#"{"r":[{"text":"x"},"#, &["x", "2 invalid_json"]),
        (r#"{"r":[{"text":"x"},{"text":"#, &["x", "2 invalid_json"]),
        (r#"{"error":"rate limit"}"#, &["2 missing_records"]),
        (r#"{"r":null}"#, &["2 missing_records"]),
        ("<html>502 Bad Gateway</html>", &["2 missing_records"]),
    ] {
        let run = linga("batch --records r", format!("{}\n{bad}\n{}\n{}", page("a"), page("b"), page("c")));
        assert_eq!(outcomes(&run), [&["a"], expected, &["b", "c"]].concat(), "{bad}");
        assert_eq!(run.status, 1);
    }
    let error = json!({"error": "rate limit"});
    let run = linga("batch --records r", format!("{error}\n{}\n{{\"r\":[]}}\nToo many requests", page("a")));
    assert_eq!(outcomes(&run), ["1 missing_records", "a", "4 missing_records"]);
    assert_eq!(json_lines(&run.out)[0]["original"], error.to_string());
    let run = linga("batch --records *.r", json!([page("a"), error, page("b")]).to_string());
    assert_eq!(outcomes(&run), ["a", "1 missing_records", "b"]);
    let run = linga("batch --records d.*.r", format!("{}\n{}", json!({"d": []}), json!({"d": [page("a"), {}]})));
    assert_eq!(outcomes(&run), ["a"]);
    assert_eq!(outcomes(&linga("batch", "[{\"text\":\"a\"},{\"te\n[{\"text\":\"b\"}]")), ["a", "1 invalid_json", "b"]);
}

#[test]
fn excels_dos_and_macintosh_encodings_are_read() {
    let text = "Não há informações. É ótimo, você vê?";
    let dos = b"N\xc6o h\xa0 informa\x87\xe4es. \x90 \xa2timo, voc\x88 v\x88?".to_vec();
    for (label, bytes) in [("cp850", dos), ("macintosh", encoding_rs::MACINTOSH.encode(text).0.into())] {
        for args in [format!("batch --encoding {label}"), "batch".into()] {
            assert_eq!(outcomes(&linga(&args, [b"id;text\r1;", &bytes[..]].concat())), [text], "{label}: {args}");
        }
        // The first block has only a byte that Windows-1252 also reads well.
        let late = [b"id;text\n1;\xa0", " ".repeat(70_000).as_bytes(), b"a\n2;", &bytes].concat();
        assert_eq!(outcomes(&linga("batch", late))[1], text, "{label}");
    }
    assert_eq!(outcomes(&linga("batch --encoding ibm860", b"text\nn\x84o")), ["não"]);
    for text in ["don’t", "£5", "Öl—ja…", "¡Señor!", "“Olá”", "Marca™ 5‰", "1º\u{a0}lugar", "NÃO"]
    {
        let bytes = [b"text\n", &*encoding_rs::WINDOWS_1252.encode(text).0].concat();
        assert_eq!(outcomes(&linga("batch", bytes)), [text]);
    }
}

#[test]
fn an_input_is_never_the_output() {
    let table = "id,text\n1,mar\n";
    let folder = Folder::new().with("same.csv", table).with("out.partial", table).with("mine.tsv", "zup zup NOUN");
    fs::hard_link(folder.path().join("same.csv"), folder.path().join("link")).unwrap();
    for args in [
        "batch same.csv -o same.csv",
        "index same.csv -o ./same.csv --resume",
        "batch link -o same.csv",
        "batch out.partial -o out",
        "batch same.csv --dictionary mine.tsv -o mine.tsv",
    ] {
        folder.linga(args, "").refused(&["both an input and the output"]);
    }
    let file = || fs::File::options().read(true).append(true).open(folder.path().join("same.csv")).unwrap();
    let command = || std::process::Command::new(env!("CARGO_BIN_EXE_linga"));
    let piped = command().current_dir(folder.path()).args(["batch", "-o", "same.csv"]).stdin(file()).output();
    let appended = command().current_dir(folder.path()).args(["batch", "same.csv"]).stdout(file()).output();
    assert_eq!([piped, appended].map(|run| run.unwrap().status.code()), [Some(2); 2]);
    assert_eq!(fs::read_to_string(folder.path().join("same.csv")).unwrap(), table);
}

#[test]
fn an_output_named_as_another_format_gets_a_warning() {
    let said = |args: &str| Folder::new().linga(args, "text\nmar").err;
    for (args, cure) in [
        ("batch -o x.csv", "--format csv"),
        ("batch -o x.TSV.gz --format csv", "--format tsv"),
        ("batch -o x.jsonl --format conllu", "--format json"),
        ("batch -o x.parquet", "--format"),
        ("index -o x.csv", "--format"),
    ] {
        assert!(said(args).contains("warning") && said(args).contains(cure), "{args}");
    }
    for args in ["batch -o x.jsonl.zst", "batch -o x.csv --format csv", "batch -o x.out"] {
        assert_eq!(said(args), "");
    }
}

#[test]
fn records_given_to_tag_get_a_warning_that_names_batch() {
    let folder = Folder::new().with("reviews.csv", "Relatório\n\nid,text\n1,Bom.\n");
    assert!(folder.linga("tag reviews.csv", "").err.contains("linga batch"));
    for input in ["id;texto\n1;Bom, gostei.\n2;Mau.\n", "{\"text\": \"Bom.\"}\n", "[\n  {\"text\": \"Bom.\"}\n]"] {
        assert!(linga("tag", input).err.contains("linga batch"), "{input}");
    }
    for prose in ["Olá, Ana\nSim, vou\nAdeus, Rui\n", "Querida Ana,\nvou bem,\nadeus,\n", "[Risos] Bom dia.", "a,b"] {
        assert_eq!(linga("tag", prose).err, "", "{prose}");
    }
}

#[test]
fn a_table_may_declare_its_delimiter_or_have_a_title_in_brackets() {
    for table in [
        "sep=|\nid|text\n1|Bom, sim.\n",
        "\"sep=~\"\r\nid~text\r\n1~Bom, sim.\r\n",
        "id|text\n1|Bom, sim.\n",
        "[Confidencial] Relatório\nid;text\n1;Bom, sim.\n",
        "{Rascunho} Vendas;\n[2024]\nid;text\n1;Bom, sim.\n",
        "[id];text\n1;Bom, sim.\n",
    ] {
        assert_eq!(outcomes(&linga("batch", table)), ["Bom, sim."], "{table}");
    }
    linga("batch", "[Confidencial] Relatório\nid;texto\n1;Bom.\n").refused(&["no column \"text\""]);
}

#[test]
fn a_nul_spoils_its_own_row_only() {
    assert_eq!(outcomes(&linga("batch", "id,text\n1,a\0b\n2,mar\n")), ["2 invalid_encoding", "mar"]);
}

#[test]
fn a_stray_damaged_word_gets_no_warning_and_real_damage_names_its_line() {
    for sound in ["Não há pão.", "O mar."] {
        let lines = |damaged: usize| [vec![sound; 600], vec!["A informaÃ§Ã£o."; damaged], vec![sound; 10]].concat();
        for (args, head, line) in [("index", "text\n", "line 602: "), ("tag", "", "line 601: ")] {
            assert_eq!(linga(args, head.to_owned() + &lines(1).join("\n")).err, "", "{args}: {sound}");
            let err = linga(args, head.to_owned() + &lines(200).join("\n")).err;
            assert!(err.lines().count() == 1 && err.contains(line) && err.contains("mojibake"), "{err}");
        }
    }
}

#[test]
fn a_dictionary_loses_no_feature_and_may_have_a_title_without_a_header() {
    let analyze = |table| Folder::new().with("mine.csv", table).linga("analyze --dictionary mine.csv pixes", "");
    for table in [
        "pixes,pix,NOUN,Gender=Masc,Number=Plur\n",
        "pixes,pix,NOUN,\"Gender=Masc,Number=Plur\"\n",
        "pixes\tpix\tNOUN\tGender=Masc;Number=Plur\n",
        "pixes;pix;NOUN;Gender=Masc, Number=Plur;ver=http://a.pt\n",
        "forma,lema,classe,traços\npixes,pix,NOUN,Gender=Masc,Number=Plur\n",
        "forma,lema,classe,género,número\npixes,pix,NOUN,Gender=Masc,Number=Plur\n",
        "Glossário\npixes,pix,NOUN,Gender=Masc|Number=Plur\n",
        "Termos do banco, 2024;;;\n;;;\npixes;pix;NOUN;Gender=Masc|Number=Plur\n",
        "Meu dicionário\npixes pix NOUN Gender=Masc|Number=Plur\n",
    ] {
        assert_eq!(analyze(table).ok().trim_end(), "pixes\tpix\tNOM\tNOUN\tGender=Masc|Number=Plur", "{table}");
    }
    for table in ["zupes,zupe\npixes,pix,NOUN\n", "Zupes zupe NUON\npixes pix NOUN\n"] {
        analyze(table).refused(&["mine.csv:1:"]);
    }
}
