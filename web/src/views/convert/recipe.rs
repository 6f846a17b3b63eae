//! What a phase does on any grammar, and why it comes where it does.

use crate::ui::{Shared, explained};
use cfg_tutor_core::conversion::{Conversion, RunId};
use cfg_tutor_core::explain::theory;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// One that `is_spare` is shown only where there is room.
#[autoprops]
#[component]
pub fn Recipe(conversion: &Shared<Conversion>, run: &RunId, is_spare: bool) -> Html {
    let recipe = theory::recipe(conversion.runs()[*run].stage, &conversion.plan().convention());
    html! {
        <section class={classes!("recipe", is_spare.then_some("spare"))} aria-label="Recipe">
            <p><strong>{"The recipe. "}</strong>{explained(&recipe)}</p>
            <p><strong>{"Why now? "}</strong>{explained(&theory::timing(conversion, *run))}</p>
        </section>
    }
}
