//! A plan carried out phase by phase, with all of its steps on one timeline.

use super::plan::{Convention, Method, Phase, Plan, Target};
use super::run::{Finding, Run};
use super::{Construction, form, run_phase, triples};
use crate::grammar::Grammar;
use crate::message::Error;
use crate::pda::Pda;
use crate::work::Work;
use std::sync::Arc;

/// What was read: a grammar, or a PDA with the grammar built from it.
#[derive(Clone, Debug)]
pub struct Source {
    grammar: Arc<Grammar>,
    construction: Option<Arc<Run>>,
}

impl Source {
    pub(crate) async fn from_pda(pda: Pda, uses_letters: bool) -> Result<Self, Error> {
        let run = triples::construct(pda, uses_letters).await?;
        Ok(Self { grammar: run.output.clone(), construction: Some(Arc::new(run)) })
    }

    /// The grammar that was read, or the grammar of the PDA that was read.
    pub fn grammar(&self) -> &Arc<Grammar> {
        &self.grammar
    }

    #[doc(hidden)]
    pub fn construction(&self) -> Option<&Construction> {
        match &self.construction.as_ref()?.finding {
            Finding::Machine(construction) => Some(construction),
            _ => None,
        }
    }
}

impl From<Arc<Grammar>> for Source {
    fn from(grammar: Arc<Grammar>) -> Self {
        Self { grammar, construction: None }
    }
}

/// A position on a conversion's timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Input,
    Step { run: usize, step: usize },
    Result,
}

/// A finished conversion, with every step that led to its result.
#[derive(Debug)]
pub struct Conversion {
    source: Source,
    plan: Plan,
    runs: Vec<Arc<Run>>,
    /// The phases still to run, the next one last.
    pending: Vec<Phase>,
    running: Option<Work<Result<Run, Error>>>,
    refusal: Option<Error>,
    was_left_alone: bool,
}

impl Conversion {
    /// The resulting grammar.
    pub fn grammar(&self) -> &Arc<Grammar> {
        self.runs.last().map_or(&self.source.grammar, |run| &run.output)
    }
}

#[doc(hidden)]
impl Conversion {
    /// Runs no phase yet; see [`Self::advance`].
    pub fn begin(source: &Source, plan: &Plan) -> Self {
        let was_left_alone = plan.target == Target::Gnf
            && plan.phases.is_none()
            && form::is_greibach(&source.grammar, Convention::of(plan.method).keeps_epsilon);
        let pending =
            if was_left_alone { Vec::new() } else { plan.phase_list().into_iter().rev().collect() };
        let runs = source.construction.iter().cloned().collect();
        Self {
            source: source.clone(),
            plan: plan.clone(),
            runs,
            pending,
            running: None,
            refusal: None,
            was_left_alone,
        }
    }

    /// Runs the next phase, or part of a long one, and says whether more remains. A refusal keeps the phases before it.
    pub fn advance(&mut self) -> bool {
        let (Some(&phase), None) = (self.pending.last(), &self.refusal) else { return false };
        let input = self.grammar().clone();
        let start_is_new = input.start() != self.source.grammar.start();
        let running = self.running.get_or_insert_with(|| {
            Work::new(run_phase(input, phase, self.plan.clone(), start_is_new))
        });
        let Some(outcome) = running.advance() else { return true };
        self.running = None;
        match outcome {
            Ok(run) => {
                self.runs.push(Arc::new(run));
                self.pending.pop();
            }
            Err(mut refusal) => {
                if refusal.is_limit {
                    refusal.message =
                        format!("The phase {} was not run. {}", phase.name(), refusal.message);
                }
                if refusal.is_limit && self.smaller_plan().is_some() {
                    refusal.message += " The method compact keeps the size polynomial";
                    refusal.message += if self.plan.target == Target::Simplified {
                        " on the way to cnf."
                    } else {
                        "."
                    };
                }
                self.refusal = Some(refusal);
            }
        }
        self.refusal.is_none() && !self.pending.is_empty()
    }

    pub fn finish(mut self) -> Self {
        while self.advance() {}
        self
    }

    /// A plan that avoids the exponential growth of the phase that was refused, if there is one.
    pub fn smaller_plan(&self) -> Option<Plan> {
        let target = if self.plan.target == Target::Gnf { Target::Gnf } else { Target::Cnf };
        let compact = Plan::new(target, Method::Compact);
        (compact.phase_list() != self.plan.phase_list()).then_some(compact)
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn runs(&self) -> &[Arc<Run>] {
        &self.runs
    }

    /// The phases that have not run, in order. After a refusal, the first is the one refused.
    pub fn pending(&self) -> impl Iterator<Item = Phase> + '_ {
        self.pending.iter().rev().copied()
    }

    pub fn refusal(&self) -> Option<&Error> {
        self.refusal.as_ref()
    }

    /// Whether the input was in Greibach normal form already.
    pub fn was_left_alone(&self) -> bool {
        self.was_left_alone
    }

    /// The number of the result's step. Step 0 shows the input.
    pub fn last_step(&self) -> usize {
        self.first_step_of(self.runs.len())
    }

    pub fn first_step_of(&self, run: usize) -> usize {
        1 + self.runs[..run].iter().map(|run| run.step_count()).sum::<usize>()
    }

    pub fn moment(&self, number: usize) -> Moment {
        let Some(mut step) = number.checked_sub(1) else { return Moment::Input };
        for (index, run) in self.runs.iter().enumerate() {
            if step < run.step_count() {
                return Moment::Step { run: index, step };
            }
            step -= run.step_count();
        }
        Moment::Result
    }
}
