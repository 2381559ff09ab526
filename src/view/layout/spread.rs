//! Large maps: the stress layout, eased apart where islands touch.

use super::input::{CanvasShape, Layout, LayoutInput};
use super::orient;
use super::stress::{self, Targets};
use crate::view::dice::Dice;
use crate::view::geometry::{Centroid, Point, Rect, most, part, point};

/// Above this mean error the plane cannot show the distances anyway, so it shows the cargo's way instead.
const UNFAITHFUL: f32 = 0.25;
/// The spacing, as a share of what a perfectly even spread would give. A map whose islands have room for their
/// numbers needs an even spread; a larger one had better keep its straits and coasts.
const EVENNESS: (f32, f32) = (0.85, 0.55);
/// Evenness falls from the first to the second between so many islands.
const EVEN_UP_TO: (f32, f32) = (50.0, 200.0);
/// In spacings: the least length of a leg of the clear way, and how far other islands keep from it.
const MIN_CLEAR_LEG: f32 = 1.6;
const CLEARANCE: f32 = 0.7;
const EASING_ROUNDS: usize = 16;
/// The islands and the open water before the base take this share of the canvas's width. The rest is the shore.
const SEA_SHARE: f32 = 0.92;
/// A round map may be drawn out by up to this much to fill its canvas.
const MAX_STRETCH: f32 = 2.0;
/// A flat map's islands are sized as if it were this high.
const MIN_EXTENT: f32 = 120.0;
/// That open water, as a share of the width. On a wide canvas, a map of many islands has its lens there.
const BASE_GAP: f32 = 0.12;
const BASE_GAP_WITH_LENS: f32 = 0.29;
const LENS_FROM: usize = 100;

/// Places the islands and then the base, which is also the order of `pins`.
pub fn arrange(input: &LayoutInput, shape: CanvasShape, pins: &[Option<Point>]) -> Layout {
    let (targets, mut dice) = (Targets::new(input), Dice::new(0));
    let mut places = stress::place_islands(&targets, &mut dice);
    let is_faithful = targets.error(&places) < UNFAITHFUL;
    orient::face_east(input, &mut places);
    if !is_faithful {
        part_entries_from_exits(input, &mut places, shape);
    }
    let base_gap =
        if shape == CanvasShape::Wide && input.islands >= LENS_FROM { BASE_GAP_WITH_LENS } else { BASE_GAP };
    let sea = point((SEA_SHARE - base_gap) * shape.size().x, shape.size().y);
    orient::meander(&mut places, sea);
    orient::fit(&mut places, sea, sea.x);
    orient::stretch(&mut places, sea, point(MAX_STRETCH, MAX_STRETCH));
    let bounds = Rect::around(&places);
    let area = most(2.0 * bounds.half.x, MIN_EXTENT) * most(2.0 * bounds.half.y, MIN_EXTENT);
    let largeness = part(input.islands as f32, EVEN_UP_TO.0, EVEN_UP_TO.1);
    let spacing =
        (EVENNESS.0 + (EVENNESS.1 - EVENNESS.0) * largeness) * (area / (input.islands + 1) as f32).sqrt();
    for _ in 0..EASING_ROUNDS {
        ease_apart(&mut places, spacing, &mut dice);
        if input.islands < LENS_FROM {
            clear_the_way(input, &mut places, spacing);
        }
    }
    places.iter_mut().zip(pins).for_each(|(at, pin)| *at = pin.unwrap_or(*at));

    let bounds = Rect::around(&places);
    let exits = Centroid::of(&mut input.exits.iter().map(|&island| places[island])).unwrap_or(bounds.centre);
    let base = point(bounds.centre.x + bounds.half.x + most(base_gap * shape.size().x, spacing), exits.y);
    places.push(pins.get(input.islands).copied().flatten().unwrap_or(base));
    Layout { places, spacing, shore: None }
}

fn part_entries_from_exits(input: &LayoutInput, places: &mut [Point], shape: CanvasShape) {
    let (mut is_entry, mut is_exit) = (vec![false; places.len()], vec![false; places.len()]);
    input.entries().for_each(|island| is_entry[island] = true);
    input.exits.iter().for_each(|&island| is_exit[island] = true);
    let spread = (places.iter().map(|at| at.y * at.y).sum::<f32>() / places.len() as f32).sqrt();
    let stretch = shape.size().x / shape.size().y;
    for (island, at) in places.iter_mut().enumerate() {
        let side = f32::from(i8::from(is_exit[island]) - i8::from(is_entry[island]));
        at.x = stretch * (at.x * (0.42 - 0.16 * side.abs()) + side * 1.35 * spread);
    }
}

/// Gives each leg of the clear way room for its arrow, and pushes other islands off it.
fn clear_the_way(input: &LayoutInput, places: &mut [Point], spacing: f32) {
    for [a, b] in input.clear_legs() {
        let (apart, forward) = (places[a].distance(places[b]), (places[b] - places[a]).unit());
        let shift = forward * (most(MIN_CLEAR_LEG * spacing - apart, 0.0) / 2.0);
        let (from, to) = (places[a] - shift, places[b] + shift);
        (places[a], places[b]) = (from, to);
        for (_, at) in places.iter_mut().enumerate().filter(|(island, _)| !input.clear_way.contains(island)) {
            let lacking = most(CLEARANCE * spacing - at.distance_to_segment(from, to), 0.0);
            *at = *at + forward.left() * (lacking * forward.left().dot(*at - from).signum());
        }
    }
}

/// Pushes apart the islands nearer than `spacing`, found through a hashed grid.
fn ease_apart(places: &mut [Point], spacing: f32, dice: &mut Dice) {
    const NONE: usize = usize::MAX;
    /// Looking at no more than this many in a cell keeps a heap of islands from taking quadratic time.
    const MAX_IN_A_CELL: usize = 12;
    let (mut heads, mut next) = (vec![NONE; 4 * places.len() + 1], vec![NONE; places.len()]);
    let buckets = heads.len() as u32;
    let bucket = |at: Point, dx: i32, dy: i32| {
        let (column, row) = ((at.x / spacing).floor() as i32 + dx, (at.y / spacing).floor() as i32 + dy);
        (column.wrapping_mul(7919).wrapping_add(row) as u32 % buckets) as usize
    };
    for island in 0..places.len() {
        let start = places[island];
        for cell in 0..9 {
            let chain =
                std::iter::successors(Some(heads[bucket(start, cell % 3 - 1, cell / 3 - 1)]), |&other| {
                    next.get(other).copied()
                });
            for other in chain.take_while(|&other| other != NONE).take(MAX_IN_A_CELL) {
                let apart = places[island] - places[other];
                if apart.length() < spacing {
                    let away = (apart + Point::heading(dice.share()) * (0.1 * spacing)).unit();
                    let shift = away * ((spacing - apart.length()) / 2.0);
                    places[island] = places[island] + shift;
                    places[other] = places[other] - shift;
                }
            }
        }
        next[island] = std::mem::replace(&mut heads[bucket(places[island], 0, 0)], island);
    }
}
