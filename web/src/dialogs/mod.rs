//! The dialogs, one to a file.

mod compare;
mod content;
mod conventions;
mod examples;
mod glossary;
mod notation;

mod options;
mod phases;
mod qr_code;
mod save;
mod share;

pub use content::DialogContent;
pub use glossary::Definition;
