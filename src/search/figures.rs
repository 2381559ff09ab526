//! Figures for the page's strip, chart, tables and tooltips. Numbers count from 1.

use super::{Outcome, Solver};
use crate::bits;
use crate::flow::Reach;
use crate::layout;
use crate::model::{Island, IslandId, SourceId};
use serde::Serialize;

/// Up to this many candidates the curve probes every one; beyond, this many at even intervals.
const CURVE_POINTS: usize = 64;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Census {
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
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct CurvePoint {
    pub index: usize,
    pub v: u64,
    pub flow: u64,
}

/// A place at one threshold. The limits are text, since they may be past 2^53.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlaceFacts {
    /// What passes an island, leaves a source or reaches the base.
    pub handled: u64,
    /// An island's storage or a source's cargo.
    pub capacity: String,
    pub shipment_limit: String,
    pub is_exit: bool,
    /// How many other islands are within V of an island.
    pub within: usize,
    /// An island's sources or a source's islands: the first hundred.
    pub links: Vec<u32>,
    /// The far end and the cost of an island's routes: the first hundred.
    pub routes: Vec<[u64; 2]>,
}

const MOST_LISTED: usize = 100;

#[doc(hidden)]
impl Solver {
    pub fn census(&self) -> Census {
        let (problem, candidates) = (self.problem(), &self.distances.candidates);
        let limits = |island: &Island| [island.storage, island.shipment_limit];
        Census {
            islands: problem.islands.len(),
            standard_sources: problem.standard_count,
            special_sources: problem.sources.len() - problem.standard_count,
            routes: problem.routes.len(),
            exits: problem.exits().count(),
            demand: self.network.demand,
            largest_candidate: candidates.get(candidates.count() - 1),

            shared_limits: problem
                .islands
                .first()
                .map(limits)
                .filter(|&first| problem.islands.iter().all(|island| limits(island) == first))
                .map(|both| both.map(|limit| limit.to_string())),
            network_is_shown_whole: self.network_is_shown_whole(),
        }
    }

    /// The last candidate stands in for any index past it.
    pub fn candidate(&self, index: usize) -> u64 {
        self.distances.candidates.get(index.min(self.distances.candidates.count() - 1))
    }

    /// The index of the candidate that opens the same pairs as `v`.
    pub fn candidate_index(&self, v: u64) -> usize {
        self.distances.candidates.index_at_most(v)
    }

    /// Delivered against V. Each point starts from the flow of the one before.
    pub fn curve(&self) -> Vec<CurvePoint> {
        let candidates = &self.distances.candidates;
        let count = candidates.count().min(CURVE_POINTS);
        let mut last: Option<Outcome> = None;
        let points = (0..count).map(|point| {
            let index = (point as u64 * (candidates.count() as u64 - 1) / (count as u64 - 1).max(1)) as usize;
            let v = candidates.get(index);
            if last.as_ref().is_none_or(|outcome| outcome.flow.total < self.network.demand) {
                last = Some(self.run(v.into(), Reach::EnoughExits, last.as_ref(), None));
            }
            CurvePoint { index, v, flow: last.as_ref().map_or(0, |outcome| outcome.flow.total) }
        });
        points.collect()
    }

    /// K for every pair, row by row, if there are few enough islands for a table.
    pub fn distance_table(&self) -> Vec<Vec<Option<u64>>> {
        let islands = self.problem().island_ids().filter(|_| self.problem().islands.len() <= layout::SMALL);
        islands
            .clone()
            .map(|from| islands.clone().map(|to| self.distances.between(from, to)).collect())
            .collect()
    }

    pub fn place_facts(&self, outcome: &Outcome, event: Option<usize>, place: usize) -> PlaceFacts {
        let (problem, flow) = (self.problem(), self.moment(outcome, event).flow);
        if let Some(source) = place.checked_sub(problem.islands.len()) {
            let handled = flow.sent.get(source).copied().unwrap_or(0);
            let base = PlaceFacts { handled: flow.total, ..PlaceFacts::default() };
            return problem.sources.get(source).map_or(base, |source| PlaceFacts {
                handled,
                capacity: source.cargo.to_string(),
                links: source.islands.iter().take(MOST_LISTED).map(|island| island.number()).collect(),
                ..PlaceFacts::default()
            });
        }
        let (id, island) = (IslandId::new(place), &problem.islands[place]);
        let sources = (0..problem.sources.len())
            .filter(|&source| problem.sources[source].islands.binary_search(&id).is_ok());
        let routes = problem.routes.iter().filter(|route| route.ends.contains(&id));
        let far_end = |[a, b]: [IslandId; 2]| if a == id { b } else { a }.number().into();
        PlaceFacts {
            handled: flow.through[self.distances.row_of(id)],
            capacity: island.storage.to_string(),
            shipment_limit: island.shipment_limit.to_string(),
            is_exit: island.is_exit,
            within: bits::count(outcome.open.row(self.distances.row_of(id))),
            links: sources.take(MOST_LISTED).map(|source| SourceId::new(source).number()).collect(),
            routes: routes.take(MOST_LISTED).map(|route| [far_end(route.ends), route.cost]).collect(),
        }
    }
}
