//! The next V at which more can cross a probe's cut.

use super::bottleneck::NAMED;
use crate::model::IslandId;
use crate::solver::flow::UNREACHED;
use crate::solver::search::{ProbeState, Solver};
use serde::Serialize;

/// The closed pairs that would cross the cut first.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ShortestCrossing {
    pub v: u64,
    pub count: usize,
    pub pairs: Vec<[u32; 2]>,
}

/// `None` where there is no cut, or no larger V could let more cross it. Looks at up to m²/4 pairs.
pub fn first_to_cross(solver: &Solver, outcome: &ProbeState) -> Option<ShortestCrossing> {
    if outcome.flow.total == solver.network.demand {
        return None;
    }
    let rows = solver.distances.islands();
    let by_level = |levels: &[u32], inside: bool| -> Vec<IslandId> {
        rows.iter()
            .zip(levels)
            .filter(|&(_, &level)| (level != UNREACHED) == inside)
            .map(|(&id, _)| id)
            .collect()
    };
    let receivers = by_level(&outcome.levels.ins, false);
    let mut opening = ShortestCrossing { v: u64::MAX, count: 0, pairs: Vec::new() };
    for from in by_level(&outcome.levels.outs, true)
        .into_iter()
        .filter(|&id| solver.problem().island(id).shipment_limit > 0)
    {
        for &to in &receivers {
            let Some(k) =
                solver.distances.between(from, to).filter(|&k| k > outcome.v.floor() && k <= opening.v)
            else {
                continue;
            };
            if k < opening.v {
                opening = ShortestCrossing { v: k, count: 0, pairs: Vec::new() };
            }
            if opening.count < NAMED {
                opening.pairs.push([from.number(), to.number()]);
            }
            opening.count += 1;
        }
    }
    (opening.count > 0).then_some(opening)
}
