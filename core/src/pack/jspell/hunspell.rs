//! Reads Hunspell's `.aff` and `.dic` files, with the Jspell classes that they may carry.

use hashbrown::HashMap;

use super::affixes::{Affixes, Characters, Combines, Letters, Marks, Rule, Side};
use super::dic::Entry;
use super::{each_line, entry};
use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{File, first_word};

pub fn is_hunspell(dic: File, aff: File) -> bool {
    text::lines(aff.text).any(|line| matches!(first_word(line.trim()).0, "SET" | "PFX" | "SFX"))
        || text::lines(dic.text).next().is_some_and(is_count)
}

fn is_count(line: &str) -> bool {
    line.trim().parse::<usize>().is_ok()
}

pub fn read_aff(file: File) -> Result<Affixes> {
    let mut characters = Characters::default();
    // A flag may be used before the line that gives it its meaning.
    let option = |name: &'static str| {
        text::lines(file.text).map(first_word).filter(move |line| line.0 == name).map(|line| first_word(line.1).0)
    };
    let mark = |name| option(name).next()?.chars().next();
    let marks =
        Marks { forbidden: mark("FORBIDDENWORD"), unsuggested: mark("NOSUGGEST"), needs_affix: mark("NEEDAFFIX") };
    // The first line only counts the others.
    let own_breaks =
        option("BREAK").next().map(|_| option("BREAK").skip(1).map(|it| text::nfc(it).into()).collect::<Vec<_>>());
    let mut sides = [Vec::new(), Vec::new()];
    let mut headers = HashMap::new();
    each_line(file, |line| {
        let fields: Vec<_> = line.split_whitespace().take_while(|field| !field.starts_with('#')).collect();
        let side = usize::from(fields.first() == Some(&"SFX"));
        match fields[..] {
            ["PFX" | "SFX", flag, across @ ("Y" | "N"), count] if is_count(count) => {
                headers
                    .insert((side, one_letter(flag)?), if across == "Y" { Combines::Across } else { Combines::Alone });
            }
            ["PFX" | "SFX", flag, strip, add, ref rest @ ..] => {
                let flag = one_letter(flag)?;
                let combines = *headers.get(&(side, flag)).ok_or_else(|| format!("the flag {flag} has no header"))?;
                let (add, flags) = add.split_once('/').unwrap_or((add, ""));
                if flags.chars().any(|flag| Some(flag) != marks.unsuggested) {
                    return Err("flags after an affix (continuation classes) are not supported".into());
                }
                let letters = |field: &str| if field == "0" { String::new() } else { field.to_lowercase() };
                // Hunspell leaves clitics to its splitting at hyphens, so its files do not mark them as second suffixes.
                let is_clitic = side == 1 && add.contains('-') && combines == Combines::Across && own_breaks.is_none();
                sides[side].push(Rule {
                    flag,
                    combines: if is_clitic { Combines::Second } else { combines },
                    condition: Letters::parse(&rest.first().unwrap_or(&".").to_lowercase())?,
                    strip: letters(strip),
                    add: letters(add),
                    class: rest
                        .get(1)
                        .filter(|field| !is_description(field))
                        .map_or("", |class| class.trim_matches('+'))
                        .to_owned(),
                    is_unsuggested: !flags.is_empty(),
                });
            }
            ["PFX" | "SFX", ..] => return Err("expected a flag, what to strip, what to add and a condition".into()),
            ["WORDCHARS", listed] => characters.joiners.extend(listed.chars().filter(|c| !c.is_alphanumeric())),
            ["FLAG", "long" | "num"] | ["AF" | "ONLYINCOMPOUND" | "CIRCUMFIX", ..] => {
                return Err(format!("Hunspell's {:?} is not supported", fields.join(" ")));
            }
            [keyword, ..] if keyword.contains(char::is_lowercase) => return Err(format!("{keyword:?} is no keyword")),
            // The other options tune Hunspell's suggestions and compounds.
            _ => {}
        }
        Ok(())
    })?;
    let [prefixes, suffixes] = sides.map(Side::new);
    // Whatever `BREAK` says, the hunspell command cuts at a hyphen that is not among the characters of words.
    let keeps_hyphens = own_breaks.is_some() && option("WORDCHARS").any(|listed| listed.contains('-'));
    let breaks = own_breaks.into_iter().flatten().chain((!keeps_hyphens).then(|| "-".into())).collect();
    Ok(Affixes { prefixes, suffixes, characters, marks, breaks })
}

/// Whether `text` starts with one of Hunspell's own morphological fields, such as `po:noun`.
fn is_description(text: &str) -> bool {
    matches!(text.as_bytes(), [a, b, b':', ..] if a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
}

fn one_letter(flag: &str) -> Result<char, String> {
    flag.parse().map_err(|_| format!("expected a flag of one character, found {flag:?}"))
}

/// Reads `word/flags`, then a `[class]` or Hunspell's own fields. A word may have spaces, and `\/` for a slash.
pub fn read_dic(file: File) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    each_line(file, |line| {
        if line.trim().is_empty() || line.starts_with(['#', '\t']) || (entries.is_empty() && is_count(line)) {
            return Ok(());
        }
        let ends_head = |&(at, space): &(usize, &str)| {
            space == "\t" || line[at + 1..].starts_with('[') || is_description(&line[at + 1..])
        };
        let (head, rest) =
            line.split_at(line.match_indices([' ', '\t']).find(ends_head).map_or(line.len(), |found| found.0));
        let slash = head.match_indices('/').map(|found| found.0).find(|&at| at > 0 && !head[..at].ends_with('\\'));
        let (word, flags) = slash.map_or((head, ""), |at| (&head[..at], &head[at + 1..]));
        let class = match rest.trim().strip_prefix('[') {
            Some(class) => class.rsplit_once(']').ok_or("the class has no closing bracket")?.0,
            None => "",
        };
        entries.push(entry(&word.replace("\\/", "/"), class, first_word(flags).0)?);
        Ok(())
    })?;
    Ok(entries)
}
