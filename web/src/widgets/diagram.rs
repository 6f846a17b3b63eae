//! A directed graph in SVG: the nodes on one line, the edges as arcs around it.

use super::{element_with, group, shortened};
use cfg_tutor_core::explain::{Glyph, name_parts};
use yew::prelude::*;

const RADIUS: i32 = 19;
const LINE_HEIGHT: i32 = 19;
const LABELS_ON_AN_EDGE: usize = 4;

pub struct Node {
    pub label: Glyph,
    pub class: &'static str,
    pub is_start: bool,
    pub is_final: bool,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub is_active: bool,
    /// Each label, and whether it is the one in use.
    pub labels: Vec<(Vec<Glyph>, bool)>,
}

/// An SVG element whose numeric attributes are whole pixels.
pub fn shape(
    tag: &'static str,
    class: &str,
    numbers: &[(&'static str, i32)],
    content: Html,
) -> Html {
    let values: Vec<String> = numbers.iter().map(|(_, value)| value.to_string()).collect();
    let attributes: Vec<_> = numbers
        .iter()
        .zip(&values)
        .map(|((name, _), value)| (*name, value.as_str()))
        .chain([("class", class)])
        .collect();
    element_with(tag, &attributes, content)
}

pub fn path(class: &str, data: &str) -> Html {
    element_with("path", &[("class", class), ("d", data)], Html::default())
}

const LONGEST_LABEL: usize = 24;

/// A generous estimate, since text cannot be measured before it is drawn.
pub fn label_width(glyphs: &[Glyph]) -> i32 {
    let width = |glyph: &Glyph| {
        let name = shortened(glyph.text(), LONGEST_LABEL);
        let character = |c: char| {
            if c > '\u{2e80}' {
                18
            } else if c.is_uppercase() {
                12
            } else {
                10
            }
        };
        name.chars().filter(|&c| c != '_').map(character).sum::<i32>()
    };
    glyphs.iter().map(width).sum()
}

/// Firefox has no `baseline-shift`, so the text goes down and a blank brings it back up.
pub fn subscript(content: Html) -> Html {
    group([
        shape("tspan", "sub", &[("dy", 4)], content),
        shape("tspan", "", &[("dy", -4)], "\u{200b}".into()),
    ])
}

/// Text centred on a point.
pub fn label(class: &str, x: i32, y: i32, glyphs: &[Glyph]) -> Html {
    let spans = glyphs.iter().map(|glyph| {
        let name = shortened(glyph.text(), LONGEST_LABEL);
        match glyph {
            Glyph::Variable(_) => {
                group(name_parts(&name).map(|(part, is_subscript)| match is_subscript {
                    true => subscript(part.into()),
                    false => shape("tspan", "variable", &[], part.replace('\'', "′").into()),
                }))
            }
            Glyph::Terminal(_) => shape("tspan", "terminal", &[], name.into()),
            Glyph::Sign(",") => ", ".into(),
            Glyph::Sign("/") => " / ".into(),
            Glyph::Sign(_) => name.into(),
        }
    });
    shape("text", class, &[("x", x), ("y", y + 6)], group(spans))
}

/// `bounds` are the left, the top, the width and the height.
pub fn picture(class: &str, description: &str, bounds: [i32; 4], content: Html) -> Html {
    let [left, top, width, height] = bounds;
    let view = format!("{left} {top} {width} {height}");
    let (width, height) = (width.to_string(), height.to_string());
    let attributes = [
        ("class", class),
        ("role", "img"),
        ("aria-label", description),
        ("viewBox", &view),
        ("width", &width),
        ("height", &height),
    ];
    element_with("svg", &attributes, content)
}

struct Canvas {
    parts: Vec<Html>,
    top: i32,
    bottom: i32,
}

pub fn diagram(description: &str, nodes: &[Node], edges: &[Edge]) -> Html {
    let radii: Vec<i32> = nodes
        .iter()
        .map(|node| RADIUS.max(label_width(std::slice::from_ref(&node.label)) / 2 + 8))
        .collect();
    let widest_label = edges
        .iter()
        .flat_map(|edge| &edge.labels)
        .map(|label| label_width(&label.0))
        .max()
        .unwrap_or(0);
    let gap = (widest_label + 34).max(36);
    let mut centres = Vec::new();
    let mut right = (widest_label / 2 - RADIUS).max(0) + 24 - gap;
    for radius in &radii {
        centres.push(right + gap + radius);
        right += gap + 2 * radius;
    }
    let mut canvas = Canvas { parts: Vec::new(), top: -RADIUS - 6, bottom: RADIUS + 6 };
    for edge in edges {
        canvas.edge(
            edge,
            [centres[edge.from], centres[edge.to]],
            [radii[edge.from], radii[edge.to]],
        );
    }
    for ((node, &x), &radius) in nodes.iter().zip(&centres).zip(&radii) {
        let ring = |inset: i32| {
            let numbers = [
                ("x", x - radius + inset),
                ("y", inset - RADIUS),
                ("width", 2 * (radius - inset)),
                ("height", 2 * (RADIUS - inset)),
                ("rx", RADIUS - inset),
            ];
            shape("rect", &format!("node {}", node.class), &numbers, Html::default())
        };
        canvas.parts.extend(
            [
                Some(ring(0)),
                node.is_final.then(|| ring(4)),
                Some(label("", x, 0, std::slice::from_ref(&node.label))),
            ]
            .into_iter()
            .flatten(),
        );
        if node.is_start {
            canvas.arrow(
                "edge",
                format!("M{} 0H{}", x - radius - 22, x - radius),
                (x - radius, 0),
                (1, 0),
            );
        }
    }
    let width = right + (widest_label / 2 - RADIUS).max(0) + 24;
    super::saveable(
        "graph",
        picture(
            "figure",
            description,
            [0, canvas.top, width, canvas.bottom - canvas.top],
            group(canvas.parts),
        ),
    )
}

impl Canvas {
    fn edge(&mut self, edge: &Edge, [from, to]: [i32; 2], [from_radius, to_radius]: [i32; 2]) {
        let class = if edge.is_active { "edge active" } else { "edge" };
        let (middle, span) = ((from + to) / 2, edge.from.abs_diff(edge.to) as i32);
        let lines = edge.labels.len().min(LABELS_ON_AN_EDGE + 1) as i32;
        let first_line = if span == 0 {
            self.arrow(
                class,
                format!("M{} -17c-16 -38 34 -38 18 0", from - 9),
                (from + 9, -17),
                (-2, 5),
            );
            self.top = self.top.min(-52);
            -40 - lines * LINE_HEIGHT
        } else if edge.to == edge.from + 1 {
            self.arrow(
                class,
                format!("M{} 0H{}", from + from_radius, to - to_radius),
                (to - to_radius, 0),
                (1, 0),
            );
            6 - lines * LINE_HEIGHT
        } else {
            // Labelled arcs all go below, clear of the loops' labels.
            let side = if edge.labels.is_empty() && to > from { -1 } else { 1 };
            let rise = if edge.labels.is_empty() {
                8 + 9 * span
            } else {
                22 + 62 * (span - 1) + if to > from { 0 } else { 8 }
            };
            let (start, end, y) = (
                from + 8 * (to - from).signum(),
                to - 8 * (to - from).signum(),
                side * (RADIUS - 2),
            );
            let control = y + side * 2 * rise;
            self.arrow(
                class,
                format!("M{start} {y}Q{middle} {control} {end} {y}"),
                (end, y),
                (end - middle, y - control),
            );
            self.include(y + side * (rise + 6));
            y + rise + 13
        };
        // The label in use is never one of those left out.
        let skipped = edge
            .labels
            .iter()
            .position(|label| label.1)
            .map_or(0, |active| (active + 1).saturating_sub(LABELS_ON_AN_EDGE));
        let is_cut = edge.labels.len() > LABELS_ON_AN_EDGE + 1;
        for line in 0..lines {
            let y = first_line + line * LINE_HEIGHT;
            self.include(y - LINE_HEIGHT / 2 - 2);
            self.include(y + LINE_HEIGHT / 2 + 2);
            self.parts.push(
                match &edge.labels[line as usize + if is_cut { skipped } else { 0 }..] {
                    [(glyphs, is_active), ..] if !is_cut || line + 1 < lines => label(
                        if *is_active { "caption active" } else { "caption" },
                        middle,
                        y,
                        glyphs,
                    ),
                    _ => shape(
                        "text",
                        "caption",
                        &[("x", middle), ("y", y + 6)],
                        format!("and {} more", edge.labels.len() - LABELS_ON_AN_EDGE).into(),
                    ),
                },
            );
        }
    }

    fn include(&mut self, y: i32) {
        (self.top, self.bottom) = (self.top.min(y), self.bottom.max(y));
    }

    /// A line with a head at `tip`, pointing along `direction`.
    fn arrow(&mut self, class: &str, line: String, tip: (i32, i32), direction: (i32, i32)) {
        let length = f64::from(direction.0 * direction.0 + direction.1 * direction.1).sqrt();
        let (x, y) = (f64::from(direction.0) / length, f64::from(direction.1) / length);
        let barb = |side: f64| {
            format!(
                "{} {}",
                tip.0 - (9.0 * x + 4.5 * side * y).round() as i32,
                tip.1 - (9.0 * y - 4.5 * side * x).round() as i32
            )
        };
        self.parts
            .push(path(class, &format!("{line}M{}L{} {}L{}", barb(1.0), tip.0, tip.1, barb(-1.0))));
    }
}
