//! One canvas. This runs on the page's own thread, and never solves anything.

use crate::geometry::point;
use crate::paint::{Palette, canvas, svg};
use crate::scene::{INK_NAMES, Motion, Stage, Words};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

/// Lists of words cross the boundary as lines of one string.
#[wasm_bindgen(js_name = inkNames)]
pub fn ink_names() -> String {
    INK_NAMES.join("\n")
}

/// Places are numbered from 0: islands, then sources, then the base.
#[wasm_bindgen]
#[derive(Default)]
pub struct Chart {
    stage: Stage,
    palette: Palette,
}

fn decode<T: serde::de::DeserializeOwned>(bytes: &[u8]) -> Result<T, JsError> {
    postcard::from_bytes(bytes).map_err(|_| JsError::new("these bytes are not from the engine"))
}

#[wasm_bindgen]
impl Chart {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn load(&mut self, atlas: &[u8], keeps_view: bool) -> Result<(), JsError> {
        self.stage.load(decode(atlas)?, keeps_view);
        Ok(())
    }

    pub fn show(&mut self, frame: &[u8]) -> Result<(), JsError> {
        self.stage.show(decode(frame)?);
        Ok(())
    }

    /// `colours` has a line for each of `inkNames()`, and `words` one for each field of `Words`.
    pub fn style(&mut self, colours: &str, font: String, words: &str) {
        self.palette = Palette { colours: colours.split('\n').map(str::to_owned).collect(), font };
        let mut lines = words.split('\n');
        let [base, supply, left, by_itself, stranded, undo, full, level, inward, outward] =
            std::array::from_fn(|_| lines.next().unwrap_or_default().to_owned());
        self.stage.words =
            Words { base, supply, left, by_itself, stranded, undo, full, level, inward, outward };
    }

    pub fn resize(&mut self, width: f32, height: f32) {
        self.stage.size = point(width, height);
    }

    #[wasm_bindgen(js_name = setView)]
    pub fn set_view(&mut self, shows_network: bool, shows_residual: bool) {
        (self.stage.shows_network, self.stage.shows_residual) = (shows_network, shows_residual);
    }

    pub fn fit(&mut self) {
        self.stage.fit();
    }

    pub fn pan(&mut self, dx: f32, dy: f32) {
        self.stage.pan(point(dx, dy));
    }

    pub fn zoom(&mut self, factor: f32, x: f32, y: f32) {
        self.stage.zoom(factor, point(x, y));
    }

    pub fn drag(&mut self, place: usize, x: f32, y: f32) {
        self.stage.drag(place, point(x, y));
    }

    pub fn pick(&self, x: f32, y: f32, slack: f32) -> Option<usize> {
        self.stage.pick(point(x, y), slack)
    }

    /// The two islands of the route at a point, or nothing.
    #[wasm_bindgen(js_name = pickRoute)]
    pub fn pick_route(&self, x: f32, y: f32, slack: f32) -> Vec<u32> {
        self.stage.pick_route(point(x, y), slack).into_iter().flatten().map(|end| end as u32).collect()
    }

    /// Four numbers for each thing shown: its place, and its x, y and radius on the canvas.
    pub fn discs(&self) -> Vec<f32> {
        self.stage
            .discs()
            .into_iter()
            .flat_map(|(place, at, radius)| [place as f32, at.x, at.y, radius])
            .collect()
    }

    /// The x and y of each place in the layout's plane, for `Engine.atlas` to keep.
    pub fn pins(&self) -> Vec<f32> {
        self.stage.places().iter().flat_map(|at| [at.x, at.y]).collect()
    }

    pub fn paint(
        &self,
        context: &CanvasRenderingContext2d,
        density: f64,
        reveal: f32,
        clock: f32,
        morph: f32,
    ) -> Result<(), JsValue> {
        canvas::paint(context, &self.stage.compose(Motion { reveal, clock, morph }), &self.palette, density)
    }

    pub fn svg(&self, title: &str) -> String {
        let morph = f32::from(u8::from(self.stage.shows_network));
        svg::write(&self.stage.compose(Motion { morph, ..Motion::AT_REST }), &self.palette, title)
    }
}
