//! Leaving a presentation, and letting its controls fade.

use crate::model::Ui;
use crate::platform::dom::comes_from;
use crate::platform::full_screen;
use crate::platform::keys::{self, Turn};
use cfg_tutor_state::link::Mode;
use cfg_tutor_state::reducer::Action;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const MILLISECONDS_UNTIL_IDLE: u32 = 3000;

pub fn leave(ui: &Ui) {
    full_screen::leave();
    ui.send(Action::UseMode(Mode::Full));
}

/// Escape closes what is open first, and does nothing while an answer is being typed.
#[hook]
pub fn use_escape_from_presentation(ui: &Ui) {
    let ui = ui.clone();
    use_effect_with((ui.link.display.mode, ui.dialog), move |&(mode, dialog)| {
        let on_key = move |event: &KeyboardEvent| {
            let leaves = keys::is_escape(event) && !comes_from(event, "textarea, input[type=text]");
            if leaves {
                leave(&ui);
            }
            leaves
        };
        let listener = (mode == Mode::Present && dialog.is_none())
            .then(|| keys::listen(Turn::Surroundings, on_key));
        move || drop(listener)
    });
}

/// Marks the page as idle while only the clicker is in use. The pointer and Tab wake it.
#[hook]
pub fn use_idleness(is_projected: bool) {
    use_effect_with(is_projected, |&is_projected| {
        let listeners = is_projected.then(watch_for_idleness);
        move || {
            drop(listeners);
            mark_idle(false);
        }
    });
}

fn mark_idle(is_idle: bool) {
    let _ = gloo::utils::document_element().toggle_attribute_with_force("data-idle", is_idle);
}

fn watch_for_idleness() -> [EventListener; 3] {
    let countdown = || Timeout::new(MILLISECONDS_UNTIL_IDLE, || mark_idle(true));
    let timer = Rc::new(Cell::new(countdown()));
    ["pointermove", "pointerdown", "keydown"].map(|name| {
        let timer = timer.clone();
        EventListener::new(&gloo::utils::document(), name, move |event| {
            if event.dyn_ref().is_none_or(|key: &KeyboardEvent| key.key() == "Tab") {
                mark_idle(false);
                timer.set(countdown());
            }
        })
    })
}
