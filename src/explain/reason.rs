//! Why the answer is no smaller: what stops the cargo at the candidate below, and what lets it through.

use super::bottleneck::{Bottleneck, bottleneck};
use super::shortest_path::way;
use crate::solver::search::{ProbeState, Solver, decisive_pairs};
use crate::view::frame::DecisiveShipment;
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Reason {
    /// The candidate below the answer, or the last one for -1.
    pub v: u64,
    /// What arrives there.
    pub flow: u64,
    pub bottleneck: Bottleneck,
    /// `None` for -1.
    pub decisive: Option<DecisiveShipment>,
}

/// `plan` is the probe at the answer, if there is one.
pub fn reason(solver: &Solver, proof: &ProbeState, plan: Option<&ProbeState>) -> Reason {
    Reason {
        v: proof.v.floor(),
        flow: proof.flow.total,
        bottleneck: bottleneck(solver, proof),
        decisive: plan.and_then(|plan| decisive_shipment(solver, proof, plan)),
    }
}

/// The decisive shipment of `plan`, which is the probe at the candidate after `proof`'s.
pub fn decisive_shipment(solver: &Solver, proof: &ProbeState, plan: &ProbeState) -> Option<DecisiveShipment> {
    let pairs =
        decisive_pairs(solver.problem(), &solver.distances, proof, &plan.acyclic_flow(), plan.v.floor());
    Some(DecisiveShipment { way: way(solver, *pairs.first()?), ties: pairs.len() - 1 })
}
