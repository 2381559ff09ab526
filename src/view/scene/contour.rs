//! Finds the outline of the area where a field is positive, by marching squares.

use super::field::{CELL, Field};
use crate::view::geometry::{Point, point};

/// An outline that reaches the grid's edge goes straight on for this far, so that no pan or zoom shows its end.
const BEYOND: f32 = 4000.0;
/// A corner that bends the outline by less than this many pixels is left out.
const FLATNESS: f32 = 0.04;

/// Returns closed polygons. Holes run the other way round, so the polygons can be filled as one path.
pub fn outlines(field: &Field) -> Vec<Vec<Point>> {
    // The grid gets two more rings, far out: the inner repeats the edge, and the outer closes every outline.
    let (columns, rows) = (field.columns + 4, field.rows + 4);
    let height = |node: usize| {
        let (column, row) = (node % columns, node / columns);
        if column == 0 || row == 0 || column == columns - 1 || row == rows - 1 {
            return -1.0;
        }
        field.values[(row.clamp(2, rows - 3) - 2) * field.columns + column.clamp(2, columns - 3) - 2]
    };
    let coordinate = |index: usize, count: usize| {
        let inner = index.clamp(2, count - 3);
        CELL * (inner - 2) as f32 + BEYOND * (index as f32 - inner as f32)
    };
    let position = |node: usize| {
        field.origin + point(coordinate(node % columns, columns), coordinate(node / columns, rows))
    };
    let is_inside: Vec<bool> = (0..columns * rows).map(|node| height(node) > 0.0).collect();

    // An edge is named by its first node: twice the node for the edge to its right, and one more for the one below.
    let mut next: Vec<Option<usize>> = vec![None; 2 * columns * rows];
    for node in (0..rows - 1).flat_map(|row| row * columns..(row + 1) * columns - 1) {
        let corners = [node, node + 1, node + columns + 1, node + columns].map(|corner| is_inside[corner]);
        let edges = [2 * node, 2 * node + 3, 2 * (node + columns), 2 * node + 1];
        let enters = |side: &usize| !corners[side % 4] && corners[(side + 1) % 4];
        for leaves in (0..4).filter(|&side| corners[side] && !corners[(side + 1) % 4]) {
            next[edges[leaves]] = (leaves + 1..leaves + 4).find(enters).map(|side| edges[side % 4]);
        }
    }

    let crossing = |edge: usize| {
        let (from, to) = (edge / 2, edge / 2 + if edge.is_multiple_of(2) { 1 } else { columns });
        position(from).towards(position(to), height(from) / (height(from) - height(to)))
    };
    let mut polygons = Vec::new();
    for first in 0..next.len() {
        let (mut edge, mut polygon) = (first, Vec::new());
        while let Some(following) = next[edge].take() {
            polygon.push(crossing(edge));
            edge = following;
        }
        if polygon.len() > 2 {
            polygons.push(simplified(&polygon));
        }
    }
    polygons
}

fn simplified(polygon: &[Point]) -> Vec<Point> {
    let mut kept = vec![polygon[0]];
    for pair in polygon[1..].windows(2) {
        if pair[0].distance_to_segment(kept[kept.len() - 1], pair[1]) > FLATNESS {
            kept.push(pair[0]);
        }
    }
    kept.push(polygon[polygon.len() - 1]);
    kept
}
