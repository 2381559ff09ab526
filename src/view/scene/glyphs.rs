//! The outlines of places. Each kind has a shape of its own, so that none is told by colour alone.

use super::numbers::bold_width;
use super::shapes::{Font, Ink, Path, Scene};
use crate::random::Random;
use crate::view::geometry::{Point, Rect, point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    /// An uneven coast.
    Island,
    /// A crate.
    Source,
    /// A diamond.
    Special,
    /// A house. A small one is the badge of an exit.
    Base,
}

/// Below this radius an uneven or rounded outline cannot be seen, and costs time.
const MIN_DETAILED_RADIUS: f32 = 6.0;
const NAME_SIZE_PER_RADIUS: f32 = 0.85;
const MIN_NAME_SIZE: f32 = 8.0;
const MAX_NAME_SIZE: f32 = 14.5;
const NAME_WIDTH_IN_RADII: f32 = 1.85;

impl Glyph {
    /// `seed` gives each island its own coast. The numbers here are the shapes themselves, in radii.
    pub fn outline(self, path: &mut Path, at: Point, radius: f32, seed: usize) {
        let corner = |rank: usize, count: usize, reach: f32| {
            at + Point::heading(rank as f32 / count as f32) * (radius * reach)
        };
        match self {
            Self::Island if radius < MIN_DETAILED_RADIUS => path.circle(at, radius),
            Self::Island => {
                let mut random = Random::new(seed as u64, 0);
                path.rounded(
                    &std::array::from_fn::<_, 10, _>(|rank| {
                        corner(rank, 10, 0.93 + 0.22 * random.fraction())
                    }),
                    radius,
                )
            }
            Self::Source if radius < MIN_DETAILED_RADIUS => path.polygon(
                &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
                    .map(|(x, y)| at + point(x, y) * (0.88 * radius)),
            ),
            Self::Source => {
                path.rounded_box(Rect { centre: at, half: point(radius, radius) * 0.88 }, 0.3 * radius)
            }
            Self::Special => path.rounded(&[0, 1, 2, 3].map(|rank| corner(rank, 4, 1.25)), 0.25 * radius),
            Self::Base => {
                let corners = [(0.0, -1.08), (0.98, -0.34), (0.98, 0.8), (-0.98, 0.8), (-0.98, -0.34)];
                let corners = corners.map(|(x, y)| at + point(x, y) * radius);
                if radius < MIN_DETAILED_RADIUS {
                    path.polygon(&corners)
                } else {
                    path.rounded(&corners, 0.18 * radius)
                }
            }
        };
    }
}

/// Writes a place's name inside it, unless it would be too small to read.
pub fn inscribe(scene: &mut Scene, (at, radius): (Point, f32), name: &str, ink: Ink, opacity: f32) {
    let wanted = (NAME_SIZE_PER_RADIUS * radius).clamp(MIN_NAME_SIZE + 1.5, MAX_NAME_SIZE);
    let size = wanted.min(NAME_WIDTH_IN_RADII * radius / bold_width(name, 1.0));
    if size >= MIN_NAME_SIZE && radius >= MIN_DETAILED_RADIUS {
        scene.write(at, name, Font::bold(size), ink, opacity);
    }
}
