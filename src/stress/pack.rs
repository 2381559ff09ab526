//! A fixed set of tests for a local judge: a small one for each mistake, and a few large ones.

use super::aim::Aim;
use super::case::Case;
use super::mistake::Mistake;
use super::schedule::contest_test;
use super::tangle::tangle;
use crate::model::Format;
use crate::random::Random;

const LARGE_TESTS: u64 = 4;
/// So many cases are tried at a size before one more island is allowed.
const TRIES_A_SIZE: usize = 1500;
/// Takes each number past 2^32.
const OVERFLOWING_FACTOR: u64 = 5_000_000_000;

/// One input of the pack.
pub struct PackedTest {
    /// The mistake that it catches. `None` for a large test.
    pub mistake: Option<Mistake>,
    pub case: Case,
}

/// The same each time. Each small test has as few islands as a search could find.
pub fn test_pack(format: Format) -> Vec<PackedTest> {
    let mut pack = Vec::new();
    for mistake in Mistake::ALL.into_iter().filter(|mistake| mistake.applies_to(format)) {
        let random = &mut Random::new(0, mistake as u64);
        let case = match mistake {
            Mistake::Overflow => {
                smallest(random, format, Aim::ShortestPath(2)).scaled(OVERFLOWING_FACTOR, OVERFLOWING_FACTOR)
            }
            _ => smallest(random, format, Aim::ExposesEvery(mistake)),
        };
        pack.push(PackedTest { mistake: Some(mistake), case });
    }
    for turn in 0..LARGE_TESTS {
        pack.push(PackedTest { mistake: None, case: contest_test(&mut Random::new(1, turn), format, turn) });
    }
    pack
}

fn smallest(random: &mut Random, format: Format, aim: Aim) -> Case {
    let mut tries = 0;
    loop {
        let case = tangle(random, format, 2 + tries / TRIES_A_SIZE);
        if aim.is_met_by(&case) {
            return case;
        }
        tries += 1;
    }
}
