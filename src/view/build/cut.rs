//! Builds the cut that a frame shows.

use crate::explain::{self, ArcKind, CutArc, Side};
use crate::model::{ByPlace, PlaceId, Places, SourceId};
use crate::solver::search::{ProbeState, Search, Solver};
use crate::view::frame::{Cut, MAX_PASSED};
use crate::view::layout::MIN_ISLANDS_FOR_DOTS;

// The largest groups whose members are all key places. A larger group is drawn like the rest of the map.
const MAX_KEY_FULL: usize = 5;
const MAX_KEY_ON_A_SIDE: usize = 4;
/// The layout makes room for the proof's cut, so on a map of dots more of its islands can be large.
const MAX_KEY_ON_A_SIDE_OF_THE_PROOF: usize = 14;
const MAX_KEY_SOURCES: usize = 3;

/// Returns the cut of `failure`, or `None` if that probe passed. `shown` is the probe in the frame: either
/// `failure` itself or the plan.
pub fn cut(
    solver: &Solver,
    search: &Search,
    failure: &ProbeState,
    shown: &ProbeState,
    hides_closed: bool,
) -> Option<Cut> {
    let (problem, sides) = (solver.problem(), explain::sides(solver, failure)?);
    let places = Places::of(problem);
    let is_minimum_cut = failure.flow.total < solver.network.demand;
    let cargo_of = |source: &SourceId| problem.sources[source.index()].cargo;
    let senders: Vec<SourceId> = if is_minimum_cut {
        let standard = (0..problem.standard_count).map(SourceId::new);
        standard.filter(|id| cargo_of(id) > 0 && sides[places.source(*id)] == Side::Supply).collect()
    } else {
        failure.stranded.clone()
    };
    let to_cross = senders.iter().map(cargo_of).fold(0, u64::saturating_add);
    let stuck = match is_minimum_cut {
        _ if shown.feasible => 0,
        true => solver.network.demand - shown.flow.total,
        false => to_cross,
    };
    let closed = if hides_closed {
        Vec::new()
    } else {
        explain::closed_crossings(solver, search, failure, &sides).shortest
    };
    let mut cut = Cut {
        way: closed.first().map(|pair| explain::way(solver, pair.ends.map(PlaceId::as_island))),
        dead_ends: dead_ends(solver, failure, shown, &sides),
        is_crossed: shown.feasible,
        across: to_cross - stuck,
        key_places: Vec::new(),
        is_minimum_cut,
        to_cross,
        closed,
        sides,
    };
    // The shortest closed crossing shows by itself why its sender is on the supply's side.
    let sender = cut.way.as_ref().map(|way| way.ends()[0]);
    cut.dead_ends.retain(|&[_, island]| Some(island) != sender);
    // Drawing the proof's cut larger would tell the reader that the next candidate is the answer.
    let is_proof =
        !hides_closed && search.proof.as_ref().is_some_and(|proof| proof.v.floor() == failure.v.floor());
    cut.key_places =
        key_places(solver, failure, is_proof, &cut, senders.iter().map(|&id| places.source(id)).collect());
    Some(cut)
}

fn islands_on(solver: &Solver, sides: &ByPlace<Side>, side: Side) -> Vec<PlaceId> {
    Places::of(solver.problem()).all_islands().filter(|&island| sides[island] == side).collect()
}

fn key_places(
    solver: &Solver,
    failure: &ProbeState,
    is_proof: bool,
    cut: &Cut,
    sources: Vec<PlaceId>,
) -> Vec<PlaceId> {
    let mut full_ends = Vec::new();
    explain::for_each_cut_arc(solver, failure, |CutArc { kind, ends, .. }| {
        // One more than the limit is enough to know that there are too many.
        if kind != ArcKind::Cargo && full_ends.len() <= 2 * MAX_KEY_FULL {
            full_ends.extend(ends);
        }
    });
    let shown_ties = if full_ends.len() <= 2 * MAX_KEY_FULL { cut.closed.len() } else { 1 };
    let shortest = cut.closed.iter().take(shown_ties).filter(|pair| pair.k == cut.closed[0].k);
    let is_large = solver.problem().islands.len() >= MIN_ISLANDS_FOR_DOTS;
    let max_on_a_side = if is_proof && is_large { MAX_KEY_ON_A_SIDE_OF_THE_PROOF } else { MAX_KEY_ON_A_SIDE };
    let groups = [
        (shortest.flat_map(|pair| pair.ends).collect(), usize::MAX),
        (cut.way.iter().flat_map(|way| way.passed().to_vec()).collect(), MAX_PASSED),
        (full_ends, 2 * MAX_KEY_FULL),
        (islands_on(solver, &cut.sides, Side::Supply), max_on_a_side),
        (islands_on(solver, &cut.sides, Side::Base), max_on_a_side),
        (sources, MAX_KEY_SOURCES),
    ];
    let mut key_places: Vec<PlaceId> =
        groups.into_iter().filter(|(group, max)| group.len() <= *max).flat_map(|(group, _)| group).collect();
    key_places.sort_unstable();
    key_places.dedup();
    key_places
}

fn dead_ends(
    solver: &Solver,
    failure: &ProbeState,
    shown: &ProbeState,
    sides: &ByPlace<Side>,
) -> Vec<[PlaceId; 2]> {
    let (problem, islands) = (solver.problem(), islands_on(solver, sides, Side::Supply));
    if islands.len() > MAX_KEY_ON_A_SIDE || failure.flow.total == solver.network.demand {
        return Vec::new();
    }
    let row = |island: PlaceId| solver.distances.row_of(island.as_island());
    let level = |island: PlaceId| failure.levels.ins[row(island)];
    let sender = |island: PlaceId| {
        let is_parent = |&&other: &&PlaceId| {
            level(other) < level(island) && failure.open.contains(row(other), row(island))
        };
        let mut sources = Places::of(problem).all_sources().zip(problem.standard_sources());
        let can_load = sources.find(|(place, source)| {
            sides[*place] == Side::Supply && source.cargo > 0 && source.islands.contains(&island.as_island())
        });
        can_load.map(|(place, _)| place).or(islands.iter().find(is_parent).copied())
    };
    let idle = islands.iter().filter(|&&island| shown.flow.through[row(island)] == 0);
    idle.filter_map(|&island| Some([sender(island)?, island])).collect()
}
