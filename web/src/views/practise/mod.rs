//! The Practise view: the student makes the moves.

mod answering;
mod board;
mod by_phase;
mod drills;
mod ending;
mod exercises;
mod feedback;
mod page;
mod problems;
mod replay;
mod shortening;
mod task;
mod view;
mod whole_answer;
mod whole_task;

pub use view::PractiseView;
pub use whole_task::WholeTask;
