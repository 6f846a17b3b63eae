//! Sheets: prose, worked examples and tasks in one Markdown file, and all that is done with them.
//! It serves the project's own page and command line, and changes without notice.

pub mod archive;
pub mod audit;
pub mod content;
pub mod copies;
pub mod csv;
pub mod drafting;
pub mod gradebook;
pub mod groups;
pub mod hand_in;
mod idle_keys;
pub mod item;
pub mod limits;
pub mod marking;
pub mod packing;
pub mod paper;
mod prose;
mod reader;
pub mod reports;
pub mod scorm;
mod seeding;
pub mod slides;
mod uploads;
mod wording;
pub mod working;
