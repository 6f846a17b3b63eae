//! The student makes the moves: guided phases, whole answers, and exercises to do them on.

mod answer;
mod blame;
mod by_phase;
mod check;
mod difference;
mod exercise;
pub mod guided;
mod proof;

pub use answer::read_answer;
pub use blame::Counterexample;
pub use by_phase::{PhaseCheck, PhaseVerdict};
pub use check::{Check, Demand, Verdict};
pub use exercise::{Exercise, Topic};
