//! The selected rule, and where it came from.

use crate::figures::listing::Selectable;
use crate::model::Ui;
use crate::ui::{Button, Card, Shared, nothing, passing, prose};
use cfg_tutor_core::conversion::{Ancestor, Conversion};
use cfg_tutor_core::explain::ancestry;
use cfg_tutor_core::explain::theory::stage_title;
use cfg_tutor_state::link::StepNumber;
use cfg_tutor_state::reducer::Action;
use yew::prelude::*;
use yew_autoprops::autoprops;

const MAX_ANCESTORS: usize = 40;

#[derive(Clone, PartialEq)]
pub struct Selection {
    rule: Option<Ancestor>,
    choose: Callback<Option<Ancestor>>,
}

/// A selection lasts as long as its conversion.
#[hook]
pub fn use_selection(conversion: Option<Shared<Conversion>>) -> Selection {
    let state = use_state(|| (None, None));
    let (selected_in, rule) = &*state;
    let rule = rule.filter(|_| *selected_in == conversion);
    Selection { rule, choose: Callback::from(move |rule| state.set((conversion.clone(), rule))) }
}

impl Selection {
    /// Pressing the selected rule again unselects it.
    pub fn offer(&self, rule: Ancestor) -> Selectable {
        let is_selected = self.rule == Some(rule);
        Selectable {
            is_selected,
            on_select: self.choose.reform(move |_| (!is_selected).then_some(rule)),
        }
    }
}

#[autoprops]
#[component]
pub fn Lineage(ui: &Ui, conversion: &Shared<Conversion>, selection: &Selection) -> Html {
    let Some(selected) = selection.rule else { return nothing() };
    let mut ancestors = conversion.lineage(selected);
    let shown: Vec<Ancestor> = ancestors.by_ref().take(MAX_ANCESTORS).collect();
    html! {
        <Card class="lineage" title="Where this rule came from">
            <Button class="quiet close" label="Close" on_press={passing(&selection.choose, None)}>
                {"✕"}
            </Button>
            <ul>
                for ancestor in shown {
                    <Generation ui={ui.clone()} conversion={conversion.clone()} {ancestor} />
                }
            </ul>
            if ancestors.next().is_some() {
                <p class="hint">
                    {"Go to the last of these steps, and select its rule to follow it further."}
                </p>
            }
        </Card>
    }
}

#[autoprops]
#[component]
fn Generation(ui: &Ui, conversion: &Shared<Conversion>, ancestor: &Ancestor) -> Html {
    let (_, sentence) = ancestry(conversion, *ancestor);
    let step = conversion.step_of(*ancestor);
    let place = match *ancestor {
        Ancestor::Typed(_) => "Your grammar",
        Ancestor::Made { run, .. } => stage_title(conversion.runs()[run].stage),
    };
    html! {
        <li>
            <span>{prose(&sentence)}</span>
            <Button class="link" on_press={ui.on(Action::GoTo(StepNumber::Number(step)))}>
                {format!("Go to step {step}: {place}")}
            </Button>
        </li>
    }
}
