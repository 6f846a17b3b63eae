//! The `greibach` phase: the textbook's construction of Greibach normal form.

use super::catalogue::{Phase, Workbench};
use super::form;
use super::form::Condition::*;
use super::lemmas::{Ascending, Sweep, make_ascending, substitute_all_leading};
use super::method::EmptyWord;
use super::plan::Target;
use super::profile::{Need, PhaseSettings, Profile, TreeChange, Undoes, check_needs};
use super::style::Recursion;
use super::terminals::{Which, isolate};
use cfg_tutor_text::Error;

pub(super) const PROFILE: Profile = Profile {
    needs: &[Need::NO_EPSILON_RULES, Need::NO_UNIT_CYCLES],
    achieves: &[TerminalFirst, VariablesAfterFirst],
    undoes: Undoes::AllBut(&[NoEpsilonRules, StartInNoBody]),
    tree_change: TreeChange::Rebuild,
};

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    if form::is_in(&bench.input, Target::Gnf, EmptyWord::Kept) {
        return Ok(());
    }
    check_needs(Phase::Greibach, &bench.input)?;
    // The later substitutions cannot do with ε-rules, whatever the style.
    let Ascending { order, new_variables } =
        make_ascending(bench, settings, Recursion::Plain).await?;
    for &variable in order.iter().rev() {
        substitute_all_leading(bench, variable, Sweep::Back).await?;
    }
    for variable in new_variables {
        substitute_all_leading(bench, variable, Sweep::NewVariables).await?;
    }
    isolate(bench, Which::AfterFirstSymbol, settings).await
}
