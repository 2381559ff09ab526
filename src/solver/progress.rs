//! How a long computation tells its caller where it is. The core reads no clock, so the caller throttles.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum SolveStage {
    Distances,
    Search,
}

/// Called now and then with the stage and the share of it that is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(SolveStage, f32);
