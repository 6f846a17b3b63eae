//! The `left-recursion` phase: the first half of the textbook's way to Greibach normal form.

use super::catalogue::{Phase, Workbench};
use super::form::Condition::*;
use super::form::offenders;
use super::lemmas::make_ascending;
use super::method::EmptyWord;
use super::profile::{Need, PhaseSettings, Profile, TreeChange, Undoes, check_needs};
use super::style::Recursion;
use cfg_tutor_grammar::closure::{self, Cycles, first_symbols};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_text::Error;

pub(super) const PROFILE: Profile = Profile {
    needs: &[Need::NO_EPSILON_RULES, Need::NO_UNIT_CYCLES],
    achieves: &[NoLeftRecursion],
    undoes: Undoes::AllBut(&[StartInNoBody]),
    tree_change: TreeChange::Rebuild,
};

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    if offenders(&bench.input, NoLeftRecursion, EmptyWord::Kept).is_empty() {
        return Ok(());
    }
    let recursion = settings.convention.style.recursion;
    if recursion == Recursion::Plain || has_hidden_recursion(&bench.input) {
        check_needs(Phase::LeftRecursion, &bench.input)?;
    }
    make_ascending(bench, settings, recursion).await?;
    Ok(())
}

/// Whether some left recursion shows only once a variable vanishes, or has nothing after it. Without
/// that, ε-rules do no harm: substituting one uncovers only variables that never lead back.
fn has_hidden_recursion(grammar: &Grammar) -> bool {
    let nullable = closure::nullable(grammar);
    let cycles = Cycles::of(grammar, |rule| first_symbols(rule, &nullable));
    grammar.rules().iter().any(|rule| {
        let leads_back = |&symbol: &Symbol| cycles.leads_back(rule, symbol);
        let Some((first, later)) = first_symbols(rule, &nullable).split_first() else {
            return false;
        };
        later.iter().any(leads_back)
            || (leads_back(first) && rule.body[1..].iter().all(|&symbol| nullable.contains(symbol)))
    })
}
