//! A line through several points, which is what a ribbon follows.

use crate::view::geometry::{Curve, Point};

const PIECES_PER_CURVE: usize = 12;

/// It has at least two points.
#[derive(Clone, Debug)]
pub struct Polyline(pub Vec<Point>);

impl From<Curve> for Polyline {
    fn from(curve: Curve) -> Self {
        Self::along(&[curve])
    }
}

impl Polyline {
    pub fn straight(from: Point, to: Point) -> Self {
        Self(vec![from, to])
    }

    /// Follows `curves`, each of which starts where the one before ends.
    pub fn along(curves: &[Curve]) -> Self {
        let pieces = if curves.len() == 1 { PIECES_PER_CURVE } else { PIECES_PER_CURVE * 2 / 3 };
        let points = curves
            .iter()
            .flat_map(|curve| (1..=pieces).map(move |piece| curve.at(piece as f32 / pieces as f32)));
        Self([curves[0].from].into_iter().chain(points).collect())
    }

    pub fn start(&self) -> Point {
        self.0[0]
    }

    pub fn end(&self) -> Point {
        self.0[self.0.len() - 1]
    }

    pub fn length(&self) -> f32 {
        self.0.windows(2).map(|piece| piece[0].distance(piece[1])).sum()
    }

    /// The index of the piece that is `distance` along, and the point there.
    fn locate(&self, mut distance: f32) -> (usize, Point) {
        for (index, piece) in self.0.windows(2).enumerate() {
            let length = piece[0].distance(piece[1]);
            if distance <= length {
                return (index, piece[0].towards(piece[1], (distance / length.max(1e-6)).max(0.0)));
            }
            distance -= length;
        }
        (self.0.len() - 2, self.end())
    }

    /// The point `distance` along.
    pub fn at(&self, distance: f32) -> Point {
        self.locate(distance).1
    }

    pub fn direction(&self, distance: f32) -> Point {
        let index = self.locate(distance).0;
        (self.0[index + 1] - self.0[index]).unit()
    }

    /// The part between two distances along it.
    pub fn slice(&self, start: f32, end: f32) -> Self {
        let ((first, from), (last, to)) = (self.locate(start), self.locate(end.max(start)));
        // A corner right beside an end would give the end a direction of its own.
        let corners =
            self.0[first + 1..=last].iter().filter(|at| at.distance(from).min(at.distance(to)) > 0.5);
        Self([from].into_iter().chain(corners.copied()).chain([to]).collect())
    }

    /// Leaves out `start` pixels at the start and `end` at the end, or in proportion less if it is too short.
    pub fn trimmed(&self, start: f32, end: f32) -> Self {
        const MAX_TRIMMED: f32 = 0.9;
        let length = self.length();
        let scale = (MAX_TRIMMED * length / (start + end).max(1e-6)).min(1.0);
        self.slice(scale * start, length - scale * end)
    }

    /// The parallel line that is `distance` to the left.
    pub fn offset(&self, distance: f32) -> Self {
        let last = self.0.len() - 1;
        let normal =
            |index: usize| (self.0[(index + 1).min(last)] - self.0[index.saturating_sub(1)]).unit().left();
        Self((0..=last).map(|index| self.0[index] + normal(index) * distance).collect())
    }
}
