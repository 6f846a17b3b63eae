//! Worked solutions and exercises, written for a terminal, Markdown and LaTeX.

mod document;
mod plain;

pub use document::{Block, Document, rounds_table, row_formula};
pub use plain::to_plain;
