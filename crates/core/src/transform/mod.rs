//! The phases, each written once and recorded as it runs, and the conversions made of them.

mod binarize;
mod conversion;
mod epsilon;
pub mod form;
mod greibach;
mod inline;
mod left_corner;
mod lineage;
mod plan;
mod run;
mod scene;
mod start;
mod subsets;
mod terminals;
mod triples;
mod unit;
mod useless;
mod uses;
mod workbench;

pub use conversion::{Conversion, Moment, Source};
pub use lineage::Ancestor;
pub use plan::{Convention, Method, Phase, Plan, Target};
pub use run::{Action, Entry, EntryId, Finding, Role, Run, Sweep};
pub use scene::{Look, Scene};
pub(crate) use terminals::stand_in_for;
pub use triples::{Construction, Triple};

use crate::closure;
use crate::grammar::Grammar;
use crate::message::Error;
use epsilon::EmptyWord;
use std::sync::Arc;
use workbench::Workbench;

/// Runs one phase. `start_is_new` says that an earlier phase made the start variable.
pub(crate) async fn run_phase(
    input: Arc<Grammar>,
    phase: Phase,
    plan: Plan,
    start_is_new: bool,
) -> Result<Run, Error> {
    let convention = Convention::of(plan.method);
    let empty_word = match (convention.keeps_epsilon, start_is_new) {
        (false, _) => EmptyWord::Dropped,
        (true, true) => EmptyWord::KeptByStart,
        (true, false) => EmptyWord::KeptByNewStart,
    };
    let mut workbench = Workbench::new(input.clone());
    let bench = &mut workbench;
    bench.rest().await;
    match phase {
        Phase::Start => start::add_start(bench)?,
        Phase::Epsilon if convention.one_at_a_time => {
            epsilon::remove_one_at_a_time(bench, empty_word).await?
        }
        Phase::Epsilon => epsilon::remove_by_closure(bench, empty_word).await?,
        Phase::Unit if convention.one_at_a_time => unit::remove_one_at_a_time(bench).await?,
        Phase::Unit => unit::remove_by_pairs(bench).await?,
        Phase::Generating => useless::keep_only(bench, closure::generating(&input)),
        Phase::Reachable => useless::keep_only(bench, closure::reachable(&input)),
        Phase::Terminals => terminals::isolate(bench, 0).await?,
        Phase::Binarize => binarize::split(bench).await?,
        Phase::Inline => inline::substitute_away(bench).await?,
        Phase::LeftRecursion => greibach::remove_left_recursion(bench, &plan.order).await?,
        Phase::Greibach => greibach::construct(bench, &plan.order).await?,
        Phase::LeftCorner => left_corner::construct(bench).await?,
    }
    bench.rest().await;
    Ok(workbench.finish(Some(phase)))
}
