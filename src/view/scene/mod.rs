//! Turns a map's data and an instant of the timeline into a list of shapes. It knows no canvas and no clock.
//!
//! Start with `layers`, which lists what is drawn and in what order. `state` holds what one canvas shows, and
//! `context` is what every layer reads. Lengths are CSS pixels, unless a name says that they are radii or a share.

mod arrangement;
mod backdrop;
mod camera;
mod context;
mod contour;
mod crossing_paths;
mod crossings;
mod cut_line;
mod edit_items;
mod edit_layer;
mod field;
mod framing;
mod glyphs;
mod heading;
mod introduction;
mod labels;
mod layers;
mod map_cut;
mod motion;
mod network;
mod numbers;
mod placement;
mod places;
mod pointing;
mod polyline;
mod ribbon_paths;
mod ribbons;
mod router;
mod routes;
mod shapes;
mod sizes;
mod state;
mod tags;
mod words;

pub use edit_items::{Item, ShownItem};
pub use edit_layer::EditMarks;
pub use motion::Motion;
pub use placement::{PlaceKind, Placement};
pub use shapes::{Font, INK_NAMES, Ink, Mark, Path, Scene, Segment, Shape, Style, Text};
pub use state::{Disc, MapState};
pub use words::MapWords;
