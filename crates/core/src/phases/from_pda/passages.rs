//! The pairs of states between which a PDA can go from an empty stack to an empty stack, by saturation.
//! Each move of the PDA pushes or pops exactly one symbol.

use cfg_tutor_grammar::graph::reach;
use cfg_tutor_grammar::pda::{Pda, State, TransitionId};
use cfg_tutor_grammar::work::Budget;
use cfg_tutor_text::{Error, grouped};

const MAX_STATES: usize = 1_000;
const BUDGET: usize = 1_000_000_000;

pub(super) struct Passages {
    states: usize,
    is_open: Vec<bool>,
    /// For each state, the pushes that lead to it, and the pops that leave it.
    pushes_into: Vec<Vec<TransitionId>>,
    pops_from: Vec<Vec<TransitionId>>,
}

fn too_large() -> Error {
    Error::limit(format!(
        "The construction with pairs of states takes at most {} states, after the moves are \
         split, and this PDA is too large for it. Use the construction with triples.",
        grouped(MAX_STATES)
    ))
}

impl Passages {
    pub async fn of(pda: &Pda) -> Result<Self, Error> {
        let states =
            Some(pda.states.len()).filter(|&count| count <= MAX_STATES).ok_or_else(too_large)?;
        let lists = vec![Vec::new(); states];
        let mut found = Self {
            states,
            is_open: vec![false; states * states],
            pushes_into: lists.clone(),
            pops_from: lists,
        };
        for (id, transition) in pda.transitions.iter_enumerated() {
            match transition.pop[..] {
                [] => found.pushes_into[transition.to.index()].push(id),
                _ => found.pops_from[transition.from.index()].push(id),
            }
        }
        let (mut open, mut budget) = (Vec::new(), Budget::new(BUDGET));
        for state in pda.states.indices() {
            found.admit(state, state, &mut open);
        }
        while let Some((from, to)) = open.pop() {
            let tries = found.pushes_into[from.index()]
                .len()
                .saturating_mul(found.pops_from[to.index()].len());
            budget.spend(tries.saturating_add(2 * states)).ok_or_else(too_large)?;
            for (push, pop) in found.brackets(pda, from, to) {
                found.admit(pda.transitions[push].from, pda.transitions[pop].to, &mut open);
            }
            for other in pda.states.indices() {
                if found.has(other, from) {
                    found.admit(other, to, &mut open);
                }
                if found.has(to, other) {
                    found.admit(from, other, &mut open);
                }
            }
            budget.pause_if_due().await;
        }
        Ok(found)
    }

    fn admit(&mut self, from: State, to: State, open: &mut Vec<(State, State)>) {
        if !std::mem::replace(&mut self.is_open[from.index() * self.states + to.index()], true) {
            open.push((from, to));
        }
    }

    pub fn has(&self, from: State, to: State) -> bool {
        self.is_open[from.index() * self.states + to.index()]
    }

    /// Each push that leads to `from`, with each pop of the same symbol that leaves `to`.
    pub fn brackets(&self, pda: &Pda, from: State, to: State) -> Vec<(TransitionId, TransitionId)> {
        let mut brackets = Vec::new();
        for &push in &self.pushes_into[from.index()] {
            let pops = self.pops_from[to.index()].iter();
            brackets.extend(
                pops.filter(|&&pop| pda.transitions[pop].pop == pda.transitions[push].push)
                    .map(|&pop| (push, pop)),
            );
        }
        brackets
    }

    /// For each state, whether some run comes to it with symbols on the stack.
    pub fn reached_with_stack(&self, pda: &Pda) -> Vec<bool> {
        // Each state stands twice: with an empty stack, and after that with a loaded one.
        let mut successors = vec![Vec::new(); 2 * self.states];
        for level in [0, self.states] {
            for from in pda.states.indices() {
                let ends = pda.states.indices().filter(|&to| self.has(from, to));
                successors[level + from.index()].extend(ends.map(|to| level + to.index()));
            }
            for push in pda.transitions.iter().filter(|transition| transition.pop.is_empty()) {
                successors[level + push.from.index()].push(self.states + push.to.index());
            }
        }
        let mut is_reached = vec![false; 2 * self.states];
        reach(&successors, vec![pda.start.index()], &mut is_reached);
        is_reached.split_off(self.states)
    }
}
