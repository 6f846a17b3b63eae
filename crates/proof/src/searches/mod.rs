//! The ways to find a word that is in only one of two languages.

mod difference;
pub(crate) mod lengths;
pub(crate) mod probes;
mod samples;

pub(crate) use difference::{Difference, USUAL_LENGTH};
