//! Where the cut's line must run on the map: between the two sides, and through the middle of each full island.

use super::context::MapContext;
use super::cut_line::{CutLine, OVERSCAN};
use super::field::Constraint;
use crate::explain::Side;
use crate::model::PlaceId;
use crate::view::frame::LegKind;
use crate::view::geometry::{Point, Rect, point};
use ordered_float::OrderedFloat;

/// The open water between a place and the line.
const MARGIN: f32 = 7.0;
/// A place with a smaller radius is treated as a point.
const MIN_RADIUS_WITH_RIM: f32 = 6.0;
const WISHED_MARGIN: f32 = 25.0;
/// The heading needs this much room on each side of the line.
const HEADING_ROOM: f32 = 130.0;
const RIM_POINTS: usize = 6;
/// Up to this many ribbons ask to be kept on their own side.
const MAX_GUIDING_LEGS: usize = 400;

/// `map` must be at rest, with the fitted camera.
pub fn find_line(map: &MapContext) -> CutLine {
    let places: Vec<PlaceId> = map.at.places().filter(|&place| takes_a_side(map, place)).collect();
    let canvas = Rect { centre: map.size * 0.5, half: map.size * 0.5 };
    // A dragged place may lie outside the canvas, but only so far is worth a grid.
    let within_reach = Rect { half: map.size, ..canvas };
    let corners =
        places.iter().map(|&place| within_reach.nearest(map.at[place])).chain([canvas.min(), canvas.max()]);
    let area = Rect::around(&corners.collect::<Vec<_>>());
    CutLine::new(area, best_vertical(map, &places), &constraints(map, &places), map.camera, map.full_count())
}

/// Sources that take no part in the proof may lie on either side.
fn takes_a_side(map: &MapContext, place: PlaceId) -> bool {
    let is_bystander = map.source(place).is_some_and(|source| {
        (source.is_special || source.cargo == 0) && !map.is_key(place) && !map.is_stranded(place)
    });
    map.radius[place] > 0.0 && !is_bystander
}

/// The x of the vertical line that leaves the fewest places on the wrong side.
fn best_vertical(map: &MapContext, places: &[PlaceId]) -> f32 {
    let mut sorted: Vec<(f32, Side)> =
        places.iter().map(|&place| (map.at[place].x, map.frame.side(place))).collect();
    sorted.sort_by_cached_key(|&(x, _)| OrderedFloat(x));
    let full: Vec<f32> = sorted.iter().filter(|(_, side)| *side == Side::Split).map(|&(x, _)| x).collect();
    if let Some(&median) = full.get(full.len() / 2) {
        return median;
    }
    let (mut score, mut best_score, mut best_x) = (0, 0, -OVERSCAN);
    for pair in sorted.windows(2) {
        score += if pair[0].1 == Side::Supply { 1 } else { -1 };
        if score > best_score {
            let (left, right) = (pair[0].0, pair[1].0);
            let preferred =
                ((left + right) / 2.0).min(map.size.x - HEADING_ROOM).max(HEADING_ROOM.min(map.size.x / 4.0));
            let clearance = (map.sizes.key + 2.0 * MARGIN).min((right - left) / 2.0);
            (best_score, best_x) = (score, preferred.min(right - clearance).max(left + clearance));
        }
    }
    best_x
}

fn constraints(map: &MapContext, places: &[PlaceId]) -> Vec<Constraint> {
    let sign = |side: Side| if side == Side::Supply { 1.0 } else { -1.0 };
    let mut constraints = Vec::new();
    for &place in places {
        let (Point { x, y }, radius, side) = (map.at[place], map.radius[place], map.frame.side(place));
        if side == Side::Split {
            // The line passes between the island's in half, on the left, and its out half.
            let reach = radius + MARGIN / 2.0;
            constraints.push(Constraint::new(x, y, 0.0));
            constraints.extend([
                Constraint::new(x - reach, y, reach / 2.0),
                Constraint::new(x + reach, y, -reach / 2.0),
            ]);
        } else if radius < MIN_RADIUS_WITH_RIM {
            constraints.push(Constraint::new(x, y, sign(side) * (2.0 * radius).min(MARGIN)));
        } else {
            // Given the choice, the line stays well clear, so that there is room to see cargo queue in front of it.
            constraints.push(Constraint::wish(point(x, y), sign(side) * WISHED_MARGIN));
            let rim = (0..RIM_POINTS)
                .map(|rank| point(x, y) + Point::heading(rank as f32 / RIM_POINTS as f32) * radius);
            constraints
                .extend(rim.chain([point(x, y)]).map(|at| Constraint::new(at.x, at.y, sign(side) * MARGIN)));
        }
    }
    let inner = map.frame.legs.iter().filter(|leg| leg.kind == LegKind::Inner && !leg.is_special);
    for leg in inner.filter(|leg| map.frame.legs.len() <= MAX_GUIDING_LEGS && map.shows_line(leg.ends)) {
        let side = if map.frame.side(leg.ends[0]) == Side::Supply { Side::Supply } else { Side::Base };
        let along = [0.3, 0.5, 0.7].map(|share| map.at[leg.ends[0]].towards(map.at[leg.ends[1]], share));
        constraints.extend(along.map(|at| Constraint::wish(at, sign(side) * MARGIN)));
    }
    constraints
}
