//! Turns an atlas and a frame into a list of shapes. It knows no canvas and no clock.

mod arrows;
mod backdrop;
mod bundles;
mod camera;
mod cargo;
mod glyphs;
mod labels;
mod map;
mod network;
mod places;
mod shapes;
mod waters;

pub use shapes::{INK_NAMES, Ink, Path, Scene, Segment, Shape, Style, Text};

use crate::geometry::{Point, Rect, least, most, point};
use crate::picture::{Atlas, Frame};
use camera::{Camera, View};
use map::Map;
use network::NetworkView;

/// Pixels between a fitted map's places and the canvas's sides.
const LEAST_SIDE_GAP: f32 = 4.0;

/// The few words on the map, in the reader's language. `#` stands for a number.
#[derive(Clone, Default)]
pub struct Words {
    pub base: String,
    pub supply: String,
    pub left: String,
    pub by_itself: String,
    pub stranded: String,
    pub undo: String,
    pub full: String,
    pub level: String,
    pub inward: String,
    pub outward: String,
}

/// Where the animations stand.
#[derive(Clone, Copy)]
pub struct Motion {
    /// From 0 to 1: the pairs open, then the cargo flows.
    pub reveal: f32,
    /// Seconds that cargo has been moving.
    pub clock: f32,
    /// From 0, the map, to 1, the flow network.
    pub morph: f32,
}

impl Motion {
    pub const AT_REST: Self = Self { reveal: 1.0, clock: 0.0, morph: 0.0 };

    /// How far the part of the reveal between `start` and `end` has come.
    fn stage(self, start: f32, end: f32) -> f32 {
        crate::geometry::between((self.reveal - start) / (end - start), 0.0, 1.0)
    }
}

/// All that one canvas shows, and how the reader is looking at it.
#[derive(Default)]
pub struct Stage {
    atlas: Atlas,
    frame: Frame,
    /// The atlas's extent when it was last fitted, so that dragging a place does not move the rest.
    bounds: Rect,
    map_view: View,
    network_view: View,
    pub size: Point,
    pub words: Words,
    pub shows_network: bool,
    pub shows_residual: bool,
}

impl Stage {
    pub fn load(&mut self, atlas: Atlas, keeps_view: bool) {
        let outgrows_view = atlas.places.iter().any(|&at| !self.bounds.grown(1.0).contains(at));
        (self.atlas, self.frame) = (atlas, Frame::default());
        if !keeps_view || outgrows_view {
            self.fit();
        }
    }

    /// Ignores a frame of another atlas.
    pub fn show(&mut self, frame: Frame) {
        if frame.handled.len() == self.atlas.places.len() {
            self.frame = frame;
        }
    }

    pub fn places(&self) -> &[Point] {
        &self.atlas.places
    }

    pub fn fit(&mut self) {
        self.bounds = Rect::around(&self.atlas.places);
        (self.map_view, self.network_view) = Default::default();
    }

    fn view(&mut self) -> &mut View {
        if self.shows_network { &mut self.network_view } else { &mut self.map_view }
    }

    pub fn pan(&mut self, shift: Point) {
        self.view().pan_by(shift);
    }

    pub fn zoom(&mut self, factor: f32, anchor: Point) {
        let from_centre = anchor - self.size * 0.5;
        self.view().zoom_by(factor, from_centre);
    }

    /// Moves a place to a point of the canvas. The network's nodes stay where the map put them.
    pub fn drag(&mut self, place: usize, to: Point) {
        let world = self.camera().to_world(to);
        if let Some(at) = self.atlas.places.get_mut(place).filter(|_| !self.shows_network) {
            *at = world;
        }
    }

    fn camera(&self) -> Camera {
        let edge = least(0.09 * least(self.size.x, self.size.y), 40.0);
        let mut margin = if self.atlas.is_small {
            point(least(0.07 * self.size.x, 46.0), edge + 10.0)
        } else {
            point(edge, 0.5 * edge)
        };
        let fitted = Camera::new(self.bounds, self.size, margin, 1.0, View::default());
        margin.x = most(margin.x, map::base_radius(&self.atlas, fitted) + LEAST_SIDE_GAP);
        Camera::new(self.bounds, self.size, margin, 1.0, self.map_view)
    }

    /// Each place or node now shown, with the disc that it takes on the canvas.
    pub fn discs(&self) -> Vec<(usize, Point, f32)> {
        let map = Map::new(self, Motion::AT_REST);
        match &self.frame.diagram {
            Some(diagram) if self.shows_network => NetworkView::new(&map, diagram, 1.0).discs(),
            _ => (0..map.at.len())
                .map(|place| (place, map.at[place], map.radius(place)))
                .filter(|disc| disc.2 > 0.0)
                .collect(),
        }
    }

    /// The visible place nearest to `at`, if it is within `slack` of its edge.
    pub fn pick(&self, at: Point, slack: f32) -> Option<usize> {
        let mut nearest = (None, slack);
        for (place, centre, radius) in self.discs() {
            if centre.distance(at) - radius < nearest.1 {
                nearest = (Some(place), centre.distance(at) - radius);
            }
        }
        nearest.0
    }

    /// The ends of the route nearest to `at`, if it is within `slack`.
    pub fn pick_route(&self, at: Point, slack: f32) -> Option<[usize; 2]> {
        let (camera, mut nearest) = (self.camera(), (None, slack));
        for route in self.atlas.routes.iter().filter(|_| !self.shows_network) {
            let [from, to] = route.ends.map(|end| camera.to_screen(self.atlas.places[end]));
            if at.distance_to_segment(from, to) < nearest.1 {
                nearest = (Some(route.ends), at.distance_to_segment(from, to));
            }
        }
        nearest.0
    }

    pub fn compose(&self, motion: Motion) -> Scene {
        let mut scene = Scene { size: self.size, fade: 1.0, ..Scene::default() };
        backdrop::sea(&mut scene, self.camera());
        if self.atlas.places.is_empty() {
            return scene;
        }
        let map = Map::new(self, motion);
        let morph = if self.frame.diagram.is_some() { motion.morph } else { 0.0 };
        scene.fade = most(1.0 - 3.0 * morph, 0.0);
        if scene.fade > 0.0 {
            map.draw(&mut scene);
        }
        if let Some(diagram) = self.frame.diagram.as_ref().filter(|_| morph > 0.0) {
            NetworkView::new(&map, diagram, morph).draw(&mut scene);
        }
        scene
    }
}
