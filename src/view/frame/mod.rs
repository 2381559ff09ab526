//! What the solver hands to the scene: a map's data for each text, and a frame for each moment shown.
//!
//! All of it is plain data, made by `view::build`. It crosses from the worker to the page in postcard's format.

mod diagram;
mod map_data;
mod probe;
mod reason;
mod request;

pub use diagram::{Diagram, DiagramArc, DiagramNode, NodeKind};
pub use map_data::{MapData, MapRoute, MapSource};
pub use probe::{Cargo, Frame, Measuring, Pair, PathLeg, Pile, Stuck};
pub use reason::{Blockage, DecisiveShipment, FrameReason, ShortestPath, Side};
pub use request::FrameRequest;
