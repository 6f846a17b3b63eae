//! Greibach normal form in polynomial size, by the left-corner transform.
//!
//! `B` is a left corner of `A` if `A ⇒* B…`. The new variable `[A/B]` derives what is left of an
//! `A` once a `B` has been read at its left edge. For each left corner `D` of `A`, a rule `D → aγ`
//! gives `A → aγ[A/D]` and a rule `D → Bγ` gives `[A/B] → γ[A/D]`; where `D` is `A`, the last
//! variable may be left off. One round of substitution then puts a terminal first everywhere.

use super::form::{self, Condition};
use super::greibach::{require, substitute_all_leading};
use super::run::{Action, Role, Sweep};
use super::workbench::{Origin, Workbench};
use super::{Phase, terminals};
use crate::closure::left_corners;
use crate::grammar::{Grammar, Rule, Symbol};
use crate::message::Error;
use rustc_hash::FxHashMap;

pub(super) async fn construct(bench: &mut Workbench) -> Result<(), Error> {
    let input = bench.input.clone();
    if form::is_greibach(&input, true) {
        return Ok(());
    }
    require(&input, Phase::LeftCorner, Condition::NoUnitRules)?;
    bench.is_cumulative = true;
    let mut is_needed = vec![false; input.names().count()];
    is_needed[input.start().index()] = true;
    input
        .rules()
        .iter()
        .flat_map(|rule| rule.body.iter().skip(1))
        .for_each(|symbol| is_needed[symbol.index()] = true);

    let (needed, absorbed): (Vec<_>, Vec<_>) =
        input.heads().partition(|head| is_needed[head.index()]);
    let mut remainders = Vec::new();
    for variable in needed {
        if input.rules_of(variable).iter().any(|rule| rule.leading_variable().is_some()) {
            turn_around(bench, &input, variable, &mut remainders)?;
            bench.rest().await;
        }
    }
    for variable in absorbed {
        bench.begin(Action::Absorb(variable));
        for id in input.rule_ids_of(variable) {
            bench.mark(id, Role::Used);
            bench.remove(id);
        }
    }
    for remainder in remainders {
        substitute_all_leading(bench, remainder, Sweep::NewVariables).await?;
    }
    terminals::isolate(bench, 1).await
}

fn turn_around(
    bench: &mut Workbench,
    input: &Grammar,
    goal: Symbol,
    remainders: &mut Vec<Symbol>,
) -> Result<(), Error> {
    let corners = left_corners(input, goal);
    let ids: Vec<_> =
        corners.facts().iter().flat_map(|corner| input.rule_ids_of(corner.symbol)).collect();
    let mut remainder_after: FxHashMap<Symbol, Symbol> = FxHashMap::default();
    for corner in ids.iter().filter_map(|&id| input.rules()[id].leading_variable()) {
        remainder_after.entry(corner).or_insert_with(|| {
            let remainder =
                bench.names_mut().fresh(format!("[{}/{}]", input.name(goal), input.name(corner)));
            remainders.push(remainder);
            remainder
        });
    }
    bench.begin(Action::TurnAround(goal));
    for id in ids {
        let rule = &input.rules()[id];
        bench.mark(id, Role::Used);
        let (head, rest) = match rule.leading_variable() {
            Some(corner) => (remainder_after[&corner], &rule.body[1..]),
            None => (goal, &rule.body[..]),
        };
        if rule.head == goal && head != goal {
            bench.remove(id);
            bench.add(Rule::new(head, rest), Origin::from(id))?;
        }
        if let Some(&remainder) = remainder_after.get(&rule.head) {
            bench.add(Rule::new(head, [rest, &[remainder]].concat()), Origin::from(id))?;
        }
    }
    Ok(())
}
