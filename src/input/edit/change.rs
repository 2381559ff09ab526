//! The changes that can be made to a problem.

/// Islands and sources are numbered from 1, as in the text. The special sources follow the standard ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Cargo {
        source: u64,
        amount: u64,
    },
    /// Sets the `w` of one island, or of all for `None`. In the standard format all islands share one `w`.
    Storage {
        island: Option<u64>,
        w: u64,
    },
    /// Like `Storage`, for `d`.
    ShipmentLimit {
        island: Option<u64>,
        d: u64,
    },
    /// Adds the route, or replaces it and its repeats. A cost of `None` removes the route.
    Route {
        ends: [u64; 2],
        cost: Option<u64>,
    },
    Link {
        source: u64,
        island: u64,
        is_listed: bool,
    },
    Exit {
        island: u64,
        is_exit: bool,
    },
    AddIsland,
    /// Removes an island with its routes. The islands after it are renumbered.
    RemoveIsland(u64),
    /// Adds a source after the last of its kind, so a standard source renumbers the special ones. It loads at
    /// `island`, if the format lets it.
    AddSource {
        amount: u64,
        is_special: bool,
        island: Option<u64>,
    },
    /// The sources after it are renumbered.
    RemoveSource(u64),
}
