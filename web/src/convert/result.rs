//! The last screen: the input beside the result, and each condition of the form ticked off.

use super::Selection;
use crate::app::Model;
use crate::state::{Action, Dialog, Shared};
use crate::widgets::listing::Ink;
use crate::widgets::pager::Pager;
use crate::widgets::{
    CopyButton, alert, button, card, div, element_with, group, list, paragraph, prose, span, when,
};
use cfg_tutor_core::Conversion;
use cfg_tutor_core::explain::{Outcome, Tick, theory};
use cfg_tutor_core::transform::{Ancestor, Look};
use yew::prelude::*;

pub fn screen(
    model: &Model,
    conversion: &Shared<Conversion>,
    outcome: Option<&Outcome>,
    pager: &Pager,
    selection: &Selection,
) -> Html {
    let Some(outcome) = outcome else { return refusal(model, conversion) };
    let (input, result) = (conversion.source().grammar(), conversion.grammar().clone());
    let mut offends = vec![false; result.rule_count()];
    outcome.checklist.iter().flat_map(|tick| &tick.offenders).for_each(|&id| offends[id] = true);

    let traced = conversion.clone();
    let birthplace = move |id| match traced.runs().last() {
        Some(last) => traced.birthplace(traced.runs().len() - 1, last.entry_of_output(id)),
        None => Ancestor::Typed(id),
    };
    let is_selected = |id| selection.rule.is_some_and(|rule| rule == birthplace(id));
    let locate = birthplace.clone();
    let on_select = selection.choose.reform(move |id| Some(locate(id)));
    let plain = Ink::plain(result.names(), pager);
    let after = Ink { on_select: Some(&on_select), is_selected: &is_selected, ..plain };
    let after =
        after.grammar("result", &result, &|id| if offends[id] { Look::InUse } else { Look::Plain });
    let before = plain.grammar("input", input, &|_| Look::Plain);

    let remarks = outcome.remarks.iter().map(|remark| paragraph("note", prose(remark)));
    let copied = result.clone();
    let copy =
        html! { <CopyButton label="Copy" text={Callback::from(move |()| copied.to_string())} /> };
    let tools = div("tools", [copy, button("", "Save as…", model.ui.opens(Dialog::Save))]);
    let checklist = card(
        "checklist",
        theory::target_title(conversion.plan().target),
        [tools, list("ticks", outcome.checklist.iter().map(tick)), group(remarks)],
    );
    group([
        checklist,
        div("columns result", [card("", "Before", [before]), card("", "After", [after])]),
    ])
}

fn tick(tick: &Tick) -> Html {
    let holds = tick.offenders.is_empty();
    let (class, sign, spoken) =
        if holds { ("tick", "✓", "Holds:") } else { ("tick broken", "✗", "Does not hold:") };
    let sign = element_with(
        "span",
        &[("class", class), ("role", "img"), ("aria-label", spoken)],
        sign.into(),
    );
    group([
        sign,
        span(
            "",
            group([tick.label.into(), when(!holds, || paragraph("reason", prose(&tick.reason)))]),
        ),
    ])
}

/// Why the conversion stopped, with the way forward.
pub fn refusal(model: &Model, conversion: &Conversion) -> Html {
    let Some(refusal) = conversion.refusal() else { return Html::default() };
    let way_out = match conversion.smaller_plan().filter(|_| refusal.is_limit()) {
        Some(plan) => button("primary", "Use the compact method", model.ui.on(Action::Plan(plan))),
        None if refusal.is_limit() => Html::default(),
        None => button("primary", "Change the phases", model.ui.opens(Dialog::Phases)),
    };
    alert(group([span("", refusal.message.as_str()), way_out]))
}
