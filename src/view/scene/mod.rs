//! Turns a map's data and an instant of the timeline into a list of shapes. It knows no canvas and no clock.
//!
//! `state` holds what one canvas shows, `context` is what every layer reads, and `layers` is their order.
//! Lengths are CSS pixels, unless a name says that they are radii or a share.

mod arrangement;
mod arrows;
mod augmenting;
mod backdrop;
mod blockage;
mod camera;
mod cargo;
mod context;
mod decisive;
mod figures;
mod framing;
mod glyphs;
mod introduction;
mod labels;
mod layers;
mod legs;
mod lens;
mod motion;
mod network;
mod network_arcs;
mod network_nodes;
mod places;
mod pointing;
mod router;
mod routes;
mod shapes;
mod sizes;
mod state;
mod stuck;
mod tags;
mod threads;
mod track;
mod words;

pub use motion::Motion;
pub use shapes::{INK_NAMES, Ink, Path, Scene, Segment, Shape, Style, Text};
pub use state::{Disc, MapState};
pub use words::MapWords;
