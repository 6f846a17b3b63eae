//! Proves a grammar unambiguous by showing that its rules do not overlap.
//!
//! Two trees of a word differ first at some variable. Either they use two of its bodies, which then
//! share a word, or they cut the same word in two ways along one body (Brabrand, Giegerich and Møller,
//! "Analyzing ambiguity of context-free grammars"). Both are ruled out for regular languages that hold
//! at least the words of each symbol. Those come from letting a rule return to any place that calls it.

use cfg_tutor_grammar::automata::{Cfg, Dfa, Nfa};
use cfg_tutor_grammar::work::Budget;

/// The grammar is trimmed. `None` if there may be an overlap.
pub(super) async fn rule_out(cfg: &Cfg, budget: &mut Budget) -> Option<()> {
    let mut automata = vec![Dfa::constant(cfg.letters, false); cfg.bodies.len()];
    for group in cfg.groups() {
        widen(cfg, &group, &mut automata, budget)?;
        for &head in &group {
            let mut earlier = Dfa::constant(cfg.letters, false);
            for body in &cfg.bodies[head] {
                let of_body = automaton(body, &automata, budget)?;
                earlier.and(&of_body, budget).filter(|shared| shared.is_dead(0))?;
                earlier = earlier.or(&of_body, budget)?;
                for cut in 1..body.len() {
                    let (left, right) = (
                        automaton(&body[..cut], &automata, budget)?,
                        automaton(&body[cut..], &automata, budget)?,
                    );
                    has_one_cut(&left, &right, budget)?.then_some(())?;
                }
                budget.pause_if_due().await;
            }
        }
    }
    Some(())
}

fn automaton(symbols: &[usize], automata: &[Dfa], budget: &mut Budget) -> Option<Dfa> {
    let mut nfa = Nfa::new(automata[0].letters, 1);
    let end = nfa.read_symbols(0, symbols, automata, budget)?;
    nfa.between(0, end, budget)
}

fn widen(cfg: &Cfg, group: &[usize], automata: &mut [Dfa], budget: &mut Budget) -> Option<()> {
    let mut nfa = Nfa::new(cfg.letters, 2 * group.len());
    let (entry, exit) = (|member: usize| 2 * member, |member: usize| 2 * member + 1);
    for (index, &head) in group.iter().enumerate() {
        for body in &cfg.bodies[head] {
            budget.spend(group.len() * body.len())?;
            let mut at = entry(index);
            for &symbol in body {
                match group.iter().position(|&member| member == symbol) {
                    Some(called) => {
                        nfa.add_free_move(at, entry(called));
                        at = exit(called);
                    }
                    None => at = nfa.read_symbols(at, &[symbol], automata, budget)?,
                }
            }
            nfa.add_free_move(at, exit(index));
        }
    }
    for (index, &head) in group.iter().enumerate() {
        automata[head] = nfa.between(entry(index), exit(index), budget)?;
    }
    Some(())
}

/// Whether no `xyz` with `y ≠ ε` has both `x` and `xy` on the left, and both `yz` and `z` on the right.
fn has_one_cut(left: &Dfa, right: &Dfa, budget: &mut Budget) -> Option<bool> {
    let mut into_y = Vec::new();
    for state in left.states().filter(|&state| left.finals[state]) {
        into_y.extend(
            (0..left.letters).map(|letter| [left.after(state, letter), right.after(0, letter)]),
        );
    }
    let after_y = pairs_from(left, right, into_y, budget)?
        .into_iter()
        .filter(|[left_state, _]| left.finals[*left_state]);
    let after_z = pairs_from(right, right, after_y.map(|[_, state]| [state, 0]).collect(), budget)?;
    Some(!after_z.into_iter().any(|[one, other]| right.finals[one] && right.finals[other]))
}

/// The pairs of states that some word leads to from one of these pairs.
fn pairs_from(
    one: &Dfa,
    other: &Dfa,
    mut open: Vec<[usize; 2]>,
    budget: &mut Budget,
) -> Option<Vec<[usize; 2]>> {
    let count = one.finals.len().saturating_mul(other.finals.len());
    budget.spend(count)?;
    let (mut seen, mut pairs) = (vec![false; count], Vec::new());
    while let Some([first, second]) = open.pop() {
        if !std::mem::replace(&mut seen[first * other.finals.len() + second], true) {
            budget.spend(4 * one.letters)?;
            pairs.push([first, second]);
            open.extend(
                (0..one.letters)
                    .map(|letter| [one.after(first, letter), other.after(second, letter)]),
            );
        }
    }
    Some(pairs)
}
