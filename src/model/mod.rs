//! The problem as every other part sees it, and the numbering of its islands and sources.

mod places;
mod problem;

pub use places::{ByPlace, PlaceId, Places, Role};
pub use problem::{Format, Island, IslandId, Problem, Route, Source, SourceId, UNLIMITED, limits};
