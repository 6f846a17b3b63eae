//! Lists any language by length. Of a description's hull, it keeps the words that fit.

use super::enumerate::{Enumerator, Layer};
use super::language::{Language, letters};
use cfg_tutor_grammar::description::Description;
use cfg_tutor_grammar::limits::MAX_RESULT_RULES;
use cfg_tutor_grammar::work::Budget;
use cfg_tutor_text::Error;
use std::sync::Arc;

/// All the candidates share this budget.
const BUDGET: usize = 150_000_000;

pub struct Lister {
    enumerator: Enumerator,
    sieve: Option<Arc<Description>>,
    sifting: Option<Sifting>,
    budget: Budget,
}

struct Sifting {
    candidates: Layer,
    next: usize,
    kept: Layer,
}

impl Lister {
    /// A layer is cut only if it would have more than `most` words, or too many candidates.
    pub fn new(language: &Language, max: usize) -> Self {
        let sieve = language.sieve().cloned();
        let max = if sieve.is_some() { MAX_RESULT_RULES } else { max };
        Self {
            enumerator: Enumerator::new(language.hull(), max),
            sieve,
            sifting: None,
            budget: Budget::new(BUDGET),
        }
    }

    /// Whether the layers taken so far hold the whole language.
    pub fn is_exhausted(&self) -> bool {
        self.sifting.is_none() && self.enumerator.is_exhausted()
    }

    /// The work done so far, in the units of a budget.
    pub fn effort(&self) -> usize {
        self.enumerator.effort + (BUDGET - self.budget.left())
    }

    /// Does a little work, and takes the next layer if that completes it.
    pub fn work_for_layer(&mut self) -> Option<Result<Layer, Error>> {
        let Some(description) = &self.sieve else { return self.enumerator.work_for_layer() };
        let Some(Sifting { candidates, next, kept }) = &mut self.sifting else {
            match self.enumerator.work_for_layer()? {
                Ok(candidates) => {
                    self.sifting = Some(Sifting { kept: candidates.emptied(), next: 0, candidates })
                }
                Err(refusal) => return Some(Err(refusal)),
            }
            return None;
        };
        if *next == candidates.count {
            return self.sifting.take().map(|sifting| Ok(sifting.kept));
        }
        match description.contains_within(&letters(candidates.word(*next)), &mut self.budget) {
            Some(true) => kept.push(candidates.word(*next)),
            Some(false) => {}
            None => {
                let message = format!(
                    "There are too many words of length {} to try against the description.",
                    kept.length
                );
                return Some(Err(Error::limit(message)));
            }
        }
        self.budget.note_pause();
        *next += 1;
        None
    }
}
