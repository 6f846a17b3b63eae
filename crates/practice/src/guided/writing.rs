//! The subtasks in which the student writes the rules that one recorded step adds.

use super::feedback::Feedback;
use super::mistake::Fault;
use super::position::Position;
use super::step_rules;
use super::subtask::{Choice, Subtask};
use super::track::Track;
use cfg_tutor_core::phases::{StepKind, epsilon};
use cfg_tutor_core::record::Role;
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_notation::{SnippetError, read_snippet};
use std::sync::Arc;

fn new_heads(position: &Position, rules: &[Rule]) -> Vec<Symbol> {
    let mut known = position.grammar.variables();
    let old_count = known.len();
    for rule in rules {
        if !known.contains(&rule.head) {
            known.push(rule.head);
        }
    }
    known.split_off(old_count)
}

/// The variable that the step introduces, which the student gets to name.
fn new_variable(position: &Position) -> Option<Symbol> {
    new_heads(position, &position.rules_with(Role::Added)).first().copied()
}

/// The head of the bodies that are written without one.
pub fn default_head(position: &Position) -> Option<Symbol> {
    let required = position.required_rules();
    let head = required.first()?.head;
    let has_one_head = required.iter().all(|rule| rule.head == head);
    (has_one_head && new_variable(position).is_none()).then_some(head)
}

/// Reads rules in the student's names; a new head gets a new symbol in the names returned.
pub(super) fn read_rules(
    position: &Position,
    text: &str,
    default_head: Option<Symbol>,
    feedback: &mut Feedback,
) -> Option<(Names, Vec<Rule>)> {
    let mut names = Names::clone(&position.names);
    let read = read_snippet(text, &position.grammar, &mut names, default_head);
    feedback.names = Arc::new(names.clone());
    let fault = match read {
        Ok(rules) => return Some((names, rules)),
        Err(SnippetError::Unreadable(message)) => Fault::Unreadable(message),
        Err(SnippetError::TerminalAsHead(terminal)) => Fault::NameTaken(terminal),
    };
    feedback.mistakes.push(fault.into());
    None
}

pub(super) fn judge(position: &mut Position, text: &str, feedback: &mut Feedback) {
    let Some((mut names, mut written)) =
        read_rules(position, text, default_head(position), feedback)
    else {
        return;
    };
    if let Some(ours) = new_variable(position) {
        match new_heads(position, &written)[..] {
            [] => return judge_without_new_variable(position, &written, feedback),
            [theirs] => {
                names.swap(ours, theirs);
                written = written.iter().map(|rule| renamed(rule, theirs, ours)).collect();
                feedback.names = Arc::new(names);
            }
            _ => return feedback.mistakes.push(Fault::TooManyNewVariables.into()),
        }
    }
    let Some(track) = &mut position.track else { return };
    feedback.mistakes.extend(step_rules::mistakes(track, &written));
    if feedback.mistakes.is_empty() {
        position.names = feedback.names.clone();
        track.credited.extend(written);
        finish(position, feedback);
    }
}

pub(super) fn finish(position: &mut Position, feedback: &mut Feedback) {
    feedback.settled = position.rules_with(Role::Added).into_iter().map(Choice::Rule).collect();
    position.take_step();
}

/// Right only for keeping ε on a start that is in no body.
fn judge_without_new_variable(position: &mut Position, written: &[Rule], feedback: &mut Feedback) {
    let start = position.grammar.start();
    let empty = Rule::new(start, []);
    let old_head = position.rules_with(Role::Used).first().map_or(start, |rule| rule.head);
    let is_known = |rule: &Rule| *rule == empty || position.grammar.id_of(rule).is_some();
    let fault = if let Some(other) = written.iter().find(|rule| rule.head != old_head) {
        Fault::NameTaken(other.head)
    } else if position.action() != Some(StepKind::Epsilon(epsilon::Step::KeepOnNewStart)) {
        Fault::NeedsNewVariable
    } else if !written.contains(&empty) {
        Fault::LostEpsilon
    } else if position.grammar.start_is_in_a_body() {
        Fault::EpsilonOnOldStart
    } else if !written.iter().all(is_known) {
        Fault::NeedsNewVariable
    } else {
        return keep_epsilon_on_old_start(position, empty, feedback);
    };
    feedback.mistakes.push(fault.into());
}

fn keep_epsilon_on_old_start(position: &mut Position, empty: Rule, feedback: &mut Feedback) {
    let rules = position.grammar.rules().iter().chain([&empty]).cloned().collect();
    position.grammar = Arc::new(Grammar::new(position.names.clone(), empty.head, rules));
    if let Some(track) = &mut position.track {
        track.done_steps += 1;
    }
    position.subtask = Subtask::Done;
    feedback.settled.push(Choice::Rule(empty));
}

/// The rules whose bodies the subtask in hand is to shorten.
pub fn rules_to_shorten(position: &Position) -> Vec<Rule> {
    let is_asked = position.subtask == Subtask::Write
        && position.track.as_ref().is_some_and(Track::is_about_epsilon)
        && new_variable(position).is_none();
    let mut rules = if is_asked { position.rules_with(Role::Used) } else { Vec::new() };
    rules.retain(|rule| !rule.body.is_empty());
    rules
}

fn renamed(rule: &Rule, old: Symbol, new: Symbol) -> Rule {
    let rename = |&symbol: &Symbol| if symbol == old { new } else { symbol };
    Rule { head: rename(&rule.head), body: rule.body.iter().map(rename).collect() }
}
