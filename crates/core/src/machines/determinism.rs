//! Whether a PDA ever has a choice.

use cfg_tutor_grammar::pda::{Pda, Transition, TransitionId};

/// Each move is compared with each other.
const MAX_TRANSITIONS: usize = 3_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Determinism {
    Deterministic,
    /// Some state, input and stack allow both.
    Competing(TransitionId, TransitionId),
    /// None compete among as many as were compared.
    Unknown,
}

fn compete(one: &Transition, other: &Transition) -> bool {
    one.from == other.from
        && one.read.iter().zip(&other.read).all(|(a, b)| a == b)
        && one.pop.iter().zip(&other.pop).all(|(a, b)| a == b)
}

impl Determinism {
    pub fn of(pda: &Pda) -> Self {
        for (second, later) in pda.transitions.iter_enumerated().take(MAX_TRANSITIONS) {
            if let Some(first) =
                pda.transitions[..second].position(|earlier| compete(earlier, later))
            {
                return Self::Competing(first, second);
            }
        }
        if pda.transitions.len() > MAX_TRANSITIONS { Self::Unknown } else { Self::Deterministic }
    }
}
