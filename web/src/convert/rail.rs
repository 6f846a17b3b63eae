//! The list of phases, with the number of rules after each.

use crate::link::LAST;
use crate::state::{Action, Dialog, Ui};
use crate::widgets::page::rail;
use crate::widgets::{Button, button, div, group, list, span, when};
use cfg_tutor_core::Conversion;
use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::limits::grouped;
use cfg_tutor_core::transform::Moment;
use yew::prelude::*;

pub fn phases(ui: &Ui, conversion: &Conversion, moment: Moment) -> Html {
    let runs = conversion.runs();
    let current = match moment {
        Moment::Input => 0,
        Moment::Step { run, .. } => run + 1,
        Moment::Result => runs.len() + 1,
    };
    let stop = |position: usize, title: &str, rules: Option<usize>, step: usize| {
        let content =
            group([span("title", title), span("count", rules.map(grouped).unwrap_or_default())]);
        let class = if position < current { "stop done" } else { "stop" };
        Button { class, is_current: position == current, ..Button::default() }
            .with(content, Some(ui.on(Action::Step(step))))
    };
    let source = conversion.source();
    let mut stops = vec![match source.construction() {
        Some(_) => stop(0, "Your PDA", None, 0),
        None => stop(0, "Your grammar", Some(source.grammar().rule_count()), 0),
    }];
    let run_stop = |(index, run): (usize, &std::sync::Arc<cfg_tutor_core::transform::Run>)| {
        stop(
            index + 1,
            phase_title(run.phase),
            Some(run.output.rule_count()),
            conversion.first_step_of(index),
        )
    };
    stops.extend(runs.iter().enumerate().map(run_stop));
    stops.extend(conversion.pending().map(|phase| {
        Button { class: "stop refused", ..Button::default() }
            .with(group([span("title", phase_title(Some(phase))), span("count", "–")]), None)
    }));
    stops.push(stop(runs.len() + 1, "Result", None, LAST));
    let tools = [
        button("link", "Change the phases", ui.opens(Dialog::Phases)),
        button("link", "Compare the methods", ui.opens(Dialog::Compare)),
        when(conversion.plan().phases.is_some(), || {
            span("hint", "These are not the method's own phases.")
        }),
    ];
    rail(
        "Phases",
        group([
            div("rail-head", [span("", "Phases"), span("", "rules")]),
            list("stops", stops),
            div("rail-tools", tools),
        ]),
    )
}
