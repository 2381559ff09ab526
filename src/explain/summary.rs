//! The problem in a few figures, whatever V is.

use crate::model::Island;
use crate::model::Places;
use crate::solver::search::Solver;
use crate::view::frame::Diagram;
use crate::view::layout;
use serde::Serialize;

/// A table of more islands than this would not fit beside the map.
const MAX_TABLED: usize = 24;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ProblemSummary {
    pub islands: usize,
    pub standard_sources: usize,
    pub special_sources: usize,
    pub routes: usize,
    pub exits: usize,
    pub demand: u64,
    pub largest_candidate: u64,
    /// `w` and `d`, where every island has the same. As text, since they may be past 2^53.
    pub shared_limits: Option<[String; 2]>,
    pub network_is_shown_whole: bool,
    /// Whether the map has its sources on a shore, and keeps their lines until they are pointed at.
    pub has_shore: bool,
}

pub fn summary(solver: &Solver) -> ProblemSummary {
    let (problem, candidates) = (solver.problem(), &solver.distances.candidates);
    let limits = |island: &Island| [island.storage, island.shipment_limit];
    let first = problem.islands.first().map(limits);
    let shared = first.filter(|&first| problem.islands.iter().all(|island| limits(island) == first));
    ProblemSummary {
        islands: problem.islands.len(),
        standard_sources: problem.standard_count,
        special_sources: problem.sources.len() - problem.standard_count,
        routes: problem.routes.len(),
        exits: problem.exits().count(),
        demand: solver.network.demand,
        largest_candidate: candidates.get(candidates.count() - 1),
        shared_limits: shared.map(|both| both.map(|limit| limit.to_string())),
        has_shore: layout::has_shore(problem.islands.len(), problem.sources.len()),
        network_is_shown_whole: Diagram::is_whole_for(Places::of(problem)),
    }
}

/// K for every pair, row by row; empty if there are too many islands for a table.
pub fn distance_table(solver: &Solver) -> Vec<Vec<Option<u64>>> {
    let problem = solver.problem();
    if problem.islands.len() > MAX_TABLED {
        return Vec::new();
    }
    let row = |from| problem.island_ids().map(|to| solver.distances.between(from, to)).collect();
    problem.island_ids().map(row).collect()
}
