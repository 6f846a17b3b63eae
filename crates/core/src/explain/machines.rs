//! The sentences for a PDA on its way to a grammar.

use super::text::{Glyph, Pen, Text, agree, say};
use crate::limits::counted;
use crate::pda::{Acceptance, Pda, Repair, StackSymbol, State, Transition};
use crate::transform::{Action, Construction, Role, Run, Triple};

pub fn state(pda: &Pda, state: State) -> Text {
    Text::formula(vec![Glyph::Variable(pda.states[state].as_str().into())])
}

fn or_epsilon(glyphs: Vec<Glyph>) -> Text {
    Text::formula(if glyphs.is_empty() { vec![Glyph::Sign("ε")] } else { glyphs })
}

fn stack(pda: &Pda, symbols: &[StackSymbol]) -> Text {
    or_epsilon(
        symbols
            .iter()
            .take(24)
            .map(|&symbol| Glyph::Variable(pda.stack_symbols[symbol].as_str().into()))
            .collect(),
    )
}

fn input(transition: &Transition) -> Text {
    or_epsilon(
        transition.read.iter().take(24).map(|name| Glyph::Terminal(name.as_str().into())).collect(),
    )
}

/// `δ(q, 1, Z) ∋ (p, X Z)`.
pub fn transition(pda: &Pda, move_: &Transition) -> Text {
    say!(
        "$δ ( {} , {} , {} ) ∋ ( {} , {} )$",
        state(pda, move_.from),
        input(move_),
        stack(pda, &move_.pop),
        state(pda, move_.to),
        stack(pda, &move_.push)
    )
}

/// `1, Z / X Z`, for an arrow of the state diagram.
pub fn edge_label(pda: &Pda, move_: &Transition) -> Text {
    say!("${} , {} / {}$", input(move_), stack(pda, &move_.pop), stack(pda, &move_.push))
}

pub fn triple(pda: &Pda, triple: Triple) -> Text {
    Text::formula(vec![Glyph::Variable(triple.name(pda).into())])
}

pub fn summary(pda: &Pda) -> Text {
    let acceptance = match pda.acceptance {
        Acceptance::EmptyStack => say!("by empty stack"),
        Acceptance::FinalState if pda.finals.is_empty() => say!("by final state, but has none"),
        Acceptance::FinalState => {
            say!("in {}", Text::choice(pda.finals.iter().map(|&last| state(pda, last))))
        }
    };
    let bottom = pda.bottom.map_or_else(
        || say!("an empty stack"),
        |bottom| say!("{} on the stack", stack(pda, &[bottom])),
    );
    say!(
        "This PDA has {} and {}. It starts in {} with {}, and accepts {}.",
        counted(pda.states.len(), "state"),
        counted(pda.transitions.len(), "transition"),
        state(pda, pda.start),
        bottom,
        acceptance
    )
}

pub(super) fn sentence(run: &Run, construction: &Construction, step: usize) -> Text {
    let (pda, pen) = (construction.normal(), Pen(run.output.names()));
    let added: Vec<_> = run.with_role(step, Role::Added).map(|id| run.rule(id)).collect();
    match run.action(step) {
        Action::Normalise(index) => normalisation(construction, index as usize),
        Action::Triples(index) => {
            let move_ = &pda.transitions[index as usize];
            let (shown, top) = (transition(pda, move_), stack(pda, &move_.pop));
            let reading = if move_.read.is_empty() {
                say!("reads nothing")
            } else {
                say!("reads {}", input(move_))
            };
            let Some(first) = added.first() else {
                return say!("{} gives no rule that is not there already.", shown);
            };
            match move_.push.len() {
                0 => say!(
                    "{} {} and pops {} for good, in one move: {}.",
                    shown,
                    reading,
                    top,
                    pen.rule(first)
                ),
                pushed => say!(
                    "{} {} and leaves {} to be popped in place of {}. The {} may be any, which gives {}, such as {}.",
                    shown,
                    reading,
                    stack(pda, &move_.push),
                    top,
                    agree(pushed, "state after that pop", "state after each pop"),
                    counted(added.len(), "rule"),
                    pen.rule(first)
                ),
            }
        }
        _ => {
            let Some(&(variable, first)) = construction.triples.first() else {
                return Text::default();
            };
            let name = if construction.uses_letters {
                say!("{}, short for {},", pen.symbol(variable), triple(pda, first))
            } else {
                pen.symbol(variable)
            };
            say!(
                "{} derives the words that take the PDA from {} to {} while it pops {} for good. It may end in any state, so {}.",
                name,
                state(pda, first.from),
                state(pda, first.to),
                stack(pda, &[first.popped]),
                pen.rules(&added)
            )
        }
    }
}

fn normalisation(construction: &Construction, index: usize) -> Text {
    let step = &construction.normalisations[index];
    let (pda, original) = (&step.result, &construction.original);
    let (marker, newest) = (stack(pda, pda.bottom.as_slice()), state(pda, pda.states.len() - 1));
    match step.repair {
        Repair::NewBottom => say!(
            "A new start state {} puts the marker {} under the stack. Now the stack is never empty until we choose to pop {}.",
            newest,
            marker.clone(),
            marker
        ),
        Repair::Drain if original.acceptance == Acceptance::FinalState => {
            say!(
                "From a final state the PDA may now go to {} and pop everything. So it empties its stack exactly when it used to accept.",
                newest
            )
        }
        Repair::Drain => say!(
            "Where the stack used to be empty, {} is now on top. Any state may pop it and stop in {}.",
            marker,
            newest
        ),
        Repair::SplitLongMoves => say!(
            "A move that reads or pops several symbols now goes through new states such as {}, one symbol at a time.",
            newest
        ),
        Repair::AlwaysPop => say!(
            "A triple needs each move to pop one symbol. So a move that popped nothing now pops whatever is on top, and pushes it back."
        ),
        Repair::SplitLongPushes => say!(
            "A long push would give too many rules, so it now goes through new states such as {}, adding one symbol at a time.",
            newest
        ),
    }
}
