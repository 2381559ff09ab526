//! Chooses each arrow's bend, so that it keeps clear of places and of other arrows.

use super::polyline::Polyline;
use super::shapes::Scene;
use crate::view::geometry::{Curve, Point, Rect};

/// The bends that are tried, in units. Each also costs its own size.
const BENDS: [f32; 9] = [0.0, 1.0, -1.0, 1.7, -1.7, 2.5, -2.5, 3.4, -3.4];
/// That unit, as a share of the arrow's length and within bounds.
const UNIT_SHARE: f32 = 0.11;
const UNIT: (f32, f32) = (5.0, 26.0);
/// Where along a curve its cost is measured.
const SAMPLES: [f32; 7] = [0.14, 0.26, 0.38, 0.5, 0.62, 0.74, 0.86];
const MIDDLE: usize = 3;
/// How far an arrow would keep from the canvas's edge, and from a place or another arrow, in units.
const EDGE_GAP: f32 = 12.0;
const KEEP_APART: f32 = 0.9;
/// What it costs to run through a place, off the canvas, beside another arrow, and over the way back.
const THROUGH_A_PLACE: f32 = 14.0;
const OFF_THE_CANVAS: f32 = 40.0;
const BESIDE_AN_ARROW: f32 = 0.9;
const OVER_THE_WAY_BACK: f32 = 1000.0;
/// The way back is covered within this many times the gap that other arrows keep.
const WAY_BACK_APART: f32 = 1.6;

pub struct Router {
    room: Rect,
    pub discs: Vec<(Point, f32)>,
    routed: Vec<Curve>,
}

impl Router {
    pub fn new(scene: &Scene) -> Self {
        Self { room: scene.viewport().grown(-EDGE_GAP), discs: Vec::new(), routed: Vec::new() }
    }

    /// Counts a line in as if it were an arrow.
    pub fn avoid(&mut self, points: &[Point]) {
        let stride = points.len().div_ceil(SAMPLES.len());
        let corners: Vec<Point> = points.iter().step_by(stride).chain(points.last()).copied().collect();
        self.routed.extend(corners.windows(2).map(|piece| Curve::bent(piece[0], piece[1], 0.0)));
    }

    /// Whether a ribbon along `path` would run through a place other than its ends.
    pub fn is_blocked(&self, path: &Polyline, width: f32) -> bool {
        let mut others = self.discs.iter().filter(|(centre, _)| ![path.start(), path.end()].contains(centre));
        others.any(|&(centre, radius)| {
            path.0
                .windows(2)
                .any(|piece| centre.distance_to_segment(piece[0], piece[1]) < radius + width / 2.0)
        })
    }

    /// From centre to centre, if there is an arrow between the two.
    pub fn routed_between(&self, from: Point, to: Point) -> Option<Curve> {
        self.routed.iter().copied().find(|curve| (curve.from, curve.to) == (from, to))
    }

    /// A curve between the edges of two discs. If `beside_a_line`, it leaves the straight way free.
    pub fn route(&mut self, from: (Point, f32), to: (Point, f32), beside_a_line: bool) -> Curve {
        let unit = f32::clamp(UNIT_SHARE * from.0.distance(to.0), UNIT.0, UNIT.1);
        let (mut best, mut min_cost) = (Curve::bent(from.0, to.0, 0.0), f32::INFINITY);
        for bend in &BENDS[usize::from(beside_a_line)..] {
            if bend.abs() >= min_cost {
                break;
            }
            let curve = Curve::bent(from.0, to.0, bend * unit);
            let cost = bend.abs() + self.cost(curve, KEEP_APART * unit);
            if cost < min_cost {
                (best, min_cost) = (curve, cost);
            }
        }
        self.routed.push(best);
        if from.1 + to.1 > 0.0 { best.trimmed(from.1, to.1) } else { best }
    }

    fn cost(&self, curve: Curve, apart: f32) -> f32 {
        let (samples, ends) = (SAMPLES.map(|t| curve.at(t)), [curve.from, curve.to]);
        let bounds = |curve: &Curve| Rect::around(&[curve.from, curve.control, curve.to]);
        let (near, mut cost) = (bounds(&curve).grown(apart), 0.0);
        for &(centre, radius) in
            self.discs.iter().filter(|disc| near.grown(disc.1).contains(disc.0) && !ends.contains(&disc.0))
        {
            cost += THROUGH_A_PLACE
                * samples
                    .iter()
                    .map(|at| f32::max(1.0 - at.distance(centre) / (radius + apart), 0.0))
                    .sum::<f32>();
        }
        if ends.iter().all(|&end| self.room.contains(end)) && !self.room.contains(samples[MIDDLE]) {
            cost += OFF_THE_CANVAS;
        }
        for other in self.routed.iter().filter(|other| bounds(other).overlaps(near)) {
            let middle = other.at(0.5);
            let clearance = |at: Point| {
                f32::min(at.distance_to_segment(other.from, middle), at.distance_to_segment(middle, other.to))
            };
            // Squared, since running beside another arrow is worse than crossing it.
            let nearness: f32 = samples[1..SAMPLES.len() - 1]
                .iter()
                .map(|&at| f32::max(1.0 - clearance(at) / apart, 0.0))
                .sum();
            cost += BESIDE_AN_ARROW * nearness * nearness;
            if ends.iter().all(|end| [other.from, other.to].contains(end))
                && middle.distance(samples[MIDDLE]) < WAY_BACK_APART * apart
            {
                cost += OVER_THE_WAY_BACK;
            }
        }
        cost
    }
}
