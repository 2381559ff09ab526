//! Shipments, and the ribbons that they are drawn as.

use crate::model::PlaceId;
use crate::view::geometry::ramp;
use serde::{Deserialize, Serialize};

/// A shipment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cargo {
    pub ends: [PlaceId; 2],
    pub amount: u64,
}

/// When something moves during Play, as shares of the time that all cargo takes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub start: f32,
    pub end: f32,
}

impl Span {
    pub const WHOLE: Self = Self { start: 0.0, end: 1.0 };

    /// How far the movement has come at `time`, from 0 to 1.
    pub fn progress(self, time: f32) -> f32 {
        if time >= 1.0 { 1.0 } else { ramp(time, self.start, self.end) }
    }

    /// The part `index` of `count` equal parts.
    pub fn part(self, index: usize, count: usize) -> Self {
        let at = |index: usize| self.start + (self.end - self.start) * index as f32 / count as f32;
        Self { start: at(index), end: at(index + 1) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LegKind {
    /// It stays on one side of the cut, or there is no cut.
    Inner,
    /// It crosses the cut and is full.
    Full,
    /// It crosses the cut and has room left.
    Crossing,
    /// It crosses the cut and is as long as the answer.
    Decisive,
    /// It would cross the cut, but is too long for this V.
    Closed,
}

/// One ribbon on the map. It is a shipment, or on a large map the sum of the shipments along one route.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Leg {
    pub ends: [PlaceId; 2],
    pub kind: LegKind,
    /// Special cargo is not counted with the rest, so it has legs of its own.
    pub is_special: bool,
    pub amount: u64,
    pub span: Span,
    /// Cargo that comes this way but does not arrive. On a leg across the cut, it stops at the line.
    pub stuck: u64,
    pub stuck_span: Span,
}
