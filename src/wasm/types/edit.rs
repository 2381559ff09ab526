//! An edit as the page asks for it.

use crate::input::Edit;
use serde::{Deserialize, Deserializer, de};

/// A whole number that is passed as text, since a JavaScript number is not exact above 2^53.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(type = "string"))]
pub struct Digits(u64);

impl<'de> Deserialize<'de> for Digits {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let digits = String::deserialize(deserializer)?;
        digits.parse().map(Self).map_err(|_| de::Error::custom("not a whole number below 2^64"))
    }
}

/// Islands and sources count from 1, as in the text.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum EditRequest {
    Cargo { source: u32, value: Digits },
    Storage { island: Option<u32>, value: Digits },
    ShipmentLimit { island: Option<u32>, value: Digits },
    Route { ends: [u32; 2], value: Digits },
    RemoveRoute { ends: [u32; 2] },
    Link { source: u32, island: u32, is_listed: bool },
    Exit { island: u32, is_exit: bool },
    AddIsland {},
    RemoveIsland { island: u32 },
    AddSource { value: Digits, is_special: bool, island: Option<u32> },
    RemoveSource { source: u32 },
}

impl From<EditRequest> for Edit {
    fn from(request: EditRequest) -> Self {
        use EditRequest::*;
        match request {
            Cargo { source, value } => Self::Cargo { source: source.into(), amount: value.0 },
            Storage { island, value } => Self::Storage { island: island.map(u64::from), w: value.0 },
            ShipmentLimit { island, value } => {
                Self::ShipmentLimit { island: island.map(u64::from), d: value.0 }
            }
            Route { ends, value } => Self::Route { ends: ends.map(u64::from), cost: Some(value.0) },
            RemoveRoute { ends } => Self::Route { ends: ends.map(u64::from), cost: None },
            Link { source, island, is_listed } => {
                Self::Link { source: source.into(), island: island.into(), is_listed }
            }
            Exit { island, is_exit } => Self::Exit { island: island.into(), is_exit },
            AddIsland {} => Self::AddIsland,
            RemoveIsland { island } => Self::RemoveIsland(island.into()),
            AddSource { value, is_special, island } => {
                Self::AddSource { amount: value.0, is_special, island: island.map(u64::from) }
            }
            RemoveSource { source } => Self::RemoveSource(source.into()),
        }
    }
}
