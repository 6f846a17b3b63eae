//! Whether a word is in the language: if so with its count of trees, and if not with the reason.

use super::chart::{Chart, Parser};
use super::count::{TreeCount, TreeCounter};
use super::word::Word;
use crate::grammar::Symbol;
use crate::message::Error;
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

    /// Works towards the verdict alone.
    pub fn advance_parse(&mut self) -> bool {
        let Some(mut chart) = self.parsing.take() else { return false };
        match (chart.advance(), chart.viable_length()) {
            (Ok(true), _) => self.parsing = Some(chart),
            (Err(refusal), _) => self.refusal = Some(refusal),
            _ if chart.accepts() => self.verdict = Some(Ok(Rc::new(chart))),
            (_, None) => self.verdict = Some(Err(Rejection::EmptyLanguage)),
            (_, Some(length)) => {
                self.verdict = Some(Err(Rejection::Stuck {
                    length,
                    expected: chart.expected(),
                    prefix_is_word: chart.viable_prefix_is_a_word(),
                }));
            }
        }
        self.parsing.is_some()
    }

    /// Works towards the verdict, and then the count.
    pub fn advance(&mut self) -> bool {
        if self.advance_parse() {
            return true;
        }
        let (Some(Ok(chart)), None) = (&self.verdict, &self.refusal) else { return false };
        self.counter
            .get_or_insert_with(|| TreeCounter::new(chart.clone()))
            .advance()
            .unwrap_or_else(|refusal| {
                self.refusal = Some(refusal);
                false
            })
    }

    pub fn finish(mut self) -> Self {
        while self.advance() {}
        self
    }

    pub fn chart(&self) -> Option<&Rc<Chart>> {
        self.verdict.as_ref()?.as_ref().ok()
    }

    /// The number of trees of an accepted word, once it is known.
    pub fn count(&self) -> Option<&TreeCount> {
        self.counter.as_ref()?.result.as_ref()
    }

    pub fn progress(&self) -> f64 {
        match (&self.parsing, &self.counter) {
            (Some(chart), _) => {
                chart.viable_length().unwrap_or(0) as f64 / (chart.word.len() + 1) as f64
            }
            (_, counter) => counter.as_ref().map_or(0.0, TreeCounter::progress),
        }
    }
}
