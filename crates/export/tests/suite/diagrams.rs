//! The layout of state diagrams.

use cfg_tutor_export::layout::{Arrow, Graph, Layout, Point};
use cfg_tutor_testing::generate::for_all;
use proptest::prelude::*;

#[test]
fn no_label_of_a_diagram_lies_over_another_or_over_a_state() {
    let arrows = prop::collection::btree_map((0..12usize, 0..12usize), (25..50u8, 1..4u8), 1..26);
    for_all(30, (1..=12usize, arrows), |(count, arrows)| {
        let sized = arrows.into_iter().map(|((from, to), size)| ((from % count, to % count), size));
        let arrow = |((from, to), (width, lines))| Arrow {
            from,
            to,
            label: Point::new(f32::from(width), 9.5 * f32::from(lines)),
        };
        let arrows =
            sized.collect::<std::collections::BTreeMap<_, _>>().into_iter().map(arrow).collect();
        let layout = Layout::of(&Graph {
            states: vec![Point::new(19.0, 19.0); count],
            start: 0,
            arrows,
            given: Vec::new(),
        });
        let parts: Vec<_> = layout
            .states
            .iter()
            .copied()
            .chain(layout.routes.iter().map(|route| route.label))
            .collect();
        for (index, part) in parts.iter().enumerate() {
            assert!(parts[..index].iter().all(|other| !other.overlaps(*part)));
        }
    });
}

#[test]
fn a_diagram_keeps_the_shape_that_its_author_drew() {
    let given = vec![Point::new(300.0, 200.0), Point::new(100.0, 50.0), Point::new(100.0, 200.0)];
    let graph =
        Graph { states: vec![Point::new(19.0, 19.0); 3], start: 0, arrows: Vec::new(), given };
    let [first, second, third] = [0, 1, 2].map(|state| Layout::of(&graph).states[state].centre);
    assert!(first.y == third.y && second.x == third.x && third.x < first.x && second.y < third.y);
}
