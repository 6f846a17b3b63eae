//! The shortest words of a language.

use super::enumerate::Layer;
use super::language::Language;
use super::lister::Lister;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::limits::MAX_RESULT_SYMBOLS;
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_text::Error;

/// The first words of a language, up to a number and a length.
pub struct WordList {
    lister: Lister,
    max: usize,
    max_length: usize,
    pub words: Vec<Vec<Symbol>>,
    size: usize,
    /// The first length that has not been listed in full.
    pub next_length: usize,
    /// Whether there are more words within the length than were asked for.
    pub is_cut: bool,
    pub refusal: Option<Error>,
}

impl WordList {
    pub fn new(language: impl Into<Language>, max: usize, max_length: usize) -> Self {
        Self {
            lister: Lister::new(&language.into(), max),
            max,
            max_length,
            words: Vec::new(),
            size: 0,
            next_length: 0,
            is_cut: false,
            refusal: None,
        }
    }

    /// Whether the list is the whole language.
    pub fn is_whole_language(&self) -> bool {
        self.lister.is_exhausted() && !self.is_cut
    }

    /// The work done so far, in the units of a budget.
    pub fn effort(&self) -> usize {
        self.lister.effort()
    }

    /// A word to begin with, long enough to be of interest.
    pub fn sample(&self) -> Option<&[Symbol]> {
        self.words.iter().find(|word| word.len() >= 4).or(self.words.last()).map(Vec::as_slice)
    }

    fn add(&mut self, layer: &Layer) {
        let free_slots = self.max - self.words.len();
        self.words.extend((0..layer.count.min(free_slots)).map(|index| layer.word(index).to_vec()));
        self.size += layer.count * layer.length;
        self.is_cut = layer.is_cut || layer.count > free_slots || self.size > MAX_RESULT_SYMBOLS;
        if !self.is_cut {
            self.next_length += 1;
        }
    }
}

impl Pausable for WordList {
    fn advance(&mut self) -> Status {
        let is_complete = self.next_length > self.max_length || self.lister.is_exhausted();
        if is_complete || self.is_cut || self.refusal.is_some() {
            return Status::Finished;
        }
        match self.lister.work_for_layer() {
            Some(Ok(layer)) => self.add(&layer),
            Some(Err(refusal)) => self.refusal = Some(refusal),
            None => {}
        }
        Status::Unfinished
    }

    fn progress(&self) -> Option<f64> {
        Some(self.words.len() as f64 / self.max.max(1) as f64)
    }
}
