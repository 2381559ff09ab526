//! From the layout's plane to the canvas.

use crate::view::geometry::{Point, Rect, point};

const ZOOM_RANGE: (f32, f32) = (0.5, 200.0);
/// A tiny map is not blown up further than this.
const MAX_FIT_SCALE: f32 = 2.0;

/// What the reader has done to the view. It is relative to the fit, so a resized canvas stays fitted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub zoom: f32,
    pub pan: Point,
}

impl Default for View {
    fn default() -> Self {
        Self { zoom: 1.0, pan: Point::default() }
    }
}

impl View {
    pub fn new(zoom: f32, pan: Point) -> Self {
        Self { zoom: f32::clamp(zoom, ZOOM_RANGE.0, ZOOM_RANGE.1), pan }
    }

    /// With its pan in another unit: what was `from` along each axis becomes `to`.
    pub fn rescaled(self, from: Point, to: Point) -> Self {
        Self { pan: point(self.pan.x * to.x / from.x, self.pan.y * to.y / from.y), ..self }
    }

    /// `spot`, measured from the centre of the fitted canvas, comes to the centre.
    pub fn centred(spot: Point, zoom: f32) -> Self {
        let zoom = f32::clamp(zoom, ZOOM_RANGE.0, ZOOM_RANGE.1);
        Self { zoom, pan: spot * -zoom }
    }

    /// Every point of the map moves in a straight line on the way.
    pub fn towards(self, other: Self, share: f32) -> Self {
        Self { zoom: self.zoom + (other.zoom - self.zoom) * share, pan: self.pan.towards(other.pan, share) }
    }

    pub fn pan_by(&mut self, shift: Point) {
        self.pan = self.pan + shift;
    }

    /// `anchor`, measured from the canvas's centre, stays where it is.
    pub fn zoom_by(&mut self, factor: f32, anchor: Point) {
        let zoom = f32::clamp(self.zoom * factor, ZOOM_RANGE.0, ZOOM_RANGE.1);
        self.pan = anchor + (self.pan - anchor) * (zoom / self.zoom);
        self.zoom = zoom;
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Camera {
    pub scale: Point,
    origin: Point,
}

impl Camera {
    /// Fits `bounds` on a canvas of `size`, inside `margin`. One axis may be stretched up to `stretch` times the other.
    pub fn new(bounds: Rect, size: Point, margin: Point, stretch: f32, view: View) -> Self {
        let room = size * 0.5 - margin;
        let fit = |room: f32, half: f32| (room.max(0.5) / half.max(0.5)).min(MAX_FIT_SCALE);
        let (x, y) = (fit(room.x, bounds.half.x), fit(room.y, bounds.half.y));
        let scale = point(x.min(y * stretch), y.min(x * stretch)) * view.zoom;
        Self {
            scale,
            origin: size * 0.5 + view.pan - point(bounds.centre.x * scale.x, bounds.centre.y * scale.y),
        }
    }

    pub fn to_screen(self, at: Point) -> Point {
        self.origin + point(at.x * self.scale.x, at.y * self.scale.y)
    }

    pub fn to_world(self, at: Point) -> Point {
        point((at.x - self.origin.x) / self.scale.x, (at.y - self.origin.y) / self.scale.y)
    }
}
