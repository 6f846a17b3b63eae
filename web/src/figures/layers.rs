//! A directed graph in SVG, with its nodes in columns from left to right.

use super::diagram::{GraphNode, RADIUS, arrow, node};
use super::svg::{Bounds, Point, label_width, picture, point};
use super::svg_file::Saveable;
use std::slice;
use yew::prelude::*;

const COLUMN_GAP: i32 = 52;
const ROW_HEIGHT: i32 = 46;
const MARGIN: i32 = 26;

/// They are listed from the back to the front.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Glow {
    Quiet,
    Lit,
    Active,
}

/// Its ends are positions among the nodes, column after column.
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub glow: Glow,
}

#[derive(Clone, Copy)]
struct Disc {
    centre: Point,
    radius: i32,
}

pub fn layers(description: &str, columns: &[Vec<GraphNode>], links: &[Edge]) -> Html {
    let mut places = Vec::new();
    let mut left = MARGIN;
    for column in columns {
        let radius_of =
            |node: &GraphNode| RADIUS.max(label_width(slice::from_ref(&node.label)) / 2 + 8);
        let widest = column.iter().map(radius_of).max().unwrap_or(RADIUS);
        let top = -(column.len() as i32 - 1) * ROW_HEIGHT / 2;
        places.extend(column.iter().zip(0..).map(|(node, row)| Disc {
            centre: point(left + widest, top + row * ROW_HEIGHT),
            radius: radius_of(node),
        }));
        left += 2 * widest + COLUMN_GAP;
    }
    let half_height = columns.iter().map(Vec::len).max().unwrap_or(0) as i32 * ROW_HEIGHT / 2 + 6;
    let bounds = Bounds {
        left: 0,
        top: -half_height,
        width: left - COLUMN_GAP + MARGIN,
        height: 2 * half_height,
    };
    let edges = links.iter().map(|link| edge(link.glow, places[link.from], places[link.to]));
    let nodes = columns
        .iter()
        .flatten()
        .zip(&places)
        .map(|(drawn, place)| node(drawn, place.centre, place.radius));
    let figure = picture("figure", description, bounds, edges.chain(nodes).collect());
    html! { <Saveable name="graph"><div class="canvas">{figure}</div></Saveable> }
}

/// An edge to the next column is straight. Any other bows, to keep clear of what lies between.
fn edge(glow: Glow, from: Disc, to: Disc) -> Html {
    let class = match glow {
        Glow::Quiet => "edge quiet",
        Glow::Lit => "edge lit",
        Glow::Active => "edge active",
    };
    let (right, down) = (to.centre.x - from.centre.x, to.centre.y - from.centre.y);
    let is_to_next_column = right > 0 && right < from.radius + to.radius + 2 * COLUMN_GAP;
    let bow = if is_to_next_column { 0.0 } else { 50.0 / f64::from(right).hypot(f64::from(down)) };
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
fn rim(Disc { centre, radius }: Disc, target: Point) -> Point {
    let (right, down) = (f64::from(target.x - centre.x), f64::from(target.y - centre.y));
    let radii = (right / f64::from(radius)).hypot(down / f64::from(RADIUS)).max(1.0);
    point(centre.x + (right / radii) as i32, centre.y + (down / radii) as i32)
}
