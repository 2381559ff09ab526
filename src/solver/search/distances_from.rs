//! One island's row of K, for callers who want to check their own shortest paths.

use super::solver::Solver;
use crate::model::IslandId;
use std::fmt;

/// An island's number was not one of the input's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IslandError {
    /// How many islands the input has. They count from 1.
    pub islands: usize,
}

impl fmt::Display for IslandError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.islands {
            0 => f.write_str("this input has no islands"),
            last => write!(f, "the island must be a whole number from 1 to {last}"),
        }
    }
}

impl std::error::Error for IslandError {}

impl Solver {
    /// K from `island` to each of the islands 1 to m, or `None` where no path joins the two. It takes O(m) time.
    ///
    /// # Errors
    /// If `island` is not between 1 and m.
    pub fn distances_from(&self, island: u32) -> Result<Vec<Option<u64>>, IslandError> {
        let islands = self.problem().islands.len();
        let index = (island as usize).checked_sub(1).filter(|&index| index < islands);
        let from = IslandId::new(index.ok_or(IslandError { islands })?);
        Ok(self.problem().island_ids().map(|to| self.distances.between(from, to)).collect())
    }
}
