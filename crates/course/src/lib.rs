//! The course: the sheets in `lessons/`, what each needs, and where each mistake is explained.
//! It serves the project's own page, and changes without notice.

pub mod exam;
mod lessons;
mod places;

pub use lessons::{LESSONS, Lesson, PARTS, revision_sheet};
pub use places::LessonSection;
