//! Collects a class's hand-ins, marks them, and reports the marks.

pub mod archive;
pub mod csv;
pub mod gradebook;
pub mod groups;
pub mod marking;
pub mod reports;
mod uploads;
