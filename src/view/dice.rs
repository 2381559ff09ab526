//! A xorshift generator: all that is needed of randomness is that it has no pattern.

pub struct Dice(u32);

impl Dice {
    pub fn new(seed: usize) -> Self {
        Self((seed as u32).wrapping_add(1).wrapping_mul(0x9e37_79b9) | 1)
    }

    fn roll(&mut self) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0
    }

    pub fn below(&mut self, limit: usize) -> usize {
        ((u64::from(self.roll()) * limit as u64) >> 32) as usize
    }

    /// From 0 to 1.
    pub fn share(&mut self) -> f32 {
        self.roll() as f32 / u32::MAX as f32
    }
}
