//! How a map is fitted to its canvas, whole or close up.

use super::camera::{Camera, View};
use super::{heading, sizes};
use crate::model::PlaceId;
use crate::view::frame::MapData;
use crate::view::geometry::{Point, Rect, point};

/// The margin round the centres of a fitted map's places. It holds the base at the sides, the heading above, and
/// the page's switch below.
const SIDE_MARGIN: f32 = 44.0;
const NARROW_SIDE_MARGIN: f32 = 33.0;
const MIN_WIDE_CANVAS: f32 = 480.0;
const VERTICAL_MARGIN: f32 = heading::HEIGHT + 18.0;
/// On a very low canvas each of those takes no more than this share of the height.
const MAX_MARGIN_SHARE: f32 = 0.2;
/// One axis may be drawn out this much more than the other, to fill a canvas of any shape with one arrangement.
const MAX_STRETCH: f32 = 1.5;
/// A close-up draws islands this much larger than their numbers need, but keeps its way within this share of the canvas.
const CLOSE_UP_ROOM: f32 = 1.25;
const CLOSE_UP_SHARE: f32 = 0.7;

#[derive(Clone, Copy)]
pub struct Framing<'a> {
    pub data: &'a MapData,
    /// What of the layout's plane is fitted.
    pub bounds: Rect,
    pub size: Point,
}

impl Framing<'_> {
    pub fn camera(self, view: View) -> Camera {
        let side = if self.size.x >= MIN_WIDE_CANVAS { SIDE_MARGIN } else { NARROW_SIDE_MARGIN };
        let margin = point(side, VERTICAL_MARGIN.min(MAX_MARGIN_SHARE * self.size.y));
        Camera::new(self.bounds, self.size, margin, MAX_STRETCH, view)
    }

    /// The view in which `islands` fill the middle, with their numbers if the canvas has room.
    pub fn close_up(self, islands: &[PlaceId]) -> View {
        let fitted = self.camera(View::default());
        let points: Vec<Point> =
            islands.iter().map(|&island| fitted.to_screen(self.data.positions[island])).collect();
        let Rect { centre, half } = Rect::around(&points);
        let room = f32::min(self.size.x / f32::max(half.x, 1.0), self.size.y / f32::max(half.y, 1.0))
            * CLOSE_UP_SHARE
            / 2.0;
        let wanted =
            CLOSE_UP_ROOM * sizes::numbered_radius(self.data) / sizes::unbounded_radius(self.data, fitted);
        View::centred(centre - self.size * 0.5, f32::max(f32::min(wanted, room), 1.0))
    }
}
