//! Reads and writes the address.

use super::tab;
use cfg_tutor_state::address::{AddressQueue, HistoryEntry, Refused};
use cfg_tutor_state::link::Link;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Browsers refuse longer addresses. Such a fragment is kept in the history entry instead, where
/// it still survives a reload.
pub const MAX_FRAGMENT_LENGTH: usize = 500_000;
const LATEST_LINK: &str = "cfg-tutor.link";

pub fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    let stored = || window().history().ok()?.state().ok()?.as_string();
    // A sheet that was given out as one file names its own link.
    let opening = || gloo::utils::document_element().get_attribute("data-opening");
    if hash.is_empty() { stored().or_else(opening).unwrap_or_default() } else { hash }
}

/// The fragment to start from. A reload may have begun before the latest link was written.
pub fn opening_fragment() -> String {
    tab::take(LATEST_LINK).unwrap_or_else(fragment)
}

/// The page's own address, without the fragment.
pub fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

pub fn address_of(link: &Link) -> String {
    page_address() + &link.fragment()
}

/// Writes the link at once, so that the page comes back with the same work.
pub fn reload_at(link: &Link) {
    let _ = write_now(link, HistoryEntry::Current);
    let _ = window().location().reload();
}

/// Writes links to the address as fast as browsers allow.
#[derive(Default)]
pub struct AddressWriter {
    queue: RefCell<AddressQueue>,
    timer: Cell<Option<Timeout>>,
}

impl AddressWriter {
    pub fn write(self: &Rc<Self>, link: Link, entry: HistoryEntry) {
        self.queue.borrow_mut().add(link, entry);
        match entry {
            HistoryEntry::New => self.flush(),
            // A write takes milliseconds, so the page is painted first.
            HistoryEntry::Current => self.flush_after(0),
        }
    }

    pub fn keep_across_reloads(self: &Rc<Self>) {
        let writer = self.clone();
        let keep = move |_: &web_sys::Event| {
            let latest = writer.queue.borrow().unwritten().map_or_else(fragment, Link::fragment);
            tab::keep(LATEST_LINK, &latest);
        };
        EventListener::new(&window(), "pagehide", keep).forget();
    }

    pub fn forget_unwritten(&self) {
        self.queue.borrow_mut().clear();
    }

    fn flush(self: &Rc<Self>) {
        let wait = self.queue.borrow_mut().flush(js_sys::Date::now(), write_now);
        if let Some(wait) = wait {
            self.flush_after(wait as u32);
        }
    }

    fn flush_after(self: &Rc<Self>, milliseconds: u32) {
        let writer = self.clone();
        self.timer.set(Some(Timeout::new(milliseconds, move || writer.flush())));
    }
}

fn write_now(link: &Link, entry: HistoryEntry) -> Result<(), Refused> {
    let history = window().history().map_err(|_| Refused)?;
    let wanted = link.fragment();
    let (state, address) = if wanted.len() > MAX_FRAGMENT_LENGTH {
        (JsValue::from(&wanted), "#")
    } else {
        (JsValue::NULL, &*wanted)
    };
    let written = match entry {
        HistoryEntry::New => history.push_state_with_url(&state, "", Some(address)),
        HistoryEntry::Current => history.replace_state_with_url(&state, "", Some(address)),
    };
    // Safari throws when it refuses, and Chromium says nothing.
    if written.is_ok() && fragment() == wanted { Ok(()) } else { Err(Refused) }
}
