//! Every link between the pages of the manual leads somewhere. This also runs in the published crate.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::support::assert_none;

fn pages(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let all = paths.flat_map(|path| if path.is_dir() && depth > 0 { pages(&path, depth - 1) } else { vec![path] });
    all.filter(|path| path.extension().is_some_and(|ending| ending == "md")).collect()
}

/// The targets of a page's links and images, and the anchors that GitHub gives its headings.
fn links_and_anchors(page: &Path) -> (Vec<String>, Vec<String>) {
    let (mut links, mut anchors, mut heading) = (Vec::new(), Vec::new(), String::new());
    for event in Parser::new_ext(&fs::read_to_string(page).unwrap(), Options::ENABLE_TABLES) {
        match event {
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => links.push(dest_url.to_string()),
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(text) | Event::Code(text) => heading += &text.to_lowercase(),
            Event::End(TagEnd::Heading(_)) => {
                anchors
                    .push(heading.replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "").replace(' ', "-"));
            }
            _ => {}
        }
    }
    (links, anchors)
}

#[test]
fn every_link_has_its_file_and_its_heading() {
    let all = [(".", 0), ("docs", 1), ("tests", 1)].map(|(folder, depth)| pages(Path::new(folder), depth)).concat();
    let (mut faults, mut count) = (Vec::new(), 0);
    for page in &all {
        for link in links_and_anchors(page).0.into_iter().filter(|link| !link.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let is_there =
                target.exists() && (anchor.is_empty() || links_and_anchors(&target).1.iter().any(|own| own == anchor));
            faults.extend((!is_there).then(|| format!("{}: {link}", page.display())));
            count += 1;
        }
    }
    assert!(count > 100, "{count}");
    assert_none(faults);
}
