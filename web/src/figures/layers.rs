//! A directed graph in SVG, with its nodes in layers: from left to right, or from the top down
//! where that fills a wide card better.

use super::diagram::{GraphNode, RADIUS, arrow, node};
use super::svg::{Bounds, Point, label_width, picture, point};
use super::svg_file::Saveable;
use std::slice;
use yew::prelude::*;

const LAYER_GAP: i32 = 52;
const NODE_GAP: i32 = 8;
const MARGIN: i32 = 26;

/// They are listed from the back to the front.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Glow {
    Quiet,
    Lit,
    Active,
}

/// Its ends are positions among the nodes, layer after layer.
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub glow: Glow,
}

#[derive(Clone, Copy)]
struct Disc {
    centre: Point,
    radius: i32,
    layer: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Rightwards,
    Downwards,
}

pub fn layers(description: &str, layers: &[Vec<GraphNode>], links: &[Edge]) -> Html {
    let [across, down] =
        [Direction::Rightwards, Direction::Downwards].map(|way| laid_out(layers, way));
    // A card is about twice as wide as it is high.
    let extent = |bounds: &Bounds| bounds.width.max(2 * bounds.height);
    let (places, bounds) = if 5 * extent(&down.1) < 4 * extent(&across.1) { down } else { across };
    let edges = links.iter().map(|link| edge(link.glow, places[link.from], places[link.to]));
    let nodes = layers
        .iter()
        .flatten()
        .zip(&places)
        .map(|(drawn, place)| node(drawn, place.centre, place.radius));
    let figure = picture("figure", description, bounds, edges.chain(nodes).collect());
    html! { <Saveable name="graph"><div class="canvas">{figure}</div></Saveable> }
}

fn laid_out(layers: &[Vec<GraphNode>], direction: Direction) -> (Vec<Disc>, Bounds) {
    let is_down = direction == Direction::Downwards;
    let radius = |node: &GraphNode| RADIUS.max(label_width(slice::from_ref(&node.label)) / 2 + 8);
    // Half of a node's size, along the way from layer to layer and across it.
    let along = |node: &GraphNode| if is_down { RADIUS } else { radius(node) };
    let across = |node: &GraphNode| NODE_GAP / 2 + if is_down { radius(node) } else { RADIUS };
    let half_span =
        NODE_GAP + layers.iter().map(|nodes| nodes.iter().map(across).sum()).max().unwrap_or(0);
    // The edges to a wide layer would otherwise lie almost flat, and on top of each other.
    let gap =
        if is_down { LAYER_GAP.max(half_span / layers.len().max(1) as i32) } else { LAYER_GAP };
    let (mut places, mut reached) = (Vec::new(), MARGIN);
    for (layer, nodes) in layers.iter().enumerate() {
        let thickest = nodes.iter().map(along).max().unwrap_or(RADIUS);
        let mut aside = -nodes.iter().map(across).sum::<i32>();
        for node in nodes {
            let (forward, sideways) = (reached + thickest, aside + across(node));
            let centre = if is_down { point(sideways, forward) } else { point(forward, sideways) };
            places.push(Disc { centre, radius: radius(node), layer });
            aside += 2 * across(node);
        }
        reached += 2 * thickest + gap;
    }
    let length = reached - gap + MARGIN;
    let bounds = match direction {
        Direction::Rightwards => {
            Bounds { left: 0, top: -half_span, width: length, height: 2 * half_span }
        }
        Direction::Downwards => {
            Bounds { left: -half_span, top: 0, width: 2 * half_span, height: length }
        }
    };
    (places, bounds)
}

/// An edge to the next layer is straight. Any other bows, to keep clear of what lies between.
fn edge(glow: Glow, from: Disc, to: Disc) -> Html {
    let class = match glow {
        Glow::Quiet => "edge quiet",
        Glow::Lit => "edge lit",
        Glow::Active => "edge active",
    };
    let (right, down) = (to.centre.x - from.centre.x, to.centre.y - from.centre.y);
    let is_straight = to.layer == from.layer + 1;
    let bow = if is_straight { 0.0 } else { 50.0 / f64::from(right).hypot(f64::from(down)) };
    let control = point(
        from.centre.x + right / 2 + (f64::from(down) * bow) as i32,
        from.centre.y + down / 2 - (f64::from(right) * bow) as i32,
    );
    let (start, end) = (rim(from, control), rim(to, control));
    arrow(
        class,
        format!("M{start}Q{control} {end}"),
        end,
        point(end.x - control.x, end.y - control.y),
    )
}

/// The point where the line from a node's centre towards `target` leaves the node.
fn rim(Disc { centre, radius, .. }: Disc, target: Point) -> Point {
    let (right, down) = (f64::from(target.x - centre.x), f64::from(target.y - centre.y));
    let radii = (right / f64::from(radius)).hypot(down / f64::from(RADIUS)).max(1.0);
    point(centre.x + (right / radii) as i32, centre.y + (down / radii) as i32)
}
