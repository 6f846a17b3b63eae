//! Keeps the address equal to the state, without flooding the history.

use crate::state::{Action, Ui};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// Browsers refuse longer addresses. Such a fragment is kept in the history entry instead, where
/// it still survives a reload.
pub const LONGEST_FRAGMENT: usize = 500_000;
/// Browsers also ignore a page that rewrites its address more than about 100 times in 10 seconds.
const BURST: f64 = 80.0;
const MILLISECONDS_PER_WRITE: f64 = 320.0;

pub fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    let stored = || window().history().ok()?.state().ok()?.as_string();
    if hash.is_empty() { stored().unwrap_or_default() } else { hash }
}

/// The page's own address, without the fragment.
pub fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

fn write(fragment: &str, as_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let (state, address) = if fragment.len() > LONGEST_FRAGMENT {
        (fragment.into(), "#")
    } else {
        (JsValue::NULL, fragment)
    };
    // A sandboxed frame may refuse; the page works on without an address.
    let _ = match as_new_entry {
        true => history.push_state_with_url(&state, "", Some(address)),
        false => history.replace_state_with_url(&state, "", Some(address)),
    };
}

/// Rations the writes: a burst is free, and after it the latest state is written a little later.
struct Writer {
    visits: usize,
    allowance: f64,
    counted_at: f64,
}

#[hook]
pub fn use_address(ui: &Ui) {
    let arrivals = ui.clone();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "popstate", move |_| {
            arrivals.send(Action::Arrive(fragment()))
        });
        move || drop(listener)
    });
    let writer = use_mut_ref(|| Writer { visits: 0, allowance: BURST, counted_at: 0.0 });
    // A damaged address stays until the user moves on, so that it can still be repaired by hand.
    let is_damaged = ui.notice.is_some() && crate::link::Link::parse(&fragment()).0 == ui.link;
    use_effect_with((ui.link.clone(), ui.visits), move |(link, visits)| {
        let mut writer = writer.borrow_mut();
        let now = js_sys::Date::now();
        writer.allowance =
            (writer.allowance + (now - writer.counted_at) / MILLISECONDS_PER_WRITE).min(BURST);
        writer.counted_at = now;
        let is_visit = std::mem::replace(&mut writer.visits, *visits) != *visits;
        let fragment = link.fragment();
        let mut later = None;
        if is_visit || (writer.allowance >= 1.0 && !is_damaged) {
            writer.allowance -= 1.0;
            write(&fragment, is_visit);
        } else if !is_damaged {
            later =
                Some(Timeout::new(MILLISECONDS_PER_WRITE as u32, move || write(&fragment, false)));
        }
        move || drop(later)
    });
}
