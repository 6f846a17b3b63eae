//! The two ways from a PDA to a grammar.

pub mod normalise;
pub mod pairs;
mod passages;
mod prepare;
pub mod triples;
mod useful_triples;

pub(crate) use prepare::prepare;
