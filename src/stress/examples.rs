//! Generates single inputs, for `sealift generate` and the page's menu of examples.

use super::case::Case;
use super::geometric::GeometricGenerator;
use super::goal::Goal;
use super::schedule::MAX_TINY_ISLANDS;
use crate::model::{Format, limits};
use crate::random::Random;

/// Generates one test with the given number of islands, clamped to the allowed range. For a tiny test, the seed also
/// selects which rule the answer depends on.
pub fn generate_case(format: Format, seed: u64, islands: usize) -> Case {
    let islands = islands.clamp(1, limits::ISLANDS as usize);
    let goal = if islands <= MAX_TINY_ISLANDS { Goal::for_test(format, seed) } else { Goal::MinRoutes(1) };
    goal.generate(&mut Random::new(seed, 0), format, islands..=islands)
}

/// Generates a small input that looks good on the map.
pub fn random_example(seed: u64) -> Case {
    let random = &mut Random::new(seed, 0);
    let shipment_limit = random.u64_between(4, 8);
    let generator = GeometricGenerator {
        islands: random.usize_between(7, 11),
        sources: random.usize_between(2, 4),
        exits: random.usize_between(2, 3),
        neighbours: 2,
        height: 20,
        storage: 2 * shipment_limit + random.u64_between(0, 2),
        shipment_limit,
    };
    generator.generate(random, Format::Standard)
}

/// Generates a fixed input with 300 islands.
pub fn contest_example() -> Case {
    GeometricGenerator::CONTEST.generate(&mut Random::from_state(1), Format::Standard)
}
