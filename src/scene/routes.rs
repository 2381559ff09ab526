//! What lies under the cargo: shallows, the cut's shading, routes and open pairs.

use super::context::MapContext;
use super::glyphs::Glyph;
use super::labels::{Labels, Tag, brief, short};
use super::shapes::{Ink, Path, Scene, Style};
use crate::geometry::{Curve, between, most};
use crate::picture::{MapRoute, Pair, Side};
use crate::places::PlaceId;

/// Routes are drawn, shortest first, until their length would cover this share of the canvas.
const ROUTE_INK_SHARE: f32 = 0.075;
/// A small map draws this many. The rest, as on a large one, show when their island is pointed at.
const MOST_SMALL_ROUTES: usize = 70;
/// With more islands in view, their shallows are one blur and not worth the time.
const MOST_SHALLOWS: usize = 700;

/// With more routes in view, long costs are rounded until they are pointed at.
const MOST_EXACT_COSTS: usize = 24;

pub fn shallows(map: &MapContext, scene: &mut Scene) {
    let islands: Vec<PlaceId> = map.visible().take_while(|&place| map.data.places.is_island(place)).collect();
    if islands.len() > MOST_SHALLOWS {
        return;
    }
    let mut path = Path::default();
    if map.is_detailed() {
        islands.iter().for_each(|&place| {
            Glyph::Island.outline(&mut path, map.at[place], 2.15 * map.island_radius, place.index())
        });
        scene.draw(&mut path, Style::fill(Ink::Shallows).faded(0.45));
    }
    for &place in &islands {
        let spread = if map.is_detailed() { 1.6 } else { 2.4 };
        Glyph::Island.outline(&mut path, map.at[place], spread * map.island_radius, place.index());
        scene.draw(&mut path, Style::fill(Ink::Shallows));
    }
}

/// One region over the supply's side of the cut. On a large map the islands are tinted instead.
pub fn cut(map: &MapContext, scene: &mut Scene) {
    if !map.is_detailed() {
        return;
    }
    let (radius, mut path) = (1.75 * map.island_radius, Path::default());
    let is_inside = |place: PlaceId| map.side(place) != Side::Base;
    map.visible().filter(|&place| is_inside(place)).for_each(|place| _ = path.circle(map.at[place], radius));
    let routes = map.data.routes.iter().filter(|route| route.cost <= map.frame.v).map(|route| route.ends);
    let links = if map.data.is_small { source_links(map).collect() } else { Vec::new() };
    for ends in routes.chain(links) {
        if ends.into_iter().all(is_inside) && map.shows_line(ends) {
            path.band(map.at[ends[0]], map.at[ends[1]], 0.8 * radius);
        }
    }
    scene.draw(&mut path, Style::fill(Ink::Fail).faded(0.15 * map.motion.part(0.7, 1.0)));
}

/// Draws the open pairs and the routes, and returns the routes drawn.
pub fn draw(map: &MapContext, scene: &mut Scene) -> Vec<MapRoute> {
    let (opened, mut path) = (map.motion.part(0.0, 0.3), Path::default());
    let background = if map.frame.lit.is_empty() { 1.0 } else { 0.4 };
    for pair in &map.frame.open_pairs {
        let [from, to] = pair.ends.map(|end| map.at[end]);
        path.line(from, from.towards(to, opened / 2.0)).line(to, to.towards(from, opened / 2.0));
    }
    let crowding = between(11.0 / map.frame.open_pairs.len() as f32, 0.5, 1.0);
    scene.draw(
        &mut path,
        Style::stroke(Ink::Open, 0.34 * map.island_radius * crowding)
            .faded(0.17 * crowding.sqrt() * background),
    );

    let mut ink_left = ROUTE_INK_SHARE * scene.size.x * scene.size.y;
    let in_view = map.data.routes.iter().filter(|route| map.shows_line(route.ends));
    let with_room = in_view.enumerate().filter(|&(rank, route)| {
        ink_left -= most(map.at[route.ends[0]].distance(map.at[route.ends[1]]), 6.0);
        let is_asked_for = map.frame.focus.is_some_and(|focus| route.ends.contains(&focus));
        is_asked_for || if map.data.is_small { rank < MOST_SMALL_ROUTES } else { ink_left > 0.0 }
    });
    let drawn: Vec<MapRoute> = with_room.map(|(_, &route)| route).collect();
    let (width, faint) = if map.is_detailed() { (1.2, 0.8) } else { (0.5, 0.6) };
    for is_open in [false, true] {
        let of_this_kind = drawn.iter().filter(|route| is_open == (route.cost <= map.frame.v));
        of_this_kind.for_each(|route| _ = path.line(map.at[route.ends[0]], map.at[route.ends[1]]));
        let style = if is_open {
            Style::stroke(Ink::Open, width).faded(0.75)
        } else {
            Style::stroke(Ink::Route, width).faded(faint)
        };
        scene.draw(&mut path, style.faded(background));
    }
    drawn
}

fn source_links(map: &MapContext) -> impl Iterator<Item = [PlaceId; 2]> {
    let sources = map.data.places.all_sources().zip(&map.data.sources);
    sources.flat_map(|(place, source)| source.islands.iter().map(move |&island| [place, island]))
}

/// Who may load where, and who may ship to the base. A large map has them only for the place pointed at.
pub fn links(map: &MapContext, scene: &mut Scene) {
    if !map.data.is_small && map.frame.focus.is_none() {
        return;
    }
    let base = map.data.places.base();
    let deliveries =
        map.data.places.all_islands().filter(|&island| map.data.is_exit[island]).map(|exit| [exit, base]);
    let is_wanted = |ends: &[PlaceId; 2]| {
        map.data.is_small || (map.line_strength(*ends) == 1.0 && map.radius(ends[0]) > 0.0)
    };
    for ends in source_links(map).chain(deliveries).filter(is_wanted).take(600) {
        let ink = if ends[1] == base { Ink::ExitEdge } else { Ink::SourceEdge };
        let style = Style::stroke(ink, 1.4).dashed(0.1, 4.5).faded(0.8 * map.line_strength(ends));
        scene.draw(Path::default().line(map.at[ends[0]], map.at[ends[1]]), style);
    }
}

/// The shortest path behind a K, or rings round the islands within V of the one pointed at.
pub fn pointed_at(map: &MapContext, scene: &mut Scene) {
    let mut path = Path::default();
    map.frame.course.windows(2).for_each(|leg| _ = path.line(map.at[leg[0]], map.at[leg[1]]));
    scene.draw(&mut path, Style::stroke(Ink::Path, between(0.3 * map.island_radius, 3.0, 6.0)).faded(0.75));
    for &place in
        map.frame.lit.iter().chain(&map.frame.chosen).filter(|&&place| map.window.contains(map.at[place]))
    {
        let is_chosen = [map.frame.focus, map.frame.chosen].contains(&Some(place));
        if map.frame.lit.len() <= MOST_SHALLOWS || is_chosen {
            let halo =
                Style::fill(if map.frame.course.is_empty() { Ink::Open } else { Ink::Path }).faded(0.3);
            let style = if is_chosen { Style { opacity: 0.4, ..halo.edged(Ink::Text, 2.5) } } else { halo };
            scene.draw(
                path.circle(map.at[place], map.reach(place) + if is_chosen { 5.0 } else { 2.0 }),
                style,
            );
        }
    }
}

/// The straight line between two places, less what they cover.
fn shore_to_shore(map: &MapContext, from: PlaceId, to: PlaceId) -> Curve {
    Curve::bent(map.at[from], map.at[to], 0.0).trimmed(map.reach(from), map.reach(to))
}

/// Names K on the pairs that this V has only just opened, unless it is simply their route's cost.
pub fn label_newly_open(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    const MOST_NAMED: usize = 2;
    let has_route = |[a, b]: [PlaceId; 2]| {
        map.data.routes.iter().any(|route| route.ends == [a, b] || route.ends == [b, a])
    };
    let newest = map.frame.open_pairs.iter().filter(|pair| pair.k == map.frame.v && !has_route(pair.ends));
    for &Pair { ends: [from, to], k } in newest.take(MOST_NAMED) {
        let line = shore_to_shore(map, from, to);
        let opacity = map.motion.part(0.2, 0.3) * map.line_strength([from, to]);
        labels.along(scene, line, format!("K = {}", short(k)), Tag::Quiet(Ink::Open), opacity);
    }
}

pub fn label_costs(map: &MapContext, scene: &mut Scene, labels: &mut Labels, routes: &[MapRoute]) {
    if !map.is_detailed() {
        return;
    }
    for &MapRoute { ends: [from, to], cost } in routes {
        let line = shore_to_shore(map, from, to);
        let strength = map.line_strength([from, to]);
        let is_pointed_at = strength == 1.0 && !map.frame.lit.is_empty();
        let text = if routes.len() > MOST_EXACT_COSTS && !is_pointed_at { brief(cost) } else { short(cost) };
        // A large map leaves a cost out until its route is comfortably longer than it.
        if map.data.is_small || line.from.distance(line.to) > 14.0 * text.len() as f32 {
            labels.along(scene, line, text, Tag::Quiet(Ink::Muted), strength);
        }
    }
}
