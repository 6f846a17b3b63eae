//! The course examples in `cases/`.

use serde_json::Value;

pub fn cases() -> Vec<Value> {
    serde_json::from_str(include_str!("../cases/course.json")).unwrap()
}

pub fn text_of(name: &str) -> String {
    cases().iter().find(|case| case["name"] == name).unwrap()["grammar"]
        .as_str()
        .unwrap()
        .to_owned()
}

/// Pairs of grammars, each equal or different in a long word.
pub fn pairs() -> Vec<Value> {
    serde_json::from_str(include_str!("../cases/pairs.json")).unwrap()
}
