//! Turns the tokens of each body into symbols. The heads tell us the variables.

mod angled_signs;
mod chunks;
mod classes;
mod left_sides;
mod resolve;

pub(crate) use classes::range;
pub(crate) use resolve::resolve;
