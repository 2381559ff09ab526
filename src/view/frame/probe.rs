//! One moment on the map: a probe, or a step inside it, with what the reader is pointing at.

use super::diagram::Diagram;
use super::reason::{Blockage, FrameReason, ShortestPath};
use crate::model::{ByPlace, PlaceId};
use serde::{Deserialize, Serialize};

/// A shipment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cargo {
    pub ends: [PlaceId; 2],
    pub amount: u64,
    /// How near to V it is in length, from 0 to 1. It is 0 for a leg that V does not limit.
    pub nearness: f32,
}

/// Cargo that can go no further.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Pile {
    pub place: PlaceId,
    pub amount: u64,
}

/// The cargo that does not arrive: how far it gets, and where it stays.
#[derive(Default, Serialize, Deserialize)]
pub struct Stuck {
    pub moves: Vec<Cargo>,
    pub piles: Vec<Pile>,
}

/// What the start of the story shows of K.
#[derive(Serialize, Deserialize)]
pub struct Measuring {
    pub example: ShortestPath,
    /// Some of the distances, from the shortest to the longest.
    pub pairs: Vec<Pair>,
}

/// Two islands and their distance.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Pair {
    pub ends: [PlaceId; 2],
    pub k: u64,
}

/// A leg of an augmenting path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PathLeg {
    pub ends: [PlaceId; 2],
    /// It runs against a shipment.
    pub undoes: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Frame {
    pub v: u64,
    pub has_flow: bool,
    pub explains: bool,
    pub shipments: Vec<Cargo>,
    /// What passes an island, leaves a source, or reaches the base.
    pub handled: ByPlace<u64>,
    pub blockage: Blockage,
    pub stuck: Stuck,
    /// On the plan of an answer above 0.
    pub reason: Option<FrameReason>,
    pub measuring: Option<Measuring>,
    /// The islands that the story's view closes in on.
    pub close_up: Vec<PlaceId>,
    /// The pairs that have opened or closed since the step before.
    pub changed_pairs: Vec<Pair>,
    pub open_pairs: Vec<Pair>,
    /// The closed pairs that would cross the cut first.
    pub next_pairs: Vec<Pair>,
    pub path: Vec<PathLeg>,
    /// The level at which each place is first entered, or 0; empty outside a phase.
    pub levels: ByPlace<u32>,
    pub focus: Option<PlaceId>,
    pub chosen: Option<PlaceId>,
    /// The places to keep lit; empty if nothing is pointed at.
    pub lit: Vec<PlaceId>,
    /// The way between the requested pair.
    pub course: Vec<PlaceId>,
    pub diagram: Option<Diagram>,
}
