//! Where everything goes on the map. It has no clock and a fixed seed, so a text always gets one picture.
//!
//! Places are numbered islands first, then sources, then the base.

mod input;
mod orient;
mod refine;
mod spread;
mod stress;

pub use input::{CanvasShape, Layout, LayoutInput, SMALL, source_room};

use crate::geometry::Point;

/// Lays out `input`. Places that have a position in `pins` keep it.
pub fn arrange(input: &LayoutInput, shape: CanvasShape, pins: &[Option<Point>]) -> Layout {
    if input.is_small() { refine::arrange(input, shape, pins) } else { spread::arrange(input, shape, pins) }
}
