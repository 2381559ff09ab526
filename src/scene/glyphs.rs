//! The outlines of places. Each kind has a shape of its own, so that none is told by colour alone.

use super::labels::text_width;
use super::shapes::{Ink, Path, Scene, Style};
use crate::dice::Dice;
use crate::geometry::{Point, Rect, between, least, point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    /// An uneven coast.
    Island,
    /// A hexagon: a built harbour.
    Exit,
    /// A crate.
    Source,
    /// A diamond.
    Special,
    /// A house.
    Base,
}

/// Below this radius an uneven or rounded outline cannot be seen, and costs time.
const PLAIN_RADIUS: f32 = 6.0;

impl Glyph {
    pub const ALL: [Self; 5] = [Self::Source, Self::Special, Self::Island, Self::Exit, Self::Base];

    /// The fill and the edge.
    pub fn inks(self) -> (Ink, Ink) {
        match self {
            Self::Island => (Ink::Land, Ink::Coast),
            Self::Exit => (Ink::Exit, Ink::ExitEdge),
            Self::Source | Self::Special => (Ink::Source, Ink::SourceEdge),
            Self::Base => (Ink::Base, Ink::Base),
        }
    }

    /// `seed` gives each island its own coast.
    pub fn outline(self, path: &mut Path, at: Point, radius: f32, seed: usize) {
        let ring = |count: usize, reach: &mut dyn FnMut() -> f32| -> Vec<Point> {
            (0..count)
                .map(|corner| at + Point::heading(corner as f32 / count as f32 - 0.25) * (radius * reach()))
                .collect()
        };
        let mut dice = Dice::new(seed);
        match self {
            Self::Island if radius < PLAIN_RADIUS => path.circle(at, radius),
            Self::Island => path.rounded(&ring(11, &mut || 0.9 + 0.24 * dice.share()), radius),
            Self::Exit if radius < PLAIN_RADIUS => path.polygon(&ring(6, &mut || 1.25)),
            Self::Exit => path.rounded(&ring(6, &mut || 1.1), 0.16 * radius),
            Self::Source => {
                path.rounded_box(Rect { centre: at, half: point(radius, radius) * 0.82 }, 0.22 * radius)
            }
            Self::Special => path.rounded(&ring(4, &mut || 1.16), 0.2 * radius),
            Self::Base => {
                let corners = [(0.0, -1.08), (0.96, -0.3), (0.96, 0.72), (-0.96, 0.72), (-0.96, -0.3)];
                path.rounded(&corners.map(|(x, y)| at + point(x, y) * radius), 0.16 * radius)
            }
        };
    }
}

const DETAIL_SIZE: f32 = 10.5;

pub fn fits_detail(radius: f32, detail: &str) -> bool {
    radius >= 16.5 && text_width(detail, DETAIL_SIZE) <= 1.62 * radius
}

/// Writes a place's name, and under it `detail` where both fit.
pub fn inscribe(scene: &mut Scene, disc: (Point, f32), name: &str, detail: &str, ink: Ink, opacity: f32) {
    const SMALLEST: f32 = 8.5;
    let (at, radius) = disc;
    let has_detail = !detail.is_empty() && fits_detail(radius, detail);
    let size = least(between(0.72 * radius, 10.5, 14.5), 1.8 * radius / text_width(name, 1.0));
    if size >= SMALLEST && radius >= 7.0 {
        scene.write(at - point(0.0, if has_detail { 5.5 } else { 0.0 }), name, size, true, ink, opacity);
    }
    if has_detail {
        scene.write(at + point(0.0, 7.5), detail, DETAIL_SIZE, false, ink, opacity);
    }
}

/// A ring that closes as `used` nears `capacity`.
pub fn gauge(scene: &mut Scene, (at, radius): (Point, f32), share: f32, ink: Ink, opacity: f32) {
    let (width, mut path) = (between(0.15 * radius, 1.5, 3.2), Path::default());
    scene.draw(path.circle(at, radius), Style::stroke(ink, width).faded(0.18 * opacity));
    scene.draw(path.arc(at, radius, least(share, 1.0)), Style::stroke(ink, width).faded(opacity));
}
