//! “What if?” changes the text alone, and loses neither the prepared text nor the typed one.

use crate::reducer::after;
use cfg_tutor_core::conversion::Bookmark;
use cfg_tutor_state::address::HistoryEntry;
use cfg_tutor_state::link::StepNumber;
use cfg_tutor_state::reducer::{Action, Effect};

const PREPARED: &str = "example=unit-too-early&mode=present&step=4";
const OPEN: Action = Action::WhatIf(Bookmark::Result);

fn typing(text: &str) -> Action {
    Action::Type(text.to_owned())
}

#[test]
fn a_trial_keeps_the_step_and_the_examples_own_phases() {
    let (prepared, changed) = (after(PREPARED, []), after(PREPARED, [OPEN, typing("S -> a")]));
    assert!(prepared.link.plan.phases.is_some());
    assert_eq!((&changed.link.plan, changed.link.step), (&prepared.link.plan, prepared.link.step));
    assert_eq!(&*changed.link.text, "S -> a");
}

#[test]
fn undoing_brings_back_the_prepared_link_and_remembers_what_was_typed() {
    let stepped = Action::GoTo(StepNumber::Last);
    let state = after(
        PREPARED,
        [OPEN, typing("S -> a"), stepped, OPEN, typing("S -> b"), Action::UndoChange],
    );
    assert_eq!(state.link, after(PREPARED, []).link);
    assert_eq!((state.trial, state.undone_text.as_deref()), (None, Some("S -> b")));
}

#[test]
fn both_texts_stay_in_the_history() {
    let mut state = after(PREPARED, [OPEN]);
    let entries =
        [typing("S -> a"), typing("S -> ab"), Action::UndoChange].map(|action| state.apply(action));
    let expected = [HistoryEntry::New, HistoryEntry::Current, HistoryEntry::New];
    assert_eq!(entries, expected.map(|entry| [Effect::WriteAddress(entry)]));
}

#[test]
fn a_trial_that_ends_on_the_prepared_text_leaves_no_trace() {
    let prepared = after(PREPARED, []);
    let go_on = Action::GoTo(prepared.link.step);
    let state = after(PREPARED, [OPEN, typing("S"), typing(&prepared.link.text), go_on]);
    assert_eq!((state.link, state.trial), (prepared.link, None));
}

#[test]
fn a_locked_grammar_cannot_be_tried_out() {
    assert_eq!(after("example=first-steps&lock=1&step=4", [OPEN]).trial, None);
}

#[test]
fn the_order_forgets_a_variable_that_has_gone() {
    let prepared = "to=gnf&order=B,A,S&step=3&grammar=S->AB;A->SB|a;B->b";
    let state = after(prepared, [OPEN, typing("S -> A B1; A -> S B1 | a; B1 -> b")]);
    assert_eq!(state.link.plan.order, ["A", "S"]);
}
