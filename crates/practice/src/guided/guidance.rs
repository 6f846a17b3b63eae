//! What guided practice says: the task, the hints and the praise.

use super::approach::Reshaping;
use super::endings::{ending, reasons};
use super::picking::Choice;
use super::{Feedback, Practice, Task};
use crate::feedback::recipes::{self, Recipe};
use cfg_tutor_core::Phase;
use cfg_tutor_core::conversion::Stage;
use cfg_tutor_core::explain::closures::adjective;
use cfg_tutor_core::explain::stages::{Change, Hints, step_words};
use cfg_tutor_core::explain::theory::{self, phase_title};
use cfg_tutor_core::phases::style::Side;
use cfg_tutor_core::phases::terminals::Which;
use cfg_tutor_core::phases::{Action, EmptyWord, epsilon, form, lemmas};
use cfg_tutor_core::record::Role;
use cfg_tutor_core::words::Stretch;
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::{Rule, RuleId};
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, counted, say};

/// Each gives away more than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Hint {
    Idea,
    Place,
    Answer,
}

impl Hint {
    pub fn title(self) -> &'static str {
        match self {
            Self::Idea => "The idea",
            Self::Place => "Where to look",
            Self::Answer => "The answer",
        }
    }
}

fn stretch(practice: &Practice, cell: Stretch) -> Text {
    let Some(cyk) = &practice.cyk else { return Text::default() };
    Pen(&practice.names).body(&cyk.word[cell.range()])
}

/// What a member of the set in hand is.
pub(super) fn set_adjective(practice: &Practice) -> &'static str {
    practice.set().map_or("", |(kind, _)| adjective(kind))
}

pub fn choice(pen: Pen<'_>, choice: &Choice) -> Text {
    match choice {
        Choice::Symbol(symbol) => pen.symbol(*symbol),
        Choice::Pair(from, to) => pen.pair(*from, *to),
        Choice::Rule(rule) => pen.rule(rule),
    }
}

/// The step that is to be written, in the student's names.
pub(super) fn open_step(practice: &Practice) -> Option<Change<'_>> {
    let change = Change::new(practice.open_record()?, practice.done_steps);
    Some(Change { pen: Pen(&practice.names), ..change })
}

pub fn prompt(practice: &Practice) -> Text {
    let kind = set_adjective(practice);
    match practice.task {
        Task::Round(0) => say!("Basis: which variables are nullable straight away?"),
        Task::Round(1) if matches!(practice.set(), Some((SetKind::Generating, _))) => {
            say!(
                "Round 1: the terminals are generating. Which symbols join the generating set now?"
            )
        }
        Task::Round(1) if matches!(practice.set(), Some((SetKind::Reachable, _))) => {
            say!("Round 1: the start is reachable. Which symbols join the reachable set now?")
        }
        Task::Round(round) => {
            say!("Round {round}: which symbols join the {kind} set now?", round, kind)
        }
        Task::Pairs => say!(
            "Tick every unit pair. Which variables can each variable become, by unit rules alone?"
        ),
        Task::Strike => {
            say!("The {kind} set is complete. Strike out every rule that must go.", kind)
        }
        Task::Cell(cell) => say!(
            "Which variables derive {part}, and so go in the outlined cell?",
            part = stretch(practice, cell)
        ),
        Task::Reshape(id, reshaping) => reshaping_prompt(practice, id, reshaping),
        Task::Write => writing_prompt(practice).unwrap_or_default(),
        Task::Done => ending(practice),
    }
}

fn writing_prompt(practice: &Practice) -> Option<Text> {
    let change = open_step(practice)?;
    step_words(&change.record.action(change.step)).question(&change)
}

fn reshaping_prompt(practice: &Practice, id: RuleId, reshaping: Reshaping) -> Text {
    let rule = Pen(&practice.names).rule(&practice.grammar.rules()[id]);
    match reshaping {
        Reshaping::Split => {
            say!("Split {rule} into shorter rules. Name the new variables as you like.", rule)
        }
        Reshaping::Isolate(Which::All) => say!(
            "Rewrite {rule} so that its body has only variables. Give each new variable its rule.",
            rule
        ),
        Reshaping::Isolate(Which::AfterFirstSymbol) => say!(
            "Rewrite {rule} so that only variables follow the first terminal. Give each new \
             variable its rule.",
            rule
        ),
    }
}

/// The question, when the phase in hand is done at once.
pub fn phase_prompt(practice: &Practice) -> Text {
    let Some(phase) = practice.phase() else { return prompt(practice) };
    let aim = if phase == Phase::Epsilon {
        theory::fate_of_epsilon(practice.plan())
    } else if phase == Phase::Greibach {
        say!("Each body must begin with a terminal, and have only variables after it.")
    } else {
        Text::default()
    };
    say!("{title}. Write the whole grammar that results.", title = phase_title(phase)).then(aim)
}

/// How the task in hand is done, or the whole of its phase.
pub fn recipe(practice: &Practice, is_whole_phase: bool) -> Option<Recipe> {
    let of_phase = |phase| recipes::phase(phase, practice.plan());
    Some(match (practice.task, practice.action()) {
        _ if is_whole_phase => of_phase(practice.phase()?),
        (Task::Round(_), _) => recipes::set(practice.set()?.0),
        (Task::Pairs, _) => recipes::pairs(),
        (Task::Cell(_), _) => recipes::cell(),
        (Task::Reshape(_, Reshaping::Split), _) => of_phase(Phase::Binarize),
        (Task::Reshape(_, Reshaping::Isolate(_)), _) => of_phase(Phase::Terminals),
        (Task::Write, Some(Action::Epsilon(epsilon::Step::KeepOnNewStart))) => {
            recipes::keeping_epsilon()
        }
        (Task::Write, Some(Action::Lemma(lemmas::Step::RemoveLeftRecursion(_, form)))) => {
            recipes::left_recursion(form)
        }
        (Task::Write, Some(Action::Lemma(_))) => recipes::substitution(),
        (Task::Write | Task::Strike, _) => of_phase(practice.phase()?),
        (Task::Done, _) => return None,
    })
}

pub fn hint(practice: &Practice, hint: Hint) -> Text {
    let general =
        || hints(practice).unwrap_or(Hints { idea: Text::default(), place: Text::default() });
    match hint {
        Hint::Idea => general().idea,
        Hint::Place => general().place,
        Hint::Answer => answer(practice),
    }
}

fn hints(practice: &Practice) -> Option<Hints> {
    let (pen, grammar) = (Pen(&practice.names), &practice.grammar);
    let definition = |phase| theory::definition(Stage::Phase(phase), &practice.plan().convention());
    Some(match practice.task {
        Task::Round(_) => {
            Hints { idea: definition(practice.phase()?), place: place_in_round(practice) }
        }
        Task::Pairs => Hints {
            idea: definition(practice.phase()?),
            place: say!(
                "The unit rules are {rules}. Follow them one after another, from each variable.",
                rules = pen.rules(grammar.unit_rules().map(|(_, rule)| rule))
            ),
        },
        Task::Strike => {
            let outside = grammar.variables().into_iter().filter(|&v| practice.is_outside_set(v));
            Hints {
                idea: say!(
                    "A rule must go if it mentions a symbol outside the set, as its head or \
                     anywhere in its body."
                ),
                place: say!("Look for {variables}.", variables = pen.symbols(outside)),
            }
        }
        Task::Cell(cell) => Hints {
            idea: say!(
                "$A$ goes in a cell if it has a rule for that terminal, or a rule $A → B C$ with \
                 $B$ deriving a first part and $C$ the rest."
            ),
            place: place_in_table(practice, cell),
        },
        Task::Reshape(id, Reshaping::Split) => Hints {
            idea: definition(Phase::Binarize),
            place: say!(
                "Let one variable stand for {tail}.",
                tail = pen.body(match practice.plan().style.split {
                    Side::Left => &grammar.rules()[id].body[1..],
                    Side::Right => grammar.rules()[id].body.split_last()?.1,
                })
            ),
        },
        Task::Reshape(id, Reshaping::Isolate(which)) => Hints {
            idea: definition(Phase::Terminals),
            place: say!(
                "You need a variable for {terminals}. One that has only that rule can be used \
                 again.",
                terminals = pen.symbols(which.among(&grammar.rules()[id].body))
            ),
        },
        Task::Write => {
            let change = open_step(practice)?;
            step_words(&change.record.action(change.step)).hints(&change)?
        }
        Task::Done => return None,
    })
}

fn place_in_round(practice: &Practice) -> Text {
    let proof = |choice: &Choice| match choice {
        Choice::Symbol(symbol) => practice.proof_from(*symbol, &practice.known)?.proof,
        Choice::Pair(..) | Choice::Rule(_) => None,
    };
    match practice.right_choices().iter().find_map(proof) {
        Some(id) => say!(
            "Look at {rule}, and then at the other rules in the same way.",
            rule = Pen(&practice.names).rule(&practice.grammar.rules()[id])
        ),
        None => {
            say!("Take each symbol that is still outside. Is there any rule that brings it in?")
        }
    }
}

fn place_in_table(practice: &Practice, cell: Stretch) -> Text {
    if cell.length == 1 {
        return say!(
            "Look for the rules whose body is {terminal}.",
            terminal = stretch(practice, cell)
        );
    }
    let split = |split| {
        let [left, right] = cell.halves(split).map(|half| stretch(practice, half));
        say!("{left} with {right}", left, right)
    };
    say!("Try each split: {splits}.", splits = Text::list((1..cell.length).map(split)))
}

fn answer(practice: &Practice) -> Text {
    let pen = Pen(&practice.names);
    let in_full = |pen: Pen<'_>, rules: &[Rule]| Text::all(rules.iter().map(|rule| pen.rule(rule)));
    match practice.task {
        Task::Write => say!("Write {rules}.", rules = in_full(pen, &practice.required_rules())),
        Task::Reshape(id, reshaping) => {
            let (names, rules) = practice.model_reshaping(id, reshaping);
            say!("For example {rules}.", rules = in_full(Pen(&names), &rules))
        }
        Task::Round(_) | Task::Pairs | Task::Strike | Task::Cell(_) | Task::Done => {
            match &practice.right_choices()[..] {
                [] => say!("Tick nothing."),
                right => say!("Tick {choices}.", choices = all_choices(pen, right)),
            }
        }
    }
}

fn all_choices(pen: Pen<'_>, choices: &[Choice]) -> Text {
    Text::all(choices.iter().map(|one| choice(pen, one)))
}

pub fn what_is_left(practice: &Practice) -> Text {
    let ticks = || {
        let ticks = counted(practice.right_choices().len(), "tick", "ticks");
        say!("This task needs {ticks}.", ticks)
    };
    let here = match practice.task {
        Task::Done => return say!("Nothing is left."),
        Task::Round(_) | Task::Pairs | Task::Strike => ticks(),
        Task::Cell(cell) => {
            let cells = practice.cyk.iter().flat_map(|cyk| cyk.stretches());
            let empty = cells.skip_while(|&other| other != cell).count();
            ticks().then(say!("Still empty: {cells}.", cells = counted(empty, "cell", "cells")))
        }
        Task::Write => say!(
            "This task needs {rules}. The phase has at most {tasks} after it.",
            rules = counted(practice.required_rules().len(), "new rule", "new rules"),
            tasks = counted(later_additions(practice), "task", "tasks")
        ),
        Task::Reshape(_, reshaping) => {
            let left = form::offenders(&practice.grammar, reshaping.goal(), EmptyWord::Kept);
            say!(
                "Still to rewrite in this phase: {rules}.",
                rules = counted(left.len(), "rule", "rules")
            )
        }
    };
    let later = practice.phases.get(practice.done_phases + 1..).unwrap_or_default();
    let titles = Text::list(later.iter().map(|&phase| phase_title(phase).into()));
    here.then(match later.len() {
        0 => Text::default(),
        1 => say!("Then comes: {titles}.", titles),
        _ => say!("Then come: {titles}.", titles),
    })
}

/// The number of steps after the open one that add a rule.
fn later_additions(practice: &Practice) -> usize {
    let Some(record) = practice.open_record() else { return 0 };
    let later = practice.done_steps + 1..record.step_count();
    later.filter(|&step| record.with_role(step, Role::Added).next().is_some()).count()
}

/// What to say after a right move.
pub fn praise(practice: &Practice, feedback: &Feedback) -> Text {
    let pen = Pen(&practice.names);
    let settled = if feedback.settled.is_empty() {
        say!("nothing joins")
    } else {
        all_choices(pen, &feedback.settled)
    };
    let mut text = match (&feedback.shown, feedback.is_whole_phase) {
        (None, false) => say!("Right: {settled}.", settled),
        // Its judgement says the rest.
        (None, true) => Text::default(),
        (Some(before), false) => {
            say!("The answer was: {settled}.", settled).then(reasons(before, false))
        }
        (Some(before), true) => {
            say!("Your grammar now shows the result of that phase.").then(reasons(before, true))
        }
    };
    if !feedback.likewise.is_empty() {
        let rules = pen.rules(&feedback.likewise);
        text =
            text.then(say!("With the same variables, the tutor has also written {rules}.", rules));
    }
    if feedback.left_no_candidate {
        text = text.then(say!("Nothing else could join, so the set is complete."));
    }
    if let Some(length) = feedback.checked_length {
        text = text.then(say!(
            "That is an unusual way. No word up to length {length} changes, but this is no proof.",
            length
        ));
    }
    let rules = pen.rules(&feedback.tidied);
    text.then(match feedback.tidied.len() {
        0 => Text::default(),
        1 => say!("{rules} went too, with nothing to add in its place.", rules),
        _ => say!("{rules} went too, with nothing to add in their place.", rules),
    })
}
