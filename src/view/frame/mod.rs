//! What the solver hands to the scene: a map's data for each text, and a frame for each moment shown.
//!
//! All of it is plain data, so it crosses from the worker to the page as bytes. `depict` makes it.

mod bytes;
mod diagram;
mod map_data;
mod probe;
mod reason;
mod request;

pub use bytes::{from_bytes, to_bytes};
pub use diagram::{Diagram, DiagramArc, DiagramNode, NodeKind};
pub use map_data::{MapData, MapRoute, MapSource};
pub use probe::{Cargo, Frame, Measuring, Pair, PathLeg, Pile, Stuck};
pub use reason::{Blockage, DecisiveShipment, FrameReason, ShortestPath, Side};
pub use request::FrameRequest;
