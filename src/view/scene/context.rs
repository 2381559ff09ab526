//! What every layer of the map reads: where each place is on the canvas, how large, and how strong.

use super::camera::Camera;
use super::glyphs::Glyph;
use super::sizes::Sizes;
use super::words::MapWords;
use crate::model::{ByPlace, PlaceId, Role};
use crate::view::frame::{Frame, MapData, Side};
use crate::view::geometry::{Curve, Point, Rect};
use crate::view::timeline::AnimationFrame;

/// The opacity of what is not being pointed at.
const DIMMED: f32 = 0.28;
/// An island's gauge, and any other place's edge, lies this many radii and pixels from its centre.
const ISLAND_REACH: (f32, f32) = (1.2, 3.0);
const OTHER_REACH: (f32, f32) = (1.06, 2.0);

pub struct MapContext<'a> {
    pub data: &'a MapData,
    pub showing: AnimationFrame<'a>,
    /// The frame of `showing`.
    pub frame: &'a Frame,
    pub words: &'a MapWords,
    pub size: Point,
    pub camera: Camera,
    pub sizes: Sizes,
    /// Seconds that cargo has been drifting.
    pub clock: f32,
    /// On the canvas.
    pub at: ByPlace<Point>,
    /// The canvas, with a margin for what reaches in from outside.
    pub window: Rect,
    is_lit: ByPlace<bool>,
}

impl<'a> MapContext<'a> {
    pub fn new(
        data: &'a MapData,
        showing: AnimationFrame<'a>,
        words: &'a MapWords,
        size: Point,
        camera: Camera,
        sizes: Sizes,
    ) -> Self {
        let frame = showing.frame;
        let mut is_lit = data.places.filled(frame.lit.is_empty());
        frame.lit.iter().for_each(|&place| is_lit[place] = true);
        let window = Rect { centre: size * 0.5, half: size * 0.5 }.grown(2.0 * sizes.island);
        let at = data.positions.iter().map(|&place| camera.to_screen(place)).collect();
        Self { data, showing, frame, words, size, camera, sizes, clock: 0.0, at, window, is_lit }
    }

    pub fn is_island(&self, place: PlaceId) -> bool {
        self.data.places.is_island(place)
    }

    pub fn glyph(&self, place: PlaceId) -> Glyph {
        match self.data.places.role(place) {
            Role::Island(_) if self.data.is_exit[place] => Glyph::Exit,
            Role::Island(_) => Glyph::Island,
            Role::Source(source) if self.data.source(source).is_special => Glyph::Special,
            Role::Source(_) => Glyph::Source,
            Role::Base => Glyph::Base,
        }
    }

    pub fn radius(&self, place: PlaceId) -> f32 {
        match self.data.places.role(place) {
            Role::Island(_) => self.sizes.island,
            Role::Source(source) if self.data.source(source).is_direct => self.sizes.direct,
            Role::Source(_) => self.sizes.source,
            Role::Base => self.sizes.base,
        }
    }

    /// How far a place reaches with its gauge: where arrows stop and labels start.
    pub fn reach(&self, place: PlaceId) -> f32 {
        let has_gauge = self.is_island(place) && self.sizes.is_numbered;
        let (radii, pixels) = if has_gauge { ISLAND_REACH } else { OTHER_REACH };
        radii * self.radius(place) + pixels
    }

    pub fn disc(&self, place: PlaceId) -> (Point, f32) {
        (self.at[place], self.reach(place))
    }

    /// The straight line between two places, less what they cover.
    pub fn shore_to_shore(&self, [from, to]: [PlaceId; 2]) -> Curve {
        Curve::bent(self.at[from], self.at[to], 0.0).trimmed(self.reach(from), self.reach(to))
    }

    pub fn is_in_view(&self, place: PlaceId) -> bool {
        self.window.contains(self.at[place])
    }

    pub fn visible(&self) -> impl Iterator<Item = PlaceId> {
        self.at.places().filter(|&place| self.is_in_view(place) && self.radius(place) > 0.0)
    }

    pub fn visible_islands(&self) -> impl Iterator<Item = PlaceId> {
        self.data.places.all_islands().filter(|&place| self.is_in_view(place))
    }

    pub fn shows_line(&self, [from, to]: [PlaceId; 2]) -> bool {
        Rect::around(&[self.at[from], self.at[to]]).overlaps(self.window)
    }

    pub fn strength(&self, place: PlaceId) -> f32 {
        if self.is_lit[place] { 1.0 } else { DIMMED }
    }

    /// For what belongs to no one place, and so gives way to anything that is pointed at.
    pub fn background_strength(&self) -> f32 {
        if self.frame.lit.is_empty() { 1.0 } else { DIMMED }
    }

    /// Whether a line touches the place pointed at, or is part of the way pointed at.
    pub fn is_pointed_at(&self, ends: [PlaceId; 2]) -> bool {
        match self.frame.focus {
            Some(focus) if self.frame.course.is_empty() => ends.contains(&focus),
            _ => !self.frame.lit.is_empty() && ends.iter().all(|&end| self.is_lit[end]),
        }
    }

    pub fn line_strength(&self, ends: [PlaceId; 2]) -> f32 {
        if self.is_pointed_at(ends) { 1.0 } else { self.background_strength() }
    }

    /// Where a place lies in the frame's cut, once there is a verdict.
    pub fn side(&self, place: PlaceId) -> Side {
        if self.showing.verdict > 0.0 { self.frame.blockage.side(place) } else { Side::Base }
    }

    pub fn handled(&self, place: PlaceId) -> u64 {
        self.showing.handled.get(place).copied().unwrap_or(0)
    }
}
