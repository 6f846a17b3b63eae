//! The task of giving the grammar after a whole phase, and what is left when all phases are done.

use super::{Feedback, Practice, Task};
use crate::checking::{Answer, Context};
use crate::feedback::members::Candour;
use crate::feedback::verdicts::Basis;
use crate::kind::TaskKind;
use crate::tasks::{Convert, Setting};
use cfg_tutor_core::Phase;
use cfg_tutor_core::phases::form::{self, Condition};
use cfg_tutor_core::phases::{EmptyWord, goals_of};
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_notation::{means_nothing, read_snippet, spell_symbol};
use std::rc::Rc;
use std::sync::Arc;

/// A rule that `remedy` was there to remove, and that `culprit` left afterwards.
pub struct Leftover {
    pub rule: Rule,
    pub condition: Condition,
    pub remedy: Phase,
    pub culprit: Phase,
}

impl Practice {
    /// Whether no task of the phase in hand has been solved yet.
    pub fn is_at_start_of_phase(&self) -> bool {
        self.task != Task::Done
            && self.cyk.is_none()
            && self.solved_tasks == self.solved_before_phase
    }

    /// The grammar with which the phase began, as an answer spells it.
    pub fn text_before_phase(&self) -> String {
        let grammar = &self.phase_input;
        let body = |rule: &Rule| {
            let names: Vec<String> =
                rule.body.iter().map(|&one| spell_symbol(grammar, one)).collect();
            if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
        };
        let row = |head| {
            let bodies: Vec<String> = grammar.rules_of(head).iter().map(body).collect();
            format!("{} -> {}\n", grammar.name(head), bodies.join(" | "))
        };
        grammar.heads().map(row).collect()
    }

    pub(super) async fn show_phase(&mut self) {
        let Some(phase) = self.phase() else { return };
        match self.run(phase, &self.phase_input).await {
            Ok(record) => self.take_result(record.output),
            Err(refusal) => (self.refusal, self.task) = (Some(refusal), Task::Done),
        }
    }

    fn take_result(&mut self, result: Arc<Grammar>) {
        (self.names, self.grammar, self.task) = (result.names().clone(), result, Task::Done);
        self.end_phase();
    }

    /// The phase is set as a conversion task on the student's grammar.
    pub(super) async fn judge_phase(&mut self, text: &str, feedback: &mut Feedback) {
        let Some(phase) = self.phase() else { return };
        let setting = Setting { plan: self.plan.clone(), ..Setting::new(TaskKind::Convert) };
        let done = &self.phases[..self.done_phases];
        let mut task =
            Convert::of_phases(&self.phase_input.clone().into(), done, &[phase], &setting).await;
        task.basis = Basis::Previous;
        let context = &task.standard.context;
        let guessed = Answer::read(text, context).await.chosen;
        let examined = match self.in_known_symbols(text, context) {
            Some(known) if guessed.grammar() != Some(&known) => {
                Ok(task.standard.examine_grammar(&known).await)
            }
            _ => task.standard.examine(text, Some(false)).await,
        };
        feedback.judgements = Some([Candour::Nudging, Candour::Telling].map(|candour| {
            Rc::new(
                examined.as_ref().map_or_else(Clone::clone, |found| task.judgement(found, candour)),
            )
        }));
        if let Some(examined) = examined.ok().filter(|_| feedback.is_right()) {
            self.take_result(self.adopted(&examined.check.answer));
        }
    }

    /// The answer, if it needs no guess: each symbol is the grammar's, or a new head. This reads
    /// names that the general reader could not tell apart.
    fn in_known_symbols(&self, text: &str, context: &Context) -> Option<Arc<Grammar>> {
        let (text, mut names) =
            (if means_nothing(text) { "" } else { text }, Names::clone(&self.names));
        let rules = read_snippet(text, &self.phase_input, &mut names, None).ok()?;
        // A start may have lost all of its rules.
        let (old_start, old) = (self.phase_input.start(), self.phase_input.variables());
        let has_old_start = rules.iter().any(|rule| rule.head == old_start);
        let first =
            rules.first().map(|rule| rule.head).filter(|head| has_old_start || !old.contains(head));
        let written = Grammar::new(names, first.unwrap_or(old_start), rules);
        Some(Arc::new(written.started_at(context.evident_start(&written))))
    }

    /// The same grammar with the symbols of this practice, which its earlier steps refer to.
    fn adopted(&self, grammar: &Grammar) -> Arc<Grammar> {
        let mut names = Names::clone(&self.names);
        let mut own = |symbol: Symbol| match grammar.name(symbol) {
            name if symbol.is_terminal() => names.terminal(name),
            name => names.variable(name),
        };
        let start = own(grammar.start());
        let rule = |rule: &Rule| Rule {
            head: own(rule.head),
            body: rule.body.iter().copied().map(&mut own).collect(),
        };
        let rules = grammar.rules().iter().map(rule).collect();
        Arc::new(Grammar::new(names, start, rules))
    }

    /// `None` until the end, and after a good order of phases.
    pub fn leftover(&self) -> Option<Leftover> {
        if self.task != Task::Done || self.refusal.is_some() {
            return None;
        }
        goals_of(&self.phases).into_iter().find_map(|condition| {
            let &rule = form::offenders(&self.grammar, condition, EmptyWord::Kept).first()?;
            let remedy = self
                .phases
                .iter()
                .rposition(|phase| phase.profile().achieves.contains(&condition))?;
            let mut later = self.phases[remedy + 1..].iter().copied();
            let culprit = later.find(|phase| phase.profile().may_undo(condition))?;
            Some(Leftover {
                rule: self.grammar.rules()[rule].clone(),
                condition,
                remedy: self.phases[remedy],
                culprit,
            })
        })
    }
}
