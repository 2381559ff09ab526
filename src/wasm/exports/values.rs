//! Conversions between Rust values and JavaScript values.

use crate::input::InputError;
use crate::solver::results::{Place, Shipment};
use crate::solver::search::{ProbeState, Solver};
use js_sys::{Array, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

// Shipments are passed to JavaScript as arrays of numbers. Setting each field from wasm would take longer than solving does.
#[wasm_bindgen(raw_module = "../shipments.ts")]
extern "C" {
    #[wasm_bindgen(js_name = appendShipments)]
    fn append_shipments(shipments: &Array, packed: &[f64]);
}

pub fn diagnostic_to_js(InputError(diagnostic): InputError) -> JsValue {
    to_js(&diagnostic).unwrap_or_else(|error| error)
}

pub fn to_js<T: Serialize>(value: &T) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// Encodes data that JavaScript only carries from the worker's instance to the page's, and never reads.
#[cfg(feature = "full")]
pub fn to_bytes<T: Serialize>(value: &T) -> Result<Vec<u8>, JsValue> {
    postcard::to_allocvec(value).map_err(|error| JsError::new(&error.to_string()).into())
}

#[cfg(feature = "full")]
pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, JsValue> {
    postcard::from_bytes(bytes).map_err(|error| JsError::new(&error.to_string()).into())
}

/// Converts a probe with its first `max_shipments` shipments, or with all of them.
pub fn probe_to_js(
    solver: &Solver,
    state: &ProbeState,
    max_shipments: Option<usize>,
) -> Result<JsValue, JsValue> {
    /// A plan can have millions of shipments. Sending them in batches keeps them out of wasm memory, which
    /// never shrinks.
    const BATCH: usize = 4096;
    let (list, mut batch) = (Array::new(), Vec::new());
    solver.shipments(&state.flow).take(max_shipments.unwrap_or(usize::MAX)).for_each(|shipment| {
        batch.push(pack(&shipment));
        if batch.len() == BATCH {
            append_shipments(&list, batch.as_flattened());
            batch.clear();
        }
    });
    append_shipments(&list, batch.as_flattened());
    let probe = to_js(&solver.report_without_shipments(state))?;
    Reflect::set(&probe, &"shipments".into(), &list)?;
    Ok(probe)
}

/// Packs a shipment as from, to, amount and distance. An island is its number, a source is its number negated,
/// and the base is 0. A shipment with no distance gets -1.
fn pack(shipment: &Shipment) -> [f64; 4] {
    let code = |place| match place {
        Place::Source(number) => -f64::from(number),
        Place::Island(number) => f64::from(number),
        Place::Base => 0.0,
    };
    [
        code(shipment.from),
        code(shipment.to),
        shipment.amount as f64,
        shipment.distance.map_or(-1.0, |k| k as f64),
    ]
}
