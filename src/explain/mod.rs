//! What can be said of a problem or a probe, as figures that the page words. Each borrows a solver.

mod bottleneck;
mod candidates;
mod census;
mod place_facts;
mod snapshot;
mod ties;

pub use bottleneck::{ArcKind, Bottleneck, bottleneck, first_to_cross};
pub use candidates::{CurvePoint, candidate, candidate_index, curve};
pub use census::{Census, census, distance_table};
pub use place_facts::{PlaceFacts, place_facts};
pub use snapshot::{FlowSnapshot, snapshot};
pub use ties::{Ties, ties};
