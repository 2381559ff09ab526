//! The two movements that are no part of the story.

use serde::Deserialize;

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Motion {
    /// Seconds that cargo has been drifting along its arrows.
    pub clock: f32,
    /// From 0, the map, to 1, the flow network.
    pub morph: f32,
}
