//! The question that a step answers, for practice and for asking a class.

use super::machines;
use super::text::{Pen, Text, say};
use super::theory::set_name;
use crate::transform::{Action, Finding, Role, Run};

/// `pen` has the names to use, which in practice are the student's.
pub fn question(run: &Run, step: usize, pen: Pen<'_>) -> Text {
    let source = run.with_role(step, Role::Used).next().map(|id| run.rule(id));
    let (rule, head) =
        source.map(|rule| (pen.rule(rule), pen.symbol(rule.head))).unwrap_or_default();
    let (set, start) = (set_name(run.phase), pen.symbol(run.input.start()));
    match (run.action(step), &run.finding) {
        (Action::Basis, _) => say!(
            "The {} come next. What is in that set from the beginning?",
            if set.ends_with('s') { set.to_owned() } else { format!("{set} symbols") }
        ),
        // The same words for both, or the question would give away that the set is saturated.
        (Action::Derive(_) | Action::Saturated, _) => {
            say!("Does anything else join the set, and by which rule?")
        }
        (Action::AddStart, _) => say!("Add a new start above {}. What is its rule?", start),
        (Action::Expand, _) => say!("Which new bodies does {} give rise to?", rule),
        (Action::RemoveEpsilonRule | Action::RemoveLoop, _) => say!("What becomes of {}?", rule),
        (Action::EliminateEpsilonRule, _) => {
            say!("{} goes. Which rules must be added to make up for it?", rule)
        }
        (Action::AddStartForEpsilon | Action::LoseEpsilon, _) => say!(
            "The ε-rules are gone, and {} was nullable. Does the grammar need any more rules?",
            start
        ),
        (Action::Inherit | Action::EliminateUnitRule, _) => {
            say!("{} goes. Which bodies does {} get in its place?", rule, head)
        }
        (Action::DropUseless, _) => say!("Which rule must go next?"),
        (Action::IsolateTerminals, _) => {
            say!("How is {} written with variables for its terminals?", rule)
        }
        (Action::Split, _) => say!("How is {} split into bodies of two symbols?", rule),
        (Action::Inline(_), _) => say!(
            "{} has only the rule {}. Which rules result when it is substituted away?",
            head,
            rule
        ),
        (Action::Substitute(_), _) => {
            say!("Substitute for the first symbol of {}. Which bodies take its place?", rule)
        }
        (Action::RemoveLeftRecursion(_), _) => say!(
            "{} is left-recursive. Which rules does the lemma add, with one new variable?",
            head
        ),
        (Action::TurnAround(variable) | Action::Absorb(variable), _) => {
            say!("What becomes of the rules of {}?", pen.symbol(variable))
        }
        (Action::Triples(index), Finding::Machine(construction)) => {
            say!(
                "Which rules does {} give?",
                machines::transition(
                    construction.normal(),
                    &construction.normal().transitions[index as usize]
                )
            )
        }
        _ => say!("{}: what happens next?", super::theory::phase_title(run.phase)),
    }
}
