//! Jspell and Hunspell dictionaries, `linga spell` and `linga compile`.

use std::collections::BTreeSet;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::corpora::{binary, corpus, data, score};
use crate::support::{Folder, linga, run, tiny};

const DIC: &str = include_str!("../jspell/tiny.dic");
const AFF: &str = include_str!("../jspell/tiny.aff");

fn folder() -> Folder {
    Folder::new().with("tiny.dic", DIC).with("tiny.aff", AFF)
}

/// The pipe's answers, without its banner.
fn pipe(folder: &Folder, options: &str, input: &str) -> String {
    let out = folder.linga(&format!("spell -a {options}"), input).ok();
    let (banner, answers) = out.split_once('\n').unwrap();
    assert!(banner.contains("International Jspell Version"));
    answers.to_owned()
}

#[test]
fn analyses_have_the_root_and_four_classes() {
    let expected = "\
* Leões 0 :lex(leão, [CAT=nc,G=m,N=s], [], [N=p], [])
* relavei-me 7 :lex(lavar, [CAT=v,T=inf], [PFSEM=outra], [P=1,N=s,T=pp], [AP=1,AN=s])


* sou-me 0 :lex(ser, [CAT=v,T=inf], [], [P=1,N=s,T=p], [AP=1,AN=s])
* jantar 7 :lex(jantar, [CAT=v,T=inf], [], [], []), lex(jantar, [CAT=nc,G=m,N=s], [], [], [])

";
    assert_eq!(pipe(&folder(), "-d tiny", "Leões, relavei-me\n\r\nsou-me jantar"), expected);
}

#[test]
fn conditions_and_flags_limit_the_words() {
    let run = folder().linga("spell -l -d tiny", "leãos relavador lavador rejantar Ébano gatos leãos x mp3 a@b.pt");
    assert_eq!((run.status, &*run.out), (1, "Ébano\nleãos\nrejantar\nrelavador\n"));
    assert_eq!(folder().linga("spell -l -W 3 -d tiny", "xyz gato").ok(), "");
}

#[test]
fn lost_accents_come_before_other_near_misses_and_guesses_last() {
    let answers = pipe(&folder(), "-d tiny -o %s", "Leao GTAO rejantar\n");
    assert_eq!(
        answers,
        "& Leao 0 :Leão= leão, Leal= leal\n& GTAO 5 :GATO= gato\n& rejantar 10 :rejantar= jantar, rejantar= jantar\n\n"
    );
    assert_eq!(
        pipe(&folder(), "-d tiny -o %s -y", "leao jantador\n"),
        "& leao 0 :\n& jantador 5 :jantador= jantar, jantador= jantar\n\n"
    );
    folder().linga("spell -a -o %d", "").refused(&["%s"]);
}

#[test]
fn commands_change_the_dialogue_and_the_personal_dictionary() {
    let folder = folder();
    let input = "*pato/#nm/p\n@miau\n#\n!\npatos miau zzz\n%\n^*miau\n";
    assert_eq!(pipe(&folder, "-d tiny -p own -o %s", input), "& zzz 11 :\n\n* miau 2 :miau\n\n");
    assert_eq!(folder.linga("spell -l -d tiny -p own", "patos miau").out, "miau\n");

    let run = folder.linga("spell -a -d tiny -p own", "*rato/#none\n*rato\n");
    assert!(run.status == 1 && run.err.contains("standard input:1: the macro #none"), "{run:?}");
    assert!(fs::read_to_string(folder.path().join("own")).unwrap().ends_with("format 1\npato/#nm/p\nrato\n"));
}

#[test]
fn the_pipe_answers_each_line_at_once_and_in_its_encoding() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_linga"));
    command.args(["spell", "-a", "-d", "tests/jspell/tiny", "-o", "%s"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, mut lines) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).split(b'\n'));
    lines.next();
    let dialogue: [(&[u8], &[u8]); 3] = [
        (b"le\xf5es\n", b"* le\xf5es 0 :le\xe3o"),
        (b"leoes\n", b"& leoes 0 :le\xf5es= le\xe3o"),
        ("leões\n".as_bytes(), "* leões 0 :leão".as_bytes()),
    ];
    for (question, answer) in dialogue {
        input.write_all(question).unwrap();
        assert_eq!([(); 2].map(|()| lines.next().unwrap().unwrap()), [answer, b""]);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn tex_offsets_point_into_the_source() {
    let answers = pipe(&folder(), "-t -d tiny -o %s", "\\emph{le\\~{a}o} $xy\nzw$ gato % nada\n");
    assert_eq!(answers, "* leão 6 :leão\n\n* gato 4 :gato\n\n");
}

#[test]
fn the_built_in_lexicon_spells_too() {
    let text = "Disse-lhe que o ex-ministro dar-nos-ia à tarde a informacao do govreno, e dissse-o.";
    assert_eq!(linga("spell -l", text).out, "dissse-o\ngovreno\ninformacao\n");
    let answers = pipe(&Folder::new(), "", "cantávamos à govreno dissse-o\n");
    for part in [
        ":lex(cantar, [CAT=v,T=pi,P=1,N=p], [], [], [])",
        ":lex(a, [CAT=prep], [], [CAT=art",
        ":governo= ",
        "disse-o= ",
    ] {
        assert!(answers.contains(part), "{part} in {answers}");
    }
    assert_eq!(folder().linga("spell -l --dictionary tiny", "casas zurlam zurlaz").out, "zurlaz\n");
}

#[test]
fn reads_hunspell() {
    let aff = "SET UTF-8\nPFX R Y 1\nPFX R 0 re . PFSEM=outra+\nSFX X Y 1\nSFX X ar ei [^c]ar +P=1,T=pp\nSFX P Y 1\nSFX P 0 -me .\n";
    let folder = Folder::new().with("h.aff", aff).with("h.dic", "3\nlavar/XRP\t[CAT=v]\nsou\t[$ser$CAT=v$P=1]\nsim\n");
    let answers = pipe(&folder, "-d h.dic -o %s|%s|%s|%s", "relavei-me sou sim\n");
    assert_eq!(
        answers,
        "* relavei-me 0 :lavar|CAT=v|PFSEM=outra|P=1,T=pp\n* sou 11 :ser|CAT=v||P=1\n* sim 15 :sim|||\n\n"
    );
    folder.with("h.aff", "SET UTF-8\nFLAG long\n").linga("spell -l -d h", "").refused(&["h.aff:2", "not supported"]);
}

#[test]
fn a_bad_line_is_reported_with_its_number() {
    for line in ["gato/#none/p", "/CAT=nc/", "sou/$ser/"] {
        folder()
            .with("tiny.dic", &format!("gato\n\n{line}\n"))
            .linga("spell -l -d tiny", "")
            .refused(&["tiny.dic:3: "]);
    }
    for line in ["[AE R > S", "A R ; \"N=p\"", "A > R,S", "A > S ; \"N=p", "flag *pq:"] {
        let folder = folder().with("tiny.aff", &format!("suffixes\nflag p:\n{line}\n"));
        folder.linga("spell -l -d tiny", "").refused(&["tiny.aff:3: "]);
    }
    folder().with("tiny.dic", "").linga("spell -l -d tiny", "").refused(&["tiny.dic", "no words"]);
    Folder::new().with("lone.dic", DIC).linga("tag --dictionary lone.dic", "").refused(&["lone.aff"]);
}

#[test]
fn a_dictionary_adds_readings_only_to_words_that_the_pack_lacks() {
    let folder = folder();
    let out = folder.linga("analyze --dictionary tiny rezurlei-me zurladoras zuvo", "").ok();
    for line in [
        "rezurlei\trezurlar\tVRB\tVERB\tMood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin\tpart of rezurlei-me",
        "zurladoras\tzurladora\tNOM\tNOUN\tGender=Fem|Number=Plur",
        "zuvo\tzuvir\tVRB\tVERB\tMood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin",
    ] {
        assert!(out.lines().any(|found| found == line), "{line} in {out}");
    }
    assert!(out.lines().any(|line| line.starts_with("zuvo\tzuvo\tNOM") && line.ends_with("guessed")), "{out}");
    assert_eq!(folder.linga("analyze --dictionary tiny.dic sou gato", "").ok(), linga("analyze sou gato", "").ok());
}

#[test]
fn compiled_files_stand_for_their_sources() {
    let folder = folder();
    folder.linga("compile tiny -o tiny.linga", "").ok();
    assert_eq!(pipe(&folder, "-d tiny.linga", "leões gtao\n"), pipe(&folder, "-d tiny", "leões gtao\n"));
    assert!(folder.linga("analyze --dictionary tiny.linga zuvo", "").ok().contains("zuvir"));
    folder.linga("tag --pack tiny.linga", "").refused(&["a compiled dictionary, not a pack"]);
    folder.linga("compile tiny -o tiny.dic", "").refused(&["tiny.dic", "exists"]);

    let pack = tiny();
    pack.linga("compile . -o pack.linga", "").ok();
    assert_eq!(pack.linga("tag --pack pack.linga", "o canto do mar.").ok(), pack.packed("tag", "o canto do mar.").ok());
    let mut bytes = fs::read(pack.path().join("pack.linga")).unwrap();
    fs::write(pack.path().join("cut"), &bytes[..bytes.len() / 2]).unwrap();
    pack.linga("tag --pack cut", "").refused(&["cut: ", "cut short"]);
    bytes[8] = 3;
    fs::write(pack.path().join("newer"), bytes).unwrap();
    pack.linga("tag --pack newer", "").refused(&["format 3 is newer"]);
}

/// The file is never made again: it stands for those that users keep.
#[test]
fn a_file_compiled_by_the_first_release_still_opens() {
    let args = ["spell", "-l", "-d", "tests/jspell/format-1.linga"];
    assert_eq!(run(".".as_ref(), &args, "leões leoes").out, "leoes\n");
}

/// Each word with its verdict, and its analyses if it is known.
fn verdicts(output: &str) -> Vec<(&str, BTreeSet<&str>)> {
    let answers = output.lines().filter_map(|line| line.split_once(" :"));
    let analyses = |(head, _): &(&str, &str)| head.starts_with('*');
    answers
        .map(|line| {
            (line.0, line.1.split("lex(").filter(|_| analyses(&line)).map(|one| one.trim_end_matches(", ")).collect())
        })
        .collect()
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn agrees_with_jspell() {
    let words = fs::File::open(data("jspell/words.txt")).unwrap();
    let args = ["spell", "-a", "-W", "0", "-d", &data("jspell/port")];
    let ours = String::from_utf8(Command::new(binary()).args(args).stdin(words).output().unwrap().stdout).unwrap();
    let theirs = fs::read_to_string(data("jspell/expected.txt")).unwrap();
    let (ours, theirs) = (verdicts(&ours), verdicts(&theirs));
    assert_eq!((ours.len(), theirs.len()), (5166, 5166));
    let different: Vec<_> = ours.iter().zip(&theirs).filter(|(ours, theirs)| ours != theirs).collect();
    assert!(different.len() * 200 <= theirs.len(), "{different:#?}");
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn a_dictionary_costs_no_recall_or_accuracy() {
    // Two words in ten thousand are noise.
    for (mode, figure, noise) in [("lookup", "recall", 0.0), ("gold", "UPOS", 0.021)] {
        let [without, with] = [&[mode][..], &[mode, "--dictionary", &data("jspell/port")]]
            .map(|options| score(&corpus("bosque-dev"), options)[figure].as_f64().unwrap());
        assert!(with + noise >= without, "{figure}: {without} without, {with} with");
    }
}

#[test]
fn reads_hunspells_marks_breaks_and_descriptions() {
    let aff = "\u{feff}SET UTF-8\nFLAG UTF-8\nSFX S Y 1\nSFX S 0 s . is:plural\nSFX D Y 1\nSFX D o inho/Ý o\n\
               NOSUGGEST Ý\nFORBIDDENWORD ý\nNEEDAFFIX N\n";
    let dic = "9\nmar po:noun\natleta/S po:noun\nex\ngato/SD\nbosta/Ý\nmeno/S\nmenos/ý\nkm\nKm/ý\nóculo/NS\n";
    let folder = Folder::new().with("h.aff", aff).with("h.dic", dic);
    let text = "mar atletas ex-atleta ex-zup gato-mar gatinho bosta meno menos Menos km Km óculo óculos";
    assert_eq!(folder.linga("spell -l -d h", text).out, "ex-zup\nKm\nMenos\nmenos\nóculo\n");
    assert_eq!(
        pipe(&folder, "-d h -o %s", "bostx gatinhx menox\n"),
        "& bostx 0 :\n& gatinhx 6 :\n& menox 14 :meno= meno\n\n"
    );
    let folder = folder.with("h.aff", &format!("{aff}WORDCHARS -\nBREAK 2\nBREAK ^vice-\nBREAK -SP$\n"));
    assert_eq!(folder.linga("spell -l -d h", "vice-atleta-SP gato-mar mar-sp").out, "gato-mar\nmar-sp\n");
}

#[test]
fn a_line_that_sets_a_mode_has_no_answer() {
    assert_eq!(pipe(&folder(), "-d tiny", "$G\n$P\n$y\n$Z\n gatos\n"), pipe(&folder(), "-d tiny", " gatos\n"));
    let answers = pipe(&folder(), "-d tiny -o %s", "$y\nleao\n$Y\nleao\n");
    assert!(answers.starts_with("& leao 0 :\n\n& leao 0 :leão"), "{answers}");
}
