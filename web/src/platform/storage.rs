//! What is kept in the browser's local storage. `docs/links.md` lists the formats.

use cfg_tutor_state::progress::{ProgressStore, Unavailable};

const MARKS: &str = "cfg-tutor.marks.";

/// One entry.
#[derive(Clone, PartialEq)]
pub struct StorageKey(String);

impl StorageKey {
    pub fn progress() -> Self {
        Self("cfg-tutor.progress".to_owned())
    }

    pub fn draft() -> Self {
        Self("cfg-tutor.sheet".to_owned())
    }

    pub fn earlier_draft() -> Self {
        Self("cfg-tutor.earlier-sheet".to_owned())
    }

    /// Marks are kept by the sheet's title, so that they outlast a correction to a task.
    pub fn marks(title: &str) -> Self {
        Self(format!("{MARKS}{title}"))
    }

    /// The title of each sheet that has marks.
    pub fn marked_titles() -> Vec<String> {
        let Ok(storage) = storage() else { return Vec::new() };
        let keys = (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?);
        keys.filter_map(|key| key.strip_prefix(MARKS).map(str::to_owned)).collect()
    }

    /// A lesson's answers are kept by its name, so that they outlast a change to its text.
    pub fn lesson(name: &str) -> Self {
        Self(format!("cfg-tutor.lesson.{name}"))
    }

    /// A student's answers to one sheet.
    pub fn work(fingerprint: u64) -> Self {
        Self(format!("cfg-tutor.work.{fingerprint:x}"))
    }

    pub fn remove(&self) -> Result<(), Unavailable> {
        storage()?.remove_item(&self.0).map_err(|_| Unavailable)
    }
}

fn storage() -> Result<web_sys::Storage, Unavailable> {
    gloo::utils::window().local_storage().ok().flatten().ok_or(Unavailable)
}

impl ProgressStore for StorageKey {
    fn read(&self) -> Result<String, Unavailable> {
        storage()?.get_item(&self.0).map(Option::unwrap_or_default).map_err(|_| Unavailable)
    }

    fn write(&self, text: &str) -> Result<(), Unavailable> {
        storage()?.set_item(&self.0, text).map_err(|_| Unavailable)
    }
}
