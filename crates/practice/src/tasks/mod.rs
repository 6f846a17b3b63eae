//! The tasks that are answered as a whole. Each has a question, an answer as text, a check and
//! hints, in a file of its own. Practise, lessons, sheets and the command line all use these.

mod ambiguous;
mod by_phase;
mod choose;
mod convert;
mod cyk;
mod derive;
mod design;
mod judgement;
mod models;
mod pairs;
mod partial_derivation;
mod pump;
mod question;
mod rules;
mod run;
mod sets;
mod settings;
mod task;
mod words;

pub use ambiguous::AmbiguousTask;
pub use by_phase::{ByPhase, PhaseOutcome};
pub use choose::ChooseTask;
pub(crate) use convert::ConvertTask;
pub use cyk::CykTask;
pub use judgement::{Evidence, Grade, Judgement, Remark, Suggestion};
pub use partial_derivation::PartialDerivation;
pub use pump::PumpTask;
pub use question::Shown;
pub use settings::TaskSettings;
pub use task::Task;
pub use words::WordsTask;
