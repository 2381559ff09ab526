//! What lights up for the place, the pair or the route that the reader points at.

use crate::model::{PlaceId, Places, Role};
use crate::solver::bits;
use crate::solver::distances::RouteGraph;
use crate::solver::search::{ProbeState, Solver};
use crate::view::frame::{Frame, FrameRequest};

pub fn add_highlights(solver: &Solver, probe: &ProbeState, request: FrameRequest, frame: &mut Frame) {
    let places = Places::of(solver.problem());
    frame.focus = request.focus.filter(|&place| places.contains(place));
    frame.chosen = request.chosen.filter(|&place| places.contains(place));
    if let Some(pair) = request.pair.filter(|pair| pair.iter().all(|&place| places.contains(place))) {
        frame.course = match pair.map(|end| places.role(end)) {
            [Role::Island(from), Role::Island(to)] if !request.is_pair_direct => {
                RouteGraph::new(solver.problem())
                    .shortest_path(from, to)
                    .into_iter()
                    .map(PlaceId::from)
                    .collect()
            }
            _ => pair.to_vec(),
        };
        frame.lit = [&frame.course[..], &pair].concat();
    } else if let Some(focus) = frame.focus {
        frame.lit = partners(solver, probe, places.role(focus));
        frame.lit.push(focus);
    }
}

/// The islands that a place may trade with.
fn partners(solver: &Solver, probe: &ProbeState, role: Role) -> Vec<PlaceId> {
    let (problem, distances) = (solver.problem(), &solver.distances);
    match role {
        Role::Island(island) => {
            let within = bits::ones(probe.open.row(distances.row_of(island)));
            within.map(|row| distances.islands()[row].into()).collect()
        }
        Role::Source(source) => problem.sources[source.index()].islands.iter().map(|&id| id.into()).collect(),
        Role::Base => problem.exits().map(PlaceId::from).collect(),
    }
}
