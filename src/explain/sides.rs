//! Which side of a failed probe's cut each place is on.

use crate::model::{ByPlace, IslandId, Places, SourceId};
use crate::solver::distances::RouteGraph;
use crate::solver::flow::UNREACHED;
use crate::solver::search::{ProbeState, Solver};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Where the cargo that does not arrive waits.
    Supply,
    /// An island whose storage is in the cut: its in half is on the supply's side, and its out half is not.
    Split,
    Base,
}

/// Returns `None` for a probe that passes.
///
/// A probe can deliver all standard cargo and still fail, because special cargo is stranded. It then has no
/// minimum cut, and the supply's side is the islands that the stranded cargo cannot leave.
pub fn sides(solver: &Solver, probe: &ProbeState) -> Option<ByPlace<Side>> {
    if probe.feasible {
        return None;
    }
    let (problem, places) = (solver.problem(), Places::of(solver.problem()));
    let mut sides = places.filled(Side::Base);
    if probe.flow.total == solver.network.demand {
        trapping_islands(solver, probe).into_iter().for_each(|island| sides[island.into()] = Side::Supply);
        probe.stranded.iter().for_each(|&source| sides[places.source(source)] = Side::Supply);
        return Some(sides);
    }
    for (row, &island) in solver.distances.islands().iter().enumerate() {
        if probe.levels.ins[row] != UNREACHED {
            sides[island.into()] = if probe.is_split(row) { Side::Split } else { Side::Supply };
        }
    }
    for (index, source) in problem.sources.iter().enumerate() {
        let is_on_supply_side = if index < problem.standard_count && source.cargo > 0 {
            probe.levels.sources[index] != UNREACHED
        } else {
            // An empty or special source takes no part in the flow, so it goes with its islands.
            source.islands.iter().any(|&island| sides[island.into()] != Side::Base)
        };
        if is_on_supply_side {
            sides[places.source(SourceId::new(index))] = Side::Supply;
        }
    }
    Some(sides)
}

/// The islands that stranded cargo can reach, from which no chain of open pairs leads to an exit.
///
/// The search also follows routes that open at the next candidate, if they lead to another such island. With
/// routes 1–2 and 2–exit that both cost 5, the hop that frees cargo on island 1 starts at island 2.
fn trapping_islands(solver: &Solver, probe: &ProbeState) -> Vec<IslandId> {
    let (problem, candidates, v) = (solver.problem(), &solver.distances.candidates, probe.v.floor());
    let next_candidate = candidates.get((candidates.index_at_most(v) + 1).min(candidates.count() - 1));
    let graph = RouteGraph::new(problem);
    let exit_threshold = graph.relay_thresholds(&problem.exits().collect::<Vec<_>>());
    let is_trap = |island: IslandId| exit_threshold[island.index()] > v.min(next_candidate);
    let mut pending: Vec<IslandId> =
        probe.stranded.iter().flat_map(|source| problem.sources[source.index()].islands.clone()).collect();
    let (mut is_found, mut found) = (vec![false; problem.islands.len()], Vec::new());
    while let Some(island) = pending.pop() {
        if !std::mem::replace(&mut is_found[island.index()], true) {
            found.push(island);
            let onward = graph.neighbours(island).filter(|&(to, cost)| cost <= next_candidate && is_trap(to));
            pending.extend(onward.map(|(to, _)| to));
        }
    }
    found
}
