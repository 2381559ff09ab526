//! Lays a problem out, and gathers the part of its map that is the same for every V.

use super::frame::frame;
use super::layout_input::with_layout_input;
use crate::model::{Format, PlaceId, Places};
use crate::solver::search::{Search, Solver};
use crate::view::frame::{FrameRequest, MapData, MapRoute, MapSource};
use crate::view::layout::{self, CanvasShape};
use ordered_float::OrderedFloat;

/// More routes than this could never be seen at once, so only the shortest are kept.
const MAX_ROUTES: usize = 30_000;

/// The layout is made for the result of `search`.
pub fn map_data(solver: &Solver, search: &Search, shape: CanvasShape) -> MapData {
    let (problem, places) = (solver.problem(), Places::of(solver.problem()));
    let last_probe =
        search.plan.as_ref().or(search.proof.as_ref()).expect("a search makes at least one probe");
    let result =
        frame(solver, search, last_probe, FrameRequest { is_result: true, ..FrameRequest::default() });
    let (layout, sources) = with_layout_input(solver, &result, |input| {
        let sources = input.sources.iter().enumerate().map(|(index, islands)| MapSource {
            cargo: problem.sources[index].cargo,
            is_special: index >= problem.standard_count,
            is_direct: index >= input.first_direct_source,
            islands: islands.iter().copied().map(PlaceId::new).collect(),
        });
        (layout::arrange(input, shape), sources.collect())
    });

    let mut routes: Vec<(f32, MapRoute)> = (problem.routes.iter())
        .map(|route| {
            let [from, to] = route.ends.map(|end| layout.places[end.index()]);
            (from.distance(to), MapRoute { ends: route.ends.map(PlaceId::from), cost: route.cost })
        })
        .collect();
    routes.sort_by_cached_key(|&(length, _)| OrderedFloat(length));
    let mut is_entry = vec![false; places.islands];
    let loading = problem.standard_sources().iter().filter(|source| source.cargo > 0);
    loading.flat_map(|source| &source.islands).for_each(|island| is_entry[island.index()] = true);
    let standard_legs = result.legs.iter().filter(|leg| !leg.is_special);
    MapData {
        places,
        routes: routes.into_iter().take(MAX_ROUTES).map(|(_, route)| route).collect(),
        sources,
        layout: layout.kind,
        positions: layout.places.into(),
        spacing: layout.spacing,
        widest_leg: standard_legs.map(|leg| leg.amount + leg.stuck).max().unwrap_or(0).max(1),
        storage: problem.islands.iter().map(|island| island.storage).collect(),
        shipment_limit: problem.islands.iter().map(|island| island.shipment_limit).collect(),
        is_exit: problem.islands.iter().map(|island| island.is_exit).collect(),
        has_own_limits: problem.format == Format::Luogu,
        is_entry: is_entry.into(),
    }
}
