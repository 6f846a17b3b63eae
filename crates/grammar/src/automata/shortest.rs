//! The shortest word of each symbol, by Knuth's generalisation of Dijkstra's algorithm.

use super::Letter;
use super::cfg::Cfg;
use crate::limits::WORD_TERMINALS;
use crate::random::Random;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Longer than any word that we handle, with room to add.
const FAR: usize = 1 << 20;

pub struct Shortest {
    letters: usize,
    lengths: Vec<Option<usize>>,
    /// The body that each variable's shortest word comes from.
    bodies: Vec<Vec<usize>>,
}

impl Shortest {
    pub fn of(cfg: &Cfg) -> Self {
        let count = cfg.bodies.len();
        let mut shortest = Self {
            letters: cfg.letters,
            lengths: vec![None; count],
            bodies: vec![Vec::new(); count],
        };
        shortest.lengths[..cfg.letters].fill(Some(1));
        let rules: Vec<_> = cfg.rules().collect();
        let (mut uses, mut unknown) = (vec![Vec::new(); count], vec![0; rules.len()]);
        let mut nearest = BinaryHeap::new();
        for (rule, (_, body)) in rules.iter().enumerate() {
            for &variable in body.iter().filter(|&&symbol| symbol >= cfg.letters) {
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
        self.word_within(symbols, WORD_TERMINALS)
    }

    pub fn word_within(&self, symbols: &[usize], max_length: usize) -> Option<Vec<Letter>> {
        self.length(symbols).filter(|&length| length <= max_length)?;
        let (mut word, mut open) = (Vec::new(), symbols.to_vec());
        while let Some(symbol) = open.pop() {
            if symbol < self.letters {
                word.push(symbol);
            } else if self.lengths[symbol] != Some(0) {
                open.extend(&self.bodies[symbol]);
            }
        }
        word.reverse();
        Some(word)
    }

    /// Applies some rules at random, and finishes in the shortest way. The grammar is trimmed.
    pub fn random_word(
        &self,
        cfg: &Cfg,
        symbols: &[usize],
        rules: usize,
        random: &mut Random,
    ) -> Option<Vec<Letter>> {
        let mut form = symbols.to_vec();
        for _ in 0..rules {
            let open: Vec<usize> =
                (0..form.len()).filter(|&at| !cfg.bodies[form[at]].is_empty()).collect();
            if open.is_empty() {
                break;
            }
            let at = random.pick(&open);
            let (bodies, is_last) = (&cfg.bodies[form[at]], open.len() == 1);
            // The last variable is kept alive if it can be, so that words grow.
            let growing: Vec<_> = bodies
                .iter()
                .filter(|body| !is_last || body.iter().any(|&symbol| symbol >= cfg.letters))
                .collect();
            let body = if growing.is_empty() || random.one_in(6) {
                random.pick(bodies)
            } else {
                random.pick(&growing).clone()
            };
            form.splice(at..=at, body);
        }
        self.word(&form)
    }
}
