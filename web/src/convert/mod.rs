//! The Convert view: a conversion, one step at a time.

mod closure;
mod lineage;
pub mod machine;
mod numbering;
mod panes;
mod rail;
mod result;
pub mod toolbar;
mod unit_pairs;

use crate::app::Model;
use crate::editor::Editor;
use crate::link::Pace;
use crate::state::{Shared, Ui};
use crate::widgets::page::{Page, rail};
use crate::widgets::pager::{Pager, use_pager};
use crate::widgets::{Steps, folded, group, paragraph, prose};
use cfg_tutor_core::Conversion;
use cfg_tutor_core::explain::{self, Outcome, Text, theory};
use cfg_tutor_core::transform::{Action, Ancestor, Finding, Moment, Run};
use yew::prelude::*;

/// One step of one phase, with what is needed to draw it.
pub struct Frame<'a> {
    model: &'a Model,
    conversion: &'a Shared<Conversion>,
    pager: &'a Pager,
    selection: &'a Selection,
    index: usize,
    run: &'a Run,
    step: usize,
}

/// The rule whose origin is on show.
pub struct Selection {
    rule: Option<Ancestor>,
    choose: Callback<Option<Ancestor>>,
}

#[hook]
fn use_selection(conversion: &Option<Shared<Conversion>>) -> Selection {
    let state = use_state(|| (None, None));
    let rule = state.1.filter(|_| state.0 == *conversion);
    let conversion = conversion.clone();
    Selection {
        rule,
        choose: Callback::from(move |chosen| {
            state.set((conversion.clone(), if chosen == rule { None } else { chosen }))
        }),
    }
}

#[component]
pub fn ConvertView(model: &Model) -> Html {
    let ui = &model.ui;
    let selection = use_selection(&model.conversion);
    let pager = use_pager(ui.link.step);
    let finished = model.conversion.clone().filter(|conversion| {
        ui.link.step >= conversion.last_step() && conversion.refusal().is_none()
    });
    let outcome =
        use_memo(finished, |finished| finished.as_ref().map(|conversion| Outcome::of(conversion)));
    let outcome = (*outcome).as_ref();
    let Some(conversion) = &model.conversion else {
        let sentence = Text::from(if model.source.is_some() {
            "The conversion is not finished yet."
        } else {
            "There are no steps until the grammar can be read."
        });
        let stepper = Steps::new(ui, sentence).draw();
        return page(
            model,
            rail("Phases", Html::default()),
            "Your grammar",
            introduction(model),
            editor(model),
            0,
            stepper,
        );
    };
    let last = conversion.last_step();
    let number = ui.link.step.min(last);
    let moment = conversion.moment(number);
    let (title, theory, content) = match moment {
        Moment::Input => (
            if conversion.source().construction().is_some() { "Your PDA" } else { "Your grammar" },
            introduction(model),
            editor(model),
        ),
        Moment::Step { run: index, step } => {
            let run = &conversion.runs()[index];
            let why = folded(
                "why",
                "Why this keeps the language",
                prose(&theory::justification(run.phase)),
            );
            let theory = group([
                paragraph("", prose(&theory::definition(run.phase, conversion.plan().method))),
                why,
            ]);
            (
                explain::step_title(run, step),
                theory,
                Frame { model, conversion, pager: &pager, selection: &selection, index, run, step }
                    .draw(),
            )
        }
        Moment::Result => (
            "Result",
            paragraph("", "Select any rule to see where it came from."),
            result::screen(model, conversion, outcome, &pager, &selection),
        ),
    };
    let stepper = group([
        lineage::panel(ui, conversion, &selection),
        steps(ui, conversion, moment, outcome).draw(),
    ]);
    page(model, rail::phases(ui, conversion, moment), title, theory, content, number, stepper)
}

fn steps(
    ui: &Ui,
    conversion: &Shared<Conversion>,
    moment: Moment,
    outcome: Option<&Outcome>,
) -> Steps {
    fn step_of(conversion: &Conversion, moment: Moment) -> Option<(&Run, usize)> {
        if let Moment::Step { run, step } = moment {
            Some((&conversion.runs()[run], step))
        } else {
            None
        }
    }
    let of_round = step_of(conversion, moment)
        .filter(|_| ui.link.pace == Pace::Round)
        .and_then(|(run, step)| explain::round_sentence(run, step));
    let (rounds, asked, pace) = (conversion.clone(), conversion.clone(), ui.link.pace);
    Steps {
        last: conversion.last_step(),
        phases: (0..=conversion.runs().len()).map(|run| conversion.first_step_of(run)).collect(),
        is_mid_round: Callback::from(move |number| {
            step_of(&rounds, rounds.moment(number))
                .is_some_and(|(run, step)| run.is_mid_round(step))
        }),
        question: Callback::from(move |number| match step_of(&asked, asked.moment(number)) {
            Some((run, _)) if pace == Pace::Phase => {
                format!("{}: what does the grammar become?", theory::phase_title(run.phase)).into()
            }
            Some((run, step)) => explain::question(run, step, explain::Pen(run.output.names())),
            None => "Does the grammar have the form now?".into(),
        }),
        ..Steps::new(
            ui,
            of_round
                .or_else(|| Some(outcome?.sentence(conversion)))
                .unwrap_or_else(|| explain::sentence(conversion, moment)),
        )
    }
}

fn introduction(model: &Model) -> Html {
    if !model.errors().is_empty() {
        return paragraph("", "The text cannot be read yet. The reason is under it.");
    }
    let lesson = model
        .ui
        .link
        .example
        .map(|example| format!("Example: {} ", example.lesson))
        .unwrap_or_default();
    paragraph(
        "",
        lesson
            + if model.ui.link.is_locked {
                "Press Next to step through it."
            } else {
                "Press Next to step through it, or type your own."
            },
    )
}

fn editor(model: &Model) -> Html {
    // The refusal is known at once, so nobody should have to step to the end to meet it.
    let conversion = model.conversion.as_ref().filter(|_| model.errors().is_empty());
    let refusal =
        conversion.map(|conversion| result::refusal(model, conversion)).unwrap_or_default();
    group([refusal, html! { <Editor ..model.clone() /> }])
}

fn page(
    model: &Model,
    rail: Html,
    title: &'static str,
    theory: Html,
    content: Html,
    step: usize,
    stepper: Html,
) -> Html {
    let (toolbar, content) =
        (toolbar::toolbar(&model.ui), group([model.progress.clone(), content]));
    Page { rail, title, toolbar, theory, content, step, stepper }.draw()
}

impl Frame<'_> {
    fn action(&self) -> Action {
        self.run.action(self.step)
    }

    fn draw(&self) -> Html {
        match &self.run.finding {
            Finding::Machine(construction) => machine::step(self, construction),
            Finding::Set(set) => closure::step(self, set),
            Finding::Pairs(pairs) => unit_pairs::step(self, pairs),
            Finding::Order(order) => numbering::step(self, order),
            Finding::None => {
                group([panes::new_variables(self), panes::before_and_after(self, self.ink())])
            }
        }
    }
}
