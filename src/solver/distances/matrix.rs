//! A square table of lengths.

use super::length::Length;
use crate::solver::bits::{self, BitRows, WORD};

pub struct Matrix<L> {
    pub size: usize,
    /// Row after row, then a word's worth of padding so that any row can be read in whole words.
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

    /// The cell for a pair in the lower triangle, which is the half that is kept while it is worked out.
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

    /// The lengths of many pairs. In so short a loop, the reads of a large table overlap.
    pub fn gather(&self, pairs: &[[usize; 2]]) -> Vec<Option<u64>> {
        pairs.iter().map(|&[a, b]| self.cells[a * self.size + b].finite()).collect()
    }

    /// Every pair once.
    pub fn lower_rows(&self) -> impl Iterator<Item = &[L]> + Clone {
        (0..self.size).map(|row| &self.row(row)[..row])
    }

    /// The pairs of different islands that are at most `v` apart.
    ///
    /// Pairs in `surely` are known to be, and pairs outside `possibly` known not to be, so only those
    /// between are looked up, and only in the lower triangle. Each step of a binary search halves their number.
    pub fn pairs_within(&self, v: u64, surely: Option<&BitRows>, possibly: Option<&BitRows>) -> BitRows {
        /// Up to this many single look-ups cost less than comparing a whole word of lengths.
        const FEW: u32 = 4;
        let most = L::capped(v.min(L::FAR.into() - 1));
        let mut open = surely.cloned().unwrap_or_else(|| BitRows::new(self.size, self.size));
        let mut all = bits::empty_row(self.size);
        (0..self.size).for_each(|column| bits::set(&mut all, column, true));
        let mut opens_many = false;
        for row in 0..self.size {
            let (lengths, _) = self.cells[row * self.size..].as_chunks::<WORD>();
            let possibly = possibly.map_or(&all[..], |rows| rows.row(row));
            let words = open.row_mut(row)[..=row / WORD].iter_mut();
            // No branch depends on a length, so the reads of a large table overlap.
            for ((word, lengths), possibly) in words.zip(lengths).zip(possibly) {
                let undecided = possibly & !*word;
                if undecided.count_ones() > FEW {
                    *word |= L::at_most(lengths, most) & undecided;
                    opens_many = true;
                } else {
                    bits::ones_in(undecided)
                        .for_each(|at| *word |= u64::from(lengths[at % WORD] <= most) << at);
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
