//! Where everything goes on the map. It has no clock and a fixed seed, so a text always gets one picture.
//!
//! Places are numbered islands first, then sources, then the base.

mod input;
mod orient;
mod refine;
mod shore;
mod spread;
mod stress;

pub use input::{CanvasShape, Layout, LayoutInput, MANY_ISLANDS, Shore, has_shore, source_room};

use crate::view::geometry::Point;

/// Up to this many islands, each is fitted by itself.
const MAX_REFINED: usize = 24;

/// Lays out `input`. Places that have a position in `pins` keep it.
pub fn arrange(input: &LayoutInput, shape: CanvasShape, pins: &[Option<Point>]) -> Layout {
    if !input.has_shore() {
        return refine::arrange(input, shape, pins);
    }
    let pin = |place: usize| pins.get(place).copied().flatten();
    let at_sea: Vec<_> = (0..input.islands).chain([input.base()]).map(pin).collect();
    let arrange = if input.islands <= MAX_REFINED { refine::arrange } else { spread::arrange };
    let mut layout = shore::add_sources(input, arrange(input, shape, &at_sea));
    layout.places.iter_mut().zip(pins).for_each(|(at, pin)| *at = pin.unwrap_or(*at));
    layout
}
