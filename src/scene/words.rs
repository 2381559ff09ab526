//! The few words on the map, in the reader's language.

use serde::Deserialize;

/// `#` stands for a number.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct MapWords {
    pub base: String,
    pub supply: String,
    pub stuck: String,
    pub is_full: String,
    pub no_way_on: String,
    /// Dates one of the two above, or `stranded`, which stands for its `@`.
    pub at_v: String,
    pub ties: String,
    pub units: String,
    pub must_arrive: String,
    pub storage: String,
    pub shipment_limit: String,
    pub by_itself: String,
    pub stranded: String,
    pub undo: String,
    pub full: String,
    pub level: String,
    pub inward: String,
    pub outward: String,
}

pub fn with_number(words: &str, number: &str) -> String {
    words.replace('#', number)
}
