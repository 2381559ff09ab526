//! What the page wants in a frame.

use crate::model::PlaceId;
use crate::view::layout::CanvasShape;
use serde::Deserialize;

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct FrameRequest {
    /// Which event of the probe to stop at: each phase's labelling and each path is one.
    pub event: Option<usize>,
    /// Show only which pairs are open, and no cargo.
    pub hides_flow: bool,
    /// The place pointed at.
    pub focus: Option<PlaceId>,
    /// Two places whose way is to be lit.
    pub pair: Option<[PlaceId; 2]>,
    /// The way is their own route, not their shortest path.
    pub is_pair_direct: bool,
    /// A place or a route that stays marked, without dimming the rest, while nothing is pointed at.
    pub chosen: Option<PlaceId>,
    pub chosen_route: Option<[PlaceId; 2]>,
    /// Show the minimum cut, and the pairs that would cross it first.
    pub explains: bool,
    /// This is the plan, and this the candidate below it: show why the answer is no smaller.
    pub fails_at: Option<f64>,
    /// Two islands whose way shows what K is.
    pub example: Option<[PlaceId; 2]>,
    /// The story comes to this frame from the probe at this V.
    pub since: Option<f64>,
    /// Two islands whose way the story's view closes in on.
    pub close_up: Option<[PlaceId; 2]>,
    /// Add the flow network, laid out for a canvas of this shape.
    pub diagram: Option<CanvasShape>,
}
