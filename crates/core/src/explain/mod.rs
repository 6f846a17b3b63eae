//! Turns steps into sentences about their own symbols.
//!
//! Each sentence stands whole in one template, so that it can be read and reworded there. Where a
//! count or a verdict changes its grammar, there is a template for each case.

pub(crate) mod closures;
mod cyk;
mod descriptions;
pub mod experiments;
pub mod glossary;
pub mod machines;
mod mathematics;
pub(crate) mod members;
pub(crate) mod outcome;
pub(crate) mod pen;
pub mod readings;
pub(crate) mod recipes;
pub mod runs;
pub(crate) mod stages;
mod steps;
mod subscripts;
mod summaries;
mod template;
pub(crate) mod text;
pub mod theory;
mod trees;
pub mod vanishing;
pub mod verdicts;
pub mod words;

pub use closures::{finding_name, member, round_name, round_sentence};
pub use descriptions::description;
pub use mathematics::{OVERLINE, typeset, unknown_command, with_formulas};
pub use members::Candour;
pub use outcome::{Outcome, Tick};
pub use pen::Pen;
pub use recipes::Recipe;
pub use steps::{ancestry, question, sentence, step_sentence, step_title};
pub use subscripts::{NamePart, name_parts};
pub use summaries::run_summary;
pub use template::{Argument, check_template, fill_template};
pub use text::{Fragment, Glyph, Text};
