//! Carries a parse tree through the phases of a conversion, as the proofs do: by rewriting each
//! node the way its rule was rewritten, and never by parsing again.

use super::tree::{NodeId, Tree};
use crate::phases::{GrammarRecord, Phase, TreeChange};
use cfg_tutor_grammar::{Body, Rule, Symbol};
use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A tree after some phases, linked to the tree that it began as.
#[derive(Clone, Debug, Default)]
pub struct Carried {
    pub tree: Tree,
    /// For each node of the first tree, the node that it is now or has collapsed into.
    pub images: IndexVec<NodeId, Option<NodeId>>,
    /// For each node, the node of the first tree that it is, or was unfolded from.
    pub sources: IndexVec<NodeId, NodeId>,
    /// Says of each node whether a phase made it.
    pub is_new: IndexVec<NodeId, bool>,
}

/// What becomes of a node.
enum NodeFate {
    Stays,
    Vanishes,
    /// It hands its children to its parent.
    Collapses,
}

impl NodeFate {
    fn collapsing_if(condition: bool) -> Self {
        if condition { Self::Collapses } else { Self::Stays }
    }
}

impl Carried {
    pub fn new(tree: Tree) -> Self {
        Self {
            images: tree.nodes.indices().map(Some).collect(),
            sources: tree.nodes.indices().collect(),
            is_new: index_vec![false; tree.nodes.len()],
            tree,
        }
    }

    /// The tree after a phase. There is none if the phase drops the word, or rebuilds whole trees.
    pub fn through(&self, phase: Phase, record: &GrammarRecord) -> Option<Self> {
        let (nodes, output) = (&self.tree.nodes, &record.output);
        let mut rewrite = Rewrite::new(self);
        let has_new_start = output.start() != record.input.start();
        let root = has_new_start.then(|| rewrite.add_new(None, output.start(), NodeId::ROOT));
        match phase.profile().tree_change {
            TreeChange::None => rewrite.copy(root, |_| NodeFate::Stays),
            TreeChange::Prune if self.tree.word().is_empty() => {
                output.id_of(&Rule::new(output.start(), []))?;
                if root.is_none() {
                    rewrite.keep(None, NodeId::ROOT);
                }
            }
            TreeChange::Prune => {
                let widths = self.tree.widths();
                rewrite.copy(root, |id| {
                    if widths[id] == 0 { NodeFate::Vanishes } else { NodeFate::Stays }
                });
            }
            TreeChange::Collapse => rewrite.copy(root, |id| {
                let is_only_child =
                    nodes[id].parent.is_some_and(|up| nodes[up].children.len() == 1);
                NodeFate::collapsing_if(nodes[id].symbol.is_variable() && is_only_child)
            }),
            TreeChange::Splice => rewrite.copy(root, |id| {
                let symbol = nodes[id].symbol;
                NodeFate::collapsing_if(symbol.is_variable() && output.rules_of(symbol).is_empty())
            }),
            TreeChange::Cover | TreeChange::Cascade => rewrite.unfold(&successors(record), record),
            TreeChange::Factor => rewrite.unfold(&by_first_symbol(record), record),
            TreeChange::Rebuild => return record.changed_nothing().then(|| self.clone()),
        }
        Some(rewrite.finish())
    }

    /// Whether a phase made a node below the root.
    pub fn can_fold(&self) -> bool {
        self.is_new.iter().skip(1).any(|&is_new| is_new)
    }

    /// The tree with the nodes that phases made folded back into their parents.
    pub fn folded(&self) -> Self {
        let mut rewrite = Rewrite::new(self);
        rewrite.copy(None, |id| NodeFate::collapsing_if(id != NodeId::ROOT && self.is_new[id]));
        rewrite.finish()
    }
}

/// A node still to be written.
enum Pending {
    Old(NodeId),
    /// A new variable over some of the old children of `owner`.
    Helper {
        symbol: Symbol,
        owner: NodeId,
        children: Range<usize>,
    },
}

type BodyFor<'a> = &'a dyn Fn(Symbol, &[NodeId], &Tree) -> Body;

/// The rule that was made from a node's own, and a new variable's one rule.
fn successors(record: &GrammarRecord) -> impl Fn(Symbol, &[NodeId], &Tree) -> Body {
    let mut successors: FxHashMap<&Rule, &Rule> = FxHashMap::default();
    for entry in &record.entries {
        if let Some(source) = entry.source().map(|id| record.rule(id))
            && source.head == entry.rule.head
        {
            successors.insert(source, &entry.rule);
        }
    }
    move |symbol, children, tree| {
        if record.introduced(symbol) {
            return record.output.rules_of(symbol)[0].body.clone();
        }
        let rule = Rule::new(symbol, tree.symbols(children));
        successors.get(&rule).copied().unwrap_or(&rule).body.clone()
    }
}

/// No two bodies begin alike, so the first child decides.
fn by_first_symbol(record: &GrammarRecord) -> impl Fn(Symbol, &[NodeId], &Tree) -> Body {
    move |symbol, children, tree| {
        let first = children.first().map(|&child| &tree.nodes[child].symbol);
        let rule = record.output.rules_of(symbol).iter().find(|rule| rule.body.first() == first);
        rule.map(|rule| rule.body.clone()).unwrap_or_default()
    }
}

/// One tree being rewritten into the next.
struct Rewrite<'a> {
    old: &'a Carried,
    new: Carried,
    moved_to: IndexVec<NodeId, Option<NodeId>>,
}

impl<'a> Rewrite<'a> {
    fn new(old: &'a Carried) -> Self {
        Self { old, new: Carried::default(), moved_to: index_vec![None; old.tree.nodes.len()] }
    }

    fn add_new(&mut self, parent: Option<NodeId>, symbol: Symbol, from: NodeId) -> NodeId {
        self.new.sources.push(self.old.sources[from]);
        self.new.is_new.push(true);
        self.new.tree.push(parent, symbol)
    }

    fn keep(&mut self, parent: Option<NodeId>, id: NodeId) -> NodeId {
        let copy = self.add_new(parent, self.old.tree.nodes[id].symbol, id);
        self.new.is_new[copy] = self.old.is_new[id];
        self.moved_to[id] = Some(copy);
        copy
    }

    /// Copies the tree, under `root` if there is a new one.
    fn copy(&mut self, root: Option<NodeId>, fate: impl Fn(NodeId) -> NodeFate) {
        for (id, node) in self.old.tree.nodes.iter_enumerated() {
            let parent = node.parent.map_or(root, |parent| self.moved_to[parent]);
            match fate(id) {
                NodeFate::Stays => _ = self.keep(parent, id),
                NodeFate::Collapses => self.moved_to[id] = parent,
                NodeFate::Vanishes => {}
            }
        }
    }

    /// Gives each node the body that its variable now has for its old children.
    fn unfold(&mut self, body_for: BodyFor<'_>, record: &GrammarRecord) {
        let old = &self.old.tree;
        let mut waiting = vec![(None, Pending::Old(NodeId::ROOT))];
        while let Some((parent, pending)) = waiting.pop() {
            let (node, symbol, owner, children) = match pending {
                Pending::Old(id) => (
                    self.keep(parent, id),
                    old.nodes[id].symbol,
                    id,
                    0..old.nodes[id].children.len(),
                ),
                Pending::Helper { symbol, owner, children } => {
                    (self.add_new(parent, symbol, owner), symbol, owner, children)
                }
            };
            let body = body_for(symbol, &old.nodes[owner].children[children.clone()], old);
            let mut end = children.end;
            for &symbol in body.iter().rev() {
                // A new variable stands for all the children that the other symbols leave.
                let is_new = record.introduced(symbol);
                let first = end - if is_new { children.len() + 1 - body.len() } else { 1 };
                let child = if is_new {
                    Pending::Helper { symbol, owner, children: first..end }
                } else {
                    Pending::Old(old.nodes[owner].children[first])
                };
                end = first;
                waiting.push((Some(node), child));
            }
        }
    }

    fn finish(mut self) -> Carried {
        self.new.images = self.old.images.iter().map(|image| self.moved_to[(*image)?]).collect();
        self.new
    }
}
