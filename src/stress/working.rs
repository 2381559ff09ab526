//! What a correct program computes at each stage, for a user to compare with their own debug output.

use crate::model::IslandId;
use crate::solver::search::Solver;

/// The intermediate results of one input.
pub struct Working<'a>(pub &'a Solver);

impl Working<'_> {
    pub fn island_count(&self) -> usize {
        self.0.problem().islands.len()
    }

    /// Returns K from one island, numbered from 0, to every island. `None` means that no path joins them.
    pub fn distances_from(&self, island: usize) -> Vec<Option<u64>> {
        let from = IslandId::new(island);
        self.0.problem().island_ids().map(|to| self.0.distances.between(from, to)).collect()
    }

    /// Lists 0 and every distinct finite K, in ascending order.
    pub fn candidates(&self) -> impl ExactSizeIterator<Item = u64> {
        let candidates = &self.0.distances.candidates;
        (0..candidates.count()).map(|index| candidates.get(index))
    }
}
