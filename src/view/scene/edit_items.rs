//! The parts of an input that an author can select, and where each is on the canvas. Unlike on the ordinary map, nothing is
//! hidden or shrunk for being idle. `edit_layer` draws these items, and the page picks among them.

use super::camera::Camera;
use super::numbers::{amount, bold_width, brief, text_width};
use super::placement::{self, PlaceKind};
use crate::model::{PlaceId, Role, limits};
use crate::view::frame::MapData;
use crate::view::geometry::{Point, Rect, point};
use crate::view::layout::LayoutKind;
use ordered_float::OrderedFloat;
use serde::{Deserialize, Serialize};

const RADIUS_PER_SPACING: f32 = 0.205;
const MAX_RADIUS: f32 = 22.0;
const MIN_RADIUS: f32 = 2.0;
/// Up to this many islands are large enough for numbers on any canvas. More than that may need a zoom.
const MAX_ALWAYS_NUMBERED: usize = 24;
const MIN_NUMBERED_RADIUS: f32 = 12.0;
const BASE_HALF: Point = point(26.0, 26.0);
/// Half the size of a source with its amount, and of one that has no room for that.
const SOURCE_HALF: f32 = 18.0;
const SMALL_SOURCE_PER_RADIUS: f32 = 0.5;
/// At most this many routes are shown, and as many links and exits, besides those of the selected place.
const MAX_LINES: usize = 3000;
/// Up to this many routes always have their lengths written, even where there is no free room.
const MAX_ALWAYS_LABELLED: usize = 40;
const MAX_LABELLED: usize = 400;
/// Where a length is tried along its route, as shares of the way.
const STOPS: [f32; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
/// Where an island's `w` and `d` are tried: below, above, on the right and on the left.
const SIDES: [Point; 4] = [point(0.0, 1.0), point(0.0, -1.0), point(1.0, 0.0), point(-1.0, 0.0)];
/// A point this close to a line is on it, even if it is also near a place.
const ON_LINE: f32 = 2.0;
/// The first route's suggested length is 1 for each this much of the spacing.
const FIRST_UNIT_PER_SPACING: f32 = 0.3;
/// A new place stays this many pixels from the canvas's edge, clear of the buttons there.
const NEW_PLACE_INSET: Point = point(36.0, 62.0);

pub const NUMBER_SIZE: f32 = 13.0;
pub const LIMIT_SIZE: f32 = 11.0;

/// Islands and sources count from 1, as in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Item {
    Island {
        island: u32,
    },
    Source {
        source: u32,
    },
    Base,
    /// The smaller number comes first.
    Route {
        ends: [u32; 2],
    },
    /// The source may load at the island.
    Link {
        source: u32,
        island: u32,
    },
    /// The line from an exit to the base.
    Exit {
        island: u32,
    },
    /// An island's own `w` and `d`, in the Luogu format.
    Storage {
        island: u32,
    },
    ShipmentLimit {
        island: u32,
    },
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct ShownItem {
    pub item: Item,
    /// The centre of a place or of a number, or the middle of a line that has no number.
    pub at: Point,
    /// Half the size of what is drawn at `at`. It is zero if nothing is.
    pub half: Point,
    /// The ends of a route, a link or an exit's line.
    pub line: Option<[Point; 2]>,
    /// The item's number. It is text because `w` and `d` may be above 2^53.
    pub value: Option<String>,
    /// This is false for a line that could be added. Such a route has a suggested length as its value.
    pub exists: bool,
    /// The number as it is written, which may be rounded. It is empty if there is no room for it.
    #[serde(skip)]
    pub label: String,
}

impl ShownItem {
    fn new(item: Item, at: Point, value: Option<u64>) -> Self {
        let value = value.map(|value| value.to_string());
        Self { item, at, half: Point::default(), line: None, value, exists: true, label: String::new() }
    }

    pub fn area(&self) -> Rect {
        Rect { centre: self.at, half: self.half }
    }

    /// How far `at` is from the place or the number. It is 0 inside.
    fn distance(&self, at: Point) -> f32 {
        self.area().nearest(at).distance(at)
    }
}

pub struct EditItems<'a> {
    data: &'a MapData,
    camera: Camera,
    canvas: Rect,
    /// An island's radius.
    pub radius: f32,
    pub is_numbered: bool,
    /// Every place, in the order of `PlaceId`.
    pub places: Vec<ShownItem>,
    /// The routes, links and exits in view.
    pub lines: Vec<ShownItem>,
    pub limits: Vec<ShownItem>,
}

impl<'a> EditItems<'a> {
    pub fn new(data: &'a MapData, camera: Camera, size: Point, selected: Option<Item>) -> Self {
        let min_radius =
            if data.places.islands <= MAX_ALWAYS_NUMBERED { MIN_NUMBERED_RADIUS } else { MIN_RADIUS };
        let radius = (RADIUS_PER_SPACING * data.spacing * (camera.scale.x * camera.scale.y).sqrt())
            .clamp(min_radius, MAX_RADIUS);
        let mut items = Self {
            data,
            camera,
            canvas: Rect::from_corners(Point::default(), size),
            radius,
            is_numbered: radius >= MIN_NUMBERED_RADIUS,
            places: Vec::new(),
            lines: Vec::new(),
            limits: Vec::new(),
        };
        if !data.positions.is_empty() {
            let selected = selected.and_then(|item| items.place_of(item));
            items.add_places();
            items.add_amounts(selected);
            let mut taken = items.areas_of_places();
            items.add_lines(selected, &mut taken);
            items.add_limits(&mut taken);
        }
        items
    }

    pub fn all(&self) -> impl Iterator<Item = &ShownItem> {
        self.places.iter().chain(&self.lines).chain(&self.limits)
    }

    pub fn is_in_view(&self, at: Point) -> bool {
        self.canvas.grown(2.0 * MAX_RADIUS).contains(at)
    }

    fn add_places(&mut self) {
        let (data, radius) = (self.data, self.radius);
        let at = |place: PlaceId| self.camera.to_screen(data.positions[place]);
        let shown = |place: PlaceId| match data.places.role(place) {
            Role::Island(island) => ShownItem {
                half: point(radius, radius),
                ..ShownItem::new(Item::Island { island: island.number() }, at(place), None)
            },
            Role::Source(source) => ShownItem {
                half: point(radius, radius) * SMALL_SOURCE_PER_RADIUS,
                ..ShownItem::new(
                    Item::Source { source: source.number() },
                    at(place),
                    Some(data.source(source).cargo),
                )
            },
            Role::Base => ShownItem { half: BASE_HALF, ..ShownItem::new(Item::Base, at(place), None) },
        };
        self.places = data.positions.places().map(shown).collect();
    }

    /// A source grows into a box with its amount, unless that would cover another place on a crowded map.
    fn add_amounts(&mut self, selected: Option<PlaceId>) {
        let in_view: Vec<usize> =
            (0..self.places.len()).filter(|&index| self.is_in_view(self.places[index].at)).collect();
        let may_be_clear = self.is_numbered && in_view.len() <= MAX_LABELLED;
        for (place, source) in self.data.places.all_sources().zip(&self.data.sources) {
            let is_needed = selected == Some(place) || self.data.layout == LayoutKind::Small;
            let is_worth_trying = may_be_clear && self.is_in_view(self.places[place.index()].at);
            if !is_needed && !is_worth_trying {
                continue;
            }
            let label = brief(source.cargo);
            let half = point((bold_width(&label, NUMBER_SIZE) / 2.0 + 5.0).max(SOURCE_HALF), SOURCE_HALF);
            let area = Rect { centre: self.places[place.index()].at, half };
            let is_covered =
                |&other: &usize| other != place.index() && self.places[other].area().overlaps(area);
            if is_needed || !in_view.iter().any(is_covered) {
                let shown = &mut self.places[place.index()];
                (shown.half, shown.label) = (half, label);
            }
        }
    }

    /// What the numbers keep clear of.
    fn areas_of_places(&self) -> Vec<Rect> {
        let in_view = self.places.iter().filter(|place| self.is_numbered && self.is_in_view(place.at));
        in_view.take(4 * MAX_LABELLED).map(ShownItem::area).collect()
    }

    /// Writes `w` and `d` by each island, in the format where each has its own, on the side where they cover least.
    fn add_limits(&mut self, taken: &mut Vec<Rect>) {
        for island in self.data.places.all_islands().filter(|_| self.data.has_own_limits && self.is_numbered)
        {
            if !self.is_in_view(self.places[island.index()].at) {
                continue;
            }
            let covered = |limits: &[ShownItem; 2]| -> usize {
                let count = |limit: &ShownItem| {
                    let is_cut_off = !self.canvas.grown(-limit.half.x).contains(limit.at);
                    taken.iter().filter(|other| other.overlaps(limit.area())).count()
                        + usize::from(is_cut_off)
                };
                limits.iter().map(count).sum()
            };
            let best = SIDES.into_iter().map(|side| self.limits_of(island, side)).min_by_key(covered);
            taken.extend(best.iter().flatten().map(ShownItem::area));
            self.limits.extend(best.into_iter().flatten());
        }
    }

    /// The two stand side by side below or above the island, and one over the other to its left or right.
    fn limits_of(&self, place: PlaceId, side: Point) -> [ShownItem; 2] {
        let (island, centre) = (self.data.places.number(place), self.places[place.index()].at);
        [
            (Item::Storage { island }, "w", self.data.storage[place], -1.0),
            (Item::ShipmentLimit { island }, "d", self.data.shipment_limit[place], 1.0),
        ]
        .map(|(item, name, value, order)| {
            let label = format!("{name} {}", brief(value));
            let half = point(text_width(&label, LIMIT_SIZE) / 2.0 + 3.0, 8.0);
            let offset = |side: f32, half: f32| {
                if side == 0.0 { order * (half + 1.0) } else { side * (self.radius + half + 3.0) }
            };
            let at = centre + point(offset(side.x, half.x), offset(side.y, half.y));
            ShownItem { half, label, ..ShownItem::new(item, at, Some(value)) }
        })
    }

    fn add_lines(&mut self, selected: Option<PlaceId>, taken: &mut Vec<Rect>) {
        let (data, places) = (self.data, self.data.places);
        let is_selected = |ends: &[PlaceId; 2]| selected.is_some_and(|place| ends.contains(&place));
        let in_view = |lines: &mut dyn Iterator<Item = ([PlaceId; 2], Option<u64>)>| -> Vec<_> {
            let lines = lines.filter(|(ends, _)| {
                Rect::around(&ends.map(|end| self.places[end.index()].at)).grown(1.0).overlaps(self.canvas)
            });
            let kept = lines.enumerate().filter(|(rank, (ends, _))| *rank < MAX_LINES || is_selected(ends));
            kept.map(|(_, line)| line).collect()
        };
        let mut routes = in_view(&mut data.routes.iter().map(|route| (route.ends, Some(route.cost))));
        // The layout sorts routes by their lengths in it, which change with each edit. Lengths must not swap spots.
        routes.sort_by_cached_key(|&([a, b], _)| (a.max(b), a.min(b)));
        let links =
            in_view(&mut places.all_sources().zip(&data.sources).flat_map(|(place, source)| {
                source.islands.iter().map(move |&island| ([place, island], None))
            }));
        let exits = places.all_islands().filter(|&island| data.is_exit[island]);
        let exits = in_view(&mut exits.map(|exit| ([exit, places.base()], None)));

        let mut lines = Vec::new();
        for (rank, &(ends, cost)) in routes.iter().chain(&links).chain(&exits).enumerate() {
            let mut shown = self.line(ends, cost);
            let is_needed = routes.len() <= MAX_ALWAYS_LABELLED || is_selected(&ends);
            if let Some(cost) = cost.filter(|_| self.is_numbered && (rank < MAX_LABELLED || is_needed)) {
                label_route(&mut shown, cost, is_needed, taken);
            }
            if cost.is_none() && self.data.layout == LayoutKind::Small {
                // The middle of a link stays free of `w` and `d`, so that even a short one can be hit.
                taken.push(shown.area().grown(2.0 * ON_LINE));
            }
            lines.push(shown);
        }
        self.lines = lines;
    }

    /// The line from an island to an island or the base, or from a source to an island.
    fn line(&self, ends: [PlaceId; 2], cost: Option<u64>) -> ShownItem {
        let [first, second] = ends.map(|end| self.data.places.number(end));
        let (item, ends) = match ends.map(|end| self.data.places.role(end)) {
            [Role::Source(_), _] => (Item::Link { source: first, island: second }, ends),
            [_, Role::Base] => (Item::Exit { island: first }, ends),
            _ if first < second => (Item::Route { ends: [first, second] }, ends),
            _ => (Item::Route { ends: [second, first] }, [ends[1], ends[0]]),
        };
        let [from, to] = ends.map(|end| self.places[end.index()].at);
        ShownItem { line: Some([from, to]), ..ShownItem::new(item, from.towards(to, 0.5), cost) }
    }

    /// The place that `item` is, if it is one and the map has it.
    pub fn place_of(&self, item: Item) -> Option<PlaceId> {
        let places = self.data.places;
        let index =
            |number: u32, count: usize| (number as usize).checked_sub(1).filter(|&index| index < count);
        let index = match item {
            Item::Island { island } => index(island, places.islands)?,
            Item::Source { source } => places.islands + index(source, places.sources)?,
            Item::Base => places.base().index(),
            _ => return None,
        };
        (index < self.data.positions.len()).then(|| PlaceId::new(index))
    }

    /// Locates any item whose places are on the map, even a line that is out of view or does not exist yet.
    pub fn find(&self, item: Item) -> Option<ShownItem> {
        if let Some(shown) = self.all().find(|shown| shown.item == item) {
            return Some(shown.clone());
        }
        let (data, island_at) = (self.data, |island| self.place_of(Item::Island { island }));
        let (ends, cost, exists) = match item {
            Item::Route { ends: [a, b] } => {
                let [a, b] = [island_at(a)?, island_at(b)?];
                let route = data.routes.iter().find(|route| route.ends == [a, b] || route.ends == [b, a]);
                let cost = route.map_or_else(|| self.suggested_length([a, b]), |route| route.cost);
                ([a, b], Some(cost), route.is_some())
            }
            Item::Link { source, island } => {
                let ends = [self.place_of(Item::Source { source })?, island_at(island)?];
                (ends, None, data.sources[source as usize - 1].islands.contains(&ends[1]))
            }
            Item::Exit { island } => {
                let exit = island_at(island)?;
                ([exit, data.places.base()], None, data.is_exit[exit])
            }
            Item::Storage { island } | Item::ShipmentLimit { island } => {
                return self
                    .limits_of(island_at(island)?, SIDES[0])
                    .into_iter()
                    .find(|shown| shown.item == item);
            }
            Item::Island { .. } | Item::Source { .. } | Item::Base => return None,
        };
        Some(ShownItem { exists, ..self.line(ends, cost) })
    }

    /// A length for a new route, in proportion to how long it and the other routes are drawn.
    fn suggested_length(&self, ends: [PlaceId; 2]) -> u64 {
        let drawn = |[a, b]: [PlaceId; 2]| {
            f64::from(self.data.positions[a].distance(self.data.positions[b]).max(1.0))
        };
        let mut scales: Vec<f64> =
            self.data.routes.iter().map(|route| route.cost as f64 / drawn(route.ends)).collect();
        scales.sort_by_cached_key(|&scale| OrderedFloat(scale));
        let first_scale = f64::from(1.0 / (FIRST_UNIT_PER_SPACING * self.data.spacing));
        let median = scales.get(scales.len() / 2).copied().unwrap_or(first_scale);
        ((median * drawn(ends)).round() as u64).clamp(1, limits::COST)
    }

    /// The place nearest to `at`, if it is within `slack` of its edge.
    pub fn pick_place(&self, at: Point, slack: f32) -> Option<&ShownItem> {
        let within = self.places.iter().filter(|place| place.distance(at) <= slack);
        within.min_by(|a, b| a.at.distance(at).total_cmp(&b.at.distance(at)))
    }

    /// The item at `at`, or else the nearest within `slack`. Numbers lie over places, and places over lines.
    pub fn pick(&self, at: Point, slack: f32) -> Option<&ShownItem> {
        let numbers = || self.lines.iter().filter(|line| !line.label.is_empty()).chain(&self.limits);
        let off_line = |shown: &ShownItem| shown.line.map_or(f32::MAX, |[a, b]| at.distance_to_segment(a, b));
        nearest(numbers(), |shown| shown.distance(at), 0.0)
            .or_else(|| self.pick_place(at, 0.0))
            .or_else(|| nearest(self.lines.iter(), off_line, ON_LINE))
            .or_else(|| nearest(numbers().chain(&self.places), |shown| shown.distance(at), slack / 2.0))
            .or_else(|| nearest(self.lines.iter(), off_line, slack))
            .or_else(|| self.pick_place(at, slack))
    }

    /// Open water in view for a new place, in the layout's units.
    pub fn free_spot(&self, kind: PlaceKind, near: Option<Item>) -> Point {
        let near = near.and_then(|item| self.place_of(item)).map(|place| self.data.positions[place]);
        let corners = [self.canvas.min() + NEW_PLACE_INSET, self.canvas.max() - NEW_PLACE_INSET];
        let area = Rect::around(&corners.map(|corner| self.camera.to_world(corner)));
        placement::free_spot(self.data, |_| true, kind, near, area)
    }
}

fn nearest<'a>(
    items: impl Iterator<Item = &'a ShownItem>,
    distance: impl Fn(&ShownItem) -> f32,
    max_distance: f32,
) -> Option<&'a ShownItem> {
    let within = items.map(|item| (distance(item), item)).filter(|&(distance, _)| distance <= max_distance);
    within.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, item)| item)
}

/// Puts a route's length on it, at the first stop that is not `taken`. If all are, only a needed length is written.
fn label_route(route: &mut ShownItem, cost: u64, is_needed: bool, taken: &mut Vec<Rect>) {
    let (Some([from, to]), label) = (route.line, amount(cost)) else { return };
    let half = point((text_width(&label, NUMBER_SIZE) / 2.0 + 5.0).max(11.0), 10.0);
    let mut areas = STOPS.into_iter().map(|stop| Rect { centre: from.towards(to, stop), half });
    let free = areas.find(|area| !taken.iter().any(|other| other.overlaps(area.grown(1.0))));
    if let Some(area) = free.or(is_needed.then_some(Rect { centre: route.at, half })) {
        (route.at, route.half, route.label) = (area.centre, half, label);
        taken.push(area);
    }
}
