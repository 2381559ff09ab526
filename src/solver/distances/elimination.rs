//! All distances by Gaussian elimination in the (min, +) algebra.
//!
//! Removing an island and joining its neighbours by shortcuts keeps the distances among the rest.
//! Islands are removed until none is left, then put back in reverse. A returning island reaches the
//! others only through the neighbours it left with, so its row is a minimum over a few finished rows.
//!
//! The steps are kept out of line: a wasm engine optimises a hot function only for its next call.
//!
//! With `s` neighbours an island this takes O(s m²): `s` is small for maps, and at worst m.

use super::length::{Length, relax};
use super::matrix::Matrix;
use crate::model::{IslandId, Route};
use crate::order;
use crate::solver::bits::{self, BitRows};
use crate::solver::progress::{Progress, SolveStage};

/// A neighbour that an island had when it was removed.
#[derive(Clone, Copy)]
struct Leg<L> {
    to: u32,
    length: L,
}

/// Rows are returned this many at a time, so that copying them into columns fills whole cache lines.
const BLOCK: usize = 16;
/// Once the fewest neighbours exceed this share of the islands left, whole rows beat single cells.
const DENSE_SHARE: usize = 24;
/// How many near neighbours are tried as a better way to the others.
const WITNESSES: usize = 12;

/// The distances, and the island in each row. The last island removed has row 0.
pub fn all_pairs<L: Length>(size: usize, routes: &[Route], progress: Progress) -> (Matrix<L>, Vec<IslandId>) {
    let mut matrix = Matrix::new(size);
    let mut sparse = Sparse::new(&mut matrix, routes);
    let (removed, mut legs) = sparse.remove_while_sparse(&mut matrix);
    let mut order = sparse.remaining_by_degree();
    let core = order.len();
    order.extend(removed.iter().rev());
    let mut row_of = vec![0; size];
    order.iter().enumerate().for_each(|(row, &island)| row_of[island] = row);
    legs.iter_mut().flatten().for_each(|leg| leg.to = row_of[leg.to as usize] as u32);
    sparse.pack(&mut matrix, &order[..core], &row_of);
    drop(sparse);

    for row in (0..core).rev() {
        legs.push(remove_dense(&mut matrix, row));
        progress(SolveStage::Distances, 0.7 * (1.0 - (row as f32 / core as f32).powi(3)));
    }
    legs.reverse();
    for start in (0..size).step_by(BLOCK) {
        put_back(&mut matrix, start, &mut legs[start..size.min(start + BLOCK)]);
        progress(SolveStage::Distances, 0.7 + 0.3 * (start as f32 / size as f32).powi(2));
    }
    (matrix, order.into_iter().map(IslandId::new).collect())
}

/// Who is joined to whom among the islands not yet removed. The lengths are in the matrix, by island.
struct Sparse {
    joined: BitRows,
    /// `REMOVED` for an island that is gone.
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

    /// Removes the island with the fewest neighbours, which makes the fewest shortcuts, again and again.
    fn remove_while_sparse<L: Length>(&mut self, matrix: &mut Matrix<L>) -> (Vec<usize>, Vec<Vec<Leg<L>>>) {
        let (mut removed, mut all_legs) = (Vec::new(), Vec::new());
        while removed.len() < matrix.size {
            let fewest = self.degree.iter().fold(REMOVED, |fewest, &degree| fewest.min(degree));
            if usize::from(fewest) > 4 + (matrix.size - removed.len()) / DENSE_SHARE {
                break;
            }
            // One sweep takes all that have so few, rather than seeking the minimum for each.
            for island in 0..matrix.size {
                if self.degree[island] <= fewest {
                    all_legs.push(self.remove(matrix, island));
                    removed.push(island);
                }
            }
        }
        (removed, all_legs)
    }

    #[inline(never)]
    fn remove<L: Length>(&mut self, matrix: &mut Matrix<L>, island: usize) -> Vec<Leg<L>> {
        let mut legs = Vec::with_capacity(self.degree[island].into());
        for to in bits::ones(self.joined.row(island)) {
            legs.push(Leg { to: to as u32, length: *matrix.lower(island, to) });
        }
        self.degree[island] = REMOVED;
        for leg in &legs {
            self.joined.set(leg.to as usize, island, false);
            self.degree[leg.to as usize] -= 1;
        }
        // A leg that is no shorter than going by way of another is useless, and so are its shortcuts.
        let mut index = 0;
        while let Some(&Leg { to, length }) = legs.get(index) {
            let has_detour = legs.iter().any(|via| {
                via.length <= length
                    && self.joined.contains(to as usize, via.to as usize)
                    && via.length + *matrix.lower(to as usize, via.to as usize) <= length
            });
            if has_detour { _ = legs.swap_remove(index) } else { index += 1 }
        }
        for (index, a) in legs.iter().enumerate() {
            for b in &legs[..index] {
                self.join(matrix, a.to as usize, b.to as usize, a.length + b.length);
            }
        }
        legs
    }

    /// The best connected first, so that they are removed last.
    fn remaining_by_degree(&self) -> Vec<usize> {
        let lacking = |&degree: &u16| f32::from(!degree);
        let mut islands = order::ascending(&mut self.degree.iter().map(lacking));
        islands.retain(|&island| self.degree[island] != REMOVED);
        islands
    }

    /// Moves the lengths among `core` into the matrix's top corner, by row, with `FAR` for no link.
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

/// Removes the last row of a dense corner. Dropping useless legs first is what keeps this far below m³.
#[inline(never)]
fn remove_dense<L: Length>(matrix: &mut Matrix<L>, row: usize) -> Vec<Leg<L>> {
    let mut others: Vec<_> =
        (0..).zip(&matrix.row(row)[..row]).map(|(to, &length)| Leg { to, length }).collect();
    keep(&mut others, |leg| leg.length < L::FAR);
    let mut legs = Vec::new();
    while legs.len() < WITNESSES
        && let Some(&via) = others.iter().min_by_key(|leg| leg.length)
    {
        legs.push(via);
        // The diagonal is 0, so this drops `via` too.
        keep(&mut others, |leg| via.length + *matrix.lower(via.to as usize, leg.to as usize) > leg.length);
    }
    legs.append(&mut others);
    let mut lengths = vec![L::FAR; row];
    legs.iter().for_each(|leg| lengths[leg.to as usize] = leg.length);
    for &Leg { to, length } in &legs {
        relax(&mut matrix.row_mut(to as usize)[..to as usize], length, &lengths);
    }
    legs
}

/// As `retain`, but with no branch for the processor to guess wrong.
#[inline(always)]
fn keep<L: Length>(legs: &mut Vec<Leg<L>>, mut is_kept: impl FnMut(Leg<L>) -> bool) {
    let mut count = 0;
    for index in 0..legs.len() {
        legs[count] = legs[index];
        count += usize::from(is_kept(legs[index]));
    }
    legs.truncate(count);
}

/// Works out the rows from `start` on, one for each list of legs, given all rows before them.
#[inline(never)]
fn put_back<L: Length>(matrix: &mut Matrix<L>, start: usize, block: &mut [Vec<Leg<L>>]) {
    let end = start + block.len();
    let mut best = Vec::with_capacity(end);
    for (row, legs) in (start..end).zip(block) {
        best.clear();
        best.resize(row, L::FAR);
        for Leg { to, length } in std::mem::take(legs) {
            let to = to as usize;
            // An earlier leg already reaches this neighbour as cheaply, and so everything beyond it.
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
