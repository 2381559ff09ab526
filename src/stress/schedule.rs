//! Decides which kind of test comes at each position in a run.

use super::case::Case;
use super::geometric::GeometricGenerator;
use super::goal::Goal;
use crate::model::{Format, limits};
use crate::random::Random;

/// The sum of two such numbers fits in 32 bits, and is below the usual infinities, 10^9 and 0x3f3f3f3f.
pub const SAFE_IN_32_BITS: u64 = 400_000_000;
pub const MAX_TINY_ISLANDS: usize = 8;
pub const MAX_MEDIUM_ISLANDS: usize = 40;
/// A long run repeats all the kinds of test in rounds, so that even the last kind is reached early.
const TESTS_PER_ROUND: u64 = 500;

/// The kinds of test, in the order in which they come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TestKind {
    /// Up to 8 islands, chosen so that the answer depends on one particular rule.
    Tiny,
    /// Up to 40 islands.
    Medium,
    /// Up to 300 islands.
    ContestSize,
    /// Tiny tests, scaled up to numbers as large as 10^12.
    LargeNumbers,
}

/// Generates the `count` tests of a run lazily. A test with too many islands is replaced by a smaller one.
pub fn tests(
    format: Format,
    seed: u64,
    count: u64,
    max_islands: usize,
) -> impl Iterator<Item = (TestKind, Case)> {
    (0..).zip(unlimited_tests(format, seed, count)).map(move |(index, (kind, case))| {
        if case.islands.len() <= max_islands {
            return (kind, case);
        }
        let goal =
            if max_islands <= MAX_TINY_ISLANDS { Goal::for_test(format, index) } else { Goal::MinRoutes(2) };
        let case =
            goal.generate(&mut Random::new(seed, index), format, max_islands.div_ceil(2)..=max_islands);
        (if max_islands <= MAX_TINY_ISLANDS { TestKind::Tiny } else { kind }, case)
    })
}

fn unlimited_tests(format: Format, seed: u64, count: u64) -> impl Iterator<Item = (TestKind, Case)> {
    let round = count.min(TESTS_PER_ROUND);
    // A run of fewer than ten tests has only tiny ones.
    let share = move |one_in: u64| if round < 10 { 0 } else { round.div_ceil(one_in) };
    let large_start = round - share(10);
    let contest_start = large_start - share(100);
    let medium_start = contest_start - share(7);
    (0..count).map(move |index| {
        let (random, position) = (&mut Random::new(seed, index), index % round);
        if position < medium_start {
            (TestKind::Tiny, tiny_test(format, seed, index))
        } else if position < contest_start {
            (TestKind::Medium, medium_test(format, seed, index))
        } else if position < large_start {
            (TestKind::ContestSize, contest_test(random, format, position - contest_start))
        } else {
            (TestKind::LargeNumbers, large_test(random, format, (position - large_start) * 100 / share(10)))
        }
    })
}

/// Generates the tiny test number `index` of this seed.
pub fn tiny_test(format: Format, seed: u64, index: u64) -> Case {
    /// The first tests have at most 6 islands. That is enough to expose every known mistake, with little to shrink.
    const FIRST_FEW: u64 = 200;
    let max = if index < FIRST_FEW { 6 } else { MAX_TINY_ISLANDS };
    let mut random = Random::new(seed, index);
    let min_count = random.choose(&[1, 3, 4, max]);
    Goal::for_test(format, index).generate(&mut random, format, min_count..=max)
}

/// Generates the medium test number `index` of this seed.
pub fn medium_test(format: Format, seed: u64, index: u64) -> Case {
    let random = &mut Random::new(seed, index);
    let goal =
        random.choose(&[Goal::MinRoutes(2), Goal::MinRoutes(3), Goal::MinPhases(4), Goal::MinPhases(5)]);
    let max = random.choose(&[MAX_MEDIUM_ISLANDS / 2, MAX_MEDIUM_ISLANDS]);
    goal.generate(random, format, MAX_TINY_ISLANDS + 1..=max)
}

/// Cycles through five tests: one with 300 sources, one with no answer (so the search opens every pair), one with 300
/// random islands, and two with 40 to 300 islands.
pub fn contest_test(random: &mut Random, format: Format, turn: u64) -> Case {
    let max = GeometricGenerator::CONTEST.islands;
    match turn % 5 {
        0 => GeometricGenerator::CONTEST.generate(random, format),
        1 => {
            let mut case = GeometricGenerator::CONTEST.generate(random, format);
            case.cargo[0] += GeometricGenerator::CONTEST.storage;
            case
        }
        kind => Goal::MinRoutes(2).generate(
            random,
            format,
            if kind == 2 { max } else { MAX_MEDIUM_ISLANDS }..=max,
        ),
    }
}

/// The numbers grow with `percent`. Below 25, all sums fit in 32 bits. Below 60, each number fits but sums may not.
/// From 60 on, single numbers may need 64 bits.
fn large_test(random: &mut Random, format: Format, percent: u64) -> Case {
    let case = Goal::MinRoutes(1).generate(random, format, 2..=6);
    let max_cost = case.routes.iter().map(|route| route.cost).max().unwrap_or(0);
    let max = case.amounts().max().unwrap_or(0);
    let (target, cost, amount) = match percent {
        ..25 => (SAFE_IN_32_BITS, case.total_cost(), case.largest_amount()),
        25..60 => (2_000_000_000, max_cost, max),
        _ => (limits::COST, case.total_cost(), case.largest_amount()),
    };
    let (scales_costs, scales_amounts) = random.choose(&[(true, false), (false, true), (true, true)]);
    let factor = |scales, largest: u64| if scales { target / largest.max(1) } else { 1 };
    case.scaled(factor(scales_costs, cost), factor(scales_amounts, amount))
}
