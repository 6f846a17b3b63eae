//! Pushdown automata, and the steps that bring any of them into the shape that triples need.

mod normalise;

pub(crate) use normalise::normalise;
pub use normalise::{Normalisation, Repair};

/// A position in [`Pda::states`].
pub type State = usize;
/// A position in [`Pda::stack_symbols`].
pub type StackSymbol = usize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Acceptance {
    #[default]
    EmptyStack,
    FinalState,
}

/// In `pop` and `push`, the first symbol is the top of the stack.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Transition {
    pub from: State,
    pub read: Vec<String>,
    pub pop: Vec<StackSymbol>,
    pub to: State,
    pub push: Vec<StackSymbol>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pda {
    pub states: Vec<String>,
    pub stack_symbols: Vec<String>,
    pub start: State,
    /// What the stack holds at first; `None` if it starts empty.
    pub bottom: Option<StackSymbol>,
    pub finals: Vec<State>,
    pub acceptance: Acceptance,
    pub transitions: Vec<Transition>,
}
