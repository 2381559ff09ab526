//! All that one canvas shows, and how the reader is looking at it.

use super::camera::{Camera, View};
use super::context::{self, MapContext};
use super::motion::Motion;
use super::network::NetworkView;
use super::shapes::Scene;
use super::words::MapWords;
use super::{backdrop, layers};
use crate::geometry::{Point, Rect, least, most, point};
use crate::picture::{Frame, MapData};
use crate::places::PlaceId;
use serde::Serialize;

/// Pixels between a fitted map's places and the canvas's sides.
const LEAST_SIDE_GAP: f32 = 4.0;

/// The room that a place takes on the canvas.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Disc {
    pub place: PlaceId,
    pub at: Point,
    pub radius: f32,
}

#[derive(Default)]
pub struct MapState {
    data: MapData,
    frame: Frame,
    /// The map's extent when it was last fitted, so that dragging a place does not move the rest.
    bounds: Rect,
    map_view: View,
    network_view: View,
    pub size: Point,
    pub words: MapWords,
    pub shows_network: bool,
    pub shows_residual: bool,
}

impl MapState {
    pub fn load(&mut self, data: MapData, keeps_view: bool) {
        let outgrows_view = data.positions.iter().any(|&at| !self.bounds.grown(1.0).contains(at));
        (self.data, self.frame) = (data, Frame::default());
        if !keeps_view || outgrows_view {
            self.fit();
        }
    }

    /// Ignores a frame of another map.
    pub fn show(&mut self, frame: Frame) {
        if frame.handled.len() == self.data.positions.len() {
            self.frame = frame;
        }
    }

    pub fn positions(&self) -> &[Point] {
        &self.data.positions
    }

    pub fn fit(&mut self) {
        self.bounds = Rect::around(&self.data.positions);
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
    pub fn drag(&mut self, place: PlaceId, to: Point) {
        let world = self.camera().to_world(to);
        if !self.shows_network && self.data.positions.get(place).is_some() {
            self.data.positions[place] = world;
        }
    }

    fn camera(&self) -> Camera {
        let edge = least(0.09 * least(self.size.x, self.size.y), 40.0);
        let mut margin = if self.data.is_small {
            point(least(0.07 * self.size.x, 46.0), edge + 10.0)
        } else {
            point(edge, 0.5 * edge)
        };
        let fitted = Camera::new(self.bounds, self.size, margin, 1.0, View::default());
        margin.x = most(margin.x, context::base_radius(&self.data, fitted) + LEAST_SIDE_GAP);
        Camera::new(self.bounds, self.size, margin, 1.0, self.map_view)
    }

    fn context(&self, motion: Motion) -> MapContext<'_> {
        MapContext::new(&self.data, &self.frame, &self.words, self.size, self.camera(), motion)
    }

    /// Each place or node now shown, with the disc that it takes on the canvas.
    pub fn discs(&self) -> Vec<Disc> {
        let map = self.context(Motion::AT_REST);
        let discs = match &self.frame.diagram {
            Some(diagram) if self.shows_network => {
                NetworkView::new(&map, diagram, self.network_view, 1.0).discs()
            }
            _ => map.at.places().map(|place| (place, map.at[place], map.radius(place))).collect(),
        };
        let shown = discs.into_iter().map(|(place, at, radius)| Disc { place, at, radius });
        shown.filter(|disc| disc.radius > 0.0).collect()
    }

    /// The visible place nearest to `at`, if it is within `slack` of its edge.
    pub fn pick(&self, at: Point, slack: f32) -> Option<PlaceId> {
        let mut nearest = (None, slack);
        for Disc { place, at: centre, radius } in self.discs() {
            if centre.distance(at) - radius < nearest.1 {
                nearest = (Some(place), centre.distance(at) - radius);
            }
        }
        nearest.0
    }

    /// The ends of the route nearest to `at`, if it is within `slack`.
    pub fn pick_route(&self, at: Point, slack: f32) -> Option<[PlaceId; 2]> {
        if self.shows_network {
            return None;
        }
        let (camera, mut nearest) = (self.camera(), (None, slack));
        for route in self.data.routes.iter() {
            let [from, to] = route.ends.map(|end| camera.to_screen(self.data.positions[end]));
            if at.distance_to_segment(from, to) < nearest.1 {
                nearest = (Some(route.ends), at.distance_to_segment(from, to));
            }
        }
        nearest.0
    }

    pub fn compose(&self, motion: Motion) -> Scene {
        let mut scene = Scene { size: self.size, fade: 1.0, ..Scene::default() };
        backdrop::sea(&mut scene, self.camera());
        if self.data.positions.is_empty() {
            return scene;
        }
        let map = self.context(motion);
        let morph = if self.frame.diagram.is_some() { motion.morph } else { 0.0 };
        scene.fade = most(1.0 - 3.0 * morph, 0.0);
        if scene.fade > 0.0 {
            layers::draw(&map, &mut scene);
        }
        if let Some(diagram) = &self.frame.diagram
            && morph > 0.0
        {
            NetworkView::new(&map, diagram, self.network_view, morph).draw(&mut scene, self.shows_residual);
        }
        scene
    }
}
