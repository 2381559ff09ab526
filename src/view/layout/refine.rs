//! The layout of up to sixteen islands, by local search. Starting from the stress layout, each place in turn tries
//! nearby positions and keeps the cheapest. The cost weighs true distances against what makes a map hard to read.

use super::input::{CanvasShape, Layout, LayoutInput, LayoutKind, source_room};
use super::plane;
use super::stress::Targets;
use crate::explain::Side;
use crate::random::Random;
use crate::view::geometry::{Point, Rect, centroid, point, segments_cross};

const ROUNDS: usize = 36;
const TRIES_PER_ROUND: usize = 8;
/// More room than this between neighbours only makes the map look empty.
const MAX_SPACING: f32 = 104.0;
/// With more routes than this the map does not label them, so they need not be kept clear.
const MAX_CLEAR_ROUTES: usize = 24;
const MAX_LINKS_OF_A_SOURCE: usize = 3;
/// The room that the line's column of key sources takes at the left edge, in a map that has no other sources.
const KEY_SOURCES_WIDTH: f32 = 80.0;

// What each fault costs.
const STRESS: f32 = 9.0;
const CROWDING: f32 = 90.0;
const LINE_THROUGH_PLACE: f32 = 40.0;
const CROSSING: f32 = 1.5;
const LONG_LINK: f32 = 0.15;
const AGAINST_THE_CARGO: f32 = 3.0;
const WRONG_SIDE: f32 = 150.0;

// Distances, in spacings.
const CLEARANCE: f32 = 0.5;
const DECISIVE_CLEARANCE: f32 = 0.75;
const GAP_TO_THE_LINE: f32 = 0.7;
/// The decisive shipment needs room for its label, and each route under it for its length.
const MIN_DECISIVE_LENGTH: f32 = 2.2;
const MIN_PASSED_ROUTE_LENGTH: f32 = 1.25;

/// Two places that are drawn joined.
#[derive(Clone, Copy)]
struct Edge {
    ends: [usize; 2],
    /// How much it matters that nothing lies across it.
    weight: f32,
    /// Cargo goes along it, so it should point to the right.
    is_directed: bool,
    /// It is not a distance between islands, so nothing else keeps it short.
    is_link: bool,
    /// In spacings, as is the distance that other places should keep from it.
    min_length: f32,
    clearance: f32,
}

struct Refiner<'a> {
    input: &'a LayoutInput<'a>,
    places: Vec<Point>,
    /// The places that are drawn, and so take part.
    members: Vec<usize>,
    edges: Vec<Edge>,
    /// The distance to aim for between two islands, row by row.
    targets: Vec<f32>,
    spacing: f32,
    line_x: f32,
    bounds: Rect,
}

pub fn arrange(input: &LayoutInput, shape: CanvasShape) -> Layout {
    let targets = Targets::new(input);
    let attempts = if input.kind() == LayoutKind::Small { 6 } else { 3 };
    let attempt = |seed: u64| {
        let mut random = Random::new(seed, 0);
        let mut refiner = Refiner::new(input, &targets, shape, &mut random);
        let members = refiner.members.clone();
        for round in 0..ROUNDS {
            let left = 1.0 - round as f32 / ROUNDS as f32;
            let reach = refiner.spacing * (0.03 + 2.2 * left * left);
            members.iter().for_each(|&place| refiner.improve(place, reach, &mut random));
        }
        (refiner.members.iter().map(|&place| refiner.cost(place)).sum::<f32>(), refiner)
    };
    let (_, best) =
        (0..attempts).map(attempt).min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is an attempt");
    let pairs = (0..input.islands).flat_map(|a| (0..a).map(move |b| (a, b)));
    let smallest_gap =
        pairs.map(|(a, b)| best.places[a].distance(best.places[b])).fold(best.spacing, f32::min);
    // One crowded pair of islands should not shrink them all.
    Layout { kind: input.kind(), spacing: smallest_gap.max(0.85 * best.spacing), places: best.places }
}

fn edges(input: &LayoutInput, members: &[usize]) -> Vec<Edge> {
    let edge = |ends: [usize; 2], weight: f32, is_directed: bool| Edge {
        ends,
        weight,
        is_directed,
        is_link: ends[0].max(ends[1]) >= input.islands,
        min_length: 0.0,
        clearance: CLEARANCE,
    };
    let way = input.way();
    let mut edges = Vec::new();
    if let [from, .., to] = *way {
        edges.push(Edge {
            min_length: MIN_DECISIVE_LENGTH,
            clearance: DECISIVE_CLEARANCE,
            ..edge([from, to], 3.0, true)
        });
        if way.len() > 2 {
            let passed = |ends: &[usize]| Edge {
                min_length: MIN_PASSED_ROUTE_LENGTH,
                ..edge([ends[0], ends[1]], 1.0, true)
            };
            edges.extend(way.windows(2).map(passed));
        }
    }
    edges.extend(input.shipments.iter().map(|&ends| edge(ends, 1.0, true)));
    if input.kind() == LayoutKind::Small {
        for (source, islands) in input.sources.iter().enumerate() {
            let direct = (source >= input.first_direct_source).then_some(input.base());
            let receivers = islands.iter().take(MAX_LINKS_OF_A_SOURCE).copied().chain(direct);
            edges.extend(receivers.map(|to| edge([input.islands + source, to], 0.7, direct.is_none())));
        }
        edges.extend(input.exits.iter().map(|&exit| edge([exit, input.base()], 0.7, true)));
    }
    if input.routes.len() <= MAX_CLEAR_ROUTES {
        edges.extend(input.routes.iter().map(|&ends| edge(ends, 0.7, false)));
    }
    // Of two edges between the same places, the first has the greater weight.
    let mut distinct: Vec<Edge> = Vec::new();
    for edge in edges.into_iter().filter(|edge| edge.ends.iter().all(|end| members.contains(end))) {
        if !distinct.iter().any(|other| edge.ends.iter().all(|end| other.ends.contains(end))) {
            distinct.push(edge);
        }
    }
    distinct
}

impl<'a> Refiner<'a> {
    fn new(input: &'a LayoutInput<'a>, targets: &Targets, shape: CanvasShape, random: &mut Random) -> Self {
        let (islands, size, is_small) = (input.islands, shape.size(), input.kind() == LayoutKind::Small);
        let members: Vec<usize> = (0..=input.base())
            .filter(|&place| is_small || place < islands || place == input.base())
            .collect();
        let area_of = |place: &usize| {
            if (islands..input.base()).contains(place) {
                source_room(input.sources.len()).powi(2)
            } else {
                1.0
            }
        };
        let spacing =
            MAX_SPACING.min(0.88 * (size.x * size.y / members.iter().map(area_of).sum::<f32>()).sqrt());

        let has_key_sources = !is_small && (islands..input.base()).any(|source| input.is_key(source));
        let left = if has_key_sources { KEY_SOURCES_WIDTH } else { 0.0 };
        let bounds = Rect::from_corners(point(left - size.x / 2.0, -size.y / 2.0), size * 0.5);
        let weight = |side: Side| {
            members.iter().filter(|&&place| input.side(place) == side).map(area_of).sum::<f32>().powf(0.7)
        };
        let supply_share = weight(Side::Supply) / (weight(Side::Supply) + weight(Side::Base));
        let line_x =
            bounds.at(point(if input.cut.is_some() { supply_share.clamp(0.27, 0.66) } else { 0.0 }, 0.0)).x;

        let zone =
            |left: f32, right: f32| Rect::around(&[point(left, -0.42 * size.y), point(right, 0.42 * size.y)]);
        let first_x = bounds.min().x + if is_small { spacing } else { 0.0 };
        let gap = GAP_TO_THE_LINE * spacing;
        let zones =
            [zone(first_x, line_x - gap), zone((line_x + gap).max(first_x), bounds.max().x - spacing)];
        let mut places = plane::fitted(input, targets, zones, |_| true, random);
        let targets = scaled_targets(targets, &places, spacing);
        for (source, own) in input.sources.iter().enumerate() {
            let alone =
                if source >= input.first_direct_source { bounds.max() } else { point(bounds.min().x, 0.0) };
            let near = centroid(own.iter().map(|&island| places[island])).unwrap_or(alone);
            places.push(near + point(-spacing, (random.fraction() - 0.5) * spacing));
        }
        let exits = centroid(input.exits.iter().map(|&island| places[island])).unwrap_or_default();
        places.push(point(bounds.max().x, exits.y));
        places.iter_mut().for_each(|at| *at = bounds.nearest(*at));
        let mut refiner =
            Self { input, edges: edges(input, &members), places, members, targets, spacing, line_x, bounds };
        (0..islands)
            .for_each(|island| refiner.places[island] = refiner.allowed(island, refiner.places[island]));
        refiner
    }

    /// The nearest position that `place` may take. A full island stays on the line.
    fn allowed(&self, place: usize, at: Point) -> Point {
        self.bounds.nearest(if self.input.side(place) == Side::Split { point(self.line_x, at.y) } else { at })
    }

    fn improve(&mut self, place: usize, reach: f32, random: &mut Random) {
        let (mut best, mut min_cost) = (self.places[place], self.cost(place));
        for _ in 0..TRIES_PER_ROUND {
            self.places[place] =
                self.allowed(place, best + Point::heading(random.fraction()) * (reach * random.fraction()));
            let cost = self.cost(place);
            if cost < min_cost {
                (best, min_cost) = (self.places[place], cost);
            }
        }
        self.places[place] = best;
    }

    /// The width that a place needs.
    fn room(&self, place: usize) -> f32 {
        let is_source = (self.input.islands..self.input.base()).contains(&place);
        self.spacing * if is_source { source_room(self.input.sources.len()) } else { 1.0 }
    }

    /// Every term of the cost that depends on where `place` is.
    fn cost(&self, place: usize) -> f32 {
        self.side_cost(place) + self.distance_cost(place) + self.edge_cost(place)
    }

    fn side_cost(&self, place: usize) -> f32 {
        let past_the_line = self.places[place].x - self.line_x;
        let gap = GAP_TO_THE_LINE * self.spacing;
        match self.input.cut.as_ref().map(|cut| cut.sides[place]) {
            Some(Side::Supply) => WRONG_SIDE * shortfall(-past_the_line, gap),
            Some(Side::Base) => WRONG_SIDE * shortfall(past_the_line, gap),
            Some(Side::Split) | None => 0.0,
        }
    }

    fn distance_cost(&self, place: usize) -> f32 {
        let (at, islands, base, mut cost) = (self.places[place], self.input.islands, self.input.base(), 0.0);
        for &other in self.members.iter().filter(|&&other| other != place) {
            let there = self.places[other];
            cost += CROWDING * shortfall(at.distance(there), 0.54 * (self.room(place) + self.room(other)));
            if place.max(other) < islands {
                let error = at.distance(there) / self.targets[place * islands + other] - 1.0;
                cost += STRESS * error * error / (islands as f32).sqrt();
            } else if place.max(other) == base {
                let lead = if place == base { at.x - there.x } else { there.x - at.x };
                cost += AGAINST_THE_CARGO * shortfall(lead, 0.5 * self.spacing);
            }
        }
        cost
    }

    fn edge_cost(&self, place: usize) -> f32 {
        let ends_of = |edge: &Edge| edge.ends.map(|end| self.places[end]);
        let passes = |place: usize, edge: &Edge| {
            let [from, to] = ends_of(edge);
            let clearance = self.places[place].distance_to_segment(from, to);
            edge.weight * LINE_THROUGH_PLACE * shortfall(clearance, edge.clearance * self.room(place))
        };
        let mut cost = 0.0;
        for edge in &self.edges {
            if !edge.ends.contains(&place) {
                cost += passes(place, edge);
                continue;
            }
            let others = self.members.iter().filter(|other| !edge.ends.contains(other));
            cost += others.map(|&other| passes(other, edge)).sum::<f32>();
            let apart =
                self.edges.iter().filter(|other| !other.ends.iter().any(|end| edge.ends.contains(end)));
            let crossed = apart.filter(|other| segments_cross(ends_of(edge), ends_of(other)));
            cost += CROSSING * edge.weight * crossed.map(|other| other.weight).sum::<f32>();
            let along = (ends_of(edge)[1] - ends_of(edge)[0]) * (1.0 / self.spacing);
            if edge.min_length > 0.0 {
                cost += CROWDING * shortfall(along.length(), edge.min_length);
            }
            if edge.is_link {
                cost += LONG_LINK * along.dot(along);
            }
            if edge.is_directed {
                cost += 0.3 * AGAINST_THE_CARGO * edge.weight * shortfall(along.x, 0.8);
            }
        }
        cost
    }
}

/// The square of the share of `wanted` that `length` lacks.
fn shortfall(length: f32, wanted: f32) -> f32 {
    (1.0 - length / wanted).max(0.0).powi(2)
}

/// The distances between the islands, at the scale that fits their first positions best.
fn scaled_targets(targets: &Targets, places: &[Point], spacing: f32) -> Vec<f32> {
    let pairs = || (0..places.len()).flat_map(|a| (0..places.len()).map(move |b| (a, b)));
    let unscaled: Vec<f32> = pairs().map(|(a, b)| if a == b { 0.0 } else { targets.between(a, b) }).collect();
    let drawn: f32 = pairs().map(|(a, b)| places[a].distance(places[b])).sum();
    let scale = drawn / unscaled.iter().sum::<f32>().max(1e-6);
    unscaled.into_iter().map(|target| (scale * target).max(spacing)).collect()
}
