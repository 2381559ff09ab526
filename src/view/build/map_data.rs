//! Lays a problem out, and gathers all that its map shows whatever V is.

use crate::model::{Format, IslandId};
use crate::model::{PlaceId, Places};
use crate::order;
use crate::solver::search::Solver;
use crate::view::frame::{MapData, MapRoute, MapSource};
use crate::view::geometry::Point;
use crate::view::layout::{self, CanvasShape, LayoutInput};

/// More routes than this could never be seen at once; the shortest are kept.
const MAX_ROUTES: usize = 30_000;
const MAX_LINKS_OF_A_SOURCE: usize = 24;

/// Places with a position in `pins` keep it. Other islands keep off `clear_way`, which is the decisive shipment's.
pub fn map_data(
    solver: &Solver,
    shape: CanvasShape,
    pins: &[Option<Point>],
    clear_way: &[PlaceId],
) -> MapData {
    let problem = solver.problem();
    let first_direct_source =
        if problem.format == Format::Standard { problem.standard_count } else { usize::MAX };
    let indices =
        |islands: &[IslandId]| islands.iter().take(MAX_LINKS_OF_A_SOURCE).map(|id| id.index()).collect();
    let input = LayoutInput {
        islands: problem.islands.len(),
        distances: &|pairs| {
            solver.distances.between_each(&mut pairs.iter().map(|pair| pair.map(IslandId::new)))
        },
        routes: problem.routes.iter().map(|route| route.ends.map(IslandId::index)).collect(),
        sources: problem.sources.iter().map(|source| indices(&source.islands)).collect(),
        first_direct_source,
        clear_way: clear_way
            .iter()
            .map(|place| place.index())
            .filter(|&island| island < problem.islands.len())
            .collect(),
        exits: problem.exits().map(IslandId::index).collect(),
    };
    let layout = layout::arrange(&input, shape, pins);
    let by_length =
        order::ascending(&mut input.routes.iter().map(|&[a, b]| layout.places[a].distance(layout.places[b])));
    let route = |&index: &usize| MapRoute {
        ends: input.routes[index].map(PlaceId::new),
        cost: problem.routes[index].cost,
    };
    let source = |(index, islands): (usize, &Vec<usize>)| MapSource {
        cargo: problem.sources[index].cargo,
        is_special: index >= problem.standard_count,
        is_direct: index >= first_direct_source,
        islands: islands.iter().copied().map(PlaceId::new).collect(),
    };
    MapData {
        places: Places::of(problem),
        routes: by_length.iter().take(MAX_ROUTES).map(route).collect(),
        sources: input.sources.iter().enumerate().map(source).collect(),
        shore: layout.shore,
        positions: layout.places.into(),
        spacing: layout.spacing,
        storage: problem.islands.iter().map(|island| island.storage).collect(),
        shipment_limit: problem.islands.iter().map(|island| island.shipment_limit).collect(),
        is_exit: problem.islands.iter().map(|island| island.is_exit).collect(),
    }
}
