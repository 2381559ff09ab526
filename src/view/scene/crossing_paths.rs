//! The course of each ribbon that crosses the line. They are moved apart along it, so that each has its own gate.

use super::context::MapContext;
use super::cut_line::CutLine;
use super::polyline::Polyline;
use crate::explain::Side;
use crate::model::PlaceId;
use crate::view::frame::Leg;
use crate::view::geometry::{Curve, Point, centroid, point, separate};
use crate::view::layout::LayoutKind;
use ordered_float::OrderedFloat;

/// The room between two gates, and between the decisive shipment and an island that it passes.
const GATE_GAP: f32 = 16.0;
const PASSING_GAP: f32 = 20.0;
/// The decisive shipment keeps this much of the line free above it, for its label, and this much below.
const ROOM_ABOVE_DECISIVE: f32 = 64.0;
const ROOM_BELOW_DECISIVE: f32 = 16.0;
/// Gates may spread this far above and below the middle of the layout, in the layout's own units.
const LINE_REACH: f32 = 192.0;

/// Takes each leg with its width. Returns `None` for a leg that may go straight.
pub fn plot(map: &MapContext, line: &CutLine, legs: &[(&Leg, f32)]) -> Vec<Option<Polyline>> {
    let has_rows = matches!(map.data.layout, LayoutKind::Columns | LayoutKind::Rivers);
    let full_islands = map.visible().filter(|&place| map.frame.side(place) == Side::Split);
    // The stretches of the line, from top to bottom, that no gate may use.
    let mut taken: Vec<(f32, f32)> = full_islands
        .map(|place| {
            let reach = map.reach(place) + if map.is_key(place) { GATE_GAP / 2.0 } else { 0.0 };
            (map.at[place].y - reach, map.at[place].y + reach)
        })
        .collect();
    let (mut paths, mut movable) = (vec![None; legs.len()], Vec::new());
    for (index, &(leg, _)) in legs.iter().enumerate() {
        let ([from, to], is_shortest) = (leg.ends.map(|end| map.at[end]), map.is_shortest_crossing(leg));
        let is_passing = is_shortest && !map.passed_islands().is_empty();
        let path = if is_passing { passing_path(map, from, to) } else { Polyline::straight(from, to) };
        let crossing = line.crossing(map.camera, &path).map(|distance| path.at(distance));
        if is_passing || (is_shortest && has_rows) {
            taken.extend(crossing.map(|at| (at.y - ROOM_ABOVE_DECISIVE, at.y + ROOM_BELOW_DECISIVE)));
            paths[index] = Some(path);
        } else {
            let wanted =
                |at: Point| if has_rows { point(at.x, row_of(map, leg, legs).unwrap_or(at.y)) } else { at };
            movable.extend(crossing.filter(|at| from.x < at.x && at.x < to.x).map(|at| (index, wanted(at))));
        }
    }
    // Where the line is not upright, two gates at one height need not be near each other.
    if movable.iter().any(|(_, at)| (at.x - movable[0].1.x).abs() > GATE_GAP) {
        return paths;
    }

    movable.sort_by_cached_key(|(_, at)| OrderedFloat(at.y));
    let wanted: Vec<f32> = movable.iter().map(|(_, at)| at.y).collect();
    let rooms: Vec<f32> = movable.iter().map(|&(index, _)| legs[index].1 + GATE_GAP).collect();
    let [top, bottom] = [-LINE_REACH, LINE_REACH].map(|y| map.camera.to_screen(point(0.0, y)).y);
    let range = (wanted.iter().copied().fold(top, f32::min), wanted.iter().copied().fold(bottom, f32::max));
    for (&(index, at), y) in movable.iter().zip(separate_around(&wanted, &rooms, range, taken)) {
        let ([from, to], via) = (legs[index].0.ends.map(|end| map.at[end]), point(at.x, y));
        if has_rows {
            paths[index] = Some(through(from, via, to, point(1.0, 0.0)));
        } else if via.distance(at) > 1.0 {
            paths[index] = Some(through(from, via, to, (to - from).unit()));
        }
    }
    paths
}

/// The height at which a large map's layout means `leg` to cross: that of an end which has no other crossing.
/// A shipment to the base always crosses level with its exit.
fn row_of(map: &MapContext, leg: &Leg, legs: &[(&Leg, f32)]) -> Option<f32> {
    if leg.ends[1] == map.data.places.base() {
        return Some(map.at[leg.ends[0]].y);
    }
    let is_its_own = |end: &PlaceId| {
        map.is_key(*end)
            && !map.passed_islands().contains(end)
            && legs.iter().filter(|(other, _)| other.ends.contains(end)).count() == 1
    };
    let own = centroid(leg.ends.into_iter().filter(is_its_own).map(|end| map.at[end])).map(|centre| centre.y);
    // Failing that, a leg between key islands goes below them, away from the decisive shipment's label.
    let below = map.at[leg.ends[0]].y.max(map.at[leg.ends[1]].y) + GATE_GAP;
    own.or(leg.ends.iter().all(|&end| map.is_key(end)).then_some(below))
}

/// Like `separate`, but no centre ends up in a `taken` interval. It closes those intervals up, separates what is
/// left, and opens them again.
fn separate_around(
    centres: &[f32],
    sizes: &[f32],
    (start, end): (f32, f32),
    mut taken: Vec<(f32, f32)>,
) -> Vec<f32> {
    taken.sort_by_cached_key(|&(from, _)| OrderedFloat(from));
    let mut merged: Vec<(f32, f32)> = Vec::new();
    for (top, bottom) in taken {
        match merged.last_mut() {
            Some(last) if top <= last.1 => last.1 = last.1.max(bottom),
            _ => merged.push((top, bottom)),
        }
    }
    let closed = |y: f32| y - merged.iter().map(|&(top, bottom)| y.min(bottom).max(top) - top).sum::<f32>();
    let centres: Vec<f32> = centres.iter().map(|&y| closed(y)).collect();
    let separated = separate(&centres, sizes, (closed(start), closed(end)));
    let opened =
        |y: f32| merged.iter().fold(y, |y, &(top, bottom)| if y > top { y + bottom - top } else { y });
    separated.into_iter().map(opened).collect()
}

/// A smooth course that has the direction `forward` at `via`.
fn through(from: Point, via: Point, to: Point, forward: Point) -> Polyline {
    let handle = |end: Point| via + forward * (0.5 * (end - via).dot(forward));
    Polyline::along(&[
        Curve { from, control: handle(from), to: via },
        Curve { from: via, control: handle(to), to },
    ])
}

/// One arc that passes close by the islands on its way. It keeps to one side of them all, so it cannot tie a knot.
fn passing_path(map: &MapContext, from: Point, to: Point) -> Polyline {
    let (forward, length, passed) = ((to - from).unit(), from.distance(to), map.passed_islands());
    let offset = |island: PlaceId| (map.at[island] - from).dot(forward.left());
    let side = if passed.iter().map(|&island| offset(island)).sum::<f32>() > 1.0 { -1.0 } else { 1.0 };
    let bulge = |island: PlaceId| {
        (side * offset(island) + map.radius[island] + PASSING_GAP).max(0.45 * side * offset(island))
    };
    let nearest =
        passed.iter().copied().max_by(|&a, &b| bulge(a).total_cmp(&bulge(b))).expect("an island is passed");
    let along = (map.at[nearest] - from).dot(forward).clamp(0.3 * length, 0.7 * length);
    through(from, from + forward * along + forward.left() * (side * bulge(nearest)), to, forward)
}
