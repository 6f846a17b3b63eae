//! What guided practice says: the task, the hints and the praise.

pub use super::mistakes::mistake;
use super::text::{Pen, Text, agree, say};
use super::theory::{self, phase_title};
use crate::grammar::Rule;
use crate::limits::counted;
use crate::practice::guided::{Choice, Feedback, Practice, Task};
use crate::transform::form::{self, Condition};
use crate::transform::{Action, Phase, Role};
use crate::words::Stretch;

pub(super) fn phase(practice: &Practice) -> Option<Phase> {
    practice.phases.get(practice.phase).copied()
}

pub(super) fn stretch(practice: &Practice, cell: Stretch) -> Text {
    practice
        .cyk
        .as_ref()
        .map(|cyk| Pen(&practice.names).body(&cyk.word[cell.range()]))
        .unwrap_or_default()
}

pub fn choice(pen: Pen<'_>, choice: &Choice) -> Text {
    match choice {
        Choice::Symbol(symbol) => pen.symbol(*symbol),
        Choice::Pair(from, to) => pen.pair(*from, *to),
        Choice::Rule(rule) => pen.rule(rule),
    }
}

/// All of them, however many: an answer must be whole.
fn all(pen: Pen<'_>, choices: &[Choice]) -> Text {
    let mut text = Text::default();
    for item in choices {
        text += say!(if text.is_empty() { "{}" } else { ", {}" }, choice(pen, item));
    }
    text
}

pub fn prompt(practice: &Practice) -> Text {
    let (pen, set) = (Pen(&practice.names), theory::set_name(phase(practice)));
    match practice.task {
        Task::Round(0) => say!("Basis: which variables are nullable straight away?"),
        Task::Round(round) => say!(
            "Round {}: which symbols join the {} set now? If none does, it is saturated.",
            round,
            set
        ),
        Task::Pairs => say!(
            "Tick every unit pair $( A , B )$, where $A$ derives $B$ by unit rules alone. The pairs $( A , A )$ are given."
        ),
        Task::Strike => say!("The {} set is complete. Strike out every rule that must go.", set),
        Task::Cell(cell) => say!(
            "Which variables derive {}, and so go in the outlined cell?",
            stretch(practice, cell)
        ),
        Task::Reshape(id, Condition::AtMostTwoSymbols) => {
            say!(
                "Split {} into shorter rules. Name the new variables as you like.",
                pen.rule(&practice.grammar.rules()[id])
            )
        }
        Task::Reshape(id, condition) => say!(
            "Rewrite {} so that {}. Give each new variable its rule.",
            pen.rule(&practice.grammar.rules()[id]),
            if condition == Condition::TerminalsAlone {
                "no terminal shares its body"
            } else {
                "only variables follow the first terminal"
            }
        ),
        Task::Write => practice
            .run
            .as_ref()
            .map(|run| super::question(run, practice.done_steps, pen))
            .unwrap_or_default(),
        Task::Done => match (&practice.refusal, &practice.cyk) {
            (Some(refusal), _) => refusal.message.as_str().into(),
            (_, Some(cyk)) => say!(
                "The table is full, and the word is {}in the language.",
                if cyk.accepts() { "" } else { "not " }
            ),
            _ if practice.solved_tasks == 0 => {
                say!("These phases have nothing to do on this grammar.")
            }
            _ => say!("Finished: every phase is done."),
        },
    }
}

/// Level 1 is the idea, level 2 where to look, and level 3 the answer.
pub fn hint(practice: &Practice, level: usize) -> Text {
    let (pen, grammar) = (Pen(&practice.names), &practice.grammar);
    let listed = |rules: &[Rule]| pen.rules(&rules.iter().collect::<Vec<_>>());
    match (level, practice.task) {
        (1, Task::Cell(_)) => say!(
            "$A$ goes in a cell if it has a rule for that terminal, or a rule $A → B C$ with $B$ deriving a first part and $C$ the rest."
        ),
        (1, Task::Write) => idea_for_writing(practice),
        (1, Task::Reshape(_, Condition::VariablesAfterFirst)) => {
            theory::definition(Some(Phase::Terminals), practice.plan().method)
        }
        (1, Task::Strike) => say!(
            "A rule must go if it mentions a symbol outside the set, as its head or anywhere in its body."
        ),
        (1, _) => theory::definition(phase(practice), practice.plan().method),
        (2, Task::Round(_)) => {
            let proof = |choice: &Choice| {
                if let Choice::Symbol(symbol) = choice {
                    practice.proof_from(*symbol, &practice.known)?.proof
                } else {
                    None
                }
            };
            match practice.right_choices().iter().find_map(proof) {
                Some(id) => say!(
                    "Look at {}, and then at the other rules in the same way.",
                    pen.rule(&grammar.rules()[id])
                ),
                None => say!(
                    "Take each symbol that is still outside. Is there any rule that brings it in?"
                ),
            }
        }
        (2, Task::Pairs) => {
            let units: Vec<Rule> = grammar
                .rules()
                .iter()
                .filter(|rule| rule.unit_target().is_some())
                .cloned()
                .collect();
            say!(
                "The unit rules are {}. Follow them one after another, from each variable.",
                listed(&units)
            )
        }
        (2, Task::Strike) => say!(
            "Look for {}.",
            pen.symbols(
                grammar.variables().into_iter().filter(|symbol| !practice.known.contains(symbol))
            )
        ),
        (2, Task::Cell(cell)) if cell.length == 1 => {
            say!("Look for the rules whose body is {}.", stretch(practice, cell))
        }
        (2, Task::Cell(cell)) => {
            let splits = (1..cell.length).map(|split| cell.halves(split)).map(|[left, right]| {
                say!("{} with {}", stretch(practice, left), stretch(practice, right))
            });
            say!("Try each split: {}.", Text::list(splits))
        }
        (2, Task::Reshape(id, Condition::AtMostTwoSymbols)) => {
            say!("Let one variable stand for {}.", pen.body(&grammar.rules()[id].body[1..]))
        }
        (2, Task::Reshape(id, condition)) => {
            let body = &grammar.rules()[id].body
                [usize::from(condition == Condition::VariablesAfterFirst)..];
            say!(
                "You need a variable for {}. One that has only that rule can be used again.",
                pen.symbols(body.iter().copied().filter(|symbol| symbol.is_terminal()))
            )
        }
        (2, _) => place_for_writing(practice),
        (_, Task::Write) => say!(
            "Write {}.",
            all(pen, &practice.required_rules().into_iter().map(Choice::Rule).collect::<Vec<_>>())
        ),
        (_, Task::Reshape(id, condition)) => {
            let (names, rules) = practice.model_reshaping(id, condition);
            say!(
                "For example {}.",
                all(Pen(&names), &rules.into_iter().map(Choice::Rule).collect::<Vec<_>>())
            )
        }
        _ => match practice.right_choices() {
            right if right.is_empty() => say!("Tick nothing."),
            right => say!("Tick {}.", all(pen, &right)),
        },
    }
}

fn idea_for_writing(practice: &Practice) -> Text {
    say!(match practice.action() {
        Some(Action::Expand) =>
            "Each occurrence of a nullable variable may stay or vanish, whatever the others do. Only a new start may get an empty body.",
        Some(Action::EliminateEpsilonRule) =>
            "Wherever the variable stands in a body, each occurrence may stay or vanish.",
        Some(Action::AddStartForEpsilon) =>
            "ε needs a rule of its own, on a start variable that no body mentions.",
        Some(Action::AddStart) => "The new start does nothing but hand over to the old one.",
        Some(Action::Inherit) =>
            "The head gets the non-unit bodies of every variable that this unit rule leads to.",
        Some(Action::EliminateUnitRule) =>
            "The head gets every body that the other variable has now, except unit rules that were removed before.",
        Some(Action::RemoveLeftRecursion(_)) =>
            "$A → A α | β$ becomes $A → β | β Z$ and $Z → α | α Z$, for a new variable $Z$.",
        _ =>
            "Substitution: put each body of the variable in its place, and keep the rest of the rule as it is.",
    })
}

fn place_for_writing(practice: &Practice) -> Text {
    let (pen, used) = (Pen(&practice.names), practice.rules_with(Role::Used));
    let partners = || {
        let added = practice.run.iter().flat_map(|run| {
            run.with_role(practice.done_steps, Role::Added)
                .filter_map(move |id| Some(run.rule(run.entries[id].partner()?)))
        });
        pen.rules(&added.collect::<Vec<_>>())
    };
    match (practice.action(), used.split_first()) {
        (Some(Action::Expand), Some((source, _))) => say!(
            "In {}, look at {}.",
            pen.rule(source),
            pen.symbols(
                source.body.iter().copied().filter(|symbol| practice.known.contains(symbol))
            )
        ),
        (Some(Action::EliminateEpsilonRule | Action::Inline(_)), Some((_, users))) => {
            say!("Look at {}.", pen.rules(&users.iter().collect::<Vec<_>>()))
        }
        (Some(Action::RemoveLeftRecursion(variable)), _) => {
            let (recursive, exits): (Vec<&Rule>, Vec<&Rule>) =
                used.iter().partition(|rule| rule.leading_variable() == Some(variable));
            say!(
                "Here α is {}, and β is {}.",
                Text::choice(recursive.iter().map(|rule| pen.body(&rule.body[1..]))),
                Text::choice(exits.iter().map(|rule| pen.body(&rule.body)))
            )
        }
        (_, Some(_)) => say!("Look at {}.", partners()),
        _ => say!(
            "Choose a name that is not in use. It must be able to become {}.",
            pen.symbol(practice.grammar.start())
        ),
    }
}

pub fn what_is_left(practice: &Practice) -> Text {
    let mut text = match practice.task {
        Task::Done => return say!("Nothing is left."),
        Task::Write => {
            say!("This task needs {}.", counted(practice.required_rules().len(), "new rule"))
        }
        Task::Reshape(_, condition) => say!(
            "Still to rewrite in this phase: {}.",
            counted(form::offenders(&practice.grammar, condition, true).len(), "rule")
        ),
        _ => say!("This task needs {}.", counted(practice.right_choices().len(), "tick")),
    };
    if let (Some(run), Task::Write) = (&practice.run, practice.task) {
        let later = (practice.done_steps + 1..run.step_count())
            .filter(|&step| run.with_role(step, Role::Added).next().is_some())
            .count();
        text += say!(" The phase has at most {} after it.", counted(later, "task"));
    }
    if let (Some(cyk), Task::Cell(cell)) = (&practice.cyk, practice.task) {
        text += say!(
            " Still empty: {}.",
            counted(cyk.stretches().skip_while(|&other| other != cell).count(), "cell")
        );
    }
    if let Some(later @ [_, ..]) = practice.phases.get(practice.phase + 1..) {
        text += say!(
            " Then {}: {}.",
            agree(later.len(), "comes", "come"),
            Text::list(later.iter().map(|&phase| phase_title(Some(phase)).into()))
        );
    }
    text
}

/// What to say after a right move.
pub fn praise(practice: &Practice, feedback: &Feedback) -> Text {
    let pen = Pen(&practice.names);
    let settled = if feedback.settled.is_empty() {
        say!("nothing joins")
    } else {
        all(pen, &feedback.settled)
    };
    let mut text =
        say!(if feedback.was_shown { "The answer was: {}." } else { "Right: {}." }, settled);
    if let Some(length) = feedback.checked_length {
        text += say!(
            " That is an unusual way. No word up to length {} changes, but this is no proof.",
            length
        );
    }
    if !feedback.tidied.is_empty() {
        text += say!(
            " {} went too, with nothing to add in {} place.",
            pen.rules(&feedback.tidied.iter().collect::<Vec<_>>()),
            agree(feedback.tidied.len(), "its", "their")
        );
    }
    text
}
