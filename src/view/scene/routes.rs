//! What lies under the cargo: the routes with their lengths, and the pairs within V.

use super::context::MapContext;
use super::labels::Labels;
use super::numbers::{amount, brief};
use super::ribbon_paths::Ribbon;
use super::shapes::{Ink, Mark, Path, Scene, Style};
use super::tags::Tag;
use crate::explain::{Pair, Side};
use crate::view::frame::MapRoute;
use crate::view::layout::LayoutKind;

/// Routes are drawn, shortest first, until they are this long in all for each square pixel of the canvas. The rest
/// show when their island is pointed at.
const MAX_LENGTH_PER_AREA: f32 = 0.035;
/// However short a route is, it counts as this long, so that their number is bounded too.
const MIN_COUNTED_LENGTH: f32 = 6.0;
/// With more routes than this, even a small map keeps their lengths until they are asked for.
const MAX_LABELLED: usize = 24;
/// On a zoomed map, a length needs this much of its route for each character.
const PIXELS_PER_CHARACTER: f32 = 12.0;

const LABELLED: Style = Style::stroke(Ink::Route, 1.2).faded(0.85);
const PLAIN: Style = Style::stroke(Ink::Route, 0.9).faded(0.3);
const FINE: Style = Style::stroke(Ink::Route, 0.5).faded(0.35);
/// Pairs are drawn at these widths while there are no more than `FEW_PAIRS`, and finer when there are more.
const FEW_PAIRS: f32 = 11.0;
const OPEN_PAIR: Style = Style::stroke(Ink::Open, 6.0).faded(0.22);
const CHANGING_PAIR: Style = Style::stroke(Ink::Open, 4.0).faded(0.7);

/// A line from each end of each pair. The two meet when `open` is 1.
fn bridges<'a>(map: &MapContext, pairs: impl Iterator<Item = &'a Pair>, open: f32) -> Path {
    let mut path = Path::default();
    for pair in pairs.filter(|pair| open > 0.0 && map.shows_line(pair.ends)) {
        let [from, to] = pair.ends.map(|end| map.at[end]);
        path.line(from, from.towards(to, open / 2.0)).line(to, to.towards(from, open / 2.0));
    }
    path
}

/// Open pairs are drawn only where they are the subject: in a frame with no cargo, and while they open or close.
pub fn pairs(map: &MapContext, scene: &mut Scene) {
    let thinned = |style: Style, count: usize| Style {
        width: style.width * (FEW_PAIRS / count as f32).clamp(0.2, 1.0),
        ..style
    };
    let open = &map.frame.open_pairs;
    if !map.frame.has_flow && !map.frame.is_before_search && !open.is_empty() {
        scene.draw(
            &mut bridges(map, open.iter(), 1.0),
            thinned(OPEN_PAIR, open.len()).faded(map.background_strength()),
        );
        scene.mark(Mark::Open);
    }
    if let Some(changing) =
        map.showing.changing.filter(|changing| changing.opacity > 0.0 && changing.open > 0.0)
    {
        let style = thinned(CHANGING_PAIR, changing.pairs.len()).faded(changing.opacity);
        scene.draw(&mut bridges(map, changing.pairs.iter(), changing.open), style);
        scene.mark_if(!changing.pairs.is_empty(), Mark::Open);
    }
}

fn has_lengths(map: &MapContext) -> bool {
    let is_plane = matches!(map.data.layout, LayoutKind::Small | LayoutKind::Plane);
    map.sizes.is_close || (is_plane && map.data.routes.len() <= MAX_LABELLED)
}

/// The routes under the shortest closed crossing, where it visibly passes an island.
fn passed_routes(map: &MapContext) -> Vec<MapRoute> {
    let way = map.frame.cut.as_ref().and_then(|cut| cut.way.as_ref());
    let Some(way) = way.filter(|_| !map.passed_islands().is_empty() && map.showing.verdict > 0.0) else {
        return Vec::new();
    };
    way.islands
        .windows(2)
        .zip(&way.costs)
        .map(|(ends, &cost)| MapRoute { ends: [ends[0], ends[1]], cost })
        .collect()
}

/// Returns the routes whose lengths are to be written.
pub fn draw(map: &MapContext, scene: &mut Scene) -> Vec<MapRoute> {
    let has_lengths = has_lengths(map);
    // A map in columns has nothing to do with the routes, and on any large map the layout has torn apart those
    // across the line.
    let is_background = |route: &MapRoute| match map.data.layout {
        LayoutKind::Small | LayoutKind::Plane => true,
        LayoutKind::Rivers => {
            let [a, b] = route.ends.map(|end| (map.frame.side(end) == Side::Supply, map.is_key(end)));
            map.sizes.is_close || map.showing.line == 0.0 || (a.0 == b.0 && !a.1 && !b.1)
        }
        LayoutKind::Columns => !map.frame.has_flow || map.sizes.is_close,
    };
    let mut length_left = MAX_LENGTH_PER_AREA * map.size.x * map.size.y;
    let (mut labelled, mut plain) = (passed_routes(map), Vec::new());
    for &route in map.data.routes.iter().filter(|route| map.shows_line(route.ends)) {
        let has_room = is_background(&route) && {
            length_left -= map.at[route.ends[0]].distance(map.at[route.ends[1]]).max(MIN_COUNTED_LENGTH);
            length_left > 0.0 || map.is_small()
        };
        if map.is_pointed_at(route.ends) || (has_room && has_lengths) {
            labelled.push(route);
        } else if has_room {
            plain.push(route);
        }
    }
    let lines = |routes: &mut dyn Iterator<Item = &MapRoute>| {
        let mut path = Path::default();
        routes.for_each(|route| _ = path.line(map.at[route.ends[0]], map.at[route.ends[1]]));
        path
    };
    let is_too_long = |route: &&MapRoute| !map.frame.is_before_search && route.cost > map.showing.v;
    let plain_style = if map.sizes.is_numbered { PLAIN } else { FINE };
    // Of the unlabelled routes that are too long, only those across the line matter: they are why cargo is stuck.
    let is_across = |route: &&MapRoute| {
        map.showing.line > 0.0
            && route.ends.map(|end| map.frame.side(end)).iter().filter(|&&side| side == Side::Supply).count()
                == 1
            && route.ends.iter().any(|&end| map.frame.side(end) == Side::Base)
    };
    let closed: Vec<&MapRoute> = plain.iter().filter(is_too_long).filter(is_across).collect();
    let plain_style = plain_style.faded(map.background_strength().sqrt());
    scene.draw(&mut lines(&mut plain.iter().filter(|route| !is_too_long(route))), plain_style);
    scene.draw(
        &mut lines(&mut closed.iter().copied()),
        LABELLED.dashed(3.0, 5.0).faded(0.6 * map.showing.line),
    );
    scene.draw(&mut lines(&mut labelled.iter().filter(|route| !is_too_long(route))), LABELLED);
    scene.draw(&mut lines(&mut labelled.iter().filter(is_too_long)), LABELLED.dashed(3.0, 5.0));
    scene.mark_if(has_lengths && !labelled.is_empty(), Mark::Route);
    scene.mark_if(!closed.is_empty() || labelled.iter().any(|route| is_too_long(&route)), Mark::TooLong);
    labelled
}

pub fn label(
    map: &MapContext,
    scene: &mut Scene,
    labels: &mut Labels,
    routes: &[MapRoute],
    ribbons: &[Ribbon],
) {
    let passed_count = passed_routes(map).len();
    for (rank, &MapRoute { ends, cost }) in routes.iter().enumerate() {
        let (is_passed, is_pointed_at) = (rank < passed_count, map.is_pointed_at(ends));
        if is_passed && !has_lengths(map) && !is_pointed_at {
            continue;
        }
        let line = map.shore_to_shore(ends);
        let text = if routes.len() > MAX_LABELLED && !is_pointed_at { brief(cost) } else { amount(cost) };
        let has_room = line.length() > PIXELS_PER_CHARACTER * text.len() as f32
            || (has_lengths(map) && !map.sizes.is_close);
        if labels.has_length_of(ends) || !(has_room || (is_pointed_at && map.sizes.is_numbered)) {
            continue;
        }
        let over_it = ribbons.iter().filter(|ribbon| ends.iter().all(|end| ribbon.leg.ends.contains(end)));
        let width = over_it.map(Ribbon::full_width).fold(0.0, f32::max);
        let is_decisive = is_passed && map.frame.decisive_way().is_some();
        let tag = Tag::Length(if is_decisive { Ink::DecisiveText } else { Ink::Muted });
        labels.beside_line(scene, &line, width, text, tag, map.line_strength(ends));
        labels.note_length_of(ends);
    }
}
