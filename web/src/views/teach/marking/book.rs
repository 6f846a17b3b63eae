//! What the instructor can do to a class in the store.

use crate::platform::code_pages::Browser;
use crate::platform::files;
use crate::ui::in_slices;
use cfg_tutor_sheet::class::archive::{
    Submission, bytes_to_read, check_counts, check_size, submissions_in,
};
use cfg_tutor_sheet::class::gradebook::{Gradebook, Ruling};
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_state::store::{Change, Group, Store};

/// What the last action has to tell.
#[derive(Clone, Default, PartialEq)]
pub enum Outcome {
    #[default]
    Done,
    /// Why the files were not added.
    Refused(String),
    Removed(Vec<Change>),
    PutAside(Group),
}

#[derive(Clone)]
pub enum BookAction {
    Add(Result<Vec<Submission>, String>),
    Remove(u64),
    RemoveClass(Gradebook),
    /// Makes another sheet's class this one's.
    TakeOver(Gradebook),
    BringBack(Vec<Change>),
    BringBackClass(Group),
    /// Sets the ruling for these files, in the task with this id.
    Rule(Vec<u64>, String, Ruling),
}

impl BookAction {
    pub fn apply(self, store: &Store, sheet: &Sheet) -> Outcome {
        let book = Gradebook::of(store, sheet);
        match self {
            Self::Add(new) => {
                if let Err(problem) = new.and_then(|new| book.add(&new)) {
                    return Outcome::Refused(problem);
                }
                book.assign_to(sheet);
            }
            Self::Remove(key) => return Outcome::Removed(book.remove(key)),
            Self::RemoveClass(Gradebook(class)) => {
                class.put_aside();
                class.delete();
                return class.asides().into_iter().next().map_or(Outcome::Done, Outcome::PutAside);
            }
            Self::BringBackClass(aside) => drop(aside.bring_back()),
            Self::TakeOver(class) => class.assign_to(sheet),
            Self::BringBack(records) => store.put_back(&records),
            Self::Rule(keys, id, ruling) => {
                keys.into_iter().for_each(|key| book.rule(key, &id, &ruling))
            }
        }
        Outcome::Done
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
