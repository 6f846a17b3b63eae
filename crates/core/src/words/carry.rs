//! Carries a parse tree through the phases of a conversion, as the proofs do: by rewriting each
//! node the way its rule was rewritten, and never by parsing again.

use super::tree::Tree;
use crate::grammar::{Rule, Symbol};
use crate::transform::{Phase, Run};
use rustc_hash::FxHashMap;

/// A tree after some phases, linked to the tree that it began as.
#[derive(Clone, Debug)]
pub struct Carried {
    pub tree: Tree,
    /// For each node of the first tree, the node that it is now or has collapsed into.
    pub images: Vec<Option<usize>>,
    /// For each node, the node of the first tree that it is, or was unfolded from.
    pub sources: Vec<usize>,
    /// For each node, whether a phase made it.
    pub is_new: Vec<bool>,
}

/// A node still to be written.
enum Pending {
    Old(usize),
    /// A new variable over the old children `from..to` of `owner`.
    Helper {
        symbol: Symbol,
        owner: usize,
        from: usize,
        to: usize,
    },
}

/// One tree being rewritten into the next.
struct Rewrite<'a> {
    old: &'a Carried,
    new: Carried,
    moved_to: Vec<Option<usize>>,
}

impl Carried {
    pub fn new(tree: Tree) -> Self {
        let count = tree.nodes.len();
        Self {
            tree,
            images: (0..count).map(Some).collect(),
            sources: (0..count).collect(),
            is_new: vec![false; count],
        }
    }

    /// The tree after `run`. There is none if the phase drops the word, or reshapes whole trees as
    /// the Greibach constructions do.
    pub fn through(&self, run: &Run) -> Option<Self> {
        let (tree, phase) = (&self.tree, run.phase?);
        let mut rewrite = Rewrite::new(self);
        let start = run.output.start();
        let new_root = (start != run.input.start()).then(|| rewrite.add(None, start, 0, true));
        match phase {
            Phase::Epsilon if tree.word().is_empty() => {
                run.output.rules_of(start).iter().find(|rule| rule.body.is_empty())?;
                if new_root.is_none() {
                    rewrite.keep(None, 0);
                }
            }
            Phase::Epsilon => {
                let widths = tree.widths();
                rewrite.filter(new_root, &|id| widths[id] == 0, &|_| false);
            }
            Phase::Unit => {
                let is_only_child = |id: usize| {
                    tree.nodes[id]
                        .parent
                        .is_some_and(|parent| tree.nodes[parent].children.len() == 1)
                };
                rewrite.filter(None, &|_| false, &|id| {
                    tree.nodes[id].symbol.is_variable() && is_only_child(id)
                });
            }
            Phase::Inline => rewrite.filter(None, &|_| false, &|id| {
                tree.nodes[id].symbol.is_variable()
                    && run.output.rules_of(tree.nodes[id].symbol).is_empty()
            }),
            Phase::Terminals | Phase::Binarize => rewrite.unfold(run),
            Phase::Start | Phase::Generating | Phase::Reachable => {
                rewrite.filter(new_root, &|_| false, &|_| false)
            }
            _ if run.changed_nothing() => return Some(self.clone()),
            _ => return None,
        }
        Some(rewrite.finish())
    }

    /// The tree with the nodes that phases made folded back into their parents.
    pub fn folded(&self) -> Self {
        let mut rewrite = Rewrite::new(self);
        rewrite.filter(None, &|_| false, &|id| id > 0 && self.is_new[id]);
        rewrite.finish()
    }
}

impl<'a> Rewrite<'a> {
    fn new(old: &'a Carried) -> Self {
        Self { old, new: Carried::new(Tree::default()), moved_to: vec![None; old.tree.nodes.len()] }
    }

    fn add(&mut self, parent: Option<usize>, symbol: Symbol, from: usize, is_new: bool) -> usize {
        self.new.sources.push(self.old.sources[from]);
        self.new.is_new.push(is_new);
        self.new.tree.push(parent, symbol)
    }

    fn keep(&mut self, parent: Option<usize>, id: usize) -> usize {
        let copy = self.add(parent, self.old.tree.nodes[id].symbol, id, self.old.is_new[id]);
        self.moved_to[id] = Some(copy);
        copy
    }

    /// Copies the tree without the branches that vanish. A node that collapses hands its children
    /// to its parent.
    fn filter(
        &mut self,
        root: Option<usize>,
        vanishes: &dyn Fn(usize) -> bool,
        collapses: &dyn Fn(usize) -> bool,
    ) {
        for (id, node) in self.old.tree.nodes.iter().enumerate().filter(|&(id, _)| !vanishes(id)) {
            let parent = node.parent.map_or(root, |parent| self.moved_to[parent]);
            if collapses(id) {
                self.moved_to[id] = parent;
            } else {
                self.keep(parent, id);
            }
        }
    }

    /// Gives each node the rule that was made from its own, and each new variable its one rule.
    fn unfold(&mut self, run: &Run) {
        let made =
            run.entries.iter().filter_map(|entry| Some((run.rule(entry.source()?), &entry.rule)));
        let successors: FxHashMap<&Rule, &Rule> =
            made.filter(|(source, rule)| source.head == rule.head).collect();
        let old = &self.old.tree;
        let mut waiting = vec![(None, Pending::Old(0))];
        while let Some((parent, pending)) = waiting.pop() {
            let (node, owner, from, to, body) = match pending {
                Pending::Old(id) => {
                    let rule = old.rule(id);
                    let body = successors
                        .get(&rule)
                        .map_or(&rule.body, |successor| &successor.body)
                        .clone();
                    (self.keep(parent, id), id, 0, rule.body.len(), body)
                }
                Pending::Helper { symbol, owner, from, to } => (
                    self.add(parent, symbol, owner, true),
                    owner,
                    from,
                    to,
                    run.output.rules_of(symbol)[0].body.clone(),
                ),
            };
            for (offset, &symbol) in body.iter().enumerate().rev() {
                let (from, to) =
                    (from + offset, if offset + 1 == body.len() { to } else { from + offset + 1 });
                let child = if run.introduced(symbol) {
                    Pending::Helper { symbol, owner, from, to }
                } else {
                    Pending::Old(old.nodes[owner].children[from])
                };
                waiting.push((Some(node), child));
            }
        }
    }

    fn finish(mut self) -> Carried {
        self.new.images = self.old.images.iter().map(|image| self.moved_to[(*image)?]).collect();
        self.new
    }
}
