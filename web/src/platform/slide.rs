//! Shares the clicker with a slide show. A press is the tutor's until it has no step left to make.

use super::dom::is_inside;
use super::host;
use gloo::events::EventListener;
use gloo::utils::{document, window};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;
use web_sys::{Element, KeyboardEvent, KeyboardEventInit, MessageEvent};

/// Listens for as long as the result is kept.
pub fn share_clicker() -> [EventListener; 2] {
    // The window hears a key after the stepper has, which listens to the document.
    [
        EventListener::new(&window(), "keydown", |event| _ = hand_on(event)),
        EventListener::new(&window(), "message", |event| _ = take_press(event)),
    ]
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SlideDirection {
    Onward,
    Back,
}

/// Where a key leads a slide show, unless something else has a use for it.
pub fn heading_of(event: &web_sys::Event) -> Option<SlideDirection> {
    let event = event.dyn_ref::<KeyboardEvent>().filter(|event| !event.default_prevented())?;
    let target = event.target()?.dyn_into::<Element>().ok();
    let is_in = |selector| target.as_ref().is_some_and(|target| is_inside(target, selector));
    match event.key().as_str() {
        _ if event.ctrl_key() || event.alt_key() || event.meta_key() || is_in("dialog") => None,
        "ArrowRight" | "ArrowLeft" | " "
            if is_in("input[type=text], textarea, select, .task, .task-panel") =>
        {
            None
        }
        " " if is_in(".term, summary, .what-if, .what-if-controls") => None,
        "PageDown" | "ArrowRight" | " " => Some(SlideDirection::Onward),
        "PageUp" | "ArrowLeft" => Some(SlideDirection::Back),
        _ => None,
    }
}

fn hand_on(event: &web_sys::Event) -> Option<()> {
    host::report_leaving(if heading_of(event)? == SlideDirection::Onward {
        "next"
    } else {
        "previous"
    });
    Some(())
}

/// The host passes on the presses that it gets while our slide is on show.
fn take_press(event: &web_sys::Event) -> Option<()> {
    let event = event.dyn_ref::<MessageEvent>()?;
    let is_from_host = JsValue::from(event.source()?) == JsValue::from(window().parent().ok()??);
    let key = match Reflect::get(&event.data(), &"cfgTutorPress".into()).ok()?.as_string()?.as_str()
    {
        "next" if is_from_host => "PageDown",
        "previous" if is_from_host => "PageUp",
        _ => return None,
    };
    let press = KeyboardEventInit::new();
    press.set_key(key);
    press.set_bubbles(true);
    press.set_cancelable(true);
    let press = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &press).ok()?;
    document().dispatch_event(&press).ok().map(drop)
}
