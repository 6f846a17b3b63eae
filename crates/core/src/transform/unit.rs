//! The `unit` phase, by unit pairs or one unit rule at a time. Both give the same rules.

use super::run::{Action, EntryId, Finding, Role};
use super::workbench::{Origin, Workbench};
use crate::closure::UnitPairs;
use crate::grammar::{Body, Grammar, Rule, Symbol};
use crate::message::Error;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

pub(super) fn remove_by_pairs(bench: &mut Workbench) -> Result<(), Error> {
    let input = bench.input.clone();
    let rules = input.rules();
    if rules.iter().all(|rule| rule.unit_target().is_none()) {
        return Ok(());
    }
    let pairs = UnitPairs::of(&input)?;
    bench.show_closure(pairs.rounds(), &|fact| pairs.pairs()[fact].proof());

    let mut reached_by: Vec<Vec<Symbol>> = vec![Vec::new(); rules.len()];
    for pair in pairs.pairs() {
        if let Some(first) = pair.first_rule() {
            reached_by[first].push(pair.to);
        }
    }
    let (heirlooms, body_count) = heirlooms(&input, &reached_by);
    // For each body, the last head to inherit it: a cycle meets the same bodies many times over.
    let mut holder: Vec<Option<(Symbol, EntryId)>> = vec![None; body_count];
    for (id, rule) in rules.iter().enumerate() {
        let Some(target) = rule.unit_target() else { continue };
        bench.begin_on(if target == rule.head { Action::RemoveLoop } else { Action::Inherit }, id);
        bench.remove(id);
        for &(partner, body) in reached_by[id].iter().flat_map(|to| &heirlooms[to.index()]) {
            match holder[body] {
                Some((head, entry)) if head == rule.head => bench.mark_once(entry, Role::Duplicate),
                _ => {
                    let inherited = Rule::new(rule.head, rules[partner].body.clone());
                    holder[body] =
                        Some((rule.head, bench.add(inherited, Origin::from(id).with(partner))?));
                }
            }
        }
    }
    bench.finding = Finding::Pairs(pairs);
    Ok(())
}

/// For each variable that is reached, its non-unit rules with a number for each different body.
fn heirlooms(grammar: &Grammar, reached_by: &[Vec<Symbol>]) -> (Vec<Vec<(EntryId, usize)>>, usize) {
    let mut is_reached = vec![false; grammar.names().count()];
    reached_by.iter().flatten().for_each(|to| is_reached[to.index()] = true);
    let mut numbers: FxHashMap<Body, usize> = FxHashMap::default();
    let mut heirlooms = vec![Vec::new(); is_reached.len()];
    for (id, rule) in grammar.rules().iter().enumerate() {
        if is_reached[rule.head.index()] && rule.unit_target().is_none() {
            let next = numbers.len();
            heirlooms[rule.head.index()]
                .push((id, *numbers.entry(rule.body.clone()).or_insert(next)));
        }
    }
    (heirlooms, numbers.len())
}

/// Loops go first, then each head's unit rules until it has none: the order of Sipser's example.
pub(super) fn remove_one_at_a_time(bench: &mut Workbench) -> Result<(), Error> {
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
