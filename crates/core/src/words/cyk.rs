//! The CYK table of a word in a grammar in Chomsky normal form, and the steps that fill it.

use super::tree::{NodeId, Tree};
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_grammar::{Grammar, RuleId, Symbol};
use index_vec::IndexVec;
use std::sync::Arc;

/// A cell of the table: `length` terminals from `start` on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub start: usize,
    pub length: usize,
}

impl Stretch {
    /// The two cells that a split after `split` terminals looks at.
    pub fn halves(self, split: usize) -> [Self; 2] {
        [
            Self { length: split, ..self },
            Self { start: self.start + split, length: self.length - split },
        ]
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start..self.start + self.length
    }
}

/// A variable in a cell, with the first split and rule that put it there. A terminal's split is 0.
#[derive(Clone, Copy, Debug)]
struct CellEntry {
    variable: Symbol,
    split: u32,
    rule: RuleId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CykStep {
    Blank,
    Fill {
        cell: Stretch,
        split: usize,
    },
    Verdict,
    /// Reads back the rule with this index in the leftmost derivation.
    ReadBack(usize),
    Done,
}

/// A tree read back from the table, with the cell of each of its nodes.
pub struct CykTree {
    pub tree: Tree,
    pub cells: IndexVec<NodeId, Stretch>,
}

pub struct Cyk {
    pub grammar: Arc<Grammar>,
    pub word: Vec<Symbol>,
    /// The cells are ordered by length, and then by start.
    cells: Vec<Vec<CellEntry>>,
    rules_by_first: Vec<Vec<RuleId>>,
}

impl Cyk {
    pub fn new(grammar: Arc<Grammar>, word: Vec<Symbol>) -> Self {
        let mut rules_by_first = vec![Vec::new(); grammar.names().count()];
        for (id, rule) in grammar.rules().iter_enumerated() {
            if let Some(first) = rule.body.first() {
                rules_by_first[first.index()].push(id);
            }
        }
        Self { grammar, word, cells: Vec::new(), rules_by_first }
    }

    /// Every cell, in the order of filling.
    pub fn stretches(&self) -> impl Iterator<Item = Stretch> + use<> {
        let size = self.word.len();
        (1..=size)
            .flat_map(move |length| (0..=size - length).map(move |start| Stretch { start, length }))
    }

    fn cell(&self, cell: Stretch) -> &[CellEntry] {
        let rows_below = cell.length - 1;
        &self.cells[rows_below * (2 * self.word.len() + 1 - rows_below) / 2 + cell.start]
    }

    fn fill(&mut self, cell: Stretch) {
        let mut is_in = vec![false; self.rules_by_first.len()];
        let mut found = Vec::new();
        for split in usize::from(cell.length > 1)..cell.length {
            for rule in self.rules_for(cell, split) {
                let variable = self.grammar.rules()[rule].head;
                if !std::mem::replace(&mut is_in[variable.index()], true) {
                    found.push(CellEntry { variable, split: split as u32, rule });
                }
            }
        }
        self.cells.push(found);
    }

    /// The rules that fit one split of a cell, or its terminal.
    pub fn rules_for(&self, cell: Stretch, split: usize) -> Vec<RuleId> {
        if cell.length == 1 {
            return self.rules_by_first[self.word[cell.start].index()].clone();
        }
        let [left, right] = cell.halves(split).map(|half| self.cell(half));
        let mut is_right = vec![false; self.rules_by_first.len()];
        for found in right {
            is_right[found.variable.index()] = true;
        }
        let candidates =
            left.iter().flat_map(|found| &self.rules_by_first[found.variable.index()]).copied();
        let mut rules: Vec<RuleId> = candidates
            .filter(|&id| {
                self.grammar.rules()[id].body.get(1).is_some_and(|second| is_right[second.index()])
            })
            .collect();
        rules.sort_unstable();
        rules
    }

    /// The variables of a cell, each with the split that found it.
    pub fn variables(&self, cell: Stretch) -> impl Iterator<Item = (Symbol, usize)> + '_ {
        self.cell(cell).iter().map(|found| (found.variable, found.split as usize))
    }

    pub fn top(&self) -> Stretch {
        Stretch { start: 0, length: self.word.len() }
    }

    pub fn accepts(&self) -> bool {
        let start = self.grammar.start();
        match self.word.len() {
            0 => self.grammar.rules_of(start).iter().any(|rule| rule.body.is_empty()),
            _ => self.variables(self.top()).any(|(variable, _)| variable == start),
        }
    }

    pub fn tree(&self) -> Option<CykTree> {
        if !self.accepts() {
            return None;
        }
        let (mut tree, mut cells) = (Tree::default(), IndexVec::new());
        let mut waiting = vec![(None, self.grammar.start(), self.top())];
        while let Some((parent, symbol, cell)) = waiting.pop() {
            let id = Some(tree.push(parent, symbol));
            cells.push(cell);
            if symbol.is_variable() && cell.length > 0 {
                let found = self.cell(cell).iter().find(|found| found.variable == symbol)?;
                let parts =
                    if cell.length == 1 { [cell; 2] } else { cell.halves(found.split as usize) };
                let body = &self.grammar.rules()[found.rule].body;
                waiting
                    .extend(body.iter().zip(parts).rev().map(|(&child, part)| (id, child, part)));
            }
        }
        Some(CykTree { tree, cells })
    }

    /// The number of the step at which each row begins, and then that of the verdict.
    pub fn row_starts(&self) -> Vec<usize> {
        let mut starts = vec![1];
        for length in 1..=self.word.len() {
            starts.push(starts[length - 1] + (self.word.len() + 1 - length) * (length - 1).max(1));
        }
        starts
    }

    pub fn last_step(&self) -> usize {
        self.row_starts()[self.word.len()] + if self.accepts() { 2 * self.word.len() } else { 0 }
    }

    pub fn step(&self, number: usize) -> CykStep {
        let starts = self.row_starts();
        let length = starts.partition_point(|&start| start <= number);
        let Some(offset) = length.checked_sub(1).map(|row| number - starts[row]) else {
            return CykStep::Blank;
        };
        match offset {
            _ if length <= self.word.len() => {
                let splits = (length - 1).max(1);
                CykStep::Fill {
                    cell: Stretch { start: offset / splits, length },
                    split: offset % splits + usize::from(length > 1),
                }
            }
            0 => CykStep::Verdict,
            _ if number < self.last_step() => CykStep::ReadBack(offset - 1),
            _ => CykStep::Done,
        }
    }
}

impl Pausable for Cyk {
    /// Fills one cell.
    fn advance(&mut self) -> Status {
        let Some(cell) = self.stretches().nth(self.cells.len()) else { return Status::Finished };
        self.fill(cell);
        Status::Unfinished
    }

    fn progress(&self) -> Option<f64> {
        Some(self.cells.len() as f64 / (self.word.len().pow(2) / 2 + 1) as f64)
    }
}
