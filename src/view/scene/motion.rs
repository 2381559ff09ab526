//! The two movements that Play's timeline does not drive.

use serde::Deserialize;

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Motion {
    /// From 0, the map, to 1, the flow network.
    pub morph: f32,
    /// From 0 to 1, how far the network's newest arcs, or a path that has just been found, have been drawn.
    pub growth: f32,
}
