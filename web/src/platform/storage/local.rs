//! Local storage. It has what earlier releases stored, and the journals.
//!
//! A journal holds the changes that a tab had not yet written when it was hidden or closed. Unlike
//! the database, it can be written at once. The next page to open takes it in.

use cfg_tutor_state::store::{Change, Store, UPLOADS, changes_in, file_of, is_released_key};
use web_sys::Storage;

const JOURNAL: &str = "cfg-tutor.journal.";

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

/// Our entries, each with its key.
fn entries() -> Vec<(String, String)> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?);
    let ours = keys.filter(|key| is_released_key(key));
    let mut entries: Vec<_> =
        ours.filter_map(|key| Some((key.clone(), storage.get_item(&key).ok()??))).collect();
    entries.sort();
    entries
}

pub(super) fn remove(key: &str) {
    let _ = storage().map(|storage| storage.remove_item(key));
}

pub(super) fn remove_all() {
    entries().iter().for_each(|(key, _)| remove(key));
}

/// Gives the keys of the journals, which may go once the database has their changes.
pub(super) fn take_into(store: &Store) -> Vec<String> {
    let (journals, released): (Vec<_>, Vec<_>) =
        entries().into_iter().partition(|(key, _)| key.starts_with(JOURNAL));
    for (_, journal) in &journals {
        store.restore(changes_in(journal).unwrap_or_default());
    }
    released.iter().for_each(|(key, text)| store.take_over(key, text));
    journals.into_iter().map(|(key, _)| key).collect()
}

pub(super) fn new_journal_key() -> String {
    format!("{JOURNAL}{}", (js_sys::Math::random() * f64::from(u32::MAX)) as u32)
}

/// Says whether it was written. Students' files are left out, since they would not fit.
pub(super) fn write_journal(key: &str, changes: &[Change]) -> bool {
    let small = changes.iter().filter(|change| !change.key.starts_with(UPLOADS));
    storage().is_some_and(|storage| storage.set_item(key, &file_of(small)).is_ok())
}
