//! The sizes and limits of a problem.

use crate::model::{Format, Island};
use crate::solver::search::Solver;
use serde::Serialize;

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
    /// `w` and `d`, if all islands have the same. They are text, because they may be larger than 2^53.
    pub shared_limits: Option<[String; 2]>,
    /// Whether there is special cargo that needs open pairs to an exit, as in the Luogu format.
    pub has_routed_special: bool,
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
        has_routed_special: problem.format == Format::Luogu
            && problem.sources[problem.standard_count..].iter().any(|source| source.cargo > 0),
    }
}
