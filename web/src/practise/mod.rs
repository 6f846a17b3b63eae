//! The Practise view: the student makes the moves.

mod checking;
mod exercises;
mod guided;
mod moves;
mod task;

use crate::app::{Grounded, Model};
use crate::link::Tool;
use crate::widgets::page::{Page, menu};
use crate::widgets::paragraph;
use yew::prelude::*;

const TOOLS: [(&str, &str); 5] = [
    ("guided", "Do the phases"),
    ("cells", "Fill a CYK table"),
    ("check", "Check my answer"),
    ("check-phases", "Check each phase"),
    ("exercises", "Exercises"),
];

pub fn view(grounded: Grounded) -> Html {
    let model = &grounded.model;
    match model.ui.link.tool {
        Tool::Cells => html! { <guided::GuidedCells ..grounded /> },
        Tool::Check => html! { <checking::WholeAnswer ..grounded /> },
        Tool::CheckPhases => html! { <checking::PhaseAnswers ..grounded /> },
        Tool::Exercises => exercises::catalogue(model),
        _ => html! { <guided::GuidedPhases ..model.clone() /> },
    }
}

fn page(model: &Model, title: &'static str, theory: &str, toolbar: Html, content: Html) -> Html {
    let ui = &model.ui;
    let chosen = TOOLS.iter().find(|(name, _)| *name == ui.link.tool.name()).unwrap_or(&TOOLS[0]).0;
    // An exercise is a change of grammar, which a locked embed does not allow.
    let rail = menu(
        "Practise",
        &TOOLS[..TOOLS.len() - usize::from(ui.link.is_locked)],
        chosen,
        &ui.setter("tool"),
    );
    Page { rail, title, toolbar, theory: paragraph("", theory), content, ..Page::default() }.draw()
}
