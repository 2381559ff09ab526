//! What stops the cargo: in a probe that fails, or, quietly on the plan, at the candidate below it.

use super::context::MapContext;
use super::figures::short;
use super::labels::Labels;
use super::shapes::{FIGURES_A_PATH, Ink, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::geometry::{Point, between};
use crate::order;
use crate::picture::{Blockage, Side};
use crate::places::PlaceId;

/// The shading reaches this many radii from an island with a number, and this far past a dot.
const SHADE_IN_RADII: f32 = 1.75;
const SHADE_PAST_A_DOT: f32 = 5.0;
/// Round dots it is this much stronger, since there is so little of it.
const DOT_SHADE: f32 = 1.6;
const SHADE_OPACITY: f32 = 0.15;
/// The bands that join shaded islands, as a share of the shading's radius.
const BAND_SHARE: f32 = 0.8;
const MOST_BANDS: usize = 400;
const MOST_BARS: usize = 200;
/// The bar across a full shipment: half its length in radii, within bounds, and its width.
const BAR_IN_RADII: f32 = 0.45;
const BAR_HALF: (f32, f32) = (3.5, 7.0);
const BAR_WIDTH: f32 = 2.2;
/// A bar on a leg that V does not limit stands this far from its island.
const BAR_OFFSHORE: f32 = 5.0;
const FULL_LINE: Style = Style::stroke(Ink::Fail, 1.0).faded(0.7);
/// More marks than this are fainter, so that together they weigh about the same.
const FEW_MARKS: f32 = 16.0;
const FAINTEST_MARK: f32 = 0.6;
const RING_GAP: f32 = 1.5;
const RING_WIDTH: f32 = 1.6;
/// Up to this many full things are each labelled. Of more, the one nearest to the decisive shipment counts them.
const MOST_LABELLED: usize = 2;

/// The blockage on show, its opacity, and whether it is that of the candidate below.
fn shown<'a>(map: &MapContext<'a>) -> (&'a Blockage, f32, bool) {
    match (&map.frame.reason, &map.showing) {
        (Some(reason), _) => (&reason.below, map.background_strength(), true),
        (None, showing) => (&map.frame.blockage, showing.verdict, false),
    }
}

/// The supply's side of the cut: when it is asked for, or when nothing is full and so nothing else is marked.
pub fn shade(map: &MapContext, scene: &mut Scene) {
    let (blockage, opacity, is_below) = shown(map);
    let has_marks = !blockage.full.is_empty() || full_islands(map, blockage).next().is_some();
    if has_marks && (is_below || !map.frame.explains) {
        return;
    }
    let style = Style::fill(Ink::Fail).faded(opacity * SHADE_OPACITY);
    let is_inside = |place: PlaceId| blockage.side(place) != Side::Base;
    let inside: Vec<PlaceId> = map.visible_islands().filter(|&place| is_inside(place)).collect();
    let mut path = Path::default();
    if !map.sizes.is_numbered {
        for chunk in inside.chunks(FIGURES_A_PATH) {
            chunk
                .iter()
                .for_each(|&place| _ = path.circle(map.at[place], map.sizes.island + SHADE_PAST_A_DOT));
            scene.draw(&mut path, style.faded(DOT_SHADE));
        }
        return;
    }
    let radius = SHADE_IN_RADII * map.sizes.island;
    inside.iter().for_each(|&place| _ = path.circle(map.at[place], radius));
    let open = map.data.routes.iter().filter(|route| route.cost <= blockage.v).map(|route| route.ends);
    for [from, to] in
        open.filter(|&ends| ends.into_iter().all(is_inside) && map.shows_line(ends)).take(MOST_BANDS)
    {
        path.band(map.at[from], map.at[to], BAND_SHARE * radius);
    }
    scene.draw(&mut path, style);
}

/// Where the bar across a full shipment stands, and the way that the shipment runs.
fn bar(map: &MapContext, ends: [PlaceId; 2]) -> (Point, Point) {
    let line = map.shore_to_shore(ends);
    let forward = line.direction(0.5);
    match ends.map(|end| map.is_island(end)) {
        [true, true] => (line.at(0.5), forward),
        [true, false] => (line.from + forward * BAR_OFFSHORE, forward),
        _ => (line.to - forward * BAR_OFFSHORE, forward),
    }
}

fn full_islands(map: &MapContext, blockage: &Blockage) -> impl Iterator<Item = PlaceId> {
    map.data.places.all_islands().filter(|&place| blockage.side(place) == Side::Split)
}

/// A ring round each island whose storage is full, and a bar across each full shipment.
pub fn mark(map: &MapContext, scene: &mut Scene) {
    let (blockage, opacity, is_below) = shown(map);
    let count = blockage.full.len() + full_islands(map, blockage).count();
    let opacity = opacity * between((FEW_MARKS / count as f32).sqrt(), FAINTEST_MARK, 1.0);
    let mut path = Path::default();
    // In a probe that fails, an island's own gauge and a shipment's own arrow turn red where there are any.
    let has_own_marks = !is_below && map.sizes.is_numbered;
    if !has_own_marks {
        for place in full_islands(map, blockage).filter(|&place| map.is_in_view(place)) {
            scene.draw(
                path.circle(map.at[place], map.reach(place) + RING_GAP),
                Style::stroke(Ink::Fail, RING_WIDTH).faded(opacity),
            );
        }
    }
    let half = between(BAR_IN_RADII * map.sizes.island, BAR_HALF.0, BAR_HALF.1);
    let mut lines = Path::default();
    for &ends in blockage.full.iter().filter(|&&ends| map.shows_line(ends)).take(MOST_BARS) {
        let is_between_islands = map.data.places.are_islands(ends);
        if has_own_marks && (is_between_islands || map.data.shore.is_none()) {
            continue;
        }
        if is_between_islands {
            let line = map.shore_to_shore(ends);
            lines.line(line.from, line.to);
        }
        let (at, forward) = bar(map, ends);
        path.line(at - forward.left() * half, at + forward.left() * half);
    }
    scene.draw(&mut lines, FULL_LINE.faded(opacity));
    scene.draw(&mut path, Style::stroke(Ink::Fail, BAR_WIDTH).faded(opacity));
}

pub fn label(map: &MapContext, scene: &mut Scene, labels: &mut Labels) {
    let ((blockage, opacity, is_below), words) = (shown(map), map.words);
    let at_v = |text: &str| {
        if is_below {
            with_number(&words.at_v.replace('@', text), &blockage.v.to_string())
        } else {
            text.to_owned()
        }
    };
    let tag = if is_below { Tag::Noted(Ink::Fail) } else { Tag::Solid(Ink::Fail) };
    for &source in blockage.stranded.iter().filter(|&&source| map.is_in_view(source)).take(MOST_LABELLED) {
        labels.near(scene, map.disc(source), at_v(&words.stranded), tag, opacity);
    }
    let mut marks: Vec<(Point, f32)> = full_islands(map, blockage).map(|place| map.disc(place)).collect();
    if map.frame.explains && !is_below && map.sizes.has_figures {
        for place in full_islands(map, blockage) {
            labels.beside(
                scene,
                map.disc(place),
                with_number(&words.full, &short(map.handled(place))),
                tag,
                opacity,
            );
        }
        return;
    }
    marks.extend(blockage.full.iter().map(|&ends| (bar(map, ends).0, BAR_HALF.1)));
    let start = map.showing.reason.map(|reason| reason.decisive.way.islands[0]);
    let tag = Tag::Noted(Ink::Fail);
    if marks.is_empty() {
        if let Some(start) = start.filter(|&start| is_below && blockage.side(start) != Side::Base) {
            labels.near(scene, map.disc(start), at_v(&words.no_way_on), tag, opacity);
        }
        return;
    }
    let centre = start.map_or(map.window.centre, |start| map.at[start]);
    let nearest_first = order::ascending(&mut marks.iter().map(|mark| mark.0.distance(centre)));
    let (text, count) = match marks.len() {
        ..=MOST_LABELLED => (at_v(&words.is_full), MOST_LABELLED),
        many => (format!("{} (×{many})", at_v(&words.is_full)), 1),
    };
    for rank in nearest_first.into_iter().take(count) {
        labels.near(scene, marks[rank], text.clone(), tag, opacity);
    }
}
