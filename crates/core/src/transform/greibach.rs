//! The textbook construction of Greibach normal form, whose first half removes left recursion.

use super::form::{self, Condition};
use super::run::{Action, EntryId, Finding, Role, Sweep};
use super::workbench::{Origin, Workbench};
use super::{Phase, terminals};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::message::{Error, excerpt};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub(super) async fn remove_left_recursion(
    bench: &mut Workbench,
    first: &[String],
) -> Result<(), Error> {
    if !form::offenders(&bench.input, Condition::NoLeftRecursion, true).is_empty() {
        make_ascending(bench, first, Phase::LeftRecursion).await?;
    }
    Ok(())
}

pub(super) async fn construct(bench: &mut Workbench, first: &[String]) -> Result<(), Error> {
    if form::is_greibach(&bench.input, true) {
        return Ok(());
    }
    let (order, helpers) = make_ascending(bench, first, Phase::Greibach).await?;
    for &variable in order.iter().rev() {
        substitute_all_leading(bench, variable, Sweep::Back).await?;
    }
    for helper in helpers {
        substitute_all_leading(bench, helper, Sweep::NewVariables).await?;
    }
    terminals::isolate(bench, 1).await
}

/// Both lemmas need every body to start with something: no ε-rule in use, and no cycle.
pub(super) fn require(grammar: &Grammar, phase: Phase, no_units: Condition) -> Result<(), Error> {
    for (condition, first, what) in [
        (Condition::NoEpsilonRules, Phase::Epsilon, "ε-rules"),
        (
            no_units,
            Phase::Unit,
            if no_units == Condition::NoUnitRules { "unit rules" } else { "a cycle of unit rules" },
        ),
    ] {
        if let Some(&id) = form::offenders(grammar, condition, true).first() {
            return Err(Error::new(format!(
                "The phase {} needs a grammar without {what}, but {} has one. The phase {} must come first.",
                phase.name(),
                excerpt(grammar.name(grammar.rules()[id].head)),
                first.name()
            )));
        }
    }
    Ok(())
}

/// The variables in `first`, then the start, the other heads, and the variables without rules.
fn numbering(grammar: &Grammar, first: &[String]) -> Result<Vec<Symbol>, Error> {
    let variables = grammar.variables();
    let mut unplaced = vec![false; grammar.names().count()];
    variables.iter().for_each(|variable| unplaced[variable.index()] = true);
    let chosen = first.iter().map(|name| {
        grammar.names().find_variable(name).ok_or_else(|| {
            Error::new(format!(
                "The order names “{}”, which is not a variable of this grammar.",
                excerpt(name)
            ))
        })
    });
    let mut order = chosen.collect::<Result<Vec<_>, _>>()?;
    order.extend(variables);
    order.retain(|variable| std::mem::take(&mut unplaced[variable.index()]));
    Ok(order)
}

/// Leaves no `Aₖ → Aⱼ…` with `j ≤ k`. Returns the order and the new variables.
async fn make_ascending(
    bench: &mut Workbench,
    first: &[String],
    phase: Phase,
) -> Result<(Vec<Symbol>, Vec<Symbol>), Error> {
    require(&bench.input, phase, Condition::NoUnitCycles)?;
    let order = numbering(&bench.input, first)?;
    bench.is_cumulative = true;
    bench.finding = Finding::Order(order.clone());
    bench.begin(Action::Number);
    let mut numbers = vec![usize::MAX; bench.names().count()];
    order.iter().enumerate().for_each(|(number, variable)| numbers[variable.index()] = number);
    let mut helpers = Vec::new();
    let mut next_helper = 1;
    for (k, &variable) in order.iter().enumerate() {
        let mut fresh = bench.live_rules_of(variable);
        let mut lowest_first = BinaryHeap::new();
        loop {
            lowest_first.extend(fresh.into_iter().filter_map(|id| {
                let j = *numbers.get(bench.rule(id).leading_variable()?.index())?;
                (j < k).then_some(Reverse((j, id)))
            }));
            let Some(Reverse((_, id))) = lowest_first.pop() else { break };
            let first_new = bench.entry_count();
            substitute_leading(bench, id, Sweep::Forward)?;
            bench.rest().await;
            fresh = (first_new..bench.entry_count()).collect();
        }
        helpers.extend(remove_direct_recursion(bench, variable, &mut next_helper)?);
    }
    Ok((order, helpers))
}

/// The substitution lemma: `A → Bγ` becomes `A → βγ` for each `B → β`.
fn substitute_leading(bench: &mut Workbench, id: EntryId, sweep: Sweep) -> Result<(), Error> {
    let Rule { head, body } = bench.rule(id).clone();
    bench.begin_on(Action::Substitute(sweep), id);
    bench.remove(id);
    for partner in bench.live_rules_of(body[0]) {
        bench.mark(partner, Role::Used);
        let rule = Rule::new(head, [&bench.rule(partner).body, &body[1..]].concat());
        bench.add(rule, Origin::from(id).with(partner))?;
    }
    Ok(())
}

pub(super) async fn substitute_all_leading(
    bench: &mut Workbench,
    head: Symbol,
    sweep: Sweep,
) -> Result<(), Error> {
    for id in bench.live_rules_of(head) {
        if bench.rule(id).leading_variable().is_some() {
            substitute_leading(bench, id, sweep)?;
            bench.rest().await;
        }
    }
    Ok(())
}

/// The left-recursion lemma: `A → Aα | β` becomes `A → β | βZ` and `Z → α | αZ`.
fn remove_direct_recursion(
    bench: &mut Workbench,
    head: Symbol,
    next_helper: &mut usize,
) -> Result<Option<Symbol>, Error> {
    let (recursive, exits): (Vec<_>, Vec<_>) = bench
        .live_rules_of(head)
        .into_iter()
        .partition(|&id| bench.rule(id).leading_variable() == Some(head));
    if recursive.is_empty() {
        return Ok(None);
    }
    bench.begin(Action::RemoveLeftRecursion(head));
    recursive.iter().chain(&exits).for_each(|&id| bench.mark(id, Role::Used));
    recursive.iter().for_each(|&id| bench.remove(id));
    if exits.is_empty() {
        return Ok(None);
    }
    let helper = bench.names_mut().numbered("Z", next_helper);
    for id in exits {
        let beta = bench.rule(id).body.clone();
        bench.add(Rule::new(head, [&beta[..], &[helper]].concat()), Origin::from(id))?;
    }
    for id in recursive {
        let body = bench.rule(id).body.clone();
        bench.add(Rule::new(helper, &body[1..]), Origin::from(id))?;
        bench.add(Rule::new(helper, [&body[1..], &[helper]].concat()), Origin::from(id))?;
    }
    Ok(Some(helper))
}
