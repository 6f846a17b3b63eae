//! Whether a word is in the language: if so with its count of trees, and if not with the reason.

use super::chart::{Chart, Parser};
use super::count::{TreeCount, TreeCounter};
use super::word::Word;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_text::Error;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rejection {
    EmptyLanguage,
    UnknownTerminal(String),
    /// The first `length` terminals begin some word; one more, or the end, does not fit.
    Stuck {
        length: usize,
        expected: Vec<Symbol>,
        prefix_is_word: bool,
    },
}

pub struct Membership {
    pub word: Word,
    parsing: Option<Chart>,
    /// The finished chart, or why there is none; `None` while parsing.
    pub verdict: Option<Result<Rc<Chart>, Rejection>>,
    counter: Option<TreeCounter>,
    /// The limit that stopped the work, before the verdict or while counting.
    pub refusal: Option<Error>,
}

impl Membership {
    pub fn of_text(parser: &Rc<Parser>, text: &str) -> Self {
        let word = Word::read(text, &parser.grammar);
        let refusal = word.as_ref().err().cloned();
        let word = word.unwrap_or_default();
        let verdict = word.unknown.clone().map(|name| Err(Rejection::UnknownTerminal(name)));
        let parsing = (verdict.is_none() && refusal.is_none())
            .then(|| Chart::new(parser, word.terminals.clone()));
        Self { word, parsing, verdict, counter: None, refusal }
    }

    pub fn chart(&self) -> Option<&Rc<Chart>> {
        self.verdict.as_ref()?.as_ref().ok()
    }

    /// The number of trees of an accepted word, once it is known.
    pub fn count(&self) -> Option<&TreeCount> {
        self.counter.as_ref()?.result.as_ref()?.as_ref().ok()
    }

    fn conclude(&mut self, chart: Chart) {
        self.refusal = chart.refusal();
        if self.refusal.is_some() {
            return;
        }
        self.verdict = Some(match chart.viable_length() {
            _ if chart.accepts() => Ok(Rc::new(chart)),
            None => Err(Rejection::EmptyLanguage),
            Some(length) => Err(Rejection::Stuck {
                length,
                expected: chart.expected(),
                prefix_is_word: chart.viable_prefix_is_a_word(),
            }),
        });
    }
}

impl Pausable for Membership {
    /// Works towards the verdict, and then the count.
    fn advance(&mut self) -> Status {
        if let Some(mut chart) = self.parsing.take() {
            match chart.advance() {
                Status::Unfinished => self.parsing = Some(chart),
                Status::Finished => self.conclude(chart),
            }
            return Status::Unfinished;
        }
        let Some(Ok(chart)) = &self.verdict else { return Status::Finished };
        let counter = self.counter.get_or_insert_with(|| TreeCounter::new(chart.clone()));
        let status = counter.advance();
        if let Some(Err(refusal)) = &counter.result {
            self.refusal = Some(refusal.clone());
        }
        status
    }

    fn progress(&self) -> Option<f64> {
        self.parsing.progress().or(self.counter.progress())
    }
}
