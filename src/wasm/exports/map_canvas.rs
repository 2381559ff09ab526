//! The state and painting of one canvas. This runs on the page's own thread, and never solves anything.

use super::values::{from_bytes, from_js, to_js};
use crate::model::PlaceId;
use crate::view::geometry::point;
use crate::view::paint::{Palette, canvas, svg};
use crate::view::scene::{INK_NAMES, Item, MapState, Motion, Scene};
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

    pub fn load(
        &mut self,
        map_data: &[u8],
        #[wasm_bindgen(unchecked_param_type = "Types.Placement | undefined")] placement: JsValue,
    ) -> Result<(), JsValue> {
        // A placement may come from storage. One that is damaged is ignored.
        self.state.load(from_bytes(map_data)?, from_js(placement).ok().as_ref());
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

    #[wasm_bindgen(unchecked_return_type = "Types.Disc[]")]
    pub fn discs(&self) -> Result<JsValue, JsValue> {
        to_js(&self.state.discs())
    }

    #[wasm_bindgen(js_name = discOf, unchecked_return_type = "Types.Disc | null")]
    pub fn disc_of(&self, place: usize) -> Result<JsValue, JsValue> {
        to_js(&self.state.discs().into_iter().find(|disc| disc.place.index() == place))
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Placement")]
    pub fn placement(&self) -> Result<JsValue, JsValue> {
        to_js(&self.state.placement())
    }

    #[wasm_bindgen(js_name = hasMovedPlaces)]
    pub fn has_moved_places(&self) -> bool {
        self.state.has_moved_places()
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

/// What the page asks while the map is edited. Points are on the canvas, unless they are said to be in the layout.
#[wasm_bindgen]
impl MapCanvas {
    /// Draws the map for editing with these marks, or as usual without them.
    #[wasm_bindgen(js_name = setEditing)]
    pub fn set_editing(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Types.EditMarks | undefined")] marks: JsValue,
    ) -> Result<(), JsValue> {
        self.state.editing = from_js(marks)?;
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Types.ShownItem[]")]
    pub fn items(&self) -> Result<JsValue, JsValue> {
        to_js(&self.state.edit_items().all().collect::<Vec<_>>())
    }

    #[wasm_bindgen(js_name = itemAt, unchecked_return_type = "Types.ShownItem | null")]
    pub fn item_at(&self, x: f32, y: f32, slack: f32) -> Result<JsValue, JsValue> {
        to_js(&self.state.edit_items().pick(point(x, y), slack))
    }

    #[wasm_bindgen(js_name = placeAt, unchecked_return_type = "Types.ShownItem | null")]
    pub fn place_at(&self, x: f32, y: f32, slack: f32) -> Result<JsValue, JsValue> {
        to_js(&self.state.edit_items().pick_place(point(x, y), slack))
    }

    #[wasm_bindgen(js_name = findItem, unchecked_return_type = "Types.ShownItem | null")]
    pub fn find_item(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Types.Item")] item: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.state.edit_items().find(from_js(item)?))
    }

    /// Open water in the layout for a new place of this kind, beside `near` if that is given.
    #[wasm_bindgen(js_name = freeSpot, unchecked_return_type = "Types.Point")]
    pub fn free_spot(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Types.PlaceKind")] kind: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Types.Item | undefined")] near: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.state.edit_items().free_spot(from_js(kind)?, from_js::<Option<Item>>(near)?))
    }

    #[wasm_bindgen(js_name = toLayout, unchecked_return_type = "Types.Point")]
    pub fn to_layout(&self, x: f32, y: f32) -> Result<JsValue, JsValue> {
        to_js(&self.state.camera().to_world(point(x, y)))
    }

    #[wasm_bindgen(js_name = toCanvas, unchecked_return_type = "Types.Point")]
    pub fn to_canvas(&self, x: f32, y: f32) -> Result<JsValue, JsValue> {
        to_js(&self.state.camera().to_screen(point(x, y)))
    }
}
