//! Makes a PDA accept by empty stack, with moves that read at most one terminal and pop exactly
//! one symbol. A machine that is already so is left as it is, to match the textbook's triples.

use super::{Acceptance, Pda, StackSymbol, State, Transition};
use crate::limits::{RESULT_RULES, grouped};
use crate::message::Error;
use rustc_hash::FxHashSet;

/// A push is split only when it would give more rules than this: splitting adds states.
const RULES_FOR_ONE_PUSH: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repair {
    /// Puts a marker under the stack, so that it is never empty by accident.
    NewBottom,
    /// Lets the machine empty its stack exactly when it would have accepted.
    Drain,
    SplitLongMoves,
    /// Turns a move that pops nothing into one for each possible top.
    AlwaysPop,
    SplitLongPushes,
}

#[derive(Clone, Debug)]
pub struct Normalisation {
    pub repair: Repair,
    pub result: Pda,
}

pub(crate) fn normalise(original: &Pda) -> Result<Vec<Normalisation>, Error> {
    let mut steps: Vec<Normalisation> = Vec::new();
    let mut pda = original.clone();
    let mut record = |repair, pda: &Pda| {
        if steps.last().map_or(original, |last| &last.result) != pda {
            steps.push(Normalisation { repair, result: pda.clone() });
        }
    };
    // A move that pops nothing works on an empty stack, and one that pops several may empty it midway.
    let may_run_empty = pda.bottom.is_none() || pda.transitions.iter().any(|t| t.pop.len() != 1);
    if may_run_empty || pda.acceptance == Acceptance::FinalState {
        let marker = add_bottom(&mut pda);
        record(Repair::NewBottom, &pda);
        add_drain(&mut pda, original.states.len(), marker)?;
        record(Repair::Drain, &pda);
    }
    split_long_moves(&mut pda);
    record(Repair::SplitLongMoves, &pda);
    always_pop(&mut pda)?;
    record(Repair::AlwaysPop, &pda);
    split_long_pushes(&mut pda);
    record(Repair::SplitLongPushes, &pda);
    Ok(steps)
}

fn push_fresh(names: &mut Vec<String>, name: &str) -> usize {
    let mut name = name.to_owned();
    while names.contains(&name) {
        name.push('\'');
    }
    names.push(name);
    names.len() - 1
}

fn silent(from: State, pop: StackSymbol, to: State, push: Vec<StackSymbol>) -> Transition {
    Transition { from, read: Vec::new(), pop: vec![pop], to, push }
}

fn check_transitions(count: usize) -> Result<(), Error> {
    if count > RESULT_RULES {
        let limit = grouped(RESULT_RULES);
        return Err(Error::limit(format!(
            "This PDA's grammar would have more than {limit} rules, which is the limit."
        )));
    }
    Ok(())
}

fn add_bottom(pda: &mut Pda) -> StackSymbol {
    let marker = push_fresh(&mut pda.stack_symbols, "⊥");
    let start = push_fresh(&mut pda.states, "s");
    let push = pda.bottom.into_iter().chain([marker]).collect();
    pda.transitions.insert(0, silent(start, marker, pda.start, push));
    (pda.start, pda.bottom) = (start, Some(marker));
    marker
}

fn add_drain(pda: &mut Pda, original_states: usize, marker: StackSymbol) -> Result<(), Error> {
    let drain = push_fresh(&mut pda.states, "d");
    if pda.acceptance == Acceptance::FinalState {
        check_transitions((pda.finals.len() + 1).saturating_mul(pda.stack_symbols.len()))?;
        for &state in pda.finals.iter().chain([&drain]) {
            pda.transitions.extend(
                (0..pda.stack_symbols.len()).map(|top| silent(state, top, drain, Vec::new())),
            );
        }
    } else {
        pda.transitions
            .extend((0..original_states).map(|state| silent(state, marker, drain, Vec::new())));
    }
    pda.finals.clear();
    pda.acceptance = Acceptance::EmptyStack;
    Ok(())
}

/// Makes the states `stem1`, `stem2`, … that a split move passes through.
struct Waypoints {
    stem: char,
    next: usize,
    taken: FxHashSet<String>,
}

impl Waypoints {
    fn new(stem: char, pda: &Pda) -> Self {
        Self { stem, next: 0, taken: pda.states.iter().cloned().collect() }
    }

    fn add(&mut self, states: &mut Vec<String>) -> State {
        loop {
            self.next += 1;
            let name = format!("{}{}", self.stem, self.next);
            if !self.taken.contains(&name) {
                states.push(name);
                return states.len() - 1;
            }
        }
    }
}

fn split_long_moves(pda: &mut Pda) {
    let mut waypoints = Waypoints::new('m', pda);
    for whole in std::mem::take(&mut pda.transitions) {
        let parts = whole.read.len().max(whole.pop.len()).max(1);
        // The pops come last, so that the stack is not empty while input is still being read.
        let first_pop = parts - whole.pop.len();
        let mut from = whole.from;
        for part in 0..parts {
            let is_last = part + 1 == parts;
            let to = if is_last { whole.to } else { waypoints.add(&mut pda.states) };
            let read = whole.read.get(part).cloned().into_iter().collect();
            let (pop, push) = match (part.checked_sub(first_pop), whole.pop.first()) {
                (Some(at), _) => (vec![whole.pop[at]], Vec::new()),
                (None, top) => {
                    (top.copied().into_iter().collect(), top.copied().into_iter().collect())
                }
            };
            pda.transitions.push(Transition {
                from,
                read,
                pop,
                to,
                push: if is_last { whole.push.clone() } else { push },
            });
            from = to;
        }
    }
}

fn always_pop(pda: &mut Pda) -> Result<(), Error> {
    let tops = pda.stack_symbols.len();
    let size = |t: &Transition| {
        if t.pop.is_empty() { tops.saturating_mul(t.push.len() / 2 + 1) } else { 1 }
    };
    check_transitions(pda.transitions.iter().map(size).fold(0, usize::saturating_add))?;
    for transition in std::mem::take(&mut pda.transitions) {
        if transition.pop.is_empty() {
            pda.transitions.extend((0..tops).map(|top| Transition {
                pop: vec![top],
                push: [&transition.push[..], &[top]].concat(),
                ..transition.clone()
            }));
        } else {
            pda.transitions.push(transition);
        }
    }
    Ok(())
}

fn split_long_pushes(pda: &mut Pda) {
    let mut waypoints = Waypoints::new('n', pda);
    let states = pda.states.len().max(2);
    let longest = pda.transitions.iter().map(|t| t.push.len()).max().unwrap_or(0);
    if pda.states.len() == 1 || states.saturating_pow(longest as u32) <= RULES_FOR_ONE_PUSH {
        return;
    }
    for mut rest in std::mem::take(&mut pda.transitions) {
        while let [_, .., above, deepest] = rest.push[..] {
            let waypoint = waypoints.add(&mut pda.states);
            let mut push = std::mem::replace(&mut rest.push, vec![above, deepest]);
            push.pop();
            let to = std::mem::replace(&mut rest.to, waypoint);
            pda.transitions.push(std::mem::replace(&mut rest, silent(waypoint, above, to, push)));
        }
        pda.transitions.push(rest);
    }
}
