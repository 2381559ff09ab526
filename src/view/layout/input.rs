//! What a layout is made from, and what it returns.

use crate::explain::Side;
use crate::view::geometry::{Point, point};
use serde::{Deserialize, Serialize};

/// From this many islands on, no canvas has room to number them all until it is zoomed.
pub const MIN_ISLANDS_FOR_DOTS: usize = 45;

/// Gives K for each pair of islands, where a path exists.
pub type Measure<'a> = dyn Fn(&[[usize; 2]]) -> Vec<Option<u64>> + 'a;

/// What the layout needs to know of a problem, or of a part of one.
pub struct LayoutInput<'a> {
    pub islands: usize,
    pub distances: &'a Measure<'a>,
    /// Whether a flat map can show the distances.
    pub is_planar: bool,
    pub routes: Vec<[usize; 2]>,
    /// The islands of each source.
    pub sources: Vec<Vec<usize>>,
    /// The sources from this one on send straight to the base.
    pub first_direct_source: usize,
    pub exits: Vec<usize>,
    /// The ends of the result's ribbons.
    pub shipments: Vec<[usize; 2]>,
    /// `None` if the answer is 0.
    pub cut: Option<CutOutline>,
}

pub struct CutOutline {
    /// By place.
    pub sides: Vec<Side>,
    /// The ends of the ribbons that cross the line.
    pub crossings: Vec<[usize; 2]>,
    /// The ends of the decisive shipment, with the islands that it is drawn passing. It is empty if the answer is -1.
    pub way: Vec<usize>,
    /// The places that are drawn large, in ascending order.
    pub key_places: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum LayoutKind {
    /// Every source is drawn as a place, so that the reader can check the input against the map.
    #[default]
    Small,
    /// The map follows the distances, and sources are badges on their islands.
    Plane,
    /// Like `Plane`, but with so many shipments that they are summed along the routes.
    Rivers,
    /// No flat map can show the distances, so the islands stand in columns in the order in which cargo travels.
    Columns,
}

impl LayoutKind {
    pub fn choose(islands: usize, sources: usize, is_planar: bool) -> Self {
        match (islands, sources) {
            (..=11, ..=10) => Self::Small,
            _ if !is_planar => Self::Columns,
            (..=16, _) => Self::Plane,
            _ => Self::Rivers,
        }
    }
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
    /// The area that centres may take, in the pixels of a typical canvas of this shape. The origin is its centre.
    pub fn size(self) -> Point {
        match self {
            Self::Wide => point(620.0, 370.0),
            Self::Square => point(400.0, 350.0),
        }
    }
}

pub struct Layout {
    pub kind: LayoutKind,
    pub places: Vec<Point>,
    /// About the smallest distance between two islands, which sets how large they are drawn.
    pub spacing: f32,
}

impl LayoutInput<'_> {
    pub fn kind(&self) -> LayoutKind {
        LayoutKind::choose(self.islands, self.sources.len(), self.is_planar)
    }

    pub fn base(&self) -> usize {
        self.islands + self.sources.len()
    }

    /// Without a cut, every place is on the base's side.
    pub fn side(&self, place: usize) -> Side {
        self.cut.as_ref().map_or(Side::Base, |cut| cut.sides[place])
    }

    pub fn is_key(&self, place: usize) -> bool {
        self.cut.as_ref().is_some_and(|cut| cut.key_places.binary_search(&place).is_ok())
    }

    pub fn way(&self) -> &[usize] {
        self.cut.as_ref().map_or(&[], |cut| &cut.way)
    }

    pub fn crossings(&self) -> &[[usize; 2]] {
        self.cut.as_ref().map_or(&[], |cut| &cut.crossings)
    }

    /// By place, whether any of the result's ribbons touches it.
    pub fn busy_places(&self) -> Vec<bool> {
        let mut is_busy = vec![false; self.base() + 1];
        self.shipments.iter().flatten().for_each(|&end| is_busy[end] = true);
        is_busy
    }

    /// Whether some ribbon across the line runs past the key islands beside it, rather than between two of them.
    pub fn has_long_crossings(&self) -> bool {
        self.crossings().iter().any(|ends| !ends.iter().all(|&end| self.is_key(end) && end < self.islands))
    }

    /// The islands where cargo can start, each once for every source that it takes.
    pub fn entries(&self) -> impl Iterator<Item = usize> {
        self.sources.iter().flatten().copied()
    }
}

/// The room of a source on a small map, as a share of an island's. Many sources must not crowd out the islands.
pub fn source_room(sources: usize) -> f32 {
    (1.25 - 0.06 * sources as f32).clamp(0.65, 1.0)
}
