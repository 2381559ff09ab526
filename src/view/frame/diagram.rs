//! The flow network itself, node by node and arc by arc. For a large one it is only a part, called an excerpt.

use crate::model::PlaceId;
use crate::view::layout::NetworkGraph;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum NodeKind {
    /// It is drawn as S.
    Supply,
    Source,
    In,
    Out,
    /// It is drawn as T.
    Base,
}

impl NodeKind {
    /// The step of the construction that adds this kind of node.
    pub fn build_step(self) -> u8 {
        match self {
            Self::Supply | Self::Source => 1,
            Self::In | Self::Out => 2,
            Self::Base => 5,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct DiagramNode {
    pub kind: NodeKind,
    /// The place that it comes from. The supply has none, and names the base.
    pub place: PlaceId,
    pub level: Option<u32>,
    pub is_supply_side: bool,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct DiagramArc {
    /// Indices of nodes.
    pub ends: [usize; 2],
    pub flow: u64,
    pub capacity: u64,
    /// The step of the construction that adds it, from 1 to 5.
    pub build_step: u8,
    /// Whether the layout was made for it. Such an arc is routed first, and so keeps its way from frame to frame.
    pub is_main: bool,
    pub on_path: Option<PathArc>,
}

/// How the augmenting path uses an arc.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct PathArc {
    /// How many arcs come before it on the path.
    pub rank: usize,
    /// The path runs against the arc, and so takes flow back.
    pub is_reversed: bool,
    /// No arc of the path has less room.
    pub is_bottleneck: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Diagram {
    /// The supply, the sources, the two halves of each island, and the base.
    pub nodes: Vec<DiagramNode>,
    pub arcs: Vec<DiagramArc>,
    /// What the layout is made for. In a whole network it is the same at every V.
    pub graph: NetworkGraph,
    pub is_excerpt: bool,
    /// The V whose minimum cut is shown. In the plan, that is the candidate below the answer.
    pub cut_v: u64,
    /// How many of the five steps of the construction to show, or `None` for the finished network.
    pub build: Option<u8>,
    /// The number of arcs on the augmenting path, if it has been found but not yet used.
    pub pending_path_length: Option<usize>,
}

impl Diagram {
    pub fn has_cut(&self) -> bool {
        self.nodes[0].is_supply_side
    }

    pub fn is_built(&self, build_step: u8) -> bool {
        self.build.is_none_or(|build| build_step <= build)
    }
}
