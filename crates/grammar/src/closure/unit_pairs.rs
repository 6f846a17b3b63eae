//! Basis: `(A, A)` for every variable. Induction: `(A, B)` and the unit rule `B → C` give `(A, C)`.

use super::engine::{Closure, Rounds};
use super::given;
use crate::grammar::{Grammar, RuleId};
use crate::limits::MAX_UNIT_PAIRS;
use crate::names::Symbol;
use crate::work::{block_on, pause_if};
use cfg_tutor_text::{Error, grouped};

/// `from` derives `to` by unit rules alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnitPair {
    pub from: Symbol,
    pub to: Symbol,
    /// The first and the last unit rule of a shortest chain; `None` in the basis.
    ends: Option<(RuleId, RuleId)>,
}

impl UnitPair {
    /// The unit rule that completes the pair.
    pub fn proof(&self) -> Option<RuleId> {
        self.ends.map(|(_, last)| last)
    }

    /// The unit rule of `from` that the chain sets out by.
    pub fn first_rule(&self) -> Option<RuleId> {
        self.ends.map(|(first, _)| first)
    }
}

#[derive(Clone, Debug)]
pub struct UnitPairs {
    pairs: Vec<UnitPair>,
    rounds: Rounds,
}

impl UnitPairs {
    pub fn of(grammar: &Grammar) -> Result<Self, Error> {
        block_on(Self::find(grammar))
    }

    /// Saturates from each variable in turn, then merges the rounds.
    pub async fn find(grammar: &Grammar) -> Result<Self, Error> {
        let rules = grammar.rules();
        let mut unit_rules = vec![Vec::new(); grammar.names().count()];
        for (id, rule) in grammar.unit_rules() {
            unit_rules[rule.head.index()].push(id);
        }
        let mut by_round: Vec<Vec<UnitPair>> = Vec::new();
        let mut first_rule = vec![RuleId::new(0); grammar.names().count()];
        let mut closure = Closure::empty(grammar);
        let mut total = 0;
        for from in grammar.variables() {
            let wake =
                |head: Symbol, ready: &mut Vec<RuleId>| ready.extend(&unit_rules[head.index()]);
            closure.saturate(&[given(from)], Vec::new(), wake, |id| &rules[id].body);
            pause_if(closure.facts().len() > 50).await;
            total += closure.facts().len();
            if total > MAX_UNIT_PAIRS {
                return Err(too_many_pairs());
            }
            by_round.resize_with(by_round.len().max(closure.rounds().count()), Vec::new);
            for (round, pairs) in by_round.iter_mut().enumerate().take(closure.rounds().count()) {
                for fact in &closure.facts()[closure.rounds().facts_in(round)] {
                    let ends = fact.proof.map(|last| {
                        let first =
                            if round == 1 { last } else { first_rule[rules[last].head.index()] };
                        first_rule[fact.symbol.index()] = first;
                        (first, last)
                    });
                    pairs.push(UnitPair { from, to: fact.symbol, ends });
                }
            }
        }
        let mut merged = Self { pairs: Vec::with_capacity(total), rounds: Rounds::default() };
        for round in by_round {
            merged.pairs.extend(round);
            merged.rounds.0.push(merged.pairs.len());
        }
        Ok(merged)
    }

    /// The pairs, in order of arrival.
    pub fn pairs(&self) -> &[UnitPair] {
        &self.pairs
    }

    pub fn get(&self, from: Symbol, to: Symbol) -> Option<&UnitPair> {
        self.pairs.iter().find(|pair| (pair.from, pair.to) == (from, to))
    }

    pub fn rounds(&self) -> &Rounds {
        &self.rounds
    }

    /// The variables of a shortest chain of unit rules for `pair`, from `pair.from` on.
    pub fn chain(&self, grammar: &Grammar, pair: &UnitPair) -> Vec<Symbol> {
        let mut chain = vec![pair.to];
        let mut wanted = pair.to;
        // A pair's predecessor arrived earlier, so one backward pass meets them all.
        for earlier in self.pairs.iter().rev().filter(|earlier| earlier.from == pair.from) {
            if let Some(proof) = earlier.proof().filter(|_| earlier.to == wanted) {
                wanted = grammar.rules()[proof].head;
                chain.push(wanted);
            }
        }
        chain.reverse();
        chain
    }
}

fn too_many_pairs() -> Error {
    Error::limit(format!(
        "This grammar has more than {} unit pairs, which is the limit. Shorten its chains of unit \
         rules.",
        grouped(MAX_UNIT_PAIRS)
    ))
}
