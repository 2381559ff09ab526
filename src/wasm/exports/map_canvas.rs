//! The state and painting of one canvas. This runs on the page's own thread, and never solves anything.

use super::values::{from_bytes, from_js, to_js};
use crate::model::PlaceId;
use crate::view::geometry::point;
use crate::view::paint::{Palette, canvas, svg};
use crate::view::scene::{INK_NAMES, MapState, Motion, Scene};
use js_sys::Reflect;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

/// Places are numbered from 0: islands, then sources, then the base.
#[wasm_bindgen]
#[derive(Default)]
pub struct MapCanvas {
    state: MapState,
    palette: Palette,
}

#[wasm_bindgen]
impl MapCanvas {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn load(&mut self, map_data: &[u8], keeps_view: bool) -> Result<(), JsValue> {
        self.state.load(from_bytes(map_data)?, keeps_view);
        Ok(())
    }

    /// If the previous frame is given as `before`, `seek` can show any instant of the animation between the two.
    pub fn show(&mut self, frame: &[u8], before: Option<Vec<u8>>) -> Result<(), JsValue> {
        self.state.show(from_bytes(frame)?, before.as_deref().map(from_bytes).transpose()?);
        Ok(())
    }

    pub fn seek(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Types.Instant | null")] instant: JsValue,
    ) -> Result<(), JsValue> {
        self.state.instant = from_js(instant)?;
        Ok(())
    }

    pub fn delivered(&self) -> f64 {
        self.state.delivered() as f64
    }

    #[wasm_bindgen(js_name = approachDecisive)]
    pub fn approach_decisive(&mut self, share: f32) {
        self.state.approach_decisive(share);
    }

    pub fn style(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Record<Types.Ink, string>")] colours: &JsValue,
        font: String,
        #[wasm_bindgen(unchecked_param_type = "Types.MapWords")] words: JsValue,
    ) -> Result<(), JsValue> {
        let colours = INK_NAMES.iter().map(|&ink| from_js(Reflect::get(colours, &ink.into())?));
        self.palette = Palette { colours: colours.collect::<Result<_, _>>()?, font };
        self.state.words = from_js(words)?;
        Ok(())
    }

    pub fn resize(&mut self, width: f32, height: f32) {
        self.state.resize(point(width, height));
    }

    pub fn arrangement(&self) -> Vec<f32> {
        self.state.arrangement()
    }

    pub fn arrange(&mut self, numbers: &[f32]) -> bool {
        self.state.arrange(numbers)
    }

    #[wasm_bindgen(js_name = setView)]
    pub fn set_view(&mut self, shows_network: bool, shows_residual: bool) {
        (self.state.shows_network, self.state.shows_residual) = (shows_network, shows_residual);
    }

    pub fn fit(&mut self) {
        self.state.fit();
    }

    pub fn pan(&mut self, dx: f32, dy: f32) {
        self.state.pan(point(dx, dy));
    }

    pub fn zoom(&mut self, factor: f32, x: f32, y: f32) {
        self.state.zoom(factor, point(x, y));
    }

    pub fn drag(&mut self, place: usize, x: f32, y: f32) {
        self.state.drag(PlaceId::new(place), point(x, y));
    }

    pub fn pick(&self, x: f32, y: f32, slack: f32) -> Option<usize> {
        self.state.pick(point(x, y), slack).map(PlaceId::index)
    }

    /// The two islands of the route at a point. It is empty if there is no route there.
    #[wasm_bindgen(js_name = pickRoute)]
    pub fn pick_route(&self, x: f32, y: f32, slack: f32) -> Vec<u32> {
        self.state
            .pick_route(point(x, y), slack)
            .into_iter()
            .flatten()
            .map(|end| end.index() as u32)
            .collect()
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Disc[]")]
    pub fn discs(&self) -> Result<JsValue, JsValue> {
        to_js(&self.state.discs())
    }

    #[wasm_bindgen(js_name = discOf, unchecked_return_type = "Types.Disc | null")]
    pub fn disc_of(&self, place: usize) -> Result<JsValue, JsValue> {
        to_js(&self.state.discs().into_iter().find(|disc| disc.place.index() == place))
    }

    /// The x and y of each place in the layout's plane, for `mapData` to keep.
    pub fn pins(&self) -> Vec<f32> {
        self.state.positions().iter().flat_map(|at| [at.x, at.y]).collect()
    }

    /// Returns the kinds of mark that it drew, for the legend.
    #[wasm_bindgen(unchecked_return_type = "Types.Mark[]")]
    pub fn paint(
        &self,
        context: &CanvasRenderingContext2d,
        density: f64,
        #[wasm_bindgen(unchecked_param_type = "Types.Motion")] motion: JsValue,
    ) -> Result<JsValue, JsValue> {
        let scene = self.state.compose(from_js(motion)?);
        canvas::paint(context, &scene, &self.palette, density)?;
        to_js(&scene.marks)
    }

    /// The map as a group of SVG shapes.
    pub fn svg(&self) -> String {
        svg::write(&self.still_scene(), &self.palette)
    }

    /// The kinds of mark that `svg` draws.
    #[wasm_bindgen(unchecked_return_type = "Types.Mark[]")]
    pub fn marks(&self) -> Result<JsValue, JsValue> {
        to_js(&self.still_scene().marks)
    }

    fn still_scene(&self) -> Scene {
        self.state.compose(Motion { morph: f32::from(u8::from(self.state.shows_network)), growth: 1.0 })
    }
}
