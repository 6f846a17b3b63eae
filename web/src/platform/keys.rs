//! Keys that work anywhere on the page.

use super::dom::comes_from;
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

/// Which listeners hear a key first. One that uses the key prevents its default, and those after
/// it leave the key alone.
#[derive(Clone, Copy)]
pub enum Turn {
    /// What lies over the view, such as a selection.
    Overlay,
    View,
    /// The presentation or the slide show around the view.
    Surroundings,
}

/// Listens for as long as the result is kept. `on_key` says whether it has used the key.
pub fn listen(turn: Turn, on_key: impl Fn(&KeyboardEvent) -> bool + 'static) -> EventListener {
    let hear = move |event: &Event| {
        if !event.default_prevented() && event.dyn_ref().is_some_and(&on_key) {
            event.prevent_default();
        }
    };
    let (window, document) = (gloo::utils::window(), gloo::utils::document());
    let (target, phase): (&web_sys::EventTarget, _) = match turn {
        Turn::Overlay => (&document, EventListenerPhase::Capture),
        Turn::View => (&document, EventListenerPhase::Bubble),
        Turn::Surroundings => (&window, EventListenerPhase::Bubble),
    };
    let options = EventListenerOptions { phase, passive: false };
    EventListener::new_with_options(target, "keydown", options, hear)
}

/// Whether this letter was pressed by itself, and not typed into something.
pub fn is_letter(event: &KeyboardEvent, letter: &str) -> bool {
    event.key().eq_ignore_ascii_case(letter)
        && !(event.ctrl_key() || event.alt_key() || event.meta_key())
        && !comes_from(event, "textarea, input[type=text], dialog")
}

/// Whether Escape was pressed, and no dialog is there to be closed by it.
pub fn is_escape(event: &KeyboardEvent) -> bool {
    event.key() == "Escape" && !event.is_composing() && !comes_from(event, "dialog, .meaning")
}
