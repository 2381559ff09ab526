//! Special cargo in the Luogu format. It has no capacity limits, so it needs only a chain of open pairs to an
//! exit.

use super::threshold::Threshold;
use crate::model::{Format, Problem, SourceId};
use crate::solver::distances::{RouteGraph, UNREACHED};

/// The special sources that can be stranded, each with the minimum V at which it reaches an exit.
pub struct SpecialSources(Vec<(SourceId, u64)>);

impl SpecialSources {
    pub fn new(problem: &Problem, graph: &RouteGraph) -> Self {
        if problem.format == Format::Standard || problem.sources.len() == problem.standard_count {
            return Self(Vec::new());
        }
        let by_island = graph.relay_thresholds(&problem.exits().collect::<Vec<_>>());
        let special = problem.sources.iter().enumerate().skip(problem.standard_count);
        let thresholds = special.filter(|(_, source)| source.cargo > 0).map(|(index, source)| {
            let min_v = source.islands.iter().map(|island| by_island[island.index()]).min();
            (SourceId::new(index), min_v.unwrap_or(UNREACHED))
        });
        Self(thresholds.collect())
    }

    pub fn stranded_at(&self, v: Threshold) -> Vec<SourceId> {
        let stranded = self.0.iter().filter(|&&(_, min_v)| min_v == UNREACHED || min_v > v.floor());
        stranded.map(|&(source, _)| source).collect()
    }
}
