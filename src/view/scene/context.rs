//! What every layer of the map reads: where each place is on the canvas, how large it is, and how bright.

use super::camera::Camera;
use super::glyphs::Glyph;
use super::polyline::Polyline;
use super::sizes::Sizes;
use super::words::MapWords;
use crate::explain::{ShortestPath, Side};
use crate::model::{ByPlace, PlaceId, Role};
use crate::view::frame::{Frame, Leg, LegKind, MAX_PASSED, MapData, MapSource};
use crate::view::geometry::{Point, Rect};
use crate::view::layout::LayoutKind;
use crate::view::timeline::AnimationFrame;

/// The opacity of what is not being pointed at.
const DIMMED: f32 = 0.28;
/// The open water between a place and a ribbon's tip or a label.
const GAP: f32 = 3.0;
const CONTEXT_OPACITY: f32 = 0.66;
const ASIDE_OPACITY: f32 = 0.42;
const IDLE_SCALE: f32 = 0.72;
/// More islands than this are dots, which need no such care.
const MAX_ISLANDS_KEPT_APART: usize = 60;
const MIN_CROWDED_KEY_RADIUS: f32 = 9.5;
/// A full island is at least this large, so that it can be counted, unless the line is too short for them all.
const MIN_FULL_RADIUS: f32 = 4.6;
/// Together, the radii of all that is on the line may be this long, in the layout's units.
const MAX_SUM_OF_FULL_RADII: f32 = 115.0;
/// On a large map, no more than this many sources are drawn because their cargo is stuck, or because of a zoom.
const MAX_STUCK_SOURCES: usize = 12;
const MAX_SOURCES_IN_VIEW: usize = 120;

pub struct MapContext<'a> {
    pub data: &'a MapData,
    pub showing: AnimationFrame<'a>,
    /// The frame of `showing`.
    pub frame: &'a Frame,
    pub words: &'a MapWords,
    pub size: Point,
    pub camera: Camera,
    pub sizes: Sizes,
    /// Whether the reader has chosen where some places are.
    pub has_moved_places: bool,
    /// On the canvas.
    pub at: ByPlace<Point>,
    /// 0 for a source that is not drawn.
    pub radius: ByPlace<f32>,
    /// From 0 to 1, how small and pale each island is because it carries nothing.
    pub idleness: ByPlace<f32>,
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
        has_moved_places: bool,
    ) -> Self {
        let frame = showing.frame;
        // Play must stay readable, even if the pointer or a finger has come to rest on an island.
        let mut is_lit = data.places.filled(frame.lit.is_empty() || showing.is_in_play);
        frame.lit.iter().for_each(|&place| is_lit[place] = true);
        let window = Rect { centre: size * 0.5, half: size * 0.5 }.grown(2.0 * sizes.key);
        let at = data.positions.iter().map(|&place| camera.to_screen(place)).collect();
        let (radius, idleness) = (ByPlace::default(), ByPlace::default());
        let mut map = Self {
            data,
            showing,
            frame,
            words,
            size,
            camera,
            sizes,
            has_moved_places,
            at,
            radius,
            idleness,
            window,
            is_lit,
        };
        map.idleness = map.find_idleness();
        map.radius = map.find_radii();
        map
    }

    fn find_idleness(&self) -> ByPlace<f32> {
        let mut is_busy = self.data.places.filled(false);
        for leg in &self.frame.legs {
            leg.ends.iter().for_each(|&end| is_busy[end] = true);
        }
        let is_idle = |place: PlaceId| {
            let is_needed = is_busy[place] || self.is_full(place) || self.frame.handled.get(place) > Some(&0);
            self.is_island(place) && !is_needed
        };
        self.at.places().map(|place| if is_idle(place) { self.showing.verdict } else { 0.0 }).collect()
    }

    fn find_radii(&self) -> ByPlace<f32> {
        let (sizes, frame, line) = (self.sizes, self.frame, self.showing.line);
        let shows_sources = self.is_small()
            || (sizes.is_close
                && self.data.places.all_sources().filter(|&place| self.is_in_view(place)).count()
                    <= MAX_SOURCES_IN_VIEW);
        let full_count = self.full_count();
        let room = self.camera.scale.y * MAX_SUM_OF_FULL_RADII / full_count as f32;
        let full_radius = room.min(MIN_FULL_RADIUS.max(sizes.island));
        let mut radius: ByPlace<f32> = (self.at.places())
            .map(|place| match self.data.places.role(place) {
                Role::Island(_) if self.is_full(place) && !sizes.is_numbered => {
                    sizes.island + (full_radius.max(1.0) - sizes.island) * line
                }
                Role::Island(_) => sizes.island * (1.0 - (1.0 - IDLE_SCALE) * self.idleness[place]),
                Role::Source(_) if shows_sources => sizes.source,
                Role::Source(_) => 0.0,
                Role::Base => sizes.base,
            })
            .collect();
        if self.data.layout == LayoutKind::Columns && self.data.places.islands <= MAX_ISLANDS_KEPT_APART {
            // The band of unused islands is packed for their smaller size, which they keep even when they are in use.
            for island in self.data.places.all_islands() {
                let others = self.data.places.all_islands().filter(|&other| other != island);
                let room = others
                    .map(|other| self.at[other].distance(self.at[island]) / 2.0)
                    .fold(f32::MAX, f32::min);
                radius[island] = radius[island].min(room.max(IDLE_SCALE * sizes.island));
            }
        }
        let crossing = frame
            .legs
            .iter()
            .filter(|leg| leg.kind != LegKind::Inner || leg.is_special)
            .map(|leg| leg.ends[0]);
        let stuck = frame.piles.iter().map(|pile| pile.place).chain(frame.stranded.iter().copied());
        let introduced = self.showing.is_in_play.then(|| self.special_source()).flatten();
        for place in crossing
            .chain(stuck.take(MAX_STUCK_SOURCES))
            .chain(frame.focus)
            .chain(frame.chosen)
            .chain(introduced)
        {
            if radius[place] == 0.0 {
                radius[place] = sizes.source;
            }
        }
        let key_places =
            frame.cut.as_ref().filter(|_| !self.is_small()).map_or(&[][..], |cut| &cut.key_places);
        for &place in key_places {
            // Only the result's cut has a layout that makes room for its key places. In any other they may be close.
            let others = key_places.iter().filter(|&&other| other != place);
            let room =
                others.map(|&other| self.at[other].distance(self.at[place]) / 2.0).fold(sizes.key, f32::min);
            let wanted = room.max(MIN_CROWDED_KEY_RADIUS) * (1.0 - (1.0 - IDLE_SCALE) * self.idleness[place]);
            radius[place] += (wanted - radius[place]).max(0.0) * line;
        }
        radius
    }

    /// Whether every source, link and length is drawn.
    pub fn is_small(&self) -> bool {
        self.data.layout == LayoutKind::Small
    }

    pub fn is_island(&self, place: PlaceId) -> bool {
        self.data.places.is_island(place)
    }

    pub fn source(&self, place: PlaceId) -> Option<&'a MapSource> {
        match self.data.places.role(place) {
            Role::Source(source) => Some(self.data.source(source)),
            _ => None,
        }
    }

    /// The first special source whose cargo needs a way to an exit.
    pub fn special_source(&self) -> Option<PlaceId> {
        let mut sources = self.data.places.all_sources().zip(&self.data.sources);
        sources
            .find(|(_, source)| source.is_special && !source.is_direct && source.cargo > 0)
            .map(|(place, _)| place)
    }

    pub fn is_key(&self, place: PlaceId) -> bool {
        self.frame.cut.as_ref().is_some_and(|cut| cut.key_places.binary_search(&place).is_ok())
    }

    /// Whether `leg` is the shortest crossing that the failed probe could not use. In the plan it is the decisive one.
    pub fn is_shortest_crossing(&self, leg: &Leg) -> bool {
        leg.kind != LegKind::Inner && self.shortest_crossing().is_some_and(|way| way.ends() == leg.ends)
    }

    pub fn shortest_crossing(&self) -> Option<&'a ShortestPath> {
        self.frame.cut.as_ref()?.way.as_ref()
    }

    /// The islands that the shortest crossing passes, if they are few enough to be shown.
    pub fn passed_islands(&self) -> &'a [PlaceId] {
        self.shortest_crossing()
            .map(ShortestPath::passed)
            .filter(|passed| passed.len() <= MAX_PASSED)
            .unwrap_or_default()
    }

    /// Whether `leg` is a sum of the shipments along a route, rather than one shipment.
    pub fn is_river(&self, leg: &Leg) -> bool {
        let is_summed = self.data.layout == LayoutKind::Rivers && self.frame.is_final;
        is_summed && leg.kind == LegKind::Inner && !leg.is_special && self.data.places.are_islands(leg.ends)
    }

    pub fn is_stranded(&self, place: PlaceId) -> bool {
        self.frame.stranded.binary_search(&place).is_ok()
    }

    /// Whether `place` is an island on the line whose storage is used up.
    pub fn is_full(&self, place: PlaceId) -> bool {
        self.frame.side(place) == Side::Split && self.frame.handled[place] == self.data.storage[place]
    }

    /// How many full islands and gates there are on the line.
    pub fn full_count(&self) -> usize {
        let gates = self.frame.legs.iter().filter(|leg| leg.kind == LegKind::Full).count();
        gates + self.data.places.all_islands().filter(|&island| self.is_full(island)).count()
    }

    /// The opacity of the small islands and thin lines that the proof does not mention. They give way to the line,
    /// and more so on the base's side if most of the cargo there never had to cross.
    pub fn context_strength(&self, side: Side) -> f32 {
        let is_aside = side == Side::Base
            && self.frame.cut.as_ref().is_some_and(|cut| cut.to_cross < self.frame.demand / 4);
        let faded = if is_aside { ASIDE_OPACITY } else { CONTEXT_OPACITY };
        if self.sizes.is_close {
            1.0
        } else {
            1.0 - (1.0 - faded) * self.showing.line * f32::from(u8::from(self.frame.cut.is_some()))
        }
    }

    pub fn glyph(&self, place: PlaceId) -> Glyph {
        match self.data.places.role(place) {
            Role::Island(_) => Glyph::Island,
            Role::Source(source) if self.data.source(source).is_special => Glyph::Special,
            Role::Source(_) => Glyph::Source,
            Role::Base => Glyph::Base,
        }
    }

    /// Where ribbons stop and labels start.
    pub fn reach(&self, place: PlaceId) -> f32 {
        self.radius[place] + GAP.min(self.radius[place] / 2.0)
    }

    pub fn disc(&self, place: PlaceId) -> (Point, f32) {
        (self.at[place], self.reach(place))
    }

    /// The straight line between two places, less what they cover.
    pub fn shore_to_shore(&self, [from, to]: [PlaceId; 2]) -> Polyline {
        Polyline::straight(self.at[from], self.at[to]).trimmed(self.reach(from), self.reach(to))
    }

    pub fn is_in_view(&self, place: PlaceId) -> bool {
        self.window.contains(self.at[place])
    }

    pub fn visible(&self) -> impl Iterator<Item = PlaceId> {
        self.at.places().filter(|&place| self.is_in_view(place) && self.radius[place] > 0.0)
    }

    /// Whether both ends are drawn, and the line between them may be in view.
    pub fn shows_line(&self, [from, to]: [PlaceId; 2]) -> bool {
        self.radius[from].min(self.radius[to]) > 0.0
            && Rect::around(&[self.at[from], self.at[to]]).overlaps(self.window)
    }

    pub fn strength(&self, place: PlaceId) -> f32 {
        if self.is_lit[place] { 1.0 } else { DIMMED }
    }

    /// The opacity of what belongs to no one place. It is dimmed whenever anything is pointed at.
    pub fn background_strength(&self) -> f32 {
        if self.frame.lit.is_empty() || self.showing.is_in_play { 1.0 } else { DIMMED }
    }

    /// Whether a line touches the place that is pointed at, or is part of the way that is pointed at.
    pub fn is_pointed_at(&self, ends: [PlaceId; 2]) -> bool {
        match self.frame.focus {
            Some(focus) if self.frame.course.is_empty() => ends.contains(&focus),
            _ => !self.frame.course.is_empty() && ends.iter().all(|end| self.frame.course.contains(end)),
        }
    }

    pub fn line_strength(&self, ends: [PlaceId; 2]) -> f32 {
        if self.is_pointed_at(ends) { 1.0 } else { self.background_strength() }
    }

    pub fn handled(&self, place: PlaceId) -> u64 {
        self.showing.handled.get(place).copied().unwrap_or(0)
    }
}
