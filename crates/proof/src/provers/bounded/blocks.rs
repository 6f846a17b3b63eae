//! The fixed words `u₁ … uₖ` of `u₁* … uₖ*`.

use crate::provers::regular::rejected;
use crate::witness::Witness;
use cfg_tutor_grammar::automata::digits::MAX_NUMBERS;
use cfg_tutor_grammar::automata::{Cfg, Letter, Nfa, Transducer, TransducerMove};
use cfg_tutor_grammar::work::Budget;

const MAX_GUESSES: usize = 16;

pub(super) type Period = Vec<Letter>;

#[derive(Default)]
pub(super) struct Blocks(pub Vec<Period>);

/// The shortest word that this one is a power of. It is not empty.
pub(super) fn root(word: &[Letter]) -> &[Letter] {
    let is_period = |&length: &usize| word.chunks(length).all(|chunk| chunk == &word[..length]);
    &word[..(1..word.len()).find(is_period).unwrap_or(word.len())]
}

/// A shortest list that has both of these in order.
fn merged(left: &[Period], right: &[Period]) -> Vec<Period> {
    let (Some((first, others)), Some((rival, later))) = (left.split_first(), right.split_first())
    else {
        return [left, right].concat();
    };
    let led_by = |block: &Period, rest: Vec<Period>| [vec![block.clone()], rest].concat();
    if first == rival {
        return led_by(first, merged(others, later));
    }
    let (one, other) = (led_by(first, merged(others, right)), led_by(rival, merged(left, later)));
    if other.len() < one.len() { other } else { one }
}

/// Cuts a word into the longest blocks that are offered, and otherwise into letters.
fn cut(mut word: &[Letter], offered: &[Period]) -> Vec<Period> {
    let mut blocks = Vec::new();
    while !word.is_empty() {
        let length = offered.iter().filter(|block| word.starts_with(block)).map(Vec::len).max();
        let (block, rest) = word.split_at(length.unwrap_or(1));
        blocks.push(block.to_vec());
        word = rest;
    }
    blocks
}

impl Blocks {
    /// Blocks that have each of these lists in order, if few will do.
    pub fn covering(mut lists: Vec<Vec<Period>>) -> Option<Self> {
        for list in &mut lists {
            list.dedup();
        }
        let mut blocks = Vec::new();
        // The longest lists say most about the order.
        for length in (0..=lists.iter().map(Vec::len).max()?).rev() {
            for list in lists.iter().filter(|list| list.len() == length) {
                blocks = merged(&blocks, Some(list).filter(|_| length <= MAX_NUMBERS)?);
                if blocks.len() > MAX_NUMBERS {
                    return None;
                }
            }
        }
        Some(Self(blocks))
    }

    /// Guesses blocks, and widens them by each word that lies outside, until none does.
    pub async fn around(grammars: &[&Cfg], budget: &mut Budget) -> Option<Self> {
        let mut stretches = Vec::new();
        for cfg in grammars {
            let runs =
                cfg.rules().flat_map(|(_, body)| body.split(|&symbol| symbol >= cfg.letters));
            stretches.extend(runs.map(|run| root(run).to_vec()).filter(|run| run.len() > 1));
        }
        let pairs: Vec<Period> = stretches.iter().filter(|run| run.len() == 2).cloned().collect();
        let mut offers = vec![Vec::new(), stretches, pairs];
        offers.dedup();
        for offered in offers {
            let (mut blocks, mut examples) = (Self::default(), Vec::new());
            while examples.len() < MAX_GUESSES {
                let known = examples.len();
                for cfg in grammars {
                    if let Some(outside) = blocks.word_outside(cfg, budget)? {
                        examples.push(cut(&outside.word?, &offered));
                    }
                    budget.pause_if_due().await;
                }
                if examples.len() == known {
                    return Some(blocks);
                }
                let Some(wider) = Self::covering(examples.clone()) else { break };
                blocks = wider;
            }
        }
        None
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Blocks that share no letter spell no word in two ways.
    pub fn share_no_letter(&self) -> bool {
        self.0
            .iter()
            .enumerate()
            .all(|(at, block)| self.0[..at].iter().flatten().all(|letter| !block.contains(letter)))
    }

    pub fn lengths(&self) -> Vec<usize> {
        self.0.iter().map(Vec::len).collect()
    }

    pub fn word_of(&self, counts: &[usize]) -> Vec<Letter> {
        self.0.iter().zip(counts).flat_map(|(block, &count)| block.repeat(count)).collect()
    }

    /// Where a block goes that follows the one at `from`: in the first place that can take it.
    pub fn place(&self, block: &[Letter], from: usize) -> Option<usize> {
        (from..self.count()).find(|&at| self.0[at] == block)
    }

    /// Reads the words within the blocks, and writes the place of each block that it reads.
    pub fn counter(&self) -> Transducer {
        let places = self.count().max(1);
        let mut moves: Vec<Vec<TransducerMove>> = (0..places).map(|_| Vec::new()).collect();
        for (place, block) in self.0.iter().enumerate() {
            let mut to = place;
            for &read in block[1..].iter().rev() {
                moves.push(vec![TransducerMove { read, write: None, to }]);
                to = moves.len() - 1;
            }
            for from in (0..=place).filter(|&from| self.place(block, from) == Some(place)) {
                moves[from].push(TransducerMove { read: block[0], write: Some(place), to });
            }
        }
        let finals = (0..moves.len()).map(|state| state < places).collect();
        Transducer { letters: self.count(), moves, finals }
    }

    /// The inner `None` says that the grammar has no such word.
    pub fn word_outside(&self, cfg: &Cfg, budget: &mut Budget) -> Option<Option<Witness<Letter>>> {
        let (mut nfa, mut end) = (Nfa::new(cfg.letters, 1), 0);
        for block in &self.0 {
            let next = nfa.add_state();
            nfa.add_free_move(end, next);
            let read = block.iter().fold(next, |at, &letter| nfa.read_letter(at, letter));
            nfa.add_free_move(read, next);
            end = next;
        }
        let outside = rejected(cfg, &nfa.between(0, end, budget)?, budget)?;
        Some(Witness::shortest_of(&outside))
    }
}
