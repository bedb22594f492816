//! Reads Jspell's `.aff` files.

use super::affixes::{Affixes, Characters, Combines, Letters, Rule, Side};
use super::each_line;
use crate::base::error::Result;
use crate::pack::source::{File, first_word};

/// Settings for Ispell's own formatters and tables, which change no analysis.
const IGNORED: &str = "allaffixes defstringtype altstringtype altstringchar stringchar nroffchars texchars troffchars \
                       compoundwords compoundmin flagmarker";

pub fn read(file: File) -> Result<Affixes> {
    let mut characters = Characters { letters: String::new(), joiners: String::new() };
    let mut sides = [Vec::new(), Vec::new()];
    let (mut side, mut flag) = (None, None);
    each_line(file, |line| {
        let line = split_unquoted(line, '#').0.trim();
        let (keyword, rest) = first_word(line);
        match keyword {
            "" => {}
            "prefixes" | "suffixes" => (side, flag) = (Some(usize::from(keyword == "suffixes")), None),
            "wordchars" => characters.letters.extend(listed(rest)?.chars().filter(|c| !c.is_alphabetic())),
            "boundarychars" => characters.joiners.push_str(&listed(rest)?),
            "flag" if side.is_none() => return Err("expected \"prefixes\" or \"suffixes\" before a flag".into()),
            "flag" => flag = Some(read_flag(rest)?),
            _ if IGNORED.split_whitespace().any(|known| known == keyword) => {}
            _ => match side.zip(flag) {
                Some((side, flag)) => sides[side].push(read_rule(line, flag)?),
                None => return Err(format!("{keyword:?} is no keyword, and a rule needs a flag line before it")),
            },
        }
        Ok(())
    })?;
    let [prefixes, suffixes] = sides.map(Side::new);
    Ok(Affixes { prefixes, suffixes, characters, ..Affixes::default() })
}

/// What stands before and after the first `mark` that no backslash or quotes protect.
fn split_unquoted(text: &str, mark: char) -> (&str, Option<&str>) {
    let (mut quoted, mut chars) = (false, text.char_indices());
    while let Some((at, c)) = chars.next() {
        match c {
            '\\' => drop(chars.next()),
            '"' => quoted = !quoted,
            _ if c == mark && !quoted => return (&text[..at], Some(&text[at + 1..])),
            _ => {}
        }
    }
    (text, None)
}

fn listed(pattern: &str) -> Result<String, String> {
    Ok(Letters::parse(pattern)?.into_iter().map(|place| place.listed).collect())
}

/// Reads `*p: ; "CAT=nc"`. The class only describes the flag's roots.
fn read_flag(text: &str) -> Result<(char, Combines), String> {
    let name = split_unquoted(text, ':');
    match (&name.0.chars().filter(|&c| !c.is_whitespace() && c != '\\').collect::<Vec<_>>()[..], name.1) {
        (&[flag], Some(_)) => Ok((flag, Combines::Alone)),
        (&['*', flag], Some(_)) => Ok((flag, Combines::Across)),
        (&['+', flag], Some(_)) => Ok((flag, Combines::Second)),
        _ => Err(format!("expected an optional * or +, one letter and a colon after \"flag\", found {text:?}")),
    }
}

/// Reads `Ã O > -ÃO,ÕES ; "N=p"`.
fn read_rule(line: &str, (flag, combines): (char, Combines)) -> Result<Rule, String> {
    let (rule, class) = split_unquoted(line, ';');
    let rule = rule.to_lowercase();
    let (condition, Some(change)) = split_unquoted(&rule, '>') else {
        return Err(format!("expected condition > -STRIP,ADD ; \"class\", found {line:?}"));
    };
    let (strip, add) = match split_unquoted(change.trim(), ',') {
        (strip, Some(add)) => (strip.strip_prefix('-').ok_or("expected a minus before the letters to strip")?, add),
        (add, None) if add.is_empty() || add.starts_with('-') => return Err("expected ADD or -STRIP,ADD".into()),
        (add, None) => ("", add),
    };
    let class = class.map_or(Some(""), |class| class.trim().strip_prefix('"')?.strip_suffix('"'));
    let plain = |text: &str| text.chars().filter(|&c| !c.is_whitespace() && c != '\\').collect();
    Ok(Rule {
        flag,
        combines,
        condition: Letters::parse(condition)?,
        strip: plain(strip),
        add: if add.trim() == "-" { String::new() } else { plain(add) },
        class: class.ok_or("expected the class between double quotes")?.to_owned(),
        is_unsuggested: false,
    })
}
