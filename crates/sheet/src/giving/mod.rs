//! The forms in which a sheet goes out to students.

pub(crate) mod copies;
pub mod packing;
pub mod paper;
pub mod scorm;
pub mod slides;
