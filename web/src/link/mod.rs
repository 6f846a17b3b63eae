//! The state of the page: everything that a link holds.

mod fragment;
#[cfg(test)]
mod tests;

use crate::gallery::Example;
use cfg_tutor_core::message::position_of;
use cfg_tutor_core::practice::Exercise;
use cfg_tutor_core::words::spell_word;
use cfg_tutor_core::{Plan, ReadOptions};
pub use fragment::flag;
use fragment::pairs;
use std::rc::Rc;

/// The step `last`.
pub const LAST: usize = usize::MAX;

pub const ANSWER_SEPARATOR: &str = "\u{1e}";

/// Declares an enum with its spelling in a link. The first value is the default.
macro_rules! choice {
    ($type:ident { $first:ident = $first_name:literal $(, $variant:ident = $name:literal)* }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $type { #[default] $first, $($variant),* }

        impl $type {
            pub const ALL: &[Self] = &[Self::$first, $(Self::$variant),*];
            const NAMES: &[&str] = &[$first_name, $($name),*];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }

            fn parse(key: &str, name: &str) -> Result<Self, String> {
                position_of(name, key, Self::NAMES).map(|at| Self::ALL[at]).map_err(|error| error.message)
            }
        }
    };
}

choice!(View { Convert = "convert", Words = "words", Practise = "practise" });
choice!(Tool {
    Derivation = "derivation", Batch = "batch", Cyk = "cyk", Carried = "carried", Ambiguity = "ambiguity", Precedence = "precedence",
    Guided = "guided", Cells = "cells", Check = "check", CheckPhases = "check-phases", Exercises = "exercises"
});
choice!(Mode { Full = "full", Present = "present", Embed = "embed" });
choice!(Theme { Auto = "auto", Light = "light", Dark = "dark", Contrast = "contrast" });
choice!(Pace { Fact = "fact", Round = "round", Phase = "phase" });

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    /// The example that `text` is, until it is edited.
    pub example: Option<&'static Example>,
    /// Likewise the exercise.
    pub exercise: Option<Exercise>,
    pub text: Rc<str>,
    pub reading: ReadOptions,
    pub plan: Plan,
    pub view: View,
    pub step: usize,
    pub tool: Tool,
    /// Without one, the view picks a short word of the language.
    pub word: Option<String>,
    /// Several words, one on each line.
    pub words: String,
    pub is_rightmost: bool,
    pub is_folded: bool,
    pub ranks: String,
    pub max_length: Option<usize>,
    /// The moves of guided practice, and the one being prepared.
    pub moves: String,
    pub draft: String,
    pub answer: String,
    /// One answer for each phase.
    pub answers: String,
    pub is_any_form: bool,
    pub mode: Mode,
    pub theme: Theme,
    pub pace: Pace,
    pub asks_first: bool,
    pub is_locked: bool,
    /// Whether the frame around an embed follows its height.
    pub is_autosized: bool,
}

impl Link {
    pub fn of_example(example: &'static Example) -> Self {
        let mut link =
            Self { example: Some(example), text: example.text.into(), ..Self::default() };
        for (key, value) in pairs(example.settings) {
            // The gallery's test shows that these are sound.
            let _ = link.set(key, value);
        }
        link
    }

    pub fn of_exercise(exercise: Exercise) -> Self {
        let (grammar, word) = exercise.generate();
        let (text, tool) = (
            grammar.to_string().into(),
            if word.is_some() { Tool::Cells } else { Tool::default() },
        );
        let word = word.map(|word| spell_word(&grammar, &word));
        Self {
            exercise: Some(exercise),
            text,
            plan: exercise.topic.plan(),
            view: View::Practise,
            tool,
            word,
            ..Self::default()
        }
    }

    /// This link, shown in the way that `other` is.
    pub fn displayed_like(self, other: &Self) -> Self {
        let Self { mode, theme, pace, asks_first, is_locked, is_autosized, .. } = *other;
        Self { mode, theme, pace, asks_first, is_locked, is_autosized, ..self }
    }

    /// The same place, without the settings of the projector or the frame that it is in.
    pub fn for_a_reader(&self) -> Self {
        self.clone().displayed_like(&Self::default())
    }

    /// Drops the choices that make sense for one grammar only.
    pub fn forget_what_named_symbols(&mut self) {
        self.plan.order.clear();
        self.ranks.clear();
        self.forget_moves();
    }

    pub fn forget_moves(&mut self) {
        self.moves.clear();
        self.draft.clear();
    }
}
