//! The tasks that are answered as a whole. Each has a question, an answer as text, a check and
//! hints, in a file of its own. Practise, lessons, sheets and the command line all use these.

mod ambiguous;
mod by_phase;
mod choose;
mod convert;
mod cyk;
mod derivation;
mod derive;
mod design;
mod judgement;
mod models;
mod pairs;
mod pump;
mod question;
mod rules;
mod run;
mod sets;
mod setting;
mod task;
mod words;

pub use ambiguous::Ambiguous;
pub use by_phase::{ByPhase, Outcome};
pub use choose::Choose;
pub(crate) use convert::Convert;
pub use cyk::Table;
pub use derivation::Grown;
pub use judgement::{Evidence, Judgement, Remark, Standing, Suggestion};
pub use pump::Cutting;
pub use question::Shown;
pub use setting::Setting;
pub use task::Task;
pub use words::Examples;
