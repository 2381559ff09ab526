//! The few words on the map, in the reader's language.

use super::numbers::amount;
use serde::Deserialize;

/// `#` stands for a number.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct MapWords {
    pub base: String,
    pub one_unit: String,
    pub units: String,
    /// Over the supply's side, under the amount that starts there.
    pub must_cross: String,
    /// Over the base's side: what stands for V if the answer is -1, and how much gets across.
    pub any_v: String,
    pub all_can: String,
    pub some_can: String,
    pub none_can: String,
    pub all_arrive: String,
    pub stuck: String,
    pub stuck_in_all: String,
    pub full: String,
    pub storage_full: String,
    pub length: String,
    pub too_long: String,
    pub dead_end: String,
    pub stranded: String,
    /// These five are for Play's introduction.
    pub units_in_all: String,
    pub must_arrive: String,
    pub needs_an_exit: String,
    pub storage: String,
    pub shipment_limit: String,
    /// The rest are for the flow network and the inside of a probe.
    pub undo: String,
    pub level: String,
    pub inward: String,
    pub outward: String,
    pub source: String,
    pub cut_capacity: String,
    pub earlier_cut: String,
    pub undo_up_to: String,
    /// It has two numbers: the nodes shown, and all nodes.
    pub excerpt: String,
}

impl MapWords {
    /// "1 unit", "12 units".
    pub fn units(&self, count: u64) -> String {
        with_number(if count == 1 { &self.one_unit } else { &self.units }, &amount(count))
    }
}

pub fn with_number(words: &str, number: &str) -> String {
    words.replace('#', number)
}
