//! Pushes apart islands that are too close together.

use crate::random::Random;
use crate::view::geometry::{Point, Rect};

const ROUNDS: usize = 24;
/// Comparing with no more than this many islands in a cell keeps a heap of islands from taking quadratic time.
const MAX_PER_CELL: usize = 12;

/// Keeps the points inside `zone`. Neighbours are found through a grid whose cells are `spacing` wide.
pub fn remove_overlaps(points: &mut [Point], spacing: f32, zone: Rect, random: &mut Random) {
    // The grid has a spare cell on every side, so that each cell in use has eight neighbours.
    let [columns, rows] = [zone.half.x, zone.half.y].map(|half| (2.0 * half / spacing) as usize + 3);
    let cell_of = |at: Point| {
        let offset = (zone.nearest(at) - zone.min()) * (1.0 / spacing);
        (offset.y as usize + 1).min(rows - 2) * columns + (offset.x as usize + 1).min(columns - 2)
    };
    let mut cells: Vec<Vec<usize>> = vec![Vec::new(); columns * rows];
    for _ in 0..ROUNDS {
        cells.iter_mut().for_each(Vec::clear);
        for island in 0..points.len() {
            let cell = cell_of(points[island]);
            let near = [cell - columns, cell, cell + columns]
                .into_iter()
                .flat_map(|middle| &cells[middle - 1..=middle + 1]);
            for &other in near.flat_map(|members| members.iter().take(MAX_PER_CELL)) {
                let apart = points[island] - points[other];
                if apart.length() < spacing {
                    let away = (apart + Point::heading(random.fraction()) * (0.1 * spacing)).unit();
                    let shift = away * ((spacing - apart.length()) / 2.0);
                    points[island] = zone.nearest(points[island] + shift);
                    points[other] = zone.nearest(points[other] - shift);
                }
            }
            cells[cell_of(points[island])].push(island);
        }
    }
}
