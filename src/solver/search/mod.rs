//! The method: a binary search over the candidates, each probed by a maximum flow.

mod decisive;
mod distances_from;
mod probe_state;
mod report;
mod solver;
mod special;
mod threshold;
mod trace;

pub use decisive::decisive_pairs;
pub use distances_from::IslandError;
pub use probe_state::ProbeState;
pub use solver::{Search, Solver};
pub use threshold::{Threshold, ThresholdError};
pub use trace::TRACE_NODE_LIMIT;
