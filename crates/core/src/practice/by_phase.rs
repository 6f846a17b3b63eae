//! Checks one grammar for each phase. Each is compared with the student's previous one, so that a
//! fresh mistake stands apart from the after-effect of an earlier one.

use super::check::{Check, Demand, Verdict};
use crate::grammar::Grammar;
use crate::transform::form::{self, Condition};
use crate::transform::{Convention, Method, Phase};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PhaseVerdict {
    Right,
    /// This phase was done right, on a grammar that had gone wrong before.
    AfterEffect,
    FreshMistake,
}

pub struct PhaseCheck {
    /// The phases that were answered, each with its index among all phases and its check.
    pub checks: Vec<(usize, Phase, Check)>,
    running: usize,
}

impl PhaseCheck {
    /// A phase without an answer is checked together with the next that has one.
    pub fn new(
        question: &Arc<Grammar>,
        method: Method,
        answers: &[(Phase, Option<Arc<Grammar>>)],
    ) -> Self {
        let (mut previous, mut checks) = (question, Vec::new());
        let mut goals: Vec<Condition> = Vec::new();
        let mut unanswered: Vec<Condition> = Vec::new();
        let mut may_lose_epsilon = false;
        for (index, (phase, answer)) in answers.iter().enumerate() {
            goals.retain(|&goal| !undoes(*phase, goal));
            let own = if matches!(phase, Phase::Greibach | Phase::LeftCorner) {
                &[Condition::TerminalFirst, Condition::VariablesAfterFirst][..]
            } else {
                &[]
            };
            for goal in form::goal_of(*phase).into_iter().chain(own.iter().copied()) {
                goals.extend((!goals.contains(&goal)).then_some(goal));
                unanswered.push(goal);
            }
            may_lose_epsilon |= *phase == Phase::Epsilon && !Convention::of(method).keeps_epsilon;
            let Some(answer) = answer else { continue };
            // A condition that an earlier answer broke is not this phase's fault.
            let is_owed = |goal: &Condition| {
                unanswered.contains(goal)
                    || form::offenders(previous, *goal, !may_lose_epsilon).is_empty()
            };
            let demand = Demand {
                conditions: goals.iter().copied().filter(is_owed).collect(),
                keeps_epsilon: !may_lose_epsilon,
                max_length: None,
            };
            checks.push((index, *phase, Check::new(previous, answer, demand)));
            previous = answer;
            unanswered.clear();
        }
        Self { checks, running: 0 }
    }

    pub fn advance(&mut self) -> bool {
        let Some((.., check)) = self.checks.get_mut(self.running) else { return false };
        self.running += usize::from(!check.advance());
        true
    }

    pub fn progress(&self) -> f64 {
        self.running as f64 / self.checks.len().max(1) as f64
    }

    /// The position in `checks` of the first phase that went wrong.
    pub fn first_wrong(&self) -> Option<usize> {
        self.checks.iter().position(|(.., check)| check.verdict() == Verdict::Wrong)
    }

    pub fn verdict(&self, position: usize) -> PhaseVerdict {
        match self.first_wrong() {
            _ if self.checks[position].2.verdict() == Verdict::Wrong => PhaseVerdict::FreshMistake,
            Some(first) if first < position => PhaseVerdict::AfterEffect,
            _ => PhaseVerdict::Right,
        }
    }
}

/// Whether a phase, done right, may break what an earlier one achieved.
fn undoes(phase: Phase, goal: Condition) -> bool {
    use Condition::*;
    match phase {
        Phase::Start => matches!(goal, NoUnitRules | NoEpsilonRules | TerminalFirst),
        Phase::Epsilon => {
            matches!(goal, NoUnitRules | AllGenerating | TerminalFirst | NoLeftRecursion)
        }
        Phase::Unit | Phase::Generating => goal == AllReachable,
        Phase::Reachable => false,
        Phase::Terminals | Phase::Binarize => matches!(goal, TerminalFirst),
        _ => !matches!(goal, NoEpsilonRules | StartInNoBody),
    }
}
