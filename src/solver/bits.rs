//! Bit sets and bit matrices, which let the solver handle 64 islands in one instruction.

pub const WORD: usize = u64::BITS as usize;

#[derive(Clone, Default)]
pub struct BitRows {
    words: Vec<u64>,
    width: usize,
}

impl BitRows {
    pub fn new(rows: usize, columns: usize) -> Self {
        let width = columns.div_ceil(WORD);
        Self { words: vec![0; rows * width], width }
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[u64] {
        &self.words[row * self.width..][..self.width]
    }

    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [u64] {
        &mut self.words[row * self.width..][..self.width]
    }

    #[inline]
    pub fn contains(&self, row: usize, column: usize) -> bool {
        contains(self.row(row), column)
    }

    #[inline]
    pub fn set(&mut self, row: usize, column: usize, value: bool) {
        set(self.row_mut(row), column, value);
    }

    /// Makes a square matrix symmetric, by transposing each 64 by 64 tile below the diagonal into its place
    /// above.
    pub fn mirror(&mut self) {
        let width = self.width;
        for (band, word) in (0..width).flat_map(|band| (0..band).map(move |word| (band, word))) {
            let mut tile = [0; WORD];
            let below = self.words[band * WORD * width + word..].iter().step_by(width);
            tile.iter_mut().zip(below).for_each(|(bits, &found)| *bits = found);
            transpose(&mut tile);
            let above = self.words[word * WORD * width + band..].iter_mut().step_by(width);
            above.zip(tile).for_each(|(bits, transposed)| *bits = transposed);
        }
    }

    /// Does the same as `mirror`, but copies only the bits that are not in `before`, an earlier and symmetric
    /// state of this matrix. This is faster when few bits were added.
    pub fn mirror_additions(&mut self, before: &Self) {
        for row in 0..self.words.len() / self.width {
            for word in 0..row / WORD {
                let added = self.row(row)[word] & !before.row(row)[word];
                ones_in(added).for_each(|at| self.set(word * WORD + at, row, true));
            }
        }
    }

    pub fn clear(&mut self) {
        self.words.clear();
    }

    pub fn push_row(&mut self, row: &[u64]) {
        self.words.extend_from_slice(row);
    }
}

pub fn empty_row(columns: usize) -> Vec<u64> {
    vec![0; columns.div_ceil(WORD)]
}

#[inline]
pub fn contains(row: &[u64], column: usize) -> bool {
    row[column / WORD] >> (column % WORD) & 1 == 1
}

#[inline]
pub fn set(row: &mut [u64], column: usize, value: bool) {
    let word = &mut row[column / WORD];
    *word = *word & !(1 << (column % WORD)) | u64::from(value) << (column % WORD);
}

#[inline]
pub fn add_if(row: &mut [u64], column: usize, is_added: bool) {
    row[column / WORD] |= u64::from(is_added) << (column % WORD);
}

pub fn count(row: &[u64]) -> usize {
    row.iter().map(|word| word.count_ones() as usize).sum()
}

/// The positions of a word's set bits, in ascending order.
#[inline]
pub fn ones_in(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(place)
    })
}

/// The positions of a row's set bits, in ascending order.
#[inline]
pub fn ones(row: &[u64]) -> impl Iterator<Item = usize> {
    let (mut words_read, mut word) = (0, 0u64);
    std::iter::from_fn(move || {
        while word == 0 {
            word = *row.get(words_read)?;
            words_read += 1;
        }
        let member = (words_read - 1) * WORD + word.trailing_zeros() as usize;
        word &= word - 1;
        Some(member)
    })
}

/// Transposes a tile by swapping its two off-diagonal blocks of 32 by 32 bits, then those of 16 by 16 within
/// each block, and so on down to single bits.
fn transpose(tile: &mut [u64; WORD]) {
    let mut mask = u64::from(u32::MAX);
    for shift in [32, 16, 8, 4, 2, 1] {
        for pair in tile.chunks_exact_mut(2 * shift) {
            let (upper, lower) = pair.split_at_mut(shift);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                let differing = (*upper >> shift ^ *lower) & mask;
                *upper ^= differing << shift;
                *lower ^= differing;
            }
        }
        mask ^= mask << (shift / 2);
    }
}
