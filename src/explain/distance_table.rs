//! The table of K that the Distances view shows, and what is said about its cells.

use super::shortest_path::{ShortestPath, way};
use crate::model::{IslandId, PlaceId, Places};
use crate::solver::bits;
use crate::solver::search::Solver;
use serde::Serialize;

/// With more islands than this, a cell has no room for its number, and the table is read as a heat map.
const MAX_IN_NUMBER_ORDER: usize = 24;
/// With more rows than this, a cell would be too small to point at.
const MAX_ROWS: usize = 100;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct DistanceTable {
    /// The island of each row, and of each column. For a large input they are an even sample.
    pub islands: Vec<PlaceId>,
    /// K by row and column, or `None` where no path joins the two islands.
    pub rows: Vec<Vec<Option<u64>>>,
    /// Whether near islands have neighbouring rows. Otherwise the rows are in the order of the islands' numbers.
    pub is_ordered_by_distance: bool,
}

/// If the table is a sample, it still has the islands of `wanted`. The time does not depend on the input's size.
pub fn distance_table(solver: &Solver, wanted: Option<[PlaceId; 2]>) -> DistanceTable {
    let wanted = wanted.filter(|&ends| Places::of(solver.problem()).are_islands(ends));
    let wanted: Vec<IslandId> = wanted.into_iter().flatten().map(PlaceId::as_island).collect();
    let mut islands = sample(solver.problem().islands.len(), &wanted);
    let is_ordered_by_distance = islands.len() > MAX_IN_NUMBER_ORDER;
    if is_ordered_by_distance {
        islands = in_prim_order(solver, islands);
    }
    let row = |&from: &IslandId| islands.iter().map(|&to| solver.distances.between(from, to)).collect();
    DistanceTable {
        rows: islands.iter().map(row).collect(),
        islands: islands.iter().map(|&island| island.into()).collect(),
        is_ordered_by_distance,
    }
}

/// Up to `MAX_ROWS` of `count` islands, evenly spaced and in ascending order.
fn sample(count: usize, wanted: &[IslandId]) -> Vec<IslandId> {
    let rows = count.min(MAX_ROWS);
    let mut islands: Vec<IslandId> = (0..rows).map(|row| IslandId::new(row * count / rows)).collect();
    for &island in wanted {
        if !islands.contains(&island)
            && let Some(spare) = islands.iter_mut().find(|other| !wanted.contains(other))
        {
            *spare = island;
        }
    }
    islands.sort_unstable();
    islands
}

/// The order in which Prim's algorithm reaches the islands, starting from one end of the longest distance.
///
/// If islands 1, 40 and 77 lie close together, the order of their numbers scatters their pairs over the table.
/// In this order they have neighbouring rows, so the pairs within V form blocks that grow from the diagonal.
fn in_prim_order(solver: &Solver, islands: Vec<IslandId>) -> Vec<IslandId> {
    let k = |from, to| solver.distances.between(from, to);
    let farthest = |&from: &IslandId| islands.iter().map(|&to| k(from, to)).max();
    let first = islands.iter().copied().max_by_key(farthest);
    // Each island that is left has its distance to the nearest one that is already in the order.
    let mut left: Vec<(u64, IslandId)> =
        islands.iter().map(|&island| (if Some(island) == first { 0 } else { u64::MAX }, island)).collect();
    let mut order = Vec::new();
    while let Some(nearest) = (0..left.len()).min_by_key(|&rank| left[rank]) {
        let (_, next) = left.swap_remove(nearest);
        for (distance, island) in &mut left {
            *distance = k(next, *island).unwrap_or(u64::MAX).min(*distance);
        }
        order.push(next);
    }
    order
}

/// How many pairs of different islands are at most `v` apart. Each pair counts once, not once each way.
pub fn open_pair_count(solver: &Solver, v: u64) -> usize {
    let open = solver.distances.open_pairs(v, None, None);
    (0..solver.problem().islands.len()).map(|row| bits::count(open.row(row))).sum::<usize>() / 2
}

/// The shortest path behind a cell. It has no islands if no path joins the two, and is `None` if either is not
/// an island.
pub fn path_between(solver: &Solver, ends: [PlaceId; 2]) -> Option<ShortestPath> {
    Places::of(solver.problem()).are_islands(ends).then(|| way(solver, ends.map(PlaceId::as_island)))
}
