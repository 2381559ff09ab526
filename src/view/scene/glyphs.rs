//! The outlines of places. Each kind has a shape of its own, so that none is told by colour alone.

use super::figures::text_width;
use super::shapes::{Ink, Path, Scene, Style};
use crate::view::dice::Dice;
use crate::view::geometry::{Point, Rect, between, least, point};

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

    /// `seed` gives each island its own coast. The numbers here are the shapes themselves, in radii.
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
            Self::Source if radius < PLAIN_RADIUS => path.polygon(
                &[(-0.8, -0.8), (0.8, -0.8), (0.8, 0.8), (-0.8, 0.8)].map(|(x, y)| at + point(x, y) * radius),
            ),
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

/// The figure under a place's name: its size, the least radius that has room for it, and its room in radii.
const DETAIL_SIZE: f32 = 10.5;
const DETAIL_RADIUS: f32 = 16.5;
const DETAIL_ROOM: f32 = 1.62;
/// With a figure, the name moves up and the figure lies below the centre, by so much.
const NAME_RISE: f32 = 5.5;
const DETAIL_DROP: f32 = 7.5;
/// A name's size in radii, within bounds, and its room in radii. One that comes out smaller than the last is left out.
const NAME_IN_RADII: f32 = 0.72;
const NAME_SIZE: (f32, f32) = (10.5, 14.5);
const NAME_ROOM: f32 = 1.8;
const SMALLEST_NAME: f32 = 8.5;
const GAUGE_IN_RADII: f32 = 0.13;
const GAUGE_WIDTH: (f32, f32) = (1.5, 3.0);
const EMPTY_GAUGE_OPACITY: f32 = 0.18;
/// An end of a traced way is drawn this much larger.
const HIGHLIGHT_IN_RADII: f32 = 1.12;

pub fn fits_name(radius: f32, name: &str) -> bool {
    text_width(name, SMALLEST_NAME) <= NAME_ROOM * radius
}

pub fn fits_detail(radius: f32, detail: &str) -> bool {
    radius >= DETAIL_RADIUS && text_width(detail, DETAIL_SIZE) <= DETAIL_ROOM * radius
}

/// Writes a place's name, and under it `detail` where both fit.
pub fn inscribe(
    scene: &mut Scene,
    (at, radius): (Point, f32),
    name: &str,
    detail: &str,
    ink: Ink,
    opacity: f32,
) {
    let has_detail = !detail.is_empty() && fits_detail(radius, detail);
    let size = least(
        between(NAME_IN_RADII * radius, NAME_SIZE.0, NAME_SIZE.1),
        NAME_ROOM * radius / text_width(name, 1.0),
    );
    if !name.is_empty() && fits_name(radius, name) {
        scene.write(
            at - point(0.0, if has_detail { NAME_RISE } else { 0.0 }),
            name,
            size,
            true,
            ink,
            opacity,
        );
    }
    if has_detail {
        scene.write(at + point(0.0, DETAIL_DROP), detail, DETAIL_SIZE, false, ink, opacity);
    }
}

/// An end of a traced way: the place's own shape, filled with the way's colour.
pub fn highlight(
    scene: &mut Scene,
    glyph: Glyph,
    (at, radius): (Point, f32),
    seed: usize,
    name: &str,
    ink: Ink,
    opacity: f32,
) {
    let (radius, mut path) = (HIGHLIGHT_IN_RADII * radius, Path::default());
    glyph.outline(&mut path, at, radius, seed);
    scene.draw(&mut path, Style::fill(ink).edged(Ink::Paper, 1.5).faded(opacity));
    inscribe(scene, (at, radius), name, "", Ink::Paper, opacity);
}

/// A ring of which `share` is closed.
pub fn gauge(scene: &mut Scene, (at, radius): (Point, f32), share: f32, ink: Ink, opacity: f32) {
    let (width, mut path) = (between(GAUGE_IN_RADII * radius, GAUGE_WIDTH.0, GAUGE_WIDTH.1), Path::default());
    scene.draw(path.circle(at, radius), Style::stroke(ink, width).faded(EMPTY_GAUGE_OPACITY * opacity));
    scene.draw(path.arc(at, radius, least(share, 1.0)), Style::stroke(ink, width).faded(opacity));
}
