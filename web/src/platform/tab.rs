//! What a tab needs only to survive a reload. It is kept in session storage.

use gloo::utils::window;

/// The frames of a tab share it, so only the page itself uses it.
fn storage() -> Option<web_sys::Storage> {
    let is_the_page = window().top().ok()?? == window();
    window().session_storage().ok()?.filter(|_| is_the_page)
}

pub fn keep(key: &str, value: &str) {
    let _ = storage().map(|storage| storage.set_item(key, value));
}

/// Takes the value out, and gives it only if this page has come by a reload.
pub fn take(key: &str) -> Option<String> {
    let value = storage()?.get_item(key).ok()?;
    storage()?.remove_item(key).ok()?;
    let visit = window().performance()?.get_entries_by_type("navigation").get(0);
    value.filter(|_| js_sys::Reflect::get(&visit, &"type".into()) == Ok("reload".into()))
}
