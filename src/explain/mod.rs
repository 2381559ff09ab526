//! What can be said of a problem or a probe, as figures that the page words. Each borrows a solver.

mod bottleneck;
mod candidates;
mod census;
mod cut;
mod opening;
mod place_facts;
mod reason;
mod snapshot;
mod ties;
mod way;

pub use bottleneck::{Bottleneck, bottleneck};
pub use candidates::{CurvePoint, candidate, candidate_index, curve};
pub use census::{Census, census, distance_table};
pub use cut::{ArcKind, for_each_cut_arc};
pub use opening::{Opening, first_to_cross};
pub use place_facts::{PlaceFacts, place_facts};
pub use reason::{Reason, breakthrough, reason};
pub use snapshot::{FlowSnapshot, snapshot};
pub use ties::{Ties, ties};
pub use way::{example_way, way};
