//! All that a map shows whatever V is.

use crate::model::SourceId;
use crate::model::{ByPlace, PlaceId, Places};
use crate::view::geometry::Point;
use crate::view::layout::Shore;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct MapData {
    pub places: Places,
    pub positions: ByPlace<Point>,
    /// About the least distance between two islands, which sets how large they are drawn.
    pub spacing: f32,
    /// Where the sources stand, unless they lie among the islands.
    pub shore: Option<Shore>,
    /// For the islands alone, as are the next two.
    pub storage: ByPlace<u64>,
    pub shipment_limit: ByPlace<u64>,
    pub is_exit: ByPlace<bool>,
    pub sources: Vec<MapSource>,
    /// From the shortest on the map to the longest.
    pub routes: Vec<MapRoute>,
}

#[derive(Serialize, Deserialize)]
pub struct MapSource {
    pub cargo: u64,
    pub is_special: bool,
    /// Special cargo of the standard format, which needs no island.
    pub is_direct: bool,
    pub islands: Vec<PlaceId>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct MapRoute {
    pub ends: [PlaceId; 2],
    pub cost: u64,
}

impl MapData {
    pub fn source(&self, source: SourceId) -> &MapSource {
        &self.sources[source.index()]
    }
}
