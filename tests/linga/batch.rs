//! `linga batch`.

use std::fs;
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{Folder, column, json_lines, linga};

fn corpus(records: usize) -> String {
    (0..records)
        .map(|id| format!("{{\"id\":{id},\"text\":\"O mar {id}.\",\"pad\":\"{}\"}}\n", "x".repeat(400)))
        .collect()
}

fn command(folder: &Folder, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_linga"));
    command.current_dir(folder.path()).args(args.split(' '));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn files(folder: &Folder) -> Vec<String> {
    let mut names: Vec<_> = folder.path().read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    names.sort();
    names.into_iter().map(|name| name.into_string().unwrap()).collect()
}

#[test]
fn a_record_keeps_its_fields_exactly_and_gains_the_sentences_of_tag() {
    let own = r#"{"z":123456789012345678901234567890,"a":[1.50,1e400,-0],"s":"\u00e9 \ud83d","text":"Gosto do mar.""#;
    let out = linga("batch", format!("{own}}}")).ok();
    let tagged = linga("tag --format json", "Gosto do mar.").ok();
    assert_eq!(out, format!("{own},{}", &tagged[1..]));
}

#[test]
fn the_field_may_be_nested_or_have_dots() {
    for record in [json!({"a": {"b": [{"c": "mar"}]}}), json!({"a.b": {"0": {"c": "mar"}}})] {
        assert_eq!(column(&linga("batch --field a.b.0.c", record.to_string()).json(), "lemma"), "mar");
    }
}

#[test]
fn a_bad_record_becomes_an_error_line_in_its_place() {
    let deep = format!("{{\"text\":\"\",\"a\":{}{}}}", "[".repeat(200), "]".repeat(200));
    let large = format!("{{\"text\":\"{}\"}}", "a".repeat(5000));
    let bad: [(&[u8], &str); 10] = [
        (b"{\"text\": \"ab", "invalid_json"),
        (b"[1]", "not_an_object"),
        (b"{\"title\":\"a\"}", "missing_field"),
        (b"{\"text\":null}", "not_a_string"),
        (b"{\"text\":\"\",\"sentences\":3}", "field_exists"),
        (b"{\"text\":\"\\ud83d\"}", "invalid_encoding"),
        (b"{\"text\":\"n\xe3o\"}", "invalid_encoding"),
        (b"{\"text\":\"\0\"}", "invalid_encoding"),
        (deep.as_bytes(), "too_deep"),
        (large.as_bytes(), "too_large"),
    ];
    let good = "{\"text\":\"ação\"}\n".as_bytes();
    for (record, code) in bad {
        let run = linga("batch --max-record-bytes 4000", [good, b"\n", record, b"\n", good].concat());
        let lines = json_lines(&run.out);
        assert_eq!((run.status, lines.len(), &lines[0]), (1, 3, &lines[2]), "{run:?}");
        assert_eq!((&lines[1]["error"]["code"], &lines[1]["line"]), (&json!(code), &json!(3)));
        let original = String::from_utf8_lossy(record).replace('\u{fffd}', "\\xE3").replace('\0', "\\x00");
        assert_eq!(lines[1]["original"], original[..original.len().min(1000)]);
        assert!(run.err.contains("1 of 3 records"));
    }
}

#[test]
fn an_array_gives_what_its_lines_give() {
    let lines = corpus(300);
    let array = serde_json::to_string_pretty(&json_lines(&lines)).unwrap();
    assert_eq!(json_lines(&linga("batch", &array).ok()), json_lines(&linga("batch", lines).ok()));
    let cut = linga("batch", array.trim_end_matches(']'));
    assert!(cut.status == 1 && cut.out.lines().nth(300).unwrap().contains("never closed"));
}

#[test]
fn threads_change_nothing() {
    let input = corpus(1000) + "oops\n" + &corpus(200);
    assert_eq!(linga("batch --threads 1", &input).out, linga("batch --threads 3", &input).out);
}

#[test]
fn a_record_too_large_for_the_queue_is_written_as_it_goes() {
    let input = format!("{}{}\n{}", corpus(1), json!({"text": "O mar. ".repeat(10_000)}), corpus(1));
    let out = linga("batch --threads 2", &input).ok();
    let lines: Vec<_> = out.lines().collect();
    assert!(lines[1].len() > 4 << 20 && out == linga("batch --threads 1", &input).ok());
    assert_eq!((lines[1].matches("\"words\"").count(), lines[0]), (10_000, lines[2]));
}

/// A sentence of a thousand words has 1 MB of chains, and this text has four hundred such sentences in one piece.
#[test]
#[cfg(target_os = "linux")]
fn output_is_written_as_it_is_made_on_any_number_of_threads() {
    let text = ",a".repeat(200_000);
    let folder = Folder::new().with("text", &text).with("record", &json!({"text": text}).to_string());
    for args in ["tag text --format json", "batch record"] {
        let mut child =
            command(&folder, &format!("{args} --nbest 200 --until constraints --threads 2")).spawn().unwrap();
        // Only the first bytes are read, so a command that streams is now waiting, with little in hand.
        child.stdout.as_mut().unwrap().read_exact(&mut [0; 100]).unwrap();
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        child.kill().and_then(|()| child.wait()).unwrap();
        let kibibytes: usize =
            status.split("RssAnon:").nth(1).unwrap().split_whitespace().next().unwrap().parse().unwrap();
        assert!(kibibytes < 150_000, "{args}: {kibibytes} KiB");
    }
}

#[test]
fn reads_and_writes_gzip_and_zstd() {
    let folder = Folder::new().with("in", &corpus(300));
    let expected = folder.linga("index", &folder.linga("batch in", "").ok()).ok();
    for (name, magic) in [("out.gz", [0x1f, 0x8b]), ("out.zst", [0x28, 0xb5])] {
        folder.linga(&format!("batch in -o {name}"), "").ok();
        let bytes = fs::read(folder.path().join(name)).unwrap();
        assert_eq!(bytes[..2], magic);
        assert_eq!(linga("index", &bytes).ok(), expected);
        linga("index", &bytes[..bytes.len() - 9]).refused(&["cut short"]);
    }
}

#[test]
fn errors_name_their_file_when_there_are_several() {
    let run = Folder::new().with("a", &corpus(1)).with("b", "7").linga("batch a b", "");
    let error: &Value = &json_lines(&run.out)[1];
    assert_eq!((&error["file"], &error["line"]), (&json!("b"), &json!(1)));
}

#[test]
fn a_run_that_cannot_start_leaves_the_old_output_and_nothing_else() {
    let folder = Folder::new().with("out", "old").with("binary", "PK\u{3}\u{4}\0\0\0\0");
    folder.linga("batch binary -o out", "").refused(&["binary file"]);
    folder.linga("batch absent -o out", "").refused(&["absent"]);
    assert_eq!(files(&folder), ["binary", "out"]);
    assert_eq!(fs::read(folder.path().join("out")).unwrap(), b"old");
}

#[test]
fn a_checkpoint_of_format_1_resumes() {
    let checkpoint = r#"{"format":1,"settings":{"options":17107656006462861216,"build":0},"input":13246673651114845622,"groups":1,"records":70,"rejected":0,"bytes":6}"#;
    let stored = |checkpoint: &str| Folder::new().with("out.partial", "begun\nlost").with("out.resume", checkpoint);
    let (folder, input) = (stored(checkpoint), corpus(80));
    let run = folder.linga("batch -o out --resume", &input);
    assert!(run.status == 0 && run.err.contains("another build"), "{run:?}");
    let out = fs::read_to_string(folder.path().join("out")).unwrap();
    assert!(out.starts_with("begun\n{\"id\":70,") && out.lines().count() == 11, "{out}");
    stored(r#"{"format":3}"#).linga("batch -o out --resume", &input).refused(&["format 3", "newer linga"]);
}

#[test]
fn resuming_after_a_kill_gives_the_bytes_of_an_unbroken_run() {
    let input = format!("oops\n{}", corpus(600));
    for (job, name) in [("batch", "out"), ("index --format descriptors", "out.gz")] {
        let (folder, args) = (Folder::new(), format!("{job} -o {name}"));
        let mut child = command(&folder, &args).spawn().unwrap();
        child.stdin.as_mut().unwrap().write_all(&input.as_bytes()[..input.len() / 2]).unwrap();
        // Only so that a run that never saves fails the test instead of hanging it.
        let deadline = std::time::Instant::now() + std::time::Duration::from_secs(120);
        while !folder.path().join(format!("{name}.resume")).exists() {
            assert!(std::time::Instant::now() < deadline, "no checkpoint was written");
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        folder.linga(&args, &input).refused(&["another run"]);
        child.kill().and_then(|()| child.wait()).unwrap();
        assert!(!folder.path().join(name).exists());

        let resume = format!("{args} --resume");
        folder.linga(&format!("{resume} --offsets utf8"), &input).refused(&["cannot resume", "options"]);
        folder.linga(&resume, &input.replace("mar", "rio")).refused(&["cannot resume", "input"]);
        folder.linga(&resume, "").refused(&["cannot resume", "input"]);
        assert_eq!(folder.linga(&resume, &input).status, 1);
        assert_eq!(files(&folder), [name]);
        let resumed = fs::read(folder.path().join(name)).unwrap();
        assert_eq!(folder.linga(&args, &input).status, 1);
        assert!(resumed == fs::read(folder.path().join(name)).unwrap());
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::new().with("in", &corpus(3000));
    let mut child = command(&folder, "batch in").spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let folder = Folder::new().with("in", &corpus(1));
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    let output = command(&folder, "batch in").stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("No space left"));
}
