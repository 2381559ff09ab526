//! Describes a problem and its result to the layout.

use crate::model::{Format, IslandId, PlaceId, Places};
use crate::solver::search::Solver;
use crate::view::frame::{Frame, LegKind, MAX_PASSED};
use crate::view::layout::{self, CutOutline, LayoutInput, LayoutKind};

const MAX_LINKS_OF_A_SOURCE: usize = 24;

fn distances(solver: &Solver, pairs: &[[usize; 2]]) -> Vec<Option<u64>> {
    solver.distances.between_each(&mut pairs.iter().map(|pair| pair.map(IslandId::new)))
}

fn is_planar(solver: &Solver) -> bool {
    layout::fits_a_plane(solver.problem().islands.len(), &|pairs| distances(solver, pairs))
}

/// The kind of layout that this problem's map has.
pub fn layout_kind(solver: &Solver) -> LayoutKind {
    let Places { islands, sources } = Places::of(solver.problem());
    LayoutKind::choose(islands, sources, is_planar(solver))
}

/// Calls `use_input` with the layout's input. `result` is the frame that the page opens on.
pub fn with_layout_input<T>(solver: &Solver, result: &Frame, use_input: impl FnOnce(&LayoutInput) -> T) -> T {
    let problem = solver.problem();
    let links =
        |islands: &[IslandId]| islands.iter().take(MAX_LINKS_OF_A_SOURCE).map(|id| id.index()).collect();
    let indices = |places: &[PlaceId]| places.iter().map(|place| place.index()).collect();
    let ends_of = |is_wanted: fn(LegKind) -> bool| {
        result.legs.iter().filter(|leg| is_wanted(leg.kind)).map(|leg| leg.ends.map(PlaceId::index)).collect()
    };
    use_input(&LayoutInput {
        islands: problem.islands.len(),
        distances: &|pairs| distances(solver, pairs),
        is_planar: is_planar(solver),
        routes: problem.routes.iter().map(|route| route.ends.map(IslandId::index)).collect(),
        sources: problem.sources.iter().map(|source| links(&source.islands)).collect(),
        first_direct_source: if problem.format == Format::Standard {
            problem.standard_count
        } else {
            usize::MAX
        },
        exits: problem.exits().map(IslandId::index).collect(),
        shipments: ends_of(|_| true),
        cut: result.cut.as_ref().map(|cut| CutOutline {
            sides: cut.sides.to_vec(),
            crossings: ends_of(|kind| kind != LegKind::Inner),
            way: cut.way.as_ref().map_or(Vec::new(), |way| match way.passed().len() {
                ..=MAX_PASSED => indices(&way.islands),
                _ => indices(&way.ends()),
            }),
            key_places: indices(&cut.key_places),
        }),
    })
}
