//! How each phase is practised, and which task each kind of step sets.
#![warn(clippy::wildcard_enum_match_arm)]

use cfg_tutor_core::phases::form::Condition;
use cfg_tutor_core::phases::terminals::Which;
use cfg_tutor_core::phases::{Phase, StepKind};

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

pub(super) fn duty(action: StepKind) -> Duty {
    match action {
        StepKind::Saturate(_) => Duty::Saturate,
        StepKind::Generating(_) | StepKind::Reachable(_) => Duty::Strike,
        StepKind::Terminals(_) | StepKind::Binarize(_) => Duty::Depart,
        StepKind::Idle(_)
        | StepKind::Start(_)
        | StepKind::Epsilon(_)
        | StepKind::Unit(_)
        | StepKind::Inline(_)
        | StepKind::Lemma(_)
        | StepKind::LeftCorner(_)
        | StepKind::LeftFactor(_)
        | StepKind::Triples(_)
        | StepKind::Pairs(_) => Duty::Write,
    }
}
