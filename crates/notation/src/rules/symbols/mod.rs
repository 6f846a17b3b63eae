//! Turns the tokens of each body into symbols. The heads tell us the variables.

mod angled_signs;
mod body;
mod chunks;
mod classes;
mod left_sides;
mod operators;
mod resolve;
mod words;

pub(crate) use classes::range;
pub(crate) use resolve::resolve;
