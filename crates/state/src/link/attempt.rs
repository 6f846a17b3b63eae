//! A student's work in guided practice.

use cfg_tutor_practice::TaskKind;
use cfg_tutor_practice::guided::Move;
use std::ops::{Index, IndexMut};

/// Ends each move and each reply, and stands between two answers.
pub(super) const SEPARATOR: &str = "\u{1e}";

/// The kinds of guided practice. Each has moves of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drill {
    Phases,
    /// The cells of a CYK table.
    Cells,
}

impl Drill {
    pub const ALL: [Self; 2] = [Self::Phases, Self::Cells];

    /// The drill that does a kind of task move by move, if there is one.
    pub fn of(kind: TaskKind) -> Option<Self> {
        Self::ALL.into_iter().find(|drill| drill.task() == kind)
    }

    pub fn task(self) -> TaskKind {
        match self {
            Self::Phases => TaskKind::Convert,
            Self::Cells => TaskKind::Cyk,
        }
    }

    pub(crate) fn other(self) -> Self {
        match self {
            Self::Phases => Self::Cells,
            Self::Cells => Self::Phases,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Attempt {
    pub moves: Vec<Move>,
    /// The move being prepared: its text, or the positions of the ticked choices.
    pub draft: String,
}

impl Attempt {
    pub fn is_empty(&self) -> bool {
        self.moves.is_empty() && self.draft.is_empty()
    }

    pub fn ticks(&self) -> Vec<usize> {
        read_positions(&self.draft)
    }

    pub(crate) fn set_ticks(&mut self, ticks: &[usize]) {
        self.draft = format_positions(ticks);
    }
}

pub(super) fn read_positions(formatted: &str) -> Vec<usize> {
    formatted.split(',').filter_map(|position| position.parse().ok()).collect()
}

pub(super) fn format_positions(positions: &[usize]) -> String {
    positions.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// One attempt for each drill.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Attempts([Attempt; Drill::ALL.len()]);

impl Index<Drill> for Attempts {
    type Output = Attempt;

    fn index(&self, drill: Drill) -> &Attempt {
        &self.0[drill as usize]
    }
}

impl IndexMut<Drill> for Attempts {
    fn index_mut(&mut self, drill: Drill) -> &mut Attempt {
        &mut self.0[drill as usize]
    }
}
