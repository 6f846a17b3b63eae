//! Builds the document for each thing that can be handed out.

mod conversions;
mod machines;
mod phases;
mod tasks;
mod words;

pub use tasks::KeyDetail;
