//! Where one language is regular, decides whether it holds the other.
//!
//! **The automaton.** Take a group of variables that lead to each other, and automata for some of
//! their words. Put those in for every occurrence that is not last in its body. The rules that
//! remain are right-linear, so they give new automata, again for words of the variables. The same
//! goes for occurrences that are not first. If nothing had to be put in, the new automata are exact.
//! So they are if they equal the old ones, since they then solve the grammar's equations, whose least
//! solution is its languages.
//!
//! **The inclusion.** The words of a grammar that an automaton rejects have a grammar of their own,
//! and that has a shortest word or none.

use super::pair::{Inclusion, LanguagePair, ProofMethod};
use crate::sides::{Side, Sides};
use crate::witness::Witness;
use cfg_tutor_grammar::automata::{Cfg, Dfa, Nfa, Transducer};
use cfg_tutor_grammar::work::Budget;

/// Each automaton and each inclusion gets this budget.
const BUDGET: usize = 6_000_000;
const ROUNDS: [End; 5] = [End::Last, End::First, End::Last, End::First, End::Last];

#[derive(Clone, Copy)]
enum End {
    First,
    Last,
}

pub(crate) async fn decide(pair: &LanguagePair, known: &mut Sides<Inclusion>) {
    let mut automata = Sides::<Option<Dfa>>::default();
    for side in Side::BOTH {
        if let Some(cfg) = pair.provable(side) {
            automata[side] = automaton(&cfg.with_empty_word(), &mut Budget::new(BUDGET)).await;
        }
    }
    for side in Side::BOTH {
        let budget = &mut Budget::new(BUDGET);
        let beyond = match (&automata[side], pair.provable(side), &automata[side.other()]) {
            (Some(ours), _, Some(other)) => {
                ours.without(other, budget).map(|dfa| Cfg::of_automaton(&dfa))
            }
            (None, Some(ours), Some(other)) => rejected(ours, other, budget),
            _ => None,
        };
        if let Some(beyond) = beyond {
            known[side] = Witness::shortest_of(&beyond)
                .map_or(Inclusion::Proved(ProofMethod::Automaton), Inclusion::Refuted);
        }
        budget.pause_if_due().await;
    }
}

pub(super) fn rejected(cfg: &Cfg, dfa: &Dfa, budget: &mut Budget) -> Option<Cfg> {
    Transducer::filter(&dfa.complement()).image(cfg, budget)
}

async fn automaton(cfg: &Cfg, budget: &mut Budget) -> Option<Dfa> {
    let mut automata = vec![Dfa::constant(cfg.letters, false); cfg.bodies.len()];
    'groups: for group in cfg.groups() {
        for end in ROUNDS {
            let is_exact = improve(cfg, &group, end, &mut automata, budget)?;
            budget.pause_if_due().await;
            if is_exact {
                continue 'groups;
            }
        }
        return None;
    }
    Some(automata.swap_remove(cfg.start))
}

/// One round for a group. Says whether its automata are now exact.
fn improve(
    cfg: &Cfg,
    group: &[usize],
    end: End,
    automata: &mut [Dfa],
    budget: &mut Budget,
) -> Option<bool> {
    // Each variable has a state. One more is where all paths end, or where they all begin.
    let (mut nfa, outside) = (Nfa::new(cfg.letters, group.len() + 1), group.len());
    let state_of = |symbol: &usize| group.iter().position(|member| member == symbol);
    let mut is_linear = true;
    for (index, &head) in group.iter().enumerate() {
        for body in &cfg.bodies[head] {
            budget.spend(group.len() * body.len())?;
            let split = match end {
                End::First => body.split_first(),
                End::Last => body.split_last(),
            };
            let linked = split.and_then(|(symbol, rest)| Some((state_of(symbol)?, rest)));
            let (other, rest) = linked.unwrap_or((outside, body));
            is_linear &= rest.iter().all(|symbol| state_of(symbol).is_none());
            let (from, to) = match end {
                End::First => (other, index),
                End::Last => (index, other),
            };
            let read = nfa.read_symbols(from, rest, automata, budget)?;
            nfa.add_free_move(read, to);
        }
    }
    let mut is_unchanged = true;
    for (index, &head) in group.iter().enumerate() {
        let dfa = match end {
            End::First => nfa.between(outside, index, budget)?,
            End::Last => nfa.between(index, outside, budget)?,
        };
        is_unchanged &= dfa == automata[head];
        automata[head] = dfa;
    }
    Some(is_linear || is_unchanged)
}
