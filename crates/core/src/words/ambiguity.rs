//! Searches for a shortest ambiguous word. Ambiguity is undecidable, so the search has a bound.

use super::chart::{Chart, Parser};
use super::enumerate::{Enumerator, Layer};
use crate::grammar::Symbol;
use crate::limits::RESULT_RULES;
use crate::message::Error;
use std::rc::Rc;

/// The size of all the charts together, after which the search gives up: some seconds of work.
const EFFORT: usize = 600_000_000;

pub struct AmbiguitySearch {
    enumerator: Enumerator,
    chart: Chart,
    max_length: usize,
    /// The layer being searched, and the index of its next word.
    layer: Option<(Layer, usize)>,
    effort: usize,
    pub witness: Option<Vec<Symbol>>,
    /// Every word shorter than this has exactly one tree.
    pub next_length: usize,
    /// Whether a limit on size or effort ended the search before its length.
    pub gave_up: bool,
    pub refusal: Option<Error>,
}

impl AmbiguitySearch {
    pub fn new(parser: &Rc<Parser>, max_length: usize) -> Self {
        let (enumerator, chart) =
            (Enumerator::new(&parser.grammar, RESULT_RULES), Chart::new(parser, Vec::new()));
        Self {
            enumerator,
            chart,
            max_length,
            layer: None,
            effort: 0,
            witness: None,
            next_length: 0,
            gave_up: false,
            refusal: None,
        }
    }

    /// Whether the language is finite and every word of it has one tree.
    pub fn proved_unambiguous(&self) -> bool {
        self.enumerator.is_exhausted()
            && self.layer.is_none()
            && self.witness.is_none()
            && !self.gave_up
    }

    /// The length up to which the answer is known.
    pub fn searched_length(&self) -> usize {
        match &self.witness {
            Some(witness) => witness.len(),
            None if self.proved_unambiguous() => self.max_length,
            None => self.next_length.saturating_sub(1),
        }
    }

    pub fn advance(&mut self) -> bool {
        if self.witness.is_some()
            || self.gave_up
            || self.next_length > self.max_length
            || self.proved_unambiguous()
        {
            return false;
        }
        if let Err(refusal) = self.search() {
            self.gave_up = true;
            self.refusal = (self.next_length == 0).then_some(refusal);
        }
        true
    }

    fn search(&mut self) -> Result<(), Error> {
        let Some((layer, next)) = &mut self.layer else {
            self.layer = self.enumerator.advance()?.map(|layer| (layer, 0));
            return Ok(());
        };
        if *next == layer.count {
            self.gave_up = layer.is_cut;
            self.next_length += usize::from(!layer.is_cut);
            self.layer = None;
            return Ok(());
        }
        if self.chart.word != layer.word(*next) {
            self.chart.retarget(layer.word(*next));
        }
        if !self.chart.advance()? {
            *next += 1;
            self.witness = self.chart.is_ambiguous().then(|| self.chart.word.clone());
            self.effort += self.chart.size;
            self.gave_up = self.witness.is_none() && self.effort > EFFORT;
        }
        Ok(())
    }
}
