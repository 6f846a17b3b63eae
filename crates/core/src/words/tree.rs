//! Parse trees and the derivations that they stand for. Nothing here recurses: trees can be deep.

use crate::grammar::{Rule, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreeNode {
    pub symbol: Symbol,
    pub parent: Option<usize>,
    /// Empty for a terminal, and for a variable that takes an ε-rule.
    pub children: Vec<usize>,
}

/// The nodes are in preorder, so the root is node 0 and a parent comes before its children.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    pub nodes: Vec<TreeNode>,
}

impl Tree {
    pub(super) fn push(&mut self, parent: Option<usize>, symbol: Symbol) -> usize {
        let id = self.nodes.len();
        parent.into_iter().for_each(|parent| self.nodes[parent].children.push(id));
        self.nodes.push(TreeNode { symbol, parent, children: Vec::new() });
        id
    }

    pub fn symbols(&self, nodes: &[usize]) -> Vec<Symbol> {
        nodes.iter().map(|&id| self.nodes[id].symbol).collect()
    }

    /// The rule applied at a variable's node.
    pub fn rule(&self, node: usize) -> Rule {
        Rule::new(self.nodes[node].symbol, self.symbols(&self.nodes[node].children))
    }

    pub fn word(&self) -> Vec<Symbol> {
        self.nodes.iter().map(|node| node.symbol).filter(|symbol| symbol.is_terminal()).collect()
    }

    /// The number of terminals under each node.
    pub fn widths(&self) -> Vec<usize> {
        let mut widths = vec![0; self.nodes.len()];
        for (id, node) in self.nodes.iter().enumerate().rev() {
            widths[id] += usize::from(node.symbol.is_terminal());
            node.parent.into_iter().for_each(|parent| widths[parent] += widths[id]);
        }
        widths
    }

    /// The first node, in preorder, at which the two trees apply different rules. Up to there they
    /// number their nodes alike.
    pub fn first_difference(&self, other: &Self) -> Option<usize> {
        (0..self.nodes.len().min(other.nodes.len())).find(|&id| self.rule(id) != other.rule(id))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Leftmost,
    Rightmost,
}

pub struct Derivation<'a> {
    pub tree: &'a Tree,
    /// The variables' nodes, in the order in which they are rewritten.
    pub order: Vec<usize>,
    /// For each node, the number of steps after which it has been rewritten.
    rewritten_after: Vec<usize>,
}

impl<'a> Derivation<'a> {
    pub fn new(tree: &'a Tree, direction: Direction) -> Self {
        let (mut order, mut rewritten_after) = (Vec::new(), vec![usize::MAX; tree.nodes.len()]);
        let mut waiting = vec![0];
        while let Some(id) = waiting.pop() {
            let node = &tree.nodes[id];
            if node.symbol.is_variable() {
                order.push(id);
                rewritten_after[id] = order.len();
            }
            match direction {
                Direction::Leftmost => waiting.extend(node.children.iter().rev()),
                Direction::Rightmost => waiting.extend(&node.children),
            }
        }
        Self { tree, order, rewritten_after }
    }

    pub fn is_rewritten(&self, node: usize, steps: usize) -> bool {
        self.rewritten_after[node] <= steps
    }

    pub fn has_appeared(&self, node: usize, steps: usize) -> bool {
        self.tree.nodes[node].parent.is_none_or(|parent| self.is_rewritten(parent, steps))
    }

    /// The nodes of the sentential form after some steps, from left to right.
    pub fn form(&self, steps: usize) -> Vec<usize> {
        (0..self.tree.nodes.len())
            .filter(|&id| self.has_appeared(id, steps) && !self.is_rewritten(id, steps))
            .collect()
    }
}
