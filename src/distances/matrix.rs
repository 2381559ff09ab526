//! A square table of lengths.

use super::length::Length;
use crate::bits::{self, BitRows, WORD};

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
        let mut is_symmetric = true;
        for row in 0..self.size {
            let (lengths, _) = self.cells[row * self.size..].as_chunks::<WORD>();
            let possibly = possibly.map_or(&all[..], |rows| rows.row(row));
            for (word, (lengths, &possibly)) in lengths.iter().zip(&possibly[..=row / WORD]).enumerate() {
                let undecided = possibly & !open.row(row)[word];
                if undecided.count_ones() > FEW {
                    open.row_mut(row)[word] |= L::at_most(lengths, most) & undecided;
                    is_symmetric = false;
                    continue;
                }
                for at in bits::ones_in(undecided).filter(|&at| lengths[at % WORD] <= most) {
                    open.set(row, word * WORD + at, true);
                    // Late in a search so few pairs open that this is quicker than mirroring the table.
                    if is_symmetric {
                        open.set(word * WORD + at, row, true);
                    }
                }
            }
            open.set(row, row, false);
        }
        if !is_symmetric {
            open.mirror();
        }
        open
    }
}
