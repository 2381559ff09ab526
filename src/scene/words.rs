//! The few words on the map, in the reader's language.

use serde::Deserialize;

/// `#` stands for a number.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct MapWords {
    pub base: String,
    pub supply: String,
    pub left: String,
    pub by_itself: String,
    pub stranded: String,
    pub undo: String,
    pub full: String,
    pub level: String,
    pub inward: String,
    pub outward: String,
}
