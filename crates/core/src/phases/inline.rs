//! The `inline` phase: a variable whose only rule does not mention it is replaced by that body.

use super::catalogue::{StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{Profile, TreeChange, Undoes};
use crate::record::{Baseline, Parents, Role, Uses, check_size};
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_text::Error;
use std::collections::VecDeque;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[],
    undoes: Undoes::AllBut(&[NoEpsilonRules, StartInNoBody]),
    tree_change: TreeChange::Splice,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InlineVariable;

pub(super) async fn run(bench: &mut Workbench) -> Result<(), Error> {
    bench.baseline = Baseline::PreviousStep;
    let mut uses = Uses::new();
    let mut waiting: VecDeque<_> = bench.input.heads().collect();
    while let Some(variable) = waiting.pop_front() {
        let [only] = bench.live_rules_of(variable)[..] else { continue };
        let definition = bench.rule(only).clone();
        if variable == bench.start || definition.body.contains(&variable) {
            continue;
        }
        bench.begin_removing(StepKind::Inline(InlineVariable), only);
        for user in uses.of(bench, variable) {
            let rule = substituted(bench.rule(user), &definition)?;
            let head = rule.head;
            bench.pause_if_due().await;
            bench.mark(user, Role::Used);
            bench.remove(user);
            let first_new = bench.next_entry();
            let was_there = bench.add(rule, Parents::from(user).with(only))? < first_new;
            // Two rules that have become one may leave their head with a single rule.
            if was_there && waiting.back() != Some(&head) {
                waiting.push_back(head);
            }
        }
    }
    Ok(())
}

fn substituted(rule: &Rule, definition: &Rule) -> Result<Rule, Error> {
    let occurrences = rule.body.iter().filter(|&&symbol| symbol == definition.head).count();
    check_size(1, occurrences.saturating_mul(definition.body.len()))?;
    let mut body: Vec<Symbol> = Vec::new();
    for &symbol in rule.body.iter() {
        if symbol == definition.head {
            body.extend_from_slice(&definition.body);
        } else {
            body.push(symbol);
        }
    }
    Ok(Rule::new(rule.head, body))
}
