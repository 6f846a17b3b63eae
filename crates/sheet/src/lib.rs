//! Sheets: prose, worked examples and tasks in one Markdown file, and all that is done with them.
//! It serves the project's own page and command line, and changes without notice.

pub mod class;
pub mod content;
pub mod giving;
pub mod hand_in;
pub mod item;
pub mod limits;
mod names;
mod reading;
pub mod scores;
mod seeding;
pub mod working;
pub mod writing;
