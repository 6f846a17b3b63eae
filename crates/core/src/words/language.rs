//! A language, however it was given.

use super::word::Word;
use cfg_tutor_grammar::automata::Letter;
use cfg_tutor_grammar::description::Description;
use cfg_tutor_grammar::{Grammar, Symbol, closure};
use cfg_tutor_text::Error;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum Language {
    Generated(Arc<Grammar>),
    Described(Arc<Description>),
}

impl From<&Arc<Grammar>> for Language {
    fn from(grammar: &Arc<Grammar>) -> Self {
        Self::Generated(grammar.clone())
    }
}

impl From<&Self> for Language {
    fn from(language: &Self) -> Self {
        language.clone()
    }
}

impl Language {
    /// A grammar with all of its words, in whose symbols they are spelled. It may have more.
    pub fn hull(&self) -> &Arc<Grammar> {
        match self {
            Self::Generated(grammar) => grammar,
            Self::Described(description) => &description.hull,
        }
    }

    pub fn description(&self) -> Option<&Arc<Description>> {
        match self {
            Self::Generated(_) => None,
            Self::Described(description) => Some(description),
        }
    }

    /// The description, if the hull has words that it does not.
    pub fn sieve(&self) -> Option<&Arc<Description>> {
        self.description().filter(|description| !description.is_hull_exact)
    }

    pub fn has_empty_word(&self) -> bool {
        match self.sieve() {
            Some(description) => description.contains(&[]) == Some(true),
            None => closure::nullable(self.hull()).contains(self.hull().start()),
        }
    }
}

/// A typed word, and whether a described language has it.
pub struct DescribedMembership {
    pub word: Word,
    pub verdict: Result<bool, Error>,
}

impl DescribedMembership {
    pub fn of_text(description: &Description, text: &str) -> Self {
        match Word::read(text, &description.hull) {
            Ok(word) if word.unknown.is_some() => Self { word, verdict: Ok(false) },
            Ok(word) => {
                let message = "There are too many ways to cut this word into the parts of the \
                               description. Try a shorter word.";
                let verdict = description.contains(&letters(&word.terminals));
                Self { word, verdict: verdict.ok_or_else(|| Error::limit(message.to_owned())) }
            }
            Err(refusal) => Self { word: Word::default(), verdict: Err(refusal) },
        }
    }
}

/// A word in the symbols of a description's hull.
pub(super) fn letters(word: &[Symbol]) -> Vec<Letter> {
    word.iter().map(|terminal| terminal.index()).collect()
}
