//! Where the flow network's nodes are on the canvas, and how large they are.

use crate::model::PlaceId;
use crate::view::frame::{Diagram, NodeKind};
use crate::view::geometry::{Point, Rect, eased, point, ramp};
use crate::view::layout::{Cell, NetworkGraph, arrange_network};
use crate::view::scene::camera::{Camera, View};
use crate::view::scene::context::MapContext;
use crate::view::scene::labels::RESULT_SWITCH;
use crate::view::scene::motion::Motion;

/// The grid has 3 columns on the narrowest canvas, and one more from each of these widths on.
const WIDTHS_FOR_MORE_COLUMNS: [f32; 4] = [340.0, 520.0, 760.0, 900.0];
const MIN_ROOMY_WIDTH: f32 = 520.0;
/// The heading is above the network, and the page's buttons are below it.
const TOP_MARGIN: f32 = 68.0;
const BOTTOM_MARGIN: f32 = 54.0;
const MAX_BOTTOM_SHARE: f32 = 0.25;
const SIDE_MARGIN: f32 = 8.0;
const MAX_ROW_HEIGHT: f32 = 68.0;
const MIN_RADIUS: f32 = 8.0;
const MAX_RADIUS: f32 = 15.5;
const RADIUS_PER_WIDTH: f32 = 0.03;
/// How far each half of an island is from its middle, in radii, on a narrow and on a wide canvas.
const NARROW_PARTING: f32 = 1.75;
const WIDE_PARTING: f32 = 2.15;
const TERMINAL_RADIUS_PER_RADIUS: f32 = 1.2;
/// The arcs from S take this share of the width. The arcs from the sources, and those to T, take at least as much.
const ARC_SHARE: f32 = 0.105;
/// Arcs come in after this share of the change from the map.
const ARCS_FROM: f32 = 0.6;

/// The cell of each source and island. Finding them takes some milliseconds, so they are kept while they hold.
#[derive(Default)]
pub struct NetworkLayout {
    graph: NetworkGraph,
    columns: usize,
    cells: Vec<Cell>,
}

impl NetworkLayout {
    pub fn update(&mut self, diagram: &Diagram, canvas_width: f32) {
        let columns = 3 + WIDTHS_FOR_MORE_COLUMNS.iter().filter(|&&width| canvas_width >= width).count();
        if (&self.graph, self.columns) != (&diagram.graph, columns) {
            *self = Self {
                graph: diagram.graph.clone(),
                columns,
                cells: arrange_network(&diagram.graph, columns),
            };
        }
    }
}

pub struct NetworkView<'a> {
    pub map: &'a MapContext<'a>,
    pub diagram: &'a Diagram,
    pub motion: Motion,
    pub shows_residual: bool,
    /// From the fitted canvas to the one that the reader has panned and zoomed.
    pub camera: Camera,
    /// By node, on the canvas.
    pub at: Vec<Point>,
    /// The radius of half an island.
    pub radius: f32,
    /// Whether there is room for words in the nodes and names in the labels.
    pub is_roomy: bool,
}

/// Spreads `cells` evenly about the middle of `range`, no more than `max_step` apart. Returns them and the step.
fn spread(cells: &[usize], (start, end): (f32, f32), max_step: f32) -> (Vec<f32>, f32) {
    let (min, max) = (*cells.iter().min().unwrap_or(&0) as f32, *cells.iter().max().unwrap_or(&0) as f32);
    let step = max_step.min((end - start).max(1.0) / (max - min).max(1.0));
    (cells.iter().map(|&cell| (start + end) / 2.0 + step * (cell as f32 - (min + max) / 2.0)).collect(), step)
}

impl<'a> NetworkView<'a> {
    pub fn new(
        map: &'a MapContext<'a>,
        diagram: &'a Diagram,
        layout: &NetworkLayout,
        view: View,
        motion: Motion,
    ) -> Self {
        let (size, sources) = (map.size, diagram.graph.sources);
        let rows: Vec<usize> = layout.cells.iter().map(|cell| cell.row).collect();
        let shrink = (size.y / 300.0).min(1.0);
        let full_radius = (RADIUS_PER_WIDTH * size.x).clamp(MIN_RADIUS, MAX_RADIUS);
        // The page's buttons do not shrink with a low canvas, so the lowest row must still clear them.
        let above_buttons = (RESULT_SWITCH.y + full_radius).min(MAX_BOTTOM_SHARE * size.y);
        let heights = (shrink * TOP_MARGIN, size.y - (shrink * BOTTOM_MARGIN).max(above_buttons));
        let (ys, row_height) = spread(&rows, heights, MAX_ROW_HEIGHT);
        let has_packed_sources = rows[..sources].iter().any(|row| rows[..sources].contains(&(row + 1)));
        let max_radius = row_height * if has_packed_sources { 0.46 } else { 0.64 };
        let radius = full_radius.min(max_radius).max(MIN_RADIUS);
        let parting = radius * if size.x >= MIN_ROOMY_WIDTH { WIDE_PARTING } else { NARROW_PARTING };

        let supply_x = SIDE_MARGIN + TERMINAL_RADIUS_PER_RADIUS * radius;
        let (source_x, base_x) = (supply_x + ARC_SHARE * size.x + radius * 0.9, size.x - supply_x);
        let gap = ARC_SHARE * size.x + parting + 10.0;
        let columns: Vec<usize> = layout.cells[sources..].iter().map(|cell| cell.column).collect();
        let used_columns = columns.iter().max().zip(columns.iter().min()).map_or(0, |(max, min)| max - min);
        let even_step = (base_x - source_x) / (used_columns as f32 + 2.8);
        let (xs, _) = spread(&columns, (source_x + gap, base_x - gap + 10.0), even_step);

        let camera =
            Camera::new(Rect { centre: size * 0.5, half: size * 0.5 }, size, Point::default(), 1.0, view);
        let (middle, arrived) = ((heights.0 + heights.1) / 2.0, eased(motion.morph));
        // An island splits when the construction adds it, and when it comes from the map.
        let split =
            arrived * if diagram.build == Some(2) { eased(ramp(motion.growth, 0.2, 0.8)) } else { 1.0 };
        let at = diagram.nodes.iter().enumerate().map(|(index, node)| {
            let island = index.saturating_sub(sources + 1) / 2;
            let fitted = match node.kind {
                NodeKind::Supply => return camera.to_screen(point(supply_x, middle)),
                NodeKind::Source => point(source_x, ys[index - 1]),
                NodeKind::In => point(xs[island] - split * parting, ys[sources + island]),
                NodeKind::Out => point(xs[island] + split * parting, ys[sources + island]),
                NodeKind::Base => point(base_x, middle),
            };
            map.at[node.place].towards(camera.to_screen(fitted), arrived)
        });
        let radius = (radius * view.zoom).clamp(MIN_RADIUS, MAX_RADIUS);
        let is_roomy = size.x * view.zoom >= MIN_ROOMY_WIDTH;
        Self { map, diagram, motion, shows_residual: false, camera, at: at.collect(), radius, is_roomy }
    }

    pub fn arcs_shown(&self) -> f32 {
        ramp(self.motion.morph, ARCS_FROM, 1.0)
    }

    /// The nodes that the construction has added so far.
    pub fn nodes(&self) -> impl Iterator<Item = usize> {
        (0..self.at.len()).filter(|&node| self.diagram.is_built(self.diagram.nodes[node].kind.build_step()))
    }

    pub fn disc(&self, node: usize) -> (Point, f32) {
        let is_terminal = matches!(self.diagram.nodes[node].kind, NodeKind::Supply | NodeKind::Base);
        (self.at[node], self.radius * if is_terminal { TERMINAL_RADIUS_PER_RADIUS } else { 1.0 })
    }

    /// Without the supply, which is no place.
    pub fn discs(&self) -> Vec<(PlaceId, Point, f32)> {
        let places = self.nodes().filter(|&node| node > 0);
        places.map(|node| (self.diagram.nodes[node].place, self.at[node], self.disc(node).1)).collect()
    }
}
