//! Reads a PDA that was typed.

pub(crate) mod arrows;
mod audit;
pub(crate) mod delta;
mod draft;
mod fields;
mod headers;

pub(crate) use draft::MachineDraft;
