//! All that one place is joined to, even where a large map leaves some of it out. Numbers count from 1.

use crate::model::{IslandId, PlaceId, Places, Problem, Role, SourceId};
use crate::solver::search::Solver;
use serde::Serialize;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Neighbours {
    /// An island's sources or a source's islands.
    pub links: Vec<u32>,
    /// The far end and the cost of each of an island's routes.
    pub routes: Vec<[u64; 2]>,
}

pub fn neighbours(solver: &Solver, place: PlaceId) -> Neighbours {
    let problem = solver.problem();
    let routes = match Places::of(problem).role(place) {
        Role::Island(island) => routes_of(problem, island),
        Role::Source(_) | Role::Base => Vec::new(),
    };
    Neighbours { links: links_of(problem, place), routes }
}

pub(super) fn links_of(problem: &Problem, place: PlaceId) -> Vec<u32> {
    match Places::of(problem).role(place) {
        Role::Island(island) => (0..problem.sources.len())
            .filter(|&source| problem.sources[source].islands.binary_search(&island).is_ok())
            .map(|source| SourceId::new(source).number())
            .collect(),
        Role::Source(source) => {
            problem.sources[source.index()].islands.iter().map(|island| island.number()).collect()
        }
        Role::Base => Vec::new(),
    }
}

fn routes_of(problem: &Problem, island: IslandId) -> Vec<[u64; 2]> {
    let far_end = |[a, b]: [IslandId; 2]| if a == island { b } else { a }.number().into();
    let routes = problem.routes.iter().filter(|route| route.ends.contains(&island));
    routes.map(|route| [far_end(route.ends), route.cost]).collect()
}
