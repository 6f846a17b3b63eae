//! Compares two languages length by length, for a shortest word that only one of them has.

use crate::grammar::{Grammar, Symbol};
use crate::limits::RESULT_RULES;
use crate::words::{Enumerator, Layer};
use std::cmp::Ordering;
use std::sync::Arc;

/// Without a chosen length, the search goes at least this far if the size allows,
const USUAL_LENGTH: usize = 10;
/// and on to this length for as long as it has met few words.
const FURTHEST_LENGTH: usize = 40;
const FEW_WORDS: usize = 4_000;
const SHARED_SAMPLES: usize = 60;

pub(super) struct Difference {
    grammars: [Arc<Grammar>; 2],
    enumerators: [Enumerator; 2],
    first_layer: Option<Layer>,
    max_length: Option<usize>,
    words_met: usize,
    is_over: bool,
    /// The first length that has not been compared in full.
    pub next_length: usize,
    /// For each side, a shortest non-empty word that the other lacks.
    pub only_in: [Option<Vec<Symbol>>; 2],
    /// Some words that both have, in each side's own symbols.
    pub shared: [Vec<Vec<Symbol>>; 2],
}

impl Difference {
    pub fn new(grammars: [Arc<Grammar>; 2], max_length: Option<usize>) -> Self {
        let enumerators =
            grammars.each_ref().map(|grammar| Enumerator::new(grammar, RESULT_RULES / 2));
        Self {
            grammars,
            enumerators,
            first_layer: None,
            max_length,
            words_met: 0,
            is_over: false,
            next_length: 0,
            only_in: [None, None],
            shared: Default::default(),
        }
    }

    /// Whether both languages are finite, and have been compared whole.
    pub fn is_exhaustive(&self) -> bool {
        !self.is_over
            && self.first_layer.is_none()
            && self.enumerators.iter().all(Enumerator::is_exhausted)
    }

    pub fn progress(&self) -> f64 {
        (self.next_length as f64 / self.max_length.unwrap_or(USUAL_LENGTH).max(1) as f64).min(1.0)
    }

    pub fn advance(&mut self) -> bool {
        let limit = self.max_length.unwrap_or(if self.words_met < FEW_WORDS {
            FURTHEST_LENGTH
        } else {
            USUAL_LENGTH
        });
        let has_both =
            self.only_in.iter().all(Option::is_some) && self.shared[0].len() == SHARED_SAMPLES;
        if self.is_over || self.next_length > limit || has_both || self.is_exhaustive() {
            return false;
        }
        match self.enumerators[usize::from(self.first_layer.is_some())].advance() {
            Ok(Some(layer)) => match self.first_layer.take() {
                Some(first) => self.compare([first, layer]),
                None => self.first_layer = Some(layer),
            },
            Ok(None) => {}
            Err(_) => self.is_over = true,
        }
        true
    }

    fn compare(&mut self, layers: [Layer; 2]) {
        // The empty word is the caller's business, since a method may drop it.
        let mut next = [usize::from(layers[0].length == 0); 2];
        loop {
            let words = [0, 1].map(|side| {
                (next[side] < layers[side].count).then(|| layers[side].word(next[side]))
            });
            let spelled = |side: usize, word: &'_ [Symbol]| {
                word.iter().map(|&terminal| self.grammars[side].name(terminal)).collect::<Vec<_>>()
            };
            // Past the end of a layer that was cut, nothing is known.
            let order = match words {
                [Some(first), Some(second)] => spelled(0, first).cmp(&spelled(1, second)),
                [Some(_), None] if !layers[1].is_cut => Ordering::Less,
                [None, Some(_)] if !layers[0].is_cut => Ordering::Greater,
                _ => break,
            };
            for (side, other_is_first) in [(0, Ordering::Greater), (1, Ordering::Less)] {
                let Some(word) = words[side].filter(|_| order != other_is_first) else { continue };
                if order != Ordering::Equal {
                    self.only_in[side].get_or_insert_with(|| word.to_vec());
                } else if self.shared[side].len() < SHARED_SAMPLES {
                    self.shared[side].push(word.to_vec());
                }
                next[side] += 1;
            }
        }
        self.words_met += layers[0].count.max(layers[1].count);
        self.is_over = layers.iter().any(|layer| layer.is_cut);
        self.next_length += usize::from(!self.is_over);
    }
}
