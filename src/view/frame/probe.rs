//! One moment on the map: a probe, or a step inside it, with what the reader is pointing at.

use super::cut::{Cut, Pile};
use super::diagram::Diagram;
use super::leg::{Cargo, Leg};
use super::voyage::Voyage;
use crate::explain::{Pair, ShortestPath, Side};
use crate::model::{ByPlace, PlaceId};
use serde::{Deserialize, Serialize};

/// What Play's introduction shows of the distances.
#[derive(Serialize, Deserialize)]
pub struct Measuring {
    pub example: ShortestPath,
    /// Some of the distances, from the shortest to the longest.
    pub pairs: Vec<Pair>,
}

/// One arc of an augmenting path, between two places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PathLeg {
    pub ends: [PlaceId; 2],
    /// Whether it runs against a shipment, and so takes part of it back.
    pub undoes: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Frame {
    /// The largest whole V that opens the same pairs.
    pub v: u64,
    /// V as the reader gave it, which may have a fraction or be infinite.
    pub given_v: f64,
    /// No V has been tried yet, so nothing is open or too long.
    pub is_before_search: bool,
    pub demand: u64,
    pub has_flow: bool,
    /// Whether the flow is a maximum flow, rather than a step on the way to one.
    pub is_final: bool,
    /// Whether this is the result, and the answer is -1.
    pub is_impossible: bool,
    pub shipments: Vec<Cargo>,
    pub voyage: Voyage,
    /// The ribbons to draw.
    pub legs: Vec<Leg>,
    /// How much passes through an island, leaves a source, or reaches the base.
    pub handled: ByPlace<u64>,
    pub cut: Option<Cut>,
    /// Where the cargo that does not arrive ends up, the largest pile first.
    pub piles: Vec<Pile>,
    /// The special sources that have no way to an exit, in ascending order.
    pub stranded: Vec<PlaceId>,
    pub measuring: Option<Measuring>,
    /// The pairs that have opened or closed since the probe before.
    pub changed_pairs: Vec<Pair>,
    pub open_pairs: Vec<Pair>,
    /// The augmenting path that has just been used.
    pub path: Vec<PathLeg>,
    /// Each place's level in the current phase of Dinic's algorithm, or 0. It is empty outside a phase.
    pub levels: ByPlace<u32>,
    /// The place that the reader is pointing at.
    pub focus: Option<PlaceId>,
    /// The place that the reader has clicked.
    pub chosen: Option<PlaceId>,
    /// The places that stay bright while the rest are dimmed. It is empty if nothing is pointed at.
    pub lit: Vec<PlaceId>,
    /// The islands along the way between the pair that is pointed at.
    pub course: Vec<PlaceId>,
    pub diagram: Option<Diagram>,
}

impl Frame {
    /// Without a cut, every place is on the base's side.
    pub fn side(&self, place: PlaceId) -> Side {
        self.cut.as_ref().map_or(Side::Base, |cut| cut.sides[place])
    }

    /// The decisive shipment's path, if this frame is the plan.
    pub fn decisive_way(&self) -> Option<&ShortestPath> {
        self.cut.as_ref().filter(|cut| cut.is_crossed)?.way.as_ref()
    }
}
