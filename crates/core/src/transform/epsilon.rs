//! The `epsilon` phase, by the nullable set or one ε-rule at a time. Both give the same rules.

use super::run::{Action, EntryId, Finding, Role};
use super::subsets::Subsets;
use super::uses::Uses;
use super::workbench::{Origin, Workbench, check_size};
use crate::closure::{self, Closure};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::limits::RESULT_RULES;
use crate::message::Error;
use std::collections::VecDeque;

/// What becomes of the empty word, if the language has it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EmptyWord {
    Dropped,
    /// The start is new, so no body mentions it and it may keep an ε-rule.
    KeptByStart,
    KeptByNewStart,
}

pub(super) async fn remove_by_closure(
    bench: &mut Workbench,
    empty_word: EmptyWord,
) -> Result<(), Error> {
    let input = bench.input.clone();
    let nullable = closure::nullable(&input);
    if !nullable.facts().is_empty() {
        refuse_if_too_large(&input, &nullable)?;
        bench.show_closure(nullable.rounds(), &|fact| nullable.facts()[fact].proof);
        for (id, rule) in input.rules().iter().enumerate() {
            let keeps_epsilon = empty_word == EmptyWord::KeptByStart && rule.head == input.start();
            if rule.body.is_empty() && !keeps_epsilon {
                bench.begin_on(Action::RemoveEpsilonRule, id);
                bench.remove(id);
            } else if rule.body.iter().any(|&symbol| nullable.contains(symbol)) {
                bench.begin_on(Action::Expand, id);
                expand(
                    bench,
                    id,
                    Origin::from(id),
                    &|symbol| nullable.contains(symbol),
                    keeps_epsilon,
                )
                .await?;
            }
        }
        settle_empty_word(bench, &nullable, empty_word)?;
    }
    bench.finding = Finding::Set(nullable);
    Ok(())
}

pub(super) async fn remove_one_at_a_time(
    bench: &mut Workbench,
    empty_word: EmptyWord,
) -> Result<(), Error> {
    bench.is_cumulative = true;
    let input = bench.input.clone();
    let nullable = closure::nullable(&input);
    refuse_if_too_large(&input, &nullable)?;
    let must_go = |rule: &Rule| {
        rule.body.is_empty()
            && !(empty_word == EmptyWord::KeptByStart && rule.head == input.start())
    };
    let mut waiting = VecDeque::new();
    let mut uses = Uses::default();
    let mut seen = 0;
    loop {
        waiting.extend((seen..bench.entry_count()).filter(|&id| must_go(bench.rule(id))));
        seen = bench.entry_count();
        let Some(id) = waiting.pop_front() else { break };
        let head = bench.rule(id).head;
        bench.begin_on(Action::EliminateEpsilonRule, id);
        bench.remove(id);
        for user in uses.of(bench, head) {
            bench.mark(user, Role::Used);
            expand(bench, user, Origin::from(user).with(id), &|symbol| symbol == head, true)
                .await?;
        }
    }
    settle_empty_word(bench, &nullable, empty_word)
}

/// One body's subsets are all different rules, so their count alone can decide a refusal.
fn refuse_if_too_large(grammar: &Grammar, nullable: &Closure) -> Result<(), Error> {
    const ALWAYS_SMALL: usize = 12;
    for rule in grammar.rules().iter().filter(|rule| rule.body.len() > ALWAYS_SMALL) {
        let (bodies, symbols) =
            Subsets::new(&rule.body, &|s| nullable.contains(s)).size(RESULT_RULES + 1);
        check_size(bodies - 1, symbols)?;
    }
    Ok(())
}

async fn expand(
    bench: &mut Workbench,
    id: EntryId,
    origin: Origin,
    may_vanish: &dyn Fn(Symbol) -> bool,
    allow_empty: bool,
) -> Result<(), Error> {
    let Rule { head, body } = bench.rule(id).clone();
    let mut subsets = Subsets::new(&body, may_vanish);
    while let Some(rest) = subsets.next_body() {
        if rest.len() < body.len() && (allow_empty || !rest.is_empty()) {
            bench.add_unless_removed(Rule::new(head, rest), origin)?;
        }
        bench.rest().await;
    }
    Ok(())
}

fn settle_empty_word(
    bench: &mut Workbench,
    nullable: &Closure,
    empty_word: EmptyWord,
) -> Result<(), Error> {
    let old = bench.start;
    let Some(proof) = nullable.proof_of(old) else { return Ok(()) };
    match empty_word {
        EmptyWord::KeptByStart => {}
        EmptyWord::Dropped => bench.begin(Action::LoseEpsilon),
        EmptyWord::KeptByNewStart => {
            let name = format!("{}'", bench.names().of(old));
            bench.start = bench.names_mut().fresh(name);
            bench.begin(Action::AddStartForEpsilon);
            bench.add(Rule::new(bench.start, [old]), Origin::default())?;
            bench.add(Rule::new(bench.start, []), Origin::from(proof))?;
        }
    }
    Ok(())
}
