//! The subtask of giving the grammar after a whole phase, and what is left when all phases are done.

use super::feedback::Feedback;
use super::position::Position;
use super::subtask::Subtask;
use crate::checking::{Answer, Context};
use crate::feedback::members::FeedbackLevel;
use crate::feedback::verdicts::Basis;
use crate::kind::TaskKind;
use crate::tasks::{ConvertTask, TaskSettings};
use cfg_tutor_core::phases::form::{self, Condition};
use cfg_tutor_core::phases::{EmptyWord, Phase, goals_of};
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_notation::{format_symbol, means_nothing, read_snippet};
use std::rc::Rc;
use std::sync::Arc;

/// A rule that `remedy` was there to remove, and that `culprit` left afterwards.
pub struct Leftover {
    pub rule: Rule,
    pub condition: Condition,
    pub remedy: Phase,
    pub culprit: Phase,
}

/// The grammar with which the phase began, as an answer spells it.
pub fn text_before_phase(position: &Position) -> String {
    let grammar = &position.schedule.phase_input;
    let body = |rule: &Rule| {
        let names: Vec<String> = rule.body.iter().map(|&one| format_symbol(grammar, one)).collect();
        if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
    };
    let row = |head| {
        let bodies: Vec<String> = grammar.rules_of(head).iter().map(body).collect();
        format!("{} -> {}\n", grammar.name(head), bodies.join(" | "))
    };
    grammar.heads().map(row).collect()
}

pub(super) async fn show(position: &mut Position) {
    let Some(phase) = position.schedule.phase() else { return };
    match position.schedule.run(phase, &position.schedule.phase_input).await {
        Ok(record) => take_result(position, record.output),
        Err(refusal) => (position.refusal, position.subtask) = (Some(refusal), Subtask::Done),
    }
}

fn take_result(position: &mut Position, result: Arc<Grammar>) {
    position.adopt(result);
    position.end_phase();
}

/// The phase is set as a conversion task on the student's grammar.
pub(super) async fn judge(position: &mut Position, text: &str, feedback: &mut Feedback) {
    let Some(phase) = position.schedule.phase() else { return };
    let settings = TaskSettings {
        plan: position.schedule.plan.clone(),
        ..TaskSettings::new(TaskKind::Convert)
    };
    let done = &position.schedule.phases[..position.schedule.done_phases];
    let mut task = ConvertTask::of_phases(
        &position.schedule.phase_input.clone().into(),
        done,
        &[phase],
        &settings,
    )
    .await;
    task.basis = Basis::Previous;
    let context = &task.standard.context;
    let guessed = Answer::read(text, context).await.chosen;
    let examined = match in_known_symbols(position, text, context) {
        Some(known) if guessed.grammar() != Some(&known) => {
            Ok(task.standard.examine_grammar(&known).await)
        }
        _ => task.standard.examine(text, Some(false)).await,
    };
    feedback.judgements =
        Some([FeedbackLevel::Nudging, FeedbackLevel::Telling].map(|feedback_level| {
            Rc::new(
                examined
                    .as_ref()
                    .map_or_else(Clone::clone, |found| task.judgement(found, feedback_level)),
            )
        }));
    if let Some(examined) = examined.ok().filter(|_| feedback.is_right()) {
        let result = adopted(position, &examined.check.answer);
        take_result(position, result);
    }
}

/// The answer, if it needs no guess: each symbol is the grammar's, or a new head. This reads
/// names that the general reader could not tell apart.
fn in_known_symbols(position: &Position, text: &str, context: &Context) -> Option<Arc<Grammar>> {
    let (text, mut names) =
        (if means_nothing(text) { "" } else { text }, Names::clone(&position.names));
    let rules = read_snippet(text, &position.schedule.phase_input, &mut names, None).ok()?;
    // A start may have lost all of its rules.
    let (old_start, old) =
        (position.schedule.phase_input.start(), position.schedule.phase_input.variables());
    let has_old_start = rules.iter().any(|rule| rule.head == old_start);
    let first =
        rules.first().map(|rule| rule.head).filter(|head| has_old_start || !old.contains(head));
    let written = Grammar::new(names, first.unwrap_or(old_start), rules);
    Some(Arc::new(written.started_at(context.evident_start(&written))))
}

/// The same grammar with the symbols of this practice, which its earlier steps refer to.
fn adopted(position: &Position, grammar: &Grammar) -> Arc<Grammar> {
    let mut names = Names::clone(&position.names);
    let mut adopt = |symbol: Symbol| match grammar.name(symbol) {
        name if symbol.is_terminal() => names.terminal(name),
        name => names.variable(name),
    };
    let start = adopt(grammar.start());
    let rule = |rule: &Rule| Rule {
        head: adopt(rule.head),
        body: rule.body.iter().copied().map(&mut adopt).collect(),
    };
    let rules = grammar.rules().iter().map(rule).collect();
    Arc::new(Grammar::new(names, start, rules))
}

/// `None` until the end, and after a good order of phases.
pub(super) fn leftover(position: &Position) -> Option<Leftover> {
    if position.subtask != Subtask::Done || position.refusal.is_some() {
        return None;
    }
    goals_of(&position.schedule.phases).into_iter().find_map(|condition| {
        let &rule = form::offenders(&position.grammar, condition, EmptyWord::Kept).first()?;
        let remedy = position
            .schedule
            .phases
            .iter()
            .rposition(|phase| phase.profile().achieves.contains(&condition))?;
        let mut later = position.schedule.phases[remedy + 1..].iter().copied();
        let culprit = later.find(|phase| phase.profile().may_undo(condition))?;
        Some(Leftover {
            rule: position.grammar.rules()[rule].clone(),
            condition,
            remedy: position.schedule.phases[remedy],
            culprit,
        })
    })
}
