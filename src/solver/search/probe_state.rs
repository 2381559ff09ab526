//! What one probe leaves behind, in rows, for the report, the explanations and the pictures.

use super::threshold::Threshold;
use crate::model::SourceId;
use crate::solver::bits::BitRows;
use crate::solver::flow::{Flow, Levels, UNREACHED};

/// A maximum flow at one threshold.
pub struct ProbeState {
    pub v: Threshold,
    pub(crate) open: BitRows,
    pub(crate) flow: Flow,
    /// Marks the cut, where the flow falls short.
    pub(crate) levels: Levels,
    /// Ascending.
    pub(crate) stranded: Vec<SourceId>,
    pub feasible: bool,
}

impl ProbeState {
    /// The flow as it is reported and shown.
    pub(crate) fn acyclic_flow(&self) -> Flow {
        let mut flow = self.flow.clone();
        flow.cancel_cycles();
        flow
    }

    /// Whether the storage of the island in `row` is in the cut.
    pub(crate) fn is_split(&self, row: usize) -> bool {
        self.levels.ins[row] != UNREACHED && self.levels.outs[row] == UNREACHED
    }
}
