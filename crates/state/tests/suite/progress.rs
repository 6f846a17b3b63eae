//! Stored progress.

use cfg_tutor_practice::{Exercise, Misconception, Topic};
use cfg_tutor_state::store::Store;

/// Written by release 6a5f83f.
const VERSION_1: &str = "version 1\ncnf 2 7 3 1\ncyk 1 18446744073709551615 0 0\n";

fn holding(text: &str) -> Store {
    let store = Store::default();
    store.take_over("cfg-tutor.progress", text);
    store
}

#[test]
fn version_1_opens_whole() {
    let progress = holding(VERSION_1).progress();
    let finished = Exercise { seed: 7, topic: Topic::Cnf, level: 2 };
    assert_eq!(progress.next_from(finished).seed, 8);
    assert_eq!(progress.text(), VERSION_1.replace("version 1", "version 2"));
}

#[test]
fn another_version_is_left_alone() {
    assert_eq!(holding("version 3\ncnf 2 7 3 1").unsaved(), []);
}

#[test]
fn what_an_older_copy_of_the_tutor_adds_is_kept_and_garbage_is_not() {
    let store = holding(VERSION_1);
    store.take_over("cfg-tutor.progress", "version 1\ngarbage\nunit 1 1 0 0\n");
    assert_eq!(
        store.progress().text(),
        format!("{VERSION_1}unit 1 1 0 0\n").replace("version 1", "version 2")
    );
}

/// Browsers hold this. If it fails, fix the code and not the text.
#[test]
fn version_2_opens_whole() {
    const VERSION_2: &str = "version 2\ncnf 2 7 3 1 subsets,order,subsets\nproblem palindromes 0 0\nown 12 1 0 \
         order\nlesson trees 0 0\n";
    let progress = holding(VERSION_2).progress();
    assert_eq!(progress.text(), VERSION_2);
    assert_eq!(
        progress.recent_mistakes(),
        [(Misconception::Order, 2), (Misconception::Subsets, 2)]
    );
}
