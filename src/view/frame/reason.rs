//! What stops cargo, and the shipment that gets past it.

use crate::model::{ByPlace, PlaceId};
use serde::{Deserialize, Serialize};

/// Where a place lies in a minimum cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Supply,
    /// An island whose storage is in the cut: its in half is on the supply's side.
    Split,
    Base,
}

/// Why a probe fails. All of it is empty for one that passes.
#[derive(Default, Serialize, Deserialize)]
pub struct Blockage {
    pub v: u64,
    /// Empty where there is no cut.
    pub sides: ByPlace<Side>,
    /// The shipments across the cut, which are all full.
    pub full: Vec<[PlaceId; 2]>,
    /// Ascending.
    pub stranded: Vec<PlaceId>,
}

impl Blockage {
    pub fn side(&self, place: PlaceId) -> Side {
        self.sides.get(place).copied().unwrap_or(Side::Base)
    }
}

/// A shortest path between two islands.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ShortestPath {
    /// Both ends included.
    pub islands: Vec<PlaceId>,
    /// Of each route in turn. They add up to K.
    pub costs: Vec<u64>,
}

impl ShortestPath {
    pub fn ends(&self) -> [PlaceId; 2] {
        [self.islands[0], self.islands[self.costs.len()]]
    }
}

/// The decisive shipment.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct DecisiveShipment {
    pub way: ShortestPath,
    /// How many other shipments are as long and cross the same cut.
    pub ties: usize,
}

/// What the plan's frame shows of why the answer is no smaller.
#[derive(Serialize, Deserialize)]
pub struct FrameReason {
    /// At the candidate below the answer.
    pub below: Blockage,
    pub decisive: DecisiveShipment,
}
