//! Small maps: from the stress layout, each place in turn tries nearby positions and keeps the one that
//! costs least. The cost weighs true distances against what makes a figure hard to read.

use super::input::{CanvasShape, Layout, LayoutInput, source_room};
use super::orient;
use super::stress::{self, Targets};
use crate::order;
use crate::view::dice::Dice;
use crate::view::geometry::{Centroid, Point, Rect, least, most, point, segments_cross};

const ROUNDS: usize = 36;
const TRIES_A_ROUND: usize = 8;
/// More room than this between neighbours only makes the map look empty.
const MAX_SPACING: f32 = 118.0;
/// Beyond this many lines no drawing is clean, and only the shortest routes are kept clear.
const MAX_ROUTES: usize = 48;
const MAX_LINKS_OF_A_SOURCE: usize = 3;

/// A square canvas would cramp a long map, so there it may be drawn out by up to this much.
const MAX_STRETCH: f32 = 1.45;
/// With no sources at sea to fill a wide canvas, a round map may be drawn out by up to this much.
const MAX_WIDENING: f32 = 1.9;

const STRESS: f32 = 5.0;
const CROWDING: f32 = 90.0;
const LINE_THROUGH_PLACE: f32 = 40.0;
const CROSSING: f32 = 1.0;
const LONG_LINK: f32 = 0.12;
const AGAINST_THE_CARGO: f32 = 3.0;
/// How near a line may pass to a place, as a share of the spacing.
const CLEARANCE: f32 = 0.5;
/// A leg of the clear way is this many spacings long, so that it has room for its arrow and its cost.
const MIN_CLEAR_LEG: f32 = 1.4;

struct Refiner {
    islands: usize,
    places: Vec<Point>,
    /// Routes, then links in the direction that cargo takes.
    lines: Vec<[usize; 2]>,
    route_count: usize,
    /// The last so many of the routes are the legs of the clear way.
    clear_count: usize,
    /// Between islands, row by row.
    targets: Vec<f32>,
    spacing: f32,
    source_room: f32,
    /// How much the map is drawn out along each axis.
    stretch: Point,
    /// For each island, whether it loads from a shore, and so should lie near it.
    faces_shore: Vec<bool>,
    bounds: Rect,
}

/// Where the map has a shore, its sources are left out, of `pins` too.
pub fn arrange(input: &LayoutInput, shape: CanvasShape, pins: &[Option<Point>]) -> Layout {
    let targets = Targets::new(input);
    let is_free = |place: usize| pins.get(place).is_none_or(Option::is_none);
    let attempts = if input.islands + sources_at_sea(input).len() <= 16 { 6 } else { 3 };
    let (mut best, mut least_cost) = (Vec::new(), f32::INFINITY);
    for attempt in 0..attempts {
        let mut dice = Dice::new(attempt);
        let mut refiner = Refiner::new(input, &targets, shape, &mut dice);
        refiner.places.iter_mut().zip(pins).for_each(|(at, pin)| *at = pin.unwrap_or(*at));
        for round in 0..ROUNDS {
            let left = 1.0 - round as f32 / ROUNDS as f32;
            let reach = refiner.spacing * (0.03 + 2.2 * left * left);
            (0..refiner.places.len())
                .filter(|&place| is_free(place))
                .for_each(|place| refiner.improve(place, reach, &mut dice));
        }
        let cost = (0..refiner.places.len()).map(|place| refiner.cost(place)).sum();
        if best.is_empty() || cost < least_cost {
            (best, least_cost) = (refiner.places, cost);
        }
    }
    // Pinned places may have been dragged onto each other, which should not shrink them all.
    let wanted = spacing_for(input, shape);
    let gaps =
        (0..input.islands).flat_map(|a| (0..a).map(move |b| (a, b))).map(|(a, b)| best[a].distance(best[b]));
    Layout { spacing: most(gaps.fold(wanted, least), 0.75 * wanted), places: best, shore: None }
}

fn sources_at_sea<'a>(input: &'a LayoutInput) -> &'a [Vec<usize>] {
    if input.has_shore() { &[] } else { &input.sources }
}

fn spacing_for(input: &LayoutInput, shape: CanvasShape) -> f32 {
    let sources = sources_at_sea(input).len();
    let places = (input.islands + 1) as f32 + sources as f32 * source_room(sources).powi(2);
    least(MAX_SPACING, 0.93 * (shape.size().x * shape.size().y / places).sqrt())
}

impl Refiner {
    fn new(input: &LayoutInput, targets: &Targets, shape: CanvasShape, dice: &mut Dice) -> Self {
        let (islands, size, spacing) = (input.islands, shape.size(), spacing_for(input, shape));
        let mut places = stress::place_islands(targets, dice);
        orient::face_east(input, &mut places);
        orient::meander(&mut places, size);
        // The margins are for the sources and the base. The height may overflow a little, to be pressed in.
        let margins = if input.has_shore() { 1.0 } else { 1.9 };
        let inner = point(size.x - least(margins * spacing, 0.4 * size.x), 1.25 * size.y);
        let scale = orient::fit(&mut places, inner, spacing * (0.6 + islands as f32 / 2.0));
        let most_stretch = point(
            if input.has_shore() { MAX_WIDENING } else { 1.0 },
            if shape == CanvasShape::Square { MAX_STRETCH } else { 1.0 },
        );
        let stretch = orient::stretch(&mut places, point(inner.x, 0.9 * size.y), most_stretch);
        let extent = Rect::around(&places).half.x + spacing;

        let by_length = order::ascending(&mut input.routes.iter().map(|&[a, b]| targets.between(a, b)));
        let mut lines: Vec<[usize; 2]> =
            by_length.iter().take(MAX_ROUTES).map(|&route| input.routes[route]).collect();
        // A line that is listed twice is kept twice as clear.
        lines.extend(input.clear_legs());
        let (route_count, base) = (lines.len(), islands + sources_at_sea(input).len());
        for (source, own) in sources_at_sea(input).iter().enumerate() {
            let is_direct = source >= input.first_direct_source;
            let alone = point(if is_direct { extent + spacing } else { spacing - extent }, 0.0);
            let near = Centroid::of(&mut own.iter().map(|&island| places[island])).unwrap_or(alone);
            places.push(near + point(-spacing, (dice.share() - 0.5) * spacing));
            lines.extend(own.iter().take(MAX_LINKS_OF_A_SOURCE).map(|&island| [islands + source, island]));
            lines.extend(is_direct.then_some([islands + source, base]));
        }
        let exits = Centroid::of(&mut input.exits.iter().map(|&island| places[island])).unwrap_or_default();
        places.push(point(extent, exits.y));
        lines.extend(input.exits.iter().map(|&island| [island, base]));

        let bounds = Rect { centre: Point::default(), half: size * 0.5 };
        places.iter_mut().for_each(|at| *at = bounds.nearest(*at));
        let targets = (0..islands * islands)
            .map(|cell| most(scale * targets.between(cell / islands, cell % islands), spacing));
        let mut faces_shore = vec![false; islands];
        input.entries().for_each(|island| faces_shore[island] = input.has_shore());
        Self {
            faces_shore,
            islands,
            places,
            lines,
            route_count,
            clear_count: input.clear_legs().count(),
            targets: targets.collect(),
            spacing,
            source_room: source_room(input.sources.len()),
            stretch,
            bounds,
        }
    }

    fn improve(&mut self, place: usize, reach: f32, dice: &mut Dice) {
        let (mut best, mut least_cost) = (self.places[place], self.cost(place));
        for _ in 0..TRIES_A_ROUND {
            self.places[place] =
                self.bounds.nearest(best + Point::heading(dice.share()) * (reach * dice.share()));
            let cost = self.cost(place);
            if cost < least_cost {
                (best, least_cost) = (self.places[place], cost);
            }
        }
        self.places[place] = best;
    }

    /// The width that a place needs.
    fn room(&self, place: usize) -> f32 {
        let is_source = (self.islands..self.places.len() - 1).contains(&place);
        self.spacing * if is_source { self.source_room } else { 1.0 }
    }

    /// Every term of the cost that depends on where `place` is.
    fn cost(&self, place: usize) -> f32 {
        let (at, base) = (self.places[place], self.places.len() - 1);
        let short_of = |length: f32, wanted: f32| most(1.0 - length / wanted, 0.0).powi(2);
        // The zoom buttons lie over the top right corner.
        let corner = point(self.bounds.half.x, -self.bounds.half.y);
        let mut cost =
            LINE_THROUGH_PLACE * short_of(at.distance_to_segment(corner, corner - point(70.0, 0.0)), 55.0);
        if self.faces_shore.get(place) == Some(&true) {
            cost += LONG_LINK * ((at.x + self.bounds.half.x) / self.spacing).powi(2);
        }
        for (other, &there) in self.places.iter().enumerate().filter(|&(other, _)| other != place) {
            cost += CROWDING * short_of(at.distance(there), 0.54 * (self.room(place) + self.room(other)));
            if place.max(other) < self.islands {
                let apart =
                    point((at.x - there.x) / self.stretch.x, (at.y - there.y) / self.stretch.y).length();
                let error = apart / self.targets[place * self.islands + other] - 1.0;
                cost += STRESS * error * error * 3.0 / (self.islands as f32).sqrt();
            } else if place.max(other) == base {
                let lead = if place == base { at.x - there.x } else { there.x - at.x };
                cost += AGAINST_THE_CARGO * short_of(lead, 0.5 * self.spacing);
            }
        }
        let passes = |place: usize, [a, b]: [usize; 2]| {
            LINE_THROUGH_PLACE
                * short_of(
                    self.places[place].distance_to_segment(self.places[a], self.places[b]),
                    CLEARANCE * self.room(place),
                )
        };
        for (index, line) in self.lines.iter().enumerate() {
            if !line.contains(&place) {
                cost += passes(place, *line);
                continue;
            }
            let ends = line.map(|end| self.places[end]);
            let others = (0..self.places.len()).filter(|other| !line.contains(other));
            cost += others.map(|other| passes(other, *line)).sum::<f32>();
            let apart_from_it = self.lines.iter().filter(|[a, b]| !line.contains(a) && !line.contains(b));
            cost += CROSSING
                * apart_from_it
                    .filter(|other| segments_cross(ends, other.map(|end| self.places[end])))
                    .count() as f32;
            if (self.route_count - self.clear_count..self.route_count).contains(&index) {
                cost += CROWDING * short_of(ends[0].distance(ends[1]), MIN_CLEAR_LEG * self.spacing);
            } else if index >= self.route_count {
                let link = ends[1] - ends[0];
                cost += LONG_LINK * link.dot(link) / (self.spacing * self.spacing);
                cost += 0.3 * AGAINST_THE_CARGO * short_of(link.x, 0.8 * self.spacing);
            }
        }
        cost
    }
}
