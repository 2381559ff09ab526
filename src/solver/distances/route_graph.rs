//! The routes as adjacency lists, for questions that a single run of Dijkstra's algorithm answers.

use crate::model::{IslandId, Problem, Route};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub const UNREACHED: u64 = u64::MAX;

pub struct RouteGraph<'a> {
    routes: &'a [Route],
    /// Island `i`'s routes are `incident[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    incident: Vec<u32>,
}

impl<'a> RouteGraph<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let routes = &problem.routes[..];
        let mut starts = vec![0u32; problem.islands.len() + 1];
        routes.iter().flat_map(|route| route.ends).for_each(|end| starts[end.index()] += 1);
        (1..starts.len()).for_each(|island| starts[island] += starts[island - 1]);
        let mut incident = vec![0; 2 * routes.len()];
        for (index, route) in routes.iter().enumerate().rev() {
            for end in route.ends {
                starts[end.index()] -= 1;
                incident[starts[end.index()] as usize] = index as u32;
            }
        }
        Self { routes, starts, incident }
    }

    fn size(&self) -> usize {
        self.starts.len() - 1
    }

    /// The far end and the cost of each route from `island`.
    pub fn neighbours(&self, island: IslandId) -> impl Iterator<Item = (IslandId, u64)> {
        let range = self.starts[island.index()] as usize..self.starts[island.index() + 1] as usize;
        self.incident[range].iter().map(move |&index| {
            let Route { ends: [a, b], cost } = self.routes[index as usize];
            (if a == island { b } else { a }, cost)
        })
    }

    /// Dijkstra's algorithm from `starts`. `extend` gives a path's cost after one more route. `settle` is
    /// called for each island in order of cost, with that cost and the island that it was reached from.
    fn dijkstra(
        &self,
        starts: &[IslandId],
        best: &mut [u64],
        extend: impl Fn(u64, u64) -> u64,
        mut settle: impl FnMut(IslandId, u64, IslandId),
    ) {
        starts.iter().for_each(|start| best[start.index()] = 0);
        let mut queue: BinaryHeap<_> = starts.iter().map(|&start| Reverse((0, start, start))).collect();
        while let Some(Reverse((path_cost, island, from))) = queue.pop() {
            if path_cost > best[island.index()] {
                continue;
            }
            settle(island, path_cost, from);
            for (next, cost) in self.neighbours(island) {
                let further = extend(path_cost, cost);
                if further < best[next.index()] {
                    best[next.index()] = further;
                    queue.push(Reverse((further, next, island)));
                }
            }
        }
    }

    /// An upper bound on every finite distance. Within a connected component, no two islands are further
    /// apart than the sum of the two largest distances from any one island.
    pub fn diameter_bound(&self) -> u64 {
        let (mut best, mut bound) = (vec![UNREACHED; self.size()], 0);
        for root in (0..self.size()).map(IslandId::new) {
            if best[root.index()] == UNREACHED {
                let mut farthest = [0, 0];
                self.dijkstra(&[root], &mut best, u64::saturating_add, |_, k, _| farthest = [farthest[1], k]);
                bound = bound.max(farthest[0] + farthest[1]);
            }
        }
        bound
    }

    /// For each island, the minimum V at which a chain of shipments leads from it to one of `exits`.
    ///
    /// A shipment can always be split into its routes, so this is the minimax path: the one whose most
    /// expensive route is cheapest.
    pub fn relay_thresholds(&self, exits: &[IslandId]) -> Vec<u64> {
        let mut best = vec![UNREACHED; self.size()];
        self.dijkstra(exits, &mut best, u64::max, |_, _, _| {});
        best
    }

    /// The islands along a shortest path, both ends included; empty if there is none.
    pub fn shortest_path(&self, from: IslandId, to: IslandId) -> Vec<IslandId> {
        let (mut best, mut towards) = (vec![UNREACHED; self.size()], vec![to; self.size()]);
        self.dijkstra(&[to], &mut best, u64::saturating_add, |island, _, next| {
            towards[island.index()] = next
        });
        let start = (best[from.index()] != UNREACHED).then_some(from);
        std::iter::successors(start, |&island| (island != to).then(|| towards[island.index()])).collect()
    }
}
