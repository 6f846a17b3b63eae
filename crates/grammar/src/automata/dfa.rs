//! Deterministic finite automata.

use super::Letter;
use super::numbering::Numbering;
use crate::work::Budget;

/// Complete and minimal, with its states in the order of the first words that reach them. So two
/// are equal exactly if they accept the same words. The start is state 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub letters: usize,
    pub finals: Vec<bool>,
    next: Vec<usize>,
}

impl Dfa {
    /// Accepts every word, or none.
    pub fn constant(letters: usize, accepts: bool) -> Self {
        Self { letters, finals: vec![accepts], next: vec![0; letters] }
    }

    /// The automaton whose states are the lists that `step` leads to from `start`.
    pub(crate) fn explore(
        letters: usize,
        start: &[usize],
        step: &dyn Fn(&[usize], Letter) -> Vec<usize>,
        is_final: &dyn Fn(&[usize]) -> bool,
        budget: &mut Budget,
    ) -> Option<Self> {
        let mut dfa = Self { letters, finals: Vec::new(), next: Vec::new() };
        let mut states = Numbering::default();
        states.of(start);
        while let Some(state) = states.get(dfa.finals.len()) {
            dfa.finals.push(is_final(&state));
            for letter in 0..letters {
                let next = step(&state, letter);
                budget.spend(Numbering::COST + 4 * (state.len() + next.len()))?;
                dfa.next.push(states.of(&next));
            }
        }
        dfa.minimised(budget)
    }

    /// Moore's algorithm.
    fn minimised(&self, budget: &mut Budget) -> Option<Self> {
        let mut classes: Vec<usize> = self.finals.iter().map(|&is_final| is_final.into()).collect();
        let mut count = 0;
        loop {
            budget.spend(self.next.len() + Numbering::COST * classes.len())?;
            let (mut rows, mut row, mut refined) = (Numbering::default(), Vec::new(), Vec::new());
            for (state, &class) in classes.iter().enumerate() {
                row.clear();
                row.push(class);
                row.extend((0..self.letters).map(|letter| classes[self.after(state, letter)]));
                refined.push(rows.of(&row));
            }
            classes = refined;
            if std::mem::replace(&mut count, rows.count()) == rows.count() {
                break;
            }
        }
        let mut small = Self { letters: self.letters, finals: Vec::new(), next: Vec::new() };
        for (state, &class) in classes.iter().enumerate() {
            if class == small.finals.len() {
                small.finals.push(self.finals[state]);
                small
                    .next
                    .extend((0..self.letters).map(|letter| classes[self.after(state, letter)]));
            }
        }
        Some(small)
    }

    pub fn states(&self) -> std::ops::Range<usize> {
        0..self.finals.len()
    }

    pub fn after(&self, state: usize, letter: Letter) -> usize {
        self.next[state * self.letters + letter]
    }

    /// The moves from a state that can still lead to acceptance.
    pub(crate) fn live_moves(&self, state: usize) -> Vec<(Letter, usize)> {
        let moves = (0..self.letters).map(|letter| (letter, self.after(state, letter)));
        moves.filter(|&(_, to)| !self.is_dead(to)).collect()
    }

    pub fn is_dead(&self, state: usize) -> bool {
        !self.finals[state] && (0..self.letters).all(|letter| self.after(state, letter) == state)
    }

    pub(crate) fn accepts(&self, word: &[Letter]) -> bool {
        self.finals[word.iter().fold(0, |state, &letter| self.after(state, letter))]
    }

    pub fn complement(&self) -> Self {
        Self { finals: self.finals.iter().map(|is_final| !is_final).collect(), ..self.clone() }
    }

    pub fn and(&self, other: &Self, budget: &mut Budget) -> Option<Self> {
        Self::explore(
            self.letters,
            &[0, 0],
            &|pair, letter| vec![self.after(pair[0], letter), other.after(pair[1], letter)],
            &|pair| self.finals[pair[0]] && other.finals[pair[1]],
            budget,
        )
    }

    pub fn or(&self, other: &Self, budget: &mut Budget) -> Option<Self> {
        Some(self.complement().and(&other.complement(), budget)?.complement())
    }

    pub fn without(&self, other: &Self, budget: &mut Budget) -> Option<Self> {
        self.and(&other.complement(), budget)
    }
}
