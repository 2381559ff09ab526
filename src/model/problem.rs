//! The problem as the solver sees it: one model for both input formats.

use serde::{Deserialize, Serialize};

/// The largest inputs that are read. Within them every result is exact as a JavaScript number.
pub mod limits {
    /// Islands.
    pub const ISLANDS: u64 = 5_000;
    /// Sources, standard and special together.
    pub const SOURCES: u64 = 100_000;
    /// Routes.
    pub const ROUTES: u64 = 1_000_000;
    /// The text, in bytes of UTF-8.
    pub const TEXT_BYTES: usize = 32 << 20;
    /// A route's cost, after adding repeats. A path has under 5,000 routes, so K stays below 2^53.
    pub const COST: u64 = 1_000_000_000_000;
    /// All standard cargo together, and each special amount.
    pub const CARGO: u64 = (1 << 53) - 1;
}

/// The input format, which also decides a few of the rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Format {
    /// The header is `n m e w d x`.
    Standard,
    /// Luogu P3652. The header is `n m x e`.
    Luogu,
}

/// The capacity of an arc that has no limit.
pub const UNLIMITED: u64 = u64::MAX;

macro_rules! dense_index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        pub struct $name(u32);

        impl $name {
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// Converts a number as the input writes it. The caller must have checked that it is at least 1.
            pub fn from_number(number: u64) -> Self {
                Self(number as u32 - 1)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }

            pub fn number(self) -> u32 {
                self.0 + 1
            }
        }
    };
}

dense_index!(
    /// An island, counted from 0.
    IslandId
);
dense_index!(
    /// A source, counted from 0. The special sources follow the standard ones.
    SourceId
);

#[derive(Clone, Debug)]
pub struct Source {
    pub cargo: u64,
    /// The islands that list this source, ascending.
    pub islands: Vec<IslandId>,
}

#[derive(Clone, Copy, Debug)]
pub struct Island {
    /// `w`: the maximum amount that may pass through the island.
    pub storage: u64,
    /// `d`: the maximum amount in one shipment from the island.
    pub shipment_limit: u64,
    pub is_exit: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Route {
    pub ends: [IslandId; 2],
    pub cost: u64,
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub format: Format,
    /// The standard sources, then the special ones.
    pub sources: Vec<Source>,
    pub standard_count: usize,
    pub islands: Vec<Island>,
    /// At most one route for a pair of islands, and none from an island to itself.
    pub routes: Vec<Route>,
    /// The maximum amount in one shipment from a source.
    pub loading_limit: u64,
}

impl Problem {
    pub fn standard_sources(&self) -> &[Source] {
        &self.sources[..self.standard_count]
    }

    /// The total of all standard cargo.
    pub fn demand(&self) -> u64 {
        self.standard_sources().iter().map(|source| source.cargo).sum()
    }

    pub fn island_ids(&self) -> impl Iterator<Item = IslandId> + Clone + use<> {
        (0..self.islands.len()).map(IslandId::new)
    }

    pub fn island(&self, id: IslandId) -> &Island {
        &self.islands[id.index()]
    }

    pub fn exits(&self) -> impl Iterator<Item = IslandId> {
        self.island_ids().filter(|&id| self.island(id).is_exit)
    }
}
