//! Divides a large map's width. From left to right it has:
//!
//! key sources | the bulk of the supply's side | its key islands | the line | key islands | the bulk | the base
//!
//! The key islands get the same room on a map of any size. So where a few islands are the whole argument, they are
//! shown close up, and the rest of the map is small beside them.

use super::input::{LayoutInput, LayoutKind, MIN_ISLANDS_FOR_DOTS};
use crate::explain::Side;
use crate::view::geometry::{Point, Rect, point};

/// The widths below are for a map this wide. A narrower one shrinks them, though by less than itself.
const NOMINAL_WIDTH: f32 = 620.0;
const SOURCES_WIDTH: f32 = 85.0;
const BASE_WIDTH: f32 = 72.0;
const KEY_TO_LINE: f32 = 82.0;
const KEY_TO_BULK: f32 = 44.0;
const BULK_TO_LINE: f32 = 45.0;
/// Each side of the line takes at least this share of the width.
const MIN_SIDE_SHARE: f32 = 0.36;
/// A side with no more islands than this has them all in the column beside the line.
const MAX_IN_KEY_COLUMN: usize = 4;
/// In a map of dots, a large island needs the room of this many.
const DOTS_PER_KEY_ISLAND: f32 = 16.0;
/// A bulk of few islands is no higher than this for each of them.
const MAX_HEIGHT_PER_ISLAND: f32 = 85.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Zone {
    Line,
    /// In the column beside the line, or between that column and the line.
    Key(Side),
    Bulk(Side),
}

pub struct Zones {
    pub area: Rect,
    pub line_x: f32,
    /// A narrow map is drawn smaller, so a label takes this many times as much of its height.
    pub label_scale: f32,
    /// By island.
    pub of: Vec<Zone>,
    /// For the supply's side and then the base's.
    key_x: [f32; 2],
    bulk: [Rect; 2],
}

pub const SIDES: [Side; 2] = [Side::Supply, Side::Base];

impl Zones {
    pub fn new(input: &LayoutInput, size: Point) -> Self {
        let is_few = SIDES.map(|side| {
            (0..input.islands).filter(|&island| input.side(island) == side).count() <= MAX_IN_KEY_COLUMN
        });
        let is_busy = input.busy_places();
        let is_beside_the_line = |island: usize, side: Side| {
            (is_few[usize::from(side == Side::Base)] && (side == Side::Supply || is_busy[island]))
                || input.way().contains(&island)
                || input
                    .crossings()
                    .iter()
                    .any(|ends| ends.contains(&island) && ends.iter().all(|&end| input.is_key(end)))
        };
        let zone_of = |island| match input.side(island) {
            Side::Split => Zone::Line,
            side if input.is_key(island) && is_beside_the_line(island, side) => Zone::Key(side),
            side => Zone::Bulk(side),
        };
        let of: Vec<Zone> = (0..input.islands).map(zone_of).collect();
        // In columns, the idle islands go below the rest and need none of the width.
        let needs_width = |island: &usize| {
            is_busy[*island]
                || input.is_key(*island) && input.side(*island) == Side::Supply
                || input.kind() != LayoutKind::Columns
        };
        let members = |zone: Zone| {
            (0..input.islands).filter(needs_width).filter(|&island| of[island] == zone).collect::<Vec<_>>()
        };
        let count = |zone: Zone| members(zone).len() as f32;
        let (area, scale) =
            (Rect { centre: Point::default(), half: size * 0.5 }, (size.x / NOMINAL_WIDTH).powf(0.6));
        let has_key_sources = (input.islands..input.base()).any(|source| input.is_key(source));
        let outer =
            [if has_key_sources { SOURCES_WIDTH } else { 0.0 }, BASE_WIDTH].map(|width| width * scale);
        let inner = SIDES.map(|side| match (count(Zone::Key(side)) > 0.0, count(Zone::Bulk(side)) > 0.0) {
            _ if input.cut.is_none() => 0.0,
            (true, true) => (KEY_TO_LINE + KEY_TO_BULK) * scale,
            (true, false) => KEY_TO_LINE * scale,
            (false, _) => BULK_TO_LINE * scale,
        });

        let room = |island: usize| {
            if input.is_key(island) && input.islands >= MIN_ISLANDS_FOR_DOTS {
                DOTS_PER_KEY_ISLAND
            } else {
                1.0
            }
        };
        let weights =
            SIDES.map(|side| members(Zone::Bulk(side)).into_iter().map(room).sum::<f32>().powf(0.7) + 0.01);
        let spare = size.x - outer[0] - outer[1] - inner[0] - inner[1];
        let left_width = outer[0] + inner[0] + spare * weights[0] / (weights[0] + weights[1]);
        let min_width = if input.cut.is_some() { MIN_SIDE_SHARE * size.x } else { 0.0 };
        let line_x = area.min().x + left_width.clamp(min_width, size.x - min_width);

        // Distances from the line, outwards.
        let reach = [line_x - area.min().x - outer[0], area.max().x - outer[1] - line_x];
        let to_x = |side: usize, distance: f32| if side == 0 { line_x - distance } else { line_x + distance };
        let key_x = [0, 1].map(|side| {
            let has_bulk = count(Zone::Bulk(SIDES[side])) > 0.0;
            to_x(
                side,
                if has_bulk { KEY_TO_LINE * scale } else { reach[side].min(2.0 * KEY_TO_LINE * scale) },
            )
        });
        let bulk = [0, 1].map(|side| {
            let half_height = area.half.y.min(MAX_HEIGHT_PER_ISLAND * count(Zone::Bulk(SIDES[side])) / 2.0);
            let far = reach[side].max(inner[side]);
            Rect::around(&[point(to_x(side, inner[side]), -half_height), point(to_x(side, far), half_height)])
        });
        Self { area, line_x, label_scale: 1.0 / scale, of, key_x, bulk }
    }

    pub fn bulk(&self, side: Side) -> Rect {
        self.bulk[usize::from(side == Side::Base)]
    }

    pub fn key_x(&self, side: Side) -> f32 {
        self.key_x[usize::from(side == Side::Base)]
    }

    pub fn islands_in(&self, zone: Zone) -> Vec<usize> {
        (0..self.of.len()).filter(|&island| self.of[island] == zone).collect()
    }
}
