//! The design problems, from the easiest on. Links and stored progress hold their names, and seeds
//! draw from them by position, so none may go or move.

mod counting;
mod nested;
mod problem;
mod regular;

pub use problem::{Problem, Wanted};

const LEVELS: [&[Problem]; 3] = [regular::PROBLEMS, nested::PROBLEMS, counting::PROBLEMS];

impl Problem {
    pub fn of_level(level: usize) -> &'static [Self] {
        LEVELS[level - 1]
    }

    pub fn all() -> impl Iterator<Item = &'static Self> {
        LEVELS.into_iter().flatten()
    }

    pub fn by_name(name: &str) -> Option<&'static Self> {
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
