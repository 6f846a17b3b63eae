//! Records work as it is done, so that the explanation is the computation.
//!
//! A record is generic in its kinds of step, `A`, which are the phases' business.

mod finding;
mod grammar;
mod pda;
mod rows;
mod scene;
mod uses;
mod workbench;

pub(crate) use finding::Meaning;
pub use finding::{Finding, Growth, PdaTable, TripleNames};
pub(crate) use grammar::{Baseline, GrammarRecord};
pub use grammar::{Entry, EntryId, Role};
pub use pda::PdaRecord;
pub use scene::{Look, Scene, Showing};
pub(crate) use uses::Uses;
pub(crate) use workbench::{Parents, Workbench, check_size};
