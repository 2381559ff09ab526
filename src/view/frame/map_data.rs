//! The part of a map that is the same for every V.

use crate::model::{ByPlace, PlaceId, Places, SourceId};
use crate::view::geometry::Point;
use crate::view::layout::LayoutKind;
use serde::{Deserialize, Serialize};

#[derive(Default, Serialize, Deserialize)]
pub struct MapData {
    pub places: Places,
    pub positions: ByPlace<Point>,
    /// About the smallest distance between two islands, which sets how large they are drawn.
    pub spacing: f32,
    pub layout: LayoutKind,
    /// The amount on the result's widest ribbon. It sets the scale of all ribbons, in every probe.
    pub widest_leg: u64,
    /// `w`, `d` and whether it is an exit, for each island.
    pub storage: ByPlace<u64>,
    pub shipment_limit: ByPlace<u64>,
    pub is_exit: ByPlace<bool>,
    /// Whether the format gives each island a `w` and a `d` of its own.
    pub has_own_limits: bool,
    /// Whether each island takes cargo from some source.
    pub is_entry: ByPlace<bool>,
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
