//! Large maps: the stress layout, eased apart where islands touch, with sources in a spiral round their island.

use super::input::{CanvasShape, Layout, LayoutInput};
use super::orient;
use super::stress::{self, Targets};
use crate::dice::Dice;
use crate::geometry::{Centroid, Point, Rect, most, point};

/// Above this mean error the plane cannot show the distances anyway, so it shows the cargo's way instead.
const UNFAITHFUL: f32 = 0.25;
/// The spacing, as a share of what a perfectly even spread would give.
const EVENNESS: f32 = 0.55;
const EASING_ROUNDS: usize = 12;
/// The turn between seeds of a sunflower, which packs any number evenly.
const GOLDEN_TURN: f32 = 0.381_966;

pub fn arrange(input: &LayoutInput, shape: CanvasShape, pins: &[Option<Point>]) -> Layout {
    let (targets, mut dice) = (Targets::new(input), Dice::new(0));
    let mut places = stress::place_islands(&targets, &mut dice);
    let is_faithful = targets.error(&places) < UNFAITHFUL;
    orient::face_east(input, &mut places);
    if !is_faithful {
        part_entries_from_exits(input, &mut places, shape);
    }
    orient::meander(&mut places, shape.size());
    orient::fit(&mut places, shape.size(), shape.size().x);
    let half = Rect::around(&places).half;
    let area = 4.0 * most(half.x, 60.0) * most(half.y, 60.0);
    let spacing = EVENNESS * (area / (input.islands + 1) as f32).sqrt();
    (0..EASING_ROUNDS).for_each(|_| ease_apart(&mut places, spacing, &mut dice));
    places.iter_mut().zip(pins).for_each(|(at, pin)| *at = pin.unwrap_or(*at));

    let bounds = Rect::around(&places);
    let margin = most(0.3 * bounds.half.x, 2.0 * spacing);
    let exits = Centroid::of(&mut input.exits.iter().map(|&island| places[island])).unwrap_or(bounds.centre);
    let base = point(bounds.centre.x + bounds.half.x + margin, exits.y);
    let unlisted = point(bounds.centre.x - bounds.half.x - spacing, bounds.centre.y);
    // Two more moorings follow the islands': one for sources that no island takes, one by the base.
    places.extend([unlisted, base + point(0.0, margin * 0.7)]);
    let sources = moor_sources(input, &places, spacing);
    places.truncate(input.islands);
    places.extend(sources.into_iter().chain([base]));
    places.iter_mut().zip(pins).for_each(|(at, pin)| *at = pin.unwrap_or(*at));
    Layout { places, spacing }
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

/// Pushes apart the islands nearer than `spacing`, found through a hashed grid.
fn ease_apart(places: &mut [Point], spacing: f32, dice: &mut Dice) {
    const NONE: usize = usize::MAX;
    /// Looking at no more than this many in a cell keeps a heap of islands from taking quadratic time.
    const MOST_IN_A_CELL: usize = 12;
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
            for other in chain.take_while(|&other| other != NONE).take(MOST_IN_A_CELL) {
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

/// Each source lies in a ring round the first island that takes it.
fn moor_sources(input: &LayoutInput, moorings: &[Point], spacing: f32) -> Vec<Point> {
    let mooring = |source: usize| {
        let elsewhere = input.islands + usize::from(source >= input.first_direct_source);
        input.sources[source].first().copied().unwrap_or(elsewhere)
    };
    let (mut totals, mut moored) = (vec![0.0; moorings.len()], vec![0.0; moorings.len()]);
    (0..input.sources.len()).for_each(|source| totals[mooring(source)] += 1.0);
    let positions = (0..input.sources.len()).map(mooring).map(|home| {
        let seed: f32 = moored[home];
        moored[home] += 1.0;
        let radius = spacing * (0.13 + 0.09 * seed / most(totals[home], 12.0)).sqrt();
        moorings[home] + Point::heading(0.5 + seed * GOLDEN_TURN) * radius
    });
    positions.collect()
}
