use crate::state::{Action, Ui};
use crate::widgets::{
    Button, button, checkbox, div, element, group, paragraph, select, span, when,
};
use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::{Phase, Plan, Target};
use yew::prelude::*;

pub fn editor(ui: &Ui) -> Html {
    let plan = &ui.link.plan;
    let phases = plan.phase_list();
    let (sender, old) = (ui.clone(), plan.clone());
    let change = move |edit: &dyn Fn(&mut Plan)| {
        let mut plan = old.clone();
        edit(&mut plan);
        sender.send(Action::Plan(plan));
    };
    let on_list = change.clone();
    let on_list = Callback::from(move |phases: Option<Vec<Phase>>| {
        on_list(&|plan| plan.phases.clone_from(&phases))
    });
    let edited = |edit: &dyn Fn(&mut Vec<Phase>)| {
        let mut phases = phases.clone();
        edit(&mut phases);
        crate::widgets::with(&on_list, Some(phases))
    };
    let rows = phases.iter().enumerate().map(|(at, &phase)| {
        let title = phase_title(Some(phase));
        let tool = |sign: &str, label: String, on_press| {
            Button { label: &label, ..Button::default() }.with(sign.into(), on_press)
        };
        element(
            "li",
            "",
            div(
                "tools",
                [
                    span("grow", title),
                    tool(
                        "↑",
                        format!("Move up: {title}"),
                        (at > 0).then(|| edited(&|phases| phases.swap(at - 1, at))),
                    ),
                    tool(
                        "↓",
                        format!("Move down: {title}"),
                        (at + 1 < phases.len()).then(|| edited(&|phases| phases.swap(at, at + 1))),
                    ),
                    tool(
                        "✕",
                        format!("Omit: {title}"),
                        Some(edited(&|phases| _ = phases.remove(at))),
                    ),
                ],
            ),
        )
    });
    let options: Vec<_> = [("", "Choose…")]
        .into_iter()
        .chain(Phase::ALL.iter().map(|&phase| (phase.name(), phase_title(Some(phase)))))
        .collect();
    let present = phases.clone();
    let add = on_list
        .reform(move |name: String| Some(present.iter().copied().chain(name.parse()).collect()));
    let skip =
        Callback::from(move |skip| change(&|plan| (plan.skip_cnf, plan.phases) = (skip, None)));
    group([
        paragraph(
            "",
            "Reorder, omit or repeat phases. Any order runs, and the result shows what it left behind.",
        ),
        element("ol", "phase-list", group(rows)),
        div(
            "tools",
            [
                select("Add a phase", &options, "", add),
                button("", "Back to the method's own", crate::widgets::with(&on_list, None)),
            ],
        ),
        when(plan.target == Target::Gnf, || {
            paragraph(
                "",
                checkbox(
                    "Skip the part of Chomsky normal form that Greibach's does not need",
                    plan.skip_cnf,
                    skip,
                ),
            )
        }),
    ])
}
