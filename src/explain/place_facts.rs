//! One place at one threshold, for a tooltip or a form. Numbers count from 1.

use super::neighbours::links_of;
use super::snapshot::snapshot;
use crate::model::{IslandId, PlaceId, Places, Role, SourceId};
use crate::solver::bits;
use crate::solver::flow::Flow;
use crate::solver::search::{ProbeState, Solver};
use serde::Serialize;

/// A tooltip names this many links. `neighbours` returns all of them.
const MAX_LISTED: usize = 4;

/// The limits are text, because they may be larger than 2^53.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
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
    /// An island's sources or a source's islands: the first few.
    pub links: Vec<u32>,
    /// How many of those there are in all.
    pub link_count: usize,
}

pub fn place_facts(solver: &Solver, probe: &ProbeState, event: Option<usize>, place: PlaceId) -> PlaceFacts {
    let flow = snapshot(solver, probe, event).flow;
    let figures = match Places::of(solver.problem()).role(place) {
        Role::Island(island) => of_island(solver, probe, &flow, island),
        Role::Source(source) => of_source(solver, &flow, source),
        Role::Base => PlaceFacts { handled: flow.total, ..PlaceFacts::default() },
    };
    let mut links = links_of(solver.problem(), place);
    let link_count = links.len();
    links.truncate(MAX_LISTED);
    PlaceFacts { links, link_count, ..figures }
}

fn of_source(solver: &Solver, flow: &Flow, id: SourceId) -> PlaceFacts {
    let source = &solver.problem().sources[id.index()];
    PlaceFacts {
        handled: flow.sent.get(id.index()).copied().unwrap_or(0),
        capacity: source.cargo.to_string(),
        ..PlaceFacts::default()
    }
}

fn of_island(solver: &Solver, probe: &ProbeState, flow: &Flow, id: IslandId) -> PlaceFacts {
    let (problem, row) = (solver.problem(), solver.distances.row_of(id));
    let island = problem.island(id);
    PlaceFacts {
        handled: flow.through[row],
        capacity: island.storage.to_string(),
        shipment_limit: island.shipment_limit.to_string(),
        is_exit: island.is_exit,
        within: bits::count(probe.open.row(row)),
        ..PlaceFacts::default()
    }
}
