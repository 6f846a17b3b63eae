//! The steps of the textbook's Greibach construction, with the variables' numbers.

use super::frame::Frame;
use super::panes::before_and_after;
use super::strip::Strip;
use crate::figures::listing::{BodyPart, Cell, Ink};
use crate::ui::{Button, nothing};
use cfg_tutor_core::phases::{self, lemmas};
use cfg_tutor_core::record::{Finding, Look};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_state::reducer::{Action, PlanChange};
use yew::prelude::*;
use yew_autoprops::autoprops;

const NUMBERS_PER_PAGE: usize = 10;

#[autoprops]
#[component]
pub fn NumberingStep(frame: &Frame) -> Html {
    let Finding::Order(order) = &frame.record().finding else { return nothing() };
    let mut numbers = vec![None; frame.record().output.names().count()];
    for (variable, number) in order.iter().zip(1..) {
        numbers[variable.index()] = Some(number);
    }
    let ink = Ink {
        number: &|symbol| numbers[symbol.index()],
        part: &|cell| alpha_or_beta(frame.action(), cell),
        ..frame.ink()
    };
    let is_choosing = frame.action() == phases::StepKind::Lemma(lemmas::Step::Number);
    let variables =
        frame.pager.page(("order", 0), order.len(), 0, NUMBERS_PER_PAGE).around(|index| {
            html! {
                <>
                    if is_choosing && index > 0 {
                        {swap_button(frame, order, index)}
                    }
                    <span class="numbered">{ink.numbered(order[index])}</span>
                </>
            }
        });
    let summary = if is_choosing { "Press ⇄ to change the order" } else { "" };
    html! {
        <>
            <Strip name="Order" {summary}>{variables}</Strip>
            {before_and_after(frame, ink)}
        </>
    }
}

/// The parts of `A → A α | β`, while its left recursion is being removed.
fn alpha_or_beta(action: phases::StepKind, cell: &Cell<'_>) -> Option<BodyPart> {
    let phases::StepKind::Lemma(lemmas::Step::RemoveLeftRecursion(variable, _)) = action else {
        return None;
    };
    let is_recursive = cell.rule.leading_variable() == Some(variable);
    let part = if is_recursive {
        BodyPart { from: 1, class: "part alpha" }
    } else {
        BodyPart { from: 0, class: "part beta" }
    };
    (cell.look == Look::InUse).then_some(part)
}

/// Swaps the variable at `index` with the one before it.
fn swap_button(frame: &Frame, order: &[Symbol], index: usize) -> Html {
    let settled = frame.conversion.plan().order.len().max(index + 1);
    let name = |&variable: &Symbol| frame.record().input.name(variable).to_owned();
    let mut names: Vec<String> = order.iter().take(settled).map(name).collect();
    let label = format!("Swap {} and {}", names[index - 1], names[index]);
    names.swap(index - 1, index);
    let on_press = frame.ui.on(Action::ChangePlan(PlanChange::Order(names)));
    html! { <Button class="swap" {label} {on_press}>{"⇄"}</Button> }
}
