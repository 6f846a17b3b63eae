//! The four closures, round by round, each fact with the rule that proves it.

mod cycles;
mod engine;
mod unit_pairs;
mod words;

pub use cycles::{Cycles, first_symbols, rules_on_cycles};
pub use engine::{Closure, Fact, Rounds};
pub use unit_pairs::{UnitPair, UnitPairs};
pub use words::proving_words;

use crate::grammar::{Grammar, RuleId};
use crate::names::Symbol;

/// The closures that are sets of symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetKind {
    Nullable,
    Generating,
    Reachable,
}

impl SetKind {
    pub fn of(self, grammar: &Grammar) -> Closure {
        match self {
            Self::Nullable => nullable(grammar),
            Self::Generating => generating(grammar),
            Self::Reachable => reachable(grammar),
        }
    }
}

/// Basis: the heads of ε-rules. Induction: `A` joins if some body of `A` holds only members.
pub fn nullable(grammar: &Grammar) -> Closure {
    let empty_rules = grammar.rules().iter_enumerated().filter(|(_, rule)| rule.body.is_empty());
    let basis: Vec<_> =
        empty_rules.map(|(id, rule)| Fact { symbol: rule.head, proof: Some(id) }).collect();
    Closure::upward(grammar, &basis)
}

/// Basis: the terminals. Induction: `A` joins if some body of `A`, even ε, holds only members.
pub fn generating(grammar: &Grammar) -> Closure {
    let basis: Vec<_> = grammar.terminals().into_iter().map(given).collect();
    Closure::upward(grammar, &basis)
}

/// Basis: the start. Induction: every symbol in a body of a member joins.
pub fn reachable(grammar: &Grammar) -> Closure {
    reachable_from(grammar, grammar.start())
}

pub fn reachable_from(grammar: &Grammar, root: Symbol) -> Closure {
    let mut closure = Closure::empty(grammar);
    let wake = |head, ready: &mut Vec<RuleId>| ready.extend(grammar.rule_ids_of(head));
    closure.saturate(&[given(root)], Vec::new(), wake, |id| &grammar.rules()[id].body);
    closure
}

/// Basis: `variable`. Induction: a variable that leads a body of a member joins.
pub fn left_corners(grammar: &Grammar, variable: Symbol) -> Closure {
    let rules = grammar.rules();
    let mut closure = Closure::empty(grammar);
    let wake = |head, ready: &mut Vec<RuleId>| {
        let rule_ids = grammar.rule_ids_of(head);
        ready.extend(rule_ids.filter(|&id| rules[id].leading_variable().is_some()));
    };
    closure.saturate(&[given(variable)], Vec::new(), wake, |id| &rules[id].body[..1]);
    closure
}

/// Keeps only the rules that some word of the language needs.
pub fn without_useless(grammar: &Grammar) -> Grammar {
    let within = |grammar: &Grammar, members: Closure| {
        let rules =
            grammar.rules().iter().filter(|rule| members.contains_all_of(rule)).cloned().collect();
        Grammar::from_grouped(grammar.names().clone(), grammar.start(), rules)
    };
    let finishing = within(grammar, generating(grammar));
    within(&finishing, reachable(&finishing))
}

fn given(symbol: Symbol) -> Fact {
    Fact { symbol, proof: None }
}
