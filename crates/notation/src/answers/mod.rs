//! Reads what a student writes against a known grammar or PDA.

mod asides;
mod cuts;
mod derivations;
mod powers;
mod runs;
mod snippet;
mod symbols;
mod vocabulary;
mod word_lists;

pub use cuts::{WrittenCut, read_cut};
pub use derivations::{Form, read_derivations, spell_derivation};
pub use runs::RunReader;
pub use snippet::{SnippetError, read_snippet};
pub use symbols::{SymbolReader, means_nothing, spell_symbol};
pub use vocabulary::Vocabulary;
pub use word_lists::WordListReader;
