//! Where the animations stand.

use serde::Deserialize;

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Motion {
    /// From 0 to 1: the pairs open, then the cargo flows.
    pub reveal: f32,
    /// Seconds that cargo has been moving.
    pub clock: f32,
    /// From 0, the map, to 1, the flow network.
    pub morph: f32,
}

impl Motion {
    pub const AT_REST: Self = Self { reveal: 1.0, clock: 0.0, morph: 0.0 };

    /// How far the part of the reveal between `start` and `end` has come.
    pub(super) fn part(self, start: f32, end: f32) -> f32 {
        crate::geometry::between((self.reveal - start) / (end - start), 0.0, 1.0)
    }
}
