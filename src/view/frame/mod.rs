//! The plain data that a map is drawn from: a `MapData` for each input, and a `Frame` for each probe that is shown.
//!
//! `build` makes it in the worker, and it reaches the page's thread as bytes.

mod cut;
mod diagram;
mod leg;
mod map_data;
mod probe;
mod request;
mod voyage;

pub use cut::{Cut, MAX_PASSED, Pile};
pub use diagram::{Diagram, DiagramArc, DiagramNode, NodeKind, PathArc};
pub use leg::{Cargo, Leg, LegKind, Span};
pub use map_data::{MapData, MapRoute, MapSource};
pub use probe::{Frame, Measuring, PathLeg};
pub use request::FrameRequest;
pub use voyage::Voyage;
