//! Where everything goes on the map. It has no clock and a fixed seed, so a text always gets one picture.
//!
//! Places are numbered islands first, then sources, then the base.

mod orient;
mod refine;
mod spread;
mod stress;

use crate::geometry::{Point, between, point};

/// Up to this many islands, and as many sources, every place is fitted by itself and fully labelled.
pub const SMALL: usize = 24;

/// What the layout needs to know of a problem, or of a part of one.
pub struct Sketch<'a> {
    pub islands: usize,
    /// K, where a path exists.
    pub distance: &'a dyn Fn(usize, usize) -> Option<u64>,
    pub routes: Vec<[usize; 2]>,
    /// The islands of each source.
    pub sources: Vec<Vec<usize>>,
    /// The sources from this one on send straight to the base.
    pub first_direct_source: usize,
    pub exits: Vec<usize>,
}

/// The canvas that a layout is made for. A map is scaled to its canvas, but never stretched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sheet {
    Wide,
    Square,
}

impl Sheet {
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
}

impl Sketch<'_> {
    pub fn is_small(&self) -> bool {
        self.islands <= SMALL && self.sources.len() <= SMALL
    }

    fn base(&self) -> usize {
        self.islands + self.sources.len()
    }

    fn entries(&self) -> impl Iterator<Item = usize> {
        self.sources.iter().flatten().copied()
    }
}

/// The room of a source on a small map, as a share of an island's. Many sources must not crowd out the islands.
pub fn source_room(sources: usize) -> f32 {
    between(1.25 - 0.06 * sources as f32, 0.5, 1.0)
}

/// Lays out `sketch`. Places that have a position in `pins` keep it.
pub fn arrange(sketch: &Sketch, sheet: Sheet, pins: &[Option<Point>]) -> Layout {
    if sketch.is_small() {
        refine::arrange(sketch, sheet, pins)
    } else {
        spread::arrange(sketch, sheet, pins)
    }
}

/// A xorshift generator: all that is needed of randomness is that it has no pattern.
pub struct Dice(u32);

impl Dice {
    pub fn new(seed: usize) -> Self {
        Self((seed as u32).wrapping_add(1).wrapping_mul(0x9e37_79b9) | 1)
    }

    fn roll(&mut self) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 17;
        self.0 ^= self.0 << 5;
        self.0
    }

    fn below(&mut self, limit: usize) -> usize {
        ((u64::from(self.roll()) * limit as u64) >> 32) as usize
    }

    /// From 0 to 1.
    pub fn share(&mut self) -> f32 {
        self.roll() as f32 / u32::MAX as f32
    }
}
