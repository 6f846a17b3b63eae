//! One file to a command.

pub mod ambiguity;
pub mod analyze;
pub mod compare;
pub mod convert;
pub mod parse;
pub mod show;
pub mod words;
