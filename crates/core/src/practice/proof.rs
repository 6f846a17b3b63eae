//! Looks for a proof that two grammars derive the same non-empty words.
//!
//! Each grammar is reduced in several ways that keep those words. Two reductions are the same up to
//! renaming if their starts fall in one class when variables are grouped so that the members of a
//! class have the same bodies, class for class. Such variables derive the same words, by induction
//! on the height of a tree.

use crate::grammar::{Grammar, Symbol};
use crate::transform::Phase::*;
use crate::transform::{Conversion, Method, Phase, Plan, Target};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// The symbols that all the grouping may look at, after which there is no proof.
const EFFORT: usize = 20_000_000;
/// With a new start, the old one can be inlined like any other variable.
const REDUCTION: &[Phase] = &[Start, Epsilon, Unit, Generating, Reachable, Inline];

/// A conversion still to be run, for the question (side 0) or the answer (side 1).
struct Job {
    side: usize,
    conversion: Conversion,
    is_reduction: bool,
}

pub(super) struct Prover {
    jobs: Vec<Job>,
    forms: [Vec<Arc<Grammar>>; 2],
    pairs: Vec<Grouping>,
    effort: usize,
    pub is_proved: bool,
}

fn reduction(side: usize, grammar: &Arc<Grammar>) -> Job {
    let mut plan = Plan::new(Target::Cnf, Method::Hopcroft);
    plan.phases = Some(REDUCTION.to_vec());
    Job { side, conversion: Conversion::begin(&grammar.clone().into(), &plan), is_reduction: true }
}

impl Prover {
    pub fn new(question: &Arc<Grammar>, answer: &Arc<Grammar>) -> Self {
        // These constructions leave a shape that the reduction does not undo.
        let mut plans = vec![Plan::new(Target::Cnf, Method::Compact)];
        if answer.rules().iter().all(|rule| rule.leading_variable().is_none()) {
            for (&method, skip_cnf) in
                Method::ALL.iter().flat_map(|method| [(method, false), (method, true)])
            {
                plans.push(Plan { skip_cnf, ..Plan::new(Target::Gnf, method) });
            }
        }
        let construct = |plan| Job {
            side: 0,
            conversion: Conversion::begin(&question.clone().into(), plan),
            is_reduction: false,
        };
        let mut jobs: Vec<Job> = plans.iter().rev().map(construct).collect();
        jobs.extend([reduction(0, question), reduction(1, answer)]);
        let mut prover = Self {
            jobs,
            forms: Default::default(),
            pairs: Vec::new(),
            effort: 0,
            is_proved: false,
        };
        prover.add_form(0, question);
        prover.add_form(1, answer);
        prover
    }

    fn add_form(&mut self, side: usize, form: &Arc<Grammar>) {
        self.pairs.extend(
            self.forms[1 - side].iter().map(|other| Grouping::new([form.clone(), other.clone()])),
        );
        self.forms[side].push(form.clone());
    }

    pub fn advance(&mut self) -> bool {
        if self.is_proved || self.effort > EFFORT {
            return false;
        }
        if let Some(pair) = self.pairs.last_mut() {
            if let Some(are_alike) = pair.refine(&mut self.effort) {
                self.is_proved = are_alike;
                self.pairs.pop();
            }
        } else if let Some(job) = self.jobs.pop_if(|job| !job.conversion.advance()) {
            self.effort +=
                job.conversion.runs().iter().map(|run| 20 * run.entries.len()).sum::<usize>();
            if job.is_reduction {
                // Before and after inlining, which may have been refused.
                job.conversion
                    .runs()
                    .iter()
                    .skip(REDUCTION.len() - 2)
                    .for_each(|run| self.add_form(job.side, &run.output));
            } else if job.conversion.refusal().is_none() {
                self.jobs.push(reduction(job.side, job.conversion.grammar()));
            }
        }
        !self.jobs.is_empty() || !self.pairs.is_empty()
    }
}

/// The symbols of two grammars, in classes that are split until they are stable.
struct Grouping {
    grammars: [Arc<Grammar>; 2],
    classes: [Vec<usize>; 2],
    class_count: usize,
}

impl Grouping {
    fn new(grammars: [Arc<Grammar>; 2]) -> Self {
        Self { grammars, classes: Default::default(), class_count: 0 }
    }

    /// Variables start in class 0. A terminal has an odd class, which it shares with its namesake.
    fn first_classes(&self, side: usize) -> Vec<usize> {
        let grammar = &self.grammars[side];
        let mut classes = vec![0; grammar.names().count()];
        for terminal in grammar.terminals() {
            let shared = self.grammars[0].counterpart(grammar, terminal).map(Symbol::index);
            classes[terminal.index()] =
                1 + 2 * shared.unwrap_or(self.grammars[0].names().count() + terminal.index());
        }
        classes
    }

    /// One round of splitting. Says whether the starts are alike, once that is settled.
    fn refine(&mut self, effort: &mut usize) -> Option<bool> {
        if self.class_count == 0 {
            self.classes = [self.first_classes(0), self.first_classes(1)];
        }
        let mut body_numbers: FxHashMap<Vec<usize>, usize> = FxHashMap::default();
        let mut class_numbers = body_numbers.clone();
        let number = |numbers: &mut FxHashMap<Vec<usize>, usize>, key| {
            let next = numbers.len();
            *numbers.entry(key).or_insert(next)
        };
        for (grammar, classes) in self.grammars.iter().zip(&mut self.classes) {
            let old = classes.clone();
            for variable in grammar.variables() {
                let mut signature = Vec::new();
                for rule in grammar.rules_of(variable) {
                    *effort += 8 + rule.body.len();
                    signature.push(number(
                        &mut body_numbers,
                        rule.body.iter().map(|symbol| old[symbol.index()]).collect(),
                    ));
                }
                signature.sort_unstable();
                signature.dedup();
                signature.push(old[variable.index()]);
                classes[variable.index()] = 2 * number(&mut class_numbers, signature);
            }
        }
        let [first, second] =
            [0, 1].map(|side| self.classes[side][self.grammars[side].start().index()]);
        let is_stable =
            std::mem::replace(&mut self.class_count, class_numbers.len()) == class_numbers.len();
        (first != second || is_stable).then_some(first == second)
    }
}
