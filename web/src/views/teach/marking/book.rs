//! The files and the marks given by hand, which the browser keeps for each sheet.

use crate::platform::code_pages::Browser;
use crate::platform::files;
use crate::platform::storage::StorageKey;
use crate::ui::in_slices;
use cfg_tutor_sheet::class::archive::{
    Submission, bytes_to_read, check_counts, check_size, submissions_in,
};
use cfg_tutor_sheet::class::gradebook::{Gradebook, Ruling};
use cfg_tutor_state::progress::{ProgressStore, Unavailable};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Book {
    title: String,
    pub gradebook: Gradebook,
    /// The titles of the other sheets that have marks, each with its number of files.
    pub others: Vec<(String, usize)>,
    pub is_unsaved: bool,
    /// Why the last files were not added.
    pub problem: Option<String>,
    /// What the last removal took away, with its sheet's title.
    pub put_aside: Option<(String, Gradebook)>,
    /// A later version's marks are left as they are.
    may_write: bool,
}

#[derive(Clone)]
pub enum BookAction {
    Add(Result<Vec<Submission>, String>),
    Remove(u64),
    RemoveAll,
    /// That of the other sheet with this title.
    RemoveClass(String),
    /// Moves another title's class here, as when the sheet has been renamed.
    TakeOver(String),
    BringBack,
    /// Sets the ruling for these files, in the task with this id.
    Rule(Vec<u64>, String, Option<Ruling>),
}

fn stored(title: &str) -> Option<Gradebook> {
    Gradebook::read(&StorageKey::marks(title).read().ok()?)
}

fn store(title: &str, gradebook: &Gradebook) -> Result<(), Unavailable> {
    let entry = StorageKey::marks(title);
    if gradebook.submissions.is_empty() { entry.remove() } else { entry.write(&gradebook.text()) }
}

impl Book {
    pub fn load(title: &str) -> Self {
        let gradebook = stored(title);
        let may_write = gradebook.is_some();
        let mut book = Self {
            title: title.to_owned(),
            gradebook: gradebook.unwrap_or_default(),
            others: Vec::new(),
            is_unsaved: !may_write,
            problem: None,
            put_aside: None,
            may_write,
        };
        book.list_others();
        book
    }

    fn list_others(&mut self) {
        let titles = StorageKey::marked_titles().into_iter().filter(|title| *title != self.title);
        let sized = |title: String| Some((stored(&title)?.submissions.len(), title));
        self.others = titles.filter_map(sized).map(|(size, title)| (title, size)).collect();
        self.others.sort();
    }

    fn take_other(&mut self, title: &str) -> Option<Gradebook> {
        let gradebook = stored(title)?;
        StorageKey::marks(title).remove().ok()?;
        self.list_others();
        Some(gradebook)
    }

    fn bring_back(&mut self, title: String, gradebook: Gradebook) {
        if title == self.title {
            self.gradebook = gradebook;
        } else if store(&title, &gradebook).is_ok() {
            self.list_others();
        } else {
            self.problem = Some("The browser has no room to store those marks again.".to_owned());
            self.put_aside = Some((title, gradebook));
        }
    }
}

impl Reducible for Book {
    type Action = BookAction;

    fn reduce(mut self: Rc<Self>, change: BookAction) -> Rc<Self> {
        let book = Rc::make_mut(&mut self);
        let put_aside = book.put_aside.take();
        book.problem = None;
        match change {
            BookAction::Add(new) => {
                book.problem = new.and_then(|new| book.gradebook.add(new)).err()
            }
            BookAction::Remove(key) => {
                book.put_aside = Some((book.title.clone(), book.gradebook.clone()));
                book.gradebook.remove(key);
            }
            BookAction::RemoveAll => {
                book.put_aside = Some((book.title.clone(), std::mem::take(&mut book.gradebook)));
            }
            BookAction::RemoveClass(title) => {
                book.put_aside = book.take_other(&title).map(|gradebook| (title, gradebook));
            }
            BookAction::TakeOver(title) if book.may_write => {
                book.gradebook = book.take_other(&title).unwrap_or_default();
            }
            BookAction::TakeOver(_) => {}
            BookAction::BringBack => {
                if let Some((title, gradebook)) = put_aside {
                    book.bring_back(title, gradebook);
                }
            }
            BookAction::Rule(keys, id, ruling) => {
                for key in keys {
                    book.gradebook.rule(key, &id, ruling.clone());
                }
            }
        }
        book.is_unsaved = !book.may_write || store(&book.title, &book.gradebook).is_err();
        self
    }
}

/// The error is for files that are past the limits together.
pub async fn read_files(files: Vec<web_sys::File>) -> Result<Vec<Submission>, String> {
    check_counts(files.len(), 0)?;
    let mut all = Vec::new();
    for file in files {
        let name = file.name();
        match files::read_bytes(&file.into(), bytes_to_read(&name)).await {
            Some(bytes) => all.extend(in_slices(submissions_in(&name, &bytes, &Browser)).await?),
            None => all
                .push(Submission::failed(&name, "The browser could not read it. Is it a folder?")),
        }
        check_size(&all)?;
    }
    Ok(all)
}
