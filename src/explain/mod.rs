//! What can be said of a problem or a probe, as figures that the page words. Each borrows a solver.

mod bottleneck;
mod candidates;
mod crossing;
mod cut;
mod neighbours;
mod place_facts;
mod reason;
mod shortest_path;
mod snapshot;
mod summary;

pub use bottleneck::{Bottleneck, bottleneck};
pub use candidates::{CurvePoint, candidate, candidate_index, curve};
pub use crossing::{ShortestCrossing, first_to_cross};
pub use cut::{ArcKind, for_each_cut_arc};
pub use neighbours::{Neighbours, neighbours};
pub use place_facts::{PlaceFacts, place_facts};
pub use reason::{Reason, decisive_shipment, reason};
pub use shortest_path::{example_way, way};
pub use snapshot::{FlowSnapshot, snapshot};
pub use summary::{ProblemSummary, distance_table, summary};
