//! Builds the lists of pairs that a frame shows. Each is all there are, or an even sample.

use crate::explain::Pair;
use crate::model::IslandId;
use crate::random::Random;
use crate::solver::bits::{self, BitRows};
use crate::solver::search::{ProbeState, Solver};

/// From this many islands on, a line for every open pair would hide the map.
const MANY_ISLANDS: usize = 12;
const MAX_CHANGED: usize = 160;
/// Play's introduction drops this many distances onto the strip, one after another.
const MAX_MEASURED: usize = 20;

fn pair(solver: &Solver, ends: [IslandId; 2]) -> Option<Pair> {
    Some(Pair { ends: ends.map(Into::into), k: solver.distances.between(ends[0], ends[1])? })
}

/// Up to `max` of the pairs that are in one of the tables and not in the other.
fn differing(solver: &Solver, tables: [&BitRows; 2], max: usize) -> Vec<Pair> {
    let rows = solver.distances.islands();
    let words = |row: usize| tables[0].row(row).iter().zip(tables[1].row(row)).map(|(a, b)| a ^ b);
    let twice: usize = (0..rows.len()).flat_map(words).map(|word| word.count_ones() as usize).sum();
    let (stride, mut skip, mut pairs) = ((twice / 2).div_ceil(max).max(1), 0, Vec::new());
    for row in 0..rows.len() {
        for (index, word) in words(row).enumerate().take(row / bits::WORD + 1) {
            let earlier =
                if index == row / bits::WORD { word & ((1 << (row % bits::WORD)) - 1) } else { word };
            while skip < earlier.count_ones() as usize {
                let other = bits::ones_in(earlier).nth(skip).map(|bit| rows[index * bits::WORD + bit]);
                pairs.extend(other.and_then(|other| pair(solver, [rows[row], other])));
                skip += stride;
            }
            skip -= earlier.count_ones() as usize;
        }
    }
    pairs
}

/// The pairs within V, or none if the map has many islands.
pub fn open_pairs(solver: &Solver, probe: &ProbeState) -> Vec<Pair> {
    let count = solver.problem().islands.len();
    if count >= MANY_ISLANDS {
        return Vec::new();
    }
    differing(solver, [&probe.open, &BitRows::new(count, count)], count * count + 1)
}

/// The pairs that have opened or closed since the probe at `earlier`.
pub fn changed_pairs(solver: &Solver, probe: &ProbeState, earlier: u64) -> Vec<Pair> {
    differing(solver, [&probe.open, &solver.distances.open_pairs(earlier, None, None)], MAX_CHANGED)
}

/// A pair for each of some distinct distances, from the shortest to the longest.
pub fn measured_pairs(solver: &Solver) -> Vec<Pair> {
    let (count, mut random) = (solver.problem().islands.len(), Random::new(0, 0));
    let mut pairs: Vec<Pair> = Vec::new();
    // Enough draws to meet every pair of a map that has no more distances than are wanted.
    for _ in 0..count.min(MAX_MEASURED).pow(2) * 8 {
        let drawn = pair(solver, [(); 2].map(|()| IslandId::new(random.index(count))));
        if pairs.len() < MAX_MEASURED {
            pairs.extend(drawn.filter(|new| new.k > 0 && pairs.iter().all(|old| old.k != new.k)));
        }
    }
    pairs.sort_by_cached_key(|pair| pair.k);
    pairs
}
