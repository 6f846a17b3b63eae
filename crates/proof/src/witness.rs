//! A word that only one of two languages has.

use cfg_tutor_grammar::automata::{Cfg, Letter};
use cfg_tutor_grammar::limits::MAX_WITNESS_TERMINALS;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness<T> {
    /// `None` if it is too long to write out. The languages differ all the same.
    pub word: Option<Vec<T>>,
    /// A word that is not written out has at least this length.
    pub length: usize,
    pub is_shortest: bool,
}

impl<T> Witness<T> {
    pub fn new(word: Vec<T>, is_shortest: bool) -> Self {
        Self { length: word.len(), word: Some(word), is_shortest }
    }

    pub(crate) fn at_least(length: usize) -> Self {
        Self { word: None, length, is_shortest: false }
    }
}

impl Witness<Letter> {
    /// A shortest word of a grammar, unless it has none.
    pub(super) fn shortest_of(cfg: &Cfg) -> Option<Self> {
        let shortest = cfg.shortest_words();
        let length = shortest.length(&[cfg.start])?;
        Some(match shortest.word_within(&[cfg.start], MAX_WITNESS_TERMINALS) {
            Some(word) => Self::new(word, true),
            None => Self::at_least(length),
        })
    }
}
