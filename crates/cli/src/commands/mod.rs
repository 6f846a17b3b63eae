//! One file to a command.

pub mod analyze;
pub mod compare;
pub mod convert;
pub mod show;
