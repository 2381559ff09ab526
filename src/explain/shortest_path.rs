//! The shortest path behind a distance K.

use crate::model::{IslandId, PlaceId};
use crate::solver::distances::RouteGraph;
use crate::solver::search::Solver;
use serde::{Deserialize, Serialize};

/// How many islands are looked at for an example before a single route will do.
const MAX_TRIED: usize = 200;

/// A shortest path between two islands.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ShortestPath {
    /// Both ends are included.
    pub islands: Vec<PlaceId>,
    /// The cost of each route in turn. They add up to K.
    pub costs: Vec<u64>,
}

impl ShortestPath {
    pub fn ends(&self) -> [PlaceId; 2] {
        [self.islands[0], self.islands[self.costs.len()]]
    }

    /// The islands between the two ends.
    pub fn passed(&self) -> &[PlaceId] {
        &self.islands[1..self.costs.len()]
    }
}

/// A shortest way, with no islands if there is none.
pub fn way(solver: &Solver, [from, to]: [IslandId; 2]) -> ShortestPath {
    let islands = RouteGraph::new(solver.problem()).shortest_path(from, to);
    // Each route of a shortest way is itself the shortest way between its ends.
    let costs = islands.windows(2).map(|leg| solver.distances.between(leg[0], leg[1]).unwrap_or_default());
    ShortestPath { costs: costs.collect(), islands: islands.into_iter().map(Into::into).collect() }
}

/// An example of a distance for Play's introduction. It has two routes if possible, and its length is not
/// `answer`, which must stay hidden until the end.
pub fn example_way(solver: &Solver, answer: Option<u64>) -> Option<ShortestPath> {
    let (problem, graph) = (solver.problem(), RouteGraph::new(solver.problem()));
    let k = |a, b| solver.distances.between(a, b);
    let two_routes = problem.island_ids().take(MAX_TRIED).find_map(|from| {
        let is_route = |to| graph.neighbours(from).any(|(other, _)| other == to);
        graph.neighbours(from).take(MAX_TRIED).find_map(|(middle, first)| {
            let mut onward =
                graph.neighbours(middle).take(MAX_TRIED).filter(|&(_, second)| first.min(second) > 0);
            let (to, _) = onward.find(|&(to, second)| {
                k(from, to) == Some(first + second) && k(from, to) != answer && !is_route(to)
            })?;
            Some([from, to])
        })
    });
    let one_route = || problem.routes.iter().map(|route| route.ends).min_by_key(|&[a, b]| k(a, b) == answer);
    two_routes.or_else(one_route).map(|pair| way(solver, pair))
}
