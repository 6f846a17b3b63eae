//! Finite automata, and grammars reduced to numbers, for work that needs no names and shows no steps.

mod cfg;
mod dfa;
pub mod digits;
mod nfa;
mod numbering;
mod shortest;
mod transducer;

pub use cfg::{Alphabet, Cfg};
pub use dfa::Dfa;
pub use nfa::Nfa;
pub use numbering::Numbering;
pub use shortest::Shortest;
pub use transducer::{Transducer, TransducerMove};

/// A position in an alphabet.
pub type Letter = usize;
