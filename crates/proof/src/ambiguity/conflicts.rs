//! Looks for an ambiguous word where the LR parser has a choice.
//!
//! Two parsers take the two choices, and then read the same symbols. Their stacks are known only as
//! far down as a reduction has needed. If the stacks become equal, the symbols were parsed in two
//! ways, and any word around them will do. The caller parses that word to be sure.

use super::lr::{Automaton, Lookahead};
use cfg_tutor_grammar::automata::{Letter, Numbering};
use cfg_tutor_grammar::work::Budget;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The search takes the cheapest pair first. A reduction costs 1.
const COST_OF_A_SYMBOL: usize = 4;
/// For each parser that has to begin a new rule to read a symbol.
const COST_OF_DESCENDING: usize = 3;

#[derive(Clone)]
struct Parsers {
    /// Both have the same state at the bottom.
    stacks: [Vec<usize>; 2],
    /// Between two symbols, the first parser does all of its reductions before the second.
    may_reduce: [bool; 2],
    /// What the reductions since the last symbol allow to come next.
    next: Lookahead,
    /// All that lies above the bottom, as it was read.
    symbols: Vec<usize>,
    cost: usize,
}

struct ConflictSearch<'a> {
    automaton: &'a Automaton,
    /// The moves into each state. The first lies on a short way from the start.
    entries: Vec<Vec<(usize, usize)>>,
    /// How many symbols that way has. They count too, so that the word is short.
    depths: Vec<usize>,
    seen: Numbering,
    found: Vec<Option<Parsers>>,
    cheapest: BinaryHeap<Reverse<(usize, usize)>>,
}

pub(super) async fn witness(automaton: &Automaton, budget: &mut Budget) -> Option<Vec<Letter>> {
    let mut entries = vec![Vec::new(); automaton.states.len()];
    for (from, state) in automaton.states.iter().enumerate() {
        for &(symbol, to) in &state.moves {
            entries[to].push((from, symbol));
        }
    }
    let mut depths = vec![0];
    for ways in &entries[1..] {
        depths.push(1 + depths[ways.first()?.0]);
    }
    let mut search = ConflictSearch {
        automaton,
        entries,
        depths,
        seen: Numbering::default(),
        found: Vec::new(),
        cheapest: BinaryHeap::new(),
    };
    for state in 0..automaton.states.len() {
        search.part_at(state, budget)?;
        budget.pause_if_due().await;
    }
    while let Some(Reverse((_, index))) = search.cheapest.pop() {
        let parsers = search.found[index].take()?;
        if parsers.stacks[0] == parsers.stacks[1] {
            return search.word_around(&parsers);
        }
        search.go_on(&parsers, budget)?;
        budget.pause_if_due().await;
    }
    None
}

impl ConflictSearch<'_> {
    fn add(&mut self, all: Vec<Parsers>, budget: &mut Budget) -> Option<()> {
        for parsers in all {
            let Parsers { stacks: [one, other], may_reduce, next, .. } = &parsers;
            let key =
                [&[one.len(), may_reduce[0].into(), may_reduce[1].into()], &next.0[..], one, other]
                    .concat();
            // The cost is that of the memory, too.
            budget.spend(8 * (Numbering::COST + key.len()))?;
            if self.seen.of(&key) == self.found.len() {
                let cost = parsers.cost
                    + self.depths[one[0]]
                    + COST_OF_A_SYMBOL * (one.len() + other.len()) / 2;
                self.cheapest.push(Reverse((cost, self.found.len())));
                self.found.push(Some(parsers));
            }
        }
        Some(())
    }

    /// Starts from each conflict of a state.
    fn part_at(&mut self, state: usize, budget: &mut Budget) -> Option<()> {
        let (reductions, shifts) =
            (&self.automaton.states[state].reductions, self.automaton.shifts(state));
        let start = |next, may_reduce| Parsers {
            stacks: [vec![state], vec![state]],
            may_reduce,
            next,
            symbols: Vec::new(),
            cost: 0,
        };
        for (at, (item, lookahead)) in reductions.iter().enumerate() {
            if let Some(next) = lookahead.shared(&shifts) {
                let parted = self.reduced(start(next, [true, false]), 0, *item, budget)?;
                self.add(parted, budget)?;
            }
            for (rival, other) in &reductions[at + 1..] {
                budget.spend(Numbering::COST)?;
                let Some(next) = lookahead.shared(other) else { continue };
                for parsers in self.reduced(start(next, [true; 2]), 0, *item, budget)? {
                    let parted = self.reduced(parsers, 1, *rival, budget)?;
                    self.add(parted, budget)?;
                }
            }
        }
        Some(())
    }

    /// All that one parser's reduction can lead to.
    fn reduced(
        &self,
        parsers: Parsers,
        which: usize,
        item: usize,
        budget: &mut Budget,
    ) -> Option<Vec<Parsers>> {
        let (item, mut open, mut done) = (&self.automaton.items[item], vec![parsers], Vec::new());
        while let Some(mut parsers) = open.pop() {
            budget.spend(4 * Numbering::COST)?;
            let stack = &mut parsers.stacks[which];
            if stack.len() > item.dot {
                stack.truncate(stack.len() - item.dot);
                if let Some(state) = self.automaton.after(stack[stack.len() - 1], item.head) {
                    stack.push(state);
                    done.push(Parsers { cost: parsers.cost + 1, ..parsers });
                }
                continue;
            }
            for &(below, symbol) in &self.entries[stack[0]] {
                let mut deeper = parsers.clone();
                deeper.stacks.iter_mut().for_each(|stack| stack.insert(0, below));
                deeper.symbols.insert(0, symbol);
                open.push(Parsers { cost: deeper.cost + COST_OF_A_SYMBOL, ..deeper });
            }
        }
        Some(done)
    }

    fn go_on(&mut self, parsers: &Parsers, budget: &mut Budget) -> Option<()> {
        let automaton = self.automaton;
        let tops = [0, 1].map(|which| parsers.stacks[which][parsers.stacks[which].len() - 1]);
        for which in (0..2).filter(|&which| parsers.may_reduce[which]) {
            for (item, lookahead) in &automaton.states[tops[which]].reductions {
                let Some(next) = lookahead.shared(&parsers.next) else { continue };
                let may_reduce = [which == 0, parsers.may_reduce[1]];
                let reduced = self.reduced(
                    Parsers { next, may_reduce, ..parsers.clone() },
                    which,
                    *item,
                    budget,
                )?;
                self.add(reduced, budget)?;
            }
        }
        for &(symbol, first) in &automaton.states[tops[0]].moves {
            budget.spend(Numbering::COST)?;
            // A symbol that vanished could make the two trees one, so its rules are followed instead.
            let may_come = !automaton.is_nullable(symbol)
                && automaton.firsts[symbol].shared(&parsers.next).is_some();
            let Some(second) = automaton.after(tops[1], symbol).filter(|_| may_come) else {
                continue;
            };
            let letters = automaton.cfg.letters;
            let mut read = Parsers {
                may_reduce: [true; 2],
                next: Lookahead::of(letters, 0..=letters),
                ..parsers.clone()
            };
            read.symbols.push(symbol);
            read.cost += COST_OF_A_SYMBOL;
            for (stack, state) in read.stacks.iter_mut().zip([first, second]) {
                stack.push(state);
                if automaton.states[state]
                    .kernel
                    .iter()
                    .all(|(item, _)| automaton.items[*item].dot == 1)
                {
                    read.cost += COST_OF_DESCENDING;
                }
            }
            self.add(vec![read], budget)?;
        }
        Some(())
    }

    fn word_around(&self, parsers: &Parsers) -> Option<Vec<Letter>> {
        let (mut stack, mut symbols) = (parsers.stacks[0].clone(), parsers.symbols.clone());
        while let Some(&(below, symbol)) = self.entries[stack[0]].first().filter(|_| stack[0] != 0)
        {
            stack.insert(0, below);
            symbols.insert(0, symbol);
        }
        symbols.extend(self.ending(&stack)?);
        self.automaton.shortest.word(&symbols)
    }

    /// Symbols with few terminals that take a whole stack to the end of the parse.
    fn ending(&self, stack: &[usize]) -> Option<Vec<usize>> {
        let Automaton { items, states, shortest, cfg, .. } = self.automaton;
        // Each is how much of the stack is left, the state on top of that, and the symbols so far.
        let mut ways = vec![(stack.len() - 1, stack[stack.len() - 1], Vec::new())];
        let (mut seen, mut nearest) = (Numbering::default(), BinaryHeap::from([Reverse((0, 0))]));
        while let Some(Reverse((_, way))) = nearest.pop() {
            let (height, top, symbols) = std::mem::take(&mut ways[way]);
            if seen.count() != seen.of(&[height, top]) {
                continue;
            }
            for item in states[top].kernel.iter().map(|(item, _)| &items[*item]) {
                if item.head == cfg.start {
                    return Some([symbols, item.rest.clone()].concat());
                }
                let (below, longer) = (height - item.dot, [&symbols[..], &item.rest].concat());
                nearest.push(Reverse((shortest.length(&longer)?, ways.len())));
                ways.push((below + 1, self.automaton.after(stack[below], item.head)?, longer));
            }
        }
        None
    }
}
