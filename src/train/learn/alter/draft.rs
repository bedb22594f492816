//! A labelled sentence in a shape that is easy to alter.

use std::fmt::Write;

use crate::base::text;
use crate::io::formats::or_blank;
use crate::pipeline::pretokenized::{InputWord, PretokenizedSentence};
use crate::train::treebank::{GoldSentence, GoldWord};

#[derive(Clone, Debug)]
pub struct DraftToken {
    pub form: String,
    /// The forms of its words, with their labels.
    pub words: Vec<(String, GoldWord)>,
}

impl DraftToken {
    pub fn punctuation(form: &str) -> Self {
        let labels =
            GoldWord { lemma: form.into(), upos: "PUNCT", feats: String::new(), is_typo: false, runner_up: None };
        Self { form: form.into(), words: vec![(form.into(), labels)] }
    }

    /// Changes its own form and those of its words. Returns whether that made a difference.
    pub fn edit(&mut self, edit: impl Fn(&str) -> String) -> bool {
        let forms = self.words.iter_mut().map(|word| &mut word.0).chain([&mut self.form]);
        forms.fold(false, |changed, form| {
            let new = edit(form);
            let differs = new != *form && !new.is_empty();
            if differs {
                *form = new;
            }
            changed | differs
        })
    }

    /// Puts another form in place of its only word, with a capital if that had one.
    pub fn replace(&mut self, form: &str) {
        self.edit(|old| if text::is_capitalised(old) { text::capitalise(form) } else { form.to_owned() });
    }

    pub fn upos(&self) -> &'static str {
        self.words[0].1.upos
    }
}

#[derive(Clone, Debug)]
pub struct Draft(pub Vec<DraftToken>);

impl Draft {
    pub fn of(sentence: &GoldSentence) -> Self {
        let mut labels = sentence.words.iter().cloned();
        let token = |(form, words): (&str, &[InputWord])| DraftToken {
            form: form.to_owned(),
            words: words.iter().map(|word| word.form.clone()).zip(labels.by_ref()).collect(),
        };
        Self(sentence.given.tokens().map(token).collect())
    }

    pub fn finish(self) -> GoldSentence {
        let (mut given, mut words) = (PretokenizedSentence::default(), Vec::new());
        for token in self.0 {
            given.push(&token.form, token.words.iter().map(|word| InputWord::new(&word.0)).collect(), true);
            words.extend(token.words.into_iter().map(|word| word.1));
        }
        GoldSentence { given, words, opens_paragraph: false }
    }

    pub fn write_conllu(&self, out: &mut String) {
        let mut id = 0;
        for DraftToken { form, words } in &self.0 {
            if words.len() > 1 {
                let _ = writeln!(out, "{}-{}\t{form}{}", id + 1, id + words.len(), "\t_".repeat(8));
            }
            for (form, GoldWord { lemma, upos, feats, .. }) in words {
                id += 1;
                let _ = writeln!(out, "{id}\t{form}\t{}\t{upos}\t_\t{}\t_\t_\t_\t_", or_blank(lemma), or_blank(feats));
            }
        }
        out.push('\n');
    }
}
