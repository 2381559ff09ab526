//! Points, boxes and curves in the plane. y runs down, as on a screen.

use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

pub const fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;
    fn mul(self, factor: f32) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

/// 0 up to `start`, 1 from `end` on, and linear in between.
pub fn ramp(value: f32, start: f32, end: f32) -> f32 {
    f32::clamp((value - start) / (end - start), 0.0, 1.0)
}

/// Smoothstep: maps 0 to 0 and 1 to 1, starting and ending slowly.
pub fn eased(share: f32) -> f32 {
    let share = f32::clamp(share, 0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

impl Point {
    /// The unit vector at `turns` of a full turn, clockwise from the right.
    pub fn heading(turns: f32) -> Self {
        let (y, x) = (turns * std::f32::consts::TAU).sin_cos();
        point(x, y)
    }

    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Self) -> f32 {
        (self - other).length()
    }

    /// The same direction with length 1; rightwards for a zero vector.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-9 { self * (1.0 / length) } else { point(1.0, 0.0) }
    }

    /// A quarter turn to the left of travel.
    pub fn left(self) -> Self {
        point(self.y, -self.x)
    }

    pub fn towards(self, other: Self, share: f32) -> Self {
        self + (other - self) * share
    }

    pub fn distance_to_segment(self, from: Self, to: Self) -> f32 {
        let along = to - from;
        self.distance(
            from + along * f32::clamp((self - from).dot(along) / f32::max(along.dot(along), 1e-9), 0.0, 1.0),
        )
    }
}

pub fn segments_cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let parts = |from: Point, to: Point, p: Point, q: Point| {
        let normal = (to - from).left();
        normal.dot(p - from) * normal.dot(q - from) < 0.0
    };
    parts(a, b, c, d) && parts(c, d, a, b)
}

/// The mean of the points, or `None` if there are none.
pub fn centroid(points: impl IntoIterator<Item = Point>) -> Option<Point> {
    let (sum, count) =
        points.into_iter().fold((Point::default(), 0.0), |(sum, count), at| (sum + at, count + 1.0));
    (count > 0.0).then(|| sum * (1.0 / count))
}

/// Moves intervals on a line as little as possible so that none overlap, keeping their order.
///
/// `centres` must be sorted. If the `sizes` add up to more than `range` holds, all of them shrink in proportion.
pub fn separate(centres: &[f32], sizes: &[f32], (start, end): (f32, f32)) -> Vec<f32> {
    let total: f32 = sizes.iter().sum();
    let shrink = ((end - start) / total.max(1e-6)).clamp(0.0, 1.0);
    // Without the room that the intervals take, this is isotonic regression: pool neighbours that are out of order.
    let (mut offsets, mut used) = (Vec::new(), 0.0);
    let mut pools: Vec<(f32, usize)> = Vec::new();
    for (centre, size) in centres.iter().zip(sizes) {
        let offset = used + size * shrink / 2.0;
        offsets.push(offset);
        used += size * shrink;
        let (mut sum, mut count) = (centre - offset, 1);
        while let Some(&(last_sum, last_count)) = pools.last()
            && last_sum / last_count as f32 > sum / count as f32
        {
            (sum, count) = (sum + last_sum, count + last_count);
            pools.pop();
        }
        pools.push((sum, count));
    }
    let origins = pools
        .into_iter()
        .flat_map(|(sum, count)| std::iter::repeat_n((sum / count as f32).min(end - used).max(start), count));
    origins.zip(offsets).map(|(origin, offset)| origin + offset).collect()
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub centre: Point,
    /// Half the width and half the height.
    pub half: Point,
}

impl Rect {
    pub fn around(points: &[Point]) -> Self {
        let first = points.first().copied().unwrap_or_default();
        let (low, high) = points.iter().fold((first, first), |(low, high), at| {
            (
                point(f32::min(low.x, at.x), f32::min(low.y, at.y)),
                point(f32::max(high.x, at.x), f32::max(high.y, at.y)),
            )
        });
        Self::from_corners(low, high)
    }

    pub fn from_corners(low: Point, high: Point) -> Self {
        Self { centre: low.towards(high, 0.5), half: (high - low) * 0.5 }
    }

    /// The top left corner.
    pub fn min(self) -> Point {
        self.centre - self.half
    }

    /// The bottom right corner.
    pub fn max(self) -> Point {
        self.centre + self.half
    }

    /// The point at these shares of the width and the height, from the top left corner.
    pub fn at(self, shares: Point) -> Point {
        self.min() + point(shares.x * self.half.x, shares.y * self.half.y) * 2.0
    }

    pub fn grown(self, margin: f32) -> Self {
        Self { half: self.half + point(margin, margin), ..self }
    }

    pub fn contains(self, at: Point) -> bool {
        self.overlaps(Self { centre: at, half: Point::default() })
    }

    pub fn touches_disc(self, centre: Point, radius: f32) -> bool {
        self.grown(radius).contains(centre) && self.nearest(centre).distance(centre) < radius
    }

    pub fn overlaps(self, other: Self) -> bool {
        let apart = self.centre - other.centre;
        apart.x.abs() < self.half.x + other.half.x && apart.y.abs() < self.half.y + other.half.y
    }

    /// The point of the box that is nearest to `at`.
    pub fn nearest(self, at: Point) -> Point {
        let (low, high) = (self.centre - self.half, self.centre + self.half);
        point(at.x.max(low.x).min(high.x), at.y.max(low.y).min(high.y))
    }
}

/// A quadratic Bézier curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    pub from: Point,
    pub control: Point,
    pub to: Point,
}

impl Curve {
    /// Its middle lies `bulge` to the left of the straight line.
    pub fn bent(from: Point, to: Point, bulge: f32) -> Self {
        Self { from, control: from.towards(to, 0.5) + (to - from).unit().left() * (2.0 * bulge), to }
    }

    pub fn at(self, t: f32) -> Point {
        self.from.towards(self.control, t).towards(self.control.towards(self.to, t), t)
    }

    pub fn direction(self, t: f32) -> Point {
        (self.control - self.from).towards(self.to - self.control, t).unit()
    }

    pub fn part(self, start: f32, end: f32) -> Self {
        let control =
            self.from.towards(self.control, start).towards(self.control.towards(self.to, start), end);
        Self { from: self.at(start), control, to: self.at(end) }
    }

    /// What is left outside circles of these radii round its two ends.
    pub fn trimmed(self, from_radius: f32, to_radius: f32) -> Self {
        let leaves = |curve: Self, radius: f32| {
            let (mut inside, mut outside) = (0.0, 1.0);
            for _ in 0..14 {
                let middle = (inside + outside) / 2.0;
                if curve.at(middle).distance(curve.from) < radius {
                    inside = middle
                } else {
                    outside = middle
                }
            }
            inside
        };
        let start = f32::min(leaves(self, from_radius), 0.6);
        let end = 1.0 - leaves(Self { from: self.to, to: self.from, ..self }, to_radius);
        self.part(start, f32::max(end, start + 0.02))
    }
}
