//! What tasks are made of: exercises, problems, and the reading and checking of a whole grammar.

mod answer;
mod bank;
mod blame;
mod check;
mod demand;
mod exercise;
mod kind;
mod misconception;
mod variables;

pub(crate) use answer::{Answer, Candidate, Context};
pub use bank::{Problem, Wanted};
pub use blame::Counterexample;
pub use check::{Check, Verdict, Violation};
pub use demand::{Demand, Leg};
pub use exercise::{Exercise, Material, Topic};
pub use kind::TaskKind;
pub use misconception::Misconception;
