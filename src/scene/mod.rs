//! Turns a map's data and a frame into a list of shapes. It knows no canvas and no clock.
//!
//! `state` holds what one canvas shows, `context` is what every layer reads, and `layers` is their order.

mod arrows;
mod backdrop;
mod bundles;
mod camera;
mod cargo;
mod context;
mod glyphs;
mod labels;
mod layers;
mod motion;
mod network;
mod places;
mod routes;
mod shapes;
mod state;
mod words;

pub use motion::Motion;
pub use shapes::{INK_NAMES, Ink, Path, Scene, Segment, Shape, Style, Text};
pub use state::{Disc, MapState};
pub use words::MapWords;
