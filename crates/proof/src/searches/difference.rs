//! Compares two languages length by length, for a shortest word that only one of them has.

use crate::sides::{Side, Sides};
use cfg_tutor_core::words::{Language, Layer, Lister};
use cfg_tutor_grammar::limits::MAX_RESULT_RULES;
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_grammar::{Grammar, Symbol};
use std::cmp::Ordering;
use std::sync::Arc;

/// Without a chosen length, the search goes at least this far if the size allows,
pub(crate) const USUAL_LENGTH: usize = 10;
/// and on to this length for as long as it has met few words.
const FURTHEST_LENGTH: usize = 40;
const FEW_WORDS: usize = 4_000;
/// Listing both languages shares this budget.
const BUDGET: usize = 150_000_000;
/// Whoever asks for longer words than usual is ready to wait for them.
const BUDGET_FOR_LONG_WORDS: usize = 20 * BUDGET;
const SHARED_SAMPLES: usize = 60;

pub(crate) struct Difference {
    grammars: Sides<Arc<Grammar>>,
    listers: Sides<Lister>,
    /// The question's words of the next length, while the answer's are being listed.
    asked: Option<Layer>,
    max_length: Option<usize>,
    /// The empty word is not counted.
    pub words_met: usize,
    met_a_limit: bool,
    /// Whether a prover has found a difference.
    pub is_known_to_differ: bool,
    /// The first length that has not been compared in full.
    pub next_length: usize,
    /// A shortest non-empty word of each side that the other lacks.
    pub only_in: Sides<Option<Vec<Symbol>>>,
    /// Some words that both have, in each side's own symbols.
    pub shared: Sides<Vec<Vec<Symbol>>>,
}

impl Difference {
    pub fn new(languages: &Sides<Language>, max_length: Option<usize>) -> Self {
        Self {
            grammars: Sides::from_fn(|side| languages[side].hull().clone()),
            listers: Sides::from_fn(|side| Lister::new(&languages[side], MAX_RESULT_RULES / 2)),
            asked: None,
            max_length,
            words_met: 0,
            met_a_limit: false,
            is_known_to_differ: false,
            next_length: 0,
            only_in: Sides::default(),
            shared: Sides::default(),
        }
    }

    /// Whether both languages are finite, and have been compared whole.
    pub fn is_exhaustive(&self) -> bool {
        let is_exhausted = |side| self.listers[side].is_exhausted();
        !self.met_a_limit && self.asked.is_none() && Side::BOTH.into_iter().all(is_exhausted)
    }

    pub fn differs(&self) -> bool {
        self.only_in.question.is_some() || self.only_in.answer.is_some()
    }

    /// The work done so far, in the units of a budget.
    pub fn effort(&self) -> usize {
        self.listers.question.effort() + self.listers.answer.effort()
    }

    /// Whether a limit stopped the search short of the usual length, or of the one asked for.
    pub fn is_cut_short(&self) -> bool {
        let wanted = self.max_length.map_or(USUAL_LENGTH, |length| length.min(USUAL_LENGTH));
        self.met_a_limit && self.next_length <= wanted
    }

    pub fn has_met_few_words(&self) -> bool {
        self.words_met < FEW_WORDS
    }

    fn max_effort(&self) -> usize {
        match self.max_length {
            // Only a second counterexample, or a shorter one, is still to be found.
            _ if self.is_known_to_differ || self.differs() => BUDGET / 5,
            Some(length) if length > USUAL_LENGTH + 1 => BUDGET_FOR_LONG_WORDS,
            _ => BUDGET,
        }
    }

    fn last_length(&self) -> usize {
        let usual = if self.has_met_few_words() { FURTHEST_LENGTH } else { USUAL_LENGTH };
        self.max_length.unwrap_or(usual)
    }

    fn has_found_all(&self) -> bool {
        self.only_in.question.is_some()
            && self.only_in.answer.is_some()
            && self.shared.question.len() == SHARED_SAMPLES
    }

    fn spelled<'a>(&'a self, side: Side, word: &'a [Symbol]) -> impl Iterator<Item = &'a str> {
        word.iter().map(move |&terminal| self.grammars[side].name(terminal))
    }

    /// Walks two sorted lists side by side.
    fn compare(&mut self, layers: &Sides<Layer>) {
        // The empty word is the caller's business, since a method may drop it.
        let first = usize::from(layers.question.length == 0);
        let mut next = Sides { question: first, answer: first };
        loop {
            let words = Sides::from_fn(|side| {
                (next[side] < layers[side].count).then(|| layers[side].word(next[side]))
            });
            let order = match (words.question, words.answer) {
                (Some(asked), Some(given)) => {
                    self.spelled(Side::Question, asked).cmp(self.spelled(Side::Answer, given))
                }
                (Some(_), None) if !layers.answer.is_cut => Ordering::Less,
                (None, Some(_)) if !layers.question.is_cut => Ordering::Greater,
                // Past the end of a layer that was cut, nothing is known.
                _ => break,
            };
            let holders: &[Side] = match order {
                Ordering::Less => &[Side::Question],
                Ordering::Greater => &[Side::Answer],
                Ordering::Equal => &Side::BOTH,
            };
            for &side in holders {
                let word = layers[side].word(next[side]);
                if order != Ordering::Equal {
                    self.only_in[side].get_or_insert_with(|| word.to_vec());
                } else if self.shared[side].len() < SHARED_SAMPLES {
                    self.shared[side].push(word.to_vec());
                }
                next[side] += 1;
            }
        }
        self.words_met += layers.question.count.max(layers.answer.count).saturating_sub(first);
        if layers.question.is_cut || layers.answer.is_cut {
            self.met_a_limit = true;
        } else {
            self.next_length += 1;
        }
    }
}

impl Pausable for Difference {
    fn advance(&mut self) -> Status {
        let is_complete = self.next_length > self.last_length() || self.is_exhaustive();
        if is_complete || self.met_a_limit || self.has_found_all() {
            return Status::Finished;
        }
        if self.effort() > self.max_effort() {
            self.met_a_limit = true;
            return Status::Finished;
        }
        let side = if self.asked.is_none() { Side::Question } else { Side::Answer };
        match self.listers[side].work_for_layer() {
            Some(Ok(layer)) => match self.asked.take() {
                Some(question) => self.compare(&Sides { question, answer: layer }),
                None => self.asked = Some(layer),
            },
            Some(Err(_)) => self.met_a_limit = true,
            None => {}
        }
        Status::Unfinished
    }
}
