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
    /// These three are said on the plan, of the candidate below it.
    pub was_full: String,
    pub was_cut_off: String,
    pub was_stranded: String,
    /// Says `is_full` or `was_full` of all that is red. `@` stands for it.
    pub in_red: String,
    pub carries: String,
    pub ties: String,
    pub units: String,
    pub must_arrive: String,
    pub storage: String,
    pub shipment_limit: String,
    pub special: String,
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
