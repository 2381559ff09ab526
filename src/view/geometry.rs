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

/// `a.min(b)` without its care for NaN, which in wasm is a function call.
#[inline]
pub fn least(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

#[inline]
pub fn most(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

#[inline]
pub fn between(value: f32, low: f32, high: f32) -> f32 {
    least(most(value, low), high)
}

/// How far `value` has come from `start` to `end`, from 0 to 1.
pub fn part(value: f32, start: f32, end: f32) -> f32 {
    between((value - start) / (end - start), 0.0, 1.0)
}

/// A share that starts and ends gently.
pub fn eased(share: f32) -> f32 {
    let share = between(share, 0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

impl Point {
    /// The unit vector at `turns` of a full turn. A parabola stands in for the sine, so that every
    /// platform gets the same bits and the same picture.
    pub fn heading(turns: f32) -> Self {
        let sine = |turns: f32| {
            let phase = 2.0 * (turns - (turns + 0.5).floor());
            let rough = 4.0 * phase * (1.0 - phase.abs());
            rough * (0.775 + 0.225 * rough.abs())
        };
        point(sine(turns + 0.25), sine(turns))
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
            from + along * between((self - from).dot(along) / most(along.dot(along), 1e-9), 0.0, 1.0),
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

/// A weighted mean, added up a point at a time.
#[derive(Clone, Copy, Default)]
pub struct Centroid {
    sum: Point,
    pub weight: f32,
}

impl Centroid {
    pub fn add(&mut self, at: Point, weight: f32) {
        self.sum = self.sum + at * weight;
        self.weight += weight;
    }

    pub fn of(points: &mut dyn Iterator<Item = Point>) -> Option<Point> {
        let mut centroid = Self::default();
        points.for_each(|at| centroid.add(at, 1.0));
        (centroid.weight > 0.0).then(|| centroid.at())
    }

    pub fn at(self) -> Point {
        self.sum * (1.0 / most(self.weight, 1e-9))
    }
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
            (point(least(low.x, at.x), least(low.y, at.y)), point(most(high.x, at.x), most(high.y, at.y)))
        });
        Self { centre: low.towards(high, 0.5), half: (high - low) * 0.5 }
    }

    pub fn grown(self, margin: f32) -> Self {
        Self { half: self.half + point(margin, margin), ..self }
    }

    pub fn contains(self, at: Point) -> bool {
        self.overlaps(Self { centre: at, half: Point::default() })
    }

    pub fn overlaps(self, other: Self) -> bool {
        let apart = self.centre - other.centre;
        apart.x.abs() < self.half.x + other.half.x && apart.y.abs() < self.half.y + other.half.y
    }

    /// The point of the box that is nearest to `at`.
    pub fn nearest(self, at: Point) -> Point {
        let (low, high) = (self.centre - self.half, self.centre + self.half);
        point(between(at.x, low.x, high.x), between(at.y, low.y, high.y))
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
        let start = least(leaves(self, from_radius), 0.6);
        let end = 1.0 - leaves(Self { from: self.to, to: self.from, ..self }, to_radius);
        self.part(start, most(end, start + 0.02))
    }
}
