//! The way that special cargo takes in the Luogu format. It is no part of the flow, but the map shows it.

use crate::explain::Side;
use crate::model::{Format, IslandId, PlaceId, Places};
use crate::solver::distances::RouteGraph;
use crate::solver::search::Solver;
use crate::view::frame::Frame;
use std::collections::VecDeque;

/// More special sources than this would hide the standard cargo.
const MAX_RELAYS: usize = 3;

pub struct Relay {
    /// From the source to the base. Stranded cargo goes as far as the shortest closed crossing, if there is one.
    pub stops: Vec<PlaceId>,
    pub amount: u64,
    pub is_stranded: bool,
}

/// Sources that the frame's line is about come first.
pub fn special_relays(solver: &Solver, frame: &Frame) -> Vec<Relay> {
    let (problem, places) = (solver.problem(), Places::of(solver.problem()));
    let mut sources: Vec<_> =
        places.all_sources().zip(&problem.sources).skip(problem.standard_count).collect();
    sources.retain(|(_, source)| problem.format == Format::Luogu && source.cargo > 0);
    if sources.is_empty() {
        return Vec::new();
    }
    sources.sort_by_cached_key(|&(place, _)| frame.side(place) != Side::Supply);
    let graph = RouteGraph::new(problem);
    let path = |starts: &[IslandId], is_goal: &dyn Fn(IslandId) -> bool| {
        fewest_hops(&graph, problem.islands.len(), frame.v, starts, is_goal)
    };
    let to_base = |starts: &[IslandId]| {
        path(starts, &|island| problem.island(island).is_exit)
            .map(|stops| [stops, vec![places.base()]].concat())
    };
    let crossing = frame.cut.as_ref().filter(|cut| !cut.is_minimum_cut).and_then(|cut| cut.way.as_ref());
    let relays = sources.into_iter().take(MAX_RELAYS).map(|(place, source)| {
        let is_stranded = frame.stranded.binary_search(&place).is_ok();
        let by_crossing = crossing.filter(|_| frame.side(place) == Side::Supply).and_then(|way| {
            let [from, to] = way.ends();
            let onward = if is_stranded { vec![to] } else { to_base(&[to.as_island()])? };
            Some([path(&source.islands, &|island| island == from.as_island())?, onward].concat())
        });
        let first_island = || source.islands.iter().take(1).map(|&island| island.into()).collect();
        let stops = by_crossing.or_else(|| to_base(&source.islands)).unwrap_or_else(first_island);
        Relay { stops: [vec![place], stops].concat(), amount: source.cargo, is_stranded }
    });
    relays.collect()
}

/// A breadth-first search along the routes that cost at most `v`. Returns the islands from a start to a goal.
fn fewest_hops(
    graph: &RouteGraph,
    island_count: usize,
    v: u64,
    starts: &[IslandId],
    is_goal: &dyn Fn(IslandId) -> bool,
) -> Option<Vec<PlaceId>> {
    let mut parents: Vec<Option<IslandId>> = vec![None; island_count];
    starts.iter().for_each(|&start| parents[start.index()] = Some(start));
    let mut queue: VecDeque<IslandId> = starts.iter().copied().collect();
    while let Some(island) = queue.pop_front() {
        if is_goal(island) {
            let back =
                std::iter::successors(Some(island), |&at| parents[at.index()].filter(|&parent| parent != at));
            let mut path: Vec<PlaceId> = back.map(PlaceId::from).collect();
            path.reverse();
            return Some(path);
        }
        for (next, cost) in graph.neighbours(island) {
            if cost <= v && parents[next.index()].is_none() {
                parents[next.index()] = Some(island);
                queue.push_back(next);
            }
        }
    }
    None
}
