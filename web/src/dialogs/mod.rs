//! The dialogs, one to a file.

mod compare;
mod examples;
mod notation;
mod options;
mod phases;
mod save;
mod share;

use crate::app::Model;
use crate::state::{Action, Dialog};
use crate::widgets::Modal;
use yew::prelude::*;

pub fn current(model: &Model) -> Html {
    let ui = &model.ui;
    let (title, content) = match ui.dialog {
        None => return Html::default(),
        Some(Dialog::Examples) => ("Examples", examples::gallery(ui)),
        Some(Dialog::Notation) => ("How to write a grammar", notation::guide()),
        Some(Dialog::Share) => ("Share", html! { <share::Share ui={ui.clone()} /> }),
        Some(Dialog::Code) => ("Scan to open this step", share::for_the_class(&ui.link)),
        Some(Dialog::Options) => ("Options and keys", options::options(ui)),
        Some(Dialog::Save) => ("Save", save::choices(model)),
        Some(Dialog::Phases) => ("Change the phases", phases::editor(ui)),
        Some(Dialog::Compare) => {
            ("Compare the methods", html! { <compare::Comparison ..model.clone() /> })
        }
    };
    html! { <Modal {title} on_close={ui.on(Action::Dialog(None))}>{content}</Modal> }
}
