//! Play's story, with no clock: `script` turns a time into a beat, and `showing` turns the frame before,
//! this frame and that beat into how far each thing on the map has come.

mod script;
mod showing;
mod voyage;

pub use script::{Beat, Chapter, Instant};
pub use showing::{AnimationFrame, Introduction, StepAnimation};
