//! Where each place goes on the map. The random choices are seeded, so an input always gets the same layout.
//!
//! The layout is made for the result's cut: the supply's side goes on the left, the base's side on the right, and
//! the full islands on the line between them. Places are numbered islands first, then sources, then the base.

mod columns;
mod crossing;
mod input;
mod network;
mod overlap;
mod plane;
mod refine;
mod sources;
mod stress;
mod zones;

pub use input::{
    CanvasShape, CutOutline, Layout, LayoutInput, LayoutKind, MIN_ISLANDS_FOR_DOTS, source_room,
};
pub use network::{Cell, NetworkGraph, arrange_network};
pub use stress::fits_a_plane;

use zones::Zones;

pub fn arrange(input: &LayoutInput, shape: CanvasShape) -> Layout {
    let kind = input.kind();
    let mut layout = match kind {
        LayoutKind::Small | LayoutKind::Plane => refine::arrange(input, shape),
        LayoutKind::Rivers | LayoutKind::Columns => {
            let zones = Zones::new(input, shape.size());
            let place_islands = if kind == LayoutKind::Rivers { plane::arrange } else { columns::arrange };
            let mut layout = place_islands(input, &zones);
            crossing::arrange(input, &zones, &mut layout);
            layout
        }
    };
    if kind != LayoutKind::Small {
        sources::arrange(input, shape.size(), &mut layout);
    }
    layout
}
