//! Tokens that are several words: contractions, and verbs with clitics.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{AnyFeature, Sources, words};
use crate::pack::table::StableMap;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Contraction {
    pub words: [String; 2],
    /// Whether the token stays one word when no rule decides.
    pub rare: bool,
}

/// Clitics that change the verb before them in the same way.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CliticGroup {
    pub clitics: Vec<String>,
    /// The verb's ending before the clitic, and its ending alone.
    pub restorations: Vec<(String, String)>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Joins {
    pub contractions: StableMap<String, Contraction>,
    /// By folded token: the contraction with accents that it may stand for.
    accented: StableMap<String, String>,
    pub groups: Vec<CliticGroup>,
    /// Two clitics written as one.
    pub pairs: StableMap<String, [String; 2]>,
    /// A clitic's form before another, and its form alone.
    pub before: StableMap<String, String>,
    /// The verb endings that follow a clitic.
    pub mesoclisis: Vec<String>,
    /// The verb forms that take their clitics before that ending.
    pub mesoclitic: AnyFeature,
    /// The verb forms that carry no clitic.
    pub never_host: AnyFeature,
    /// The fewest bytes of an unknown verb before a clitic.
    pub shortest_guessed_host: usize,
}

impl Joins {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut joins = Self::default();
        for line in sources.lines("lexicon", "contractions.txt")? {
            let (token, first, second, rare) = match line.text.split_whitespace().collect::<Vec<_>>()[..] {
                [token, first, second] => (token, first, second, false),
                [token, first, second, "rare"] => (token, first, second, true),
                _ => return Err(line.error("expected a token, its two words, and perhaps \"rare\"")),
            };
            joins.contractions.insert(token.into(), Contraction { words: [first.into(), second.into()], rare });
        }
        let mut tokens: Vec<_> = joins.contractions.keys().filter(|token| text::has_accent(token)).collect();
        tokens.sort_unstable_by(|a, b| b.cmp(a));
        joins.accented = tokens.into_iter().map(|token| (text::fold(token), token.clone())).collect();
        for line in sources.lines_with_defaults("clitics.txt")? {
            let (keyword, rest) = line.keyword();
            match (keyword, &rest.split_whitespace().collect::<Vec<_>>()[..]) {
                ("group", _) if joins.groups.len() < usize::from(u8::MAX) => {
                    let (clitics, endings) =
                        rest.split_once(':').ok_or_else(|| line.error("expected: group CLITICS : ENDINGS"))?;
                    joins
                        .groups
                        .push(CliticGroup { clitics: words(clitics).collect(), restorations: line.rewrites(endings)? });
                }
                ("pair", &[both, first, second]) => {
                    drop(joins.pairs.insert(both.into(), [first.into(), second.into()]))
                }
                ("before", &[short, full]) => drop(joins.before.insert(short.into(), full.into())),
                ("mesoclisis", _) => joins.mesoclisis.extend(words(rest)),
                ("mesoclitic", _) => joins.mesoclitic.read(&line)?,
                ("never-host", _) => joins.never_host.read(&line)?,
                ("shortest-guessed-host", _) => joins.shortest_guessed_host = line.parse(rest)?,
                _ => {
                    return Err(line.error(
                        "expected group, pair with three words, before with two, mesoclisis, mesoclitic, never-host \
                         or shortest-guessed-host",
                    ));
                }
            }
        }
        Ok(joins)
    }

    /// The contraction that the lower-case `token` is, with its true spelling. If `loose`, it may lack its accent.
    pub fn contraction(&self, token: &str, loose: bool) -> Option<(&str, &Contraction)> {
        let get = |token: &str| self.contractions.get_key_value(token).map(|(token, found)| (&**token, found));
        get(token).or_else(|| get(self.accented.get(token).filter(|_| loose)?))
    }

    /// The index of the group that has this lower-case clitic.
    pub fn group(&self, clitic: &str) -> Option<u8> {
        self.groups.iter().position(|group| group.clitics.iter().any(|known| known == clitic)).map(|at| at as u8)
    }
}
