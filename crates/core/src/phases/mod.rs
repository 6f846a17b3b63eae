//! The phases, one to a file, and the conversions that are made of them.
//!
//! A phase's file holds its algorithm, its kinds of step and its `Profile`. No `match` here has a
//! catch-all arm, so the compiler lists what a new phase lacks; `catalogue.rs` is where to begin.
#![warn(clippy::wildcard_enum_match_arm)]

pub(crate) mod binarize;
mod catalogue;
pub mod epsilon;
pub mod form;
pub mod from_pda;
pub(crate) mod generating;
mod greibach;
pub(crate) mod inline;
pub(crate) mod left_corner;
pub(crate) mod left_factor;
mod left_recursion;
pub mod lemmas;
mod method;
mod plan;
mod profile;
pub(crate) mod reachable;
pub(crate) mod start;
pub mod style;
mod subsets;
pub mod terminals;
mod textbooks;
pub mod unit;
mod useless;

pub use catalogue::{GrammarRecord, Phase, StepKind, run_phase};
pub(crate) use method::Removal;
pub use method::{Convention, EmptyWord, Method};
pub use plan::{Plan, Target};
pub(crate) use profile::TreeChange;
pub use profile::{PhaseSettings, goals_of};
pub use textbooks::Textbook;
