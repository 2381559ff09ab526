//! The Luogu format's special cargo, which needs no flow: only a relay of open pairs to an exit.

use super::threshold::Threshold;
use crate::model::{Format, Problem, SourceId};
use crate::solver::distances::{RouteGraph, UNREACHED};

/// The special sources that can be stranded, each with the least V at which it is not.
pub struct SpecialSources(Vec<(SourceId, u64)>);

impl SpecialSources {
    pub fn new(problem: &Problem, graph: &RouteGraph) -> Self {
        if problem.format == Format::Standard || problem.sources.len() == problem.standard_count {
            return Self(Vec::new());
        }
        let by_island = graph.relay_thresholds(&problem.exits().collect::<Vec<_>>());
        let special = problem.sources.iter().enumerate().skip(problem.standard_count);
        let thresholds = special.filter(|(_, source)| source.cargo > 0).map(|(index, source)| {
            let least = source.islands.iter().map(|island| by_island[island.index()]).min();
            (SourceId::new(index), least.unwrap_or(UNREACHED))
        });
        Self(thresholds.collect())
    }

    pub fn stranded_at(&self, v: Threshold) -> Vec<SourceId> {
        let stranded = self.0.iter().filter(|&&(_, least)| least == UNREACHED || least > v.floor());
        stranded.map(|&(source, _)| source).collect()
    }

    /// The least V that strands none of them, if there are any and some V does.
    pub fn least_for_all(&self) -> Option<u64> {
        self.0.iter().map(|&(_, least)| least).max().filter(|&v| v != UNREACHED)
    }
}
