//! The solver's internal result for one probe, indexed by row. Reports, explanations and drawings are built
//! from it.

use super::threshold::Threshold;
use crate::model::SourceId;
use crate::solver::bits::BitRows;
use crate::solver::flow::{Flow, Levels, UNREACHED};

/// A maximum flow at one threshold.
pub struct ProbeState {
    pub v: Threshold,
    pub(crate) open: BitRows,
    pub(crate) flow: Flow,
    /// If the flow is below the demand, the nodes that have a level are the supply's side of the minimum cut.
    pub(crate) levels: Levels,
    /// The stranded special sources, in ascending order.
    pub(crate) stranded: Vec<SourceId>,
    pub feasible: bool,
    /// Whether the next probe should go straight to push-relabel. See `Residual::suits_push_relabel`.
    pub(super) suits_push_relabel: bool,
}

impl ProbeState {
    /// The flow without its cycles, which is how it is reported and drawn.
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
