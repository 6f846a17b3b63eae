//! The `left-corner` phase: Greibach normal form in polynomial size.
//!
//! `B` is a left corner of `A` if `A ⇒* B…`. The new variable `[A/B]` derives what is left of an
//! `A` once a `B` has been read at its left edge. For each left corner `D` of `A`, a rule `D → aγ`
//! gives `A → aγ[A/D]` and a rule `D → Bγ` gives `[A/B] → γ[A/D]`; where `D` is `A`, the last
//! variable may be left off. One round of substitution then puts a terminal first everywhere.

use super::catalogue::{Phase, StepKind, Workbench};
use super::form;
use super::form::Condition::*;
use super::lemmas::{Sweep, substitute_all_leading};
use super::method::EmptyWord;
use super::plan::Target;
use super::profile::{Need, PhaseSettings, Profile, TreeChange, Undoes, check_needs};
use super::terminals::{Which, isolate};
use crate::record::{Baseline, EntryId, Parents, Role};
use cfg_tutor_grammar::closure::left_corners;
use cfg_tutor_grammar::{Grammar, Names, Rule, RuleId, Symbol};
use cfg_tutor_text::Error;
use rustc_hash::FxHashMap;

pub(super) const PROFILE: Profile = Profile {
    needs: &[Need::NO_EPSILON_RULES, Need::NO_UNIT_RULES],
    achieves: &[TerminalFirst, VariablesAfterFirst],
    undoes: Undoes::AllBut(&[NoEpsilonRules, StartInNoBody]),
    tree_change: TreeChange::Rebuild,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Rewrites a variable from its left corners upwards.
    TurnAround(Symbol),
    /// Drops the rules of a variable that only ever stood first in a body.
    Absorb(Symbol),
}

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    let input = bench.input.clone();
    if form::is_in(&input, Target::Gnf, EmptyWord::Kept) {
        return Ok(());
    }
    check_needs(Phase::LeftCorner, &input)?;
    bench.baseline = Baseline::PreviousStep;
    let mut is_needed = vec![false; input.names().count()];
    is_needed[input.start().index()] = true;
    for symbol in input.rules().iter().flat_map(|rule| rule.body.iter().skip(1)) {
        is_needed[symbol.index()] = true;
    }

    let (needed, absorbed): (Vec<_>, Vec<_>) =
        input.heads().partition(|head| is_needed[head.index()]);
    let mut remainders = Vec::new();
    for variable in needed {
        if input.rules_of(variable).iter().any(|rule| rule.leading_variable().is_some()) {
            turn_around(bench, &input, variable, &mut remainders)?;
            bench.pause_if_due().await;
        }
    }
    for variable in absorbed {
        bench.begin(StepKind::LeftCorner(Step::Absorb(variable)));
        for id in input.rule_ids_of(variable).map(EntryId::of_input) {
            bench.mark(id, Role::Used);
            bench.remove(id);
        }
    }
    for remainder in remainders {
        substitute_all_leading(bench, remainder, Sweep::NewVariables).await?;
    }
    isolate(bench, Which::AfterFirstSymbol, settings).await
}

pub(crate) fn remainder_name(names: &Names, goal: Symbol, corner: Symbol) -> String {
    format!("[{}/{}]", names.of(goal), names.of(corner))
}

fn turn_around(
    bench: &mut Workbench,
    input: &Grammar,
    goal: Symbol,
    remainders: &mut Vec<Symbol>,
) -> Result<(), Error> {
    let corners = left_corners(input, goal);
    let ids: Vec<RuleId> =
        corners.facts().iter().flat_map(|corner| input.rule_ids_of(corner.symbol)).collect();
    let mut remainder_after: FxHashMap<Symbol, Symbol> = FxHashMap::default();
    for corner in ids.iter().filter_map(|&id| input.rules()[id].leading_variable()) {
        remainder_after.entry(corner).or_insert_with(|| {
            let remainder = bench.names_mut().fresh(remainder_name(input.names(), goal, corner));
            remainders.push(remainder);
            remainder
        });
    }
    bench.begin(StepKind::LeftCorner(Step::TurnAround(goal)));
    for id in ids {
        let (rule, source) = (&input.rules()[id], EntryId::of_input(id));
        bench.mark(source, Role::Used);
        let (head, rest) = match rule.leading_variable() {
            Some(corner) => (remainder_after[&corner], &rule.body[1..]),
            None => (goal, &rule.body[..]),
        };
        if rule.head == goal && head != goal {
            bench.remove(source);
            bench.add(Rule::new(head, rest), Parents::from(source))?;
        }
        if let Some(&remainder) = remainder_after.get(&rule.head) {
            bench.add(Rule::new(head, [rest, &[remainder]].concat()), Parents::from(source))?;
        }
    }
    Ok(())
}
