//! Distances are stored as `u32` or `u64`. This has what the two types share, and the inner loops over rows
//! of them.

use crate::solver::bits::WORD;

pub trait Length: Copy + Ord + std::ops::Add<Output = Self> + Into<u64> {
    const ZERO: Self;
    /// Stands for "no path". It is under half the type's range, so the sum of two lengths cannot overflow.
    const FAR: Self;

    /// Returns the smaller of `value` and `FAR`.
    fn capped(value: u64) -> Self;

    /// Four lanes of `relax`. Wasm has versions in SIMD, because a build for size does not vectorise loops.
    #[inline(always)]
    fn relax_four(best: [Self; 4], first_edge: Self, onward: [Self; 4]) -> [Self; 4] {
        std::array::from_fn(|lane| best[lane].min(first_edge + onward[lane]))
    }

    #[inline]
    fn finite(self) -> Option<u64> {
        (self < Self::FAR).then(|| self.into())
    }

    /// Bit `i` of the result is set if `lengths[i] <= max`.
    #[inline]
    fn at_most(lengths: &[Self; WORD], max: Self) -> u64 {
        lengths.iter().rev().fold(0, |mask, &length| mask << 1 | u64::from(length <= max))
    }
}

impl Length for u32 {
    const ZERO: Self = 0;
    const FAR: Self = u32::MAX / 2;

    fn capped(value: u64) -> Self {
        value.min(Self::FAR.into()) as u32
    }

    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    #[inline(always)]
    fn relax_four(best: [Self; 4], first_edge: Self, onward: [Self; 4]) -> [Self; 4] {
        use {bytemuck::cast, std::arch::wasm32::*};
        cast(u32x4_min(cast(best), u32x4_add(u32x4_splat(first_edge), cast(onward))))
    }

    /// Compares 16 lengths at a time: four SIMD comparisons are narrowed to 16 bytes, whose top bits form 16
    /// bits of the result.
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    #[inline]
    fn at_most(lengths: &[Self; WORD], max: Self) -> u64 {
        use std::arch::wasm32::*;
        let max = u32x4_splat(max);
        // Lengths are below 2^31, so a signed comparison is exact. x86 has no unsigned SIMD comparison.
        let above =
            |at: usize| i32x4_gt(u32x4(lengths[at], lengths[at + 1], lengths[at + 2], lengths[at + 3]), max);
        let eight = |at: usize| i16x8_narrow_i32x4(above(at), above(at + 4));
        let sixteen =
            |at: usize| u64::from(i8x16_bitmask(i8x16_narrow_i16x8(eight(at), eight(at + 8)))) << at;
        !(sixteen(0) | sixteen(16) | sixteen(32) | sixteen(48))
    }
}

impl Length for u64 {
    const ZERO: Self = 0;
    const FAR: Self = u64::MAX / 8;

    fn capped(value: u64) -> Self {
        value.min(Self::FAR)
    }

    /// Wasm SIMD has no minimum of 64-bit integers, but it has one of floats. Integers below 2^62, read as the
    /// bits of floats, are finite and keep their order.
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    #[inline(always)]
    fn relax_four(best: [Self; 4], first_edge: Self, onward: [Self; 4]) -> [Self; 4] {
        use {bytemuck::cast, std::arch::wasm32::*};
        let [best, onward]: [[v128; 2]; 2] = [cast(best), cast(onward)];
        let half = |at: usize| f64x2_pmin(best[at], u64x2_add(u64x2_splat(first_edge), onward[at]));
        cast([half(0), half(1)])
    }
}

/// `best[i] = min(best[i], first_edge + onward[i])`: the min-plus loop where most of the time goes.
#[inline(never)]
pub fn relax<L: Length>(best: &mut [L], first_edge: L, onward: &[L]) {
    // The inner loop has a fixed length, so that the compiler can unroll it.
    let (onward_chunks, onward_rest) = onward[..best.len()].as_chunks::<16>();
    let (chunks, rest) = best.as_chunks_mut::<16>();
    for (best, onward) in chunks.iter_mut().zip(onward_chunks) {
        for (best, &onward) in best.as_chunks_mut::<4>().0.iter_mut().zip(onward.as_chunks::<4>().0) {
            *best = L::relax_four(*best, first_edge, onward);
        }
    }
    for (best, &onward) in rest.iter_mut().zip(onward_rest) {
        *best = (*best).min(first_edge + onward);
    }
}
