//! Where the flow network's nodes are. Each island splits where it lies, so the reader keeps their bearings.

use super::camera::{Camera, View};
use super::context::MapContext;
use crate::model::PlaceId;
use crate::view::frame::{Diagram, NodeKind};
use crate::view::geometry::{Point, Rect, centroid, eased, point, ramp};

/// The network need not follow K, so it may be stretched to fill the canvas.
const MAX_STRETCH: f32 = 1.6;
const MARGIN: Point = point(36.0, 48.0);
/// The supply stands this many spacings west of everything else.
const SUPPLY_GAP: f32 = 0.75;
/// A half's radius as a share of the spacing, within bounds.
const HALF_SHARE: f32 = 0.135;
const HALF_RADIUS: (f32, f32) = (7.5, 17.0);
/// How far each half lies from its island's centre, in radii: on the map, and in the network.
const PARTING: (f32, f32) = (0.42, 1.8);
/// The reach of a half or a source in radii, and that of the supply and the base, within bounds.
const NODE_REACH: f32 = 1.12;
const TERMINAL_REACH: f32 = 1.55;
const TERMINAL_RADIUS: (f32, f32) = (21.0, 30.0);
/// Arcs come in after this share of the change from the map.
const ARCS_FROM: f32 = 0.6;

pub struct NetworkView<'a> {
    pub map: &'a MapContext<'a>,
    pub diagram: &'a Diagram,
    pub morph: f32,
    /// By node, on the canvas.
    pub at: Vec<Point>,
    pub radius: f32,
}

impl<'a> NetworkView<'a> {
    pub fn new(map: &'a MapContext<'a>, diagram: &'a Diagram, view: View, morph: f32) -> Self {
        let spacing = diagram.excerpt_spacing.unwrap_or(map.data.spacing);
        let mut world: Vec<Point> = diagram
            .nodes
            .iter()
            .map(|node| node.moves_to.unwrap_or(map.data.positions[node.place]))
            .collect();
        let others = Rect::around(&world[1..]);
        let sources = diagram.nodes.iter().zip(&world).filter(|(node, _)| node.kind == NodeKind::Source);
        let level = centroid(sources.map(|(_, &at)| at)).unwrap_or(others.centre).y;
        world[0] = point(others.centre.x - others.half.x - SUPPLY_GAP * spacing, level);

        let camera = Camera::new(Rect::around(&world), map.size, MARGIN, MAX_STRETCH, view);
        let full_radius = f32::clamp(HALF_SHARE * spacing * camera.scale.x, HALF_RADIUS.0, HALF_RADIUS.1);
        let done = eased(morph);
        let radius = map.sizes.island + (full_radius - map.sizes.island) * done;
        let parting = point(radius * (PARTING.0 + (PARTING.1 - PARTING.0) * done), 0.0);
        let positions = diagram.nodes.iter().zip(world).map(|(node, world)| {
            let (start, end) = (map.at[node.place], camera.to_screen(world));
            match node.kind {
                NodeKind::Supply => end,
                NodeKind::In => start.towards(end, done) - parting,
                NodeKind::Out => start.towards(end, done) + parting,
                NodeKind::Source | NodeKind::Base => start.towards(end, done),
            }
        });
        Self { map, diagram, morph, at: positions.collect(), radius }
    }

    pub fn arcs_shown(&self) -> f32 {
        ramp(self.morph, ARCS_FROM, 1.0)
    }

    /// Those that are shown: an excerpt may touch neither the supply nor the base.
    pub fn nodes(&self) -> impl Iterator<Item = usize> {
        let Diagram { arcs, excerpt_spacing, .. } = self.diagram;
        (0..self.at.len())
            .filter(move |node| excerpt_spacing.is_none() || arcs.iter().any(|arc| arc.ends.contains(node)))
    }

    pub fn disc(&self, node: usize) -> (Point, f32) {
        let reach = match self.diagram.nodes[node].kind {
            NodeKind::Supply | NodeKind::Base => {
                f32::clamp(TERMINAL_REACH * self.radius, TERMINAL_RADIUS.0, TERMINAL_RADIUS.1)
            }
            _ => NODE_REACH * self.radius,
        };
        (self.at[node], reach)
    }

    /// Without the supply, which is no place.
    pub fn discs(&self) -> Vec<(PlaceId, Point, f32)> {
        let places = self.nodes().filter(|&node| node > 0);
        places.map(|node| (self.diagram.nodes[node].place, self.at[node], self.disc(node).1)).collect()
    }
}
