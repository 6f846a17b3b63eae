//! Looks for a proof that two grammars derive the same non-empty words.
//!
//! Each grammar is reduced in several ways that keep those words. Two reductions are the same up to
//! renaming if their starts fall in one class when variables are grouped so that the members of a
//! class have the same bodies, class for class. Such variables derive the same words, by induction
//! on the height of a tree.

use crate::sides::{Side, Sides};
use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::Phase::{self, *};
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_grammar::work::{Pausable, Status, pause};
use cfg_tutor_grammar::{Grammar, Symbol};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// All the conversions and the grouping share this budget. Large grammars get more, by their
/// symbols.
const BUDGET: usize = 30_000_000;
const EFFORT_PER_SYMBOL: usize = 1_000;
/// One conversion that blows up takes only a part of the effort, so that the others get their turn.
const SHARES: usize = 5;
/// With a new start, the old one can be inlined like any other variable.
const REDUCTION: &[Phase] = &[Start, Epsilon, Unit, Generating, Reachable, Inline];

#[derive(Clone, Copy)]
enum Purpose {
    /// Gives the question a shape that the reduction does not undo, and is then reduced.
    Construction,
    Reduction(Side),
}

/// A conversion still to be run.
struct PendingConversion {
    purpose: Purpose,
    conversion: Conversion,
}

impl PendingConversion {
    fn new(purpose: Purpose, grammar: &Arc<Grammar>, plan: &Plan) -> Self {
        Self { purpose, conversion: Conversion::begin_quietly(&grammar.clone().into(), plan) }
    }

    fn reduction(side: Side, grammar: &Arc<Grammar>) -> Self {
        let mut plan = Plan::new(Target::Cnf, Method::Hopcroft);
        plan.phases = Some(REDUCTION.to_vec());
        Self::new(Purpose::Reduction(side), grammar, &plan)
    }
}

/// The conversions that may have led to an answer, and that the reduction does not undo.
fn constructions(answer: &Grammar) -> Vec<Plan> {
    let mut plans = vec![Plan::new(Target::Cnf, Method::Compact)];
    let mut last_phases = vec![LeftRecursion, LeftFactor];
    if answer.rules().iter().all(|rule| rule.leading_variable().is_none()) {
        for &method in Method::ALL {
            for skip_cnf in [false, true] {
                let mut plan = Plan::new(Target::Gnf, method);
                plan.skip_cnf = skip_cnf;
                plans.push(plan);
            }
        }
        last_phases.extend([Greibach, LeftCorner]);
    }
    let simplifying = Plan::new(Target::Simplified, Method::KeepEpsilon).phase_list();
    for last in last_phases {
        for before in [&[], &simplifying[..]] {
            plans.push(Plan::default().with_phases([before, &[last]].concat()));
        }
    }
    plans
}

pub(crate) struct Reduction {
    /// The next one last.
    jobs: Vec<PendingConversion>,
    forms: Sides<Vec<Arc<Grammar>>>,
    groupings: Vec<Partition>,
    effort: usize,
    max_effort: usize,
    pub is_proved: bool,
}

impl Reduction {
    pub fn new(grammars: &Sides<Arc<Grammar>>) -> Self {
        let plans = constructions(&grammars.answer);
        let construction =
            |plan| PendingConversion::new(Purpose::Construction, &grammars.question, plan);
        let mut prover = Self {
            jobs: plans.iter().rev().map(construction).collect(),
            forms: Sides::default(),
            groupings: Vec::new(),
            effort: 0,
            max_effort: BUDGET
                + EFFORT_PER_SYMBOL * (grammars.question.size() + grammars.answer.size()),
            is_proved: false,
        };
        for side in Side::BOTH {
            prover.jobs.push(PendingConversion::reduction(side, &grammars[side]));
            prover.add_form(side, &grammars[side]);
        }
        prover
    }

    fn add_form(&mut self, side: Side, form: &Arc<Grammar>) {
        for other in &self.forms[side.other()] {
            let grammar_of = |wanted| if wanted == side { form.clone() } else { other.clone() };
            self.groupings.push(Partition::new(Sides::from_fn(grammar_of)));
        }
        self.forms[side].push(form.clone());
    }

    fn take_result(&mut self, PendingConversion { purpose, conversion }: PendingConversion) {
        let records: Vec<_> = conversion.phase_runs().map(|(_, record)| record).collect();
        self.effort += conversion.effort();
        match purpose {
            // Both the grammar before inlining and the one after it count, since inlining may be
            // refused.
            Purpose::Reduction(side) => {
                for record in records.iter().skip(REDUCTION.len() - 2) {
                    self.add_form(side, &record.output);
                }
            }
            Purpose::Construction if conversion.pending().next().is_none() => {
                self.jobs.push(PendingConversion::reduction(Side::Question, conversion.output()));
            }
            Purpose::Construction => {}
        }
    }
}

impl Pausable for Reduction {
    fn advance(&mut self) -> Status {
        if self.is_proved || self.effort > self.max_effort {
            return Status::Finished;
        }
        if let Some(mut grouping) = self.groupings.pop() {
            match grouping.refine(&mut self.effort) {
                Starts::Alike => self.is_proved = true,
                Starts::Unlike => {}
                Starts::Unsettled => self.groupings.push(grouping),
            }
        } else if let Some(mut job) = self.jobs.pop() {
            let has_effort_left = job.conversion.effort() < self.max_effort / SHARES;
            if has_effort_left && job.conversion.advance() == Status::Unfinished {
                self.jobs.push(job);
            } else {
                self.take_result(job);
            }
        } else {
            return Status::Finished;
        }
        Status::Unfinished
    }
}

/// Whether the start of each grammar has the same rules as the other's, apart from names.
pub async fn same_up_to_names(grammars: Sides<Arc<Grammar>>) -> bool {
    let (mut grouping, mut effort) = (Partition::new(grammars), 0);
    loop {
        match grouping.refine(&mut effort) {
            Starts::Unsettled if effort < BUDGET => pause().await,
            starts => return matches!(starts, Starts::Alike),
        }
    }
}

enum Starts {
    Alike,
    Unlike,
    Unsettled,
}

/// Gives equal lists equal numbers.
#[derive(Default)]
struct Numbering(FxHashMap<Vec<usize>, usize>);

impl Numbering {
    fn of(&mut self, list: Vec<usize>) -> usize {
        let next = self.0.len();
        *self.0.entry(list).or_insert(next)
    }
}

/// The symbols of two grammars, in classes that are split until they are stable.
struct Partition {
    grammars: Sides<Arc<Grammar>>,
    /// Variables have even classes. A terminal has an odd one, which it shares with its namesake.
    classes: Sides<Vec<usize>>,
    class_count: usize,
}

impl Partition {
    fn new(grammars: Sides<Arc<Grammar>>) -> Self {
        Self { grammars, classes: Sides::default(), class_count: 0 }
    }

    fn first_classes(&self, side: Side) -> Vec<usize> {
        let (grammar, question) = (&self.grammars[side], &self.grammars.question);
        let mut classes = vec![0; grammar.names().count()];
        for terminal in grammar.terminals() {
            let shared = question.counterpart(grammar, terminal).map(Symbol::index);
            let number = shared.unwrap_or(question.names().count() + terminal.index());
            classes[terminal.index()] = 2 * number + 1;
        }
        classes
    }

    /// One round of splitting.
    fn refine(&mut self, effort: &mut usize) -> Starts {
        if self.class_count == 0 {
            self.classes = Sides::from_fn(|side| self.first_classes(side));
        }
        let (mut bodies, mut signatures) = (Numbering::default(), Numbering::default());
        for side in Side::BOTH {
            let (grammar, old) = (&self.grammars[side], self.classes[side].clone());
            for variable in grammar.variables() {
                let mut signature = Vec::new();
                for rule in grammar.rules_of(variable) {
                    *effort += 8 + rule.body.len();
                    signature.push(bodies.of(rule.body.iter().map(|s| old[s.index()]).collect()));
                }
                signature.sort_unstable();
                signature.dedup();
                signature.push(old[variable.index()]);
                self.classes[side][variable.index()] = 2 * signatures.of(signature);
            }
        }
        let starts = Sides::from_fn(|side| self.classes[side][self.grammars[side].start().index()]);
        let earlier_count = std::mem::replace(&mut self.class_count, signatures.0.len());
        if starts.question != starts.answer {
            Starts::Unlike
        } else if earlier_count == self.class_count {
            Starts::Alike
        } else {
            Starts::Unsettled
        }
    }
}
