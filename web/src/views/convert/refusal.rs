use crate::model::Ui;
use crate::ui::{Alert, Button, Shared, nothing};
use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_state::reducer::{Action, Dialog, PlanChange};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// Why the conversion stopped, if it did, with the way forward.
#[autoprops]
#[component]
pub fn Refusal(ui: &Ui, conversion: &Shared<Conversion>) -> Html {
    let Some(refusal) = conversion.refusal() else { return nothing() };
    let way_out = if refusal.is_limit() {
        let change = |plan| ui.on(Action::ChangePlan(PlanChange::Whole(plan)));
        conversion.smaller_plan().map(|plan| ("Use the compact method", change(plan)))
    } else {
        Some(("Change the phases", ui.opens(Dialog::Phases)))
    };
    html! {
        <Alert>
            <span>{&refusal.message}</span>
            if let Some((caption, on_press)) = way_out {
                <Button class="primary" {on_press}>{caption}</Button>
            }
        </Alert>
    }
}
