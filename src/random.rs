//! A seeded random number generator that gives the same numbers natively and in wasm.
//!
//! It is not taken from a library, because a library may change its sequence in a new version. That would change
//! the test pack, the examples, and the input that each `--seed` stands for.

/// Lehmer's generator, with the constants of C++'s `minstd_rand`.
pub struct Random {
    state: u64,
}

const MODULUS: u64 = (1 << 31) - 1;
const MULTIPLIER: u64 = 48_271;

impl Random {
    /// Each `stream` of a seed is an independent sequence, so test 100 can be made without making tests 1 to 99.
    pub fn new(seed: u64, stream: u64) -> Self {
        Self::from_state(hash(hash(seed) ^ stream))
    }

    pub fn from_state(state: u64) -> Self {
        let mut random = Self { state: state % (MODULUS - 1) + 1 };
        // A small state gives small numbers at first, so the first few are discarded.
        for _ in 0..4 {
            random.advance();
        }
        random
    }

    /// Returns a number from 1 to `MODULUS - 1`.
    fn advance(&mut self) -> u64 {
        self.state = self.state * MULTIPLIER % MODULUS;
        self.state
    }

    /// Returns a number from `min` to `max` inclusive, or `min` if `max` is lower. They must differ by less than 2^31.
    pub fn u64_between(&mut self, min: u64, max: u64) -> u64 {
        min + self.advance() * (max.saturating_sub(min) + 1) / MODULUS
    }

    /// Works like [`Self::u64_between`], for a count or an index.
    pub fn usize_between(&mut self, min: usize, max: usize) -> usize {
        self.u64_between(min as u64, max as u64) as usize
    }

    /// Returns an index into a list of `length` items, which must not be empty.
    pub fn index(&mut self, length: usize) -> usize {
        self.usize_between(0, length - 1)
    }

    /// Returns a number in [0, 1).
    pub fn fraction(&mut self) -> f32 {
        // An `f32` holds 24 bits exactly. With more, the quotient could round up to 1.
        const STEPS: u64 = 1 << f32::MANTISSA_DIGITS;
        self.u64_between(0, STEPS - 1) as f32 / STEPS as f32
    }

    /// Returns true with probability `1 / times`.
    pub fn one_in(&mut self, times: u64) -> bool {
        self.u64_between(1, times) == 1
    }

    /// Returns one of `choices`, which must not be empty.
    pub fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.usize_between(0, choices.len() - 1)]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.usize_between(0, last));
        }
    }
}

/// Mixes the bits, so that consecutive seeds give unrelated sequences.
fn hash(number: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    (0..3).fold(number, |bits, _| (bits ^ bits >> 29).wrapping_add(1).wrapping_mul(GOLDEN_RATIO))
}
