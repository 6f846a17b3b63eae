//! The graph of unit rules, for the page and for paper.

use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_notation::distinct;
use cfg_tutor_text::{Glyph, say};

/// Arrows between variables.
pub struct VariableGraph {
    pub nodes: Vec<Glyph>,
    /// Each goes from one position among the nodes to another.
    pub edges: Vec<(usize, usize)>,
}

impl VariableGraph {
    /// More could not be told apart.
    pub const MAX_NODES: usize = 12;

    /// An arrow for each unit rule, with the variable of each node. `None` if it is too large.
    pub fn of_unit_rules(grammar: &Grammar) -> Option<(Self, Vec<Symbol>)> {
        let variables = distinct(grammar.unit_rules().flat_map(|(_, rule)| rule.symbols()));
        if variables.len() > Self::MAX_NODES {
            return None;
        }
        let position = |symbol| variables.iter().position(|&variable| variable == symbol);
        let edge = |(_, rule): (_, &Rule)| position(rule.head).zip(position(rule.body[0]));
        let graph = Self {
            nodes: variables.iter().map(|&variable| grammar.names().glyph(variable)).collect(),
            edges: grammar.unit_rules().filter_map(edge).collect(),
        };
        Some((graph, variables))
    }

    /// What a screen reader says in place of the picture.
    pub fn description(&self) -> String {
        let spoken = |&(from, to): &(usize, usize)| {
            let (from, to) = (self.nodes[from].clone(), self.nodes[to].clone());
            say!("${from} → {to}$", from, to).spoken()
        };
        let arrows: Vec<String> = self.edges.iter().map(spoken).collect();
        format!("An arrow for each unit rule: {}.", arrows.join("; "))
    }
}
