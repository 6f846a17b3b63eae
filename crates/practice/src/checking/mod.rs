//! Reads and checks an answer that is a whole grammar or PDA.

mod answer;
mod blame;
mod check;
mod demand;
mod variables;

pub(crate) use answer::{Answer, Candidate, Context};
pub use blame::Counterexample;
pub(crate) use check::Violation;
pub use check::{Check, Verdict};
pub use demand::Demand;
pub(crate) use demand::Leg;
