//! The cut that a frame shows as a line.

use crate::explain::{Pair, ShortestPath, Side};
use crate::model::{ByPlace, PlaceId};
use serde::{Deserialize, Serialize};

/// The shortest crossing is drawn going past the islands on its path only if there are no more than this.
pub const MAX_PASSED: usize = 2;

/// A failed probe shows its own cut. The plan shows the cut of the candidate below the answer, and how it is crossed.
#[derive(Serialize, Deserialize)]
pub struct Cut {
    pub sides: ByPlace<Side>,
    /// False if the line only encloses stranded special cargo.
    pub is_minimum_cut: bool,
    /// True in the plan, where all cargo gets across.
    pub is_crossed: bool,
    /// The cargo that starts on the supply's side.
    pub to_cross: u64,
    /// How much of that gets across in this frame.
    pub across: u64,
    /// The few shortest pairs across the line that the failed probe could not use, in ascending order.
    pub closed: Vec<Pair>,
    /// The shortest path of the first of those. In the plan, this is the decisive shipment.
    pub way: Option<ShortestPath>,
    /// The few places that the proof mentions. They are drawn large and numbered on a map of any size.
    pub key_places: Vec<PlaceId>,
    /// Idle islands that are on the supply's side only because cargo could go there, each after the place that
    /// could send it. They are listed only where the side has few islands.
    pub dead_ends: Vec<[PlaceId; 2]>,
}

/// Cargo that can go no further than `place`.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Pile {
    pub place: PlaceId,
    pub amount: u64,
}
