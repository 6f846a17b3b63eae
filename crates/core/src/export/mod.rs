//! Worked solutions and exercises, written for a terminal, Markdown and LaTeX.

mod document;
mod latex;
mod markdown;
mod plain;
mod word_documents;

pub use document::{Block, Document, row_formula};
pub use latex::to_latex;
pub use markdown::to_markdown;
pub use plain::to_plain;
