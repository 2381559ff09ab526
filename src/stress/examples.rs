//! Single inputs, for `sealift generate` and the page's menu.

use super::aim::Aim;
use super::case::Case;
use super::chance::Chance;
use super::chart::Chart;
use super::schedule::MAX_TINY_ISLANDS;
use crate::model::{Format, limits};

/// One test with this many islands, kept from 1 to the limit. Over the seeds, tiny ones try every rule.
pub fn sample(format: Format, seed: u64, islands: usize) -> Case {
    let islands = islands.clamp(1, limits::ISLANDS as usize);
    let aim = if islands <= MAX_TINY_ISLANDS { Aim::in_turn(format, seed) } else { Aim::ShortestPath(1) };
    aim.draw(&mut Chance::new(seed, 0), format, islands..=islands)
}

/// A small input that makes a good picture.
pub fn random_example(seed: u64) -> Case {
    let chance = &mut Chance::new(seed, 0);
    let shipment_limit = chance.amount(4, 8);
    let chart = Chart {
        islands: chance.count(7, 11),
        sources: chance.count(2, 4),
        exits: chance.count(2, 3),
        neighbours: 2,
        height: 20,
        storage: 2 * shipment_limit + chance.amount(0, 2),
        shipment_limit,
    };
    chart.draw(chance, Format::Standard)
}

/// Always the same 300 islands.
pub fn contest_example() -> Case {
    Chart::CONTEST.draw(&mut Chance::starting_at(1), Format::Standard)
}
