//! What the page wants in a frame.

use crate::model::PlaceId;
use serde::Deserialize;

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct FrameRequest {
    /// Which event of the probe to stop at. Each phase's breadth-first search is one event, and so is each path.
    pub event: Option<usize>,
    /// If that event is a path, stop before it is used.
    pub is_pending: bool,
    /// Show only which pairs are open, and no cargo.
    pub hides_flow: bool,
    /// Leave out the pairs across the cut that are too long, since the shortest of them may be the answer.
    #[serde(default)]
    pub hides_closed: bool,
    /// This is the end of the search. If it is a plan, show the cut that it crosses.
    pub is_result: bool,
    /// The place that the reader is pointing at.
    pub focus: Option<PlaceId>,
    /// Two places whose way is to be highlighted.
    pub pair: Option<[PlaceId; 2]>,
    /// That way is their own route, not their shortest path.
    pub is_pair_direct: bool,
    /// A place that stays marked, without dimming the rest, while nothing is pointed at.
    pub chosen: Option<PlaceId>,
    /// No V has been tried yet, so the map shows the plain routes.
    pub is_before_search: bool,
    /// Two islands whose shortest path shows what K is.
    pub example: Option<[PlaceId; 2]>,
    /// The V of the probe that Play showed before this one.
    pub since: Option<f64>,
    /// Add the flow network.
    pub has_network: bool,
    /// Show only this many of the five steps that build the network.
    pub build: Option<u8>,
}
