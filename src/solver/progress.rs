//! Progress reports from a long computation. The solver reads no clock, so the caller must throttle them.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum SolveStage {
    Distances,
    Search,
}

/// A callback that receives the current stage and the fraction of it that is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(SolveStage, f32);
