//! The `left-factor` phase: `A → αβ | αγ` becomes `A → αA′` and `A′ → β | γ`, for the longest `α`.

use super::catalogue::{Phase, StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{PhaseSettings, Profile, TreeChange, Undoes};
use crate::record::{Baseline, EntryId, Parents, Role};
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_text::Error;
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[NoCommonBeginning],
    undoes: Undoes::AllBut(&[StartInNoBody, AllGenerating, AllReachable, AtMostTwoSymbols]),
    tree_change: TreeChange::Factor,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FactorOut;

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    bench.baseline = Baseline::PreviousStep;
    let mut heads: VecDeque<Symbol> = bench.input.heads().collect();
    let mut next_number = 1;
    while let Some(head) = heads.pop_front() {
        for group in groups(bench, head).into_iter().filter(|group| group.len() > 1) {
            let rest = settings.convention.style.primed(
                Phase::LeftFactor,
                bench.names_mut(),
                head,
                &mut next_number,
            );
            factor(bench, &group, rest)?;
            heads.push_front(rest);
            bench.pause_if_due().await;
        }
    }
    Ok(())
}

/// The rules of a head by their first symbol.
fn groups(bench: &Workbench, head: Symbol) -> Vec<Vec<EntryId>> {
    let (mut groups, mut places) = (Vec::new(), FxHashMap::<Symbol, usize>::default());
    for id in bench.live_rules_of(head) {
        let Some(&first) = bench.rule(id).body.first() else { continue };
        let place = *places.entry(first).or_insert(groups.len());
        groups.resize(groups.len().max(place + 1), Vec::new());
        groups[place].push(id);
    }
    groups
}

fn factor(bench: &mut Workbench, group: &[EntryId], rest: Symbol) -> Result<(), Error> {
    let Rule { head, body } = bench.rule(group[0]).clone();
    let shared_with = |&id: &EntryId| {
        body.iter().zip(bench.rule(id).body.iter()).take_while(|(a, b)| a == b).count()
    };
    let length = group.iter().map(shared_with).min().unwrap_or(0);
    bench.begin(StepKind::LeftFactor(FactorOut));
    for &id in group {
        bench.mark(id, Role::Used);
        bench.remove(id);
    }
    bench.add_new(Rule::new(head, [&body[..length], &[rest]].concat()), Parents::from(group[0]))?;
    for &id in group {
        bench.add_new(Rule::new(rest, &bench.rule(id).body[length..]), Parents::from(id))?;
    }
    Ok(())
}
