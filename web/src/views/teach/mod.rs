//! The Teach view: an instructor writes a sheet, gives it out, and marks it.

mod adding;
mod faults;
mod giving;
mod identity;
mod marking;
mod paper;
mod view;
mod writing;

pub use view::TeachView;
