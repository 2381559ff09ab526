//! What the page asks of an engine beyond the public interface: pictures and explanations.
//!
//! These are functions, not methods, so that a script that never calls one does not carry it.

use super::engine::Engine;
use super::values::{from_js, to_bytes, to_js};
use crate::explain;
use crate::model::PlaceId;
use crate::view::build;
use crate::view::frame::{FrameRequest, ShortestPath};
use crate::view::geometry::point;
use wasm_bindgen::prelude::*;

/// For `MapCanvas.load`. `pins` has an x and a y for each place, NaN where the place is free.
#[wasm_bindgen(js_name = mapData)]
pub fn map_data(
    engine: &Engine,
    #[wasm_bindgen(unchecked_param_type = "Types.CanvasShape")] shape: JsValue,
    pins: &[f32],
    clear_way: &[u32],
) -> Result<Vec<u8>, JsValue> {
    let pins: Vec<_> =
        pins.as_chunks().0.iter().map(|&[x, y]| (x + y).is_finite().then_some(point(x, y))).collect();
    let clear_way: Vec<_> = clear_way.iter().map(|&place| PlaceId::new(place as usize)).collect();
    to_bytes(&build::map_data(&engine.solver, from_js(shape)?, &pins, &clear_way))
}

/// For `MapCanvas.show`.
#[wasm_bindgen]
pub fn frame(
    engine: &mut Engine,
    v: f64,
    #[wasm_bindgen(unchecked_param_type = "Types.FrameRequest")] request: JsValue,
) -> Result<Vec<u8>, JsValue> {
    let request: FrameRequest = from_js(request)?;
    let (solver, outcome, proof) = if let Some(fails_at) = request.fails_at {
        let (solver, outcome, proof) = engine.at_with_proof(v, fails_at)?;
        (solver, outcome, Some(proof))
    } else {
        let (solver, outcome) = engine.at(v)?;
        (solver, outcome, None)
    };
    to_bytes(&build::frame(solver, outcome, proof, request))
}

#[wasm_bindgen(unchecked_return_type = "Types.Reason")]
pub fn reason(engine: &mut Engine, fails_at: f64, answer: Option<f64>) -> Result<JsValue, JsValue> {
    let (solver, proof, plan) = if let Some(answer) = answer {
        let (solver, plan, proof) = engine.at_with_proof(answer, fails_at)?;
        (solver, proof, Some(plan))
    } else {
        let (solver, proof) = engine.at(fails_at)?;
        (solver, proof, None)
    };
    to_js::<explain::Reason>(&explain::reason(solver, proof, plan))
}

#[wasm_bindgen(js_name = exampleWay, unchecked_return_type = "Types.ShortestPath | null")]
pub fn example_way(engine: &Engine, answer: Option<f64>) -> Result<JsValue, JsValue> {
    to_js::<Option<ShortestPath>>(&explain::example_way(&engine.solver, answer.map(|v| v as u64)))
}

#[wasm_bindgen(unchecked_return_type = "Types.Bottleneck")]
pub fn bottleneck(engine: &mut Engine, v: f64) -> Result<JsValue, JsValue> {
    let (solver, outcome) = engine.at(v)?;
    to_js::<explain::Bottleneck>(&explain::bottleneck(solver, outcome))
}

#[wasm_bindgen(js_name = firstToCross, unchecked_return_type = "Types.ShortestCrossing | null")]
pub fn first_to_cross(engine: &mut Engine, v: f64) -> Result<JsValue, JsValue> {
    let (solver, outcome) = engine.at(v)?;
    to_js::<Option<explain::ShortestCrossing>>(&explain::first_to_cross(solver, outcome))
}

#[wasm_bindgen(js_name = placeFacts, unchecked_return_type = "Types.PlaceFacts")]
pub fn place_facts(
    engine: &mut Engine,
    v: f64,
    event: Option<usize>,
    place: usize,
) -> Result<JsValue, JsValue> {
    let (solver, outcome) = engine.at(v)?;
    to_js::<explain::PlaceFacts>(&explain::place_facts(solver, outcome, event, PlaceId::new(place)))
}

#[wasm_bindgen(js_name = neighboursOf, unchecked_return_type = "Types.Neighbours")]
pub fn neighbours_of(engine: &Engine, place: usize) -> Result<JsValue, JsValue> {
    to_js::<explain::Neighbours>(&explain::neighbours(&engine.solver, PlaceId::new(place)))
}

#[wasm_bindgen(unchecked_return_type = "Types.ProblemSummary")]
pub fn summary(engine: &Engine) -> Result<JsValue, JsValue> {
    to_js::<explain::ProblemSummary>(&explain::summary(&engine.solver))
}

#[wasm_bindgen(unchecked_return_type = "Types.CurvePoint[]")]
pub fn curve(engine: &Engine) -> Result<JsValue, JsValue> {
    to_js::<Vec<explain::CurvePoint>>(&explain::curve(&engine.solver))
}

#[wasm_bindgen(js_name = distanceTable, unchecked_return_type = "(number | null)[][]")]
pub fn distance_table(engine: &Engine) -> Result<JsValue, JsValue> {
    to_js::<Vec<Vec<Option<u64>>>>(&explain::distance_table(&engine.solver))
}

#[wasm_bindgen]
pub fn candidate(engine: &Engine, index: usize) -> f64 {
    explain::candidate(&engine.solver, index) as f64
}

#[wasm_bindgen(js_name = candidateIndex)]
pub fn candidate_index(engine: &Engine, v: f64) -> usize {
    explain::candidate_index(&engine.solver, v as u64)
}
