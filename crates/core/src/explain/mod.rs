//! Turns steps into sentences about their own symbols.

mod closures;
mod cyk;
pub mod guidance;
pub mod machines;
mod mistakes;
mod outcome;
mod questions;
mod rewrites;
mod text;
pub mod theory;
pub mod verdicts;
pub mod words;

use crate::grammar::Rule;
use crate::limits::counted;
use crate::transform::{Action, Ancestor, Conversion, Finding, Moment, Phase, Run, Sweep};
pub use closures::round_sentence;
pub use outcome::{Outcome, Tick};
pub use questions::question;
pub(crate) use text::say;
pub use text::{Fragment, Glyph, Pen, Text, name_parts};

/// One or two sentences on what a step does.
pub fn sentence(conversion: &Conversion, moment: Moment) -> Text {
    match moment {
        Moment::Input => introduction(conversion),
        Moment::Step { run, step } => step_sentence(&conversion.runs()[run], step),
        Moment::Result => match conversion.refusal() {
            Some(refusal) => refusal.message.as_str().into(),
            None => Outcome::of(conversion).sentence(conversion),
        },
    }
}

pub fn step_sentence(run: &Run, step: usize) -> Text {
    match (run.action(step), &run.finding) {
        (_, Finding::Machine(construction)) => machines::sentence(run, construction, step),
        (action, _) if is_closure_step(action) => closures::sentence(run, action),
        _ => rewrites::sentence(run, step),
    }
}

pub fn is_closure_step(action: Action) -> bool {
    matches!(action, Action::Basis | Action::Derive(_) | Action::Saturated)
}

fn introduction(conversion: &Conversion) -> Text {
    if let Some(construction) = conversion.source().construction() {
        return machines::summary(&construction.original);
    }
    let grammar = conversion.source().grammar();
    say!(
        "This grammar has {}, with {} and {}. It starts from {}.",
        counted(grammar.rule_count(), "rule"),
        counted(grammar.variables().len(), "variable"),
        counted(grammar.terminals().len(), "terminal"),
        Pen(grammar.names()).symbol(grammar.start())
    )
}

/// The heading of the stretch of steps that a step belongs to.
pub fn step_title(run: &Run, step: usize) -> &'static str {
    match (run.action(step), run.phase) {
        (action, Some(phase)) if is_closure_step(action) => match phase {
            Phase::Epsilon => "Find the nullable variables",
            Phase::Unit => "Find the unit pairs",
            Phase::Generating => "Find the generating symbols",
            _ => "Find the reachable symbols",
        },
        (Action::Expand | Action::RemoveEpsilonRule, _) => "Rewrite without ε-rules",
        (Action::AddStartForEpsilon, _) => "Keep ε on a new start",
        (Action::LoseEpsilon, _) => "Drop ε from the language",
        (Action::DropUseless, Some(Phase::Generating)) => "Drop the rules that cannot finish",
        (Action::DropUseless, _) => "Drop the rules that cannot be reached",
        (Action::Number, _) => "Number the variables",
        (Action::Substitute(Sweep::Forward), _) => "Substitute lower-numbered variables",
        (Action::RemoveLeftRecursion(_), _) => "Remove direct left recursion",
        (Action::Substitute(Sweep::Back), _) => "Substitute back, from the last variable",
        (Action::Substitute(Sweep::NewVariables), _) => "Substitute in the new variables",
        (Action::IsolateTerminals, _) => "Isolate terminals",
        (Action::Normalise(_), _) => "Normalise the PDA",
        (Action::StartTriples | Action::Triples(_), _) => "Build the triples",
        (_, phase) => theory::phase_title(phase),
    }
}

/// A rule in a lineage, with how it was made.
pub fn ancestry(conversion: &Conversion, ancestor: Ancestor) -> (&Rule, Text) {
    let (run, entry) = match ancestor {
        Ancestor::Typed(id) => {
            return (&conversion.source().grammar().rules()[id], say!("is in your grammar."));
        }
        Ancestor::Made { run, entry } => {
            (&conversion.runs()[run], &conversion.runs()[run].entries[entry])
        }
    };
    let pen = Pen(run.output.names());
    let [source, partner] = [entry.source(), entry.partner()]
        .map(|id| id.map(|id| pen.rule(run.rule(id))).unwrap_or_default());
    let how = match (entry.added_at().map(|step| run.action(step)), &run.finding) {
        (Some(Action::Triples(index)), Finding::Machine(construction)) => {
            let pda = construction.normal();
            say!(
                "comes from the transition {}.",
                machines::transition(pda, &pda.transitions[index as usize])
            )
        }
        (Some(Action::StartTriples), _) => say!("starts a run of the PDA."),
        _ if source.is_empty() => say!("leads from the new start to the old one."),
        (Some(Action::AddStartForEpsilon), _) => {
            say!("keeps ε, which the old start derived by {}.", source)
        }
        (Some(Action::Expand | Action::EliminateEpsilonRule), _) => {
            say!("is {} with nullable variables left out.", source)
        }
        (Some(Action::Inherit | Action::EliminateUnitRule), _) => {
            say!("is inherited from {}, in place of {}.", partner, source)
        }
        (Some(Action::IsolateTerminals), _) if entry.rule.body.len() == 1 => {
            say!("stands in for a terminal of {}.", source)
        }
        (Some(Action::IsolateTerminals), _) => {
            say!("is {} with variables for its terminals.", source)
        }
        (Some(Action::Split), _) => say!("is a piece of {}.", source),
        (Some(Action::RemoveLeftRecursion(_)), _) => {
            say!("comes from {} by the left-recursion lemma.", source)
        }
        (Some(Action::TurnAround(_)), _) => say!("is {} read from its left corner.", source),
        _ => say!("is {} with {} substituted.", source, partner),
    };
    (&entry.rule, how)
}
