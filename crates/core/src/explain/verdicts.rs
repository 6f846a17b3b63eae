//! What checking a whole answer says.

use super::text::{Pen, Text, agree, say};
use super::theory::{breach, phase_title};
use crate::closure;
use crate::grammar::RuleId;
use crate::limits::counted;
use crate::practice::{Check, Counterexample, PhaseCheck, PhaseVerdict, Verdict};
use crate::transform::form::Condition;

pub fn verdict(check: &Check) -> Text {
    let has_form = !check.demand.conditions.is_empty();
    let drops_epsilon = !check.demand.keeps_epsilon
        && closure::nullable(&check.question).contains(check.question.start());
    let aside = if drops_epsilon { " (apart from ε, which this method drops)" } else { "" };
    let language = match (check.differs(), check.language_is_proved()) {
        (true, _) => say!("It does not derive the same words."),
        (_, true) if check.is_proved_by_reduction() => say!(
            "It derives the same words{}: both grammars reduce to the same one, up to renaming.",
            aside
        ),
        (_, true) => say!(
            "It derives the same words{}: both languages are finite, and were compared whole.",
            aside
        ),
        _ => say!(
            "It agrees on every word up to length {}{}. That is no proof: they may differ on a longer word.",
            check.searched_length(),
            aside
        ),
    };
    let mut broken: Vec<RuleId> = check.violations.iter().map(|violation| violation.0).collect();
    broken.sort_unstable();
    broken.dedup();
    let form = match broken.len() {
        0 if has_form => say!("It has the right form. "),
        0 => Text::default(),
        count => say!("{} {} the form. ", counted(count, "rule"), agree(count, "breaks", "break")),
    };
    let opening = match check.verdict() {
        Verdict::Proved => "Proved right.",
        Verdict::NoDifferenceFound => "No difference found.",
        Verdict::Wrong => "Not right yet.",
    };
    say!("{} {}{}", opening, form, language)
}

pub fn violation(check: &Check, (id, condition): (RuleId, Condition)) -> Text {
    say!(
        "{} {}.",
        Pen(check.answer.names()).rule(&check.answer.rules()[id]),
        breach(condition, check.demand.keeps_epsilon)
    )
}

fn suspects(found: &Counterexample) -> Text {
    Text::choice(
        found
            .suspects
            .iter()
            .map(|&id| Pen(found.grammar.names()).rule(&found.grammar.rules()[id])),
    )
}

pub fn missing(check: &Check, found: &Counterexample) -> Text {
    let mut text = say!(
        "The answer lacks {}, a shortest missing word.",
        Pen(found.grammar.names()).body(&found.word)
    );
    if !found.suspects.is_empty() {
        text += say!(" Likely at fault: nothing in it does the work of {}.", suspects(found));
    }
    let (answer, reachable) = (&check.answer, closure::reachable(&check.answer));
    let is_root = |&head: &_| {
        !reachable.contains(head) && !answer.rules().iter().any(|rule| rule.body.contains(&head))
    };
    if let Some(other) = answer
        .heads()
        .take(200)
        .find(is_root)
        .filter(|&head| check.question.names().find_variable(answer.name(head)).is_none())
    {
        text += say!(
            " Its start is {}; if you meant {}, write that variable's rules first.",
            Pen(answer.names()).symbol(answer.start()),
            Pen(answer.names()).symbol(other)
        );
    }
    text
}

pub fn extra(found: &Counterexample) -> Text {
    let mut text = say!(
        "The answer derives {}, a shortest extra word.",
        Pen(found.grammar.names()).body(&found.word)
    );
    if !found.suspects.is_empty() {
        text += say!(" Likely at fault: {}.", suspects(found));
    }
    text
}

pub fn phases_summary(checks: &PhaseCheck) -> Text {
    match checks.first_wrong() {
        Some(first) => say!(
            "The first phase that went wrong is “{}”.",
            phase_title(Some(checks.checks[first].1))
        ),
        None if checks.checks.iter().all(|(.., check)| check.verdict() == Verdict::Proved) => {
            say!("Every phase that you gave is proved right.")
        }
        None => say!(
            "No mistake was found in the phases that you gave, though not all could be proved."
        ),
    }
}

pub fn phase_verdict(checks: &PhaseCheck, position: usize) -> Text {
    let own = verdict(&checks.checks[position].2);
    match checks.verdict(position) {
        PhaseVerdict::AfterEffect => say!(
            "No fresh mistake: this follows from your previous grammar. Whatever is off here is the after-effect of the earlier one."
        ),
        PhaseVerdict::FreshMistake if checks.first_wrong() != Some(position) => {
            say!("A fresh mistake, even given your previous grammar. {}", own)
        }
        _ => own,
    }
}
