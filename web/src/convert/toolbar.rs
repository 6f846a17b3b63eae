//! The choice of target and method.

use crate::state::{Action, Ui};
use crate::widgets::{button, group, select, when};
use cfg_tutor_core::{Method, Plan};
use yew::prelude::*;

pub const METHODS: [(&str, &str); 4] = [
    ("keep-epsilon", "Keep ε"),
    ("hopcroft", "Hopcroft"),
    ("sipser", "Sipser"),
    ("compact", "Compact"),
];
const TARGETS: [(&str, &str); 3] =
    [("simplified", "Simplified"), ("cnf", "Chomsky"), ("gnf", "Greibach")];

pub fn method_title(method: Method) -> &'static str {
    METHODS.iter().find(|(name, _)| *name == method.name()).map_or("", |(_, title)| title)
}

/// Targets and methods have no name in common, so one callback serves both.
fn choose(ui: &Ui) -> Callback<String> {
    let (sender, old) = (ui.clone(), ui.link.plan.clone());
    Callback::from(move |name: String| {
        let mut plan =
            Plan::new(name.parse().unwrap_or(old.target), name.parse().unwrap_or(old.method));
        // Phases that the user chose outlive a change of method, but not of target.
        (plan.skip_cnf, plan.phases) =
            (old.skip_cnf, old.phases.clone().filter(|_| plan.target == old.target));
        sender.send(Action::Plan(plan));
    })
}

pub fn edit_button(ui: &Ui) -> Html {
    when(!ui.link.is_locked, || button("", "Edit grammar", ui.on(Action::Edit)))
}

fn target_choice(ui: &Ui) -> Html {
    select("To", &TARGETS, ui.link.plan.target.name(), choose(ui))
}

pub fn method_choice(ui: &Ui) -> Html {
    select("Method", &METHODS, ui.link.plan.method.name(), choose(ui))
}

pub fn toolbar(ui: &Ui) -> Html {
    when(!ui.link.is_locked, || group([edit_button(ui), target_choice(ui), method_choice(ui)]))
}
