//! The method: a binary search over the candidates, each probed by a maximum flow.

mod outcome;
mod report;
mod solver;
mod special;
mod threshold;
mod trace;

pub use outcome::Outcome;
pub use solver::Solver;
pub use threshold::{Threshold, ThresholdError};
pub use trace::TRACE_NODE_LIMIT;
