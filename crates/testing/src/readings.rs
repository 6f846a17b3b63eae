//! Tables of texts, each with how it is to be read.

use super::{outline, reading};
use cfg_tutor_core::Reading;
use cfg_tutor_text::Level;

pub fn has_guess(reading: &Reading) -> bool {
    reading.notes.iter().any(|note| note.level == Level::Guess)
}

/// The outline, after `?` for a guess; or `!` and the lines of the errors.
pub fn verdict(reading: &Reading) -> String {
    match &reading.source {
        Ok(source) => {
            format!(
                "{}{}",
                if has_guess(reading) { "? " } else { "" },
                outline(source.full_grammar())
            )
        }
        Err(errors) => errors.iter().fold("!".to_owned(), |text, error| {
            format!("{text} {}", error.place.as_ref().unwrap().line)
        }),
    }
}

#[track_caller]
pub fn check(cases: &[(&str, &str)]) {
    let found = cases.iter().map(|&(text, expected)| (text, expected, reading(text, &[])));
    let wrong = found.filter(|(_, expected, reading)| verdict(reading) != *expected);
    let report: String = wrong
        .map(|(text, expected, reading)| {
            format!("\n{text}\n  expected {expected}\n  found    {}\n", verdict(&reading))
        })
        .collect();
    assert!(report.is_empty(), "{report}");
}

#[track_caller]
pub fn check_all(texts: &[&str], expected: &str) {
    check(&texts.iter().map(|&text| (text, expected)).collect::<Vec<_>>());
}
