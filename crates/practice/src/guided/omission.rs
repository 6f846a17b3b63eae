//! What a student overlooked, when a rule of theirs is missing.
#![warn(clippy::wildcard_enum_match_arm)]

use cfg_tutor_core::phases::{GrammarRecord, StepKind, lemmas};
use cfg_tutor_grammar::{Rule, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Omission {
    /// These variables of the rule can vanish together.
    Vanishing(Rule, Vec<Symbol>),
    /// The unit rule leads to this variable, which has the body.
    Inheriting(Rule, Symbol),
    /// A body of this variable goes into the rule.
    Substituting(Rule, Symbol),
    /// A rule of a left-recursive variable, for this rule that ends its recursion.
    Beginning(Rule),
    /// A rule of the new variable, for this left-recursive rule.
    Repeating(Rule),
    Factoring(Rule),
    OldStart(Symbol),
    /// A rule of this variable that the phase leaves alone.
    Copying(Symbol),
}

/// The symbols that must go from `body` to leave `shorter`, if that is possible.
pub(super) fn dropped(body: &[Symbol], shorter: &[Symbol]) -> Option<Vec<Symbol>> {
    let mut kept = shorter.iter().peekable();
    let dropped = body.iter().filter(|symbol| kept.next_if_eq(symbol).is_none()).copied().collect();
    kept.next().is_none().then_some(dropped)
}

pub(super) fn omission(record: &GrammarRecord, rule: &Rule) -> Omission {
    omission_in_record(record, rule).unwrap_or(Omission::Copying(rule.head))
}

fn omission_in_record(record: &GrammarRecord, rule: &Rule) -> Option<Omission> {
    let entry = record.entries.iter().rfind(|entry| entry.rule == *rule)?;
    let source = || Some(record.rule(entry.source()?).clone());
    let partner = || Some(record.rule(entry.partner()?).head);
    Some(match record.action(entry.added_at()?) {
        StepKind::Start(_) => Omission::OldStart(record.input.start()),
        StepKind::Epsilon(_) if record.introduced(rule.head) => {
            Omission::OldStart(record.input.start())
        }
        StepKind::Epsilon(_) => {
            Omission::Vanishing(source()?, dropped(&source()?.body, &rule.body)?)
        }
        StepKind::Unit(_) => Omission::Inheriting(source()?, partner()?),
        StepKind::Lemma(lemmas::Step::RemoveLeftRecursion(head, _)) if head == rule.head => {
            Omission::Beginning(source()?)
        }
        StepKind::Lemma(lemmas::Step::RemoveLeftRecursion(..)) => Omission::Repeating(source()?),
        StepKind::Lemma(_) | StepKind::Inline(_) => Omission::Substituting(source()?, partner()?),
        StepKind::LeftFactor(_) => Omission::Factoring(source()?),
        StepKind::Idle(_)
        | StepKind::Saturate(_)
        | StepKind::Generating(_)
        | StepKind::Reachable(_)
        | StepKind::Terminals(_)
        | StepKind::Binarize(_)
        | StepKind::LeftCorner(_)
        | StepKind::Triples(_)
        | StepKind::Pairs(_) => return None,
    })
}
