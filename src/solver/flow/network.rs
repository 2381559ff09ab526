//! The part of the flow network that is the same at every V. Islands are indexed by their row in `Distances`.

use crate::model::{Island, Problem};
use crate::solver::bits::WORD;
use crate::solver::distances::Distances;
use std::ops::Range;

/// A node. Each island is split in two, so that the arc between its halves can carry its storage limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Supply,
    Source(u32),
    In(u32),
    Out(u32),
    Base,
}

/// An arc from a source to an island that lists it.
#[derive(Clone, Copy)]
pub struct Link {
    pub source: u32,
    pub island: u32,
}

pub struct Network {
    pub cargo: Vec<u64>,
    pub demand: u64,
    pub islands: Vec<Island>,
    pub loading_limit: u64,
    /// Whether a blocking flow tries an island's senders from the last row to the first.
    pub tries_last_sender_first: bool,
    /// All links, grouped by source.
    pub links: Vec<Link>,
    source_starts: Vec<u32>,
    /// Indices into `links`, grouped by island.
    arriving: Vec<u32>,
    island_starts: Vec<u32>,
}

impl Network {
    pub fn new(problem: &Problem, distances: &Distances) -> Self {
        let sources = problem.standard_sources();
        let links = (0..).zip(sources).flat_map(|(source, details)| {
            details.islands.iter().map(move |&id| Link { source, island: distances.row_of(id) as u32 })
        });
        Self::from_parts(
            sources.iter().map(|source| source.cargo).collect(),
            distances.islands().iter().map(|&id| *problem.island(id)).collect(),
            problem.loading_limit,
            links.collect(),
        )
    }

    /// A copy of the network with other links, which must be grouped by ascending source.
    pub fn with_links(&self, links: Vec<Link>) -> Self {
        Self::from_parts(self.cargo.clone(), self.islands.clone(), self.loading_limit, links)
    }

    fn from_parts(cargo: Vec<u64>, islands: Vec<Island>, loading_limit: u64, links: Vec<Link>) -> Self {
        let mut source_starts = vec![0u32; cargo.len() + 1];
        links.iter().for_each(|link| source_starts[link.source as usize + 1] += 1);
        (1..source_starts.len()).for_each(|source| source_starts[source] += source_starts[source - 1]);
        let mut island_starts = vec![0u32; islands.len() + 1];
        links.iter().for_each(|link| island_starts[link.island as usize] += 1);
        (1..island_starts.len()).for_each(|row| island_starts[row] += island_starts[row - 1]);
        let mut arriving = vec![0; links.len()];
        for (index, link) in links.iter().enumerate().rev() {
            island_starts[link.island as usize] -= 1;
            arriving[island_starts[link.island as usize] as usize] = index as u32;
        }
        let demand = cargo.iter().sum();
        let tries_last_sender_first = starts_at_last_rows(&islands, &links);
        Self {
            cargo,
            demand,
            islands,
            loading_limit,
            tries_last_sender_first,
            links,
            source_starts,
            arriving,
            island_starts,
        }
    }

    #[inline]
    pub fn links_from(&self, source: usize) -> Range<usize> {
        self.source_starts[source] as usize..self.source_starts[source + 1] as usize
    }

    #[inline]
    pub fn links_to(&self, island: usize) -> &[u32] {
        &self.arriving[self.island_starts[island] as usize..self.island_starts[island + 1] as usize]
    }
}

/// Whether the cargo starts at later rows than the exits have, on average.
///
/// On a chain of islands, the rows follow the chain. An island should then take its cargo from as far back as it can,
/// and leave the nearer senders to the islands ahead, which can reach no others. That saves a quarter of the flow's
/// work. A small network gains too little, and keeps the ascending order.
fn starts_at_last_rows(islands: &[Island], links: &[Link]) -> bool {
    let mean = |rows: Vec<u32>| rows.iter().map(|&row| f64::from(row)).sum::<f64>() / rows.len() as f64;
    let exits = (0..).zip(islands).filter(|(_, island)| island.is_exit).map(|(row, _)| row);
    islands.len() > WORD && mean(links.iter().map(|link| link.island).collect()) > mean(exits.collect())
}
