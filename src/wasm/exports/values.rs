//! Conversions between Rust values and JavaScript values.

use crate::input::InputError;
use crate::solver::results::{Place, Probe, Shipment, Solution};
use js_sys::Reflect;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

// Shipments cross as one array of numbers. Setting each field from wasm would take longer than solving does.
#[wasm_bindgen(raw_module = "../shipments.ts")]
extern "C" {
    #[wasm_bindgen(js_name = unpackShipments)]
    fn unpack_shipments(packed: &[f64]) -> JsValue;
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

pub fn probe_to_js(mut probe: Probe) -> Result<JsValue, JsValue> {
    let packed: Vec<[f64; 4]> = std::mem::take(&mut probe.shipments).iter().map(pack).collect();
    let object = to_js(&probe)?;
    Reflect::set(&object, &"shipments".into(), &unpack_shipments(packed.as_flattened()))?;
    Ok(object)
}

pub fn solution_to_js(mut solution: Solution) -> Result<JsValue, JsValue> {
    let probes = [("plan", solution.plan.take()), ("proof", solution.proof.take())];
    let object = to_js(&solution)?;
    for (name, probe) in probes {
        Reflect::set(&object, &name.into(), &probe.map_or(Ok(JsValue::NULL), probe_to_js)?)?;
    }
    Ok(object)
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
