//! Turns steps into sentences about their own symbols.
//!
//! Each sentence stands whole in one template, so that it can be read and reworded there. Where a
//! count or a verdict changes its grammar, there is a template for each case.

mod bodies;
pub mod changes;
pub mod closures;
mod cyk;
pub mod experiments;
pub mod glossary;
pub mod machines;
pub mod outcome;
pub mod readings;
pub mod runs;
pub mod stages;
mod steps;
mod summaries;
pub mod theory;
mod trees;
pub mod vanishing;
pub mod words;

pub use bodies::BodyStatus;
pub use closures::{finding_name, member, round_name, round_sentence};
pub use cyk::{cyk_question, cyk_step};
pub use outcome::{ResultReport, Tick};
pub use steps::{ancestry, question, sentence, step_sentence, step_title};
pub use summaries::run_summary;
pub use trees::{carrying, derivation_step, difference};
