//! Linear arithmetic by automata, after Büchi.
//!
//! A list of natural numbers is read in binary, lowest digits first. Bit `i` of a letter is the next
//! digit of number `i`. Each automaton here accepts a list however many zeros follow it.

use super::Letter;
use super::dfa::Dfa;
use super::nfa::Nfa;
use super::numbering::Numbering;
use crate::graph::reach;
use crate::limits::MAX_WITNESS_TERMINALS;
use crate::work::Budget;

/// The alphabet doubles with each number.
pub const MAX_NUMBERS: usize = 7;

/// `constant + Σ factors[i] · numberᵢ`
#[derive(Clone)]
pub struct Affine {
    pub constant: isize,
    pub factors: Vec<isize>,
}

impl Affine {
    fn of_digits(&self, letter: Letter) -> isize {
        (0..self.factors.len())
            .filter(|bit| letter >> bit & 1 == 1)
            .map(|bit| self.factors[bit])
            .sum()
    }

    /// The state is the carry. The digits that are shifted out count as positive, so the carry has
    /// the sign of the whole.
    pub fn is_not_negative(&self, budget: &mut Budget) -> Option<Dfa> {
        Dfa::explore(
            1 << self.factors.len(),
            &[self.constant as usize],
            &|carry, letter| vec![((carry[0] as isize + self.of_digits(letter)) >> 1) as usize],
            &|carry| carry[0] as isize >= 0,
            budget,
        )
    }

    /// The state is the sum so far and the value of the next digit, both as remainders.
    pub fn is_multiple_of(&self, modulus: isize, budget: &mut Budget) -> Option<Dfa> {
        let rest = |number: isize| number.rem_euclid(modulus) as usize;
        let step = |state: &[usize], letter| {
            let (sum, worth) = (state[0] as isize, state[1] as isize);
            vec![rest(sum + worth * rest(self.of_digits(letter)) as isize), rest(2 * worth)]
        };
        let start = [rest(self.constant), rest(1)];
        Dfa::explore(1 << self.factors.len(), &start, &step, &|state| state[0] == 0, budget)
    }
}

/// The lists of natural numbers that `outputs` give for the lists in `inputs`.
pub fn image(inputs: &Dfa, outputs: &[Affine], budget: &mut Budget) -> Option<Dfa> {
    // A state is one of `inputs` with a carry for each output. Their numbers are the NFA's.
    let mut states = Numbering::default();
    let carries = outputs.iter().map(|output| output.constant as usize);
    states.of(&[0].into_iter().chain(carries).collect::<Vec<_>>());
    let (mut moves, mut ends) = (Vec::new(), Vec::new());
    let mut from = 0;
    while let Some(state) = states.get(from) {
        if inputs.finals[state[0]] && state[1..].iter().all(|&carry| carry == 0) {
            ends.push(from);
        }
        for (letter, to) in inputs.live_moves(state[0]) {
            budget.spend(2 * Numbering::COST + 8 * outputs.len())?;
            let (mut next, mut written) = (vec![to], 0);
            for (bit, output) in outputs.iter().enumerate() {
                let sum = state[1 + bit] as isize + output.of_digits(letter);
                written |= (sum as usize & 1) << bit;
                next.push((sum >> 1) as usize);
            }
            moves.push((from, written, states.of(&next)));
        }
        from += 1;
    }
    let mut nfa = Nfa::new(1 << outputs.len(), states.count());
    let mut by_zeros_from = vec![Vec::new(); states.count()];
    for (from, written, to) in moves {
        nfa.add_move(from, written, to);
        if written == 0 {
            by_zeros_from[to].push(from);
        }
    }
    // The inputs may have more digits than the outputs.
    let end = nfa.add_state();
    for state in reach(&by_zeros_from, ends, &mut vec![false; states.count()]) {
        nfa.add_free_move(state, end);
    }
    nfa.between(0, end, budget)
}

/// The accepted list with the least weighted sum, unless that is too long a word to write out.
/// No weight is 0.
pub fn lightest(dfa: &Dfa, weights: &[usize]) -> Option<Vec<usize>> {
    let weigh =
        |list: &[usize]| list.iter().zip(weights).map(|(x, weight)| x * weight).sum::<usize>();
    let mut best: Vec<_> =
        dfa.finals.iter().map(|is_final| is_final.then(|| vec![0; weights.len()])).collect();
    for _digit in 0..=MAX_WITNESS_TERMINALS.ilog2() {
        for state in dfa.states() {
            for (letter, to) in dfa.live_moves(state) {
                let Some(higher) = &best[to] else { continue };
                let list: Vec<usize> =
                    higher.iter().enumerate().map(|(bit, x)| 2 * x + (letter >> bit & 1)).collect();
                if weigh(&list) < best[state].as_deref().map_or(MAX_WITNESS_TERMINALS + 1, weigh) {
                    best[state] = Some(list);
                }
            }
        }
    }
    best.swap_remove(0)
}
