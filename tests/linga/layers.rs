//! `src` is a stack of layers, and each imports only from those before it, and from `linga-core`.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::assert_none;

const LAYERS: [&str; 9] = ["pipeline", "files", "api", "io", "tools", "train", "server", "cli", "bindings"];

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let all = paths.flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    all.filter(|path| path.extension().is_some_and(|ending| ending == "rs")).collect()
}

/// The code without comments and without its module of tests, which may use any layer.
fn code(source: &str) -> String {
    let (mut code, mut lines) = (String::new(), source.lines().peekable());
    while let Some(line) = lines.next() {
        if line == "#[cfg(test)]" && lines.peek().is_some_and(|next| next.contains("mod ") && next.ends_with('{')) {
            lines.find(|line| *line == "}");
        } else if !line.trim_start().starts_with("//") {
            code.extend([line, "\n"]);
        }
    }
    code
}

fn names(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|name| !name.is_empty())
}

/// The first name of a path, or of each path in a `{…}`.
fn heads(path: &str) -> Vec<&str> {
    let mut starts = vec![0];
    if path.starts_with('{') {
        let mut depth = 0;
        for (at, c) in path.char_indices() {
            match c {
                '{' => depth += 1,
                '}' if depth == 1 => break,
                '}' => depth -= 1,
                ',' if depth == 1 && !path[at + 1..].trim_start().starts_with('}') => starts.push(at),
                _ => {}
            }
        }
    }
    starts.into_iter().filter_map(|start| names(&path[start..]).next()).collect()
}

/// The place of a layer, or of the layer from which `lib.rs` exports `name`.
fn layer_of(name: &str) -> Option<usize> {
    let place = |name: &str| LAYERS.iter().position(|layer| *layer == name);
    let exports = include_str!("../../src/lib.rs").split("\npub use ").skip(1);
    let mut exports = exports.filter_map(|export| export.split(';').next());
    place(name).or_else(|| place(names(exports.find(|export| names(export).any(|found| found == name))?).next()?))
}

/// What the file at `path`, under `src`, takes from later layers.
fn wrong_imports(path: &Path, source: &str) -> Vec<String> {
    let own = layer_of(path.iter().next().unwrap().to_str().unwrap()).unwrap();
    let to_root = "super::".repeat(path.iter().count() - usize::from(path.ends_with("mod.rs")));
    let code = code(source).replace(&to_root, "crate::");
    let imported = code.split("crate::").skip(1).flat_map(heads);
    let wrong = imported.filter(|name| layer_of(name).is_some_and(|layer| layer > own));
    wrong.map(|name| format!("src/{} imports {name}", path.display())).collect()
}

#[test]
fn src_holds_only_the_layers() {
    let found = fs::read_dir("src").unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut found: Vec<_> = found.filter(|name| !name.starts_with('.')).collect();
    let mut expected = [&LAYERS[..], &["lib.rs", "main.rs"]].concat();
    found.sort();
    expected.sort_unstable();
    assert_eq!(found, expected);
}

#[test]
fn imports_point_one_way() {
    let files = LAYERS.iter().flat_map(|layer| rust_files(&Path::new("src").join(layer)));
    let files: Vec<_> = files.filter(|file| !file.ends_with("tests.rs") && !file.ends_with("testing.rs")).collect();
    assert!(files.len() > 100);
    let check = |file: &PathBuf| wrong_imports(file.strip_prefix("src").unwrap(), &fs::read_to_string(file).unwrap());
    assert_none(files.iter().flat_map(check));
}

#[test]
fn a_wrong_import_is_found_however_it_is_written() {
    for (source, wrong) in [
        ("use crate::tools::check::Finding;", 1),
        ("use crate::{\n    base::{bits, text},\n    cli::print,\n    io,\n};\nuse std::io;", 2),
        ("fn f() { crate::server::run() }", 1),
        ("use crate::Speller;", 1),
        ("use super::super::tools::spell;", 1),
        ("#[cfg(test)]\nmod tests {\n    use crate::cli;\n}\nuse crate::train;", 1),
        ("// See crate::cli.\nuse super::worker;\nuse crate::{Options, pack::Pack};", 0),
    ] {
        assert_eq!(wrong_imports(Path::new("api/tagger.rs"), source).len(), wrong, "{source}");
    }
}
