//! Guided practice: the tutor sets one subtask after another, and carries on from the student's
//! answers.
//!
//! Where a phase has only one right result, the subtasks follow its recorded run. Where the student
//! has a choice of names or shapes, their answer becomes the grammar.

mod approach;
mod cells;
mod comparing;
mod endings;
mod feedback;
pub mod guidance;
mod kinds;
mod mistake;
mod omission;
mod other_way;
mod pairs;
mod picking;
mod position;
mod practice;
mod replies;
mod reshaping;
mod rounds;
mod schedule;
mod score;
mod step_rules;
mod subtask;
mod track;
mod whole_phase;
mod writing;

pub use endings::warning;
pub use practice::Practice;
pub use replies::{misconception, replies};
pub use subtask::{Choice, Move, Subtask};
pub use whole_phase::text_before_phase;
pub use writing::{default_head, rules_to_shorten};
