//! Tells text in another language from the pack's own, by telltale words and by how much of it the lexicon knows.

use hashbrown::HashSet;

use super::{plain, words};
use crate::api::tagger::Tagger;
use crate::base::error::Result;
use crate::base::text;
use crate::lookup::Lookup;
use crate::pack::jspell::affixes::Characters;
use crate::pack::source::first_word;

/// A text is judged by this many of its first characters.
const SAMPLE: usize = 2000;

#[derive(Debug, Default)]
pub struct Language {
    pub code: String,
    pub name: String,
    words: HashSet<String>,
    /// Letters that give a word away, with `$` for its end.
    parts: Vec<String>,
}

impl Language {
    fn has(&self, word: &str) -> bool {
        let holds =
            |part: &String| part.strip_suffix('$').map_or_else(|| word.contains(part), |end| word.ends_with(end));
        self.words.contains(word) || self.parts.iter().any(holds)
    }
}

pub struct Identifier {
    tagger: Tagger,
    own: Language,
    others: Vec<Language>,
    unknown: Language,
}

impl Identifier {
    /// Reads `languages.txt`. Without it, only the share of unknown words counts.
    pub fn new(tagger: &Tagger) -> Result<Self> {
        let mut others: Vec<Language> = Vec::new();
        for line in
            tagger.pack.some_sources(|name| name.ends_with("/languages.txt")).lines("lexicon", "/languages.txt")?
        {
            match (line.keyword(), others.last_mut()) {
                (("language", rest), _) => {
                    let (code, name) = first_word(rest);
                    others.push(Language { code: code.into(), name: name.into(), ..Language::default() });
                }
                (("words", rest), Some(language)) => language.words.extend(rest.split_whitespace().map(Into::into)),
                (("parts", rest), Some(language)) => language.parts.extend(rest.split_whitespace().map(Into::into)),
                _ => return Err(line.unknown_keyword("language, or words or parts after it")),
            }
        }
        let own = others.extract_if(.., |language| language.code == tagger.lang()).last().unwrap_or_default();
        // LanguageTool's code for a language that it does not know.
        let unknown = Language { code: "zz".into(), name: "Unknown".into(), ..Language::default() };
        Ok(Self { tagger: tagger.clone(), own, others, unknown })
    }

    /// The language of `text`, if there is good reason to think that it is not the pack's.
    pub fn foreign(&self, text: &str) -> Option<&Language> {
        let (text, characters) = (text::prefix(text, SAMPLE), Characters::default());
        // Names, handles and hashtags belong to no language.
        let spans = words::spans(text, &characters)
            .enumerate()
            .filter(|(_, span)| !text[..span.start].ends_with(['@', '#', '$']));
        let common =
            spans.map(|(at, span)| (at, &text[span])).filter(|&(at, word)| at == 0 || !text::is_capitalised(word));
        let words: Vec<_> = common.filter_map(|(_, word)| plain(word)).collect();
        let own = words.iter().filter(|word| self.own.has(word)).count();
        let strange: Vec<_> = words.iter().filter(|word| !self.own.has(word) && self.is_strange(word)).collect();
        let score = |it: &Language| {
            let listed = strange.iter().filter(|word| it.words.contains(**word)).count();
            (strange.iter().filter(|word| it.has(word)).count(), listed)
        };
        match self.others.iter().rev().map(|it| (score(it), it)).max_by_key(|found| found.0) {
            Some(((telltales, _), language)) if telltales > own && strange.len() * 5 >= words.len() => Some(language),
            _ if words.len() >= 3 && strange.len() * 2 > words.len() && own * 10 < words.len() => Some(&self.unknown),
            _ => None,
        }
    }

    /// Whether another language lists `word`, or the lexicon lacks it with any accents.
    fn is_strange(&self, word: &str) -> bool {
        let lookup = Lookup::new(&self.tagger.pack);
        self.others.iter().any(|language| language.words.contains(word))
            || (lookup.spellings(&text::fold(word)).is_empty() && lookup.composed(word).is_empty())
    }
}
