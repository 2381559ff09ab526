//! Which test comes when.

use super::aim::Aim;
use super::case::Case;
use super::chart::Chart;
use crate::model::{Format, limits};
use crate::random::Random;

/// Twice this fits in 32 bits and is below the usual infinities, 10^9 and 0x3f3f3f3f.
pub const SAFE_IN_32_BITS: u64 = 400_000_000;
pub const MAX_TINY_ISLANDS: usize = 8;
const MAX_MIDDLING_ISLANDS: usize = 40;
/// A long run goes through the stages again and again, so that the last of them does not wait for long.
const TESTS_IN_A_ROUND: u64 = 500;

/// The kinds of test, in the order in which they come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Up to 8 islands, picked so that the answer hangs on one rule or another.
    Tiny,
    /// Up to 40 islands.
    Middling,
    /// Up to 300 islands.
    ContestSize,
    /// Tiny ones, scaled up to numbers as large as 10^12.
    LargeNumbers,
}

/// A run of `count` tests. Each is made only when it is asked for.
pub fn tests(format: Format, seed: u64, count: u64) -> impl Iterator<Item = (Stage, Case)> {
    let round = count.min(TESTS_IN_A_ROUND);
    // A run of a few tests spends them all on tiny ones.
    let share = move |one_in: u64| if round < 10 { 0 } else { round.div_ceil(one_in) };
    let large_start = round - share(10);
    let contest_start = large_start - share(100);
    let middling_start = contest_start - share(7);
    (0..count).map(move |index| {
        let (random, place) = (&mut Random::new(seed, index), index % round);
        if place < middling_start {
            (Stage::Tiny, tiny_test(format, seed, index))
        } else if place < contest_start {
            (Stage::Middling, middling_test(format, seed, index))
        } else if place < large_start {
            (Stage::ContestSize, contest_test(random, format, place - contest_start))
        } else {
            (Stage::LargeNumbers, large_test(random, format, (place - large_start) * 100 / share(10)))
        }
    })
}

/// The tiny test at `index` of a seed's endless series.
pub fn tiny_test(format: Format, seed: u64, index: u64) -> Case {
    /// These are enough for every known mistake, which is then found small before any shrinking.
    const FIRST_FEW: u64 = 200;
    let most = if index < FIRST_FEW { 6 } else { MAX_TINY_ISLANDS };
    let mut random = Random::new(seed, index);
    let fewest = random.choose(&[1, 3, 4, most]);
    Aim::in_turn(format, index).draw(&mut random, format, fewest..=most)
}

/// The middling test at `index` of a seed's endless series.
pub fn middling_test(format: Format, seed: u64, index: u64) -> Case {
    let random = &mut Random::new(seed, index);
    let aim = random.choose(&[Aim::ShortestPath(2), Aim::ShortestPath(3), Aim::Phases(4), Aim::Phases(5)]);
    let most = random.choose(&[MAX_MIDDLING_ISLANDS / 2, MAX_MIDDLING_ISLANDS]);
    aim.draw(random, format, MAX_TINY_ISLANDS + 1..=most)
}

/// In turn: the most sources, no answer, so that every pair opens, the most islands, and somewhat fewer.
pub fn contest_test(random: &mut Random, format: Format, turn: u64) -> Case {
    let most = Chart::CONTEST.islands;
    match turn % 5 {
        0 => Chart::CONTEST.draw(random, format),
        1 => {
            let mut case = Chart::CONTEST.draw(random, format);
            case.cargo[0] += Chart::CONTEST.storage;
            case
        }
        kind => Aim::ShortestPath(2).draw(
            random,
            format,
            if kind == 2 { most } else { MAX_MIDDLING_ISLANDS }..=most,
        ),
    }
}

/// The numbers grow with `percent`: at first all sums fit in 32 bits, then only the numbers do, then neither.
fn large_test(random: &mut Random, format: Format, percent: u64) -> Case {
    let case = Aim::ShortestPath(1).draw(random, format, 2..=6);
    let dearest = case.routes.iter().map(|route| route.cost).max().unwrap_or(0);
    let most = case.amounts().max().unwrap_or(0);
    let (target, cost, amount) = match percent {
        ..25 => (SAFE_IN_32_BITS, case.total_cost(), case.largest_amount()),
        25..60 => (2_000_000_000, dearest, most),
        _ => (limits::COST, case.total_cost(), case.largest_amount()),
    };
    let (scales_costs, scales_amounts) = random.choose(&[(true, false), (false, true), (true, true)]);
    let factor = |scales, largest: u64| if scales { target / largest.max(1) } else { 1 };
    case.scaled(factor(scales_costs, cost), factor(scales_amounts, amount))
}
