//! The pumping lemma on one parse tree.
//!
//! In preorder, a subtree is a stretch of nodes. So two equal variables on one path cut the nodes into
//! five stretches, whose terminals are u, v, w, x and y, and pumping repeats the second and the fourth.

use super::chart::{Chart, Parser};
use super::forest::Trees;
use super::tree::{NodeId, Tree};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::work::run_to_end;
use index_vec::{IndexVec, index_vec};
use std::collections::HashMap;
use std::rc::Rc;

pub const PART_NAMES: [&str; 5] = ["u", "v", "w", "x", "y"];

/// A variable above an equal one that derives fewer terminals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pump {
    upper: NodeId,
    lower: NodeId,
}

#[derive(Clone, Debug)]
pub struct Pumped {
    pub tree: Tree,
    /// The nodes of the repeated variable, from the top. There is one more than there are copies.
    pub repeats: Vec<NodeId>,
    /// The terminals of u, of all the copies of v, of w, of all the copies of x, and of y.
    pub parts: [Vec<NodeId>; 5],
}

/// The position just after each node's subtree.
fn subtree_ends(tree: &Tree) -> IndexVec<NodeId, usize> {
    let mut ends = index_vec![0; tree.nodes.len()];
    for (id, node) in tree.nodes.iter_enumerated().rev() {
        ends[id] = node.children.last().map_or(id.index() + 1, |&last| ends[last]);
    }
    ends
}

impl Pump {
    /// The one with the shortest v w x, as in the lemma's proof.
    pub fn find(tree: &Tree) -> Option<Self> {
        let (widths, ends) = (tree.widths(), subtree_ends(tree));
        let mut paths: HashMap<Symbol, Vec<NodeId>> = HashMap::new();
        let mut pumps = Vec::new();
        for lower in tree.variables() {
            let path = paths.entry(tree.nodes[lower].symbol).or_default();
            while path.pop_if(|above| ends[*above] <= lower.index()).is_some() {}
            if let Some(&upper) = path.last().filter(|&&upper| widths[upper] > widths[lower]) {
                pumps.push(Self { upper, lower });
            }
            path.push(lower);
        }
        pumps.into_iter().min_by_key(|pump| widths[pump.upper])
    }

    /// The first of these words whose first tree has one.
    pub async fn first_word(parser: &Rc<Parser>, words: &[Vec<Symbol>]) -> Option<Vec<Symbol>> {
        for word in words {
            let chart = run_to_end(Chart::new(parser, word.clone())).await;
            if chart.refusal().is_none()
                && chart.accepts()
                && let Some(Ok(tree)) = Trees::new(Rc::new(chart)).next()
                && Self::find(&tree).is_some()
            {
                return Some(word.clone());
            }
        }
        None
    }

    /// `tree` is the one that it was found in.
    pub fn with_copies(self, tree: &Tree, copies: usize) -> Pumped {
        let (ends, Self { upper, lower }) = (subtree_ends(tree), self);
        let cuts = [0, upper.index(), lower.index(), ends[lower], ends[upper], tree.nodes.len()];
        let mut pumped =
            Pumped { tree: Tree::default(), repeats: Vec::new(), parts: Default::default() };
        // Each node stands here once for every child that it still lacks.
        let mut parents = Vec::new();
        for (part, times) in [1, copies, 1, copies, 1].into_iter().enumerate() {
            for old in (0..times).flat_map(|_| cuts[part]..cuts[part + 1]).map(NodeId::new) {
                let node = &tree.nodes[old];
                let new = pumped.tree.push(parents.pop(), node.symbol);
                parents.extend(std::iter::repeat_n(new, node.children.len()));
                if node.symbol.is_terminal() {
                    pumped.parts[part].push(new);
                } else if old == upper || old == lower {
                    pumped.repeats.push(new);
                }
            }
        }
        pumped
    }
}
