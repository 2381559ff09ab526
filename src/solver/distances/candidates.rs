//! The candidates are 0 and every distinct finite distance, in ascending order. A bitmap or a radix pass
//! orders them, because a comparison sort of all m²/2 distances would be much slower.

use super::length::Length;
use super::matrix::Matrix;
use crate::solver::bits::{self, WORD};

pub struct Candidates {
    /// For each bucket, the number of candidates in earlier buckets. The last entry is the total.
    before: Vec<u32>,
    store: Store,
}

enum Store {
    /// Bit `k` is set if `k` is a candidate. A bucket is `BUCKET_WORDS` words.
    Bitmap(Vec<u64>),
    /// Bucket `b` holds the values with `value >> shift == b`, so only their low bits need to be stored.
    Radix { shift: u32, low_bits: Vec<u32> },
}

const BUCKET_WORDS: usize = 64;

impl Candidates {
    /// `bound` must be at least the largest finite distance. This takes about O(m²) time, and 4 bytes of
    /// memory per pair or 8 MB, whichever is more.
    pub fn new<L: Length>(matrix: &Matrix<L>, bound: u64) -> Self {
        /// The bitmap is faster than the radix pass up to this many bits per pair. Above `SMALL_BITMAP` bits,
        /// it is used only if it also needs no more memory.
        const MAX_BITS_PER_PAIR: u64 = 512;
        const SMALL_BITMAP: u64 = 1 << 26;
        let pairs = (matrix.size * matrix.size / 2) as u64;
        let max_bits = (pairs * MAX_BITS_PER_PAIR).min(SMALL_BITMAP).max(pairs * u64::from(u32::BITS));
        if bound <= max_bits { Self::by_bitmap(matrix, bound) } else { Self::by_radix(matrix, bound) }
    }

    fn by_bitmap<L: Length>(matrix: &Matrix<L>, bound: u64) -> Self {
        // Pairs with no path all set one spare bit, which is cleared afterwards. That avoids a branch in the
        // loop.
        let spare = L::capped(bound + 1);
        let mut bitmap = bits::empty_row(bound as usize + 2);
        bitmap[0] = 1;
        matrix.lower_rows().for_each(|row| mark(&mut bitmap, row, spare));
        bits::set(&mut bitmap, spare.into() as usize, false);
        let mut before = vec![0];
        for bucket in bitmap.chunks(BUCKET_WORDS) {
            before.push(before[before.len() - 1] + bits::count(bucket) as u32);
        }
        Self { before, store: Store::Bitmap(bitmap) }
    }

    /// Distributes the distances into buckets by their high bits, then sorts each bucket and removes
    /// duplicates. The buckets are so small that sorting them costs little.
    fn by_radix<L: Length>(matrix: &Matrix<L>, bound: u64) -> Self {
        const MAX_BUCKET_BITS: u32 = 18;
        let bucket_bits = (matrix.size * matrix.size / 2).max(1).ilog2().min(MAX_BUCKET_BITS);
        let shift = (bound.ilog2() + 1).saturating_sub(bucket_bits).min(u32::BITS);
        let finite = || matrix.lower_rows().flatten().filter_map(|length| length.finite());
        let mut ends = vec![0u32; (bound >> shift) as usize + 1];
        // Slot 0 is reserved for the candidate 0.
        let mut total = 1;
        finite().for_each(|value: u64| ends[(value >> shift) as usize] += 1);
        ends.iter_mut().for_each(|count| total += std::mem::replace(count, total));
        let mut low_bits = vec![0u32; total as usize];
        finite().for_each(|value: u64| {
            let end = &mut ends[(value >> shift) as usize];
            low_bits[*end as usize] = (value & ((1 << shift) - 1)) as u32;
            *end += 1;
        });
        let (mut start, mut kept) = (0, 0);
        for end_then_before in &mut ends {
            let (end, first) = (std::mem::replace(end_then_before, kept as u32) as usize, kept);
            if end - start > 1 {
                low_bits[start..end].sort_unstable();
            }
            for index in std::mem::replace(&mut start, end)..end {
                if kept == first || low_bits[kept - 1] != low_bits[index] {
                    low_bits[kept] = low_bits[index];
                    kept += 1;
                }
            }
        }
        ends.push(kept as u32);
        Self { before: ends, store: Store::Radix { shift, low_bits } }
    }

    pub fn count(&self) -> usize {
        self.before[self.before.len() - 1] as usize
    }

    /// The candidate at `index`, which is below `count`.
    pub fn get(&self, index: usize) -> u64 {
        let bucket = self.before.partition_point(|&before| before as usize <= index) - 1;
        match &self.store {
            Store::Radix { shift, low_bits } => (bucket as u64) << shift | u64::from(low_bits[index]),
            Store::Bitmap(bitmap) => {
                let (mut word, mut skip) = (bucket * BUCKET_WORDS, index - self.before[bucket] as usize);
                while let Some(rest) = skip.checked_sub(bitmap[word].count_ones() as usize) {
                    (word, skip) = (word + 1, rest);
                }
                (word * WORD + bits::ones_in(bitmap[word]).nth(skip).unwrap_or_default()) as u64
            }
        }
    }

    /// The index of the largest candidate that is at most `v`. That candidate opens the same pairs as `v`.
    pub fn index_at_most(&self, v: u64) -> usize {
        let (mut low, mut high) = (0, self.count());
        while high - low > 1 {
            let middle = (low + high) / 2;
            if self.get(middle) <= v { low = middle } else { high = middle }
        }
        low
    }
}

/// Sets the bit of each length. It is not inlined, because a wasm engine switches to a function's optimised
/// code only at its next call.
#[inline(never)]
fn mark<L: Length>(bitmap: &mut [u64], lengths: &[L], max: L) {
    for &length in lengths {
        let value = length.min(max).into() as usize;
        bitmap[value / WORD] |= 1 << (value % WORD);
    }
}
