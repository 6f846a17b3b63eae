//! What guided practice says when a move was shown, and when there is no task left.

use super::approach::Reshaping;
use super::guidance::open_step;
use super::picking::Choice;
use super::whole_phase::Leftover;
use super::{Practice, Task};
use crate::feedback::members::{why_in_cell, why_pair};
use cfg_tutor_core::conversion::Stage;
use cfg_tutor_core::explain::closures::why_member;
use cfg_tutor_core::explain::outcome::undone;
use cfg_tutor_core::explain::stages::step_words;
use cfg_tutor_core::explain::theory;
use cfg_tutor_core::phases::EmptyWord;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{LISTED, Text, say};

/// Why the answer to the task in hand is what it is.
pub(super) fn reasons(practice: &Practice, is_whole_phase: bool) -> Text {
    let (pen, grammar) = (Pen(&practice.names), &practice.grammar);
    if let Some(phase) = practice.phase().filter(|_| is_whole_phase) {
        return theory::recipe(Stage::Phase(phase), &practice.plan().convention());
    }
    let reason = |choice: &Choice| match (choice, practice.task) {
        (&Choice::Symbol(variable), Task::Cell(cell)) => {
            Some(why_in_cell(practice.cyk.as_ref()?, variable, cell))
        }
        (&Choice::Symbol(symbol), _) => Some(why_member(
            grammar,
            practice.set()?.0,
            practice.proof_from(symbol, &practice.known)?,
        )),
        (&Choice::Pair(from, to), _) => Some(why_pair(pen, &practice.chain(from, to)?)),
        (Choice::Rule(rule), _) => Some(say!(
            "{rule} mentions {symbol}, which is outside the set.",
            rule = pen.rule(rule),
            symbol = pen.symbol(rule.symbols().find(|&symbol| practice.is_outside_set(symbol))?)
        )),
    };
    let right = practice.right_choices();
    match practice.task {
        Task::Write => open_step(practice)
            .map(|change| step_words(&change.record.action(change.step)).sentence(&change))
            .unwrap_or_default(),
        Task::Reshape(_, Reshaping::Split) => {
            say!(
                "A new variable stands for a part of the body, so the same symbols come out in \
                 more steps."
            )
        }
        Task::Reshape(_, Reshaping::Isolate(_)) => {
            say!("A variable with one rule can only become its terminal, so no word changes.")
        }
        Task::Cell(_) if right.is_empty() => say!("No rule fits this part of the word."),
        _ if right.is_empty() => {
            say!("No rule brings in a symbol that is still outside, so the set is complete.")
        }
        _ => right.iter().filter_map(reason).take(LISTED).fold(Text::default(), Text::then),
    }
}

pub(super) fn ending(practice: &Practice) -> Text {
    if let Some(refusal) = &practice.refusal {
        return refusal.message.as_str().into();
    }
    match &practice.cyk {
        Some(cyk) if cyk.accepts() => say!("The table is full, and the word is in the language."),
        Some(_) => say!("The table is full, and the word is not in the language."),
        None if practice.solved_tasks == 0 => {
            say!("These phases have nothing to do on this grammar.")
        }
        None if practice.leftover().is_some() => {
            say!("Every phase is done, but the grammar is not clean.")
        }
        None => say!("Finished: every phase is done."),
    }
}

/// What a bad order of phases has left behind.
pub fn warning(practice: &Practice) -> Option<Text> {
    let Leftover { rule, condition, remedy, culprit } = practice.leftover()?;
    let breach =
        theory::breach(Pen(practice.grammar.names()).rule(&rule), condition, EmptyWord::Kept);
    Some(undone(breach, condition, remedy, culprit))
}
