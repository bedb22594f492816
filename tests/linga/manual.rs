//! Completions and man pages.

use crate::support::{Folder, linga};

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(linga(&format!("completions {shell}"), "").ok().contains("keep-accents"), "{shell}");
    }
}

#[test]
fn there_is_a_man_page_for_linga_and_for_each_command() {
    assert!(linga("man", "").ok().contains(".TH linga 1"));
    let folder = Folder::new();
    folder.linga("man -o man1", "").ok();
    assert!(std::fs::read_to_string(folder.path().join("man1/linga-batch.1")).unwrap().contains("resume"));
}
