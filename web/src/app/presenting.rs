//! Leaving a presentation.

use crate::model::Ui;
use crate::platform::dom::is_inside;
use crate::platform::full_screen;
use cfg_tutor_state::link::Mode;
use cfg_tutor_state::reducer::Action;
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

pub fn leave(ui: &Ui) {
    full_screen::leave();
    ui.send(Action::UseMode(Mode::Full));
}

/// Escape closes what is open first, and does nothing while an answer is being typed.
#[hook]
pub fn use_escape_from_presentation(ui: &Ui) {
    let ui = ui.clone();
    use_effect_with((ui.link.display.mode, ui.dialog), move |&(mode, dialog)| {
        let on_key = move |event: &Event| {
            let is_escape =
                event.dyn_ref().map(KeyboardEvent::key).is_some_and(|key| key == "Escape");
            let is_taken =
                event.target().and_then(|target| target.dyn_into().ok()).is_some_and(|target| {
                    is_inside(&target, "dialog, .meaning, textarea, input[type=text]")
                });
            if is_escape && !is_taken {
                leave(&ui);
            }
        };
        let listener = (mode == Mode::Present && dialog.is_none())
            .then(|| EventListener::new(&gloo::utils::document(), "keydown", on_key));
        move || drop(listener)
    });
}
