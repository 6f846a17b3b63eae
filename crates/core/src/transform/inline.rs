//! The `inline` phase: a variable whose only rule does not mention it is replaced by that body.

use super::run::{Action, Role};
use super::uses::Uses;
use super::workbench::{Origin, Workbench, check_size};
use crate::grammar::Rule;
use crate::message::Error;
use std::collections::VecDeque;

pub(super) async fn substitute_away(bench: &mut Workbench) -> Result<(), Error> {
    bench.is_cumulative = true;
    let mut uses = Uses::default();
    let mut waiting: VecDeque<_> = bench.input.heads().collect();
    while let Some(variable) = waiting.pop_front() {
        let [only] = bench.live_rules_of(variable)[..] else { continue };
        let replacement = bench.rule(only).body.clone();
        if variable == bench.start || replacement.contains(&variable) {
            continue;
        }
        bench.begin_on(Action::Inline(variable), only);
        bench.remove(only);
        for user in uses.of(bench, variable) {
            let Rule { head, body } = bench.rule(user).clone();
            let occurrences = body.iter().filter(|&&symbol| symbol == variable).count();
            check_size(1, occurrences.saturating_mul(replacement.len()))?;
            let parts = body
                .iter()
                .flat_map(|s| if *s == variable { &replacement } else { std::slice::from_ref(s) });
            bench.rest().await;
            bench.mark(user, Role::Used);
            bench.remove(user);
            let first_new = bench.entry_count();
            let rule = Rule::new(head, parts.copied().collect::<Vec<_>>());
            // Two rules that have become one may leave their head with a single rule.
            if bench.add(rule, Origin::from(user).with(only))? < first_new
                && waiting.back() != Some(&head)
            {
                waiting.push_back(head);
            }
        }
    }
    Ok(())
}
