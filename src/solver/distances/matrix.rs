//! A square table of lengths.

use super::length::Length;
use crate::solver::bits::{self, BitRows, WORD};

pub struct Matrix<L> {
    pub size: usize,
    /// The cells in row-major order, followed by 64 cells of padding so that any row can be read in chunks of
    /// 64.
    cells: Vec<L>,
}

impl<L: Length> Matrix<L> {
    pub fn new(size: usize) -> Self {
        Self { size, cells: vec![L::ZERO; size * size + WORD] }
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[L] {
        &self.cells[row * self.size..][..self.size]
    }

    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [L] {
        &mut self.cells[row * self.size..][..self.size]
    }

    /// The pair's cell in the lower triangle. Only that triangle is kept up to date during elimination.
    #[inline]
    pub fn lower(&mut self, a: usize, b: usize) -> &mut L {
        &mut self.cells[a.max(b) * self.size + a.min(b)]
    }

    /// Copies the lower-triangle part of `rows` into the columns of the same numbers.
    pub fn mirror(&mut self, rows: std::ops::Range<usize>) {
        let size = self.size;
        let (above, block) = self.cells.split_at_mut(rows.start * size);
        for (column, row_above) in above.chunks_exact_mut(size).enumerate() {
            for (offset, cell) in row_above[rows.clone()].iter_mut().enumerate() {
                *cell = block[offset * size + column];
            }
        }
        for row in rows.clone() {
            (rows.start..row)
                .for_each(|column| self.cells[column * size + row] = self.cells[row * size + column]);
        }
    }

    /// Looks up many pairs at once. The loop is short enough for the processor to overlap its cache misses.
    pub fn gather(&self, pairs: &[[usize; 2]]) -> Vec<Option<u64>> {
        pairs.iter().map(|&[a, b]| self.cells[a * self.size + b].finite()).collect()
    }

    /// The rows of the lower triangle, which together hold every pair once.
    pub fn lower_rows(&self) -> impl Iterator<Item = &[L]> + Clone {
        (0..self.size).map(|row| &self.row(row)[..row])
    }

    /// The pairs of different islands that are at most `v` apart.
    ///
    /// Pairs in `surely` are known to be within `v`, and pairs outside `possibly` are known not to be. Only
    /// the remaining pairs are looked up, and each step of a binary search halves their number.
    pub fn pairs_within(&self, v: u64, surely: Option<&BitRows>, possibly: Option<&BitRows>) -> BitRows {
        /// Up to this many single look-ups are faster than comparing all 64 lengths of a word.
        const FEW: u32 = 4;
        let max = L::capped(v.min(L::FAR.into() - 1));
        let mut open = surely.cloned().unwrap_or_else(|| BitRows::new(self.size, self.size));
        let mut all = bits::empty_row(self.size);
        (0..self.size).for_each(|column| bits::set(&mut all, column, true));
        let mut opens_many = false;
        for row in 0..self.size {
            let (lengths, _) = self.cells[row * self.size..].as_chunks::<WORD>();
            let possibly = possibly.map_or(&all[..], |rows| rows.row(row));
            let words = open.row_mut(row)[..=row / WORD].iter_mut();
            // No branch here depends on a length, so the processor can overlap the cache misses.
            for ((word, lengths), possibly) in words.zip(lengths).zip(possibly) {
                let undecided = possibly & !*word;
                if undecided.count_ones() > FEW {
                    *word |= L::at_most(lengths, max) & undecided;
                    opens_many = true;
                } else {
                    bits::ones_in(undecided)
                        .for_each(|at| *word |= u64::from(lengths[at % WORD] <= max) << at);
                }
            }
            open.set(row, row, false);
        }
        match surely {
            Some(before) if !opens_many => open.mirror_additions(before),
            _ => open.mirror(),
        }
        open
    }
}
