//! The flow network's arrows, and the dots that drift along them.

use super::shapes::{DOT, Ink, Path, Scene, Style};
use crate::view::geometry::{Curve, Point};

/// The dots that drift along an arrow: their speed a second, their gap, and their size in the arrow's widths.
const DRIFT_SPEED: f32 = 34.0;
const DRIFT_GAP: f32 = 15.0;
const DOT_IN_WIDTHS: f32 = 0.48;
/// A finer arrow has no dots and no casing.
const FINE: f32 = 2.0;
const CASING: f32 = 2.5;
/// A head's length and half its breadth: so many pixels, and so many of the arrow's widths.
const HEAD_LENGTH: (f32, f32) = (5.0, 1.7);
const HEAD_BREADTH: (f32, f32) = (2.0, 0.95);
/// A head takes no more than this share of a short arrow.
const MAX_HEAD_SHARE: f32 = 0.7;
const DASH: f32 = 3.0;
/// The shaft stops this far into the head, as a share of it, so that its round end stays hidden.
const SHAFT_END: f32 = 0.8;
const CASING_OPACITY: f32 = 0.8;
/// A dash's gap grows by this many widths, since round ends eat into it.
const GAP_IN_WIDTHS: f32 = 1.4;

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

    pub fn dashed(self) -> Self {
        Self { is_dashed: true, ..self }
    }

    /// Draws the first `grown` share of it. With a `clock`, in seconds, cargo drifts along it.
    pub fn draw(self, scene: &mut Scene, grown: f32, clock: Option<f32>) {
        if grown <= 0.0 {
            return;
        }
        let curve = self.curve.part(0.0, f32::min(grown, 1.0));
        let head_length = f32::min(
            HEAD_LENGTH.0 + HEAD_LENGTH.1 * self.width,
            MAX_HEAD_SHARE * curve.from.distance(curve.to),
        );
        let (shaft, mut path) = (curve.trimmed(0.0, SHAFT_END * head_length), Path::default());
        if self.width > FINE {
            // A casing in the sea's colour keeps crossing arrows apart.
            scene.draw(
                path.curve(shaft),
                Style::stroke(Ink::Sea, self.width + CASING).faded(CASING_OPACITY * self.opacity),
            );
        }
        let style = Style::stroke(self.ink, self.width).faded(self.opacity);
        scene.draw(
            path.curve(shaft),
            if self.is_dashed { style.dashed(DASH, DASH + GAP_IN_WIDTHS * self.width) } else { style },
        );
        head(
            &mut path,
            curve.to,
            (curve.to - shaft.to).unit(),
            head_length,
            HEAD_BREADTH.0 + HEAD_BREADTH.1 * self.width,
        );
        scene.draw(&mut path, Style::fill(self.ink).faded(self.opacity));
        if let Some(clock) = clock
            && self.width > FINE
        {
            let dots = Style::stroke(Ink::Paper, DOT_IN_WIDTHS * self.width).faded(self.opacity);
            scene.draw(
                path.curve(shaft),
                Style { dash: Some([DOT, DRIFT_GAP, clock * DRIFT_SPEED + DRIFT_GAP / 2.0]), ..dots },
            );
        }
    }
}

fn head(path: &mut Path, tip: Point, forward: Point, length: f32, half_breadth: f32) {
    let (back, side) = (tip - forward * length, forward.left() * half_breadth);
    path.polygon(&[tip, back - side, back + side]);
}

/// Grows with the load, from `thinnest` to `thickest`.
pub fn width_for(amount: f32, largest: f32, thinnest: f32, thickest: f32) -> f32 {
    thinnest + (thickest - thinnest) * f32::min(amount / f32::max(largest, 1.0), 1.0)
}
