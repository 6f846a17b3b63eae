//! The subtask of ticking the unit pairs.

use super::mistake::{Fault, Mistake};
use super::subtask::Choice;
use cfg_tutor_grammar::closure::UnitPairs;
use cfg_tutor_grammar::{Grammar, Symbol};

pub(super) struct PairGrid<'a> {
    pub grammar: &'a Grammar,
    pub pairs: &'a UnitPairs,
}

impl PairGrid<'_> {
    pub(crate) fn is_pair(&self, from: Symbol, to: Symbol) -> bool {
        self.pairs.get(from, to).is_some()
    }

    /// The variables of a shortest chain of unit rules.
    pub fn chain(&self, from: Symbol, to: Symbol) -> Option<Vec<Symbol>> {
        Some(self.pairs.chain(self.grammar, self.pairs.get(from, to)?))
    }

    /// Every two different variables that are in some unit rule.
    pub(crate) fn candidates(grammar: &Grammar) -> Vec<Choice> {
        let involved: Vec<Symbol> =
            grammar.unit_rules().flat_map(|(_, rule)| rule.symbols()).collect();
        let mut variables = grammar.variables();
        variables.retain(|variable| involved.contains(variable));
        let mut pairs = Vec::new();
        for &from in &variables {
            pairs.extend(
                variables.iter().filter(|&&to| to != from).map(|&to| Choice::Pair(from, to)),
            );
        }
        pairs
    }

    pub(crate) fn unwanted_pair(&self, from: Symbol, to: Symbol, picked: &[Choice]) -> Mistake {
        if self.is_pair(to, from) {
            return Fault::ReversedPair(from, to).into();
        }
        // A wrong pair (from, middle) brings in all that middle leads on to.
        let leads_on = |choice: &Choice| {
            let &Choice::Pair(first, middle) = choice else { return None };
            let is_wrong_too = first == from && middle != to && !self.is_pair(from, middle);
            (is_wrong_too && self.is_pair(middle, to) && !self.is_pair(to, middle))
                .then_some(middle)
        };
        Mistake { fault: Fault::NotAPair(from, to), follows_from: picked.iter().find_map(leads_on) }
    }

    pub(crate) fn missed_pair(
        &self,
        from: Symbol,
        to: Symbol,
        picked: &[Choice],
    ) -> Option<Mistake> {
        let chain = self.chain(from, to)?;
        let is_missed_too = |&middle: &Symbol| !picked.contains(&Choice::Pair(from, middle));
        let follows_from = chain[1..chain.len() - 1].iter().copied().find(is_missed_too);
        Some(Mistake { fault: Fault::MissedPair(chain), follows_from })
    }
}
