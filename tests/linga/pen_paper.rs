//! The PEN report's own grammars and examples, read from its text in `$LINGA_DATA/papers`.

use crate::corpora::data;
use crate::support::{Folder, linga};

/// The blocks of code above the caption of a figure, back to the caption before it.
fn figure(number: usize) -> Vec<String> {
    let paper = std::fs::read_to_string(data("papers/pen-papel.txt")).unwrap();
    let before = &paper[..paper.find(&format!("\nFigura {number}:")).unwrap()];
    let blocks = before[before.rfind("\nFigura ").unwrap_or(0)..].split("```").skip(1).step_by(2);
    blocks.map(|block| block.replace("(...)", "")).collect()
}

fn grammar(number: usize) -> Folder {
    Folder::new().with("g.pen", &figure(number)[0])
}

/// A tree's nodes in order. The report indents differently in each figure, and figure 10 leaves `CAUSA_PP` out.
fn nodes(tree: &str) -> Vec<&str> {
    tree.lines().map(str::trim).filter(|line| line.ends_with(']') && *line != "[CAUSA_PP]").collect()
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn gives_figures_4_and_8() {
    for (rules, text, tree) in [(2, "Eu li o aviso", 4), (7, "tipo de impressão", 8)] {
        let out = grammar(rules).linga("parse g.pen --all", text).ok();
        assert_eq!(nodes(&out), nodes(&figure(tree)[0]));
        assert!(out.contains("# count = 1\n"), "{out}");
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn gives_the_three_derivations_of_figure_10_and_chooses_the_third() {
    let (folder, text) = (grammar(9), "infecção causada por uma ou mais salmonelas");
    let out = folder.linga("parse g.pen --all --fewest QUALQUERCOISA", text).ok();
    assert_eq!(nodes(&out), nodes(&figure(10).concat()));
    let notes: Vec<_> = out.lines().filter_map(|line| line.strip_prefix("# derivation ")).collect();
    let expected = [("1", 4), ("2", 3), ("3 (best)", 1)];
    assert_eq!(notes, expected.map(|(name, nodes)| format!("{name}: weight = 0, QUALQUERCOISA = {nodes}")));
    let relations = folder.linga("relations --grammar g.pen", &format!("salmonelose, s. f. - {text}.")).ok();
    assert_eq!(relations, "salmonela\tCAUSADOR_DE\tsalmonelose\n");
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn the_shipped_grammars_give_figures_6_and_11() {
    let text = [figure(6), figure(11)].concat().concat().replace(" _ ", "_");
    let lines: Vec<_> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    assert_eq!(lines.len(), 6);
    for pair in lines.chunks(2) {
        let out = linga("relations --keep-inverse", pair[0]).ok().replace('\t', " ");
        assert!(out.lines().any(|line| format!("→ {line}") == pair[1]), "{pair:?}: {out}");
    }
    assert_eq!(linga("relations", lines[4]).ok(), "punho\tPARTE_DE\tmanga\n");
}
