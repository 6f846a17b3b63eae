//! What a student is asked to do.

use crate::checking::Demand;
use crate::exercises::Topic;
use crate::kind::TaskKind;
use cfg_tutor_core::explain::theory::{fate_of_epsilon, phase_title, target_title};
use cfg_tutor_core::phases::form::Condition;
use cfg_tutor_core::{Conversion, Plan, Target};
use cfg_tutor_grammar::closure;
use cfg_tutor_text::{Text, say};

pub fn task_title(kind: TaskKind) -> &'static str {
    match kind {
        TaskKind::Derive => "Derive a word",
        TaskKind::Words => "Words in and out",
        TaskKind::Ambiguous => "Show ambiguity",
        TaskKind::Run => "Find a run",
        TaskKind::Design => "Design for a language",
        TaskKind::Nullable => "Nullable variables",
        TaskKind::Generating => "Generating variables",
        TaskKind::Reachable => "Reachable variables",
        TaskKind::UnitPairs => "Unit pairs",
        TaskKind::Convert => "Convert a grammar",
        TaskKind::Cyk => "A whole CYK table",
        TaskKind::Pump => "Cut a word for pumping",
        TaskKind::Choose => "Choose an option",
    }
}

pub fn topic_title(topic: Topic) -> &'static str {
    use Topic::*;
    match topic {
        Epsilon => "ε-rules",
        Unit => "Unit rules",
        Useless => "Useless symbols",
        Simplified => "All of simplification",
        Reshape => "Terminals and long bodies",
        Cnf => "Chomsky normal form",
        Gnf => "Greibach normal form",
        Cyk => "CYK",
        Run => "Runs of a PDA",
        Nullable | Generating | Reachable | UnitPairs | Derive | Words | Ambiguous | Design
        | Pump => task_title(topic.task()),
    }
}

/// What a conversion asks of a student, with all that the answer is held to.
pub fn request(conversion: &Conversion, demand: &Demand) -> Text {
    let plan = conversion.plan();
    let thing = if conversion.source().pda().is_some() { "the PDA" } else { "the grammar" };
    let titles =
        plan.phase_list().into_iter().map(|phase| say!("“{title}”", title = phase_title(phase)));
    let task = match (&plan.phases, plan.target) {
        (Some(_), _) if demand.conditions.contains(&Condition::TerminalFirst) => {
            say!("Convert {thing} to Greibach normal form.", thing)
        }
        (Some(phases), _) if phases.is_empty() => {
            say!("Write a grammar with the same words as {thing}.", thing)
        }
        (Some(phases), _) if phases.len() == 1 => say!(
            "Do the phase {title}, and give the grammar that results.",
            title = Text::all(titles)
        ),
        (Some(_), _) => say!(
            "Do these phases in order, and give the grammar that results: {titles}.",
            titles = Text::all(titles)
        ),
        (None, Target::Simplified) if demand.conditions.contains(&Condition::AllReachable) => {
            say!(
                "Simplify {thing}: remove the ε-rules, the unit rules and the useless symbols.",
                thing
            )
        }
        (None, Target::Simplified) => {
            say!("Simplify {thing}: remove the ε-rules and the unit rules.", thing)
        }
        (None, target) => say!("Convert {thing} to {form}.", thing, form = target_title(target)),
    };
    // A whole conversion always says it, so as not to give away whether ε is a word.
    let grammar = conversion.source().full_grammar();
    let matters = plan.phases.is_none() || closure::nullable(grammar).contains(grammar.start());
    task.then(on_start(demand)).then(if matters { fate_of_epsilon(plan) } else { Text::default() })
}

fn on_start(demand: &Demand) -> Text {
    if demand.conditions.contains(&Condition::StartInNoBody) {
        say!("The start variable must not stand in any body.")
    } else {
        Text::default()
    }
}

/// What is asked of a designed grammar that must be in the plan's form.
pub fn request_for_form(plan: &Plan, demand: &Demand) -> Text {
    let form = match plan.target {
        Target::Simplified if demand.conditions.contains(&Condition::AllReachable) => {
            say!("The grammar must have no ε-rules, no unit rules and no useless symbols.")
        }
        Target::Simplified => say!("The grammar must have no ε-rules and no unit rules."),
        target => say!("The grammar must be in {form}.", form = target_title(target)),
    };
    form.then(on_start(demand)).then(fate_of_epsilon(plan))
}
