//! Corpora as they are saved: CSV, TSV, and JSON in its other shapes.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{Folder, column, json_lines, linga};

/// The records that come out, without what was added to them.
#[track_caller]
fn records(args: &str, input: impl AsRef<[u8]>) -> Value {
    let mut lines = json_lines(&linga(&format!("batch {args}"), input).ok());
    lines.iter_mut().for_each(|line| assert!(line.as_object_mut().unwrap().remove("sentences").is_some()));
    lines.into()
}

#[test]
fn a_table_is_read_with_any_delimiter() {
    for table in
        ["id;texto\n007;\"Bom, gostei.\"", "id,texto\r\n007,\"Bom, gostei.\"\r\n", "id\ttexto\r007\tBom, gostei.\r"]
    {
        assert_eq!(records("--field texto", table), json!([{"id": "007", "texto": "Bom, gostei."}]));
        assert_eq!(column(&linga("batch --field texto", table).json(), "lemma"), "bom , gostar .");
        let terms = |input: &str| linga("index --field texto", input).json()["terms"].clone();
        assert_eq!(terms(table), terms(r#"{"texto": "Bom, gostei."}"#));
    }
    assert_eq!(
        records("", "text\nBom, gostei; sim.\n\"Diz \"\"já\"\".\"\n"),
        json!([{"text": "Bom, gostei; sim."}, {"text": "Diz \"já\"."}])
    );
}

#[test]
fn a_table_may_come_from_a_spreadsheet() {
    let table = "sep=;\r\nAvaliações, 2024;;;\r\n;;;\r\n\"N.º do\npedido\"; Opinião ;nota;\r\n\
                 1;\"É bom;\r\nmuito bom.\";4,5;\r\n;;;\r\n\r\n2;;;\r\n";
    let expected = json!([
        {"N.º do\npedido": "1", "opinião": "É bom;\r\nmuito bom.", "nota": "4,5"},
        {"N.º do\npedido": "2", "opinião": "", "nota": ""},
    ]);
    let utf16 = format!("\u{feff}{table}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [encoding_rs::WINDOWS_1252.encode(table).0.into_owned(), format!("\u{feff}{table}").into(), utf16] {
        assert_eq!(records("--field opinião", bytes), expected);
    }
}

#[test]
fn no_column_is_lost_for_its_name_and_joined_files_repeat_no_header() {
    let table = ",text,a,a\n0,mar,x,y\n";
    let record = json!({"column_1": "0", "text": "mar", "a": "x", "a_4": "y"});
    assert_eq!(records("", format!("{table}\u{feff}{table}")), json!([record, record]));
}

#[test]
fn a_quotation_in_unquoted_tsv_is_text() {
    let read = records("", "id\ttext\n1\t\"Vem\", disse.\n2\t\"Não vou\n3\tFim.\n");
    assert_eq!(
        read,
        json!([{"id": "1", "text": "\"Vem\", disse."}, {"id": "2", "text": "\"Não vou"}, {"id": "3", "text": "Fim."}])
    );
}

#[test]
fn a_bad_row_becomes_an_error_line_in_its_place() {
    let large = format!("2,\"{}\"", "a\n".repeat(100));
    let bad: [(&[u8], &str); 5] = [
        (b"2,Bom, gostei.", "invalid_csv"),
        (b"2,\"Bom", "invalid_csv"),
        (b"2", "missing_field"),
        (b"2,n\xe3o", "invalid_encoding"),
        (large.as_bytes(), "too_large"),
    ];
    let good = "1,\"A ação,\né já.\"\n".as_bytes();
    for (row, code) in bad {
        let run = linga("batch --max-record-bytes 100", [b"id,text\n", good, row, b"\n", good].concat());
        let lines = json_lines(&run.out);
        assert_eq!((run.status, lines.len(), &lines[0]), (1, 3, &lines[2]), "{run:?}");
        assert_eq!((&lines[1]["error"]["code"], &lines[1]["line"]), (&json!(code), &json!(4)));
    }
}

#[test]
fn a_table_without_the_column_gets_one_message() {
    linga("batch", "Título\nid;texto\n1;\"Bom, gostei.\"\n").refused(&[
        "no column \"text\"",
        "\"id\", \"texto\"",
        "--field",
    ]);
    linga("batch", "kind,body\ntext,Olá\n").refused(&["\"kind\", \"body\""]);
}

#[test]
fn a_run_with_no_good_record_leaves_an_earlier_output_alone() {
    for input in ["id;texto\n1;\"Bom, gostei.\"", "{\"texto\":\"Bom.\"}\n{\"texto\":\"Mau.\"}"] {
        let folder = Folder::new().with("out", "earlier");
        let run = folder.linga("batch -o out", input);
        assert!(run.status != 0 && run.err.contains("\"texto\"") && run.err.contains("--field"), "{run:?}");
        assert_eq!(fs::read(folder.path().join("out")).unwrap(), b"earlier");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

#[test]
fn records_may_be_in_an_array_under_a_key() {
    let reviews = json!([{"text": "Bom."}, {"text": "Mau ]}."}]);
    let document =
        json!({"about": {"reviews": [{"text": "x"}]}, "note": "\"reviews\":[", "reviews": reviews, "z": [1]});
    assert_eq!(records("--records reviews", format!("{document:#}")), reviews);
    assert_eq!(records("--records reviews", format!("{document}\n{document}")).as_array().unwrap().len(), 4);
    let nested = json!({"a.b": [{"é": [reviews[0]]}, {"é": [reviews[1]]}]}).to_string().replace('é', "\\u00e9");
    assert_eq!(records("--records a.b.*.é", &nested), reviews);
    assert_eq!(records("--records a.b.1.é", &nested), json!([reviews[1]]));
    // Only a record is held to the limit, and not the document.
    assert_eq!(records("--records reviews --max-record-bytes 30", document.to_string()), reviews);
    linga("batch --records items", document.to_string()).refused(&["no JSON array at \"items\"", "\"reviews\""]);
    let cut = linga("batch --records reviews", r#"{"reviews": [{"text": "Bom."}"#);
    assert!(cut.status == 1 && cut.out.lines().nth(1).unwrap().contains("never closed"));
}

#[test]
fn without_records_such_a_document_gets_one_message() {
    let pretty = format!("{:#}", json!({"reviews": [{"text": "Bom."}, {"text": "Mau."}]}));
    for document in [&pretty, "{\"reviews\": [\n{\"text\": \"Bom.\"},\n{\"text\": \"Mau.\"}\n]}\n"] {
        let run = linga("batch", document);
        assert_eq!((run.status, run.out.lines().count()), (1, 1));
        assert!(run.out.contains("--records reviews") && run.err.contains("--records reviews"), "{run:?}");
    }
    assert!(linga("batch", r#"{"data": {"items": [{"text": "a"}]}}"#).err.contains("--records data.items"));
}

#[test]
fn objects_may_follow_one_another_in_any_layout() {
    let (first, second) = (json!({"text": "a }{", "in": [{}, {"b": {}}]}), json!({"text": "b"}));
    for input in [format!("{first}{second}"), format!("{first} {second}\n"), format!("{first:#}\n{second:#}\n")] {
        assert_eq!(records("", input), json!([first, second]));
    }
}

#[test]
fn pythons_nan_and_infinity_become_null() {
    let read = records("", r#"{"text": "NaN é \"NaN\".", "nota": NaN, "a": [Infinity, -Infinity]}"#);
    assert_eq!(read, json!([{"text": "NaN é \"NaN\".", "nota": null, "a": [null, null]}]));
    assert!(linga("batch", r#"{"text": NaN}"#).out.contains("not_a_string"));
}

#[test]
fn a_missing_field_names_the_keys_and_the_flag() {
    let error = &json_lines(&linga("batch", r#"{"corpo": "a", "id": 1}"#).out)[0]["error"];
    assert_eq!(error["code"], "missing_field");
    assert!(["\"corpo\", \"id\"", "--field"].iter().all(|part| error["message"].as_str().unwrap().contains(part)));
}

#[test]
fn every_shape_resumes_to_the_bytes_of_an_unbroken_run() {
    let pad = "x".repeat(400);
    let objects: Vec<_> =
        (0..500).map(|id| format!("{{\"text\":\"O mar {id}.\",\"n\":NaN,\"pad\":\"{pad}\"}}")).collect();
    let rows: String = (0..500).map(|id| format!("\"O mar\n{id}.\";{pad}\n")).collect();
    for (args, input) in [
        ("batch -o out", format!("Título\ntext;pad\n{rows}")),
        ("batch -o out", objects.concat()),
        ("batch -o out --format csv --columns id,lemma", objects.concat()),
        ("batch -o out --records a", format!("{{\"a\":[{}]}}", objects.join(","))),
    ] {
        let (folder, mut command) = (Folder::new(), Command::new(env!("CARGO_BIN_EXE_linga")));
        let mut child = command.current_dir(folder.path()).args(args.split(' ')).stdin(Stdio::piped()).spawn().unwrap();
        child.stdin.as_mut().unwrap().write_all(&input.as_bytes()[..input.len() / 2]).unwrap();
        while !folder.path().join("out.resume").exists() {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        child.kill().and_then(|()| child.wait()).unwrap();
        folder.linga(&format!("{args} --resume"), &input.replace("mar", "rio")).refused(&["cannot resume"]);
        folder.linga(&format!("{args} --resume"), &input).ok();
        let resumed = fs::read_to_string(folder.path().join("out")).unwrap();
        let lines = if args.contains("csv") { 1 + 4 * 500 } else { 500 };
        assert!(resumed.lines().count() == lines && resumed == folder.linga(&args.replace("-o out", ""), &input).ok());
    }
}

/// Each checkpoint is one that the first release wrote after the first 70 records of this input.
#[test]
fn checkpoints_of_format_1_resume_whatever_their_job_and_their_lines() {
    let input = format!(
        "{{\"text\":\"a\"}}{{\"text\":\"b\"}}\n{{\n{}",
        format!("{{\"text\":\"{}\"}}\n", "a".repeat(440)).repeat(80)
    );
    for (job, options) in [
        ("batch --until lookup --explain --offsets utf16", 3599075715137480045_u64),
        ("index --lemmas-only", 704846809509795640_u64),
        ("index --format descriptors", 5449033315445014204_u64),
        ("index --format bulk --index docs --query", 496695144956376606_u64),
    ] {
        let checkpoint = json!({
            "format": 1, "settings": {"options": options, "build": 0},
            "input": 11267167235360324962_u64, "groups": 1, "records": 70, "rejected": 2, "bytes": 6,
        });
        let folder = Folder::new().with("out.partial", "begun\nlost").with("out.resume", &checkpoint.to_string());
        let run = folder.linga(&format!("{job} -o out --resume"), &input);
        assert!(run.status == 1 && run.err.contains("2 of 82 records"), "{job}: {run:?}");
        let out = fs::read_to_string(folder.path().join("out")).unwrap();
        assert!(out.starts_with("begun\n{") && out.matches("\n{\"text\"").count() == 12, "{job}");
    }
}
