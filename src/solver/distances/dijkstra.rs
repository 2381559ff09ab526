//! Distances by one run of Dijkstra's algorithm for each island, for routes on which elimination is slow.
//!
//! When many routes all cost about the same, say between 500 and 1,000, no detour beats a route. Elimination
//! can then drop no edges, and takes m³ steps. But every island is only a few routes from every other, so a
//! search ends after a few rounds, and it can skip most routes as too long to matter.

use super::length::Length;
use crate::model::Route;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Clone, Copy)]
struct Edge<L> {
    length: L,
    to: u32,
}

/// The routes, with islands indexed by row, and the working memory of a search.
pub struct Dijkstra<L> {
    /// Each island's routes, from the cheapest up.
    edges: Vec<Vec<Edge<L>>>,
    /// The range of distances that one round settles. A route that costs less than this is *light*.
    width: L,
    islands_with_light_routes: Vec<u32>,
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
        // If all costs are within a factor of two, two thirds of the median leaves hardly any route light.
        let mut costs: Vec<u64> = routes.iter().map(|route| route.cost).collect();
        let median = if costs.is_empty() { 0 } else { *costs.select_nth_unstable(routes.len() / 2).1 };
        let width = L::capped((median * 2 / 3).max(1));
        let has_light_route =
            |&island: &u32| edges[island as usize].first().is_some_and(|edge| edge.length < width);
        let islands_with_light_routes = (0..edges.len() as u32).filter(has_light_route).collect();
        Self { edges, width, islands_with_light_routes, distances: vec![L::FAR; row_of.len()], steps: 0 }
    }

    /// The distances from the island in `row` to the islands in all earlier rows.
    ///
    /// This is delta-stepping. Each round settles all islands whose distance is within `width` of the nearest
    /// unsettled one. Only light routes can lead from one of them to another, so only those need a heap. A round
    /// takes O(m) time, which suits searches with few rounds.
    #[inline(never)]
    pub fn distances_before(&mut self, row: usize) -> &[L] {
        self.distances.fill(L::FAR);
        self.distances[row] = L::ZERO;
        let mut unsettled: Vec<u32> = (0..self.distances.len() as u32).collect();
        let mut settled = Vec::new();
        // No path as long as `bound`, the largest of the wanted distances so far, can improve any of them.
        let (mut bound, mut steps, mut next_bound_update) = (L::FAR, 0, 0);
        loop {
            let nearest = unsettled.iter().map(|&island| self.distances[island as usize]).min();
            let Some(nearest) = nearest.filter(|&nearest| nearest < bound) else { break };
            let end = bound.min(nearest + self.width);
            steps += unsettled.len() + self.follow_light_routes(nearest, end);
            let distances = &mut self.distances[..];
            move_if(&mut unsettled, &mut settled, |island| distances[island] < end);
            for &island in &settled {
                let (distance, edges) = (distances[island as usize], &self.edges[island as usize]);
                for edge in edges.iter().take_while(|edge| distance + edge.length < bound) {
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

    /// Makes the distances from `start` up to but not including `end` exact, and returns the steps that it took.
    fn follow_light_routes(&mut self, start: L, end: L) -> usize {
        const STEPS_PER_HEAP_ENTRY: usize = 16;
        let entries =
            self.islands_with_light_routes.iter().map(|&island| (self.distances[island as usize], island));
        let mut heap: BinaryHeap<_> =
            entries.filter(|entry| (start..end).contains(&entry.0)).map(Reverse).collect();
        let mut steps = self.islands_with_light_routes.len();
        while let Some(Reverse((distance, island))) = heap.pop() {
            steps += STEPS_PER_HEAP_ENTRY;
            if distance > self.distances[island as usize] {
                continue;
            }
            for edge in self.edges[island as usize].iter().take_while(|edge| distance + edge.length < end) {
                steps += 1;
                if distance + edge.length < self.distances[edge.to as usize] {
                    self.distances[edge.to as usize] = distance + edge.length;
                    heap.push(Reverse((distance + edge.length, edge.to)));
                }
            }
        }
        steps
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
