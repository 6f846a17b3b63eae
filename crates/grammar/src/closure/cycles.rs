//! The rules that lie on a cycle, such as those of left recursion.

use super::engine::Closure;
use crate::grammar::{Grammar, Rule, RuleId};
use crate::graph::components;
use crate::names::Symbol;

/// The symbols that can come first in a body, once those before them have vanished.
pub fn first_symbols<'a>(rule: &'a Rule, nullable: &Closure) -> &'a [Symbol] {
    let first_solid = rule.body.iter().position(|&symbol| !nullable.contains(symbol));
    &rule.body[..first_solid.map_or(rule.body.len(), |at| at + 1)]
}

/// Those of the graph that links each head to some symbols of each of its bodies.
pub struct Cycles {
    component: Vec<usize>,
}

impl Cycles {
    pub fn of(grammar: &Grammar, linked: impl Fn(&Rule) -> &[Symbol]) -> Self {
        let mut successors = vec![Vec::new(); grammar.names().count()];
        for rule in grammar.rules() {
            successors[rule.head.index()].extend(linked(rule).iter().map(|symbol| symbol.index()));
        }
        let mut component = vec![0; successors.len()];
        for (number, members) in components(&successors).into_iter().enumerate() {
            for member in members {
                component[member] = number;
            }
        }
        Self { component }
    }

    /// `symbol` is one that the rule links its head to.
    pub fn leads_back(&self, rule: &Rule, symbol: Symbol) -> bool {
        self.component[symbol.index()] == self.component[rule.head.index()]
    }
}

pub fn rules_on_cycles(grammar: &Grammar, linked: impl Fn(&Rule) -> &[Symbol]) -> Vec<RuleId> {
    let cycles = Cycles::of(grammar, &linked);
    let closes_cycle = |rule| linked(rule).iter().any(|&symbol| cycles.leads_back(rule, symbol));
    grammar.rules().indices().filter(|&id| closes_cycle(&grammar.rules()[id])).collect()
}
