//! The `epsilon` phase, by the nullable set or one ε-rule at a time. Both give the same rules.

use super::catalogue::{StepKind, Workbench};
use super::form::Condition::*;
use super::method::{EmptyWord, Removal};
use super::profile::{PhaseSettings, Profile, TreeChange, Undoes};
use super::style::NewStart;
use super::subsets::Subsets;
use crate::record::{Baseline, EntryId, Finding, Parents, Role, Uses, check_size};
use cfg_tutor_grammar::closure::{self, Closure, SetKind};
use cfg_tutor_grammar::limits::MAX_RESULT_RULES;
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_text::Error;
use std::collections::VecDeque;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[NoEpsilonRules],
    undoes: Undoes::Only(&[NoUnitRules, AllGenerating, TerminalFirst, NoLeftRecursion]),
    tree_change: TreeChange::Prune,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Adds the bodies that are left when nullable variables vanish.
    Expand,
    Remove,
    /// Removes an ε-rule and makes up for it in every body that holds its head.
    Eliminate,
    KeepOnNewStart,
    DropFromLanguage,
}

/// Whether a body from which everything vanishes becomes an ε-rule.
#[derive(Clone, Copy, PartialEq, Eq)]
enum EmptyBody {
    Added,
    LeftOut,
}

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    let nullable = closure::nullable(&bench.input);
    refuse_if_too_large(&bench.input, &nullable)?;
    let empty_word = settings.convention.empty_word;
    // A new start is in no body, so it may keep an ε-rule. Some textbooks let an old one too.
    let is_spared = settings.convention.style.new_start == NewStart::IfUsed
        && !bench.input.start_is_in_a_body();
    let may_keep = bench.start != settings.first_start || is_spared;
    let keeper = (empty_word == EmptyWord::Kept && may_keep).then_some(bench.start);
    match settings.convention.removal {
        Removal::ByClosure => remove_by_closure(bench, &nullable, keeper).await?,
        Removal::OneAtATime => remove_one_at_a_time(bench, keeper).await?,
    }
    if let (Some(proof), None) = (nullable.proof_of(bench.start), keeper) {
        match empty_word {
            EmptyWord::Kept => keep_on_new_start(bench, EntryId::of_input(proof))?,
            EmptyWord::Dropped => bench.begin(StepKind::Epsilon(Step::DropFromLanguage)),
        }
    }
    if settings.convention.removal == Removal::ByClosure {
        bench.finding = Finding::Set(SetKind::Nullable, nullable);
    }
    Ok(())
}

async fn remove_by_closure(
    bench: &mut Workbench,
    nullable: &Closure,
    keeper: Option<Symbol>,
) -> Result<(), Error> {
    if nullable.facts().is_empty() {
        return Ok(());
    }
    bench.show_closure(nullable.rounds(), |fact| nullable.facts()[fact].proof);
    let may_vanish = |symbol| nullable.contains(symbol);
    let input = bench.input.clone();
    for (id, rule) in input.rules().iter_enumerated() {
        let id = EntryId::of_input(id);
        let empty = if keeper == Some(rule.head) { EmptyBody::Added } else { EmptyBody::LeftOut };
        if rule.body.is_empty() && empty == EmptyBody::LeftOut {
            bench.begin_removing(StepKind::Epsilon(Step::Remove), id);
        } else if rule.body.iter().copied().any(may_vanish) {
            bench.begin(StepKind::Epsilon(Step::Expand));
            expand(bench, id, Parents::from(id), may_vanish, empty).await?;
        }
    }
    Ok(())
}

async fn remove_one_at_a_time(bench: &mut Workbench, keeper: Option<Symbol>) -> Result<(), Error> {
    bench.baseline = Baseline::PreviousStep;
    let must_go = |rule: &Rule| rule.body.is_empty() && keeper != Some(rule.head);
    let mut waiting = VecDeque::new();
    let mut uses = Uses::new();
    let mut first_unread = EntryId::new(0);
    loop {
        waiting.extend(bench.entries_from(first_unread).filter(|&id| must_go(bench.rule(id))));
        first_unread = bench.next_entry();
        let Some(id) = waiting.pop_front() else { return Ok(()) };
        let head = bench.rule(id).head;
        bench.begin_removing(StepKind::Epsilon(Step::Eliminate), id);
        for user in uses.of(bench, head) {
            let origin = Parents::from(user).with(id);
            expand(bench, user, origin, |symbol| symbol == head, EmptyBody::Added).await?;
        }
    }
}

/// One body's subsets are all different rules, so their count alone can decide a refusal.
fn refuse_if_too_large(grammar: &Grammar, nullable: &Closure) -> Result<(), Error> {
    const ALWAYS_SMALL: usize = 12;
    if nullable.facts().is_empty() {
        return Ok(());
    }
    for rule in grammar.rules().iter().filter(|rule| rule.body.len() > ALWAYS_SMALL) {
        let subsets = Subsets::new(&rule.body, |symbol| nullable.contains(symbol));
        let size = subsets.size(MAX_RESULT_RULES + 1);
        check_size(size.bodies - 1, size.symbols)?;
    }
    Ok(())
}

async fn expand(
    bench: &mut Workbench,
    id: EntryId,
    origin: Parents,
    may_vanish: impl Fn(Symbol) -> bool,
    empty: EmptyBody,
) -> Result<(), Error> {
    bench.mark(id, Role::Used);
    let Rule { head, body } = bench.rule(id).clone();
    let mut subsets = Subsets::new(&body, may_vanish);
    while let Some(rest) = subsets.next_body() {
        if rest.len() < body.len() && (empty == EmptyBody::Added || !rest.is_empty()) {
            bench.add_unless_removed(Rule::new(head, rest), origin)?;
        }
        bench.pause_if_due().await;
    }
    Ok(())
}

/// `proof` is the rule by which the old start derived ε.
fn keep_on_new_start(bench: &mut Workbench, proof: EntryId) -> Result<(), Error> {
    let old = bench.start;
    let name = format!("{}'", bench.names().of(old));
    bench.start = bench.names_mut().fresh(name);
    bench.begin(StepKind::Epsilon(Step::KeepOnNewStart));
    bench.add(Rule::new(bench.start, [old]), Parents::default())?;
    bench.add(Rule::new(bench.start, []), Parents::from(proof))?;
    Ok(())
}
