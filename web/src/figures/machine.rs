//! A PDA: its state diagram above the list of its transitions.

use super::state_diagram::{Lit, StateDiagram};
use crate::ui::{Same, prose, use_pager};
use cfg_tutor_core::explain::machines;
use cfg_tutor_grammar::pda::{Pda, TransitionId};
use std::sync::Arc;
use yew::prelude::*;
use yew_autoprops::autoprops;

const TRANSITIONS_PER_PAGE: usize = 12;

/// `active` is in ascending order. With `built`, it has only so many transitions yet.
#[autoprops]
#[component]
pub fn Machine(
    pda: &Same<Arc<Pda>>,
    #[prop_or_default] active: &Vec<TransitionId>,
    #[prop_or_default] built: &Option<usize>,
) -> Html {
    let lit = Lit { state: None, transitions: active.clone() };
    html! {
        <>
            <StateDiagram pda={pda.clone()} {lit} built={*built} />
            <Transitions pda={pda.clone()} active={active.clone()} built={*built} />
        </>
    }
}

#[autoprops]
#[component]
pub fn Transitions(
    pda: &Same<Arc<Pda>>,
    active: &Vec<TransitionId>,
    #[prop_or_default] built: &Option<usize>,
) -> Html {
    let (focus, count) =
        (active.first().map_or(0, |first| first.index()), built.unwrap_or(pda.transitions.len()));
    let page = use_pager(focus).page(("transitions", 0), count, focus, TRANSITIONS_PER_PAGE);
    let is_active = |id| active.binary_search(&id).is_ok();
    html! {
        <>
            {page.earlier}
            <ul class="transitions">
                for id in page.range.map(TransitionId::new) {
                    <li>
                        <span class={classes!("transition", is_active(id).then_some("current"))}>
                            {prose(&machines::transition(pda, &pda.transitions[id]))}
                        </span>
                    </li>
                }
            </ul>
            {page.later}
        </>
    }
}
