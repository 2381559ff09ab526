//! What every layer of the map reads: where each place is on the canvas, how large, and how strong.

use super::camera::Camera;
use super::glyphs::Glyph;
use super::motion::Motion;
use super::words::MapWords;
use crate::geometry::{Point, Rect, between, most};
use crate::layout;
use crate::picture::{Frame, MapData, Side};
use crate::places::{ByPlace, PlaceId, Role};

/// The opacity of what is not being pointed at.
const DIMMED: f32 = 0.28;
/// From this radius on, islands have room for their numbers and routes for their costs.
const DETAILED_RADIUS: f32 = 10.0;

pub struct MapContext<'a> {
    pub words: &'a MapWords,
    pub size: Point,
    pub data: &'a MapData,
    pub frame: &'a Frame,
    pub motion: Motion,
    pub camera: Camera,
    /// On the canvas.
    pub at: ByPlace<Point>,
    pub island_radius: f32,
    /// 0 while the sources are too small to show.
    pub source_radius: f32,
    /// The canvas, with a margin for what reaches in from outside.
    pub window: Rect,
    is_lit: ByPlace<bool>,
}

fn island_radius(data: &MapData, camera: Camera) -> f32 {
    let spacing = data.spacing * camera.scale.x;
    if data.is_small { between(0.225 * spacing, 7.0, 24.0) } else { between(0.25 * spacing, 1.3, 21.0) }
}

/// No place is larger.
pub fn base_radius(data: &MapData, camera: Camera) -> f32 {
    most(1.25 * island_radius(data, camera), 20.0)
}

impl<'a> MapContext<'a> {
    pub fn new(
        data: &'a MapData,
        frame: &'a Frame,
        words: &'a MapWords,
        size: Point,
        camera: Camera,
        motion: Motion,
    ) -> Self {
        let spacing = data.spacing * camera.scale.x;
        let island_radius = island_radius(data, camera);
        // Sources lie in a ring whose area they share.
        let crowding = most(data.sources.len() as f32 / (data.places.islands + 1) as f32 / 3.0, 1.0).sqrt();
        let source_radius = match between(0.075 * spacing / crowding, 0.0, 19.0) {
            _ if data.is_small => (0.55 + 0.4 * layout::source_room(data.sources.len())) * island_radius,
            ..2.5 => 0.0,
            radius => radius,
        };
        let mut is_lit = data.places.filled(frame.lit.is_empty());
        frame.lit.iter().for_each(|&place| is_lit[place] = true);
        let window = Rect { centre: size * 0.5, half: size * 0.5 }.grown(2.0 * island_radius);
        let at = data.positions.iter().map(|&place| camera.to_screen(place)).collect();
        Self { words, size, data, frame, motion, camera, at, island_radius, source_radius, window, is_lit }
    }

    pub fn is_detailed(&self) -> bool {
        self.data.is_small || self.island_radius >= DETAILED_RADIUS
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
            Role::Island(_) => self.island_radius,
            Role::Source(_) => self.source_radius,
            Role::Base => base_radius(self.data, self.camera),
        }
    }

    /// How far a place reaches with its gauge: where arrows stop and labels start.
    pub fn reach(&self, place: PlaceId) -> f32 {
        let radius = self.radius(place);
        if self.data.places.is_island(place) { 1.2 * radius + 3.0 } else { 1.06 * radius + 2.0 }
    }

    pub fn visible(&self) -> impl Iterator<Item = PlaceId> {
        self.at.places().filter(|&place| self.radius(place) > 0.0 && self.window.contains(self.at[place]))
    }

    pub fn shows_line(&self, [from, to]: [PlaceId; 2]) -> bool {
        Rect::around(&[self.at[from], self.at[to]]).overlaps(self.window)
    }

    pub fn strength(&self, place: PlaceId) -> f32 {
        if self.is_lit[place] { 1.0 } else { DIMMED }
    }

    /// A line stays strong if it touches the place pointed at, or is part of the way pointed at.
    pub fn line_strength(&self, ends: [PlaceId; 2]) -> f32 {
        let is_lit = match self.frame.focus {
            Some(focus) if self.frame.course.is_empty() => ends.contains(&focus),
            _ => ends.iter().all(|&end| self.is_lit[end]),
        };
        if is_lit { 1.0 } else { DIMMED }
    }

    /// Where a place lies in the cut, if the cut is being shown. A large map always shows it.
    pub fn side(&self, place: PlaceId) -> Side {
        let is_shown = self.frame.explains || !self.data.is_small;
        if is_shown { self.frame.sides.get(place).copied().unwrap_or(Side::Base) } else { Side::Base }
    }

    pub fn handled(&self, place: PlaceId) -> u64 {
        self.frame.handled.get(place).copied().unwrap_or(0)
    }
}
