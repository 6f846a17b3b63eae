//! Where the selected rule came from.

use super::Selection;
use crate::state::{Action, Ui};
use crate::widgets::{Button, button, card, group, list, paragraph, prose, span, when, with};
use cfg_tutor_core::Conversion;
use cfg_tutor_core::explain::{Pen, ancestry, theory::phase_title};
use cfg_tutor_core::transform::Ancestor;
use yew::prelude::*;

const MOST_ANCESTORS: usize = 40;

pub fn panel(ui: &Ui, conversion: &Conversion, selection: &Selection) -> Html {
    let Some(selected) = selection.rule else { return Html::default() };
    let pen = Pen(conversion.grammar().names());
    let mut ancestors = conversion.lineage(selected);
    let items: Vec<Html> = ancestors
        .by_ref()
        .take(MOST_ANCESTORS)
        .map(|ancestor| {
            let (rule, how) = ancestry(conversion, ancestor);
            let (step, place) = match ancestor {
                Ancestor::Typed(_) => (0, "Your grammar"),
                Ancestor::Made { run, entry } => {
                    let made = &conversion.runs()[run];
                    (
                        conversion.first_step_of(run) + made.entries[entry].added_at().unwrap_or(0),
                        phase_title(made.phase),
                    )
                }
            };
            let jump =
                button("link", format!("Go to step {step}: {place}"), ui.on(Action::Step(step)));
            group([span("", group([prose(&pen.rule(rule)), " ".into(), prose(&how)])), jump])
        })
        .collect();
    let close = Button { class: "quiet close", label: "Close", ..Button::default() }
        .with("✕".into(), Some(with(&selection.choose, None)));
    let cut = when(ancestors.next().is_some(), || {
        paragraph(
            "hint",
            "Go to the last of these steps, and select its rule to follow it further.",
        )
    });
    card("lineage", "Where this rule came from", [close, list("", items), cut])
}
