//! One moment on the map: a probe, or a step inside it, with what the reader is pointing at.

use super::diagram::Diagram;
use crate::places::{ByPlace, PlaceId};
use serde::{Deserialize, Serialize};

/// Where a place lies in a minimum cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Supply,
    /// An island whose storage is in the cut: its in half is on the supply's side.
    Split,
    Base,
}

/// A shipment.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cargo {
    pub ends: [PlaceId; 2],
    pub amount: u64,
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
    /// Whether cargo that has not left its source never will.
    pub is_final: bool,
    pub explains: bool,
    pub shipments: Vec<Cargo>,
    /// What passes an island, leaves a source, or reaches the base.
    pub handled: ByPlace<u64>,
    /// Empty where there is no cut.
    pub sides: ByPlace<Side>,
    /// Ascending.
    pub stranded: Vec<PlaceId>,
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
