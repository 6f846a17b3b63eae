//! Removing left recursion in another way than the lemma's.

use super::comparing::change_of_language;
use super::feedback::Feedback;
use super::mistake::{Fault, Mistake};
use super::position::Position;
use super::subtask::{Choice, Subtask};
use super::writing;
use cfg_tutor_core::phases::EmptyWord;
use cfg_tutor_core::phases::form::{Condition, offenders};
use cfg_tutor_core::phases::style::Recursion;
use cfg_tutor_core::record::Role;
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_text::Error;
use std::sync::Arc;

/// The variable whose left recursion the subtask in hand is to remove.
pub(super) fn left_recursive(position: &Position) -> Option<(Symbol, Recursion)> {
    position.track.as_ref().filter(|_| position.subtask == Subtask::Write)?.left_recursive()
}

/// Takes rules that the lemma does not give, if they do its job. The phase goes on from them.
pub(super) async fn judge(position: &mut Position, text: &str, feedback: &mut Feedback) {
    let recursive = left_recursive(position);
    writing::judge(position, text, feedback);
    let Some((head, form)) = recursive.filter(|_| !feedback.mistakes.is_empty()) else {
        return;
    };
    let Some((result, written)) = result_of(position, text, head, form) else { return };
    let fresh = Feedback { names: result.names().clone(), ..Feedback::default() };
    let refused = |fault: Fault| Feedback { mistakes: vec![fault.into()], ..fresh.clone() };
    if let Some(rule) = still_recursive(position, &result, head) {
        *feedback = refused(Fault::Breaks(rule, Condition::NoLeftRecursion));
        return;
    }
    // The start may never lead to this variable, so it is compared by itself.
    let [before, after] =
        [&position.grammar, &result].map(|grammar| Arc::new(grammar.started_at(head)));
    let mut taken = fresh.clone();
    if change_of_language(&before, &after, &mut taken).await.is_some() {
        return add_changed_word(position, &result, feedback).await;
    }
    if let Some(refusal) = refusal_of(position, &result).await {
        *feedback = refused(Fault::DeadEnd(refusal.message));
        return;
    }
    taken.settled = written.into_iter().map(Choice::Rule).collect();
    *feedback = taken;
    position.adopt(result);
    position.track = None;
}

/// Recursion through the other old variables has its turn later.
fn still_recursive(position: &Position, result: &Grammar, head: Symbol) -> Option<Rule> {
    let old = position.grammar.variables();
    let rules = result.rules().iter().filter(|rule| rule.head == head || !old.contains(&rule.head));
    let part = Grammar::new(result.names().clone(), head, rules.cloned().collect());
    let &first = offenders(&part, Condition::NoLeftRecursion, EmptyWord::Kept).first()?;
    Some(part.rules()[first].clone())
}

/// The word says more than the number of new variables, which is free.
async fn add_changed_word(position: &Position, result: &Arc<Grammar>, feedback: &mut Feedback) {
    if let Some(word) =
        change_of_language(&position.grammar, result, &mut Feedback::default()).await
    {
        let is_about_the_number = |mistake: &Mistake| {
            matches!(mistake.fault, Fault::NeedsNewVariable | Fault::TooManyNewVariables)
        };
        feedback.mistakes.retain(|mistake| !is_about_the_number(mistake));
        feedback.mistakes.push(word.into());
    }
}

async fn refusal_of(position: &Position, result: &Arc<Grammar>) -> Option<Error> {
    position.schedule.run(position.schedule.phase()?, result).await.err()
}

/// The grammar with the written rules, if they are of the kind that was asked for.
fn result_of(
    position: &Position,
    text: &str,
    head: Symbol,
    form: Recursion,
) -> Option<(Arc<Grammar>, Vec<Rule>)> {
    let (names, written) = writing::read_rules(position, text, None, &mut Feedback::default())?;
    let (known, removed) = (position.grammar.variables(), position.rules_with(Role::Removed));
    let fits = |rule: &Rule| {
        (rule.head == head || !known.contains(&rule.head))
            && (form == Recursion::Epsilon || !rule.body.is_empty())
    };
    let kept = position.grammar.rules().iter().filter(|rule| !removed.contains(rule));
    let rules = kept.chain(&written).cloned().collect();
    (!written.is_empty() && written.iter().all(fits))
        .then(|| (Arc::new(Grammar::new(names, position.grammar.start(), rules)), written))
}
