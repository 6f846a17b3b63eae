//! What guided practice asks next, and what a student can do about it.

use super::approach::Reshaping;
use cfg_tutor_core::words::Stretch;
use cfg_tutor_grammar::{Rule, RuleId, Symbol};

/// One small question on the way through a phase or a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subtask {
    /// Pick what this round adds to the closure. Round 0 is the basis.
    Round(usize),
    Pairs,
    /// Write the rules that the record's next step adds.
    Write,
    Strike,
    /// Rewrite a rule with new variables.
    Reshape(RuleId, Reshaping),
    Cell(Stretch),
    Done,
}

impl Subtask {
    pub fn cell(self) -> Option<Stretch> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }

    /// Whether the answer is typed, and not ticked.
    pub fn is_written(self) -> bool {
        matches!(self, Self::Write | Self::Reshape(..))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    /// The positions of the ticked choices.
    Pick(Vec<usize>),
    Write(String),
    ShowMe,
    /// The grammar after the whole phase.
    WritePhase(String),
    ShowPhase,
    /// As `Write`, but other rules than the lemma's are taken too. Released links were made without
    /// this and the next, so `Practice::answer` adds them where they apply.
    WriteFreely(String),
    /// The tutor does the subtasks that only repeat what the student has just done.
    Routine,
}

/// Something that can be ticked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Choice {
    Symbol(Symbol),
    Pair(Symbol, Symbol),
    Rule(Rule),
}

impl Choice {
    pub fn symbols(choices: &[Self]) -> Vec<Symbol> {
        let symbol = |choice: &Self| match choice {
            Self::Symbol(symbol) => Some(*symbol),
            Self::Pair(..) | Self::Rule(_) => None,
        };
        choices.iter().filter_map(symbol).collect()
    }

    pub(super) fn rules(choices: Vec<Self>) -> impl Iterator<Item = Rule> {
        choices.into_iter().filter_map(|choice| match choice {
            Self::Rule(rule) => Some(rule),
            Self::Symbol(_) | Self::Pair(..) => None,
        })
    }
}
