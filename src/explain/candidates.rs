//! The candidates by index, and what each delivers.

use crate::solver::flow::Reach;
use crate::solver::search::{ProbeState, Search, Solver};
use serde::Serialize;

/// Up to this many candidates the curve probes every one. Beyond that, it probes at most this many.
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
///
/// The flow stops rising at the answer, so a sampled curve spreads its points evenly up to there, and then has
/// only the last candidate.
pub fn curve(solver: &Solver, search: &Search) -> Vec<CurvePoint> {
    let candidates = &solver.distances.candidates;
    let final_index = candidates.count() - 1;
    let plan = search.plan.as_ref().filter(|_| candidates.count() > CURVE_POINTS);
    let end = plan.map_or(final_index, |plan| candidates.index_at_most(plan.v.floor()));
    let intervals = end.min(CURVE_POINTS - 1 - usize::from(end < final_index));
    let spread = (0..=intervals as u64).map(|point| (point * end as u64 / intervals.max(1) as u64) as usize);
    let mut last: Option<ProbeState> = None;
    let points = spread.chain((end < final_index).then_some(final_index)).map(|index| {
        let v = candidates.get(index);
        if last.as_ref().is_none_or(|probe| probe.flow.total < solver.network.demand) {
            last = Some(solver.run(v.into(), Reach::EnoughExits, last.as_ref(), None));
        }
        CurvePoint { index, v, flow: last.as_ref().map_or(0, |probe| probe.flow.total) }
    });
    points.collect()
}
