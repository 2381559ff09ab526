//! How a map is fitted to its canvas, whole or close up.

use super::camera::{Camera, View};
use super::sizes::{self, Sizes};
use crate::model::PlaceId;
use crate::view::frame::MapData;
use crate::view::geometry::{Point, Rect, least, most, point};

/// Pixels between a fitted map's places and the canvas's sides.
const MIN_SIDE_GAP: f32 = 4.0;
/// Above and below the islands there is room for the line that says what red means.
const NOTE_ROOM: f32 = 26.0;
/// The margin round a fitted map, as a share of the canvas and at most so many pixels: where labels stand round
/// the places, and where they do not.
const LABELLED_MARGIN: (Point, Point) = (point(0.07, 0.12), point(46.0, 50.0));
const PLAIN_MARGIN: (Point, Point) = (point(0.03, 0.07), point(30.0, 32.0));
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
        let (share, most_pixels) = if self.data.shore.is_none() { LABELLED_MARGIN } else { PLAIN_MARGIN };
        let mut margin =
            point(least(share.x * self.size.x, most_pixels.x), least(share.y * self.size.y, most_pixels.y));
        let fitted = Camera::new(self.bounds, self.size, margin, MAX_STRETCH, View::default());
        let sizes = Sizes::new(self.data, fitted, 1.0);
        margin = point(most(margin.x, sizes.base + MIN_SIDE_GAP), most(margin.y, sizes.island + NOTE_ROOM));
        Camera::new(self.bounds, self.size, margin, MAX_STRETCH, view)
    }

    /// The view in which `islands` fill the middle, with their numbers if the canvas has room.
    pub fn close_up(self, islands: &[PlaceId]) -> View {
        let fitted = self.camera(View::default());
        let points: Vec<Point> =
            islands.iter().map(|&island| fitted.to_screen(self.data.positions[island])).collect();
        let Rect { centre, half } = Rect::around(&points);
        let room =
            least(self.size.x / most(half.x, 1.0), self.size.y / most(half.y, 1.0)) * CLOSE_UP_SHARE / 2.0;
        let wanted =
            CLOSE_UP_ROOM * sizes::numbered_radius(self.data) / sizes::unbounded_radius(self.data, fitted);
        View::centred(centre - self.size * 0.5, most(least(wanted, room), 1.0))
    }
}
