//! Pushdown automata.

use crate::id;
use index_vec::IndexVec;

id! {
    /// A position in [`Pda::states`].
    #[derive(Default)]
    pub struct State;
}

id! {
    /// A position in [`Pda::stack_symbols`].
    pub struct StackSymbol;
}

id! {
    /// A position in [`Pda::transitions`].
    pub struct TransitionId;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Acceptance {
    #[default]
    EmptyStack,
    FinalState,
}

/// How its moves are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    /// `δ(p, a, X) = {(q, Y)}`
    #[default]
    Delta,
    /// `p, a, X → q, Y`
    Arrows,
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
    pub states: IndexVec<State, String>,
    pub stack_symbols: IndexVec<StackSymbol, String>,
    pub start: State,
    /// What the stack holds at first; `None` if it starts empty.
    pub bottom: Option<StackSymbol>,
    pub finals: Vec<State>,
    pub acceptance: Acceptance,
    pub transitions: IndexVec<TransitionId, Transition>,
    pub notation: Notation,
    /// The places where the author drew the states. It is of use only if it has them all.
    pub positions: IndexVec<State, [i32; 2]>,
}

impl Pda {
    /// Adds primes to the name until it is free.
    pub fn new_state(&mut self, name: &str) -> State {
        self.states.push(unused(&self.states.raw, name))
    }

    pub fn new_stack_symbol(&mut self, name: &str) -> StackSymbol {
        self.stack_symbols.push(unused(&self.stack_symbols.raw, name))
    }
}

fn unused(names: &[String], name: &str) -> String {
    let mut name = name.to_owned();
    while names.contains(&name) {
        name.push('\'');
    }
    name
}
