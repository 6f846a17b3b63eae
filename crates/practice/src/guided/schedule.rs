//! The phases to be practised, and how many are done.

use super::approach::{Approach, approach};
use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::{GrammarRecord, Phase, PhaseSettings, Plan, run_phase};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_text::Error;
use std::sync::Arc;

#[derive(Clone)]
pub struct Schedule {
    pub plan: Plan,
    pub phases: Vec<Phase>,
    pub done_phases: usize,
    /// The grammar with which the phase in hand began.
    pub phase_input: Arc<Grammar>,
    first_start: Symbol,
}

impl Schedule {
    pub(super) fn new(grammar: &Arc<Grammar>, plan: &Plan) -> Self {
        let by_hand = |phase| {
            if let Approach::Instead(other) = approach(phase) { other } else { phase }
        };
        let conversion = Conversion::begin(&grammar.clone().into(), plan);
        Self {
            plan: plan.clone(),
            phases: conversion.pending().map(by_hand).collect(),
            done_phases: 0,
            phase_input: grammar.clone(),
            first_start: grammar.start(),
        }
    }

    /// The phase in hand.
    pub fn phase(&self) -> Option<Phase> {
        self.phases.get(self.done_phases).copied()
    }

    pub(super) fn end_phase(&mut self, result: &Arc<Grammar>) {
        self.done_phases += 1;
        self.phase_input = result.clone();
    }

    /// Does a phase as the tutor would.
    pub(super) async fn run(
        &self,
        phase: Phase,
        input: &Arc<Grammar>,
    ) -> Result<GrammarRecord, Error> {
        run_phase(phase, input.clone(), PhaseSettings::new(&self.plan, self.first_start)).await
    }
}
