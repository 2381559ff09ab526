//! K for every pair of islands, and what follows from it alone: the candidates and the open pairs.
//!
//! Routes are two-way, so K is symmetric. This module relies on that: it computes one triangle of the matrix
//! and mirrors it, and it may search for a path from either end.

mod candidates;
mod cost_comparison;
mod dijkstra;
mod elimination;
mod length;
mod matrix;
mod route_graph;

pub use candidates::Candidates;
pub use route_graph::{RouteGraph, UNREACHED};

use crate::model::{IslandId, Problem};
use crate::solver::bits::BitRows;
use crate::solver::progress::Progress;
use length::Length;
use matrix::Matrix;

/// 32-bit lengths are used whenever every distance fits, because they halve the memory and double the SIMD
/// lanes.
enum Table {
    Narrow(Matrix<u32>),
    Wide(Matrix<u64>),
}

/// The matrix orders islands by their elimination, and an island's index in it is called its *row*. The flow
/// network indexes islands by row too, so that the matrix never has to be permuted.
pub struct Distances {
    table: Table,
    islands: Vec<IslandId>,
    rows: Vec<u32>,
    pub candidates: Candidates,
}

impl Distances {
    pub fn new(problem: &Problem, graph: &RouteGraph, progress: Progress) -> Self {
        let bound = graph.diameter_bound();
        if bound < u32::FAR.into() {
            Self::in_width(problem, bound, Table::Narrow, progress)
        } else {
            Self::in_width(problem, bound, Table::Wide, progress)
        }
    }

    fn in_width<L: Length>(
        problem: &Problem,
        bound: u64,
        table: fn(Matrix<L>) -> Table,
        progress: Progress,
    ) -> Self {
        let (matrix, islands) = elimination::all_pairs(problem.islands.len(), &problem.routes, progress);
        let mut rows = vec![0; islands.len()];
        islands.iter().enumerate().for_each(|(row, island)| rows[island.index()] = row as u32);
        Self { candidates: Candidates::new(&matrix, bound), table: table(matrix), islands, rows }
    }

    #[inline]
    pub fn row_of(&self, island: IslandId) -> usize {
        self.rows[island.index()] as usize
    }

    /// The island in each row.
    pub fn islands(&self) -> &[IslandId] {
        &self.islands
    }

    /// K, or `None` where no path joins the two.
    #[inline]
    pub fn between(&self, a: IslandId, b: IslandId) -> Option<u64> {
        match &self.table {
            Table::Narrow(matrix) => matrix.row(self.row_of(a))[self.row_of(b)].finite(),
            Table::Wide(matrix) => matrix.row(self.row_of(a))[self.row_of(b)].finite(),
        }
    }

    /// Returns `between` for each pair. On a large matrix this is several times faster than separate calls.
    pub fn between_each(&self, pairs: impl Iterator<Item = [IslandId; 2]>) -> Vec<Option<u64>> {
        let pairs: Vec<_> = pairs.map(|[a, b]| [self.row_of(a), self.row_of(b)]).collect();
        match &self.table {
            Table::Narrow(matrix) => matrix.gather(&pairs),
            Table::Wide(matrix) => matrix.gather(&pairs),
        }
    }

    /// The pairs that are at most `v` apart, by row. `below` and `above` are the results for a smaller and a
    /// larger V, if known, and save work.
    pub fn open_pairs(&self, v: u64, below: Option<&BitRows>, above: Option<&BitRows>) -> BitRows {
        match &self.table {
            Table::Narrow(matrix) => matrix.pairs_within(v, below, above),
            Table::Wide(matrix) => matrix.pairs_within(v, below, above),
        }
    }
}
