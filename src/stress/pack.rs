//! A fixed set of tests for a local judge: a small one for each mistake, and a few large ones.

use super::case::Case;
use super::goal::Goal;
use super::mistake::Mistake;
use super::random_case::random_case;
use super::schedule::contest_test;
use crate::model::Format;
use crate::random::Random;

const LARGE_TESTS: u64 = 4;
/// The number of cases to try before allowing one more island.
const TRIES_PER_SIZE: usize = 1500;
/// Multiplying by this takes every positive number above 2^32.
const OVERFLOWING_FACTOR: u64 = 5_000_000_000;

/// One input of the pack.
pub struct PackedTest {
    /// The mistake that this test catches, or `None` for a large test.
    pub mistake: Option<Mistake>,
    pub case: Case,
}

/// Returns the same tests on every call. Each small test has the fewest islands that a random search found.
pub fn test_pack(format: Format) -> Vec<PackedTest> {
    let mut pack = Vec::new();
    for mistake in Mistake::ALL.into_iter().filter(|mistake| mistake.applies_to(format)) {
        let random = &mut Random::new(0, mistake as u64);
        let case = match mistake {
            Mistake::Overflow => {
                smallest(random, format, Goal::MinRoutes(2)).scaled(OVERFLOWING_FACTOR, OVERFLOWING_FACTOR)
            }
            _ => smallest(random, format, Goal::ExposesEveryForm(mistake)),
        };
        pack.push(PackedTest { mistake: Some(mistake), case });
    }
    for turn in 0..LARGE_TESTS {
        pack.push(PackedTest { mistake: None, case: contest_test(&mut Random::new(1, turn), format, turn) });
    }
    pack
}

fn smallest(random: &mut Random, format: Format, goal: Goal) -> Case {
    let mut tries = 0;
    loop {
        let case = random_case(random, format, 2 + tries / TRIES_PER_SIZE);
        if goal.is_met_by(&case) {
            return case;
        }
        tries += 1;
    }
}
