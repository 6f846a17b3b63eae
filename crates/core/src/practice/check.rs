//! Judges a whole answer: its form, and its language as far as that can be known.

use super::blame::Counterexample;
use super::difference::Difference;
use super::proof::Prover;
use crate::closure;
use crate::grammar::{Grammar, RuleId};
use crate::transform::form::{self, Condition};
use crate::transform::{Convention, Method, Target};
use std::sync::Arc;

/// What an answer has to satisfy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demand {
    pub conditions: Vec<Condition>,
    pub keeps_epsilon: bool,
    /// Without one, the search chooses by the size of the language.
    pub max_length: Option<usize>,
}

impl Demand {
    /// Without a target, only the languages are compared.
    pub fn new(target: Option<Target>, method: Method, max_length: Option<usize>) -> Self {
        let conditions = target.map(|target| form::conditions(target, method)).unwrap_or_default();
        Self { conditions, keeps_epsilon: Convention::of(method).keeps_epsilon, max_length }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    NoDifferenceFound,
    Wrong,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::NoDifferenceFound => "no-difference-found",
            Self::Wrong => "wrong",
        }
    }
}

pub struct Check {
    pub question: Arc<Grammar>,
    pub answer: Arc<Grammar>,
    pub demand: Demand,
    pub violations: Vec<(RuleId, Condition)>,
    /// A shortest word of the question that the answer lacks, and one that it has beyond them.
    pub missing: Option<Counterexample>,
    pub extra: Option<Counterexample>,
    prover: Prover,
    difference: Difference,
    is_done: bool,
}

impl Check {
    pub fn new(question: &Arc<Grammar>, answer: &Arc<Grammar>, demand: Demand) -> Self {
        let offending = |&condition: &Condition| {
            form::offenders(answer, condition, demand.keeps_epsilon)
                .into_iter()
                .map(move |id| (id, condition))
        };
        Self {
            question: question.clone(),
            answer: answer.clone(),
            violations: demand.conditions.iter().flat_map(offending).collect(),
            missing: None,
            extra: None,
            prover: Prover::new(question, answer),
            difference: Difference::new([question.clone(), answer.clone()], demand.max_length),
            is_done: false,
            demand,
        }
    }

    pub fn advance(&mut self) -> bool {
        if self.is_done
            || self.prover.advance()
            || (!self.prover.is_proved && self.difference.advance())
        {
            return !self.is_done;
        }
        let grammars = [&self.question, &self.answer];
        let [asked, answered] =
            grammars.map(|grammar| closure::nullable(grammar).contains(grammar.start()));
        // A method that drops ε may, and where it asks for a form it must.
        let must_drop = !self.demand.keeps_epsilon
            && self.demand.conditions.contains(&Condition::NoEpsilonRules);
        let only_empty =
            [asked && !answered && self.demand.keeps_epsilon, answered && (!asked || must_drop)];
        [self.missing, self.extra] = [0, 1].map(|side| {
            let word = if only_empty[side] {
                Vec::new()
            } else {
                self.difference.only_in[side].clone()?
            };
            Some(Counterexample::new(grammars[side], word, &self.difference.shared[side]))
        });
        self.is_done = true;
        false
    }

    pub fn finish(mut self) -> Self {
        while self.advance() {}
        self
    }

    pub fn progress(&self) -> f64 {
        self.difference.progress()
    }

    pub fn differs(&self) -> bool {
        self.missing.is_some() || self.extra.is_some()
    }

    /// Whether the languages are known to agree, by reduction or because both are finite.
    pub fn language_is_proved(&self) -> bool {
        !self.differs() && (self.prover.is_proved || self.difference.is_exhaustive())
    }

    pub fn is_proved_by_reduction(&self) -> bool {
        self.prover.is_proved
    }

    pub fn verdict(&self) -> Verdict {
        match (self.differs() || !self.violations.is_empty(), self.language_is_proved()) {
            (true, _) => Verdict::Wrong,
            (_, true) => Verdict::Proved,
            _ => Verdict::NoDifferenceFound,
        }
    }

    /// The length up to which `missing` and `extra` are the whole story. A proof covers any length.
    pub fn searched_length(&self) -> usize {
        let searched = self.difference.next_length.saturating_sub(1);
        if self.prover.is_proved || self.difference.is_exhaustive() {
            self.demand.max_length.unwrap_or(searched.max(10))
        } else {
            searched
        }
    }
}
