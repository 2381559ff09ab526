//! Distances by one run of Dijkstra's algorithm for each island, for routes on which elimination is slow.
//!
//! When many routes all cost about the same, say between 500 and 1,000, no detour beats a route. Elimination
//! can then drop no edges, and takes m³ steps. But every island is only a few routes from every other, so a
//! search ends after a few rounds, and it can skip most routes as too long to matter.

use super::length::Length;
use crate::model::Route;

#[derive(Clone, Copy)]
struct Edge<L> {
    length: L,
    to: u32,
}

/// The routes, with islands indexed by row, and the working memory of a search.
pub struct Dijkstra<L> {
    /// Each island's routes, from the cheapest up.
    edges: Vec<Vec<Edge<L>>>,
    /// The cost of each island's cheapest route.
    cheapest: Vec<L>,
    distances: Vec<L>,
    /// The number of elementary steps that the last search took.
    pub steps: usize,
}

impl<L: Length> Dijkstra<L> {
    pub fn new(routes: &[Route], row_of: &[usize]) -> Self {
        let mut edges = vec![Vec::new(); row_of.len()];
        for route in routes {
            let ([a, b], length) = (route.ends.map(|end| row_of[end.index()]), L::capped(route.cost));
            edges[a].push(Edge { length, to: b as u32 });
            edges[b].push(Edge { length, to: a as u32 });
        }
        edges.iter_mut().for_each(|edges| edges.sort_unstable_by_key(|edge| edge.length));
        let cheapest = edges.iter().map(|edges| edges.first().map_or(L::ZERO, |edge| edge.length)).collect();
        Self { edges, cheapest, distances: vec![L::FAR; row_of.len()], steps: 0 }
    }

    /// The distances from the island in `row` to the islands in all earlier rows.
    ///
    /// There is no heap. Any better path to an unsettled island must come through an unsettled neighbour, so it
    /// costs at least the smallest unsettled distance plus the island's cheapest route. Each round settles all
    /// islands that are already that near. A round takes O(m) time, so this suits only searches with few rounds.
    #[inline(never)]
    pub fn distances_before(&mut self, row: usize) -> &[L] {
        let distances = &mut self.distances[..];
        distances.fill(L::FAR);
        distances[row] = L::ZERO;
        let mut unsettled: Vec<u32> = (0..distances.len() as u32).collect();
        let mut settled = Vec::new();
        // No path as long as `bound`, the largest of the wanted distances so far, can improve any of them.
        let (mut bound, mut steps, mut next_bound_update) = (L::FAR, 0, 0);
        loop {
            let nearest = unsettled.iter().map(|&island| distances[island as usize]).min().unwrap_or(L::FAR);
            if nearest >= bound {
                break;
            }
            steps += unsettled.len();
            move_if(&mut unsettled, &mut settled, |island| {
                distances[island] <= nearest + self.cheapest[island]
            });
            for &island in &settled {
                let distance = distances[island as usize];
                for edge in
                    self.edges[island as usize].iter().take_while(|edge| distance + edge.length < bound)
                {
                    let known = &mut distances[edge.to as usize];
                    *known = (*known).min(distance + edge.length);
                    steps += 1;
                }
                // An update takes up to m steps, so it is made only after m steps of other work.
                if steps >= next_bound_update {
                    bound = distances[..row].iter().copied().max().unwrap_or(L::ZERO);
                    next_bound_update = steps + distances.len();
                }
            }
        }
        self.steps = steps;
        &self.distances[..row]
    }
}

/// Replaces the contents of `to` by the islands of `from` that pass the test. It has no branch, because the test's
/// results follow no pattern.
fn move_if(from: &mut Vec<u32>, to: &mut Vec<u32>, test: impl Fn(usize) -> bool) {
    to.resize(from.len(), 0);
    let mut moved = 0;
    for index in 0..from.len() {
        let island = from[index];
        (to[moved], from[index - moved]) = (island, island);
        moved += usize::from(test(island as usize));
    }
    from.truncate(from.len() - moved);
    to.truncate(moved);
}
