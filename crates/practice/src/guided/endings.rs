//! What guided practice says when a move was shown, and when there is no task left.

use super::approach::Reshaping;
use super::position::Position;
use super::practice::Practice;
use super::subtask::{Choice, Subtask};
use super::whole_phase::{Leftover, leftover};
use crate::feedback::members::{why_in_cell, why_pair};
use cfg_tutor_core::conversion::Stage;
use cfg_tutor_core::explain::closures::why_member;
use cfg_tutor_core::explain::outcome::undone;
use cfg_tutor_core::explain::stages::{Change, step_words};
use cfg_tutor_core::explain::theory;
use cfg_tutor_core::phases::EmptyWord;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{LISTED, Text, say};

/// The step that is to be written, in the student's names.
pub(super) fn open_step(position: &Position) -> Option<Change<'_>> {
    let track = position.track.as_ref().filter(|track| track.action().is_some())?;
    let change = Change::new(&track.record, track.done_steps);
    Some(Change { pen: Pen(&position.names), ..change })
}

/// Why the answer to the subtask in hand is what it is.
pub(super) fn reasons(position: &Position, is_whole_phase: bool) -> Text {
    let (pen, grammar) = (Pen(&position.names), &position.grammar);
    if let Some(phase) = position.schedule.phase().filter(|_| is_whole_phase) {
        return theory::recipe(Stage::Phase(phase), &position.schedule.plan.convention());
    }
    let reason = |choice: &Choice| match (choice, position.subtask) {
        (&Choice::Symbol(variable), Subtask::Cell(cell)) => {
            Some(why_in_cell(position.cyk.as_ref()?, variable, cell))
        }
        (&Choice::Symbol(symbol), _) => {
            Some(why_member(grammar, position.set_kind()?, position.set()?.proof_now(symbol)?))
        }
        (&Choice::Pair(from, to), _) => Some(why_pair(pen, &position.pairs()?.chain(from, to)?)),
        (Choice::Rule(rule), _) => Some(say!(
            "{rule} mentions {symbol}, which is outside the set.",
            rule = pen.rule(rule),
            symbol = pen.symbol(position.set()?.first_outside(rule)?)
        )),
    };
    let right = position.right_choices();
    match position.subtask {
        Subtask::Write => open_step(position)
            .map(|change| step_words(&change.record.action(change.step)).sentence(&change))
            .unwrap_or_default(),
        Subtask::Reshape(_, Reshaping::Split) => {
            say!(
                "A new variable stands for a part of the body, so the same symbols come out in \
                 more steps."
            )
        }
        Subtask::Reshape(_, Reshaping::Isolate(_)) => {
            say!("A variable with one rule can only become its terminal, so no word changes.")
        }
        Subtask::Cell(_) if right.is_empty() => say!("No rule fits this part of the word."),
        _ if right.is_empty() => {
            say!("No rule brings in a symbol that is still outside, so the set is complete.")
        }
        _ => right.iter().filter_map(reason).take(LISTED).fold(Text::default(), Text::then),
    }
}

pub(super) fn ending(practice: &Practice) -> Text {
    let position = &practice.position;
    if let Some(refusal) = &position.refusal {
        return refusal.message.as_str().into();
    }
    match &position.cyk {
        Some(cyk) if cyk.accepts() => say!("The table is full, and the word is in the language."),
        Some(_) => say!("The table is full, and the word is not in the language."),
        None if practice.score.solved_tasks == 0 => {
            say!("These phases have nothing to do on this grammar.")
        }
        None if leftover(position).is_some() => {
            say!("Every phase is done, but the grammar is not clean.")
        }
        None => say!("Finished: every phase is done."),
    }
}

/// What a bad order of phases has left behind.
pub fn warning(position: &Position) -> Option<Text> {
    let Leftover { rule, condition, remedy, culprit } = leftover(position)?;
    let breach =
        theory::breach(Pen(position.grammar.names()).rule(&rule), condition, EmptyWord::Kept);
    Some(undone(breach, condition, remedy, culprit))
}
