//! Facts about a problem or a probe, as numbers. The page puts them into words, and `view` draws them.

mod bottleneck;
mod candidates;
mod crossing;
mod cut;
mod decisive;
mod distance_table;
mod neighbours;
mod place_facts;
mod reason;
mod shortest_path;
mod sides;
mod snapshot;
mod split;
mod summary;

pub use bottleneck::{Bottleneck, bottleneck};
pub use candidates::{CurvePoint, candidate, candidate_index, curve};
pub use crossing::{Pair, closed_crossings};
pub use cut::{ArcKind, CutArc, for_each_cut_arc};
pub use decisive::ships_between_islands;
pub use distance_table::{DistanceTable, distance_table, open_pair_count, path_between};
pub use neighbours::{Neighbours, neighbours};
pub use place_facts::{PlaceFacts, place_facts};
pub use reason::{Reason, reason};
pub use shortest_path::{ShortestPath, example_way, way};
pub use sides::{Side, sides};
pub use snapshot::{FlowSnapshot, snapshot};
pub use split::answer_without_split;
pub use summary::{ProblemSummary, summary};
