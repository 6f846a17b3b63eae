//! Bends each arrow and places its label, choosing what gets least in the way of the rest.

use super::geometry::{Point, Rectangle};

/// A line is tested at this many points.
const SAMPLES: usize = 24;
const LOOP_HEIGHT: f32 = 42.0;
/// How far to its left an arrow bends, in order of preference.
const BOWS: [f32; 7] = [0.0, 18.0, -18.0, 48.0, -48.0, 90.0, -90.0];
/// How far along an arrow its label stands, in order of preference.
const SPOTS: [f32; 5] = [0.5, 0.38, 0.62, 0.27, 0.73];
const LOOP_DIRECTIONS: [(f32, f32); 8] = [
    (0.0, -1.0),
    (0.0, 1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (1.0, -1.0),
    (-1.0, -1.0),
    (1.0, 1.0),
    (-1.0, 1.0),
];

/// A cubic Bézier curve, and the place of its labels.
#[derive(Clone, Copy, Debug)]
pub struct Route {
    pub curve: [Point; 4],
    pub label: Rectangle,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Faults {
    /// A label lies over a label or a state, or a line runs through a state.
    pub covered: usize,
    /// A line runs through a label, or along another line.
    pub struck: usize,
}

#[derive(Clone)]
struct Line {
    samples: [Point; SAMPLES],
    bounds: Rectangle,
}

#[derive(Clone)]
struct CandidateRoute {
    route: Route,
    line: Line,
    ugliness: f32,
}

fn point_on([a, b, c, d]: [Point; 4], along: f32) -> Point {
    let rest = 1.0 - along;
    a * (rest * rest * rest)
        + b * (3.0 * rest * rest * along)
        + c * (3.0 * rest * along * along)
        + d * (along * along * along)
}

impl Route {
    pub(super) fn extent(&self) -> [Rectangle; 2] {
        [Line::of(self.curve).bounds, self.label]
    }
}

impl Line {
    fn of(curve: [Point; 4]) -> Self {
        let samples = std::array::from_fn(|at| point_on(curve, (at as f32 + 0.5) / SAMPLES as f32));
        Self {
            samples,
            bounds: samples
                .into_iter()
                .map(Rectangle::at)
                .fold(Rectangle::at(curve[0]), Rectangle::union),
        }
    }

    fn meets(&self, area: Rectangle) -> bool {
        self.bounds.overlaps(area)
            && self.samples.iter().any(|&sample| area.overlaps(Rectangle::at(sample)))
    }

    /// Whether the two are one stroke to the eye, as two straight arrows between the same states are.
    fn runs_along(&self, other: &Self) -> bool {
        let middle =
            |line: &Self| (line.samples[SAMPLES / 2] + line.samples[SAMPLES / 2 - 1]) * 0.5;
        let direction = |line: &Self| (line.samples[SAMPLES - 1] - line.samples[0]).unit();
        (middle(self) - middle(other)).length() < 20.0
            && direction(self).dot(direction(other)).abs() > 0.95
    }
}

/// The room that the arrow into the start state takes.
pub(super) fn entrance(start: Rectangle) -> Rectangle {
    Rectangle {
        centre: start.centre - Point::new(start.half.x + 12.0, 0.0),
        half: Point::new(12.0, 5.0),
    }
}

fn loops(state: Rectangle, label: Point) -> Vec<CandidateRoute> {
    // Screens are wide, so many labels go beside their state if they can.
    let tallness = (label.y - 30.0).max(0.0) / 6.0;
    let around = |((x, y), rank): ((f32, f32), u8)| {
        let out = Point::new(x, y).unit();
        let [from, to] = [0.5, -0.5].map(|side| state.rim(out + out.turned() * side));
        let (rise, flare) = (out * LOOP_HEIGHT, out.turned() * 14.0);
        let curve = [from, from + rise + flare, to + rise - flare, to];
        let route = Route { curve, label: Rectangle::beside(point_on(curve, 0.5), out, label) };
        CandidateRoute {
            route,
            line: Line::of(curve),
            ugliness: f32::from(rank) * 0.5 + out.y.abs() * tallness,
        }
    };
    LOOP_DIRECTIONS.into_iter().zip(0..).map(around).collect()
}

fn arcs(from: Rectangle, to: Rectangle, label: Point, has_return: bool) -> Vec<CandidateRoute> {
    let left = (to.centre - from.centre).unit().turned();
    let mut candidates = Vec::new();
    // Two arrows between the same states both bend to their left, and so apart.
    for bow in BOWS.into_iter().filter(|&bow| bow > 0.0 || !has_return) {
        let control = (from.centre + to.centre) * 0.5 + left * (2.0 * bow);
        let [start, end] = [from, to].map(|state| state.rim(control - state.centre));
        let curve = [
            start,
            start + (control - start) * (2.0 / 3.0),
            end + (control - end) * (2.0 / 3.0),
            end,
        ];
        let line = Line::of(curve);
        let is_outside_left =
            if bow == 0.0 { left.y < 0.0 || (left.y == 0.0 && left.x > 0.0) } else { bow > 0.0 };
        let outside = if is_outside_left { left } else { left * -1.0 };
        for along in SPOTS {
            for (side, dislike) in [(outside, 0.0), (outside * -1.0, 0.4 + bow.abs() / 20.0)] {
                let route =
                    Route { curve, label: Rectangle::beside(point_on(curve, along), side, label) };
                let ugliness = bow.abs() / 12.0 + (along - 0.5).abs() * 6.0 + dislike;
                candidates.push(CandidateRoute { route, line: line.clone(), ugliness });
            }
        }
    }
    candidates
}

struct Obstacles<'a> {
    states: &'a [Rectangle],
    entrance: Rectangle,
    arrows: &'a [Arrow],
    chosen: Vec<Option<CandidateRoute>>,
}

impl Obstacles<'_> {
    fn faults(&self, index: usize, CandidateRoute { route, line, .. }: &CandidateRoute) -> Faults {
        let (Arrow { from, to, .. }, mut faults) = (self.arrows[index], Faults::default());
        for (position, state) in self.states.iter().enumerate() {
            faults.covered += usize::from(state.grown(2.0).overlaps(route.label));
            faults.covered +=
                usize::from(position != from && position != to && line.meets(state.grown(3.0)));
        }
        faults.covered += usize::from(self.entrance.overlaps(route.label));
        faults.struck += usize::from(line.meets(route.label))
            + usize::from(from == to && line.meets(self.entrance));
        let others = self.chosen.iter().enumerate().filter(|&(other, _)| other != index);
        for other in others.filter_map(|(_, other)| other.as_ref()) {
            faults.covered += usize::from(other.route.label.grown(3.0).overlaps(route.label));
            faults.struck += usize::from(other.line.meets(route.label.grown(2.0)))
                + usize::from(line.meets(other.route.label.grown(2.0)))
                + usize::from(
                    line.runs_along(&other.line) || (from == to && other.line.meets(line.bounds)),
                );
        }
        faults
    }

    fn choose(&mut self, index: usize) {
        let Arrow { from, to, label } = self.arrows[index];
        let has_return = self.arrows.iter().any(|other| (other.to, other.from) == (from, to));
        let candidates = if from == to {
            loops(self.states[from], label)
        } else {
            arcs(self.states[from], self.states[to], label, has_return)
        };
        let priced = candidates.into_iter().map(|candidate| {
            let Faults { covered, struck } = self.faults(index, &candidate);
            (covered as f32 * 200.0 + struck as f32 * 10.0 + candidate.ugliness, candidate)
        });
        self.chosen[index] =
            priced.min_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, best)| best);
    }
}

pub(super) fn find(states: &[Rectangle], start: usize, arrows: &[Arrow]) -> (Vec<Route>, Faults) {
    let mut scene = Obstacles {
        states,
        entrance: entrance(states[start]),
        arrows,
        chosen: vec![None; arrows.len()],
    };
    // The second round lets the early arrows make way for the later ones.
    for index in (0..arrows.len()).chain(0..arrows.len()) {
        scene.choose(index);
    }
    let (mut routes, mut all) = (Vec::new(), Faults::default());
    for (index, chosen) in scene.chosen.iter().flatten().enumerate() {
        let faults = scene.faults(index, chosen);
        all = Faults { covered: all.covered + faults.covered, struck: all.struck + faults.struck };
        routes.push(chosen.route);
    }
    for (index, state) in states.iter().enumerate() {
        all.covered +=
            states[..index].iter().filter(|other| other.grown(10.0).overlaps(*state)).count();
    }
    (routes, all)
}

/// Its ends are positions among the states. No two arrows have the same ends.
#[derive(Clone, Copy, Debug)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    /// Half of the width and of the height of all its labels.
    pub label: Point,
}
