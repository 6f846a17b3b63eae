//! Places the states of a diagram, and spreads them until every label has room.

use super::geometry::{Point, Rectangle};
use super::grid;
use super::routes::{self, Arrow, Route};

/// The drawing is spread out this many times at most, until its labels have room.
const SPREADS: usize = 20;

const SPREAD: f32 = 1.14;

/// After so many, a line may run through a label, which is better than a huge drawing.
const SPREADS_FOR_LINES: usize = 5;

/// The nearest two states are this far apart at first.
const CLOSEST: f32 = 96.0;

#[derive(Clone, Debug)]
pub struct Graph {
    /// Half of the width and of the height of each.
    pub states: Vec<Point>,
    pub start: usize,
    pub arrows: Vec<Arrow>,
    /// The places where the author drew the states.
    pub given: Vec<Point>,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub states: Vec<Rectangle>,
    pub routes: Vec<Route>,
    pub bounds: Rectangle,
}

impl Layout {
    pub fn of(graph: &Graph) -> Self {
        let ends: Vec<_> = graph.arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect();
        let (centres, mut scale) = match given_scale(graph) {
            Some(scale) => (graph.given.clone(), scale),
            None => (grid::place(graph.states.len(), graph.start, &ends), CLOSEST),
        };
        let mut spread = 0;
        loop {
            let place = |(&centre, &half): (&Point, _)| Rectangle { centre: centre * scale, half };
            let states: Vec<_> = centres.iter().zip(&graph.states).map(place).collect();
            let (routes, faults) = routes::find(&states, graph.start, &graph.arrows);
            let is_clear =
                faults.covered == 0 && (faults.struck == 0 || spread >= SPREADS_FOR_LINES);
            if is_clear || spread == SPREADS {
                let entrance = routes::entrance(states[graph.start]);
                let parts = states.iter().copied().chain(routes.iter().flat_map(Route::extent));
                return Self {
                    bounds: parts.fold(entrance, Rectangle::union).grown(5.0),
                    states,
                    routes,
                };
            }
            (scale, spread) = (scale * SPREAD, spread + 1);
        }
    }
}

/// `None` unless each state has a place of its own, in a drawing of a sensible shape.
fn given_scale(graph: &Graph) -> Option<f32> {
    const MAX_DISTANCE_RATIO: f32 = 20.0;
    let (mut nearest, mut furthest) = (f32::MAX, 0.0_f32);
    for (index, &one) in graph.given.iter().enumerate() {
        for &other in &graph.given[..index] {
            nearest = nearest.min((one - other).length());
            furthest = furthest.max((one - other).length());
        }
    }
    (graph.given.len() == graph.states.len()
        && furthest < nearest * MAX_DISTANCE_RATIO
        && furthest > 0.0)
        .then(|| CLOSEST * 0.8 / nearest)
}
