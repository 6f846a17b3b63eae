//! The `unit` phase, by unit pairs or one unit rule at a time. Both give the same rules.

use super::catalogue::{GrammarRecord, StepKind, Workbench};
use super::form::Condition::*;
use super::method::Removal;
use super::profile::{PhaseSettings, Profile, TreeChange, Undoes};
use crate::record::{Baseline, EntryId, Finding, Parents, Role};
use cfg_tutor_grammar::closure::UnitPairs;
use cfg_tutor_grammar::{Grammar, Rule, RuleId, Symbol};
use cfg_tutor_text::Error;
use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[NoUnitRules],
    undoes: Undoes::Only(&[AllReachable]),
    tree_change: TreeChange::Collapse,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Replaces a unit rule with the bodies of every variable that it leads to.
    Inherit,
    /// Replaces a unit rule with the present bodies of its target.
    Eliminate,
    RemoveLoop,
}

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    match settings.convention.removal {
        Removal::ByClosure => remove_by_pairs(bench).await,
        Removal::OneAtATime => remove_one_at_a_time(bench).await,
    }
}

async fn remove_by_pairs(bench: &mut Workbench) -> Result<(), Error> {
    let input = bench.input.clone();
    if input.unit_rules().next().is_none() {
        return Ok(());
    }
    let pairs = UnitPairs::find(&input).await?;
    bench.show_closure(pairs.rounds(), |fact| pairs.pairs()[fact].proof());
    bench.pause_if_due().await;

    let mut reached_by: IndexVec<RuleId, Vec<Symbol>> = index_vec![Vec::new(); input.rule_count()];
    for pair in pairs.pairs() {
        if let Some(first) = pair.first_rule() {
            reached_by[first].push(pair.to);
        }
    }
    let (heirlooms, body_count) = heirlooms(&input);
    // For each body, the last head to have it: a cycle meets the same bodies many times over.
    let mut holder: Vec<Option<(Symbol, EntryId)>> = vec![None; body_count];
    for head in input.heads() {
        for heirloom in &heirlooms[head.index()] {
            holder[heirloom.body] = Some((head, heirloom.entry));
        }
        for id in input.rule_ids_of(head) {
            let Some(target) = input.rules()[id].unit_target() else { continue };
            let source = EntryId::of_input(id);
            let step = if target == head { Step::RemoveLoop } else { Step::Inherit };
            bench.pause_if_due().await;
            bench.begin_removing(StepKind::Unit(step), source);
            for heirloom in reached_by[id].iter().flat_map(|to| &heirlooms[to.index()]) {
                if let Some((last_head, entry)) = holder[heirloom.body]
                    && last_head == head
                {
                    bench.mark_once(entry, Role::Duplicate);
                } else {
                    let rule = Rule::new(head, bench.rule(heirloom.entry).body.clone());
                    let entry = bench.add_new(rule, Parents::from(source).with(heirloom.entry))?;
                    holder[heirloom.body] = Some((head, entry));
                }
            }
        }
    }
    bench.finding = Finding::Pairs(pairs);
    Ok(())
}

/// A non-unit rule that can be inherited.
#[derive(Clone)]
struct Heirloom {
    entry: EntryId,
    /// Equal bodies have equal numbers.
    body: usize,
}

/// The heirlooms of each variable that is in a unit rule, and the number of different bodies.
fn heirlooms(grammar: &Grammar) -> (Vec<Vec<Heirloom>>, usize) {
    let mut is_involved = vec![false; grammar.names().count()];
    for variable in grammar.unit_rules().flat_map(|(_, rule)| rule.symbols()) {
        is_involved[variable.index()] = true;
    }
    let mut numbers: FxHashMap<&[Symbol], usize> = FxHashMap::default();
    numbers.reserve(grammar.rule_count());
    let mut heirlooms = vec![Vec::new(); is_involved.len()];
    for (id, rule) in grammar.rules().iter_enumerated() {
        if is_involved[rule.head.index()] && rule.unit_target().is_none() {
            let next = numbers.len();
            let body = *numbers.entry(&rule.body).or_insert(next);
            heirlooms[rule.head.index()].push(Heirloom { entry: EntryId::of_input(id), body });
        }
    }
    (heirlooms, numbers.len())
}

/// Loops go first, then each head's unit rules until it has none: the order of Sipser's example.
async fn remove_one_at_a_time(bench: &mut Workbench) -> Result<(), Error> {
    bench.baseline = Baseline::PreviousStep;
    let input = bench.input.clone();
    for (id, rule) in input.unit_rules() {
        if rule.unit_target() == Some(rule.head) {
            eliminate(bench, EntryId::of_input(id))?;
        }
    }
    for head in input.heads() {
        let mut waiting = VecDeque::from(bench.live_rules_of(head));
        while let Some(id) = waiting.pop_front() {
            bench.pause_if_due().await;
            let first_new = bench.next_entry();
            eliminate(bench, id)?;
            waiting.extend(bench.entries_from(first_new));
        }
    }
    Ok(())
}

fn eliminate(bench: &mut Workbench, id: EntryId) -> Result<(), Error> {
    let head = bench.rule(id).head;
    let Some(target) = bench.rule(id).unit_target() else { return Ok(()) };
    if target == head {
        bench.begin_removing(StepKind::Unit(Step::RemoveLoop), id);
        return Ok(());
    }
    bench.begin_removing(StepKind::Unit(Step::Eliminate), id);
    for partner in bench.live_rules_of(target) {
        let inherited = Rule::new(head, bench.rule(partner).body.clone());
        bench.add_unless_removed(inherited, Parents::from(id).with(partner))?;
    }
    Ok(())
}

/// The rules whose bodies a step hands to the head of a unit rule, in order.
pub fn inherited(record: &GrammarRecord, step: usize) -> Vec<EntryId> {
    let Some(source) = record.with_role(step, Role::Used).next() else { return Vec::new() };
    let donors: FxHashSet<Symbol> = match (record.action(step), record.finding.pairs()) {
        (StepKind::Unit(Step::Inherit), Some(found)) => found
            .pairs()
            .iter()
            .filter(|pair| pair.first_rule() == Some(source.in_input()))
            .map(|pair| pair.to)
            .collect(),
        (StepKind::Unit(Step::Eliminate), _) => {
            record.rule(source).unit_target().into_iter().collect()
        }
        _ => return Vec::new(),
    };
    let given =
        [Role::Added, Role::Duplicate].into_iter().flat_map(|role| record.rules_with(step, role));
    let bodies: FxHashSet<&[Symbol]> = given.map(|rule| &*rule.body).collect();
    let is_given = |&id: &EntryId| {
        donors.contains(&record.rule(id).head) && bodies.contains(&*record.rule(id).body)
    };
    record.entries.indices().filter(is_given).collect()
}
