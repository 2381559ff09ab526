//! Play's story, as a function of time. `script` turns a time into a beat, and `animation` turns that beat and two
//! frames into how far each thing on the map has come. Neither reads a clock.

mod animation;
mod script;

pub use animation::{AnimationFrame, Introduction, StepAnimation};
pub use script::{Beat, Chapter, Instant};
