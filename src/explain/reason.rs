//! Why the answer is no smaller: what stops the cargo at the candidate below it, and what lets the cargo through.

use super::bottleneck::{Bottleneck, bottleneck};
use super::decisive::{DecisiveShipment, decisive_shipment};
use crate::solver::search::{Search, Solver};
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Reason {
    /// The candidate below the answer, or the last candidate if the answer is -1.
    pub v: u64,
    /// How much arrives at that V.
    pub flow: u64,
    pub bottleneck: Bottleneck,
    /// `None` if the answer is -1.
    pub decisive: Option<DecisiveShipment>,
}

/// Returns `None` if the answer is 0, since then no probe failed.
pub fn reason(solver: &Solver, search: &Search) -> Option<Reason> {
    let proof = search.proof.as_ref()?;
    Some(Reason {
        v: proof.v.floor(),
        flow: proof.flow.total,
        bottleneck: bottleneck(solver, search, proof),
        decisive: decisive_shipment(solver, search),
    })
}
