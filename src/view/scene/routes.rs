//! What lies under the cargo: the pairs within V, and the routes with their costs.

use super::context::MapContext;
use super::figures::{brief, short};
use super::labels::Labels;
use super::shapes::{Ink, Path, Scene, Style};
use super::tags::Tag;
use crate::view::frame::{MapRoute, Pair};
use crate::view::geometry::{between, most};
use crate::view::layout::MANY_ISLANDS;

/// Routes are drawn, shortest first, until their length would cover this share of the canvas. The rest show
/// when their island is pointed at.
const ROUTE_INK_SHARE: f32 = 0.04;
/// However short a route is, it counts as this long, so that their number is bounded too.
const MIN_ROUTE_INK: f32 = 6.0;
/// With more routes than this, even a map of few islands keeps their costs until they are asked for.
const MAX_COSTS: usize = 16;
/// With more routes in view, long costs are rounded until they are pointed at.
const MAX_EXACT_COSTS: usize = 24;
/// On a zoomed map a cost needs this much of its route for each character.
const PIXELS_A_COST_DIGIT: f32 = 14.0;

/// A band between an open pair, in radii. More than `FEW_PAIRS` of them are drawn finer, down to half.
const BAND_IN_RADII: f32 = 0.34;
const BAND_OPACITY: f32 = 0.17;
const FEW_PAIRS: f32 = 11.0;
/// A pair that is opening or closing, when there are few and when there are many.
const CHANGING_WIDTH: (f32, f32) = (4.0, 0.8);
const CHANGING_OPACITY: f32 = 0.7;
/// A route's width and opacity: with its cost on it, between numbered islands, and between dots.
const COSTED: (f32, f32) = (1.2, 0.8);
const PLAIN: (f32, f32) = (1.0, 0.45);
const FINE: (f32, f32) = (0.5, 0.5);

/// A line from each end of each pair, which meet when `open` is 1.
fn bridge<'a>(map: &MapContext, pairs: impl Iterator<Item = &'a Pair>, open: f32) -> Path {
    let mut path = Path::default();
    for pair in pairs.filter(|pair| open > 0.0 && map.shows_line(pair.ends)) {
        let [from, to] = pair.ends.map(|end| map.at[end]);
        if open >= 1.0 {
            path.line(from, to);
        } else {
            path.line(from, from.towards(to, open / 2.0)).line(to, to.towards(from, open / 2.0));
        }
    }
    path
}

/// The result leaves them out: there, the one pair that matters is the decisive one.
pub fn pairs(map: &MapContext, scene: &mut Scene) {
    let (showing, open) = (&map.showing, &map.frame.open_pairs);
    let is_opening = |pair: &Pair| {
        showing.changing.is_some_and(|changing| {
            changing.open < 1.0 && changing.pairs.iter().any(|other| other.ends == pair.ends)
        })
    };
    let crowding = between(FEW_PAIRS / open.len() as f32, 0.5, 1.0);
    let shown = if showing.reason.is_some() { 1.0 - showing.decisive } else { 1.0 };
    let band = Style::stroke(Ink::Open, BAND_IN_RADII * map.sizes.island * crowding);
    let opacity = BAND_OPACITY * crowding * shown * map.background_strength();
    scene.draw(&mut bridge(map, open.iter().filter(|pair| !is_opening(pair)), 1.0), band.faded(opacity));
    if let Some(changing) = showing.changing {
        let fewness = between(FEW_PAIRS / changing.pairs.len() as f32, 0.0, 1.0);
        let width = CHANGING_WIDTH.1 + (CHANGING_WIDTH.0 - CHANGING_WIDTH.1) * fewness;
        let style = Style::stroke(Ink::Open, width).faded(CHANGING_OPACITY * changing.opacity);
        // Those that have closed are gone, and need no fading.
        let is_there = |pair: &&Pair| changing.opacity >= 1.0 || pair.k <= map.frame.v;
        scene.draw(&mut bridge(map, changing.pairs.iter().filter(is_there), changing.open), style);
    }
}

/// Returns the routes drawn.
pub fn draw(map: &MapContext, scene: &mut Scene) -> Vec<MapRoute> {
    let is_small = map.data.places.islands < MANY_ISLANDS;
    let mut ink_left = ROUTE_INK_SHARE * scene.size.x * scene.size.y;
    let with_room = map.data.routes.iter().filter(|route| map.shows_line(route.ends)).filter(|route| {
        ink_left -= most(map.at[route.ends[0]].distance(map.at[route.ends[1]]), MIN_ROUTE_INK);
        is_small || ink_left > 0.0 || map.is_pointed_at(route.ends)
    });
    let drawn: Vec<MapRoute> = with_room.copied().collect();
    let (width, opacity) = match (map.sizes.is_numbered, has_costs(map)) {
        (_, true) => COSTED,
        (true, false) => PLAIN,
        (false, false) => FINE,
    };
    for (ink, is_open) in [(Ink::Route, false), (Ink::Open, true)] {
        let mut path = Path::default();
        for route in drawn
            .iter()
            .filter(|route| is_open == (route.cost <= map.showing.v && map.showing.reason.is_none()))
        {
            path.line(map.at[route.ends[0]], map.at[route.ends[1]]);
        }
        scene.draw(&mut path, Style::stroke(ink, width).faded(opacity * map.background_strength().sqrt()));
    }
    drawn
}

fn has_costs(map: &MapContext) -> bool {
    map.sizes.is_close || (map.sizes.has_figures && map.data.routes.len() <= MAX_COSTS)
}

/// Leaves out the routes of a way that is traced, which has their costs already.
pub fn label_costs(map: &MapContext, scene: &mut Scene, labels: &mut Labels, routes: &[MapRoute]) {
    if !map.sizes.is_numbered {
        return;
    }
    for &MapRoute { ends, cost } in routes {
        let is_pointed_at = map.is_pointed_at(ends);
        if !(is_pointed_at || has_costs(map)) || labels.has_cost_of(ends) {
            continue;
        }
        let line = map.shore_to_shore(ends);
        let text = if routes.len() > MAX_EXACT_COSTS && !is_pointed_at { brief(cost) } else { short(cost) };
        let has_room = line.from.distance(line.to) > PIXELS_A_COST_DIGIT * text.len() as f32;
        if has_room || is_pointed_at || !map.sizes.is_close {
            labels.along(scene, line, text, Tag::Quiet(Ink::Muted), map.line_strength(ends));
        }
    }
}
