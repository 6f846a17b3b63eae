//! Lays out a parse tree: each subtree has its own width, and a parent is centred on its children.

use cfg_tutor_core::words::{NodeId, Tree};
use index_vec::{IndexVec, index_vec};

/// The place of one node.
#[derive(Clone, Copy, Debug, Default)]
pub struct NodePlace {
    /// The centre of its label, from the tree's left edge.
    pub x: i32,
    /// The root's is 0.
    pub depth: i32,
}

pub struct TreeLayout {
    pub places: IndexVec<NodeId, NodePlace>,
    pub width: i32,
}

impl TreeLayout {
    /// `width_of` gives the width that a node's label needs, with its gaps.
    pub fn of(tree: &Tree, width_of: impl Fn(NodeId) -> i32) -> Self {
        let count = tree.nodes.len();
        let labels: IndexVec<NodeId, i32> = tree.nodes.indices().map(width_of).collect();
        let mut of_children = index_vec![0; count];
        for (id, node) in tree.nodes.iter_enumerated().rev() {
            if let Some(parent) = node.parent {
                of_children[parent] += labels[id].max(of_children[id]);
            }
        }
        let mut places = index_vec![NodePlace::default(); count];
        let mut lefts = index_vec![0; count];
        for (id, node) in tree.nodes.iter_enumerated() {
            let mut left = lefts[id] + (labels[id] - of_children[id]).max(0) / 2;
            for &child in &node.children {
                lefts[child] = left;
                places[child].depth = places[id].depth + 1;
                left += labels[child].max(of_children[child]);
            }
        }
        for (id, node) in tree.nodes.iter_enumerated().rev() {
            let centre = match node.children[..] {
                [] => 0,
                [first, .., last] | [first @ last] => (places[first].x + places[last].x) / 2,
            };
            let half = labels[id] / 2;
            places[id].x = centre.min(lefts[id] + of_children[id] - half).max(lefts[id] + half);
        }
        Self { places, width: labels[NodeId::ROOT].max(of_children[NodeId::ROOT]) }
    }
}
