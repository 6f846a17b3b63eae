//! Controls that several views share, and that send actions.

mod lesson_links;
mod menu;
mod plan;
mod sharing;
mod stepper;
mod steps;

pub use lesson_links::{LessonLink, Practising, ReadAbout};
pub use menu::ToolMenu;
pub use plan::{EditButton, MethodChoice, PlanChoice, PlanToolbar};
pub use sharing::{EMBED_HEIGHT, LocalWarning, Snippet, frame_code};
pub use stepper::Stepper;
pub use steps::{Press, Shortcut, Steps};
