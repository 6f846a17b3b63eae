//! The `unit` phase, by unit pairs or one unit rule at a time. Both give the same rules.

use super::run::{Action, EntryId, Finding, Role};
use super::workbench::{Origin, Workbench};
use crate::closure::UnitPairs;
use crate::grammar::{Grammar, Rule, Symbol};
use crate::message::Error;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

pub(super) async fn remove_by_pairs(bench: &mut Workbench) -> Result<(), Error> {
    let input = bench.input.clone();
    let rules = input.rules();
    if rules.iter().all(|rule| rule.unit_target().is_none()) {
        return Ok(());
    }
    let pairs = UnitPairs::find(&input).await?;
    bench.show_closure(pairs.rounds(), &|fact| pairs.pairs()[fact].proof());

    bench.rest().await;
    let mut reached_by: Vec<Vec<Symbol>> = vec![Vec::new(); rules.len()];
    for pair in pairs.pairs() {
        if let Some(first) = pair.first_rule() {
            reached_by[first].push(pair.to);
        }
    }
    let (heirlooms, body_count) = heirlooms(&input);
    // For each body, the last head to have it: a cycle meets the same bodies many times over.
    let mut holder: Vec<Option<(Symbol, EntryId)>> = vec![None; body_count];
    for (id, rule) in rules.iter().enumerate() {
        if id == input.rule_ids_of(rule.head).start {
            heirlooms[rule.head.index()]
                .iter()
                .for_each(|&(own, body)| holder[body] = Some((rule.head, own)));
        }
        let Some(target) = rule.unit_target() else { continue };
        bench.rest().await;
        bench.begin_on(if target == rule.head { Action::RemoveLoop } else { Action::Inherit }, id);
        bench.remove(id);
        for &(partner, body) in reached_by[id].iter().flat_map(|to| &heirlooms[to.index()]) {
            match holder[body] {
                Some((head, entry)) if head == rule.head => bench.mark_once(entry, Role::Duplicate),
                _ => {
                    let inherited = Rule::new(rule.head, rules[partner].body.clone());
                    holder[body] = Some((
                        rule.head,
                        bench.add_new(inherited, Origin::from(id).with(partner))?,
                    ));
                }
            }
        }
    }
    bench.finding = Finding::Pairs(pairs);
    Ok(())
}

/// For each variable in a unit rule, its non-unit rules with a number for each different body.
fn heirlooms(grammar: &Grammar) -> (Vec<Vec<(EntryId, usize)>>, usize) {
    let mut is_involved = vec![false; grammar.names().count()];
    let units = grammar.rules().iter().filter(|rule| rule.unit_target().is_some());
    units.flat_map(Rule::symbols).for_each(|variable| is_involved[variable.index()] = true);
    let mut numbers: FxHashMap<&[Symbol], usize> = FxHashMap::default();
    numbers.reserve(grammar.rule_count());
    let mut heirlooms = vec![Vec::new(); is_involved.len()];
    for (id, rule) in grammar.rules().iter().enumerate() {
        if is_involved[rule.head.index()] && rule.unit_target().is_none() {
            let next = numbers.len();
            heirlooms[rule.head.index()].push((id, *numbers.entry(&rule.body).or_insert(next)));
        }
    }
    (heirlooms, numbers.len())
}

/// Loops go first, then each head's unit rules until it has none: the order of Sipser's example.
pub(super) async fn remove_one_at_a_time(bench: &mut Workbench) -> Result<(), Error> {
    bench.is_cumulative = true;
    let input = bench.input.clone();
    for (id, rule) in input.rules().iter().enumerate() {
        if rule.unit_target() == Some(rule.head) {
            eliminate(bench, id)?;
        }
    }
    for head in input.heads() {
        let mut waiting = VecDeque::from(bench.live_rules_of(head));
        while let Some(id) = waiting.pop_front() {
            bench.rest().await;
            let first_new = bench.entry_count();
            eliminate(bench, id)?;
            waiting.extend(first_new..bench.entry_count());
        }
    }
    Ok(())
}

fn eliminate(bench: &mut Workbench, id: EntryId) -> Result<(), Error> {
    let head = bench.rule(id).head;
    let Some(target) = bench.rule(id).unit_target() else { return Ok(()) };
    bench.begin_on(if target == head { Action::RemoveLoop } else { Action::EliminateUnitRule }, id);
    bench.remove(id);
    if target != head {
        for partner in bench.live_rules_of(target) {
            let inherited = Rule::new(head, bench.rule(partner).body.clone());
            bench.add_unless_removed(inherited, Origin::from(id).with(partner))?;
        }
    }
    Ok(())
}
