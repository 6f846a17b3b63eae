//! Searches for a shortest ambiguous word. Ambiguity is undecidable, so the search has a bound.

use super::chart::{Chart, Parser};
use super::enumerate::{Enumerator, Layer};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::limits::MAX_RESULT_RULES;
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_text::Error;
use std::rc::Rc;

/// The size of all the charts together, after which the search gives up: some seconds of work.
const BUDGET: usize = 600_000_000;
/// All the work of a search in a hurry, in the units of a budget.
const HURRIED_BUDGET: usize = 60_000_000;

pub struct AmbiguitySearch {
    enumerator: Enumerator,
    chart: Chart,
    max_length: usize,
    /// The layer being searched, and the index of its next word.
    layer: Option<(Layer, usize)>,
    effort: usize,
    is_hurried: bool,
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
            (Enumerator::new(&parser.grammar, MAX_RESULT_RULES), Chart::new(parser, Vec::new()));
        Self {
            enumerator,
            chart,
            max_length,
            layer: None,
            effort: 0,
            is_hurried: false,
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

    /// Gives up much sooner: for judging an answer, and for when a witness is known already.
    pub fn hurry(&mut self) {
        self.is_hurried = true;
    }

    fn give_up(&mut self, cause: Error) {
        self.gave_up = true;
        if self.next_length == 0 {
            self.refusal = Some(cause);
        }
    }

    fn list_a_little(&mut self) {
        match self.enumerator.work_for_layer() {
            Some(Ok(layer)) => self.layer = Some((layer, 0)),
            Some(Err(cause)) => self.give_up(cause),
            None => {}
        }
    }

    fn parse_a_little(&mut self) {
        let Some((layer, next)) = &mut self.layer else { return };
        if *next == layer.count {
            if layer.is_cut {
                self.gave_up = true;
            } else {
                self.next_length += 1;
            }
            self.layer = None;
            return;
        }
        if self.chart.word != layer.word(*next) {
            self.chart.retarget(layer.word(*next));
        }
        if self.chart.advance() == Status::Unfinished {
            return;
        }
        *next += 1;
        self.effort += self.chart.size;
        if let Some(cause) = self.chart.refusal() {
            self.give_up(cause);
        } else if self.chart.is_ambiguous() {
            self.witness = Some(self.chart.word.clone());
        } else if self.effort > BUDGET {
            self.gave_up = true;
        }
    }
}

impl Pausable for AmbiguitySearch {
    fn advance(&mut self) -> Status {
        let is_settled = self.witness.is_some() || self.proved_unambiguous();
        if is_settled || self.gave_up || self.next_length > self.max_length {
            return Status::Finished;
        }
        if self.is_hurried && self.chart.effort + self.enumerator.effort > HURRIED_BUDGET {
            self.gave_up = true;
        } else if self.layer.is_some() {
            self.parse_a_little();
        } else {
            self.list_a_little();
        }
        Status::Unfinished
    }

    fn progress(&self) -> Option<f64> {
        Some(self.next_length as f64 / (self.max_length + 1) as f64)
    }
}
