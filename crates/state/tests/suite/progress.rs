//! Stored progress.

use cfg_tutor_practice::{Exercise, Misconception, Topic};
use cfg_tutor_state::progress::{Progress, ProgressStore, Unavailable};
use std::cell::RefCell;

/// Written by release 6a5f83f.
const VERSION_1: &str = "version 1\ncnf 2 7 3 1\ncyk 1 18446744073709551615 0 0\n";

struct Memory(RefCell<String>);

impl ProgressStore for Memory {
    fn read(&self) -> Result<String, Unavailable> {
        Ok(self.0.borrow().clone())
    }

    fn write(&self, text: &str) -> Result<(), Unavailable> {
        self.0.replace(text.to_owned());
        Ok(())
    }
}

fn holding(text: &str) -> Memory {
    Memory(RefCell::new(text.to_owned()))
}

#[test]
fn version_1_opens_whole() {
    let mut progress = Progress::load(&holding(VERSION_1));
    let finished = Exercise { seed: 7, topic: Topic::Cnf, level: 2 };
    assert_eq!(progress.next_from(finished).seed, 8);
    let empty = holding("");
    progress.save(&empty);
    assert_eq!(empty.0.take(), VERSION_1.replace("version 1", "version 2"));
}

#[test]
fn another_version_is_left_alone() {
    let newer = holding("version 3\ncnf 2 7 3 1");
    let mut progress = Progress::load(&holding(VERSION_1));
    progress.save(&newer);
    assert!(progress.is_unsaved && Progress::load(&newer).is_unsaved);
    assert_eq!(newer.0.take(), "version 3\ncnf 2 7 3 1");
}

#[test]
fn what_another_tab_stored_is_kept_and_garbage_is_not() {
    let store = holding("version 1\ngarbage\nunit 1 1 0 0\n");
    Progress::load(&holding(VERSION_1)).save(&store);
    assert_eq!(
        store.0.take(),
        format!("{VERSION_1}unit 1 1 0 0\n").replace("version 1", "version 2")
    );
}

/// Browsers hold this. If it fails, fix the code and not the text.
#[test]
fn version_2_opens_whole() {
    const VERSION_2: &str = "version 2\ncnf 2 7 3 1 subsets,order,subsets\nproblem palindromes 0 0\nown 12 1 0 \
         order\nlesson trees 0 0\n";
    let progress = Progress::load(&holding(VERSION_2));
    assert_eq!(progress.text(), VERSION_2);
    assert_eq!(
        progress.recent_mistakes(),
        [(Misconception::Order, 2), (Misconception::Subsets, 2)]
    );
}
