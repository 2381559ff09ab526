//! All that one canvas shows, and how the reader is looking at it.

use super::arrangement::Arrangement;
use super::camera::{Camera, View};
use super::context::MapContext;
use super::cut_line::CutLine;
use super::edit_items::EditItems;
use super::edit_layer::{self, EditMarks};
use super::framing::Framing;
use super::motion::Motion;
use super::network::{self, NetworkLayout, NetworkView};
use super::placement::{self, Placement};
use super::shapes::Scene;
use super::sizes::Sizes;
use super::words::MapWords;
use super::{backdrop, layers, map_cut};
use crate::model::PlaceId;
use crate::view::frame::{Diagram, Frame, MapData};
use crate::view::geometry::{Point, Rect, point};
use crate::view::timeline::{AnimationFrame, Beat, Instant, StepAnimation};
use serde::Serialize;
use std::cell::OnceCell;

/// A smaller close-up is not worth moving the map for.
const MIN_CLOSE_UP: f32 = 1.4;
/// The map has faded by this share of the change to the network.
const MAP_GONE_BY: f32 = 1.0 / 3.0;
const AT_REST: Motion = Motion { morph: 1.0, growth: 1.0 };
const UNIT: Point = point(1.0, 1.0);
/// An arrangement pans the network in thousandths of the canvas.
const NETWORK_PAN_SHARE: f32 = 0.001;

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
    step: Option<StepAnimation>,
    /// The lines of `frame` and of the frame before it. Each is found when it is first drawn.
    lines: [OnceCell<CutLine>; 2],
    /// The same for the flow network.
    network_lines: [OnceCell<CutLine>; 2],
    network_layout: NetworkLayout,
    /// Where Play stands in the step. Without it, the frame is at rest.
    pub instant: Option<Instant>,
    /// The map's extent when it was last fitted, so that dragging a place does not move the rest.
    bounds: Rect,
    map_view: View,
    network_view: View,
    /// Whether places stand elsewhere than the layout would put them.
    has_moved_places: bool,
    /// The fitted area of the placement that was loaded last.
    placed_bounds: Option<Rect>,
    /// While this is set, the map is drawn for editing.
    pub editing: Option<EditMarks>,
    /// Whether the reader has panned or zoomed since Play began. If so, the introduction leaves the view alone.
    has_moved_view_in_play: bool,
    size: Point,
    pub words: MapWords,
    pub shows_network: bool,
    pub shows_residual: bool,
}

impl MapState {
    /// With a `placement`, places stand where it says, and the view stays unless the placement fits another area.
    pub fn load(&mut self, data: MapData, placement: Option<&Placement>) {
        (self.data, self.frame, self.step) = (data, Frame::default(), None);
        let placement = placement.filter(|placement| placement.is_sound());
        self.has_moved_places = placement.is_some();
        let Some(placement) = placement else {
            self.placed_bounds = None;
            return self.fit();
        };
        placement.apply(&mut self.data);
        let bounds = placement.bounds();
        if self.placed_bounds.replace(bounds) != Some(bounds) && self.bounds != bounds {
            (self.bounds, self.map_view, self.network_view) = (bounds, View::default(), View::default());
        }
        self.keep_places_in_view();
        self.forget_lines();
    }

    /// Where every place stands now.
    pub fn placement(&self) -> Placement {
        Placement::of(&self.data, self.bounds)
    }

    pub fn has_moved_places(&self) -> bool {
        self.has_moved_places
    }

    /// An author may use the sea beyond the fitted area, which a canvas of another shape may not show.
    fn keep_places_in_view(&mut self) {
        if self.has_moved_places && self.map_view == View::default() {
            self.bounds = placement::bounds_showing_all(self.framing());
        }
    }

    /// The items that an author can select, where they are drawn while the map is edited.
    pub fn edit_items(&self) -> EditItems<'_> {
        let selected = self.editing.and_then(|marks| marks.selected);
        EditItems::new(&self.data, self.camera(), self.size, selected)
    }

    /// What is in the middle of the canvas stays there.
    pub fn resize(&mut self, size: Point) {
        let views = self.portable_views();
        self.size = size;
        self.lay_out_network();
        self.forget_lines();
        self.set_portable_views(views);
        self.keep_places_in_view();
    }

    /// The pixels of one unit of a portable view's pan: of the map, and of the network.
    fn pan_units(&self) -> [Point; 2] {
        [self.framing().camera(View::default()).scale, (self.size + UNIT) * NETWORK_PAN_SHARE]
    }

    /// The two views, in a form that shows the same spot on a canvas of any size.
    fn portable_views(&self) -> [View; 2] {
        let [map, network] = self.pan_units();
        [self.map_view.rescaled(map, UNIT), self.network_view.rescaled(network, UNIT)]
    }

    fn set_portable_views(&mut self, views: [View; 2]) {
        let [map, network] = self.pan_units();
        (self.map_view, self.network_view) = (views[0].rescaled(UNIT, map), views[1].rescaled(UNIT, network));
    }

    /// Empty where the map is as the layout made it.
    pub fn arrangement(&self) -> Vec<f32> {
        if !self.has_moved_places && [self.map_view, self.network_view] == [View::default(); 2] {
            return Vec::new();
        }
        let arrangement = Arrangement {
            views: self.portable_views(),
            bounds: self.bounds,
            spacing: self.data.spacing,
            positions: self.positions().to_vec(),
        };
        arrangement.to_numbers()
    }

    /// Returns whether `numbers` are an arrangement of this map. If not, nothing changes.
    pub fn arrange(&mut self, numbers: &[f32]) -> bool {
        let fits = |found: &Arrangement| found.positions.len() == self.data.positions.len();
        let Some(found) = Arrangement::from_numbers(numbers).filter(fits) else { return false };
        (self.data.positions, self.data.spacing) = (found.positions.into(), found.spacing);
        self.forget_lines();
        (self.bounds, self.has_moved_places) = (found.bounds, true);
        self.set_portable_views(found.views);
        true
    }

    /// With the frame `before` it, `frame` can be shown at any instant of its step. Ignores a frame of another map.
    pub fn show(&mut self, frame: Frame, before: Option<Frame>) {
        let fits = |frame: &Frame| frame.handled.len() == self.data.positions.len();
        if fits(&frame) {
            // Pointing at an island during Play gives a new frame. That must not undo the reader's pan or zoom.
            self.has_moved_view_in_play &= self.step.is_some() && before.is_some();
            (self.step, self.frame) = (before.filter(fits).map(StepAnimation::new), frame);
            self.lay_out_network();
            self.forget_lines();
        }
    }

    pub fn showing(&self) -> AnimationFrame<'_> {
        match (&self.step, self.instant) {
            (Some(step), Some(instant)) => step.at(&self.frame, instant),
            _ => AnimationFrame::at_rest(&self.frame),
        }
    }

    /// What has landed at the base.
    pub fn delivered(&self) -> u64 {
        self.showing().handled.last().copied().unwrap_or(0)
    }

    pub fn positions(&self) -> &[Point] {
        &self.data.positions
    }

    pub fn fit(&mut self) {
        self.bounds = Rect::around(&self.data.positions);
        (self.map_view, self.network_view) = Default::default();
        self.forget_lines();
    }

    /// The lines depend on the frames, the positions and the canvas, but not on the pan or the zoom.
    fn forget_lines(&mut self) {
        (self.lines, self.network_lines) = Default::default();
    }

    fn lay_out_network(&mut self) {
        if let Some(diagram) = &self.frame.diagram {
            self.network_layout.update(diagram, self.size.x);
        }
    }

    /// The network of the frame on show. An excerpt of the frame before may have other nodes, and so is not used.
    fn diagram_of<'a>(&'a self, shown: &'a Frame) -> Option<(&'a Diagram, bool)> {
        let own = self.frame.diagram.as_ref()?;
        let before =
            shown.diagram.as_ref().filter(|before| !std::ptr::eq(own, *before) && before.graph == own.graph);
        Some((before.unwrap_or(own), before.is_some()))
    }

    fn draw_network(&self, map: &MapContext, motion: Motion, scene: &mut Scene) {
        let Some((diagram, is_before)) = self.diagram_of(map.frame) else { return };
        let line = diagram.has_cut().then(|| {
            self.network_lines[usize::from(is_before)].get_or_init(|| {
                network::find_line(&NetworkView::new(
                    map,
                    diagram,
                    &self.network_layout,
                    View::default(),
                    AT_REST,
                ))
            })
        });
        let mut view = NetworkView::new(map, diagram, &self.network_layout, self.network_view, motion);
        view.shows_residual = self.shows_residual;
        network::draw(&view, line, scene);
    }

    /// The view to change. If Play had moved it, the reader takes over from there.
    fn view(&mut self) -> &mut View {
        if self.shows_network {
            return &mut self.network_view;
        }
        (self.map_view, self.has_moved_view_in_play) = (self.view_on_show(), true);
        &mut self.map_view
    }

    pub fn pan(&mut self, shift: Point) {
        self.view().pan_by(shift);
    }

    pub fn zoom(&mut self, factor: f32, anchor: Point) {
        let from_centre = anchor - self.size * 0.5;
        self.view().zoom_by(factor, from_centre);
    }

    /// Moves the view `share` of the way to the decisive shipment, if there is one.
    pub fn approach_decisive(&mut self, share: f32) {
        if let Some(way) = self.frame.cut.as_ref().and_then(|cut| cut.way.as_ref()) {
            self.map_view = self.map_view.towards(self.framing().close_up(&way.ends()), share);
        }
    }

    /// Moves a place to a point of the canvas. The network's nodes stay where the map put them.
    pub fn drag(&mut self, place: PlaceId, to: Point) {
        if !self.shows_network && self.data.positions.get(place).is_some() {
            self.data.positions[place] = self.camera().to_world(to);
            self.has_moved_places = true;
            self.forget_lines();
        }
    }

    fn framing(&self) -> Framing<'_> {
        Framing { data: &self.data, bounds: self.bounds, size: self.size }
    }

    pub fn camera(&self) -> Camera {
        self.framing().camera(self.view_on_show())
    }

    /// Play's introduction is about the whole map, so it sets the reader's zoom aside until it is over.
    fn view_on_show(&self) -> View {
        let is_introduction = |instant: &Instant| {
            matches!(
                instant.beat,
                Beat::Task | Beat::Special | Beat::Limits | Beat::Measure | Beat::Candidates
            )
        };
        let Some(instant) = self
            .instant
            .filter(is_introduction)
            .filter(|_| self.step.is_some() && !self.has_moved_view_in_play)
        else {
            return self.map_view;
        };
        let close_up = self
            .frame
            .measuring
            .as_ref()
            .map(|measuring| self.framing().close_up(&measuring.example.islands));
        match close_up.filter(|view| view.zoom >= MIN_CLOSE_UP) {
            Some(close_up) => View::default().towards(close_up, instant.closeness),
            None => View::default(),
        }
    }

    fn line_of(&self, frame: &Frame) -> Option<&CutLine> {
        frame.cut.as_ref()?;
        Some(self.lines[usize::from(!std::ptr::eq(frame, &self.frame))].get_or_init(|| {
            let camera = self.framing().camera(View::default());
            map_cut::find_line(&self.context_with(AnimationFrame::at_rest(frame), camera, 1.0))
        }))
    }

    fn context(&self) -> MapContext<'_> {
        self.context_with(self.showing(), self.camera(), self.map_view.zoom)
    }

    fn context_with<'a>(&'a self, showing: AnimationFrame<'a>, camera: Camera, zoom: f32) -> MapContext<'a> {
        let sizes = Sizes::new(&self.data, camera, zoom);
        MapContext::new(&self.data, showing, &self.words, self.size, camera, sizes, self.has_moved_places)
    }

    /// Each place or node now shown.
    pub fn discs(&self) -> Vec<Disc> {
        if self.data.positions.is_empty() {
            return Vec::new();
        }
        let map = self.context();
        let discs = match self.diagram_of(map.frame) {
            Some((diagram, _)) if self.shows_network => {
                NetworkView::new(&map, diagram, &self.network_layout, self.network_view, AT_REST).discs()
            }
            _ => map.at.places().map(|place| (place, map.at[place], map.radius[place])).collect(),
        };
        let shown = discs.into_iter().map(|(place, at, radius)| Disc { place, at, radius });
        shown.filter(|disc| disc.radius > 0.0).collect()
    }

    /// The visible place nearest to `at`, if it is within `slack` of its edge.
    pub fn pick(&self, at: Point, slack: f32) -> Option<PlaceId> {
        let mut nearest = (None, slack);
        for disc in self.discs() {
            if disc.at.distance(at) - disc.radius < nearest.1 {
                nearest = (Some(disc.place), disc.at.distance(at) - disc.radius);
            }
        }
        nearest.0
    }

    pub fn compose(&self, motion: Motion) -> Scene {
        let mut scene = Scene { size: self.size, fade: 1.0, ..Scene::default() };
        backdrop::sea(&mut scene);
        if self.data.positions.is_empty() {
            return scene;
        }
        let map = self.context();
        if let Some(marks) = &self.editing {
            let line = self.line_of(map.frame);
            edit_layer::draw(map, line, &self.edit_items(), marks, &mut scene);
            return scene;
        }
        let morph = if map.frame.diagram.is_some() { motion.morph } else { 0.0 };
        scene.fade = f32::max(1.0 - morph / MAP_GONE_BY, 0.0);
        if scene.fade > 0.0 {
            layers::draw(&map, self.line_of(map.frame), &mut scene);
        }
        if morph > 0.0 {
            self.draw_network(&map, motion, &mut scene);
        }
        scene
    }
}
