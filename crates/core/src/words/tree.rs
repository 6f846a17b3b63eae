//! Parse trees and the derivations that they stand for. Nothing here recurses: trees can be deep.

use cfg_tutor_grammar::closure::Closure;
use cfg_tutor_grammar::{Grammar, Rule, Symbol, id};
use index_vec::{IndexVec, index_vec};

id! {
    /// A node's position in its tree.
    pub struct NodeId;
}

impl NodeId {
    pub const ROOT: Self = Self::from_raw_unchecked(0);
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreeNode {
    pub symbol: Symbol,
    pub parent: Option<NodeId>,
    /// Empty for a terminal, and for a variable that takes an ε-rule.
    pub children: Vec<NodeId>,
}

/// The nodes are in preorder, so a parent comes before its children.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    pub nodes: IndexVec<NodeId, TreeNode>,
}

impl Tree {
    pub fn push(&mut self, parent: Option<NodeId>, symbol: Symbol) -> NodeId {
        let id = self.nodes.push(TreeNode { symbol, parent, children: Vec::new() });
        if let Some(parent) = parent {
            self.nodes[parent].children.push(id);
        }
        id
    }

    /// The tree of the rules that brought `member` into the nullable or the generating `set`.
    /// `None` if it has more than `max_nodes`, as it can double in each round.
    pub fn proving(
        grammar: &Grammar,
        set: &Closure,
        member: Symbol,
        max_nodes: usize,
    ) -> Option<Self> {
        let (mut tree, mut waiting) = (Self::default(), vec![(None, member)]);
        while let Some((parent, symbol)) = waiting.pop() {
            let node = tree.push(parent, symbol);
            let body = set.proof_of(symbol).map_or(&[][..], |rule| &grammar.rules()[rule].body);
            if tree.nodes.len() + waiting.len() + body.len() > max_nodes {
                return None;
            }
            waiting.extend(body.iter().rev().map(|&child| (Some(node), child)));
        }
        Some(tree)
    }

    pub fn symbols(&self, nodes: &[NodeId]) -> Vec<Symbol> {
        nodes.iter().map(|&id| self.nodes[id].symbol).collect()
    }

    /// The nodes of variables, in preorder.
    pub fn variables(&self) -> impl DoubleEndedIterator<Item = NodeId> + '_ {
        self.nodes.indices().filter(|&id| self.nodes[id].symbol.is_variable())
    }

    /// The rule applied at a variable's node.
    pub fn rule(&self, node: NodeId) -> Rule {
        Rule::new(self.nodes[node].symbol, self.symbols(&self.nodes[node].children))
    }

    pub fn word(&self) -> Vec<Symbol> {
        self.nodes.iter().map(|node| node.symbol).filter(|symbol| symbol.is_terminal()).collect()
    }

    /// The number of terminals under each node.
    pub fn widths(&self) -> IndexVec<NodeId, usize> {
        let mut widths = index_vec![0; self.nodes.len()];
        for (id, node) in self.nodes.iter_enumerated().rev() {
            if node.symbol.is_terminal() {
                widths[id] = 1;
            }
            if let Some(parent) = node.parent {
                widths[parent] += widths[id];
            }
        }
        widths
    }

    /// The first node, in preorder, at which the two trees apply different rules. Up to there they
    /// number their nodes alike.
    pub fn first_difference(&self, other: &Self) -> Option<NodeId> {
        self.nodes.indices().take(other.nodes.len()).find(|&id| self.rule(id) != other.rule(id))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Direction {
    #[default]
    Leftmost,
    Rightmost,
}

pub struct Derivation<'a> {
    pub tree: &'a Tree,
    pub(crate) direction: Direction,
    /// The variables' nodes, in the order in which they are rewritten.
    pub order: Vec<NodeId>,
    /// For each node, the number of steps after which it has been rewritten.
    rewritten_after: IndexVec<NodeId, usize>,
}

impl<'a> Derivation<'a> {
    pub fn new(tree: &'a Tree, direction: Direction) -> Self {
        let mut order = Vec::new();
        let mut rewritten_after = index_vec![usize::MAX; tree.nodes.len()];
        let mut waiting = vec![NodeId::ROOT];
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
        Self { tree, direction, order, rewritten_after }
    }

    pub fn step_count(&self) -> usize {
        self.order.len()
    }

    /// The node that a step rewrites. The first step is 1.
    pub fn node_of_step(&self, step: usize) -> Option<NodeId> {
        self.order.get(step.checked_sub(1)?).copied()
    }

    /// The inverse of [`Self::node_of_step`], for a variable's node.
    pub fn step_of_node(&self, node: NodeId) -> usize {
        self.rewritten_after[node]
    }

    pub fn is_rewritten(&self, node: NodeId, steps: usize) -> bool {
        self.rewritten_after[node] <= steps
    }

    pub fn has_appeared(&self, node: NodeId, steps: usize) -> bool {
        self.tree.nodes[node].parent.is_none_or(|parent| self.is_rewritten(parent, steps))
    }

    /// The nodes of one sentential form, from left to right. It reads the whole tree, so use
    /// [`Self::forms`] for all of them.
    pub fn form(&self, steps: usize) -> Vec<NodeId> {
        let is_in_form =
            |&id: &NodeId| self.has_appeared(id, steps) && !self.is_rewritten(id, steps);
        self.tree.nodes.indices().filter(is_in_form).collect()
    }

    /// Every sentential form, from the start on, each in time linear in its own length.
    pub fn forms(&self) -> impl Iterator<Item = Vec<Symbol>> + '_ {
        let mut form = vec![NodeId::ROOT];
        (0..=self.step_count()).map(move |step| {
            if let Some(node) = self.node_of_step(step) {
                // In preorder, the nodes of a form are in ascending order.
                let at = form.partition_point(|&other| other < node);
                form.splice(at..=at, self.tree.nodes[node].children.iter().copied());
            }
            self.tree.symbols(&form)
        })
    }
}
