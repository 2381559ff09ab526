//! Seeded choices, the same natively and in wasm. A library's series may change with its version, and with it
//! the test pack and the contest example.

/// Lehmer's generator, with the constants of C++'s `minstd_rand`.
pub struct Chance(u64);

const MODULUS: u64 = (1 << 31) - 1;
const MULTIPLIER: u64 = 48_271;

impl Chance {
    /// Each `stream` of a seed is a series of its own, so a test does not depend on those before it.
    pub fn new(seed: u64, stream: u64) -> Self {
        Self::starting_at(scrambled(scrambled(seed) ^ stream))
    }

    pub fn starting_at(state: u64) -> Self {
        let mut chance = Self(state % (MODULUS - 1) + 1);
        // The first throws from a small state are all small.
        for _ in 0..4 {
            chance.amount(0, 0);
        }
        chance
    }

    /// Both ends included. They are less than 2^31 apart.
    pub fn amount(&mut self, least: u64, most: u64) -> u64 {
        self.0 = self.0 * MULTIPLIER % MODULUS;
        least + self.0 * (most.saturating_sub(least) + 1) / MODULUS
    }

    /// Both ends included.
    pub fn count(&mut self, least: usize, most: usize) -> usize {
        self.amount(least as u64, most as u64) as usize
    }

    pub fn one_in(&mut self, times: u64) -> bool {
        self.amount(1, times) == 1
    }

    /// `choices` is not empty.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.count(0, choices.len() - 1)]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.count(0, last));
        }
    }
}

/// Spreads each bit over all the others, so that neighbouring seeds have nothing in common.
fn scrambled(number: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    (0..3).fold(number, |bits, _| (bits ^ bits >> 29).wrapping_add(1).wrapping_mul(GOLDEN_RATIO))
}
