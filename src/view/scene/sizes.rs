//! How large things are drawn, and so how much detail there is room for.

use super::camera::Camera;
use crate::view::frame::MapData;
use crate::view::layout::{self, LayoutKind};

const ISLAND_RADIUS_PER_SPACING: f32 = 0.27;
/// A map of few islands leaves more room between its islands, for the amounts and the lengths.
const SMALL_MAP_RADIUS_PER_SPACING: f32 = 0.205;
const MIN_ISLAND_RADIUS: f32 = 1.3;
const MAX_ISLAND_RADIUS: f32 = 22.0;
/// An island has room for its number from this radius on, or from this much for each digit.
const MIN_NUMBERED_RADIUS: f32 = 9.5;
const RADIUS_PER_DIGIT: f32 = 3.7;
/// Up to this many islands keep their numbers on any canvas.
const MAX_ALWAYS_NUMBERED: usize = 16;
/// With more islands than this, numbers and rivers together are a tangle, so the numbers wait for a zoom.
const MAX_NUMBERED_AMONG_RIVERS: usize = 28;
/// An island with no number is no larger than this, so that the numbered ones stand out.
const MAX_DOT_RADIUS: f32 = 4.6;
/// The radius of a key place on a canvas of the layout's own size, and its limits on any other.
const KEY_RADIUS: f32 = 17.0;
const MIN_KEY_RADIUS: f32 = 12.0;
const MAX_KEY_RADIUS: f32 = 19.0;
const BASE_RADIUS_PER_KEY_RADIUS: f32 = 1.5;
const MIN_BASE_RADIUS: f32 = 22.0;
const MAX_BASE_RADIUS: f32 = 28.0;
const MINOR_SOURCE_PER_ISLAND_RADIUS: f32 = 0.55;
const MIN_MINOR_SOURCE_RADIUS: f32 = 2.5;
/// A large map shows its lengths, amounts and sources from this zoom and this radius on.
const MIN_CLOSE_ZOOM: f32 = 1.35;
const MIN_CLOSE_RADIUS: f32 = 14.0;

#[derive(Clone, Copy)]
pub struct Sizes {
    pub island: f32,
    /// The radius of a place that the proof mentions. It is never less than an island's.
    pub key: f32,
    /// The radius of a source that is not a key place.
    pub source: f32,
    pub base: f32,
    /// The width of the result's widest ribbon.
    pub widest_ribbon: f32,
    pub is_numbered: bool,
    /// Whether the reader has zoomed in far enough to be asking for details.
    pub is_close: bool,
    /// Whether amounts are written without being pointed at.
    pub has_amounts: bool,
}

impl Sizes {
    /// `zoom` is the reader's own. It leaves out how far Play has closed in.
    pub fn new(data: &MapData, camera: Camera, zoom: f32) -> Self {
        let is_small = data.layout == LayoutKind::Small;
        let min_radius =
            if data.places.islands <= MAX_ALWAYS_NUMBERED { MIN_NUMBERED_RADIUS } else { MIN_ISLAND_RADIUS };
        let island = unbounded_radius(data, camera).clamp(min_radius, MAX_ISLAND_RADIUS);
        let is_numbered = island >= numbered_radius(data);
        let island = if is_numbered { island } else { island.min(MAX_DOT_RADIUS) };
        let enlarged =
            (KEY_RADIUS * camera.scale.x.min(camera.scale.y)).clamp(MIN_KEY_RADIUS, MAX_KEY_RADIUS);
        let key = if is_small { island } else { island.max(enlarged) };
        let is_close = zoom >= MIN_CLOSE_ZOOM && island >= MIN_CLOSE_RADIUS;
        Self {
            island,
            key,
            source: match is_small {
                true => island * layout::source_room(data.sources.len()),
                false => (MINOR_SOURCE_PER_ISLAND_RADIUS * island).max(MIN_MINOR_SOURCE_RADIUS),
            },
            base: (BASE_RADIUS_PER_KEY_RADIUS * key).clamp(MIN_BASE_RADIUS, MAX_BASE_RADIUS),
            widest_ribbon: match data.layout {
                LayoutKind::Rivers if is_numbered => 0.75 * island,
                _ if is_numbered => 0.6 * island,
                LayoutKind::Columns => 1.3 * island,
                _ => (2.0 * island).clamp(6.0, 9.0),
            },
            is_numbered,
            is_close,
            has_amounts: is_small || is_close,
        }
    }
}

/// The radius that the spacing alone would give an island.
pub fn unbounded_radius(data: &MapData, camera: Camera) -> f32 {
    let is_roomy = matches!(data.layout, LayoutKind::Small | LayoutKind::Plane);
    let share = if is_roomy { SMALL_MAP_RADIUS_PER_SPACING } else { ISLAND_RADIUS_PER_SPACING };
    share * data.spacing * (camera.scale.x * camera.scale.y).sqrt()
}

pub fn numbered_radius(data: &MapData) -> f32 {
    let is_dense = data.layout == LayoutKind::Rivers && data.places.islands > MAX_NUMBERED_AMONG_RIVERS;
    let min_radius = if is_dense { MIN_CLOSE_RADIUS + 1.0 } else { MIN_NUMBERED_RADIUS };
    min_radius.max(RADIUS_PER_DIGIT * (data.places.islands.max(1).ilog10() + 1) as f32)
}
