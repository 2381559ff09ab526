//! Where an author has put the places. Unlike an arrangement, a placement lists them by kind, so it still applies
//! after the text has gained or lost some.

use super::arrangement::LARGEST;
use super::camera::View;
use super::framing::Framing;
use crate::model::{PlaceId, Role};
use crate::view::frame::MapData;
use crate::view::geometry::{Point, Rect, centroid, point};
use serde::{Deserialize, Serialize};

/// If a text gains more places than this at once, they stay where the layout put them.
const MAX_FITTED_IN: usize = 50;
/// A place counts as visible while its centre is this many pixels inside the canvas.
const MIN_INSET: f32 = 12.0;
/// A free spot is sought on a grid with this many steps to each side, and this step in spacings.
const SEARCH_STEPS: i32 = 12;
const SEARCH_STEP: f32 = 0.25;
/// A new place wants this many spacings between itself and any other place, and any route.
const PLACE_CLEARANCE: f32 = 0.9;
const ROUTE_CLEARANCE: f32 = 0.4;
/// What it costs to lack all of that room, where being one spacing from the wanted spot costs 1.
const CROWDING_COST: f32 = 30.0;
const ON_ROUTE_COST: f32 = 3.0;
/// No more than this many places and routes are checked round a spot.
const MAX_OBSTACLES: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum PlaceKind {
    Island,
    Source,
    Special,
    Base,
}

impl PlaceKind {
    pub fn of(data: &MapData, place: PlaceId) -> Self {
        match data.places.role(place) {
            Role::Island(_) => Self::Island,
            Role::Source(source) if data.source(source).is_special => Self::Special,
            Role::Source(_) => Self::Source,
            Role::Base => Self::Base,
        }
    }
}

/// All of it is in the layout's units. The page stores it, so its fields must not change. See docs/editing.md.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Placement {
    pub spacing: f32,
    /// The centre and the half size of the area that is fitted to the canvas.
    pub centre: Point,
    pub half: Point,
    pub islands: Vec<Point>,
    pub sources: Vec<Point>,
    pub special: Vec<Point>,
    pub base: Point,
}

impl Placement {
    pub(super) fn of(data: &MapData, Rect { centre, half }: Rect) -> Self {
        let positions = |kind| places_of(data, kind).map(|place| data.positions[place]).collect();
        Self {
            spacing: data.spacing,
            centre,
            half,
            islands: positions(PlaceKind::Island),
            sources: positions(PlaceKind::Source),
            special: positions(PlaceKind::Special),
            base: data.positions.last().copied().unwrap_or_default(),
        }
    }

    pub(super) fn bounds(&self) -> Rect {
        Rect { centre: self.centre, half: self.half }
    }

    pub(super) fn is_sound(&self) -> bool {
        let others = [self.centre, self.half, self.base, point(self.spacing, 0.0)];
        let mut points = [&self.islands[..], &self.sources, &self.special, &others].into_iter().flatten();
        self.spacing > 0.0 && points.all(|at| at.x.abs() <= LARGEST && at.y.abs() <= LARGEST)
    }

    /// Moves the places of `data`. One that the placement does not list goes beside those that it is joined to.
    pub(super) fn apply(&self, data: &mut MapData) {
        let mut is_placed = data.places.filled(false);
        let lists = [
            (PlaceKind::Island, &self.islands[..]),
            (PlaceKind::Source, &self.sources),
            (PlaceKind::Special, &self.special),
            (PlaceKind::Base, &[self.base]),
        ];
        for (kind, positions) in lists {
            let places: Vec<PlaceId> = places_of(data, kind).collect();
            for (place, &at) in places.into_iter().zip(positions) {
                (data.positions[place], is_placed[place]) = (at, true);
            }
        }
        data.spacing = self.spacing;
        let unlisted: Vec<PlaceId> = is_placed.places().filter(|&place| !is_placed[place]).collect();
        for &place in unlisted.iter().filter(|_| unlisted.len() <= MAX_FITTED_IN) {
            let placed_neighbours = neighbours(data, place).filter(|&other| is_placed[other]);
            let near = centroid(placed_neighbours.map(|other| data.positions[other]));
            let (kind, area) = (PlaceKind::of(data, place), self.bounds().grown(0.5 * self.spacing));
            data.positions[place] = free_spot(data, |other| is_placed[other], kind, near, area);
            is_placed[place] = true;
        }
    }
}

fn places_of(data: &MapData, kind: PlaceKind) -> impl Iterator<Item = PlaceId> {
    data.positions.places().filter(move |&place| PlaceKind::of(data, place) == kind)
}

/// The islands that `place` has a route to or loads at.
fn neighbours(data: &MapData, place: PlaceId) -> impl Iterator<Item = PlaceId> {
    let ends =
        data.routes.iter().filter(move |route| route.ends.contains(&place)).flat_map(|route| route.ends);
    let loading: &[PlaceId] = match data.places.role(place) {
        Role::Source(source) => &data.source(source).islands,
        _ => &[],
    };
    ends.filter(move |&end| end != place).chain(loading.iter().copied())
}

/// Finds open water inside `area` for a new place, clear of the places that `is_placed` accepts and of their routes.
/// It goes beside `near`. Without that, sources go on the left, and islands go on from the last one in a zigzag,
/// since in a straight row a route from 1 to 3 would be hidden behind island 2.
pub(super) fn free_spot(
    data: &MapData,
    is_placed: impl Fn(PlaceId) -> bool,
    kind: PlaceKind,
    near: Option<Point>,
    area: Rect,
) -> Point {
    let spacing = data.spacing;
    let last_island = data.places.all_islands().filter(|&island| is_placed(island)).last();
    let wanted = area.nearest(match (kind, near, last_island) {
        (PlaceKind::Island, Some(near), _) => near,
        (PlaceKind::Island, None, Some(last)) => {
            let rise = if last.index() % 2 == 0 { 1.5 } else { -1.5 };
            data.positions[last] + point(0.28 * area.half.x, rise * spacing)
        }
        (PlaceKind::Island, None, None) => area.at(point(0.24, 0.5)) - point(0.0, 0.75 * spacing),
        (_, Some(near), _) => near - point(1.1 * spacing, 0.0),
        (PlaceKind::Special, None, _) => area.at(point(0.85, 1.0)),
        _ => area.at(point(0.0, 0.5)),
    });
    let reach = (SEARCH_STEPS as f32 * SEARCH_STEP + PLACE_CLEARANCE) * spacing;
    let places: Vec<Point> = (data.positions.places().filter(|&place| is_placed(place)))
        .map(|place| data.positions[place])
        .filter(|at| at.distance(wanted) < reach)
        .take(MAX_OBSTACLES)
        .collect();
    let routes: Vec<[Point; 2]> = (data.routes.iter().filter(|route| route.ends.into_iter().all(&is_placed)))
        .map(|route| route.ends.map(|end| data.positions[end]))
        .filter(|&[from, to]| wanted.distance_to_segment(from, to) < reach)
        .take(MAX_OBSTACLES)
        .collect();
    let lack = |distance: f32, clearance: f32| (1.0 - distance / (clearance * spacing)).max(0.0);
    let cost = |at: Point| {
        let crowding: f32 = places.iter().map(|&other| lack(at.distance(other), PLACE_CLEARANCE)).sum();
        let on_routes =
            routes.iter().map(|&[from, to]| lack(at.distance_to_segment(from, to), ROUTE_CLEARANCE));
        at.distance(wanted) / spacing
            + CROWDING_COST * crowding
            + ON_ROUTE_COST * on_routes.fold(0.0, f32::max)
    };
    let steps = || -SEARCH_STEPS..=SEARCH_STEPS;
    let grid = steps().flat_map(|row| steps().map(move |column| point(column as f32, row as f32)));
    let spots = grid.map(|step| area.nearest(wanted + step * (SEARCH_STEP * spacing)));
    spots.map(|at| (cost(at), at)).min_by(|a, b| a.0.total_cmp(&b.0)).map_or(wanted, |(_, at)| at)
}

/// The area of `framing`, grown to take in every place if one of them would be off the canvas.
pub(super) fn bounds_showing_all(framing: Framing) -> Rect {
    let Framing { data, bounds, size, .. } = framing;
    let canvas = Rect::from_corners(Point::default(), size).grown(-MIN_INSET);
    let camera = framing.camera(View::default());
    let is_measured = canvas.half.x > 0.0 && canvas.half.y > 0.0;
    if !is_measured || data.positions.iter().all(|&at| canvas.contains(camera.to_screen(at))) {
        return bounds;
    }
    let all = Rect::around(&data.positions);
    Rect::around(&[bounds.min(), bounds.max(), all.min(), all.max()])
}
