//! What a layout is made from, and what it gives.

use crate::view::geometry::{Point, between, point};
use serde::{Deserialize, Serialize};

/// From this many islands on, a map keeps its details until they are asked for.
pub const MANY_ISLANDS: usize = 12;
/// More sources than this crowd even a map of few islands.
const MAX_SOURCES_AT_SEA: usize = 10;

/// Gives K for each pair of islands, where a path exists.
type Measure<'a> = dyn Fn(&[[usize; 2]]) -> Vec<Option<u64>> + 'a;

/// What the layout needs to know of a problem, or of a part of one.
pub struct LayoutInput<'a> {
    pub islands: usize,
    pub distances: &'a Measure<'a>,
    pub routes: Vec<[usize; 2]>,
    /// The islands of each source.
    pub sources: Vec<Vec<usize>>,
    /// The sources from this one on send straight to the base.
    pub first_direct_source: usize,
    pub exits: Vec<usize>,
    /// The islands along a way that no other island should seem to lie on.
    pub clear_way: Vec<usize>,
}

/// The canvas that a layout is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum CanvasShape {
    Wide,
    Square,
}

impl CanvasShape {
    /// The area that centres may take, in the pixels of a typical canvas of this shape.
    pub fn size(self) -> Point {
        match self {
            Self::Wide => point(800.0, 320.0),
            Self::Square => point(400.0, 380.0),
        }
    }
}

pub struct Layout {
    pub places: Vec<Point>,
    /// About the least distance between two islands, which sets how large they are drawn.
    pub spacing: f32,
    pub shore: Option<Shore>,
}

/// The land in the west that the sources stand on.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Shore {
    /// The x of its edge.
    pub coast: f32,
    pub source_spacing: f32,
    /// That of the sources that wait by the base, since they need no island.
    pub direct_spacing: f32,
}

pub fn has_shore(islands: usize, sources: usize) -> bool {
    islands >= MANY_ISLANDS || sources > MAX_SOURCES_AT_SEA
}

impl LayoutInput<'_> {
    pub fn has_shore(&self) -> bool {
        has_shore(self.islands, self.sources.len())
    }

    pub fn base(&self) -> usize {
        self.islands + self.sources.len()
    }

    pub fn clear_legs(&self) -> impl Iterator<Item = [usize; 2]> {
        self.clear_way.windows(2).map(|leg| [leg[0], leg[1]])
    }

    pub fn entries(&self) -> impl Iterator<Item = usize> {
        self.sources.iter().flatten().copied()
    }
}

/// The room of a source on a small map, as a share of an island's. Many sources must not crowd out the islands.
pub fn source_room(sources: usize) -> f32 {
    between(1.25 - 0.06 * sources as f32, 0.5, 1.0)
}
