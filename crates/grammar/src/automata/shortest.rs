//! The shortest word of each symbol, by Knuth's generalisation of Dijkstra's algorithm.

use super::Letter;
use crate::grammar::{Grammar, Rule};
use crate::limits::MAX_WORD_TERMINALS;
use crate::names::Symbol;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Longer than any word that we handle, with room to add.
const FAR: usize = 1 << 20;

pub struct Shortest {
    is_terminal: Vec<bool>,
    lengths: Vec<Option<usize>>,
    /// The body that each variable's shortest word comes from.
    bodies: Vec<Vec<usize>>,
}

impl Shortest {
    /// Each symbol is known by its index.
    pub fn of_grammar(grammar: &Grammar) -> Self {
        let mut is_terminal = vec![false; grammar.names().count()];
        for terminal in grammar.terminals() {
            is_terminal[terminal.index()] = true;
        }
        let indices = |rule: &Rule| rule.symbols().map(Symbol::index).collect();
        let rules: Vec<Vec<usize>> = grammar.rules().iter().map(indices).collect();
        Self::new(is_terminal, rules.iter().map(|rule| (rule[0], &rule[1..])).collect())
    }

    /// Each rule is a head and a body.
    pub(super) fn new(is_terminal: Vec<bool>, rules: Vec<(usize, &[usize])>) -> Self {
        let count = is_terminal.len();
        let mut shortest = Self {
            lengths: is_terminal.iter().map(|is_terminal| is_terminal.then_some(1)).collect(),
            is_terminal,
            bodies: vec![Vec::new(); count],
        };
        let (mut uses, mut unknown) = (vec![Vec::new(); count], vec![0; rules.len()]);
        let mut nearest = BinaryHeap::new();
        for (rule, (_, body)) in rules.iter().enumerate() {
            for &variable in body.iter().filter(|&&symbol| !shortest.is_terminal[symbol]) {
                uses[variable].push(rule);
                unknown[rule] += 1;
            }
            if unknown[rule] == 0 {
                nearest.push(Reverse((body.len(), rule)));
            }
        }
        while let Some(Reverse((length, rule))) = nearest.pop() {
            let (head, body) = rules[rule];
            if shortest.lengths[head].is_some() {
                continue;
            }
            (shortest.lengths[head], shortest.bodies[head]) = (Some(length), body.to_vec());
            for &user in &uses[head] {
                unknown[user] -= 1;
                if unknown[user] == 0 {
                    nearest.push(Reverse((shortest.length(rules[user].1).unwrap_or(FAR), user)));
                }
            }
        }
        shortest
    }

    /// `None` if the symbols derive no word.
    pub fn length(&self, symbols: &[usize]) -> Option<usize> {
        symbols.iter().try_fold(0, |sum, &symbol| Some(FAR.min(sum + self.lengths[symbol]?)))
    }

    /// `None` too if it is past the limit on a word's length.
    pub fn word(&self, symbols: &[usize]) -> Option<Vec<Letter>> {
        self.word_within(symbols, MAX_WORD_TERMINALS)
    }

    pub fn word_within(&self, symbols: &[usize], max_length: usize) -> Option<Vec<Letter>> {
        self.length(symbols).filter(|&length| length <= max_length)?;
        let (mut word, mut open) = (Vec::new(), symbols.to_vec());
        while let Some(symbol) = open.pop() {
            if self.is_terminal[symbol] {
                word.push(symbol);
            } else if self.lengths[symbol] != Some(0) {
                open.extend(&self.bodies[symbol]);
            }
        }
        word.reverse();
        Some(word)
    }
}
