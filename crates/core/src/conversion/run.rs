//! One stretch of a conversion's timeline.

use crate::phases::from_pda::normalise::Repair;
use crate::phases::{GrammarRecord, Phase, StepKind};
use crate::record::{Growth, PdaRecord};
use std::mem::discriminant;

/// What a run is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Brings a PDA into the shape that triples need.
    Normalise,
    /// Makes a PDA's grammar.
    Triples,
    /// The same two for the construction with pairs of states.
    Prepare,
    Pairs,
    Phase(Phase),
}

impl Stage {
    /// The spelling in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Normalise | Self::Triples | Self::Prepare | Self::Pairs => "pda",
            Self::Phase(phase) => phase.name(),
        }
    }
}

/// The steps of a run, by what it ends in.
#[derive(Clone, Debug)]
pub enum Record {
    Grammar(Box<GrammarRecord>),
    Pda(PdaRecord<Repair>),
}

#[derive(Clone, Debug)]
pub struct Run {
    pub stage: Stage,
    pub record: Record,
}

impl Run {
    pub(super) fn to_grammar(stage: Stage, record: GrammarRecord) -> Self {
        Self { stage, record: Record::Grammar(Box::new(record)) }
    }

    pub fn step_count(&self) -> usize {
        match &self.record {
            Record::Grammar(record) => record.step_count(),
            Record::Pda(record) => record.step_count(),
        }
    }

    pub fn grammar_record(&self) -> Option<&GrammarRecord> {
        match &self.record {
            Record::Grammar(record) => Some(record),
            Record::Pda(_) => None,
        }
    }

    pub fn changes_nothing(&self) -> bool {
        self.grammar_record().is_some_and(GrammarRecord::changed_nothing)
    }

    /// How many steps straight after this one are of its kind.
    pub fn like_steps_after(&self, step: usize) -> usize {
        let Some(record) = self.grammar_record() else { return 0 };
        let is_alike = |&later: &usize| match (record.action(step), record.action(later)) {
            (StepKind::Saturate(one), StepKind::Saturate(other)) => {
                discriminant(&one) == discriminant(&other)
            }
            (StepKind::Triples(one), StepKind::Triples(other)) => {
                discriminant(&one) == discriminant(&other)
            }
            (StepKind::Pairs(one), StepKind::Pairs(other)) => {
                discriminant(&one) == discriminant(&other)
            }
            (StepKind::LeftCorner(one), StepKind::LeftCorner(other)) => {
                discriminant(&one) == discriminant(&other)
            }
            (one, other) => one == other,
        };
        (step + 1..record.step_count()).take_while(is_alike).count()
    }

    /// Whether the next step derives another fact of the same round.
    pub fn is_mid_round(&self, step: usize) -> bool {
        if let Some(record) = self.grammar_record()
            && let Some(rounds) = record.finding.rounds()
            && let StepKind::Saturate(Growth::Derive(fact)) = record.action(step)
        {
            return rounds.round_of(fact as usize) == rounds.round_of(fact as usize + 1);
        }
        false
    }
}
