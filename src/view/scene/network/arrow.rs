//! A thin arrow, as the flow network draws its arcs.

use crate::view::geometry::{Curve, point};
use crate::view::scene::shapes::{Ink, Path, Scene, Style};

/// A head takes no more than this share of a short arrow.
const MAX_HEAD_SHARE: f32 = 0.6;
/// The shaft stops this far into the head, as a share of it, so that its round end stays hidden.
const SHAFT_END: f32 = 0.8;
const DASH: f32 = 3.0;

#[derive(Clone, Copy)]
pub struct Arrow {
    pub curve: Curve,
    pub width: f32,
    pub ink: Ink,
    pub opacity: f32,
    pub is_dashed: bool,
}

impl Arrow {
    /// Draws the first `grown` share of it.
    pub fn draw(self, scene: &mut Scene, grown: f32) {
        if grown <= 0.0 {
            return;
        }
        let curve = self.curve.part(0.0, grown);
        let head_length = (5.0 + 1.7 * self.width).min(MAX_HEAD_SHARE * curve.from.distance(curve.to));
        let (shaft, mut path) = (curve.trimmed(0.0, SHAFT_END * head_length), Path::default());
        let style = Style::stroke(self.ink, self.width).faded(self.opacity);
        // The round ends of the dashes eat into the gaps, so a wider arrow needs wider gaps.
        scene.draw(
            path.curve(shaft),
            if self.is_dashed { style.dashed(DASH, DASH + 1.4 * self.width) } else { style },
        );
        let head = point(head_length, 2.0 + 0.9 * self.width);
        scene.draw(
            path.arrowhead(curve.to, (curve.to - shaft.to).unit(), head),
            Style::fill(self.ink).faded(self.opacity),
        );
    }
}
