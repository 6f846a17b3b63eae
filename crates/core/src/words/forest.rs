//! The parse trees that a finished chart holds, without writing them all out.

use super::chart::{Chart, Parser, Slot, SlotKind, positions};
use super::tree::Tree;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::limits::MAX_TREE_NODES;
use cfg_tutor_text::{Error, grouped};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// A slot over a stretch of the word. Every node below the root is part of some tree.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct ForestNode {
    pub slot: Slot,
    pub start: u16,
    pub end: u16,
}

/// One way to derive a node: the rule up to the previous dot, and the variable that follows it.
pub(super) type Way = [Option<ForestNode>; 2];

impl Chart {
    pub(super) fn root(&self) -> Option<ForestNode> {
        self.accepts().then(|| ForestNode {
            slot: self.parser.whole(self.parser.grammar.start()),
            start: 0,
            end: self.word.len() as u16,
        })
    }

    pub(super) fn ways(&self, node: ForestNode) -> Vec<Way> {
        let (parser, start, end) = (&self.parser, usize::from(node.start), usize::from(node.end));
        match parser.meaning(node.slot) {
            SlotKind::Whole(variable) => {
                let slots = parser
                    .rules_of(variable)
                    .map(|rule| parser.last_slot(rule))
                    .filter(|&slot| self.spans(slot, start, end));
                slots.map(|slot| [Some(ForestNode { slot, ..node }), None]).collect()
            }
            SlotKind::Dotted { dot: 0, .. } => vec![[None, None]],
            SlotKind::Dotted { rule, dot } => {
                let last = parser.grammar.rules()[rule].body[dot - 1];
                let before = |end| Some(ForestNode { slot: node.slot - 1, end, ..node });
                if last.is_terminal() {
                    return vec![[before(node.end - 1), None]];
                }
                let whole = parser.whole(last);
                let way = |split: usize| {
                    [
                        before(split as u16),
                        Some(ForestNode { slot: whole, start: split as u16, ..node }),
                    ]
                };
                if dot == 1 {
                    return vec![way(start)];
                }
                positions(self.origins(whole, end))
                    .filter(|&split| split >= start && self.spans(node.slot - 1, start, split))
                    .map(way)
                    .collect()
            }
        }
    }

    /// Whether the word has two trees or more.
    pub fn is_ambiguous(&self) -> bool {
        let mut waiting: Vec<ForestNode> = self.root().into_iter().collect();
        let mut seen_empty = FxHashSet::default();
        while let Some(node) = waiting.pop() {
            // Only an empty stretch can be met twice in one tree, and then exponentially often.
            if node.start < node.end || seen_empty.insert(node) {
                let [only] = self.ways(node)[..] else { return true };
                waiting.extend(only.into_iter().flatten());
            }
        }
        false
    }
}

/// The trees of a word, one after another, even if there are infinitely many.
///
/// A tree is the list of choices made while building it. The next tree moves the last choice on,
/// like an odometer, and finishes with each node's first way, which never goes round a cycle.
pub struct Trees {
    chart: Rc<Chart>,
    /// Each choice, with the number of ways that it was among.
    choices: Vec<(usize, usize)>,
    exits: FxHashMap<ForestNode, usize>,
    is_exhausted: bool,
}

/// `None` if the word has none, or a limit stops the work.
pub fn first_tree(parser: &Rc<Parser>, word: &[Symbol]) -> Option<Tree> {
    Trees::new(Chart::of(parser, word.to_vec()).ok()?).next()?.ok()
}

impl Trees {
    pub fn new(chart: Rc<Chart>) -> Self {
        Self {
            is_exhausted: !chart.accepts(),
            chart,
            choices: Vec::new(),
            exits: FxHashMap::default(),
        }
    }

    fn choose(&mut self, node: ForestNode, made: &mut usize) -> Way {
        let mut ways = self.chart.ways(node);
        if ways.len() == 1 {
            return ways[0];
        }
        let exit = self.exit(node, &ways);
        ways[..=exit].rotate_right(1);
        if *made == self.choices.len() {
            self.choices.push((0, ways.len()));
        }
        *made += 1;
        ways[self.choices[*made - 1].0]
    }

    /// A way that leads out of any cycle through `node`.
    fn exit(&mut self, node: ForestNode, ways: &[Way]) -> usize {
        let parser = &self.chart.parser;
        if let (true, SlotKind::Whole(variable)) =
            (node.start == node.end, parser.meaning(node.slot))
        {
            let proof = parser.nullable.proof_of(variable).map(|rule| parser.last_slot(rule));
            return ways
                .iter()
                .position(|way| way[0].map(|child| child.slot) == proof)
                .unwrap_or(0);
        }
        let is_whole_stretch =
            |child: &ForestNode| (child.start, child.end) == (node.start, node.end);
        if !ways[0].iter().flatten().any(is_whole_stretch) {
            return 0;
        }
        // Breadth first through the nodes on the same stretch, to one that divides it.
        let mut visits = vec![(node, 0, 0)];
        let mut seen = FxHashSet::from_iter([node]);
        let mut current = 0;
        'search: while !self.exits.contains_key(&visits[current].0) {
            for (index, way) in self.chart.ways(visits[current].0).into_iter().enumerate() {
                match way.into_iter().flatten().find(is_whole_stretch) {
                    Some(child) => {
                        if seen.insert(child) {
                            visits.push((child, current, index));
                        }
                    }
                    None => {
                        self.exits.insert(visits[current].0, index);
                        break 'search;
                    }
                }
            }
            current += 1;
        }
        while current > 0 {
            let (_, parent, index) = visits[current];
            self.exits.insert(visits[parent].0, index);
            current = parent;
        }
        self.exits[&node]
    }

    fn build(&mut self, root: ForestNode) -> Result<Tree, Error> {
        let chart = self.chart.clone();
        let mut tree = Tree::default();
        let mut made = 0;
        let mut waiting = vec![(None, chart.parser.grammar.start(), Some(root))];
        while let Some((parent, symbol, node)) = waiting.pop() {
            let id = tree.push(parent, symbol);
            if tree.nodes.len() > MAX_TREE_NODES {
                return Err(Error::limit(format!(
                    "This tree has more than {} nodes, which is the limit.",
                    grouped(MAX_TREE_NODES)
                )));
            }
            let mut rest = node.and_then(|whole| self.choose(whole, &mut made)[0]);
            while let Some(dotted) = rest
                && let SlotKind::Dotted { rule, dot: dot @ 1.. } = chart.parser.meaning(dotted.slot)
            {
                let [before, last] = self.choose(dotted, &mut made);
                waiting.push((Some(id), chart.parser.grammar.rules()[rule].body[dot - 1], last));
                rest = before;
            }
        }
        Ok(tree)
    }
}

impl Iterator for Trees {
    type Item = Result<Tree, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let root = self.chart.root().filter(|_| !self.is_exhausted)?;
        let tree = self.build(root);
        while self.choices.pop_if(|(choice, among)| *choice + 1 == *among).is_some() {}
        match self.choices.last_mut() {
            Some((choice, _)) if tree.is_ok() => *choice += 1,
            _ => self.is_exhausted = true,
        }
        Some(tree)
    }
}
