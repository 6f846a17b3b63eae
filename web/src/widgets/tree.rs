//! A parse tree laid out tidily: each subtree has its own width, and a parent is centred on its children.

use super::diagram::{label, label_width, path, picture, shape};
use super::{element_with, group, when};
use cfg_tutor_core::explain::{Glyph, Text};
use cfg_tutor_core::grammar::Names;
use cfg_tutor_core::words::Tree;
use yew::prelude::*;

const LEVEL: i32 = 47;
const HALF_HEIGHT: i32 = 14;
const MARGIN: i32 = 26;
/// Past this many nodes in view, the labels could not be read, and only the branches are drawn.
const MOST_LABELS: usize = 500;

#[derive(Clone, Copy, Default)]
pub struct NodeLook {
    pub is_hidden: bool,
    /// Whether a variable without children shows its ε.
    pub is_open: bool,
    pub class: &'static str,
    pub badge: Option<usize>,
}

struct Placed {
    glyph: Glyph,
    x: i32,
    y: i32,
    parent: Option<usize>,
    has_epsilon: bool,
    look: NodeLook,
}

pub struct Drawing {
    nodes: Vec<Placed>,
    pub width: i32,
    pub height: i32,
    description: String,
}

impl Drawing {
    pub fn new(tree: &Tree, names: &Names, look: &dyn Fn(usize) -> NodeLook) -> Self {
        let place = |(id, node): (usize, &cfg_tutor_core::words::TreeNode)| {
            let has_epsilon = node.symbol.is_variable() && node.children.is_empty();
            Placed {
                glyph: Glyph::of(names, node.symbol),
                x: 0,
                y: MARGIN,
                parent: node.parent,
                has_epsilon,
                look: look(id),
            }
        };
        let mut nodes: Vec<Placed> = tree.nodes.iter().enumerate().map(place).collect();
        let own_width = |node: &Placed| {
            label_width(std::slice::from_ref(&node.glyph)).max(16)
                + if node.look.badge.is_some() { 34 } else { 20 }
        };
        let mut children_width = vec![0; nodes.len()];
        for (id, node) in nodes.iter().enumerate().rev() {
            node.parent.into_iter().for_each(|parent| {
                children_width[parent] += own_width(node).max(children_width[id])
            });
        }
        let mut lefts = vec![MARGIN / 2; nodes.len()];
        for id in 0..nodes.len() {
            let mut left = lefts[id] + (own_width(&nodes[id]) - children_width[id]).max(0) / 2;
            for &child in &tree.nodes[id].children {
                (lefts[child], nodes[child].y) = (left, nodes[id].y + LEVEL);
                left += own_width(&nodes[child]).max(children_width[child]);
            }
        }
        for id in (0..nodes.len()).rev() {
            let half = own_width(&nodes[id]) / 2;
            let centre = match tree.nodes[id].children[..] {
                [] => 0,
                [first, .., last] | [first @ last] => (nodes[first].x + nodes[last].x) / 2,
            };
            nodes[id].x = centre.min(lefts[id] + children_width[id] - half).max(lefts[id] + half);
        }
        let width = MARGIN + own_width(&nodes[0]).max(children_width[0]);
        let height = nodes
            .iter()
            .map(|node| node.y + if node.has_epsilon { LEVEL } else { 0 })
            .max()
            .unwrap_or(0)
            + MARGIN;
        let description = describe(tree, names, &nodes);
        Self { nodes, width, height, description }
    }

    /// Where the node that the step is about lies.
    pub fn focus(&self) -> Option<(i32, i32)> {
        self.nodes.iter().find(|node| node.look.class == "in-use").map(|node| (node.x, node.y))
    }

    /// Labels only the nodes within `window`, which is its left, top, right and bottom; or all.
    pub fn svg(&self, window: Option<[i32; 4]>) -> Html {
        let (is_whole, window) =
            (window.is_none(), window.unwrap_or([0, 0, self.width, self.height]));
        let shown = || self.nodes.iter().enumerate().filter(|(_, node)| !node.look.is_hidden);
        let is_near = |node: &Placed| {
            (window[0] - 200..window[2] + 200).contains(&node.x)
                && (window[1] - 200..window[3] + 200).contains(&node.y)
        };
        let has_labels =
            is_whole || shown().filter(|(_, node)| is_near(node)).count() <= MOST_LABELS;
        let gap = if has_labels { HALF_HEIGHT } else { 0 };
        let mut branches = String::new();
        for (_, node) in shown() {
            if let Some(parent) = node.parent.map(|parent| &self.nodes[parent]) {
                branches +=
                    &format!("M{} {}L{} {}", parent.x, parent.y + gap, node.x, node.y - gap);
            }
            if node.has_epsilon && node.look.is_open {
                branches += &format!("M{} {}v{}", node.x, node.y + gap, LEVEL - 2 * gap);
            }
        }
        let labels =
            shown().filter(|(_, node)| has_labels && is_near(node)).map(|(id, node)| node.draw(id));
        picture(
            "tree",
            &self.description,
            [0, 0, self.width, self.height],
            group([path("edge", &branches), group(labels)]),
        )
    }
}

impl Placed {
    fn draw(&self, id: usize) -> Html {
        let glyph = std::slice::from_ref(&self.glyph);
        let half = label_width(glyph).max(16) / 2 + 6;
        let frame = [
            ("x", self.x - half),
            ("y", self.y - HALF_HEIGHT),
            ("width", 2 * half),
            ("height", 2 * HALF_HEIGHT),
            ("rx", 7),
        ];
        let badge = self.look.badge.map(|number| {
            shape(
                "text",
                "badge",
                &[("x", self.x + half + 2), ("y", self.y - 3)],
                number.to_string().into(),
            )
        });
        let epsilon = when(self.has_epsilon && self.look.is_open, || {
            label("", self.x, self.y + LEVEL, &[Glyph::Sign("ε")])
        });
        let parts = group([
            shape("rect", "", &frame, Html::default()),
            label("", self.x, self.y, glyph),
            badge.unwrap_or_default(),
            epsilon,
        ]);
        element_with(
            "g",
            &[("class", &format!("tree-node {}", self.look.class)), ("data-node", &id.to_string())],
            parts,
        )
    }
}

/// The text alternative: the rules of the tree from the top, as far as it has grown.
fn describe(tree: &Tree, names: &Names, nodes: &[Placed]) -> String {
    const SPOKEN_RULES: usize = 40;
    let pen = cfg_tutor_core::explain::Pen(names);
    let is_grown = |&id: &usize| {
        tree.nodes[id].symbol.is_variable() && nodes[id].look.is_open && !nodes[id].look.is_hidden
    };
    let mut rules = (0..nodes.len()).filter(is_grown);
    let spoken: Vec<String> =
        rules.by_ref().take(SPOKEN_RULES).map(|id| pen.rule(&tree.rule(id)).spoken()).collect();
    let root = Text::formula(vec![nodes[0].glyph.clone()]).spoken();
    let rest = if rules.next().is_some() { "; and so on" } else { "" };
    format!(
        "Parse tree with the root {root}. Its rules, depth first: {}{rest}.",
        if spoken.is_empty() { "none yet".to_owned() } else { spoken.join("; ") }
    )
}
