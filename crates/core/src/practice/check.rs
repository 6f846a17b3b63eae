//! Judges a whole answer: its form, and its language as far as that can be known.

use super::blame::Counterexample;
use crate::grammar::{Grammar, RuleId};
use crate::phases::form::{self, Condition};
use crate::phases::{Convention, EmptyWord, Method, Phase, Plan, Target, goals_of};
use crate::proof::{Comparison, Contrast, Proof, Side, Witness};
use crate::words::Language;
use crate::work::{Pausable, Status, Work};
use std::sync::Arc;

/// What an answer has to satisfy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demand {
    pub conditions: Vec<Condition>,
    pub empty_word: EmptyWord,
    /// Without one, the search chooses by the size of the language.
    pub max_length: Option<usize>,
}

impl Demand {
    /// Without a target, only the languages are compared.
    pub fn new(target: Option<Target>, method: Method, max_length: Option<usize>) -> Self {
        let conditions = target.map(|target| form::conditions(target, method)).unwrap_or_default();
        Self { conditions, empty_word: Convention::of(method).empty_word, max_length }
    }

    /// The target's form; or, for a choice of phases, what they achieve in `result`.
    pub fn of_plan(plan: &Plan, result: &Grammar, max_length: Option<usize>) -> Self {
        let Some(phases) = &plan.phases else {
            return Self::new(Some(plan.target), plan.method, max_length);
        };
        let empty_word = if phases.contains(&Phase::Epsilon) {
            plan.convention().empty_word
        } else {
            EmptyWord::Kept
        };
        let mut conditions = goals_of(phases);
        conditions.retain(|&goal| form::offenders(result, goal, empty_word).is_empty());
        Self { conditions, empty_word, max_length }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    Proved,
    NoDifferenceFound,
    Wrong,
}

/// A rule of the answer that breaks the form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Violation {
    pub rule: RuleId,
    pub condition: Condition,
}

pub struct Check {
    pub question: Language,
    pub answer: Arc<Grammar>,
    pub demand: Demand,
    pub violations: Vec<Violation>,
    /// A word of the question that the answer lacks, and one that it has beyond them.
    pub missing: Option<Counterexample>,
    pub extra: Option<Counterexample>,
    work: Work<Findings>,
}

struct Findings {
    comparison: Comparison,
    /// Only where the languages differ.
    contrast: Option<Contrast>,
}

impl Check {
    pub fn new(question: impl Into<Language>, answer: &Arc<Grammar>, demand: Demand) -> Self {
        let mut violations = Vec::new();
        for &condition in &demand.conditions {
            let offenders = form::offenders(answer, condition, demand.empty_word);
            violations.extend(offenders.into_iter().map(|rule| Violation { rule, condition }));
        }
        let (question, answer) = (question.into(), answer.clone());
        let work = Work::new(examine(question.clone(), answer.clone(), demand.clone()));
        Self { question, answer, demand, violations, missing: None, extra: None, work }
    }

    pub fn differs(&self) -> bool {
        self.missing.is_some() || self.extra.is_some()
    }

    pub fn proof(&self) -> Option<Proof> {
        self.work.result().filter(|_| !self.differs())?.comparison.proof
    }

    /// What each language is, if they differ and both are simple.
    pub fn contrast(&self) -> Option<&Contrast> {
        self.work.result()?.contrast.as_ref()
    }

    pub fn verdict(&self) -> Verdict {
        if self.differs() || !self.violations.is_empty() {
            Verdict::Wrong
        } else if self.proof().is_some() {
            Verdict::Proved
        } else {
            Verdict::NoDifferenceFound
        }
    }

    /// The length up to which `missing` and `extra` are the whole story. A proof covers any length.
    pub fn searched_length(&self) -> usize {
        self.work.result().map_or(0, |findings| findings.comparison.searched_length)
    }

    fn conclude(&mut self) {
        let Some(Findings { comparison, .. }) = self.work.result() else { return };
        let counterexample = |side, language: &Language, answer| {
            Some(Counterexample::new(
                language,
                comparison.only_in[side].clone()?,
                &comparison.shared[side],
                answer,
            ))
        };
        self.missing = counterexample(Side::Question, &self.question, Some(&*self.answer));
        self.extra = counterexample(Side::Answer, &Language::from(&self.answer), None);
    }
}

async fn examine(question: Language, answer: Arc<Grammar>, demand: Demand) -> Findings {
    let mut comparison = Comparison::of(&question, &answer, demand.max_length).await;
    let has_epsilon = [question.has_empty_word(), Language::from(&answer).has_empty_word()];
    // A method that drops ε may, and where it asks for a form it must.
    let may_drop = demand.empty_word == EmptyWord::Dropped;
    let must_drop = may_drop && demand.conditions.contains(&Condition::NoEpsilonRules);
    let wrong_about_epsilon = match has_epsilon {
        [true, false] if !may_drop => Some(Side::Question),
        [true, true] if must_drop => Some(Side::Answer),
        [false, true] => Some(Side::Answer),
        _ => None,
    };
    let differs =
        comparison.differs() || (wrong_about_epsilon.is_some() && has_epsilon != [true; 2]);
    if let Some(side) = wrong_about_epsilon {
        comparison.only_in[side] = Some(Witness { word: Vec::new(), is_shortest: true });
    }
    let contrast = if differs { Contrast::of(&question, &answer).await } else { None };
    Findings { comparison, contrast }
}

impl Pausable for Check {
    fn advance(&mut self) -> Status {
        if self.work.result().is_some() {
            return Status::Finished;
        }
        if self.work.advance() == Status::Finished {
            self.conclude();
        }
        Status::Unfinished
    }
}
