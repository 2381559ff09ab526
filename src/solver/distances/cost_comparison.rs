//! Decides whether Dijkstra's algorithm would find a row of the dense core faster than elimination does.

use super::dijkstra::Dijkstra;
use super::length::Length;
use crate::model::Route;

/// Costs are counted in the matrix cells that `relax` updates.
pub struct CostComparison<'a, L> {
    routes: &'a [Route],
    row_of: &'a [usize],
    /// What elimination has cost in all.
    total: u64,
    /// A moving average of what it costs for one row.
    per_row: u64,
    /// It is set up for a trial search, whose cost is then in its `steps`.
    dijkstra: Option<Dijkstra<L>>,
}

impl<'a, L: Length> CostComparison<'a, L> {
    /// One step of Dijkstra's algorithm takes about as long as this many cells, which use SIMD.
    const CELLS_PER_STEP: u64 = 32 / size_of::<L>() as u64;
    /// Sorting the routes for a trial search costs roughly a tenth of this many cells per route. Waiting until
    /// elimination has spent this much keeps the trial from slowing down the inputs that do not need it.
    const CELLS_PER_ROUTE_BEFORE_TRIAL: u64 = 400;

    pub fn new(routes: &'a [Route], row_of: &'a [usize]) -> Self {
        Self { routes, row_of, total: 0, per_row: 0, dijkstra: None }
    }

    /// Records that elimination removed the island in `row`, which had so many `edges`.
    pub fn record_removal(&mut self, row: usize, edges: usize) {
        let cells = (row * edges) as u64;
        self.total += cells;
        self.per_row = (7 * self.per_row + cells) / 8;
        if self.dijkstra.is_none()
            && self.total > Self::CELLS_PER_ROUTE_BEFORE_TRIAL * self.routes.len() as u64
        {
            self.dijkstra.insert(Dijkstra::new(self.routes, self.row_of)).distances_before(row);
        }
    }

    pub fn faster_dijkstra(&mut self) -> Option<&mut Dijkstra<L>> {
        self.dijkstra.as_mut().filter(|dijkstra| dijkstra.steps as u64 * Self::CELLS_PER_STEP < self.per_row)
    }
}
