//! How each phase is practised, and which task each kind of step sets.
#![warn(clippy::wildcard_enum_match_arm)]

use cfg_tutor_core::phases::form::Condition;
use cfg_tutor_core::phases::terminals::Which;
use cfg_tutor_core::phases::{Action, Phase};

/// A rewriting in which the student chooses the new variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reshaping {
    Isolate(Which),
    Split,
}

impl Reshaping {
    pub fn goal(self) -> Condition {
        match self {
            Self::Isolate(Which::All) => Condition::TerminalsAlone,
            Self::Isolate(Which::AfterFirstSymbol) => Condition::VariablesAfterFirst,
            Self::Split => Condition::AtMostTwoSymbols,
        }
    }
}

pub(super) enum Approach {
    /// The tasks follow the recorded steps, since there is one right result.
    FollowSteps,
    FollowStepsThen(Reshaping),
    /// The student's answers become the grammar.
    Reshape(Reshaping),
    /// By hand, its goal is reached with this other phase.
    Instead(Phase),
}

pub(super) fn approach(phase: Phase) -> Approach {
    match phase {
        Phase::Start
        | Phase::Epsilon
        | Phase::Unit
        | Phase::Generating
        | Phase::Reachable
        | Phase::Inline
        | Phase::LeftRecursion
        | Phase::LeftFactor => Approach::FollowSteps,
        Phase::Terminals => Approach::Reshape(Reshaping::Isolate(Which::All)),
        Phase::Binarize => Approach::Reshape(Reshaping::Split),
        Phase::Greibach => Approach::FollowStepsThen(Reshaping::Isolate(Which::AfterFirstSymbol)),
        Phase::LeftCorner => Approach::Instead(Phase::Greibach),
        // `Phase` is non-exhaustive outside its crate. Clippy reports a phase that is missing above.
        _ => Approach::FollowSteps,
    }
}

/// What the student does about a recorded step.
pub(super) enum Duty {
    /// Builds the whole closure.
    Saturate,
    /// Strikes out all the useless rules.
    Strike,
    /// Writes the rules that the step adds, if it adds any.
    Write,
    /// Leaves the record here, to go on with variables of their own.
    Depart,
}

pub(super) fn duty(action: Action) -> Duty {
    match action {
        Action::Saturate(_) => Duty::Saturate,
        Action::Generating(_) | Action::Reachable(_) => Duty::Strike,
        Action::Terminals(_) | Action::Binarize(_) => Duty::Depart,
        Action::Idle(_)
        | Action::Start(_)
        | Action::Epsilon(_)
        | Action::Unit(_)
        | Action::Inline(_)
        | Action::Lemma(_)
        | Action::LeftCorner(_)
        | Action::LeftFactor(_)
        | Action::Triples(_)
        | Action::Pairs(_) => Duty::Write,
    }
}
