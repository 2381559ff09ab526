//! On a large map, gives each thing that crosses the line a row of its own, and places the base.

use super::columns::{IDLE_BAND, IDLE_BAND_GAP};
use super::input::{Layout, LayoutInput, LayoutKind};
use super::zones::{SIDES, Zone, Zones};
use crate::explain::Side;
use crate::view::geometry::{centroid, point, separate};
use ordered_float::OrderedFloat;

/// The height of a row: for a key island or shipment, for any other full island, and for the decisive shipment.
const KEY_ROW: f32 = 66.0;
const PLAIN_ROW: f32 = 15.0;
const DECISIVE_ROW: f32 = 104.0;
/// The decisive shipment lies low in its row, to leave this much room for its label.
const LABEL_HEIGHT: f32 = 52.0;
/// The islands that the decisive shipment passes lie this far below it.
const PASSED_DROP: f32 = 42.0;
/// The rows move this share of the way from where the map had them to an even spread.
const EVENNESS: f32 = 0.7;
/// In that spread, a few rows take no more than this many times the height that they need.
const MAX_SPREAD: f32 = 1.35;

enum Row {
    FullIsland(usize),
    Shipment([usize; 2]),
    Decisive,
}

pub fn arrange(input: &LayoutInput, zones: &Zones, layout: &mut Layout) {
    let way = input.way();
    let passed = way.get(1..way.len().saturating_sub(1)).unwrap_or_default();
    let is_busy = input.busy_places();
    let has_idle_band = layout.kind == LayoutKind::Columns && is_busy[..input.islands].contains(&false);
    let bottom =
        zones.area.at(point(0.0, if has_idle_band { 1.0 - IDLE_BAND - IDLE_BAND_GAP / 2.0 } else { 1.0 })).y;
    let range = (zones.area.min().y - PLAIN_ROW, bottom + PLAIN_ROW);

    let rows = rows(input, zones, layout, passed);
    // Where the line is too short for all rows, the plain ones give way first.
    let total = |is_plain: bool| -> f32 {
        rows.iter().map(|row| row.1).filter(|&height| (height < KEY_ROW) == is_plain).sum()
    };
    let squeeze = ((range.1 - range.0 - total(false)) / total(true).max(1.0)).clamp(0.01, 1.0);
    let heights: Vec<f32> =
        rows.iter().map(|&(_, height, _)| if height < KEY_ROW { squeeze * height } else { height }).collect();
    let needed: f32 = heights.iter().sum();
    let spread = ((range.1 - range.0) / needed.max(1.0)).min(MAX_SPREAD);
    let mut top = (range.0 + range.1 - spread * needed) / 2.0;
    let mut centres = Vec::new();
    for (&(y, ..), height) in rows.iter().zip(&heights) {
        let even = top + spread * height / 2.0;
        // A row that was put above the map stays at the top.
        centres.push(if y < range.0 { y } else { (1.0 - EVENNESS) * y + EVENNESS * even });
        top += spread * height;
    }
    // The heights of the rows that each key island belongs to.
    let mut wanted = vec![Vec::new(); input.base() + 1];
    let mut decisive_y = 0.0;
    for ((.., row), y) in rows.iter().zip(separate(&centres, &heights, range)) {
        match *row {
            Row::FullIsland(island) => layout.places[island] = point(zones.line_x, y),
            Row::Shipment(ends) => ends.iter().for_each(|&end| wanted[end].push(y)),
            Row::Decisive => {
                decisive_y = y + zones.label_scale * LABEL_HEIGHT / 2.0
                    - if passed.is_empty() { 0.0 } else { PASSED_DROP / 2.0 };
            }
        }
    }

    for side in SIDES {
        let mut column: Vec<(f32, usize)> = (zones.islands_in(Zone::Key(side)).into_iter())
            .filter(|island| !passed.contains(island))
            .map(|island| match wanted[island].len() {
                _ if way.contains(&island) => (decisive_y, island),
                0 => (decisive_y + KEY_ROW, island),
                count => (wanted[island].iter().sum::<f32>() / count as f32, island),
            })
            .collect();
        column.sort_by_cached_key(|&(y, _)| OrderedFloat(y));
        let centres: Vec<f32> = column.iter().map(|&(y, _)| y).collect();
        for (&(_, island), y) in column.iter().zip(separate(&centres, &vec![KEY_ROW; centres.len()], range)) {
            layout.places[island] = point(zones.key_x(side), y);
        }
    }
    place_passed(input, zones, layout, passed, decisive_y + PASSED_DROP);

    let exits = input.shipments.iter().filter(|ends| ends[1] == input.base() && ends[0] < input.islands);
    let exits_y = centroid(exits.map(|ends| layout.places[ends[0]])).map_or(0.0, |centre| centre.y);
    layout.places[input.base()] = point(zones.area.max().x, exits_y);
}

/// Each row with the height at which the map had it and its own height, from the top down.
fn rows(input: &LayoutInput, zones: &Zones, layout: &Layout, passed: &[usize]) -> Vec<(f32, f32, Row)> {
    let way = input.way();
    let mean_y = |places: &[usize]| {
        let islands = places.iter().filter(|&&place| place < input.islands);
        centroid(islands.map(|&island| layout.places[island])).unwrap_or_default().y
    };
    let mut rows = Vec::new();
    for island in zones.islands_in(Zone::Line).into_iter().filter(|island| !passed.contains(island)) {
        let height = if input.is_key(island) { KEY_ROW } else { PLAIN_ROW.max(0.7 * layout.spacing) };
        rows.push((layout.places[island].y, height, Row::FullIsland(island)));
    }
    for &ends in input.crossings() {
        if way.first() == Some(&ends[0]) && way.last() == Some(&ends[1]) {
            // In columns, other ribbons would run through the decisive shipment's islands, so it goes over them all.
            let y = if layout.kind == LayoutKind::Columns && input.has_long_crossings() {
                2.0 * zones.area.min().y
            } else {
                mean_y(way)
            };
            rows.push((
                y,
                zones.label_scale * DECISIVE_ROW + if passed.is_empty() { 0.0 } else { PASSED_DROP },
                Row::Decisive,
            ));
        } else {
            let is_key = ends.iter().all(|&end| input.is_key(end));
            rows.push((mean_y(&ends), if is_key { KEY_ROW } else { PLAIN_ROW }, Row::Shipment(ends)));
        }
    }
    rows.sort_by_cached_key(|&(y, ..)| OrderedFloat(y));
    rows
}

/// Each island that the decisive shipment passes stays on its own side. Where two share a side, they are stacked.
fn place_passed(input: &LayoutInput, zones: &Zones, layout: &mut Layout, passed: &[usize], y: f32) {
    const STACKED: f32 = 36.0;
    const SHARE_OF_GAP: f32 = 0.55;
    for (rank, &island) in passed.iter().enumerate() {
        let side = input.side(island);
        let x = if side == Side::Split {
            zones.line_x
        } else {
            zones.line_x + SHARE_OF_GAP * (zones.key_x(side) - zones.line_x)
        };
        let earlier = passed[..rank].iter().filter(|&&other| input.side(other) == side).count();
        layout.places[island] = point(x, y + STACKED * earlier as f32);
    }
}
