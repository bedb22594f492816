//! Runs the binary, and builds a pack small enough to know by heart.

use std::path::Path;
use std::sync::LazyLock;

use linga::Tagger;
use serde_json::Value;
use tempfile::TempDir;

pub static TAGGER: LazyLock<Tagger> = LazyLock::new(Tagger::new);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    /// The output of a run that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{}{}", self.out, self.err);
        self.out
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    /// Checks that it could not run, and that its message has each of `parts`.
    #[track_caller]
    pub fn refused(self, parts: &[&str]) {
        assert!(self.status == 2 && parts.iter().all(|part| self.err.contains(part)), "wanted {parts:?}: {self:?}");
    }
}

/// Runs `linga` with space-separated arguments.
pub fn linga(args: &str, input: impl AsRef<[u8]>) -> Run {
    run(Path::new("."), &args.split_whitespace().collect::<Vec<_>>(), input)
}

pub fn run(dir: &Path, args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_linga"));
    for (name, _) in std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("LINGA_")) {
        command.env_remove(name);
    }
    let output = command.current_dir(dir).args(args).write_stdin(input.as_ref()).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// A temporary working directory.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn with(self, name: &str, text: &str) -> Self {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
        self
    }

    pub fn linga(&self, args: &str, input: &str) -> Run {
        run(self.path(), &args.split_whitespace().collect::<Vec<_>>(), input)
    }

    /// Runs `linga` with this folder as its pack.
    pub fn packed(&self, args: &str, input: &str) -> Run {
        self.linga(&format!("--pack . {args}"), input)
    }
}

const WORDS: &str = "\
o o DET Gender=Masc
de de ADP
eu eu PRON
mar mar NOUN Gender=Masc
pé pé NOUN Gender=Masc
canto canto NOUN Gender=Masc
canto cantar VERB Person=1
. . PUNCT
";

/// A pack in which only "canto" is ambiguous. A rule makes it a noun after "o", and the order does elsewhere.
pub fn tiny() -> Folder {
    let categories = "NOM NOUN\nVRB VERB\nDET DET\nPRP ADP\nPER PRON\nPNT PUNCT\nEST X\nfused PRD\n";
    let rule =
        "stage negative\nrule article-verb\nwhy No verb follows an article.\nnever [DET] [VRB]\ntest o canto/NOM\n";
    Folder::new()
        .with("tagsets/pt/categories.txt", categories)
        .with("lexicon/pt/words.tsv", WORDS)
        .with("lexicon/pt/contractions.txt", "do de o\n")
        .with("lexicon/pt/derivations.txt", "digits e1>é\n")
        .with("rules/pt/grammar.rules", rule)
        .with("priorities/pt/order.txt", "order NOM VRB\n")
        .with("priorities/pt/pairs.txt", "PER VRB=900 NOM=1\nNOM END=500 PNT=500\nVRB END=500 PNT=500\n")
}

/// The words of all the sentences in JSON output.
pub fn words(json: &Value) -> Vec<&Value> {
    json["sentences"].as_array().unwrap().iter().flat_map(|sentence| sentence["words"].as_array().unwrap()).collect()
}

/// One field of every word in JSON output, with spaces between.
pub fn column(json: &Value, field: &str) -> String {
    let show = |word: &&Value| word[field].as_str().map_or_else(|| word[field].to_string(), String::from);
    words(json).iter().map(show).collect::<Vec<_>>().join(" ")
}

/// Fails with all the faults at once, if there are any.
#[track_caller]
pub fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<_> = faults.into_iter().collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

pub fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
