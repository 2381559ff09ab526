//! The shortest ways across a probe's cut that are too long for its V.

use super::decisive::decisive_pairs;
use super::sides::Side;
use crate::model::{ByPlace, IslandId, PlaceId};
use crate::solver::search::{ProbeState, Search, Solver};
use serde::{Deserialize, Serialize};

/// The crossing diagram's ruler has room for this many.
const MAX_LISTED: usize = 3;

/// Two islands and their distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Pair {
    pub ends: [PlaceId; 2],
    pub k: u64,
}

/// The closed pairs from the supply's side to the base's side. If there are none, no larger V can help.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ClosedCrossings {
    /// The few shortest, in ascending order. Of pairs that are equally long, those that the plan uses come first.
    pub shortest: Vec<Pair>,
    /// How many pairs are exactly as long as the first, including it.
    pub tied_count: usize,
}

/// Looks at up to m²/4 pairs.
pub fn closed_crossings(
    solver: &Solver,
    search: &Search,
    probe: &ProbeState,
    sides: &ByPlace<Side>,
) -> ClosedCrossings {
    let on_side = |side: Side| -> Vec<IslandId> {
        solver.distances.islands().iter().copied().filter(|&island| sides[island.into()] == side).collect()
    };
    // Special cargo ignores `d`, so for it even an island that can ship nothing is a sender.
    let is_stranding = probe.flow.total == solver.network.demand;
    let can_ship = |&island: &IslandId| is_stranding || solver.problem().island(island).shipment_limit > 0;
    let in_plan = decisive_pairs(solver, search);
    let rank = |pair: &Pair| (pair.k, in_plan.binary_search(&pair.ends).is_err(), pair.ends);

    let (receivers, v) = (on_side(Side::Base), probe.v.floor());
    let (mut shortest, mut tied_count) = (Vec::<Pair>::new(), 0);
    for from in on_side(Side::Supply).into_iter().filter(can_ship) {
        for &to in &receivers {
            let max_k = shortest.get(MAX_LISTED - 1).map_or(u64::MAX, |last| last.k);
            let Some(k) = solver.distances.between(from, to).filter(|&k| k > v && k <= max_k) else {
                continue;
            };
            match shortest.first() {
                Some(first) if k > first.k => {}
                Some(first) if k == first.k => tied_count += 1,
                _ => tied_count = 1,
            }
            let pair = Pair { ends: [from.into(), to.into()], k };
            shortest.insert(shortest.partition_point(|other| rank(other) < rank(&pair)), pair);
            shortest.truncate(MAX_LISTED);
        }
    }
    ClosedCrossings { shortest, tied_count }
}
