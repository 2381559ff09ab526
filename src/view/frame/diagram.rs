//! The flow network itself, node by node and arc by arc; for a large one, the part that matters now.

use crate::model::PlaceId;
use crate::view::geometry::Point;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum NodeKind {
    Supply,
    Source,
    In,
    Out,
    Base,
}

#[derive(Serialize, Deserialize)]
pub struct DiagramNode {
    pub kind: NodeKind,
    /// The place that it comes from. The supply has none, and names the base.
    pub place: PlaceId,
    pub level: Option<u32>,
    pub is_supply_side: bool,
    /// In an excerpt, where its place moves to.
    pub moves_to: Option<Point>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct DiagramArc {
    /// Indices of nodes.
    pub ends: [usize; 2],
    pub flow: u64,
    pub capacity: u64,
    pub is_on_path: bool,
    /// The path runs against it.
    pub is_undone: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Diagram {
    /// The supply first, and the base last.
    pub nodes: Vec<DiagramNode>,
    pub arcs: Vec<DiagramArc>,
    /// The spacing of an excerpt's own layout.
    pub excerpt_spacing: Option<f32>,
}
