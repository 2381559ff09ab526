//! The methods of `Engine` that only the page uses: data for drawing, and explanations.

use super::engine::Engine;
use super::values::{from_js, to_bytes, to_js};
use crate::explain::{self, ShortestPath};
use crate::model::PlaceId;
use crate::view::build;
use crate::view::frame::FrameRequest;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Engine {
    /// Lays out the map, and returns bytes for `MapCanvas.load`.
    #[wasm_bindgen(js_name = mapData)]
    pub fn map_data(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Types.CanvasShape")] shape: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        let (solver, search) = self.search();
        to_bytes(&build::map_data(solver, search, from_js(shape)?))
    }

    /// Returns the frame at `v`, as bytes for `MapCanvas.show`.
    pub fn frame(
        &mut self,
        v: f64,
        #[wasm_bindgen(unchecked_param_type = "Types.FrameRequest")] request: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        let request: FrameRequest = from_js(request)?;
        let (solver, search, state) = self.probe_with_search(v, request.event.is_some())?;
        to_bytes(&build::frame(solver, search, state, request))
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Reason | null")]
    pub fn reason(&mut self) -> Result<JsValue, JsValue> {
        let (solver, search) = self.search();
        to_js::<Option<explain::Reason>>(&explain::reason(solver, search))
    }

    /// Whether the plan has any shipment from one island to another.
    #[wasm_bindgen(js_name = shipsBetweenIslands)]
    pub fn ships_between_islands(&mut self) -> bool {
        explain::ships_between_islands(self.search().1)
    }

    /// It is -1 if no V is enough even then.
    #[wasm_bindgen(js_name = answerWithoutSplit)]
    pub fn answer_without_split(&self) -> f64 {
        explain::answer_without_split(&self.solver).map_or(-1.0, |v| v as f64)
    }

    #[wasm_bindgen(js_name = exampleWay, unchecked_return_type = "Types.ShortestPath | null")]
    pub fn example_way(&self, answer: Option<f64>) -> Result<JsValue, JsValue> {
        to_js::<Option<ShortestPath>>(&explain::example_way(&self.solver, answer.map(|v| v as u64)))
    }

    #[wasm_bindgen(unchecked_return_type = "Types.Bottleneck")]
    pub fn bottleneck(&mut self, v: f64) -> Result<JsValue, JsValue> {
        let (solver, search, state) = self.probe_with_search(v, false)?;
        to_js::<explain::Bottleneck>(&explain::bottleneck(solver, search, state))
    }

    #[wasm_bindgen(js_name = placeFacts, unchecked_return_type = "Types.PlaceFacts")]
    pub fn place_facts(&mut self, v: f64, event: Option<usize>, place: usize) -> Result<JsValue, JsValue> {
        let (solver, _, state) = self.probe_with_search(v, event.is_some())?;
        to_js::<explain::PlaceFacts>(&explain::place_facts(solver, state, event, PlaceId::new(place)))
    }

    #[wasm_bindgen(js_name = neighboursOf, unchecked_return_type = "Types.Neighbours")]
    pub fn neighbours_of(&self, place: usize) -> Result<JsValue, JsValue> {
        to_js::<explain::Neighbours>(&explain::neighbours(&self.solver, PlaceId::new(place)))
    }

    #[wasm_bindgen(unchecked_return_type = "Types.ProblemSummary")]
    pub fn summary(&self) -> Result<JsValue, JsValue> {
        to_js::<explain::ProblemSummary>(&explain::summary(&self.solver))
    }

    #[wasm_bindgen(unchecked_return_type = "Types.CurvePoint[]")]
    pub fn curve(&mut self) -> Result<JsValue, JsValue> {
        let (solver, search) = self.search();
        to_js::<Vec<explain::CurvePoint>>(&explain::curve(solver, search))
    }

    #[wasm_bindgen(js_name = distanceTable, unchecked_return_type = "Types.DistanceTable")]
    pub fn distance_table(
        &self,
        #[wasm_bindgen(unchecked_param_type = "[number, number] | undefined")] wanted: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js::<explain::DistanceTable>(&explain::distance_table(&self.solver, from_js(wanted)?))
    }

    #[wasm_bindgen(js_name = openPairCount)]
    pub fn open_pair_count(&self, v: f64) -> usize {
        explain::open_pair_count(&self.solver, v as u64)
    }

    #[wasm_bindgen(js_name = pathBetween, unchecked_return_type = "Types.ShortestPath | null")]
    pub fn path_between(&self, from: usize, to: usize) -> Result<JsValue, JsValue> {
        to_js::<Option<ShortestPath>>(&explain::path_between(&self.solver, [from, to].map(PlaceId::new)))
    }

    pub fn candidate(&self, index: usize) -> f64 {
        explain::candidate(&self.solver, index) as f64
    }

    #[wasm_bindgen(js_name = candidateIndex)]
    pub fn candidate_index(&self, v: f64) -> usize {
        explain::candidate_index(&self.solver, v as u64)
    }
}
