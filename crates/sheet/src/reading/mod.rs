//! Reads a sheet's Markdown.

mod prose;
mod reader;

pub(crate) use reader::front_matter;
