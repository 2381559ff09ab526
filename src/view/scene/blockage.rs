//! What stops the cargo: in a probe that fails, or, quietly on the plan, at the candidate below it.

use super::context::MapContext;
use super::figures::short;
use super::labels::Labels;
use super::router::Router;
use super::shapes::{FIGURES_A_PATH, Ink, Path, Scene, Style};
use super::tags::Tag;
use super::words::with_number;
use crate::model::PlaceId;
use crate::view::frame::{Blockage, Side};
use crate::view::geometry::{Curve, Point, between};

/// The shading reaches this many radii from an island with a number, and this far past a dot.
const SHADE_IN_RADII: f32 = 1.75;
const SHADE_PAST_A_DOT: f32 = 5.0;
/// Round dots it is this much stronger, since there is so little of it.
const DOT_SHADE: f32 = 2.4;
const SHADE_OPACITY: f32 = 0.15;
/// The bands that join shaded islands, as a share of the shading's radius.
const BAND_SHARE: f32 = 0.8;
const MAX_BANDS: usize = 400;
const MAX_LINES: usize = 120;
/// A full shipment between islands, and a full leg that V does not limit, where there are few and many.
const LINE_WIDTH: f32 = 2.2;
const LEG_WIDTH: (f32, f32) = (1.8, 1.0);
const DASH: f32 = 4.5;
/// More marks than this are fainter, so that together they weigh about the same.
const FEW_MARKS: f32 = 11.0;
const FAINTEST_MARK: f32 = 0.25;
const RING_GAP: f32 = 2.0;
const RING_WIDTH: f32 = 1.8;
/// Up to this many full things are each labelled, on a map of up to so many islands and at least so wide.
/// Otherwise one label in the margin says what red means: among 20 islands on a phone, a label would hide one.
const MAX_LABELLED: usize = 2;
const MAX_WITH_ROOM: usize = 24;
const MIN_ROOMY_WIDTH: f32 = 560.0;
/// So would one that takes more of the width than this, as "was full at V = 258446" does there.
const LABEL_SHARE: f32 = 0.39;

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
        open.filter(|&ends| ends.into_iter().all(is_inside) && map.shows_line(ends)).take(MAX_BANDS)
    {
        path.band(map.at[from], map.at[to], BAND_SHARE * radius);
    }
    scene.draw(&mut path, style);
}

/// The line of a full shipment: that of its arrow, if it has one.
fn line_of(map: &MapContext, router: &Router, ends: [PlaceId; 2]) -> Curve {
    let [from, to] = ends.map(|end| map.disc(end));
    router.routed_between(from.0, to.0).unwrap_or(Curve::bent(from.0, to.0, 0.0)).trimmed(from.1, to.1)
}

fn full_islands(map: &MapContext, blockage: &Blockage) -> impl Iterator<Item = PlaceId> {
    map.data.places.all_islands().filter(|&place| blockage.side(place) == Side::Split)
}

/// A red ring round each island whose storage is full or source that was stranded, and a red line for each full
/// shipment. Those of the candidate below are dashed, since they are not what the plan shows.
pub fn mark(map: &MapContext, scene: &mut Scene, router: &Router) {
    let (blockage, opacity, is_below) = shown(map);
    let faintness = |count: usize| between(FEW_MARKS / count as f32, FAINTEST_MARK, 1.0);
    let style = |width: f32, count: usize| {
        let style = Style::stroke(Ink::Fail, width).faded(opacity * faintness(count));
        if is_below && map.sizes.is_numbered { style.dashed(DASH, DASH) } else { style }
    };
    let mut path = Path::default();
    // In a probe that fails, an island's own gauge and a shipment's own arrow turn red where there are any.
    if is_below || !map.sizes.is_numbered {
        let rings: Vec<PlaceId> =
            full_islands(map, blockage).filter(|&place| map.is_in_view(place)).collect();
        for &place in &rings {
            scene.draw(
                path.circle(map.at[place], map.reach(place) + RING_GAP),
                style(RING_WIDTH, rings.len()),
            );
        }
    }
    if is_below {
        for &source in blockage.stranded.iter().filter(|&&source| map.is_in_view(source)).take(MAX_LINES) {
            path.circle(map.at[source], map.radius(source) + RING_GAP);
        }
        scene.draw(&mut path, style(RING_WIDTH, blockage.stranded.len()));
    }
    let (between_islands, legs): (Vec<_>, Vec<_>) =
        blockage.full.iter().copied().partition(|&ends| map.data.places.are_islands(ends));
    let leg_width = if legs.len() as f32 <= FEW_MARKS { LEG_WIDTH.0 } else { LEG_WIDTH.1 };
    for (lines, width) in [(legs, leg_width), (between_islands, LINE_WIDTH)] {
        let is_unmarked = |&&[from, to]: &&[PlaceId; 2]| {
            is_below || router.routed_between(map.at[from], map.at[to]).is_none()
        };
        for &ends in lines.iter().filter(|&&ends| map.shows_line(ends)).filter(is_unmarked).take(MAX_LINES) {
            path.curve(line_of(map, router, ends));
        }
        scene.draw(&mut path, style(width, lines.len()));
    }
}

pub fn label(map: &MapContext, scene: &mut Scene, labels: &mut Labels, router: &Router) {
    let ((blockage, opacity, is_below), words) = (shown(map), map.words);
    let dated = |was: &str, is: &str| {
        if is_below { with_number(was, &blockage.v.to_string()) } else { is.to_owned() }
    };
    let (loud, quiet) = (Tag::Solid(Ink::Fail), Tag::Noted(Ink::Fail));
    // On a shore they stand so close that one label serves for all.
    let labelled = if map.data.shore.is_some() { 1 } else { MAX_LABELLED };
    for &source in blockage.stranded.iter().filter(|&&source| map.is_in_view(source)).take(labelled) {
        let text = dated(&words.was_stranded, &words.stranded);
        labels.near(scene, map.disc(source), text, if is_below { quiet } else { loud }, opacity);
    }
    if map.frame.explains && !is_below && map.sizes.has_figures {
        for place in full_islands(map, blockage) {
            labels.beside(
                scene,
                map.disc(place),
                with_number(&words.full, &short(map.handled(place))),
                loud,
                opacity,
            );
        }
        return;
    }
    let rings = full_islands(map, blockage).map(|place| map.disc(place));
    let lines = blockage.full.iter().map(|&ends| (line_of(map, router, ends).at(0.5), LINE_WIDTH));
    let marks: Vec<(Point, f32)> = rings.chain(lines).take(MAX_LABELLED + 1).collect();
    let full = dated(&words.was_full, &words.is_full);
    let is_sparse = map.data.places.islands <= MAX_WITH_ROOM && scene.size.x >= MIN_ROOMY_WIDTH;
    let is_short = 2.0 * quiet.half(&full).x <= LABEL_SHARE * scene.size.x;
    let has_room = map.sizes.is_numbered && is_short && (is_sparse || map.sizes.has_figures);
    if marks.is_empty() {
        if is_below && !blockage.sides.is_empty() {
            labels.in_margin(scene, dated(&words.was_cut_off, ""), quiet, opacity);
        }
    } else if marks.len() <= MAX_LABELLED && has_room {
        for mark in marks {
            labels.near(scene, mark, full.clone(), quiet, opacity);
        }
    } else {
        labels.in_margin(scene, words.in_red.replace('@', &full), quiet, opacity);
    }
}
