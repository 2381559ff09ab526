//! What the solver hands to the scene: an atlas for each text and a frame for each moment shown.
//!
//! Both are plain data, so they cross from the worker to the page as bytes.

mod atlas;
mod diagram;
mod frame;

pub use atlas::{Atlas, ChartedRoute, Role};
pub use diagram::{Diagram, DiagramArc, DiagramNode, Half};
pub use frame::{Cargo, Frame, FrameRequest, Side};
