//! Guided practice: the student's grammar beside the task in hand.

use super::moves::use_replay;
use super::task::TaskCard;
use crate::app::{Grounded, Model};
use crate::convert::toolbar;
use crate::job::use_job;
use crate::state::{Action, Shared};
use crate::widgets::listing::{Ink, Membership};
use crate::widgets::pager::use_pager;
use crate::widgets::{alert, card, div, element_with, group, paragraph, span, text_field, when};
use crate::words::cyk::{normalising, triangle};
use crate::words::{sample_word, use_shortest_words};
use cfg_tutor_core::Conversion;
use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::limits::CYK_TERMINALS;
use cfg_tutor_core::message::excerpt;
use cfg_tutor_core::practice::guided::{Practice, Task};
use cfg_tutor_core::transform::{Look, Role};
use cfg_tutor_core::words::{Stretch, Word};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn GuidedPhases(model: &Model) -> Html {
    let ui = &model.ui;
    let start = use_memo((model.source.clone(), ui.link.plan.clone()), |(source, plan)| {
        source
            .as_ref()
            .map(|source| Shared(Rc::new(Practice::of_conversion(source.grammar(), plan))))
    });
    let content = html! { <Board model={model.clone()} start={(*start).clone()} /> };
    super::page(
        model,
        "Do the phases yourself",
        &introduction(model),
        toolbar::toolbar(ui),
        content,
    )
}

fn introduction(model: &Model) -> String {
    let exercise = model
        .ui
        .link
        .exercise
        .map(|exercise| format!("Exercise {}, level {}. ", exercise.seed, exercise.level));
    exercise.unwrap_or_default() + "Any valid answer counts, and the tutor carries on from yours."
}

#[component]
pub fn GuidedCells(Grounded { model, source }: &Grounded) -> Html {
    let (ui, grammar, method) = (&model.ui, source.grammar(), &model.ui.link.plan.method);
    let normal = use_job(
        (source.clone(), *method),
        |(source, method)| normalising(source, *method),
        Conversion::advance,
    );
    let list = use_shortest_words(source.clone());
    let text = ui.link.word.clone().unwrap_or_else(|| sample_word(grammar, &list.work()));
    let start = use_memo(
        (source.clone(), *method, text.clone(), normal.is_done()),
        |(.., text, is_ready)| {
            let conversion = normal.work();
            match (Word::read(text, grammar).map_err(|error| error.message)?, conversion.refusal())
            {
                (_, Some(refusal)) => Err(refusal.message.clone()),
                (Word { unknown: Some(name), .. }, _) => {
                    Err(format!("“{}” is not a terminal of this grammar.", excerpt(&name)))
                }
                (word, _) if !(1..=CYK_TERMINALS).contains(&word.terminals.len()) => {
                    Err(format!("Type a word of 1 to {CYK_TERMINALS} terminals."))
                }
                (word, _) => Ok(is_ready.then(|| {
                    Shared(Rc::new(Practice::of_cyk(conversion.grammar(), word.terminals)))
                })),
            }
        },
    );
    let board = match &*start {
        Ok(start) => html! { <Board model={model.clone()} start={start.clone()} /> },
        Err(problem) => alert(problem.as_str()),
    };
    let tools = group([toolbar::edit_button(ui), text_field("Word", &text, "", ui.setter("word"))]);
    super::page(
        model,
        "Fill a CYK table",
        &introduction(model),
        tools,
        group([normal.progress("Converting", 0.5), board]),
    )
}

#[derive(PartialEq, Properties)]
struct BoardProps {
    model: Model,
    start: Option<Shared<Practice>>,
}

#[component]
fn Board(BoardProps { model, start }: &BoardProps) -> Html {
    let ui = &model.ui;
    let replay = use_replay(start.clone(), &ui.link.moves);
    let work = replay.work();
    let pager = use_pager(work.practice.as_ref().map_or(0, |practice| practice.solved_tasks));
    let outcome = work.practice.as_ref().filter(|practice| {
        practice.task == Task::Done && practice.refusal.is_none() && practice.solved_tasks > 0
    });
    let sender = ui.clone();
    use_effect_with(
        outcome.map(|practice| (practice.wrong_moves, practice.shown_tasks)),
        move |&outcome| {
            outcome.into_iter().for_each(|(wrong_moves, shown_tasks)| {
                sender.send(Action::Finish { wrong_moves, shown_tasks })
            });
        },
    );
    let Some(practice) = &work.practice else { return Html::default() };

    let grammar = &practice.grammar;
    let used =
        if practice.task == Task::Write { practice.rules_with(Role::Used) } else { Vec::new() };
    let look = |id: usize| {
        let is_reshaped = matches!(practice.task, Task::Reshape(rule, _) if rule == id);
        if is_reshaped || used.contains(&grammar.rules()[id]) { Look::InUse } else { Look::Plain }
    };
    let membership = |symbol| {
        if practice.known.contains(&symbol) { Membership::Member } else { Membership::Outside }
    };
    let rules = Ink { membership: &membership, ..Ink::plain(grammar.names(), &pager) }
        .grammar("yours", grammar, &look);
    let table = practice.cyk.as_ref().map(|cyk| {
        let current = if let Task::Cell(cell) = practice.task { Some(cell) } else { None };
        let is_filled = |cell: Stretch| {
            current
                .is_none_or(|current| (cell.length, cell.start) < (current.length, current.start))
        };
        card(
            "",
            "Table",
            [triangle(
                cyk,
                &|cell| is_filled(cell).then_some(usize::MAX),
                current.map(|cell| (cell, 0)),
            )],
        )
    });
    let phases = practice.phases.iter().enumerate().map(|(index, &phase)| {
        let attributes = [
            ("class", if index < practice.phase { "stop done" } else { "stop" }),
            ("aria-current", if index == practice.phase { "step" } else { "" }),
        ];
        element_with("li", &attributes, span("", phase_title(Some(phase))))
    });
    let marks = when(!practice.known.is_empty(), || {
        paragraph("hint", "The highlighted symbols are in the set.")
    });
    let left = div("pile", [card("", "Your grammar", [rules, marks]), table.unwrap_or_default()]);
    let task = html! { <TaskCard ui={ui.clone()} practice={Shared(practice.clone())} /> };
    group([
        element_with("ul", &[("class", "trail"), ("aria-label", "Phases")], group(phases)),
        replay.progress("Replaying your moves", 0.5),
        div("columns", [left, task]),
    ])
}
