//! The one saturation engine: a basis, then rules that fire until a round adds nothing.

use crate::grammar::{Grammar, Occurrences, Rule, RuleId};
use crate::names::Symbol;
use index_vec::IndexVec;
use std::ops::Range;

const ABSENT: u32 = u32::MAX;

/// A member of a closure, with the rule that proves it. Members given outright have none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fact {
    pub symbol: Symbol,
    pub proof: Option<RuleId>,
}

/// A set of symbols with the history of its growth. A round sees only the rounds before it.
#[derive(Clone, Debug)]
pub struct Closure {
    facts: Vec<Fact>,
    rounds: Rounds,
    position: Vec<u32>,
}

/// Cuts a list of facts into rounds. Round 0 is the basis; the empty last round is left out.
#[derive(Clone, Debug, Default)]
pub struct Rounds(pub(super) Vec<usize>);

impl Rounds {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn facts_in(&self, round: usize) -> Range<usize> {
        round.checked_sub(1).map_or(0, |previous| self.0[previous])..self.0[round]
    }

    pub fn round_of(&self, fact: usize) -> usize {
        self.0.partition_point(|&end| end <= fact)
    }

    pub fn fact_count(&self) -> usize {
        self.0.last().copied().unwrap_or(0)
    }
}

impl Closure {
    pub(super) fn empty(grammar: &Grammar) -> Self {
        let position = vec![ABSENT; grammar.names().count()];
        Self { facts: Vec::new(), rounds: Rounds::default(), position }
    }

    /// Replaces the contents with the closure of `basis`, in time linear in what is derived.
    ///
    /// `wake` is told of each member once, and lists the rules that it makes ready; the rules in
    /// `ready` need no member. A ready rule proves the symbols that `concludes` gives for it.
    pub(super) fn saturate<'g>(
        &mut self,
        basis: &[Fact],
        mut ready: Vec<RuleId>,
        mut wake: impl FnMut(Symbol, &mut Vec<RuleId>),
        concludes: impl Fn(RuleId) -> &'g [Symbol],
    ) {
        for fact in self.facts.drain(..) {
            self.position[fact.symbol.index()] = ABSENT;
        }
        self.rounds.0.clear();
        for &fact in basis {
            self.admit(fact);
        }
        let mut round_start = 0;
        loop {
            let round_end = self.facts.len();
            self.rounds.0.push(round_end);
            for fact in &self.facts[round_start..] {
                wake(fact.symbol, &mut ready);
            }
            // Reading order, so that the proof is the first one that a student would find.
            ready.sort_unstable();
            for rule in ready.drain(..) {
                for &symbol in concludes(rule) {
                    self.admit(Fact { symbol, proof: Some(rule) });
                }
            }
            if self.facts.len() == round_end {
                return;
            }
            round_start = round_end;
        }
    }

    /// The closure in which a head joins once every symbol of one of its bodies is in.
    pub(super) fn upward(grammar: &Grammar, basis: &[Fact]) -> Self {
        let rules = grammar.rules();
        let occurrences = Occurrences::new(grammar);
        let mut missing: IndexVec<RuleId, usize> =
            rules.iter().map(|rule| rule.body.len()).collect();
        let ready = rules.indices().filter(|&id| missing[id] == 0).collect();
        let wake = |symbol, ready: &mut Vec<RuleId>| {
            for id in occurrences.of(symbol) {
                missing[id] -= 1;
                if missing[id] == 0 {
                    ready.push(id);
                }
            }
        };
        let mut closure = Self::empty(grammar);
        closure.saturate(basis, ready, wake, |id| std::slice::from_ref(&rules[id].head));
        closure
    }

    fn admit(&mut self, fact: Fact) {
        let position = &mut self.position[fact.symbol.index()];
        if *position == ABSENT {
            *position = self.facts.len() as u32;
            self.facts.push(fact);
        }
    }

    /// The members, in order of arrival.
    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    pub fn rounds(&self) -> &Rounds {
        &self.rounds
    }

    /// The position of `symbol` in [`Self::facts`].
    pub fn position(&self, symbol: Symbol) -> Option<usize> {
        self.position.get(symbol.index()).filter(|&&at| at != ABSENT).map(|&at| at as usize)
    }

    pub fn contains(&self, symbol: Symbol) -> bool {
        self.position(symbol).is_some()
    }

    pub fn contains_all_of(&self, rule: &Rule) -> bool {
        let is_in = |symbol: &Symbol| self.position[symbol.index()] != ABSENT;
        is_in(&rule.head) && rule.body.iter().all(is_in)
    }

    pub fn proof_of(&self, symbol: Symbol) -> Option<RuleId> {
        self.facts[self.position(symbol)?].proof
    }
}
