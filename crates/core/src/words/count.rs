//! Counts a word's parse trees exactly.

use super::chart::{Chart, Meaning};
use super::forest::{Node, Way};
use super::natural::Natural;
use crate::grammar::Symbol;
use crate::message::Error;
use rustc_hash::FxHashMap;
use std::fmt;
use std::rc::Rc;

/// About 100,000 decimal digits.
const LONGEST_COUNT: usize = 5_200;
/// The counts' memory, in 64-bit words.
const LARGEST_TABLE: usize = 16_000_000;
const WAYS_IN_A_SLICE: usize = 2_000;
const UNFINISHED: u32 = u32::MAX;
const ONE: u32 = 0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TreeCount {
    Finite(Natural),
    /// Each of these variables derives the next and nothing else, and the last is the first.
    Infinite(Vec<Symbol>),
}

impl TreeCount {
    pub fn is_at_least(&self, wanted: usize) -> bool {
        match self {
            Self::Finite(count) => count.small().is_none_or(|count| count >= wanted),
            Self::Infinite(_) => true,
        }
    }
}

impl fmt::Display for TreeCount {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(count) => count.fmt(out),
            Self::Infinite(_) => out.write_str("infinite"),
        }
    }
}

struct Frame {
    node: Node,
    ways: Vec<Way>,
    sum: Natural,
}

/// A depth-first sum over the forest. Meeting an unfinished node again is a cycle.
pub struct TreeCounter {
    chart: Rc<Chart>,
    /// For each start and length, a number that equal stretches of the word share: they have equal counts.
    contents: Vec<Vec<u32>>,
    known: FxHashMap<u64, u32>,
    counts: Vec<Natural>,
    size: usize,
    stack: Vec<Frame>,
    pub result: Option<TreeCount>,
}

impl TreeCounter {
    pub fn new(chart: Rc<Chart>) -> Self {
        let root = chart.root();
        let result = root.is_none().then(|| TreeCount::Finite(Natural::default()));
        let contents = if root.is_some() { number_stretches(&chart.word) } else { Vec::new() };
        let mut counter = Self {
            chart,
            contents,
            known: FxHashMap::default(),
            counts: vec![Natural::one()],
            size: 0,
            stack: Vec::new(),
            result,
        };
        root.into_iter().for_each(|root| counter.enter(root));
        counter
    }

    fn key(&self, node: Node) -> u64 {
        u64::from(node.slot) << 32
            | u64::from(self.contents[usize::from(node.start)][usize::from(node.end - node.start)])
    }

    fn enter(&mut self, node: Node) {
        self.known.insert(self.key(node), UNFINISHED);
        self.stack.push(Frame { node, ways: self.chart.ways(node), sum: Natural::default() });
    }

    /// A rough share of the work, by how many stretches have been counted.
    pub fn progress(&self) -> f64 {
        let share = self.counts.len() as f64 / (self.contents.len().pow(2) / 2 + 1) as f64;
        share / (1.0 + share)
    }

    pub fn advance(&mut self) -> Result<bool, Error> {
        let mut effort = 0;
        while effort < WAYS_IN_A_SLICE && self.result.is_none() {
            effort += self.add_one_way()?;
        }
        Ok(self.result.is_none())
    }

    fn add_one_way(&mut self) -> Result<usize, Error> {
        let Some(way) = self.stack.last().and_then(|frame| frame.ways.last().copied()) else {
            return Ok(1);
        };
        let mut factors = [ONE; 2];
        for (factor, child) in factors.iter_mut().zip(way) {
            let Some(child) = child else { continue };
            match self.known.get(&self.key(child)) {
                None => self.enter(child),
                Some(&UNFINISHED) => {
                    self.result = Some(TreeCount::Infinite(self.cycle_through(child)))
                }
                Some(&index) => {
                    *factor = index;
                    continue;
                }
            }
            return Ok(4);
        }
        let [left, right] = factors.map(|index| &self.counts[index as usize]);
        if left.limbs() + right.limbs() > LONGEST_COUNT || self.size > LARGEST_TABLE {
            let message = "Counting these trees would pass the limit of 100,000 digits or 128 MB. Try a shorter word.";
            return Err(Error::limit(message.to_owned()));
        }
        let effort = 1 + left.limbs() * right.limbs() / 32;
        let Some(frame) = self.stack.last_mut() else { return Ok(effort) };
        frame.ways.pop();
        // Most nodes only hand a count on, and then they share it.
        let shared = (frame.ways.is_empty() && frame.sum.limbs() == 0 && factors.contains(&ONE))
            .then(|| factors[0].max(factors[1]));
        if shared.is_none() {
            frame.sum.add_product(left, right);
        }
        if let Some(frame) = self.stack.pop_if(|frame| frame.ways.is_empty()) {
            let index = shared.unwrap_or(self.counts.len() as u32);
            self.size += 4 + frame.sum.limbs();
            self.counts.extend(shared.is_none().then(|| frame.sum.clone()));
            self.known.insert(self.key(frame.node), index);
            self.result = self
                .stack
                .is_empty()
                .then(|| TreeCount::Finite(self.counts[index as usize].clone()));
        }
        Ok(effort)
    }

    fn cycle_through(&self, repeated: Node) -> Vec<Symbol> {
        let on_cycle =
            self.stack.iter().skip_while(|frame| self.key(frame.node) != self.key(repeated));
        let variable = |frame: &Frame| match self.chart.parser.meaning(frame.node.slot) {
            Meaning::Whole(variable) => Some(variable),
            Meaning::Dotted { .. } => None,
        };
        let mut cycle: Vec<Symbol> = on_cycle.filter_map(variable).collect();
        cycle.extend(cycle.first().copied());
        cycle
    }
}

/// Gives each stretch the number of its last occurrence in the word.
fn number_stretches(word: &[Symbol]) -> Vec<Vec<u32>> {
    let mut rows: Vec<Vec<u32>> = vec![Vec::new(); word.len() + 1];
    // How far the word from `start` on agrees with the word from each later position on.
    let mut agreement = vec![0usize; word.len() + 2];
    let mut next = 1;
    for start in (0..=word.len()).rev() {
        for later in start + 1..word.len() {
            agreement[later] =
                if word[start] == word[later] { agreement[later + 1] + 1 } else { 0 };
        }
        let twin = (start + 1..word.len()).max_by_key(|&later| agreement[later]);
        let mut row = twin.map_or_else(|| vec![0], |twin| rows[twin][..=agreement[twin]].to_vec());
        let unseen = (word.len() - start + 1 - row.len()) as u32;
        row.extend(next..next + unseen);
        next += unseen;
        rows[start] = row;
    }
    rows
}
