//! The problem after it has been read, and the index types for its islands and sources.

mod places;
mod problem;

pub use places::{ByPlace, PlaceId, Places, Role};
pub use problem::{Format, Island, IslandId, Problem, Route, Source, SourceId, UNLIMITED, limits};
