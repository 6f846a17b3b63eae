//! The steps of the textbook's Greibach construction, with the variables' numbers.

use super::Frame;
use super::panes::{self, strip};
use crate::state::Action as UiAction;
use crate::widgets::listing::{Cell, Ink};
use crate::widgets::{Button, group, span, when};
use cfg_tutor_core::grammar::Symbol;
use cfg_tutor_core::transform::{Action, Look};
use yew::prelude::*;

const NUMBERS_ON_A_PAGE: usize = 10;

pub fn step(frame: &Frame<'_>, order: &[Symbol]) -> Html {
    let mut numbers = vec![None; frame.run.output.names().count()];
    order
        .iter()
        .enumerate()
        .for_each(|(index, variable)| numbers[variable.index()] = Some(index + 1));
    let part = |cell: &Cell<'_>| match frame.action() {
        Action::RemoveLeftRecursion(variable) if cell.look == Look::InUse => {
            Some(if cell.rule.leading_variable() == Some(variable) {
                (1, "part alpha")
            } else {
                (0, "part beta")
            })
        }
        _ => None,
    };
    let ink = Ink { number: &|symbol| numbers[symbol.index()], part: &part, ..frame.ink() };
    let is_choosing = frame.action() == Action::Number;
    let variables =
        frame.pager.page(("order", 0), order.len(), 0, NUMBERS_ON_A_PAGE).around(&|index| {
            let swap = when(is_choosing && index > 0, || swap_button(frame, order, index));
            group([swap, span("numbered", ink.numbered(order[index]))])
        });
    let hint = if is_choosing { "Press ⇄ to change the order" } else { "" };
    group([strip("Order", variables, hint.into()), panes::before_and_after(frame, ink)])
}

fn swap_button(frame: &Frame<'_>, order: &[Symbol], index: usize) -> Html {
    let mut plan = frame.conversion.plan().clone();
    let settled = order.len().min(plan.order.len().max(index + 1));
    plan.order = order[..settled]
        .iter()
        .map(|&variable| frame.run.input.name(variable).to_owned())
        .collect();
    let label = format!("Swap {} and {}", plan.order[index - 1], plan.order[index]);
    plan.order.swap(index - 1, index);
    Button { class: "swap", label: &label, ..Button::default() }
        .with("⇄".into(), Some(frame.model.ui.on(UiAction::Plan(plan))))
}
