//! How large places are drawn, and so how much detail there is room for.

use super::camera::Camera;
use crate::view::frame::MapData;
use crate::view::geometry::{between, least, most};
use crate::view::layout::{self, MANY_ISLANDS};

/// An island's radius as a share of the spacing: less where arrows between neighbours carry labels.
const ISLAND_SHARE: (f32, f32) = (0.225, 0.27);
const ISLAND_RADIUS: (f32, f32) = (1.3, 24.0);
/// An island has room for its number from this radius on, or this much for each digit.
const NUMBERED_RADIUS: f32 = 7.5;
const RADIUS_A_DIGIT: f32 = 3.3;
/// Up to this many islands keep their numbers on any canvas.
const ALWAYS_NUMBERED: usize = 24;
const BASE_IN_RADII: f32 = 1.25;
const MIN_BASE_RADIUS: f32 = 20.0;
/// A source on the shore, as a share of its room there.
const ASHORE_SHARE: f32 = 0.39;
const MAX_ASHORE_RADIUS: f32 = 15.0;
/// Smaller sources are left out.
const MIN_SOURCE_RADIUS: f32 = 1.4;
/// A map of many islands shows its figures from this zoom and this radius on.
const FIGURES_ZOOM: f32 = 1.35;
const FIGURES_RADIUS: f32 = 14.0;
/// A source at sea, in an island's radii: so much, and so much more of the room that the layout gave it.
const AT_SEA: (f32, f32) = (0.55, 0.4);

#[derive(Clone, Copy)]
pub struct Sizes {
    pub island: f32,
    pub source: f32,
    /// A source that needs no island.
    pub direct: f32,
    /// No place is larger.
    pub base: f32,
    pub is_numbered: bool,
    /// Whether the reader has zoomed in far enough to be asking for details.
    pub is_close: bool,
    /// Whether amounts are written without being pointed at.
    pub has_figures: bool,
}

impl Sizes {
    /// `zoom` is the reader's own, which leaves out how far the story has closed in.
    pub fn new(data: &MapData, camera: Camera, zoom: f32) -> Self {
        let (scale, count) = (least(camera.scale.x, camera.scale.y), data.places.islands);
        let smallest = if count <= ALWAYS_NUMBERED { NUMBERED_RADIUS } else { ISLAND_RADIUS.0 };
        let island = between(unbounded_radius(data, camera), smallest, ISLAND_RADIUS.1);
        let ashore = |spacing: f32| match least(ASHORE_SHARE * spacing * scale, MAX_ASHORE_RADIUS) {
            ..MIN_SOURCE_RADIUS => 0.0,
            radius => radius,
        };
        let at_sea = (AT_SEA.0 + AT_SEA.1 * layout::source_room(data.sources.len())) * island;
        let is_close = zoom >= FIGURES_ZOOM && island >= FIGURES_RADIUS;
        Self {
            island,
            source: data.shore.map_or(at_sea, |shore| ashore(shore.source_spacing)),
            direct: data.shore.map_or(at_sea, |shore| ashore(shore.direct_spacing)),
            base: most(BASE_IN_RADII * island, MIN_BASE_RADIUS),
            is_numbered: island >= numbered_radius(data),
            is_close,
            has_figures: count < MANY_ISLANDS || is_close,
        }
    }
}

/// The radius that the spacing alone would give an island.
pub fn unbounded_radius(data: &MapData, camera: Camera) -> f32 {
    let share = if data.places.islands <= ALWAYS_NUMBERED { ISLAND_SHARE.0 } else { ISLAND_SHARE.1 };
    share * data.spacing * (camera.scale.x * camera.scale.y).sqrt()
}

pub fn numbered_radius(data: &MapData) -> f32 {
    most(NUMBERED_RADIUS, RADIUS_A_DIGIT * (data.places.islands.max(1).ilog10() + 1) as f32)
}
