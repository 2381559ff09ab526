//! What one probe leaves behind, in rows, for the report, the explanations and the pictures.

use super::threshold::Threshold;
use crate::bits::BitRows;
use crate::flow::{Flow, Levels};
use crate::model::SourceId;

/// A maximum flow at one threshold.
pub struct Outcome {
    pub v: Threshold,
    pub(crate) open: BitRows,
    pub(crate) flow: Flow,
    /// Marks the cut, where the flow falls short.
    pub(crate) levels: Levels,
    /// Ascending.
    pub(crate) stranded: Vec<SourceId>,
    pub feasible: bool,
}
