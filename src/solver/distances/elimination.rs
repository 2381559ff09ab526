//! All distances by Gaussian elimination in the (min, +) algebra.
//!
//! Removing an island and joining its neighbours by shortcuts preserves the distances among the other
//! islands. Islands are removed until none is left, and then put back in reverse order. An island that is put
//! back reaches the others only through the neighbours that it had when it was removed, so its row of
//! distances is a minimum over those neighbours' finished rows.
//!
//! The steps are not inlined, because a wasm engine switches to a function's optimised code only at its next
//! call.
//!
//! With `s` neighbours per island this takes O(s m²) time. `s` is small for map-like routes, and at worst m.
//! If `s` gets large, the islands that are left may go to `dijkstra.rs` instead.

use super::cost_comparison::CostComparison;
use super::length::{Length, relax};
use super::matrix::Matrix;
use crate::model::{IslandId, Route};
use crate::solver::bits::{self, BitRows};
use crate::solver::progress::{Progress, SolveStage};
use std::cmp::Reverse;

/// An edge from an island to a neighbour that it had when it was removed.
#[derive(Clone, Copy)]
struct Edge<L> {
    to: u32,
    length: L,
}

/// Rows are put back this many at a time, so that copying them into columns fills whole cache lines.
const BLOCK: usize = 16;
/// Elimination switches from single cells to whole rows, which use SIMD, once every island is joined to more
/// than 1 / `DENSE_SHARE` of those that are left.
const DENSE_SHARE: usize = 24;
/// How many of an island's nearest neighbours are tested as detours that make its other edges unnecessary.
const WITNESSES: usize = 12;

/// For progress reports, the typical shares of the time that go to the sparse graph and to the dense core.
const SPARSE_SHARE: f32 = 0.1;
const CORE_SHARE: f32 = 0.6;

/// Returns the distance matrix and the island in each of its rows. The last island removed has row 0.
pub fn all_pairs<L: Length>(size: usize, routes: &[Route], progress: Progress) -> (Matrix<L>, Vec<IslandId>) {
    let mut matrix = Matrix::new(size);
    let mut sparse = Sparse::new(&mut matrix, routes);
    let (removed, mut edges) = sparse.remove_while_sparse(&mut matrix, progress);
    let mut order = sparse.remaining_by_degree();
    let core = order.len();
    order.extend(removed.iter().rev());
    let mut row_of = vec![0; size];
    order.iter().enumerate().for_each(|(row, &island)| row_of[island] = row);
    edges.iter_mut().flatten().for_each(|edge| edge.to = row_of[edge.to as usize] as u32);
    sparse.pack(&mut matrix, &order[..core], &row_of);
    drop(sparse);

    let core_edges = reduce_core(&mut matrix, core, CostComparison::new(routes, &row_of), progress);
    let finished = core - core_edges.len();
    edges.extend(core_edges);
    edges.reverse();
    for (start, block) in (finished..).step_by(BLOCK).zip(edges.chunks_mut(BLOCK)) {
        put_back(&mut matrix, start, block);
        let left = 1.0 - (start as f32 / size as f32).powi(2);
        progress(SolveStage::Distances, 1.0 - (1.0 - SPARSE_SHARE - CORE_SHARE) * left);
    }
    (matrix, order.into_iter().map(IslandId::new).collect())
}

/// Removes the first `core` rows, from the last up, and returns the edges that each had. If Dijkstra's algorithm
/// turns out to be faster, it stops early and fills in the distances among the rows that are left.
fn reduce_core<L: Length>(
    matrix: &mut Matrix<L>,
    core: usize,
    mut costs: CostComparison<L>,
    progress: Progress,
) -> Vec<Vec<Edge<L>>> {
    let mut report = |done: f32| progress(SolveStage::Distances, SPARSE_SHARE + CORE_SHARE * done);
    let mut all_edges = Vec::new();
    for row in (0..core).rev() {
        let done = 1.0 - ((row + 1) as f32 / core as f32).powi(3);
        report(done);
        if let Some(dijkstra) = costs.faster_dijkstra() {
            let left = row + 1;
            for block in (0..left).step_by(BLOCK).map(|start| start..left.min(start + BLOCK)) {
                report(done + (1.0 - done) * block.start as f32 / left as f32);
                for row in block.clone() {
                    matrix.row_mut(row)[..row].copy_from_slice(dijkstra.distances_before(row));
                }
                matrix.mirror(block);
            }
            break;
        }
        let edges = remove_dense(matrix, row);
        costs.record_removal(row, edges.len());
        all_edges.push(edges);
    }
    all_edges
}

/// The graph of the islands that are not yet removed. Its edge lengths are in the matrix, indexed by island.
struct Sparse {
    joined: BitRows,
    /// The number of neighbours of each island, or `REMOVED`.
    degree: Vec<u16>,
}

const REMOVED: u16 = u16::MAX;

impl Sparse {
    fn new<L: Length>(matrix: &mut Matrix<L>, routes: &[Route]) -> Self {
        let mut sparse =
            Self { joined: BitRows::new(matrix.size, matrix.size), degree: vec![0; matrix.size] };
        for &Route { ends: [a, b], cost } in routes {
            sparse.join(matrix, a.index(), b.index(), L::capped(cost));
        }
        sparse
    }

    #[inline]
    fn join<L: Length>(&mut self, matrix: &mut Matrix<L>, a: usize, b: usize, length: L) {
        let cell = matrix.lower(a, b);
        if self.joined.contains(a, b) {
            *cell = length.min(*cell);
        } else if length < L::FAR {
            *cell = length;
            for (from, to) in [(a, b), (b, a)] {
                self.joined.set(from, to, true);
                self.degree[from] += 1;
            }
        }
    }

    /// Repeatedly removes an island of minimum degree, which adds the fewest shortcuts, until the graph is
    /// dense. Returns the removed islands in order, and the edges that each had.
    fn remove_while_sparse<L: Length>(
        &mut self,
        matrix: &mut Matrix<L>,
        progress: Progress,
    ) -> (Vec<usize>, Vec<Vec<Edge<L>>>) {
        let (mut removed, mut all_edges) = (Vec::new(), Vec::new());
        while removed.len() < matrix.size {
            let min_degree = self.degree.iter().fold(REMOVED, |min_degree, &degree| min_degree.min(degree));
            if usize::from(min_degree) > 4 + (matrix.size - removed.len()) / DENSE_SHARE {
                break;
            }
            progress(SolveStage::Distances, SPARSE_SHARE * removed.len() as f32 / matrix.size as f32);
            // Remove all islands of this degree in one pass, to avoid searching for the minimum again after
            // each.
            for island in 0..matrix.size {
                if self.degree[island] <= min_degree {
                    all_edges.push(self.remove(matrix, island));
                    removed.push(island);
                }
            }
        }
        (removed, all_edges)
    }

    #[inline(never)]
    fn remove<L: Length>(&mut self, matrix: &mut Matrix<L>, island: usize) -> Vec<Edge<L>> {
        let mut edges = Vec::with_capacity(self.degree[island].into());
        for to in bits::ones(self.joined.row(island)) {
            edges.push(Edge { to: to as u32, length: *matrix.lower(island, to) });
        }
        self.degree[island] = REMOVED;
        for edge in &edges {
            self.joined.set(edge.to as usize, island, false);
            self.degree[edge.to as usize] -= 1;
        }
        // Drop an edge if a detour through another neighbour is at least as short. It then adds no shortcuts.
        let mut index = 0;
        while let Some(&Edge { to, length }) = edges.get(index) {
            let has_detour = edges.iter().any(|via| {
                via.length <= length
                    && self.joined.contains(to as usize, via.to as usize)
                    && via.length + *matrix.lower(to as usize, via.to as usize) <= length
            });
            if has_detour { _ = edges.swap_remove(index) } else { index += 1 }
        }
        for (index, a) in edges.iter().enumerate() {
            for b in &edges[..index] {
                self.join(matrix, a.to as usize, b.to as usize, a.length + b.length);
            }
        }
        edges
    }

    /// The islands that are left, by descending degree, so that the best connected are removed last.
    fn remaining_by_degree(&self) -> Vec<usize> {
        let mut islands: Vec<_> =
            (0..self.degree.len()).filter(|&island| self.degree[island] != REMOVED).collect();
        islands.sort_by_cached_key(|&island| Reverse(self.degree[island]));
        islands
    }

    /// Moves the edges among the `core` islands into the top left corner of the matrix, now indexed by row. A
    /// missing edge becomes `FAR`.
    fn pack<L: Length>(&self, matrix: &mut Matrix<L>, core: &[usize], row_of: &[usize]) {
        let links =
            |island: usize| bits::ones(self.joined.row(island)).take_while(move |&other| other < island);
        let mut lengths = Vec::new();
        for &island in core {
            lengths.extend(links(island).map(|other| matrix.row(island)[other]));
        }
        (0..core.len()).for_each(|row| matrix.row_mut(row)[..row].fill(L::FAR));
        let pairs = core.iter().flat_map(|&island| links(island).map(move |other| (island, other)));
        for ((a, b), length) in pairs.zip(lengths) {
            *matrix.lower(row_of[a], row_of[b]) = length;
        }
    }
}

/// Removes the island in the last row of the dense corner, and returns its edges. Dropping the edges that
/// have a detour first is what usually keeps the total time far below m³.
#[inline(never)]
fn remove_dense<L: Length>(matrix: &mut Matrix<L>, row: usize) -> Vec<Edge<L>> {
    let mut others: Vec<_> =
        (0..).zip(&matrix.row(row)[..row]).map(|(to, &length)| Edge { to, length }).collect();
    keep(&mut others, |edge| edge.length < L::FAR);
    let mut edges = Vec::new();
    while edges.len() < WITNESSES
        && let Some(&via) = others.iter().min_by_key(|edge| edge.length)
    {
        edges.push(via);
        // The diagonal is 0, so this drops `via` too.
        keep(&mut others, |edge| via.length + *matrix.lower(via.to as usize, edge.to as usize) > edge.length);
    }
    edges.append(&mut others);
    let mut lengths = vec![L::FAR; row];
    edges.iter().for_each(|edge| lengths[edge.to as usize] = edge.length);
    for &Edge { to, length } in &edges {
        relax(&mut matrix.row_mut(to as usize)[..to as usize], length, &lengths);
    }
    edges
}

/// Does the same as `Vec::retain` without a branch, which would often be mispredicted here.
#[inline(always)]
fn keep<L: Length>(edges: &mut Vec<Edge<L>>, mut is_kept: impl FnMut(Edge<L>) -> bool) {
    let mut count = 0;
    for index in 0..edges.len() {
        edges[count] = edges[index];
        count += usize::from(is_kept(edges[index]));
    }
    edges.truncate(count);
}

/// Computes the rows from `start` on, one for each list of edges in `block`. All earlier rows must be
/// finished.
#[inline(never)]
fn put_back<L: Length>(matrix: &mut Matrix<L>, start: usize, block: &mut [Vec<Edge<L>>]) {
    let end = start + block.len();
    let mut best = Vec::with_capacity(end);
    for (row, edges) in (start..end).zip(block) {
        best.clear();
        best.resize(row, L::FAR);
        for Edge { to, length } in std::mem::take(edges) {
            let to = to as usize;
            // An earlier edge already reaches this neighbour at no greater cost, so this edge improves
            // nothing.
            if best[to] <= length {
                continue;
            }
            let whole = start.max(to);
            relax(&mut best[..whole], length, matrix.row(to));
            best[to] = length;
            for (other, best) in best.iter_mut().enumerate().skip(whole) {
                *best = (*best).min(length + *matrix.lower(other, to));
            }
        }
        matrix.row_mut(row)[..row].copy_from_slice(&best);
        matrix.row_mut(row)[row] = L::ZERO;
    }
    matrix.mirror(start..end);
}
