//! What the page asks of an engine beyond the public interface: pictures, figures and edits.

use super::engine::{Engine, thrown};
use super::values::to_js;
use crate::geometry::point;
use crate::input::{self, Edit, Record};
use crate::layout::Sheet;
use crate::picture::FrameRequest;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// `FrameRequest` in `www/worker/types.ts`.
    #[wasm_bindgen(typescript_type = "object")]
    pub type Request;
    #[wasm_bindgen(method, getter)]
    fn event(this: &Request) -> Option<usize>;
    #[wasm_bindgen(method, getter, js_name = hidesFlow)]
    fn hides_flow(this: &Request) -> bool;
    #[wasm_bindgen(method, getter)]
    fn focus(this: &Request) -> Option<usize>;
    #[wasm_bindgen(method, getter)]
    fn pair(this: &Request) -> Option<Vec<u32>>;
    #[wasm_bindgen(method, getter, js_name = isPairDirect)]
    fn is_pair_direct(this: &Request) -> Option<bool>;
    #[wasm_bindgen(method, getter)]
    fn chosen(this: &Request) -> Option<usize>;
    #[wasm_bindgen(method, getter, js_name = chosenRoute)]
    fn chosen_route(this: &Request) -> Option<Vec<u32>>;
    #[wasm_bindgen(method, getter)]
    fn explains(this: &Request) -> bool;
    #[wasm_bindgen(method, getter, js_name = hasDiagram)]
    fn has_diagram(this: &Request) -> bool;
    #[wasm_bindgen(method, getter, js_name = isWide)]
    fn is_wide(this: &Request) -> bool;
}

fn sheet(is_wide: bool) -> Sheet {
    if is_wide { Sheet::Wide } else { Sheet::Square }
}

fn places(pair: Option<Vec<u32>>) -> Option<[usize; 2]> {
    Some(pair?.first_chunk()?.map(|place| place as usize))
}

fn encode(value: &impl serde::Serialize) -> Result<Vec<u8>, JsValue> {
    postcard::to_allocvec(value).map_err(|_| JsError::new("the picture could not be encoded").into())
}

#[wasm_bindgen]
impl Engine {
    /// `pins` has an x and a y for each place, NaN where the place is free.
    pub fn atlas(&self, is_wide: bool, pins: &[f32]) -> Result<Vec<u8>, JsValue> {
        let pins: Vec<_> =
            pins.as_chunks().0.iter().map(|&[x, y]| (x + y).is_finite().then_some(point(x, y))).collect();
        encode(&self.solver.atlas(sheet(is_wide), &pins))
    }

    pub fn frame(&mut self, v: f64, request: &Request) -> Result<Vec<u8>, JsValue> {
        let (solver, outcome) = self.at(v)?;
        let request = FrameRequest {
            event: request.event(),
            hides_flow: request.hides_flow(),
            focus: request.focus(),
            pair: places(request.pair()),
            chosen: request.chosen(),
            chosen_route: places(request.chosen_route()),
            is_pair_direct: request.is_pair_direct() == Some(true),
            explains: request.explains(),
            diagram: request.has_diagram().then(|| sheet(request.is_wide())),
        };
        encode(&solver.frame(outcome, request))
    }

    pub fn bottleneck(&mut self, v: f64) -> Result<JsValue, JsValue> {
        let (solver, outcome) = self.at(v)?;
        to_js(&solver.bottleneck(outcome))
    }

    #[wasm_bindgen(js_name = placeFacts)]
    pub fn place_facts(&mut self, v: f64, event: Option<usize>, place: usize) -> Result<JsValue, JsValue> {
        let (solver, outcome) = self.at(v)?;
        to_js(&solver.place_facts(outcome, event, place))
    }

    pub fn census(&self) -> Result<JsValue, JsValue> {
        to_js(&self.solver.census())
    }

    pub fn curve(&self) -> Result<JsValue, JsValue> {
        to_js(&self.solver.curve())
    }

    #[wasm_bindgen(js_name = distanceTable)]
    pub fn distance_table(&self) -> Result<JsValue, JsValue> {
        to_js(&self.solver.distance_table())
    }

    pub fn candidate(&self, index: usize) -> f64 {
        self.solver.candidate(index) as f64
    }

    #[wasm_bindgen(js_name = candidateIndex)]
    pub fn candidate_index(&self, v: f64) -> usize {
        self.solver.candidate_index(v as u64)
    }
}

/// For each line that starts a record: the line, the record's kind, its number, and a route's two islands.
#[wasm_bindgen]
pub fn outline(text: &str) -> Vec<u32> {
    let entries = input::outline(text).into_iter().flat_map(|entry| {
        let (kind, index) = match entry.record {
            Record::Header => (0, 0),
            Record::Cargo => (1, 0),
            Record::Special => (2, 0),
            Record::Storage => (3, 0),
            Record::Limits => (4, 0),
            Record::Island(index) => (5, index),
            Record::Exits => (6, 0),
            Record::Route(index) => (7, index),
        };
        let [from, to] = entry.ends.map_or([0, 0], |ends| ends.map(|end| end.number()));
        [entry.line, kind, index as u32 + 1, from, to]
    });
    entries.collect()
}

/// Applies an `Edit` of `www/worker/types.ts`. The value is text, since it may be past 2^53.
#[wasm_bindgen]
pub fn edit(text: &str, kind: &str, first: u32, second: u32, value: &str) -> Result<String, JsValue> {
    let (first, second, value) = (first.into(), second.into(), value.parse::<u64>().ok());
    let edit = match (kind, value) {
        ("cargo", Some(amount)) => Edit::Cargo { source: first, amount },
        ("storage", Some(w)) => Edit::Storage { island: first, w },
        ("shipmentLimit", Some(d)) => Edit::ShipmentLimit { island: first, d },
        ("route", Some(_)) | ("removeRoute", _) => Edit::Route { ends: [first, second], cost: value },
        ("link" | "unlink", _) => Edit::Link { source: first, island: second, is_listed: kind == "link" },
        ("exit" | "unexit", _) => Edit::Exit { island: first, is_exit: kind == "exit" },
        ("addIsland", _) => Edit::AddIsland,
        ("removeIsland", _) => Edit::RemoveIsland(first),
        _ => return Ok(text.to_owned()),
    };
    input::edit(text, edit).map_err(thrown)
}
