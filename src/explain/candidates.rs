//! The candidates by index, and what each delivers.

use crate::solver::flow::Reach;
use crate::solver::search::{ProbeState, Solver};
use serde::Serialize;

/// Up to this many candidates the curve probes every one; beyond, this many at even intervals.
const CURVE_POINTS: usize = 64;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CurvePoint {
    pub index: usize,
    pub v: u64,
    pub flow: u64,
}

/// An index past the end gives the last candidate.
pub fn candidate(solver: &Solver, index: usize) -> u64 {
    let candidates = &solver.distances.candidates;
    candidates.get(index.min(candidates.count() - 1))
}

/// The index of the candidate that opens the same pairs as `v`.
pub fn candidate_index(solver: &Solver, v: u64) -> usize {
    solver.distances.candidates.index_at_most(v)
}

/// The maximum flow as a function of V. Each probe starts from the flow of the one before.
pub fn curve(solver: &Solver) -> Vec<CurvePoint> {
    let candidates = &solver.distances.candidates;
    let count = candidates.count().min(CURVE_POINTS);
    let mut last: Option<ProbeState> = None;
    let points = (0..count).map(|point| {
        let index = (point as u64 * (candidates.count() as u64 - 1) / (count as u64 - 1).max(1)) as usize;
        let v = candidates.get(index);
        if last.as_ref().is_none_or(|probe| probe.flow.total < solver.network.demand) {
            last = Some(solver.run(v.into(), Reach::EnoughExits, last.as_ref(), None));
        }
        CurvePoint { index, v, flow: last.as_ref().map_or(0, |probe| probe.flow.total) }
    });
    points.collect()
}
