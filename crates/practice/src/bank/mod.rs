//! The design problems, from the easiest on. Links and stored progress hold their names, and seeds
//! draw from them by position, so none may go or move.

mod counting;
mod nested;
mod regular;

/// In its sentences, formulas stand between dollar signs.
#[derive(Debug, PartialEq, Eq)]
pub struct Problem {
    pub name: &'static str,
    pub title: &'static str,
    /// Completes "Write a grammar for …".
    pub wording: &'static str,
    /// A description; or a grammar, which the student does not see.
    pub language: &'static str,
    pub wanted: Wanted,
    pub hints: [&'static str; 2],
    pub model: &'static str,
    pub idea: &'static str,
}

/// What an answer has to be.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wanted {
    #[default]
    Grammar,
    UnambiguousGrammar,
    Pda,
}

const LEVELS: [&[Problem]; 3] = [regular::PROBLEMS, nested::PROBLEMS, counting::PROBLEMS];

impl Problem {
    pub fn of_level(level: usize) -> &'static [Self] {
        LEVELS[level - 1]
    }

    pub fn all() -> impl Iterator<Item = &'static Self> {
        LEVELS.into_iter().flatten()
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().find(|problem| problem.name == name)
    }

    pub fn following(&self) -> Option<&'static Self> {
        Self::all().skip_while(|problem| problem.name != self.name).nth(1)
    }

    /// The problem that a seeded exercise has drawn.
    pub fn drawn_as(text: &str, level: usize) -> Option<&'static Self> {
        Self::drawable(level).into_iter().find(|problem| problem.language == text)
    }

    /// Those that a description alone can pose.
    pub(super) fn drawable(level: usize) -> Vec<&'static Self> {
        let is_plain = |one: &&Self| one.wanted == Wanted::Grammar && !one.language.contains("->");
        Self::of_level(level).iter().filter(is_plain).collect()
    }
}
