//! The record of a run that ends in a PDA: the machine after each step.

use cfg_tutor_grammar::pda::Pda;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct PdaRecord<A> {
    input: Arc<Pda>,
    steps: Vec<(A, Arc<Pda>)>,
}

impl<A: Copy> PdaRecord<A> {
    pub fn new(input: Arc<Pda>) -> Self {
        Self { input, steps: Vec::new() }
    }

    /// Records a step, unless it left the machine as it was.
    pub(crate) fn record(&mut self, action: A, result: &Pda) {
        if **self.output() != *result {
            self.steps.push((action, Arc::new(result.clone())));
        }
    }

    pub(crate) fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub(crate) fn action(&self, step: usize) -> A {
        self.steps[step].0
    }

    pub fn before(&self, step: usize) -> &Arc<Pda> {
        self.steps[..step].last().map_or(&self.input, |(_, result)| result)
    }

    pub fn after(&self, step: usize) -> &Arc<Pda> {
        &self.steps[step].1
    }

    pub fn output(&self) -> &Arc<Pda> {
        self.before(self.steps.len())
    }
}
