//! The choices that override what the reader would guess.

use crate::message::{Error, position_of};

/// How to read a text. The default guesses, and says so in notes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    values: [Option<String>; ReadOptions::KEYS.len()],
}

impl ReadOptions {
    /// Each option with its allowed values; an empty list allows any.
    #[doc(hidden)]
    pub const KEYS: [(&str, &[&str]); 8] = [
        ("start", &[]),
        ("epsilon", &[]),
        ("symbols", &["letters", "words"]),
        ("slash", &["separator", "terminal"]),
        ("ebnf", &["on", "off"]),
        ("punctuation", &["skip", "terminal"]),
        ("accept", &["empty-stack", "final-state"]),
        ("triples", &["brackets", "letters"]),
    ];

    /// Sets an option by its name on the command line, such as `set("epsilon", "e")`.
    /// An empty value goes back to guessing.
    ///
    /// # Errors
    /// If there is no such option, or it has no such value.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        let index = position_of(key, "reading option", &Self::KEYS.map(|(key, _)| key))?;
        self.values[index] = match (value.trim(), Self::KEYS[index].1) {
            ("", _) => None,
            (value, []) => Some(value.to_owned()),
            (value, allowed) => {
                Some(allowed[position_of(value, &format!("{key} value"), allowed)?].to_owned())
            }
        };
        Ok(())
    }

    /// The value of an option, if it has been set.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.values[Self::KEYS.iter().position(|(known, _)| *known == key)?].as_deref()
    }

    /// For an option with two values: whether it is `value`, if it has been set.
    pub(super) fn is(&self, key: &str, value: &str) -> Option<bool> {
        self.get(key).map(|chosen| chosen == value)
    }
}
