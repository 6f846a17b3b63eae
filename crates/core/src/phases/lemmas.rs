//! The substitution lemma and the left-recursion lemma, which three phases are built from.
//!
//! Both need every body to start with something: no ε-rule in use, and no cycle of unit rules.

use super::catalogue::{Phase, StepKind, Workbench};
use super::profile::PhaseSettings;
use super::style::{Recursion, Style};
use crate::record::{Baseline, EntryId, Finding, Parents, Role};
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_text::{Error, excerpt};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Number,
    Substitute(Sweep),
    RemoveLeftRecursion(Symbol, Recursion),
}

/// Which pass of a construction a substitution belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    Forward,
    Back,
    NewVariables,
}

pub(super) struct Ascending {
    pub order: Vec<Symbol>,
    pub new_variables: Vec<Symbol>,
}

/// Leaves no `Aₖ → Aⱼ…` with `j ≤ k`. The variables of the settings' order get the lowest numbers.
pub(super) async fn make_ascending(
    bench: &mut Workbench,
    settings: &PhaseSettings,
    recursion: Recursion,
) -> Result<Ascending, Error> {
    let order = numbering(&bench.input, &settings.order)?;
    bench.baseline = Baseline::PreviousStep;
    bench.finding = Finding::Order(order.clone());
    bench.begin(StepKind::Lemma(Step::Number));
    let mut numbers = vec![usize::MAX; bench.names().count()];
    for (number, variable) in order.iter().enumerate() {
        numbers[variable.index()] = number;
    }
    let mut new_variables = Vec::new();
    let mut next_subscript = 1;
    let mut style = settings.convention.style;
    style.recursion = recursion;
    for &variable in &order {
        substitute_lower(bench, variable, &numbers).await?;
        new_variables.extend(remove_direct_recursion(
            bench,
            variable,
            &style,
            &mut next_subscript,
        )?);
    }
    Ok(Ascending { order, new_variables })
}

/// The variables in `first`, then the start, the other heads, and the variables without rules.
fn numbering(grammar: &Grammar, first: &[String]) -> Result<Vec<Symbol>, Error> {
    let mut order = Vec::new();
    for name in first {
        let Some(variable) = grammar.names().find_variable(name) else {
            let name = excerpt(name);
            return Err(Error::new(format!(
                "The order names “{name}”, which is not a variable of this grammar."
            )));
        };
        order.push(variable);
    }
    let mut is_unplaced = vec![false; grammar.names().count()];
    for variable in grammar.variables() {
        is_unplaced[variable.index()] = true;
        order.push(variable);
    }
    order.retain(|variable| std::mem::take(&mut is_unplaced[variable.index()]));
    Ok(order)
}

/// Substitutes for each leading variable with a lower number than `head`, the lowest first.
async fn substitute_lower(
    bench: &mut Workbench,
    head: Symbol,
    numbers: &[usize],
) -> Result<(), Error> {
    let mut unread = bench.live_rules_of(head);
    let mut lowest_first = BinaryHeap::new();
    loop {
        for id in unread {
            if let Some(leading) = bench.rule(id).leading_variable()
                && let Some(&number) = numbers.get(leading.index())
                && number < numbers[head.index()]
            {
                lowest_first.push(Reverse((number, id)));
            }
        }
        let Some(Reverse((_, id))) = lowest_first.pop() else { return Ok(()) };
        let first_new = bench.next_entry();
        substitute_leading(bench, id, Sweep::Forward)?;
        bench.pause_if_due().await;
        unread = bench.entries_from(first_new).collect();
    }
}

/// The substitution lemma: `A → Bγ` becomes `A → βγ` for each `B → β`.
fn substitute_leading(bench: &mut Workbench, id: EntryId, sweep: Sweep) -> Result<(), Error> {
    let Rule { head, body } = bench.rule(id).clone();
    bench.begin_removing(StepKind::Lemma(Step::Substitute(sweep)), id);
    for partner in bench.live_rules_of(body[0]) {
        bench.mark(partner, Role::Used);
        let rule = Rule::new(head, [&bench.rule(partner).body, &body[1..]].concat());
        bench.add(rule, Parents::from(id).with(partner))?;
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
            bench.pause_if_due().await;
        }
    }
    Ok(())
}

/// The left-recursion lemma: `A → Aα | β` becomes `A → β | βZ` and `Z → α | αZ`, or else
/// `A → βZ` and `Z → αZ | ε`. Returns `Z`.
fn remove_direct_recursion(
    bench: &mut Workbench,
    head: Symbol,
    style: &Style,
    next_subscript: &mut usize,
) -> Result<Option<Symbol>, Error> {
    let is_recursive = |&id: &EntryId| bench.rule(id).leading_variable() == Some(head);
    let (recursive, exits): (Vec<_>, Vec<_>) =
        bench.live_rules_of(head).into_iter().partition(is_recursive);
    if recursive.is_empty() {
        return Ok(None);
    }
    bench.begin(StepKind::Lemma(Step::RemoveLeftRecursion(head, style.recursion)));
    for &id in recursive.iter().chain(&exits) {
        bench.mark(id, Role::Used);
    }
    for &id in &recursive {
        bench.remove(id);
    }
    if exits.is_empty() {
        return Ok(None);
    }
    let is_plain = style.recursion == Recursion::Plain;
    let helper = if is_plain {
        bench.names_mut().numbered(&style.stem(Phase::LeftRecursion, "Z"), next_subscript)
    } else {
        style.primed(Phase::LeftRecursion, bench.names_mut(), head, next_subscript)
    };
    for id in exits {
        let beta = bench.rule(id).body.clone();
        if !is_plain {
            bench.remove(id);
        }
        bench.add(Rule::new(head, [&beta[..], &[helper]].concat()), Parents::from(id))?;
    }
    for &id in &recursive {
        let alpha = bench.rule(id).body[1..].to_vec();
        if is_plain {
            bench.add(Rule::new(helper, &alpha[..]), Parents::from(id))?;
        }
        bench.add(Rule::new(helper, [&alpha[..], &[helper]].concat()), Parents::from(id))?;
    }
    if !is_plain {
        bench.add(Rule::new(helper, []), Parents::from(recursive[0]))?;
    }
    Ok(Some(helper))
}
