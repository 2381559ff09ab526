//! Arrows that keep clear of places and of each other.

use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{Curve, Point, Rect, between, least, most};

/// Pixels a second.
const CARGO_SPEED: f32 = 34.0;
const CARGO_GAP: f32 = 15.0;

#[derive(Clone, Copy)]
pub struct Arrow {
    pub curve: Curve,
    pub width: f32,
    pub ink: Ink,
    pub opacity: f32,
    pub is_dashed: bool,
}

impl Arrow {
    pub fn new(curve: Curve, width: f32, ink: Ink, opacity: f32) -> Self {
        Self { curve, width, ink, opacity, is_dashed: false }
    }

    /// Draws the first `grown` share of it. With a `clock`, in seconds, cargo moves along it.
    pub fn draw(self, scene: &mut Scene, grown: f32, clock: Option<f32>) {
        if grown <= 0.0 {
            return;
        }
        let curve = self.curve.part(0.0, least(grown, 1.0));
        let head = least(5.0 + 1.7 * self.width, 0.7 * curve.from.distance(curve.to));
        let shaft = curve.trimmed(0.0, 0.8 * head);
        let forward = (curve.to - shaft.to).unit();
        let (back, side) = (curve.to - forward * head, forward.left() * (2.2 + 0.95 * self.width));
        let mut path = Path::default();
        if self.width > 2.0 {
            // A casing in the sea's colour keeps crossing arrows apart.
            scene
                .draw(path.curve(shaft), Style::stroke(Ink::Sea, self.width + 2.5).faded(0.8 * self.opacity));
        }
        let style = Style::stroke(self.ink, self.width).faded(self.opacity);
        scene.draw(
            path.curve(shaft),
            if self.is_dashed { style.dashed(3.0, 3.0 + 1.4 * self.width) } else { style },
        );
        scene.draw(
            path.polygon(&[curve.to, back - side, back + side]),
            Style::fill(self.ink).faded(self.opacity),
        );
        if let Some(clock) = clock {
            let dots = Style::stroke(Ink::Paper, between(0.48 * self.width, 1.5, 3.6)).faded(self.opacity);
            scene.draw(
                path.curve(shaft),
                Style { dash: Some([0.1, CARGO_GAP, clock * CARGO_SPEED + 6.0]), ..dots },
            );
        }
    }
}

/// Chooses each arrow's bend.
pub struct Router {
    room: Rect,
    pub discs: Vec<(Point, f32)>,
    routed: Vec<Curve>,
}

impl Router {
    pub fn new(scene: &Scene) -> Self {
        Self { room: scene.viewport().grown(-12.0), discs: Vec::new(), routed: Vec::new() }
    }

    /// A curve between the edges of two discs. If `beside_a_line`, it leaves the straight way free.
    pub fn route(&mut self, from: (Point, f32), to: (Point, f32), beside_a_line: bool) -> Curve {
        const BENDS: [f32; 9] = [0.0, 1.0, -1.0, 1.7, -1.7, 2.5, -2.5, 3.4, -3.4];
        const SAMPLES: [f32; 7] = [0.14, 0.26, 0.38, 0.5, 0.62, 0.74, 0.86];
        const KEEP_APART: f32 = 18.0;
        let unit = between(0.13 * from.0.distance(to.0), 15.0, 26.0);
        let (mut best, mut least_cost) = (Curve::bent(from.0, to.0, 0.0), f32::INFINITY);
        for bend in &BENDS[usize::from(beside_a_line)..] {
            let (curve, mut cost) = (Curve::bent(from.0, to.0, bend * unit), bend.abs());
            if cost >= least_cost {
                break;
            }
            let samples = SAMPLES.map(|t| curve.at(t));
            for at in samples {
                for &(centre, radius) in self.discs.iter().filter(|disc| disc.0 != from.0 && disc.0 != to.0) {
                    cost += 14.0 * most(1.0 - at.distance(centre) / (radius + 14.0), 0.0);
                }
            }
            if [from.0, to.0].map(|end| self.room.contains(end)) == [true; 2]
                && !self.room.contains(samples[3])
            {
                cost += 8.0;
            }
            for other in &self.routed {
                let shares_both_ends = [from.0, to.0].iter().all(|end| [other.from, other.to].contains(end));
                let middle = other.at(0.5);
                let clearance = |at: Point| {
                    least(
                        at.distance_to_segment(other.from, middle),
                        at.distance_to_segment(middle, other.to),
                    )
                };
                // Running beside another arrow is worse than crossing it, and covering the way back is ruled out.
                let nearness: f32 =
                    samples[1..6].iter().map(|&at| most(1.0 - clearance(at) / KEEP_APART, 0.0)).sum();
                cost += 0.9 * nearness * nearness;
                if shares_both_ends && middle.distance(samples[3]) < 1.6 * KEEP_APART {
                    cost += 1000.0;
                }
            }
            if cost < least_cost {
                (best, least_cost) = (curve, cost);
            }
        }
        self.routed.push(best);
        best.trimmed(from.1, to.1)
    }
}

/// Grows with the load, from `thinnest` to `thickest`.
pub fn width_for(amount: f32, largest: f32, thinnest: f32, thickest: f32) -> f32 {
    thinnest + (thickest - thinnest) * least(amount / most(largest, 1.0), 1.0)
}
