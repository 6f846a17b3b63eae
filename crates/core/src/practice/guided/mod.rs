//! Guided practice: the tutor sets one task after another, and carries on from the student's answers.
//!
//! Where a phase has only one right result, the tasks follow its recorded run. Where the student
//! has a choice of names or shapes, their answer becomes the grammar.

mod mistake;
mod picking;
mod reshaping;
mod writing;

use crate::grammar::{Grammar, Names, Rule, RuleId, Symbol};
use crate::limits::grouped;
use crate::message::Error;
use crate::transform::form::{self, Condition};
use crate::transform::{Action, Conversion, Finding, Phase, Plan, Role, Run, run_phase};
use crate::words::{Cyk, Stretch};
use crate::work::finish;
pub use mistake::{Fault, Mistake};
pub use picking::Choice;
use std::rc::Rc;
use std::sync::Arc;

/// Nobody works through more by hand, and replaying the moves must stay quick.
const MOST_RULES: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Pick what this round adds to the closure. Round 0 is the basis.
    Round(usize),
    Pairs,
    /// Write the rules that the run's next step adds.
    Write,
    Strike,
    /// Rewrite a rule with new variables, to meet a condition.
    Reshape(RuleId, Condition),
    Cell(Stretch),
    Done,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    /// Indices into [`Practice::choices`].
    Pick(Vec<usize>),
    Write(String),
    ShowMe,
}

/// What the latest move did.
#[derive(Clone, Debug, Default)]
pub struct Feedback {
    /// Empty if the move was right.
    pub mistakes: Vec<Mistake>,
    pub was_shown: bool,
    /// The symbols, pairs or rules that a right move settled.
    pub settled: Vec<Choice>,
    /// Rules that went afterwards, with nothing for the student to write.
    pub tidied: Vec<Rule>,
    /// For an unusual answer that could not be proved right: the length up to which it was checked.
    pub checked_length: Option<usize>,
    /// The names that the mistakes are in, with any that the student made up.
    pub names: Arc<Names>,
}

#[derive(Clone)]
pub struct Practice {
    plan: Plan,
    first_start: Symbol,
    pub phases: Vec<Phase>,
    /// The index of the phase in hand.
    pub phase: usize,
    /// The student's grammar.
    pub grammar: Arc<Grammar>,
    pub task: Task,
    /// The record that the tasks follow, and how many of its steps are done.
    pub run: Option<Rc<Run>>,
    pub done_steps: usize,
    /// The run's names, with the student's for the variables that they named.
    pub names: Arc<Names>,
    /// The members of the closure so far.
    pub known: Vec<Symbol>,
    /// The symbols that the student got wrong in this phase's closure.
    misjudged: Vec<Symbol>,
    /// Rules that the student wrote before they were asked for.
    credited: Vec<Rule>,
    pub cyk: Option<Rc<Cyk>>,
    pub feedback: Option<Feedback>,
    pub refusal: Option<Error>,
    pub solved_tasks: usize,
    pub wrong_moves: usize,
    pub shown_tasks: usize,
}

impl Practice {
    fn blank(grammar: &Arc<Grammar>, plan: &Plan, phases: Vec<Phase>) -> Self {
        Self {
            plan: plan.clone(),
            first_start: grammar.start(),
            phases,
            phase: 0,
            grammar: grammar.clone(),
            task: Task::Done,
            run: None,
            done_steps: 0,
            names: grammar.names().clone(),
            known: Vec::new(),
            misjudged: Vec::new(),
            credited: Vec::new(),
            cyk: None,
            feedback: None,
            refusal: None,
            solved_tasks: 0,
            wrong_moves: 0,
            shown_tasks: 0,
        }
    }

    pub fn of_conversion(grammar: &Arc<Grammar>, plan: &Plan) -> Self {
        // By hand, Greibach normal form is reached with the two lemmas.
        let by_hand = |phase| if phase == Phase::LeftCorner { Phase::Greibach } else { phase };
        let mut practice = Self::blank(
            grammar,
            plan,
            Conversion::begin(&grammar.clone().into(), plan).pending().map(by_hand).collect(),
        );
        practice.find_task();
        practice
    }

    /// `grammar` is in Chomsky normal form.
    pub fn of_cyk(grammar: &Arc<Grammar>, word: Vec<Symbol>) -> Self {
        let mut practice = Self::blank(grammar, &Plan::default(), Vec::new());
        if grammar.rule_count() > MOST_RULES {
            practice.refusal = Some(too_large());
            return practice;
        }
        let mut cyk = Cyk::new(grammar.clone(), word);
        while cyk.advance() {}
        practice.task = cyk.stretches().next().map_or(Task::Done, Task::Cell);
        practice.cyk = Some(Rc::new(cyk));
        practice
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// Judges a move, and goes on to the next task if it is right.
    pub fn play(&mut self, played: &Move) {
        let mut feedback = Feedback {
            was_shown: *played == Move::ShowMe,
            names: self.names.clone(),
            ..Feedback::default()
        };
        match (self.task, played) {
            (Task::Done, _) => return,
            (Task::Write, Move::ShowMe) => self.finish_writing(&mut feedback),
            (Task::Write, Move::Write(text)) => self.judge_writing(text, &mut feedback),
            (Task::Reshape(rule, condition), Move::ShowMe) => {
                let (names, rules) = self.model_reshaping(rule, condition);
                self.judge_reshaping(names, rules, &mut feedback);
            }
            (Task::Reshape(..), Move::Write(text)) => self.read_reshaping(text, &mut feedback),
            (Task::Write | Task::Reshape(..), Move::Pick(_)) | (_, Move::Write(_)) => return,
            (_, Move::ShowMe) => self.judge_picks(self.right_choices(), &mut feedback),
            (_, Move::Pick(indices)) => {
                let picked = self
                    .choices()
                    .into_iter()
                    .enumerate()
                    .filter(|(index, _)| indices.contains(index));
                self.judge_picks(picked.map(|(_, choice)| choice).collect(), &mut feedback);
            }
        }
        let is_right = feedback.mistakes.is_empty();
        self.solved_tasks += usize::from(is_right);
        self.shown_tasks += usize::from(feedback.was_shown);
        self.wrong_moves += usize::from(
            feedback.mistakes.iter().any(|mistake| !matches!(mistake.fault, Fault::Unreadable(_))),
        );
        self.feedback = Some(feedback);
        if is_right && self.task == Task::Done && self.cyk.is_none() {
            self.find_task();
        }
    }

    /// Goes on until there is something for the student to do.
    fn find_task(&mut self) {
        while let (Some(&phase), Task::Done, None) =
            (self.phases.get(self.phase), self.task, &self.refusal)
        {
            match self.run.clone() {
                _ if self.grammar.rule_count() > MOST_RULES => self.refusal = Some(too_large()),
                Some(run)
                    if self.done_steps < run.step_count()
                        && run.action(self.done_steps) != Action::IsolateTerminals =>
                {
                    self.consider_step(&run)
                }
                None if !matches!(phase, Phase::Terminals | Phase::Binarize) => {
                    self.begin_run(phase)
                }
                _ => {
                    let condition = match phase {
                        Phase::Greibach => Some(Condition::VariablesAfterFirst),
                        Phase::Terminals | Phase::Binarize => form::goal_of(phase),
                        _ => None,
                    };
                    match condition.and_then(|condition| {
                        Some(Task::Reshape(
                            *form::offenders(&self.grammar, condition, true).first()?,
                            condition,
                        ))
                    }) {
                        Some(task) => self.task = task,
                        None => {
                            (self.phase, self.run, self.known) = (self.phase + 1, None, Vec::new())
                        }
                    }
                }
            }
        }
    }

    fn begin_run(&mut self, phase: Phase) {
        match finish(run_phase(
            self.grammar.clone(),
            phase,
            self.plan.clone(),
            self.grammar.start() != self.first_start,
        )) {
            Ok(run) if run.entries.len() <= 2 * MOST_RULES => {
                (self.names, self.done_steps) = (run.output.names().clone(), 0);
                (self.misjudged, self.credited, self.run) =
                    (Vec::new(), Vec::new(), Some(Rc::new(run)));
            }
            Err(refusal) if !refusal.is_limit() => self.refusal = Some(refusal),
            _ => self.refusal = Some(too_large()),
        }
    }

    fn consider_step(&mut self, run: &Run) {
        match (run.action(self.done_steps), &run.finding) {
            (Action::Basis, Finding::Set(set)) => {
                // Only the basis of the nullable set takes any thought.
                let is_given = run.phase != Some(Phase::Epsilon);
                self.known = set.facts()[set.rounds().facts_in(0)]
                    .iter()
                    .filter(|_| is_given)
                    .map(|fact| fact.symbol)
                    .collect();
                self.task = Task::Round(usize::from(is_given));
            }
            (Action::Basis, _) => self.task = Task::Pairs,
            (Action::DropUseless, _) => self.task = Task::Strike,
            _ if !self.required_rules().is_empty() => self.task = Task::Write,
            _ => {
                if let Some(feedback) = &mut self.feedback {
                    feedback.tidied.extend(
                        run.with_role(self.done_steps, Role::Removed)
                            .map(|id| run.rule(id).clone()),
                    );
                }
                self.complete_steps(self.done_steps + 1);
            }
        }
    }

    /// Moves on to the grammar after some steps of the run.
    fn complete_steps(&mut self, done: usize) {
        let Some(run) = &self.run else { return };
        let live = (0..run.row_count())
            .flat_map(|row| run.row(row))
            .filter(|&id| run.entries[id].is_live_after(done));
        let rules: Vec<Rule> = live.map(|id| run.rule(id).clone()).collect();
        let has_new_start = rules.first().is_some_and(|rule| rule.head == run.output.start());
        let start = if has_new_start { run.output.start() } else { run.input.start() };
        self.grammar = Arc::new(Grammar::from_grouped(self.names.clone(), start, rules));
        (self.done_steps, self.task) = (done, Task::Done);
    }
}

fn too_large() -> Error {
    let limit = grouped(MOST_RULES);
    Error::limit(format!(
        "Guided practice stops at {limit} rules, and this grammar would have more. Watch it in Convert, or check a whole answer."
    ))
}
