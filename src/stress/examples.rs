//! Single inputs, for `sealift generate` and the page's menu.

use super::aim::Aim;
use super::case::Case;
use super::chart::Chart;
use super::schedule::MAX_TINY_ISLANDS;
use crate::model::{Format, limits};
use crate::random::Random;

/// One test with this many islands, kept from 1 to the limit. Over the seeds, tiny ones try every rule.
pub fn sample(format: Format, seed: u64, islands: usize) -> Case {
    let islands = islands.clamp(1, limits::ISLANDS as usize);
    let aim = if islands <= MAX_TINY_ISLANDS { Aim::in_turn(format, seed) } else { Aim::ShortestPath(1) };
    aim.draw(&mut Random::new(seed, 0), format, islands..=islands)
}

/// A small input that makes a good picture.
pub fn random_example(seed: u64) -> Case {
    let random = &mut Random::new(seed, 0);
    let shipment_limit = random.u64_between(4, 8);
    let chart = Chart {
        islands: random.usize_between(7, 11),
        sources: random.usize_between(2, 4),
        exits: random.usize_between(2, 3),
        neighbours: 2,
        height: 20,
        storage: 2 * shipment_limit + random.u64_between(0, 2),
        shipment_limit,
    };
    chart.draw(random, Format::Standard)
}

/// Always the same 300 islands.
pub fn contest_example() -> Case {
    Chart::CONTEST.draw(&mut Random::from_state(1), Format::Standard)
}
