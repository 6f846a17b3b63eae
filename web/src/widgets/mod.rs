//! Parts that several views share. Most are plain functions: each `html!` and each component adds
//! to the page's weight, and a function is paid for once.

mod controls;
mod copy;
pub mod diagram;
mod dialog;
mod elements;
mod formula;
pub mod listing;
pub mod page;
pub mod pager;
mod stage;
mod stepper;
mod svg_file;
pub mod tree;
mod viewport;

pub use controls::*;
pub use copy::CopyButton;
pub use dialog::Modal;
pub use elements::*;
pub use formula::*;
pub use stage::Stage;
pub use stepper::Steps;
pub use svg_file::saveable;
pub use viewport::tree_view;
