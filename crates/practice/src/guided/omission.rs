//! What a student overlooked, when a rule of theirs is missing.
#![warn(clippy::wildcard_enum_match_arm)]

use cfg_tutor_core::phases::{Action, GrammarRecord, lemmas};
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
        Action::Start(_) => Omission::OldStart(record.input.start()),
        Action::Epsilon(_) if record.introduced(rule.head) => {
            Omission::OldStart(record.input.start())
        }
        Action::Epsilon(_) => Omission::Vanishing(source()?, dropped(&source()?.body, &rule.body)?),
        Action::Unit(_) => Omission::Inheriting(source()?, partner()?),
        Action::Lemma(lemmas::Step::RemoveLeftRecursion(head, _)) if head == rule.head => {
            Omission::Beginning(source()?)
        }
        Action::Lemma(lemmas::Step::RemoveLeftRecursion(..)) => Omission::Repeating(source()?),
        Action::Lemma(_) | Action::Inline(_) => Omission::Substituting(source()?, partner()?),
        Action::LeftFactor(_) => Omission::Factoring(source()?),
        Action::Idle(_)
        | Action::Saturate(_)
        | Action::Generating(_)
        | Action::Reachable(_)
        | Action::Terminals(_)
        | Action::Binarize(_)
        | Action::LeftCorner(_)
        | Action::Triples(_)
        | Action::Pairs(_) => return None,
    })
}
