//! A layered layout, for distances that no flat map can show. Islands stand in columns in the order in which the
//! result's cargo passes them, and idle islands lie in a band below.

use super::input::{Layout, LayoutInput, LayoutKind};
use super::overlap::remove_overlaps;
use super::zones::{SIDES, Zone, Zones};
use crate::explain::Side;
use crate::random::Random;
use crate::view::geometry::{Point, Rect, point};
use ordered_float::OrderedFloat;

const MIN_COLUMN_GAP: f32 = 55.0;
const MAX_ROW_GAP: f32 = 72.0;
/// A column whose islands would be closer together than this is staggered.
const MIN_ROW_GAP: f32 = 5.0;
const MAX_STAGGER: usize = 6;
/// The shares of the height that the idle islands take, and that the gap above them takes.
pub const IDLE_BAND: f32 = 0.1;
pub const IDLE_BAND_GAP: f32 = 0.11;
/// The room above the columns, where the decisive shipment goes if many others cross the line.
const DECISIVE_HEADROOM: f32 = 98.0;
const SWEEPS: usize = 8;
/// An island's size follows the layout's spacing. No shipment has to pass between two islands of a column, so they
/// may be drawn as large as if they were this many times as far apart.
const SPACING_PER_ROW_GAP: f32 = 1.45;
const MAX_SPACING: f32 = 64.0;

pub fn arrange(input: &LayoutInput, zones: &Zones) -> Layout {
    let mut neighbours = vec![Vec::new(); input.islands];
    let is_busy = input.busy_places();
    for &[from, to] in &input.shipments {
        if from.max(to) < input.islands {
            neighbours[from].push(to);
            neighbours[to].push(from);
        }
    }
    let is_idle = |island: usize| !is_busy[island] && matches!(zones.of[island], Zone::Bulk(_));
    let idle_share = if (0..input.islands).any(is_idle) { IDLE_BAND + IDLE_BAND_GAP } else { 0.0 };
    let headroom = if input.has_long_crossings() && !input.way().is_empty() {
        zones.label_scale * DECISIVE_HEADROOM
    } else {
        0.0
    };
    let (top, height) =
        (zones.area.min().y + headroom, 2.0 * zones.area.half.y * (1.0 - idle_share) - headroom);

    let mut columns: Vec<(f32, Vec<usize>)> = vec![(zones.line_x, zones.islands_in(Zone::Line))];
    for side in SIDES {
        columns.push((zones.key_x(side), zones.islands_in(Zone::Key(side))));
        let busy: Vec<usize> =
            zones.islands_in(Zone::Bulk(side)).into_iter().filter(|&island| is_busy[island]).collect();
        columns.extend(layers(input, &busy, side, zones.bulk(side)));
    }
    columns.sort_by_cached_key(|&(x, _)| OrderedFloat(x));

    let mut places = vec![Point::default(); input.base() + 1];
    let mut spacing = MAX_SPACING;
    // The barycentre heuristic: each column in turn is sorted by the mean height of each island's neighbours.
    for sweep in 0..SWEEPS {
        for (x, column) in &mut columns {
            let barycentre = |island: usize| {
                let sum: f32 = neighbours[island].iter().map(|&other: &usize| places[other].y).sum();
                if neighbours[island].is_empty() {
                    places[island].y
                } else {
                    sum / neighbours[island].len() as f32
                }
            };
            let mut keyed: Vec<(f32, usize)> =
                column.iter().map(|&island| (barycentre(island), island)).collect();
            if sweep > 0 {
                keyed.sort_by_cached_key(|&(key, _)| OrderedFloat(key));
            }
            let gap = (height / (column.len().max(2) - 1) as f32).min(MAX_ROW_GAP);
            let stagger = ((MIN_ROW_GAP / gap).ceil() as usize).clamp(1, MAX_STAGGER);
            for (rank, &(_, island)) in keyed.iter().enumerate() {
                let offset = (rank % stagger) as f32 - (stagger - 1) as f32 / 2.0;
                let y = top + height / 2.0 + (rank as f32 - (column.len() - 1) as f32 / 2.0) * gap;
                (places[island], column[rank]) = (point(*x + offset * MIN_ROW_GAP, y), island);
            }
            spacing = spacing.min(SPACING_PER_ROW_GAP * gap * stagger as f32);
        }
        columns.reverse();
    }

    for side in SIDES {
        let idle: Vec<usize> =
            zones.islands_in(Zone::Bulk(side)).into_iter().filter(|&island| is_idle(island)).collect();
        let (points, idle_spacing) = scatter(idle.len(), idle_band(zones, side));
        idle.iter().zip(points).for_each(|(&island, at)| places[island] = at);
        spacing = spacing.min(2.3 * idle_spacing);
    }
    Layout { kind: LayoutKind::Columns, places, spacing }
}

/// Splits `islands` into columns by the longest chain of shipments among them that leads to each.
fn layers(input: &LayoutInput, islands: &[usize], side: Side, zone: Rect) -> Vec<(f32, Vec<usize>)> {
    let is_member = |place: &usize| islands.binary_search(place).is_ok();
    let inner: Vec<[usize; 2]> =
        input.shipments.iter().copied().filter(|ends| ends.iter().all(is_member)).collect();
    let max_depth = (2.0 * zone.half.x / MIN_COLUMN_GAP) as usize;
    let mut depths = vec![0; input.islands];
    for _ in 0..max_depth {
        inner.iter().for_each(|&[from, to]| depths[to] = depths[to].max(depths[from] + 1).min(max_depth));
    }
    let last = depths.iter().copied().max().unwrap_or(0);
    // An island that receives from this zone and ships only out of it goes in the last column.
    let mut ships_on = vec![false; input.islands];
    inner.iter().for_each(|&[from, _]| ships_on[from] = true);
    for &island in islands.iter().filter(|&&island| !ships_on[island]) {
        depths[island] = if side == Side::Base || depths[island] > 0 { last } else { 0 };
    }
    let column = |depth: usize| {
        let alone = if side == Side::Base { 0.5 } else { 0.0 };
        let share = if last == 0 { alone } else { depth as f32 / last as f32 };
        (
            zone.at(point(share, 0.0)).x,
            islands.iter().copied().filter(|&island| depths[island] == depth).collect(),
        )
    };
    (0..=last).map(column).collect()
}

fn idle_band(zones: &Zones, side: Side) -> Rect {
    const LINE_GAP: f32 = 30.0;
    let (top, corner) = (zones.area.at(point(0.0, 1.0 - IDLE_BAND)), zones.area.max());
    match side {
        Side::Base => Rect::from_corners(point(zones.line_x + LINE_GAP, top.y), corner),
        _ => Rect::around(&[top, point(zones.line_x - LINE_GAP, corner.y)]),
    }
}

/// Returns `count` points spread over `band`, and the distance between them.
fn scatter(count: usize, band: Rect) -> (Vec<Point>, f32) {
    let mut random = Random::new(0, 0);
    let padded = band.grown(8.0).half * 2.0;
    let spacing = (0.85 * (padded.x * padded.y / count.max(1) as f32).sqrt()).min(MAX_SPACING);
    let mut points: Vec<Point> = (0..count)
        .map(|rank| band.at(point((rank as f32 + 0.5) / count as f32, random.fraction())))
        .collect();
    remove_overlaps(&mut points, spacing, band, &mut random);
    (points, spacing)
}
